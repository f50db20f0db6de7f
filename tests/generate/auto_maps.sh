#!/usr/bin/env bash
# The bot wins grown maps of each length and shape. GAMES sets the seeds for each database.
set -euo pipefail
games=${GAMES:-20}
sandwitch=../shared/puzzledice-files/database.xml

win() { # DATABASE COUNT ARGUMENT...
    echo -n "${1##*/} ${*:3}: "
    "$CRUMBWITCH" autoplay --map auto --db "$1" --seed 1 --count "$2" "${@:3}" 2>/dev/null | tail -n 1
}

for seed in $(seq $((games / 10))); do
    python3 -B tests/support/random_database.py "$seed" >"$CRUMBWITCH_HOME/random-$seed.json"
done
for shape in lock-and-key puzzle-tree; do
    for length in short medium long; do
        for database in fairytale dream city $([ ! -f $sandwitch ] || echo $sandwitch); do
            win "$database" "$games" --shape $shape --length $length
        done
        for database in "$CRUMBWITCH_HOME"/random-*.json; do
            win "$database" 10 --shape $shape --length $length --herrings >/dev/null ||
                { echo "lost on $(basename "$database"), $shape, $length" && exit 1; }
        done
        echo "$((games / 10)) random databases, 10 seeds each, $shape, $length: all won"
    done
done
