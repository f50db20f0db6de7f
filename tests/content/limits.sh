#!/usr/bin/env bash
# With little memory, a huge file is refused by name and with the limit that it has passed.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CRUMBWITCH_HOME=$work/home

refuses() { # FILE BEFORE REPEATED AFTER LIMIT
    local file=$work/$1 status=0
    python3 -c 'import sys
before, repeated, after = sys.argv[1:]
print(before + repeated * ((20 << 20) // len(repeated)) + after)' "$2" "$3" "$4" >"$file"
    (ulimit -v 300000 && "$CRUMBWITCH" check "$file") >/dev/null 2>"$work/errors" || status=$?
    if [ "$status" -ne 1 ] || ! grep -q "^$file:[0-9]*: error: .*$5" "$work/errors"; then
        echo "$1: exit $status, and no word of '$5' in:"
        head -n 3 "$work/errors"
        exit 1
    fi
    rm "$file"
}

items='the limit of 100,000 items'
memory="the limit that the system sets on this program's memory"
refuses bare.json '[' '0,' '0]' "$items"
refuses spelt.json '{"Items": [' '0,' '0]}' "$items"
refuses property.json '{"items": {"egg": {"weights": [' '0,' '0]}}}' "$memory"
refuses cell.csv $'name,gives\negg,' '0;' '0' "$memory"
refuses elements.xml '<Database><Items>' '<a/>' '</Items></Database>' "$memory"
refuses map.json '{"blocks": [' '0,' '0]}' "$memory"
refuses map.xml '<puzzleMap>' '<a/>' '</puzzleMap>' "$memory"
refuses room.tmj '{"layers": [{"data": [' '0,' '0]}]}' "$memory"
