#!/usr/bin/env bash
# The console's tests need Chromium and the pcap tests need tcpdump. As root on Debian, install them;
# elsewhere say what is missing, and those tests skip.
set -euo pipefail

missing=()
for tool in chromium tcpdump; do
    command -v "$tool" >/dev/null || missing+=("$tool")
done
if [ ${#missing[@]} -eq 0 ]; then exit 0; fi

if [ "$(id -u)" -eq 0 ] && command -v apt-get >/dev/null; then
    echo "Installing ${missing[*]} for the tests ..." >&2
    if apt-get update -qq >&2 && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null; then
        exit 0
    fi
fi
echo "Not installed: ${missing[*]}. The tests that need them will be skipped." >&2
