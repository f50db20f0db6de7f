#!/usr/bin/env bash
# At gentle nearly every step is named before it is made, and at normal a third at most.
exec python3 -B tests/worlds/outright.py
