#!/bin/sh
# A game of each world is won by typed sentences through a pipe.
set -eu
python3 -B tests/terminal/win_by_typing.py "$CRUMBWITCH" 1 2 fairytale dream city water
