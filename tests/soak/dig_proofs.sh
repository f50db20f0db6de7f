#!/bin/sh
# A plain exhaustive search confirms the one solution of many dig puzzles of each size.
set -eu
SOAK=1 "$(dirname "$CRUMBWITCH")/tests/spatial/test_dig"
