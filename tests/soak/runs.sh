#!/bin/sh
# Hints, saves, clues and dead ends over 1,000 seeds of each world.
set -eu
export CRUMBWITCH_SOAK=1
"$(dirname "$CRUMBWITCH")/tests/run/test_properties"
"$(dirname "$CRUMBWITCH")/tests/clues/test_reader"
"$(dirname "$CRUMBWITCH")/tests/save/test_saves"
"$(dirname "$CRUMBWITCH")/tests/session/test_share_changes"
"$(dirname "$CRUMBWITCH")/tests/session/test_transcript"
