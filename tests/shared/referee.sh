#!/usr/bin/env bash
# The independent referee passes our puzzles. GAMES sets the seeds for each of Sandwitch's maps.
set -euo pipefail
files=../shared/puzzledice-files
tools=../shared/tools
work=$CRUMBWITCH_HOME
games=${GAMES:-40}

judge() { # DATABASE REFEREE-ARGUMENTS GENERATE-ARGUMENT...
    local database=$1 referee=$2
    shift 2
    echo -n "${database##*/} $*: "
    "$CRUMBWITCH" generate --db "$database" --seed 1 --format json "$@" 2>/dev/null |
        python3 -B $tools/referee.py "$database" $referee
}

for map in "$files"/{basic,simple,full}-*.xml; do
    judge $files/database.xml "$map" --map "$map" --goal sandwich --count "$games"
done

status=0
"$CRUMBWITCH" generate --db $files/database.xml --map $files/sandwich-combine-template.xml \
    2>"$work/errors" || status=$?
[ "$status" -eq 1 ]
grep -q "error: block 'sandwich-combine-1' is missing its input 'ingredient2'" "$work/errors"

for case in 'planted 101' 'planted 1001' 'sat 50 --seed 1' 'sat 50 --seed 5'; do
    set -- $case
    if [ "$(python3 -B $tools/make_case.py "$1" "$2" "$work/case" "${@:3}")" = possible ]; then
        judge "$work/case/database.xml" "$work/case/map.xml --states 0" \
            --map "$work/case/map.xml" --count 3
    else
        status=0
        "$CRUMBWITCH" generate --db "$work/case/database.xml" --map "$work/case/map.xml" \
            2>/dev/null || status=$?
        [ "$status" -eq 3 ]
    fi
done

echo '{"items": {"ann": {"npc": true}, "bo": {"npc": true}, "hat": {}, "pen": {}, "cup": {}}}' \
    >"$work/list.json"
"$CRUMBWITCH" generate --db "$work/list.json" --save-db "$work/extended.json" >/dev/null 2>&1
for shape in lock-and-key puzzle-tree; do
    echo -n "invented trades, $shape: "
    "$CRUMBWITCH" generate --db "$work/list.json" --shape $shape --length short --seed 1 \
        --count "$games" --format json 2>/dev/null | python3 -B $tools/referee.py "$work/extended.json"
    for length in short medium long; do
        auto=(--map auto --shape "$shape" --length "$length" --herrings)
        judge $files/database.xml '--states 500' "${auto[@]}" --count $((games / 4))
        for seed in $(seq $((games / 20))); do
            python3 -B tests/support/random_database.py "$seed" >"$work/random-$seed.json"
            judge "$work/random-$seed.json" '--states 500' "${auto[@]}" --count 5
        done
    done
done
