#!/usr/bin/env bash
# The generator against brute force and the referee, and the bot on grown maps, at full size.
set -euo pipefail

CRUMBWITCH_CASES=100000 "$(dirname "$CRUMBWITCH")/tests/generate/test_existence"
CRUMBWITCH_CASES=100000 "$(dirname "$CRUMBWITCH")/tests/generate/test_auto_map"
CRUMBWITCH_CASES=2000 "$(dirname "$CRUMBWITCH")/tests/generate/test_grown_quality"
GAMES=1000 bash tests/generate/auto_maps.sh
[ ! -d ../shared/tools ] || GAMES=1000 bash tests/shared/referee.sh
