#!/usr/bin/env bash
# Several threads generate from one database, and ThreadSanitizer sees no race.
set -euo pipefail

# Some kernels scatter memory more widely than older sanitizers allow for.
fixed_layout=(setarch "$(uname -m)" --addr-no-randomize)
"${fixed_layout[@]}" true 2>/dev/null || fixed_layout=()

TSAN_OPTIONS=halt_on_error=1 "${fixed_layout[@]}" "$(dirname "$CRUMBWITCH")/threads/threaded" \
    data/fairytale.json levels/fairytale/market-day.json
