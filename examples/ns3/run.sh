#!/usr/bin/env bash
# Builds the ns-3 program and runs it, against a daemon of its own unless --url= names one.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
out=$(realpath -m "${OUT:-$root/out/ns3}")

echo "Building in $out" >&2
make --silent --jobs "$(nproc)" -C "$root/examples/ns3" OUT="$out" >&2

if [[ " $*" != *" --url="* ]]; then
  [[ -f $root/dist/cli/main.js ]] || npm --prefix "$root" run --silent build >&2
  coproc daemon {
    exec node "$root/dist/cli/main.js" serve --host 127.0.0.1 --port 0 --json --log-level warn
  }
  daemon_pid=$!
  trap 'kill "$daemon_pid" 2>/dev/null; wait' EXIT
  read -r listening <&"${daemon[0]}"
  [[ $listening =~ 127\.0\.0\.1:[0-9]+ ]]
  set -- --url="ws://${BASH_REMATCH[0]}" "$@"
fi

"$out/pisched-ns3" "$@"
