#!/bin/sh
# Many games of each world are won by typed sentences through a pipe.
set -eu
python3 -B tests/terminal/win_by_typing.py "$CRUMBWITCH" 1 100 fairytale dream city
