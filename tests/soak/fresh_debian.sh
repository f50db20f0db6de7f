#!/usr/bin/env bash
# In a minimal Debian with only make added, `make run` and `make test` do everything. In another,
# the package brings all that it needs. Takes root, debootstrap and a network.
# DEBIAN_BASE may name a system that debootstrap has already made, to be copied.
set -euo pipefail

if [ "$(id -u)" -ne 0 ] || ! command -v debootstrap >/dev/null; then
    echo "Left out: this needs root and debootstrap."
    exit 0
fi

work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT

base=${DEBIAN_BASE:-$work/base}
if [ ! -d "$base" ]; then
    release=$(. /etc/os-release && echo "$VERSION_CODENAME")
    mirror=$(apt-get indextargets --format '$(REPO_URI)' "Release: $release" | sed -n 1p)
    debootstrap --variant=minbase "$release" "$base" "$mirror" >/dev/null
fi

# Usage: make_system NAME. It reaches packages as this machine does, and starts no services.
make_system() {
    cp -a "$base" "$work/$1"
    rm -f "$work/$1/etc/apt/sources.list"
    for setting in /etc/hosts /etc/apt/{sources.list,sources.list.d,apt.conf.d}; do
        [ ! -e "$setting" ] || cp -rL --parents "$setting" "$work/$1"
    done
    printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$work/$1/usr/sbin/policy-rc.d"
}

# Usage: inside NAME COMMANDS. The mounts and the processes end with the commands.
inside() {
    unshare --mount --pid --fork sh -ec '
        mount -t proc proc "$1/proc"
        mount -t devpts -o newinstance,ptmxmode=0666 devpts "$1/dev/pts"
        exec chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin bash -euo pipefail -c "$2"
    ' inside "$work/$1" "$2"
}

make_system source
git archive --prefix=crumbwitch/ HEAD | tar -x -C "$work/source/root"
inside source 'apt-get update -qq && apt-get install -y -qq make' >/dev/null
inside source 'cd ~/crumbwitch && printf "look\nquit\n" | make run' >"$work/played"
grep -v '^  \(cc\|ld\) ' "$work/played" | tail -n 15
inside source 'cd ~/crumbwitch && make deb' | tail -n 1

make_system package
cp "$work"/source/root/crumbwitch/build/crumbwitch_*.deb "$work/package/root"
inside package 'apt-get update -qq && apt-get install -y -qq --no-install-recommends ~/*.deb' >/dev/null
inside package 'crumbwitch autoplay --seed 1 --count 20' | tail -n 1 | grep -x "won 20 of 20"
inside package 'apt-get install -y -qq --no-install-recommends gcc libc6-dev pkg-config' >/dev/null
inside package '
    cc /usr/share/doc/crumbwitch/docs/examples/walkthrough.c $(pkg-config --cflags --libs crumbwitch)
    ./a.out /usr/share/crumbwitch/data/fairytale.json 1' | tail -n 1 | grep -x won

inside source 'cd ~/crumbwitch && make test' | grep -v '^  \(cc\|ld\) '
