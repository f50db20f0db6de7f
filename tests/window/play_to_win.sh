#!/usr/bin/env bash
# Starts the real program on a real X server, and plays from the title screen to the win with real
# key presses and clicks. The inputs come from the bot, so they follow the content as it changes.
set -euo pipefail

if [ -z "${CRUMBWITCH_ON_XVFB:-}" ]; then
    CRUMBWITCH_ON_XVFB=1 exec xvfb-run -a -s '-noreset -screen 0 1280x800x24' bash "$0"
fi

inputs=$CRUMBWITCH_HOME/inputs
"$(dirname "$CRUMBWITCH")/robots/tests/window/inputs" "${SEED:-7}" >"$inputs"
grep -q '^key' "$inputs"
grep -q '^click' "$inputs"

# No such driver exists, so this also shows that the game plays on without sound.
SDL_VIDEODRIVER=x11 SDL_AUDIODRIVER=none "$CRUMBWITCH" &
game=$!
trap 'kill -KILL $game 2>/dev/null || true' EXIT

await_caption() {
    for _ in $(seq 1200); do
        window=$(xdotool search --onlyvisible --pid $game 2>/dev/null | head -n 1) || true
        [[ -n $window && $(xdotool getwindowname "$window") == "$1"* ]] && return
        kill -0 $game
        sleep 0.1
    done
    echo "the window never came to be called '$1'"
    return 1
}

# The game is stopped while it is sent input. Otherwise a busy machine could leave a key down for
# long enough that it repeats. The delay matters too: SDL takes a key that comes up and goes down
# again within 2 ms for a repeat.
batch=()
send_batch() {
    [ ${#batch[@]} -gt 0 ] || return 0
    kill -STOP $game
    xdotool "${batch[@]}"
    kill -CONT $game
    batch=()
}

await_caption Crumbwitch
eval "$(xdotool getwindowgeometry --shell "$window")"
xdotool windowfocus --sync "$window"
[ "$WIDTH" -gt 640 ] # So that clicks have to be scaled.

while read -r verb rest; do
    case $verb in
    key) batch+=(key --delay 12 "${rest/Space/space}") ;;
    type) for ((i = 0; i < ${#rest}; i++)); do batch+=(key --delay 12 "${rest:i:1}"); done ;;
    click)
        read -r x y button <<<"$rest"
        batch+=(mousemove $((X + x * WIDTH / 640)) $((Y + y * HEIGHT / 400)))
        batch+=(mousedown "$button" mouseup "$button")
        ;;
    await)
        send_batch
        await_caption "$rest"
        ;;
    esac
done < <(sed -E 's/^key ([A-Z])$/key \l\1/' "$inputs")

kill -TERM $game
wait $game
[ "$("$CRUMBWITCH" replay "$(find "$CRUMBWITCH_HOME" -name 'autosave*.json')" | tail -n 1)" = won ]
