#!/bin/sh
# On a terminal, lines can be edited and recalled, and NO_COLOR is honoured.
set -eu
timeout 60 python3 -B tests/terminal/on_a_terminal.py "$CRUMBWITCH"
