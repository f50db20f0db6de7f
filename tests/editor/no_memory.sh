#!/usr/bin/env bash
# When memory runs out inside one of GTK's callbacks, the editor keeps the unsaved work and says so.
. tests/support/editor_window.sh

cp data/water.json "$work/world.json"
STARVE=$work/starve "$(dirname "$CRUMBWITCH")/starved-editor" "$work/world.json" >"$work/log" 2>&1 &
editor=$!
await_title 'world.json .*'
keys ctrl+i
answer 'Add Item' steam
wait_until kept database steam
await_rest

# With the regular copy gone, only the last one can bring the work back.
rm "$CRUMBWITCH_HOME"/saves/editor/*/database.json
touch "$work/starve"
wait_until has_ended
wait "$editor" && status=0 || status=$?
[ "$status" -eq 1 ] || fail "the editor ended with status $status"
grep -q 'out of memory.* offer your unsaved work' "$work/log" || fail "it did not say why"

wait_until has_gone 'Crumbwitch Editor$'
start_editor
keys alt+r
await_title '\*world.json .*'
keys ctrl+s
await_title 'world.json .*'
quit_editor
grep -q steam "$work/world.json" || fail "the work was lost"
