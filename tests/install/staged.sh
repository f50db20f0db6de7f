#!/usr/bin/env bash
# A staged installation plays from anywhere, builds the example, and uninstalls without a trace.
set -euo pipefail

checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
stage="$work/a stage" prefix=/opt/witch
root=$stage$prefix

fail() {
    echo "$*" >&2
    exit 1
}

make_here() {
    MAKEFLAGS= make -C "$checkout" BUILD="$(realpath --relative-to="$checkout" "${CRUMBWITCH%/*}")" \
        DESTDIR="$stage" PREFIX=$prefix "$@" >/dev/null
}

completions() {
    COMP_WORDS=("$root/bin/crumbwitch" "$@") COMP_CWORD=$#
    _crumbwitch
    echo "${COMPREPLY[*]}"
}

make_here install
cd "$work"
[ "$("$root/bin/crumbwitch" autoplay --seed 1 --count 2 | tail -n 1)" = "won 2 of 2" ] ||
    fail "the installed game did not win"

mkdir -p "$work/user/crumbwitch/data"
cp "$checkout/data/water.json" "$work/user/crumbwitch/data/mine.json"
env -u CRUMBWITCH_HOME XDG_DATA_HOME="$work/user" "$root/bin/crumbwitch" generate --db mine >/dev/null

ln -s "$stage" "$work/sysroot"
flags=$(PKG_CONFIG_SYSROOT_DIR=$work/sysroot PKG_CONFIG_PATH=$root/lib/pkgconfig \
    pkg-config --static --cflags --libs crumbwitch)
# The flags are meant to be split into words.
cc -o static "$checkout/docs/examples/walkthrough.c" ${flags/-lcrumbwitch/-l:libcrumbwitch.a}
./static "$root/share/crumbwitch/data/city.json" 1 >/dev/null

for flag in $("$CRUMBWITCH" autoplay --help | grep -o '^  --[a-z-]*'); do
    grep -qF -- ".B ${flag//-/\\-}" "$root/share/man/man6/crumbwitch.6" || fail "the man page lacks $flag"
done

source "$root/share/bash-completion/completions/crumbwitch"
[ "$(completions au)" = autoplay ] || fail "commands are not completed"
[ "$(completions play --ter)" = --terminal ] || fail "options are not completed"
"$root/bin/crumbwitch" play --terminal <<<wait >/dev/null
[ "$(completions play --continue au)" = autosave.json ] || fail "saves are not completed"
[ "$(completions play --continue --ter)" = --terminal ] || fail "--continue stops completion"
[ "$(completions play --aux s)" = safe ] || fail "choices are not completed"
[ "$(completions play --db dr)" = dream ] || fail "databases are not completed"
[ "$(completions play --db water --map '')" = "auto glass" ] || fail "maps are not completed"

touch "$root/share/crumbwitch/data/not-ours.json"
make_here uninstall
[ "$(find "$stage" ! -type d)" = "$root/share/crumbwitch/data/not-ours.json" ] ||
    fail "uninstalling left the wrong files: $(find "$stage" ! -type d)"
