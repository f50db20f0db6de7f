#!/bin/sh
# A quick share of tests/soak/kills.sh.
exec python3 tests/session/kills.py 10
