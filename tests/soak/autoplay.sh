#!/bin/bash
# The bot wins 10,000 seeds of each world after random uses, with both kinds of spatial room.
set -euo pipefail
for world in fairytale dream city; do
    echo "$world"
    "$CRUMBWITCH" autoplay --db $world --seed 1 --count 10000 --aux safe --reckless 40
    "$CRUMBWITCH" autoplay --db $world --seed 1 --count 10000 --aux off --reckless 30
done
if [ -d ../shared/tools ]; then
    GAMES=10000 bash tests/shared/autoplay.sh
fi
