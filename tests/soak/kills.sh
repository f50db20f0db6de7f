#!/bin/sh
# 200 kills of the real program in the middle of saving, across several slots, lose nothing.
exec python3 tests/session/kills.py 200
