#!/bin/sh
# Each shipped world gives the same puzzles after LibreOffice has saved it as a workbook, whether
# it started from our CSV or from our .xlsx.
set -eu
tools/setup libreoffice-calc-nogui

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

save_as() { # FORMAT FOLDER ARGUMENT...
    format=$1 folder=$2
    shift 2
    soffice "-env:UserInstallation=file://$work/profile" --headless --convert-to "$format" \
        --outdir "$work/$folder" "$@" >/dev/null 2>&1
}

puzzles() {
    "$CRUMBWITCH" generate --db "$1" --map auto --seed 1 --count 20 --format json 2>/dev/null
}

worlds="fairytale city dream station tortilla"
for world in $worlds; do
    source=$(find data -name "$world.json" -o -name "$world.csv")
    "$CRUMBWITCH" convert "$source" "$work/$world.csv"
    "$CRUMBWITCH" convert "$source" "$work/$world.xlsx"
done
for format in xlsx ods; do
    save_as "$format" from-csv --infilter=CSV:44,34,76 "$work"/*.csv # Commas, quotes and UTF-8.
    save_as "$format" from-xlsx "$work"/*.xlsx
done
for world in $worlds; do
    puzzles "$work/$world.csv" >"$work/expected"
    for book in "$work"/from-csv/"$world".xlsx "$work"/from-csv/"$world".ods \
        "$work"/from-xlsx/"$world".xlsx "$work"/from-xlsx/"$world".ods; do
        puzzles "$book" | cmp - "$work/expected"
    done
    echo "$world: 20 puzzles alike from 4 workbooks"
done
