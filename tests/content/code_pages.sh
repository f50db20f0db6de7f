#!/bin/sh
# Lists in legacy code pages are read or refused, and never garbled.
set -eu
python3 -B tests/content/code_pages.py "$CRUMBWITCH"
