#!/bin/sh
# Plain exhaustive searches confirm that many riddles of each kind and size have one answer and no
# spare fact.
set -eu
SOAK=1 "$(dirname "$CRUMBWITCH")/tests/spatial/test_riddle"
RIDDLES=3000 tests/spatial/riddle_command.sh
