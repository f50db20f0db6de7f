#!/bin/bash
# The bot wins Sandwitch's own maps and a large planted case. GAMES sets the number of seeds.
set -euo pipefail
files=../shared/puzzledice-files
games=${GAMES:-100}

play() {
    echo "$*"
    "$CRUMBWITCH" autoplay --seed 1 "$@" 2>/dev/null | tail -n 5
}

for map in "$files"/{basic,simple,full}-*.xml; do
    sandwitch=(--db "$files/database.xml" --map "$map" --goal sandwich --count "$games")
    play "${sandwitch[@]}" --aux off --reckless 30
    play "${sandwitch[@]}" --aux safe --reckless 40
done

case=$CRUMBWITCH_HOME/planted
python3 -B ../shared/tools/make_case.py planted 301 "$case"
play --db "$case/database.xml" --map "$case/map.xml" --goal goal --reckless 40
