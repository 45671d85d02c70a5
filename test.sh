#!/usr/bin/env bash
# Checks the format, builds with the analyzers and runs every test. The last line counts the results.
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en

# Programs that judge the product in tests. Each line gives a command and the Debian package that brings it.
missing=()
need() { command -v "$1" >/dev/null || missing+=("$2"); }
need soffice libreoffice-calc
# Debian splits LibreOffice into packages; elsewhere it comes whole.
if command -v apt-get >/dev/null; then
  need localc libreoffice-calc
  need lowriter libreoffice-writer
fi
need chromium chromium
if [ ${#missing[@]} -gt 0 ]; then
  if ! command -v apt-get >/dev/null; then
    echo "Install LibreOffice (Calc and Writer) and Chromium, with soffice and chromium on the PATH. Missing: ${missing[*]}" >&2
    exit 1
  fi
  admin=()
  [ "$(id -u)" -eq 0 ] || admin=(sudo)
  "${admin[@]}" apt-get update
  "${admin[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
fi

dotnet build Heatworth.slnx -c Release
dotnet format Heatworth.slnx --verify-no-changes --no-restore

results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
status=0
dotnet test tests/Heatworth.Tests -c Release --no-build --results-directory "$results" --logger 'trx;LogFileName=tests.trx' || status=$?

count() { grep -o '<Counters [^>]*' "$results/tests.trx" | grep -o " $1=\"[0-9]*" | tr -dc 0-9; }
passed=$(count passed)
# A skipped test counts as failed.
failed=$(($(count total) - passed))
echo "$passed passed, $failed failed"
[ "$status" -eq 0 ] && [ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
