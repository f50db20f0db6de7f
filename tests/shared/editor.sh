#!/usr/bin/env bash
# Every Sandwitch file opens in the editor, and after an edit and a save gives the same puzzles.
. tests/support/editor_window.sh

originals=../shared/puzzledice-files
cp "$originals"/*.xml "$work"
chmod u+w "$work"/*.xml

# Usage: puzzles FOLDER MAP. For a map that nothing fits, that is the exit status.
puzzles() {
    "$CRUMBWITCH" generate --db "$1/database.xml" --map "$1/$2" --seed 1 --count 10 \
        --format json 2>/dev/null || echo "exit $?"
}

# Usage: save_edit FILE
save_edit() {
    await_title ".*\*$1.*"
    keys ctrl+s
    await_title '[^*]*'
    ! cmp -s "$originals/$1" "$work/$1" || fail "$1 was not written"
}

start_editor "$work/database.xml"
keys ctrl+f Return ctrl+p
answer 'Add Property' remark
await_title '\*database.xml.*'
type_text 'Edited.'
save_edit database.xml
quit_editor
[ "$(diff "$originals/database.xml" "$work/database.xml" | grep -c '^[<>]')" -eq 2 ] ||
    fail "a new property should add two lines: its declaration and its value"

for path in "$originals"/*.xml; do
    map=$(basename "$path")
    [ "$map" != database.xml ] || continue
    start_editor "$work/database.xml" "$work/$map"
    await_title "database.xml \+ $map"
    keys ctrl+a Down # Gives every block a place in the file.
    save_edit "$map"
    quit_editor
    [ "$(puzzles "$originals" "$map")" = "$(puzzles "$work" "$map")" ] ||
        fail "$map gives other puzzles after saving"
done
puzzles "$work" full-unlock-1.xml | grep -q '"relationships"' || fail "no puzzles were compared"
