#!/usr/bin/env bash
# What the designer has asked for comes into sight in the real window, and nothing gets in its way.
. tests/support/editor_window.sh

discard_and_quit() {
    keys ctrl+q
    focus '^Unsaved Work$'
    keys alt+d
    await_exit
}

# Usage: shows REGION COLOUR
shows() {
    import -window root -crop "$1" -depth 8 txt:- | grep -q "$2"
}

# Usage: has_changed REGION DIGEST
has_changed() {
    [ "$(look "$1")" != "$2" ]
}

# Usage: longest_run COLOUR. In pixels, along any row of the screen.
longest_run() {
    import -window root -depth 8 rgb:- | python3 -c '
import re, sys
runs = re.findall(b"(?:%s)+" % re.escape(bytes.fromhex(sys.argv[1][1:])), sys.stdin.buffer.read())
print(max(map(len, runs), default=0) // 3)' "$1"
}

# Usage: has_areas COUNT
has_areas() {
    python3 -c 'import json, sys; sys.exit(len(json.load(sys.stdin)["areas"]) != int(sys.argv[1]))' \
        "$1" <"$(ls -t "$CRUMBWITCH_HOME"/saves/editor/*/map.json | head -n 1)"
}

a_notice_lets_clicks_by_and_goes_at_the_next_edit() {
    local place=400x30+480+640 empty
    start_editor
    keys ctrl+3
    await_rest
    empty=$(look $place)
    keys F5
    wait_until has_changed $place "$empty"
    xdotool mousemove 630 450 click --repeat 2 --delay 20 1
    await_title '.* \+ \*.*'
    await_rest
    ! has_changed $place "$empty" || fail "the notice outstayed the edit"
    discard_and_quit
}

a_problem_leads_to_its_block_in_a_map_not_yet_drawn() {
    sed 's/"blocks": {/&"stray": {"type": "spawn", "area": "kitchen", "x": 9000, "y": 9000},/' \
        levels/water/glass.json >"$work/map.json"
    start_editor "$work/map.json" data/water.json
    await_rest
    click_first_problem
    await_rest
    keys Escape
    click 630 372 # The middle of the paper.
    keys Delete
    wait_until kept map mix
    ! kept map stray || fail "another block was in the middle"
    discard_and_quit
}

a_large_map_opens_at_a_size_that_can_be_read() {
    local opened
    start_editor data/fairytale.json levels/fairytale/long-lunch.json
    await_rest
    # A spawn's heading is 160 wide at full size.
    [ "$(longest_run '#3C8A56')" -ge 115 ] || fail "its blocks are too small to read"
    opened=$(look)
    keys ctrl+9
    wait_until has_changed 1360x860+0+0 "$opened"
    quit_editor
}

a_drop_at_any_edge_leaves_the_paper_where_it_is() {
    local middle=600x200+330+270 before count=1
    start_editor data/water.json levels/water/glass.json
    await_rest
    before=$(look $middle)
    for place in "180 150" "1080 150" "600 76" "400 672"; do
        xdotool mousemove 50 106 mousedown 1 mousemove 90 110 mousemove 300 150
        await_rest
        xdotool mousemove "${place% *}" "${place#* }"
        await_rest
        xdotool mouseup 1
        wait_until has_areas $((++count))
        await_rest
        ! has_changed $middle "$before" || fail "the paper moved at a drop on $place"
    done
    discard_and_quit
}

# The keys are given by their places: Ctrl is 37, and A, C, V, 3, E and Z are 38, 54, 55, 12, 26 and 52.
shortcuts_work_with_no_latin_layout() {
    start_editor data/water.json levels/water/glass.json
    keys ctrl+i
    focus '^Add Item$'
    type_text tea
    await_rest
    setxkbmap ru
    xdotool keydown 37 key 38 54 55 55 keyup 37 key Return
    wait_until kept database '"teatea"'
    await_title '\*.*'
    xdotool keydown 37 key 12 26 keyup 37
    wait_until has_areas 2
    xdotool keydown 37 key 52 keyup 37
    await_title '\*water.json \+ glass.json'
    setxkbmap us
    discard_and_quit
}

a_wheel_with_notches_pans_and_zooms() {
    local paper=800x400+200+100 before
    start_editor data/water.json levels/water/glass.json
    xdotool mousemove 600 620
    await_rest
    before=$(look $paper)
    xdotool click 5
    wait_until has_changed $paper "$before"
    before=$(look $paper)
    xdotool keydown ctrl click 5 keyup ctrl
    wait_until has_changed $paper "$before"
    quit_editor
}

a_box_of_prose_is_as_tall_as_its_text() {
    start_editor data/fairytale.json
    await_rest
    click 100 388 # The pickle.
    await_rest
    click 1025 228 # Override, in the row below a description of one line.
    await_title '\*fairytale.json .*'
    discard_and_quit
}

the_table_shows_the_edited_row_and_the_best_match() {
    local selected='#3584E4'
    start_editor data/fairytale.json
    keys ctrl+2
    await_rest
    click 100 645
    await_rest
    click 1100 645 # A recipe near the foot, where its editor will open.
    await_rest
    shows 1x520+195+145 $selected || fail "the row is hidden by its editor"

    keys ctrl+f
    type_text npc
    await_rest
    click 100 168
    keys ctrl+d
    wait_until kept database '"character 2"'
    click 100 215 # One that only inherits the flag.
    keys ctrl+d
    wait_until kept database '"troll 2"'
    discard_and_quit
}

a_notice_lets_clicks_by_and_goes_at_the_next_edit
a_problem_leads_to_its_block_in_a_map_not_yet_drawn
a_large_map_opens_at_a_size_that_can_be_read
a_drop_at_any_edge_leaves_the_paper_where_it_is
shortcuts_work_with_no_latin_layout
a_wheel_with_notches_pans_and_zooms
a_box_of_prose_is_as_tall_as_its_text
the_table_shows_the_edited_row_and_the_best_match
