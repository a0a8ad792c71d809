#!/usr/bin/env bash
# ./run.sh         serve the demo market; options such as --port go to `fixgw serve`
# ./run.sh test    run the tests; further arguments go to pytest
# ./run.sh ARGS    run `fixgw ARGS`
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
venv=${FIXGW_VENV:-$root/.venv}

say() { printf '%s\n' "$*" >&2; }
fail() { say "run.sh: $*"; exit 2; }

find_python() {
    local candidates=(python3 python3.14 python3.13 python3.12 python3.11 python) candidate found
    if [ -n "${PYTHON:-}" ]; then candidates=("$PYTHON"); fi
    for candidate in "${candidates[@]}"; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            printf '%s\n' "$candidate"
            return
        fi
    done
    found=$("${candidates[0]}" --version 2>&1) || found="none"
    fail "Python 3.11 or later is needed (found: $found). Install one, or name it in PYTHON."
}

# Installs once, and again when pyproject.toml changes or the checkout moves.
install() {
    local extras=$1 stamp=$venv/.installed$1 wanted python
    wanted="$root $(cksum <"$root/pyproject.toml")"
    if [ "$(cat "$stamp" 2>/dev/null)" = "$wanted" ] && [ -x "$venv/bin/python" ]; then return; fi
    if [ "$(cat "$venv/.root" 2>/dev/null)" != "$root" ] || [ ! -x "$venv/bin/python" ]; then
        python=$(find_python)
        say "Setting up $venv ..."
        "$python" -m venv --clear "$venv" >&2 ||
            fail "$python cannot create a virtual environment. On Debian or Ubuntu, install python3-venv."
        printf '%s' "$root" >"$venv/.root"
    fi
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$root$extras" >&2 ||
        fail "the dependencies could not be installed; pip says why above."
    # pip compiles what it installs, but not an editable package, and Python may be told not to cache bytecode.
    "$venv/bin/python" -m compileall -q "$root/gateway" >&2 || true
    printf '%s' "$wanted" >"$stamp"
    printf '%s' "$wanted" >"$venv/.installed"
}

if [ "${1:-}" = test ]; then
    shift
    install '[dev]'
    "$root/tools/install-quickfix.sh" "$venv/bin/python" tests
    "$root/tools/install-system-tools.sh"
    cd "$root"
    if [ $# -eq 0 ]; then set -- --numprocesses 2 --dist loadfile; fi
    exec "$venv/bin/python" -m pytest "$@"
fi

install ''
case ${1:-} in
'' | --config* | --data* | --host* | --port* | --http-port* | --engine*) set -- serve "$@" ;;
esac
export FIXGW_COMMAND=$0
exec "$venv/bin/fixgw" "$@"
