#!/bin/sh
# Puzzledice's own files play as a pack, and keep their puzzles and their meaning when converted.
set -eu

files=../shared/puzzledice-files
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CRUMBWITCH_HOME="$work/home"

mkdir -p "$CRUMBWITCH_HOME/data"
cp -R "$files" "$CRUMBWITCH_HOME/data"
chmod -R u+w "$CRUMBWITCH_HOME"
"$CRUMBWITCH" autoplay --db puzzledice-files --seed 1 --count 20 2>"$work/messages" |
    grep -qx 'won 20 of 20'
grep -q 'sandwich-combine-template.xml:.*skipped' "$work/messages"

puzzles() {
    "$CRUMBWITCH" generate --db "$1" --map "$2" --goal sandwich --seed 1 --count 20 --format json
}

"$CRUMBWITCH" convert "$files/database.xml" "$work/database.csv"
"$CRUMBWITCH" convert "$work/database.csv" "$work/database.json"
"$CRUMBWITCH" convert "$work/database.json" "$work/database.xml"
for map in "$files"/basic-*.xml "$files"/simple-*.xml "$files"/full-*.xml; do
    "$CRUMBWITCH" convert "$map" "$work/map.json"
    "$CRUMBWITCH" convert "$work/map.json" "$work/map.xml"
    puzzles "$files/database.xml" "$map" >"$work/expected"
    puzzles "$work/database.csv" "$work/map.json" | cmp - "$work/expected"
    puzzles "$work/database.xml" "$work/map.xml" | cmp - "$work/expected"
    python3 ../shared/tools/referee.py "$work/database.xml" "$work/map.xml" <"$work/expected"
    python3 ../shared/tools/referee.py "$work/database.json" "$map" <"$work/expected"
done
