#!/usr/bin/env bash
# The sample lists in other shapes load with all their recipes, and give games of them.
set -eu
files=../shared/samples/files
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

understood() { # FILE ITEMS RECIPES GOAL
    "$CRUMBWITCH" convert "$files/$1" "$work/out.json"
    python3 - "$work/out.json" "$2" "$3" <<'END'
import json, sys
items = json.load(open(sys.argv[1]))["items"]
found = len(items), sum(len(item.get("madeby", [])) for item in items.values())
assert found == (int(sys.argv[2]), int(sys.argv[3])), found
END
    "$CRUMBWITCH" generate --db "$files/$1" --seed 1 --count 10 --format json >"$work/puzzles"
    [ "$(grep -ci "\"goal\": *\"$4#0\".*\"combine\"" "$work/puzzles")" -eq 10 ]
    "$CRUMBWITCH" generate --db "$work/out.json" --seed 1 --count 10 --format json | cmp - "$work/puzzles"
    "$CRUMBWITCH" autoplay --db "$files/$1" --seed 1 --count 3 | grep -qx 'won 3 of 3'
}

understood recipe-rows.csv 10 6 teapot
understood recipe-map.json 10 6 teapot
understood recipe-ids.json 9 4 teapot
understood joined.csv 3 1 tea
understood other-headings.csv 5 2 pot
grep -q '"Origin": "Stoke, England"' "$work/out.json"
