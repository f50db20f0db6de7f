#!/bin/sh
# Plain exhaustive searches confirm that many riddles of each kind and size have one answer and no
# spare fact. In 1,000 games of each world, whoever reaches a riddle can go and hear all its facts.
set -eu
SOAK=1 "$(dirname "$CRUMBWITCH")/tests/spatial/test_riddle"
RIDDLES=3000 tests/spatial/riddle_command.sh
CRUMBWITCH_SOAK=1 "$(dirname "$CRUMBWITCH")/tests/run/test_riddles"
