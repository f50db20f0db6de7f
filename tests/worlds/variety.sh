#!/usr/bin/env bash
# Each shipped world is fully written, uses all its items and is different from seed to seed.
set -eu

for world in fairytale dream city; do
    python3 -B tests/worlds/survey.py "$world"
done
