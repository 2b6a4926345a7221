#!/usr/bin/env bash
# Usage: npm run bench:gnb -- EDGERIC_CHECKOUT [CASE, such as promised]
# Runs bench/gnb.ts in a network namespace that has only loopback, so the gNB can reach nothing.
set -euo pipefail
gnb=$(cd "${INIT_CWD:-.}" && realpath -m "${1:?name a checkout of EdgeRIC 25.10}/build/apps/gnb/gnb")
[[ -x $gnb ]] || { echo "There is no $gnb. Build it by EdgeRIC's own instructions." >&2; exit 2; }
exec unshare --map-root-user --net \
  bash -c 'ip link set lo up && exec node --import tsx bench/gnb.ts "$0" "$1"' "$gnb" "${2:-}"
