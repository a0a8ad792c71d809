#!/usr/bin/env bash
# install-quickfix.sh PYTHON tests|bench
# The quickfix package has no wheels, so it is compiled once a machine. The wheel stays in our own cache:
# in pip's, the unoptimised build would be handed to every other project.
set -euo pipefail

python=$1
version=1.16.0
case $2 in
tests) flags='-O0 -g0' minutes=5 ;;
bench) flags='-O2 -g0' minutes=13 ;;
*) echo "usage: $0 PYTHON tests|bench" >&2; exit 2 ;;
esac

if "$python" -c 'import importlib.metadata as m; m.version("quickfix")' 2>/dev/null; then exit 0; fi

platform=$("$python" -c 'import sysconfig; print(sysconfig.get_config_var("SOABI"))')
cache=${FIXGW_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fix-gateway}/quickfix-$version-$2-$platform
if ! compgen -G "$cache/*.whl" >/dev/null; then
    if ! command -v "${CXX:-c++}" >/dev/null; then
        echo "The quickfix package needs a C++ compiler. On Debian or Ubuntu, install g++ and python3-dev." >&2
        exit 2
    fi
    echo "Compiling quickfix $version ($flags). This takes about $minutes minutes, once; the wheel is kept in $cache" >&2
    mkdir -p "$cache"
    CFLAGS=$flags CXXFLAGS=$flags "$python" -m pip wheel --quiet --disable-pip-version-check --use-pep517 \
        --no-cache-dir --no-deps --wheel-dir "$cache" "quickfix==$version" >&2
fi
"$python" -m pip install --quiet --disable-pip-version-check --no-cache-dir --no-index "$cache"/*.whl >&2
