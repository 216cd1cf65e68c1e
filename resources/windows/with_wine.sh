#!/usr/bin/env bash
# Runs a command while Wine's services stay up. Else each test would start them, and wait for them to end.
set -euo pipefail

mkdir -p "${WINEPREFIX:?}"
trap 'wineserver --kill' EXIT
wineserver --persistent
wine wineboot >/dev/null 2>&1
"$@"
