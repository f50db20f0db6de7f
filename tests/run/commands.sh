#!/bin/bash
# autoplay and replay, as the command line offers them.
set -eu
work=$CRUMBWITCH_HOME

# Usage: expect STATUS PATTERN ARGUMENT... The pattern must match a line of the output.
expect() {
    local wanted=$1 pattern=$2 status=0
    shift 2
    "$CRUMBWITCH" "$@" >"$work/out" 2>&1 || status=$?
    if [ "$status" -ne "$wanted" ] || ! grep -Eq "$pattern" "$work/out"; then
        echo "crumbwitch $*: wanted exit $wanted and /$pattern/, but got exit $status and:"
        cat "$work/out"
        exit 1
    fi
}

for world in fairytale dream city water; do
    expect 0 '^won 100 of 100$' autoplay --db $world --seed 1 --count 100 --reckless 40
    expect 0 '^won 30 of 30$' autoplay --db $world --map auto --seed 1 --count 30 --reckless 30 --aux off
done
# The way through this seed's largest dig room crosses the tile where a north doorway would be.
expect 0 '^won 1 of 1$' autoplay --db dream --seed 946
expect 1 '^seed [0-9]+: lost' autoplay --seed 1 --count 50 --reckless 40 --aux all --record "$work/lost.json"
expect 0 '^playing$' replay "$work/lost.json"

# A recording outlives its content.
cp data/water.json "$work/mine.json"
expect 0 '^won 1 of 1$' autoplay --db "$work/mine.json" --seed 7 --record "$work/run.json"
code=$(grep -Eo 'CW-[-0-9A-Z]+' "$work/out")
expect 0 '^won 1 of 1$' autoplay --db "$work/mine.json" --code "$code" --record "$work/again.json"
cmp "$work/run.json" "$work/again.json"
sed -i 's/"description": "/&Well now. /' "$work/mine.json"
expect 0 "($code)" autoplay --db "$work/mine.json" --code "$code"
sed -i 's/hydrogen/helium/g' "$work/mine.json"
expect 1 'made with different content' autoplay --db "$work/mine.json" --code "$code"
expect 1 'has not been overwritten' autoplay --seed 1 --record "$work/mine.json"
rm "$work/mine.json"
expect 0 '^won$' replay "$work/run.json" --screenshot "$work/end.png"
grep -q PNG "$work/end.png"

sed '0,/"step [a-z]* #/s//"wait #/' "$work/run.json" >"$work/edited.json"
expect 1 'edited.json:[0-9]+: error: the recording diverges at command' replay "$work/edited.json"
expect 1 'error' replay "$work/missing.json"
expect 0 '^playing$' replay tests/save/save-format-1.json
expect 0 '^playing$' replay tests/save/save-format-2.json
sed '0,/^    "version": /s//&99/' "$work/run.json" >"$work/later.json"
expect 1 'later.json:5: error: .*version 99[0-9]+ of the rules.*update the game' replay "$work/later.json"
