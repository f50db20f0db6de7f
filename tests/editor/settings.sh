#!/usr/bin/env bash
# In the real window a designer links the optional inputs, and sets what a block, an area and the
# map each offer.
. tests/support/editor_window.sh

cat >"$work/map.json" <<'END'
{
  "start": "garden",
  "output": "mix",
  "areas": {"garden": {"x": 0, "y": 0}, "cellar": {"x": 300, "y": 0}},
  "blocks": {
    "found": {"type": "spawn", "area": "garden", "x": 0, "y": 0},
    "trade": {"type": "request", "requester": "found", "requested": "found", "x": 220, "y": 200},
    "mix": {"type": "combine", "ingredient1": "trade", "ingredient2": "found", "x": 440, "y": 0}
  }
}
END
cat >"$work/items.csv" <<'END'
name,carryable,npc,madeby,requests,gives
grocer,,yes,,coin,leaves
coin,yes,,,,
leaves,yes,,,,
water,yes,,,,
tea,yes,,leaves + water,,
END
start_editor "$work/items.csv" "$work/map.json"
await_rest

click 1114 302 # Enemies,
click 1114 330 # puzzle rooms,
xdotool mousemove 1240 362 click 5 # and the first level.
await_rest
click 630 442 # The request.
await_rest
click 1114 171 # Shared.
click 1240 204
type_text 'Ask nicely.'
for port in "753 334" "753 351" "562 508" "562 525" "562 542"; do
    drag 510 271 "${port% *}" "${port#* }"
done
await_rest

keys ctrl+3
await_rest
drag 465 364 700 365
click 700 365
await_rest
xdotool mousemove 1260 238 click --repeat 3 --delay 200 5 # The third approach.
await_rest

keys ctrl+s
await_title 'items.csv \+ map.json'
quit_editor
for wanted in '"enemies": false' '"puzzlerooms": false' '"difficulty": "gentle"' '"shared": true' \
    '"clue": "Ask nicely."' '"'{ingredient{3,4},requested{2,3,4}}'": "found"' '"approach": "riddle"'; do
    grep -qF "$wanted" "$work/map.json" || fail "the map lacks $wanted: $(cat "$work/map.json")"
done
