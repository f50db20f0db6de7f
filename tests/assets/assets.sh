#!/bin/sh
# The committed pictures and sounds match their sources, and are fit to be seen and heard.
set -eu

python3 -B -m tools.assets check
python3 -B -m unittest discover --start-directory tests/assets --top-level-directory tests/assets
