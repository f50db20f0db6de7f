#!/usr/bin/env bash
# With no display the game says so and plays in text, and screenshots need no display either.
set -euo pipefail
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XDG_RUNTIME_DIR
cd "$CRUMBWITCH_HOME"

for command in "" "play --db water --seed 1"; do
    # shellcheck disable=SC2086
    timeout 120 "$CRUMBWITCH" $command </dev/null >out 2>err
    grep -q 'no display' err
    [ "$(wc -l <err)" -eq 1 ]
    [ -s out ]
done

# A session's variable may outlive its folder, as under sudo.
WAYLAND_DISPLAY=crumbwitch-none timeout 120 "$CRUMBWITCH" </dev/null >out 2>err
[ "$(wc -l <err)" -eq 1 ]

"$CRUMBWITCH" play --terminal --db water --seed 1 </dev/null >out 2>err
[ "$(grep -c 'no display' err)" -eq 0 ]

"$CRUMBWITCH" autoplay --db water --seed 1 --record run.json >out
"$CRUMBWITCH" replay run.json --screenshot end.png >out
[ "$(head -c 4 end.png | tail -c 3)" = PNG ]

status=0
"$CRUMBWITCH" autoplay --db water --seed 1 --watch >out 2>err || status=$?
[ "$status" -eq 1 ]
grep -q 'no display' err
