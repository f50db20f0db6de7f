#!/usr/bin/env bash
# Installed from a clone that is then deleted, from the package and from the source archive, the
# game wins from another folder and the C example builds through pkg-config.
set -euo pipefail
unset MAKEFLAGS

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Usage: try_installation PREFIX
try_installation() (
    cd /
    "$1/bin/crumbwitch" autoplay --seed 1 --count 20 | tail -n 1 | grep -x "won 20 of 20"
    PKG_CONFIG_PATH=$(dirname "$(find "$1" -name crumbwitch.pc)")
    export PKG_CONFIG_PATH
    # The flags are meant to be split into words.
    cc -o "$work/example" "$1/share/doc/crumbwitch/docs/examples/walkthrough.c" \
        $(pkg-config --cflags --libs crumbwitch)
    LD_LIBRARY_PATH=${PKG_CONFIG_PATH%/*} "$work/example" "$1/share/crumbwitch/data/fairytale.json" 1 |
        tail -n 1 | grep -x won
)

git clone --quiet . "$work/clone"
make -C "$work/clone" install PREFIX="$work/from-clone" >/dev/null
make -C "$work/clone" deb dist >/dev/null
mv "$work"/clone/build/crumbwitch_*.deb "$work/package.deb"
tar -xzf "$work"/clone/build/crumbwitch-*.tar.gz -C "$work"
rm -rf "$work/clone"
try_installation "$work/from-clone"

# Unpacked rather than installed, so as to leave this machine alone.
dpkg-deb --field "$work/package.deb" Depends | grep 'libsdl2-2.0-0.*fonts-terminus-otb'
apt-get install --simulate "$work/package.deb" >/dev/null
dpkg-deb --extract "$work/package.deb" "$work/package"
PKG_CONFIG_SYSROOT_DIR=$work/package PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1 PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 \
    try_installation "$work/package/usr"

make -C "$work"/crumbwitch-*/ install PREFIX="$work/from-archive" CFLAGS=-O0 WITH_EDITOR= >/dev/null
try_installation "$work/from-archive"
