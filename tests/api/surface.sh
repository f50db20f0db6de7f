#!/usr/bin/env bash
# The library exports its header and nothing else, keeps its promises, and runs the manual's examples.
set -euo pipefail
export LC_ALL=C

lib=$(dirname "$CRUMBWITCH")/lib
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "$*" >&2
    exit 1
}

grep -o '\bcrumbwitch_[a-z_]*(' src/api/crumbwitch.h | tr -d '(' | sort >"$work/declared"
diff tests/api/promised.txt "$work/declared"
nm --dynamic --defined-only "$lib/libcrumbwitch.so" | awk '{print $3}' | sort | diff "$work/declared" -
nm --extern-only --defined-only "$lib/libcrumbwitch.a" | awk 'NF == 3 {print $3}' | sort |
    diff "$work/declared" -

if nm --undefined-only "$lib/libcrumbwitch.a" |
    grep -E ' (SDL_.*|gtk_.*|exit|_exit|stdout|stderr|(__)?printf(_chk)?|puts|putchar|perror)$'; then
    fail "the library draws, prints or exits"
fi
if objdump --syms "$lib/libcrumbwitch.a" | grep -E ' O \.t?(data|bss)' | grep -v '\.data\.rel\.ro'; then
    fail "the library has variables of its own"
fi

# The manual shows each example exactly as it is run.
for example in c:walkthrough.c python:tea.py; do
    sed -n "/^\`\`\`${example%:*}\$/,/^\`\`\`\$/{//!p}" docs/library.md |
        diff - "docs/examples/${example#*:}"
done

strict=(-Wall -Wextra -Wpedantic -Werror -Isrc/api)
cc -std=c99 "${strict[@]}" -o "$work/c" docs/examples/walkthrough.c -L"$lib" -lcrumbwitch
c++ -std=c++11 "${strict[@]}" -o "$work/c++" -x c++ docs/examples/walkthrough.c -L"$lib" -lcrumbwitch
export LD_LIBRARY_PATH=$lib
for program in c c++; do
    [ "$("$work/$program" data/fairytale.json 7 | tail -n 1)" = won ] || fail "$program did not win"
done
python3 -B docs/examples/tea.py >"$work/tea"
grep -q "'result': 'tea#0'" "$work/tea" || fail "Python made no tea"
grep -qx "tea costs 3" "$work/tea" || fail "the extension's price did not reach the spawned tea"

# The library and the command line give the same puzzle, here with one of several endings.
cat >"$work/same.py" <<'PYTHON'
import ctypes, sys
lib = ctypes.CDLL("libcrumbwitch.so.1")
for name in "database_load", "map_load", "generate":
    getattr(lib, "crumbwitch_" + name).restype = ctypes.c_void_p
lib.crumbwitch_puzzle_json.restype = ctypes.c_char_p
database = ctypes.c_void_p(lib.crumbwitch_database_load(b"data/dream.json", None))
lib.crumbwitch_database_finish(database, None, None, None)
map_ = None if sys.argv[1] == "auto" else ctypes.c_void_p(lib.crumbwitch_map_load(sys.argv[1].encode(), None))
for seed in b"1", b"2", b"3", b"4":
    puzzle = ctypes.c_void_p(lib.crumbwitch_generate(database, map_, None, seed, None))
    sys.stdout.buffer.write(lib.crumbwitch_puzzle_json(puzzle))
PYTHON
for map in auto levels/dream/first-steps.json; do
    "$CRUMBWITCH" generate --db dream --map "$map" --seed 1 --count 4 --format json >"$work/expected"
    python3 "$work/same.py" "$map" | cmp "$work/expected" -
done
