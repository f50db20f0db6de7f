#!/usr/bin/env bash
# The real window loses no work: not on closing, not in a crash, not to another program's save.
. tests/support/editor_window.sh

# The note of where the copy came from is written after it.
is_kept_whole() {
    kept database steam && grep -q world.json "$CRUMBWITCH_HOME"/saves/editor/*/database.from
}

file=$work/world.json
cp data/water.json "$file"

start_editor "$file"
keys ctrl+i
answer 'Add Item' steam
await_title '\*world.json .*'

keys ctrl+q
focus '^Unsaved Work$'
keys Escape
wait_until has_gone '^Unsaved Work$'

wait_until is_kept_whole
kill -9 "$editor"
wait "$editor" 2>/dev/null || true
wait_until has_gone 'Crumbwitch Editor$'
cmp data/water.json "$file"

start_editor
keys alt+r
await_title '\*world.json .*'

sed -i 's/Something to Drink/Theirs/' "$file"
keys ctrl+s
focus '^File Changed$'
grep -q Theirs "$file" || fail "the other program's change was overwritten unasked"
keys alt+o
await_title 'world.json .*'
quit_editor

grep -q steam "$file" || fail "the recovered item was not saved"
[ -z "$(ls "$CRUMBWITCH_HOME/saves/editor")" ] || fail "recovery copies were left behind"
