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

the_largest_map_opens_whole() {
    local opened
    start_editor data/fairytale.json levels/fairytale/long-lunch.json
    await_rest
    opened=$(look)
    keys ctrl+9
    await_rest
    [ "$(look)" = "$opened" ] || fail "zooming to fit showed more"
    quit_editor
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
the_largest_map_opens_whole
a_wheel_with_notches_pans_and_zooms
a_box_of_prose_is_as_tall_as_its_text
the_table_shows_the_edited_row_and_the_best_match
