#!/usr/bin/env bash
# A program written for the first release's library gives the same output on this one, whether it
# is built with that release's header or with today's. A seed may give another game, so the line
# with the grown map's puzzle is today's generator's.
set -euo pipefail
export LC_ALL=C

lib=$(dirname "$CRUMBWITCH")/lib
first=tests/api/first-release
frozen=tests/support/frozen
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

functions_in() {
    grep -o '\bcrumbwitch_[a-z_]*(' "$1" | sort -u
}

diff <(functions_in $first/crumbwitch.h) <(functions_in $first/program.c)

cp $first/program.c "$work"
for headers in $first src/api; do
    cc -std=c99 -Wall -Wextra -Wpedantic -Werror -I"$headers" -o "$work/program" "$work/program.c" \
        -L"$lib" -lcrumbwitch
    objdump -p "$work/program" | grep 'NEEDED *libcrumbwitch\.so\.1$' >/dev/null
    LD_LIBRARY_PATH=$lib "$work/program" $frozen/data/pantry.json $frozen/levels/pantry/feast.json |
        diff -u $first/expected.txt -
done

# The flags that the first release's pkg-config file gave for static linking.
cc -I$first -o "$work/program" "$work/program.c" "$lib/libcrumbwitch.a" -lcjson -lexpat -lz -lpicosat
"$work/program" $frozen/data/pantry.json $frozen/levels/pantry/feast.json | diff -u $first/expected.txt -
