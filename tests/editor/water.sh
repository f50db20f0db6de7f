#!/usr/bin/env bash
# From nothing, a designer makes the water database and its map in the real window and saves them,
# and the bot wins the game.
. tests/support/editor_window.sh

# Leaves the cursor in the item's description, and ticks `carryable` below it.
add_item() {
    keys ctrl+i
    answer 'Add Item' "$1"
    await_title '\*.*'
    type_text "$2"
    keys Tab Tab space
}

# Usage: add_block X Y MNEMONIC_KEYS... The block's top left corner goes to the pointer.
add_block() {
    xdotool mousemove "$1" "$2" click 1 key ctrl+b "${@:3}"
}

start_editor
add_item hydrogen 'Lighter than it looks.'
add_item oxygen 'Good for breathing.'
add_item water 'Wet.'
keys Tab Tab
type_text hydrogen
keys Return
type_text oxygen
keys Return
wait_until kept database madeby

# The graph is at full size, so the ports are at known distances from each corner.
keys ctrl+4
await_rest
xdotool mousemove 200 200 click 1 key ctrl+e
wait_until kept map '"start"'
add_block 420 200 s Return
add_block 660 200 c Return
wait_until kept map '"combine"'
drag 340 225 480 220 # The area to the spawn.
drag 580 220 720 252 # The spawn to one ingredient,
drag 580 220 720 272 # and to the other.
drag 820 220 720 252 # A cycle, which must be refused and must break no link.
xdotool mousemove 740 220 click 1 key ctrl+Return
wait_until kept map '"output"'

keys ctrl+s
answer 'Save Database' "$work/water.json"
answer 'Save Map' "$work/glass.json"
await_title 'water.json \+ glass.json'
quit_editor

grep -q 'Lighter than it looks' "$work/water.json" || fail "the description was not saved"
result=$("$CRUMBWITCH" autoplay --db "$work/water.json" --map "$work/glass.json" --count 3)
[ "$(tail -n 1 <<<"$result")" = 'won 3 of 3' ] || fail "autoplay said: $result"
"$CRUMBWITCH" generate --db "$work/water.json" --map "$work/glass.json" --format json |
    grep -q '"result": *"water#0"' || fail "the puzzle does not make water"
