#!/usr/bin/env bash
# Runs the benchmark; see --help. It has an environment of its own, since the tests' quickfix is not optimised.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export FIXGW_VENV=$PWD/.venv-bench
./run.sh --version >/dev/null
"$FIXGW_VENV/bin/python" -m compileall -q gateway
tools/install-quickfix.sh "$FIXGW_VENV/bin/python" bench || true
exec "$FIXGW_VENV/bin/python" -m bench "$@"
