#!/usr/bin/env bash
# A list in another shape is a database to every command, and gives the same games once converted.
set -eu
lists=$PWD/tests/content/fixtures/shapes
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CRUMBWITCH_HOME=$work/home
mkdir -p "$CRUMBWITCH_HOME/data" "$work/pack"
cp "$lists"/* "$CRUMBWITCH_HOME/data"

puzzles() {
    "$CRUMBWITCH" generate --db "$1" --seed 1 --count 5 --format json
}

for list in "$lists"/*; do
    name=$(basename "${list%.*}")
    "$CRUMBWITCH" check "$list" --seeds 5 >/dev/null 2>"$work/messages"
    [ "$(grep -c ': note: read ' "$work/messages")" -eq 1 ]
    puzzles "$name" >"$work/expected"
    [ "$(grep -c '"combine' "$work/expected")" -eq 5 ]
    for format in json csv xml xlsx; do
        "$CRUMBWITCH" convert "$list" "$work/out.$format"
        puzzles "$work/out.$format" 2>"$work/messages" | cmp - "$work/expected"
        [ "$(grep -c ': note: read ' "$work/messages")" -eq 0 ]
    done
    "$CRUMBWITCH" autoplay --db "$list" --seed 1 --reckless 10 --record "$work/save" >/dev/null
    [ "$("$CRUMBWITCH" replay "$work/save" | tail -n 1)" = won ]
done

# Notes that a designer keeps in a pack do not make it two games, which would lose it its maps.
cp tests/support/frozen/data/pantry.json tests/support/frozen/levels/pantry/feast.json "$work/pack"
puzzles "$work/pack/pantry.json" >"$work/expected"
cp "$lists"/* "$work/pack"
puzzles "$work/pack/pantry.json" | cmp - "$work/expected"
puzzles "$work/pack" | cmp - "$work/expected"
