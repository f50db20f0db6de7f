#!/usr/bin/env bash
# layers.sh finds each of these lines, planted in a copy of the source.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r src "$work"
ln -s "$PWD/tools" "$work"
check=$PWD/tests/architecture/layers.sh
cd "$work"

# A layer, and what it must not say.
faults=(
    'platform #include "base/arena.h"'
    'base #include <unistd.h>'
    'session #include <time.h>'
    'sdl #include <fontconfig/fontconfig.h>'
    'editor #include <sys/stat.h>'
    'platform #include <SDL.h>'
    'content #ifdef _WIN32'
    'sdl #if defined(__EMSCRIPTEN__)'
    'editor #define _GNU_SOURCE'
    'cli home = getenv("HOME");'
    'session now = time(NULL);'
)
for fault in "${faults[@]}"; do
    echo "${fault#* }" >>"src/${fault%% *}/planted.h"
done
echo 'typedef int Text;' >>src/cli/planted.h

status=0
! "$check" >said || { echo "it passed" && status=1; }
for fault in "${faults[@]}"; do
    grep "^src/${fault%% *}/planted.h:" said | grep -qF -- "${fault#* }" ||
        { echo "it missed: $fault" && status=1; }
done
grep -q 'type Text is defined in each of base/text.h, cli/planted.h' said ||
    { echo "it missed a doubled type" && status=1; }
exit $status
