# Sourced by the scripts that drive the editor's real window. It starts the script again under a
# display of its own, and then offers these few verbs. Nothing here sleeps in the hope that the
# editor has caught up: input reaches it in order, and every check waits for its condition.
set -eu

if [ -z "${EDITOR_TEST_DISPLAY:-}" ]; then
    EDITOR_TEST_DISPLAY=1 exec xvfb-run --auto-servernum \
        --server-args='-screen 0 1360x860x24 -noreset' bash "$0"
fi

work=$(mktemp -d)
editor=
trap '[ -z "$editor" ] || kill -9 "$editor" 2>/dev/null; rm -rf "$work"' EXIT

# Keeps GTK away from the desktop and the settings of whoever runs the tests.
export NO_AT_BRIDGE=1 GDK_BACKEND=x11 GDK_SCALE=1 GSETTINGS_BACKEND=memory GIO_USE_VFS=local \
    GIO_USE_VOLUME_MONITOR=unix DBUS_SESSION_BUS_ADDRESS=disabled: GTK_THEME=Adwaita \
    XDG_CONFIG_HOME=$work/config XDG_DATA_HOME=$work/data \
    CRUMBWITCH_HOME=${CRUMBWITCH_HOME:-$work/home}

mkdir -p "$work/config/gtk-3.0"
printf '[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n' >"$work/config/gtk-3.0/settings.ini"

fail() {
    echo "$*"
    cat "$work/log"
    exit 1
}

# Usage: wait_until COMMAND...
wait_until() {
    local deadline=$((SECONDS + 40))
    until "$@" >/dev/null 2>&1; do
        [ "$SECONDS" -lt "$deadline" ] || fail "gave up waiting for: $*"
        sleep 0.05
    done
}

find_window() {
    xdotool search --onlyvisible --name "$1"
}

has_focus() {
    local id
    id=$(find_window "$1" | head -n 1) && [ -n "$id" ] && xdotool windowfocus "$id" &&
        [ "$(xdotool getwindowfocus)" = "$id" ]
}

has_gone() {
    ! find_window "$1"
}

# Usage: focus TITLE_PATTERN. There is no window manager to do this.
focus() {
    wait_until has_focus "$1"
}

# Usage: await_title PATTERN. The title names both files, with a star before an unsaved one.
await_title() {
    focus "^$1 - Crumbwitch Editor$"
}

start_editor() {
    "$CRUMBWITCH" edit "$@" >"$work/log" 2>&1 &
    editor=$!
    await_title '.*'
}

keys() {
    xdotool key "$@"
}

type_text() {
    xdotool type --delay 2 -- "$1"
}

# Usage: click X Y
click() {
    xdotool mousemove "$1" "$2" click 1
}

click_first_problem() {
    click 300 730
}

# Usage: drag X Y X Y
drag() {
    xdotool mousemove "$1" "$2" mousedown 1 mousemove "$3" "$4" mouseup 1
}

# Usage: look [REGION]. A digest of the screen.
look() {
    import -window root ${1:+-crop "$1"} rgb:- | cksum
}

# The half second is longer than the editor's pause before it starts to check.
is_at_rest() {
    local before
    before=$(look)
    sleep 0.5
    ! grep -qx checker /proc/"$editor"/task/*/comm && [ "$(look)" = "$before" ]
}

# Until the results are in and everything is drawn.
await_rest() {
    wait_until is_at_rest
}

# Usage: kept database|map PATTERN. Every edit soon reaches the copy that is kept for recovery.
kept() {
    grep -q -- "$2" "$CRUMBWITCH_HOME"/saves/editor/*/"$1.json"
}

# Usage: answer DIALOG_TITLE TEXT
answer() {
    focus "^$1$"
    keys ctrl+a
    type_text "$2"
    keys Return
    wait_until has_gone "^$1$"
}

has_ended() {
    ! kill -0 "$editor"
}

# The editor must end well, and GTK must have had nothing to complain of.
await_exit() {
    wait_until has_ended
    wait "$editor" || fail "the editor ended with status $?"
    editor=
    ! grep -E 'CRITICAL|Gtk-WARNING' "$work/log" || fail "GTK complained"
}

quit_editor() {
    keys ctrl+q
    await_exit
}
