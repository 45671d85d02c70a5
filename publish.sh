#!/usr/bin/env bash
# Makes the one file that users download. It needs nothing installed where it runs.
set -euo pipefail
if [ $# -ne 2 ]; then
  echo "Usage: ./publish.sh RID FOLDER, where RID is win-x64, win-arm64, linux-x64, linux-arm64, osx-x64 or osx-arm64" >&2
  exit 2
fi
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1
mkdir -p "$2"
target=$(cd "$2" && pwd)
cd "$(dirname "$0")"

# A build for another system must not stay in bin/ and obj/.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish src/Heatworth.Cli -c Release -r "$1" -p:OneFile=true -p:RunAnalyzers=false \
  --artifacts-path "$work" -o "$work/out" --disable-build-servers

case $1 in win-*) ending=.exe ;; *) ending= ;; esac
mv -f "$work/out/Heatworth.Cli$ending" "$target/heatworth$ending"
echo "Wrote $target/heatworth$ending"
