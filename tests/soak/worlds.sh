#!/usr/bin/env bash
# A reckless bot wins 10,000 seeds of every shipped world.
set -eu

for world in fairytale dream city; do
    echo -n "$world: "
    "$CRUMBWITCH" autoplay --db "$world" --seed 1 --count 10000 --reckless 30 |
        tail -n 1 | grep -x 'won 10000 of 10000'
done
