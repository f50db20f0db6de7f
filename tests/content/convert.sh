#!/bin/sh
# `convert` keeps the puzzles the same in every format, and harms nothing when it fails.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

puzzles() {
    "$CRUMBWITCH" generate --db "$1" --map "$2" --seed 1 --count 3 --format json
}

# Usage: expect EXIT_CODE MESSAGE ARGUMENT...
expect() {
    code=$1 message=$2 status=0
    shift 2
    "$CRUMBWITCH" "$@" 2>"$work/errors" || status=$?
    if [ "$status" -ne "$code" ] || ! grep -qF "$message" "$work/errors"; then
        echo "$*: wanted exit $code and '$message', but got exit $status and:"
        cat "$work/errors"
        exit 1
    fi
}

previous=data/fairytale.json
for format in csv xlsx xml tsv json; do
    "$CRUMBWITCH" convert "$previous" "$work/items.$format" 2>>"$work/warnings"
    previous=$work/items.$format
done
for map in auto levels/fairytale/*.json; do
    puzzles data/fairytale.json "$map" >"$work/expected"
    if [ "$map" != auto ]; then
        "$CRUMBWITCH" convert "$map" "$work/map.xml" 2>>"$work/warnings"
        map=$work/map.xml
    fi
    for format in csv xlsx xml json; do
        puzzles "$work/items.$format" "$map" | cmp - "$work/expected"
    done
done
diff /dev/null "$work/warnings"

printf '{"items": {"http://a": {}\n/* A note. */}}' >"$work/noted.json"
expect 0 "noted.json:2: warning: comments are not converted" convert "$work/noted.json" "$work/a.csv"

cp tests/content/fixtures/bakery.xlsx "$work"
expect 0 "warning: the sheet of words is not converted" convert "$work/bakery.xlsx" "$work/a.csv"
expect 1 "would lose its formulas" convert "$work/bakery.xlsx" "$work/bakery.xlsx"
expect 2 "only read" convert "$work/bakery.xlsx" "$work/bakery.ods"
for book in "$work/bakery.xlsx" tests/content/fixtures/bakery.ods; do
    echo quit | "$CRUMBWITCH" play --terminal --db "$book" --seed 1 2>&1 | grep -q "Today we bake"
done

echo precious >"$work/out.json"
printf 'name,size\negg,big\n' >"$work/bad.csv"
expect 1 "bad.csv:2: error: 'size' of 'egg'" convert "$work/bad.csv" "$work/out.json"
expect 1 "no such file" convert "$work/absent.json" "$work/out.json"
expect 1 "this is a room" convert tests/content/fixtures/room-csv.tmj "$work/out.json"
expect 1 "only as JSON or XML" convert "$work/map.xml" "$work/out.csv"
expect 1 "cannot write the file" convert "$work/map.xml" "$work/absent/out.json"
expect 2 "which format" convert "$work/map.xml" "$work/out.doc"
[ "$(cat "$work/out.json")" = precious ]

# A first release's database may have its own property where the game has since got one.
cat >"$work/own.json" <<'END'
{"language": {"level": 2}, "statelooks": ["plain"], "goal": "egg",
 "items": {"egg": {"carryable": true, "grammar": [["an", "egg"]]}}}
END
expect 0 "'grammar' of 'egg' is a list of pairs, so it is taken for a property of your own" \
    check "$work/own.json"
expect 0 "'language' of 'the database'" \
    autoplay --db "$work/own.json" --seed 1 --transcript "$work/own.jsonl" --record "$work/own.save"
"$CRUMBWITCH" replay "$work/own.save" 2>/dev/null | grep -qx won
for format in json csv xml; do
    "$CRUMBWITCH" convert "$work/own.json" "$work/first.$format"
    "$CRUMBWITCH" convert "$work/first.$format" "$work/back.json"
    cmp "$work/first.json" "$work/back.json"
done
