#!/usr/bin/env bash
# Each check of tools/structure.py fails on a small tree that has its fault, and only there.
set -eu
tool=$PWD/tools/structure.py
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
faults=0

# PATTERN is what the tool must say of a folder that holds these files; none if it must pass.
expect() { # PATTERN [FILE TEXT]...
    local pattern=$1 tree said status=0
    tree=$(mktemp -d "$work/XXXXXX")
    mkdir "$tree/x"
    echo 'int other(void) { return 0; }' >"$tree/x/other.c"
    for ((shift_by = 1; $# > shift_by; shift_by = 2)); do
        shift "$shift_by"
        printf '%b\n' "$2" >"$tree/x/$1"
    done
    (cd "$tree/x" && ${CC:-cc} -I.. -c ./*.c)
    said=$(python3 -B "$tool" "$tree" "$tree" 2>&1) || status=$?
    if [ "$status" -ne "$((${#pattern} > 0))" ] || ! grep -qE -- "$pattern" <<<"$said"; then
        echo "wanted /$pattern/, and got exit $status and: $said"
        faults=$((faults + 1))
    fi
}

expect '' a.h '' a_private.h '#include "x/a.h"' a.c '#include "x/a_private.h"\n#include "x/b.h"' b.h ''
expect 'circle of includes among x/a, x/b;' a.h '' a.c '#include "x/b.h"' b.h '#include "a.h"'
expect 'circle of includes among x/a, x/b, x/c;' a.h '' b.h '' c.h '' \
    a.c '#include "x/b.h"' b.c '#include "x/c.h"' c.c '#include "x/a.h"'

shared='#include "x/all.h"\n'
chain=(all.h 'int a(void), b(void), c(void);' a.c "${shared}int a(void) { return b(); }"
    b.c "${shared}int b(void) { return c(); }")
expect '' "${chain[@]}" c.c "${shared}int c(void) { return 0; }"
expect 'circle of calls among x/a, x/b, x/c;' "${chain[@]}" c.c "${shared}int c(void) { return a(); }"

expect '' a.h 'typedef struct Plan Plan; /* typedef int Plan; */' \
    b.c 'typedef struct Plan Plan; struct Plan { int steps; }; char *s = "typedef int Plan;";'
for other in 'typedef enum { A } Plan;' 'struct Plan { int a; };' 'typedef LIST(int) Plan;' \
    'typedef int Plan[N];' 'typedef bool Plan(int (*f)(void));' 'typedef void (*Plan)(int a);' \
    'typedef struct Scheme Plan;'; do
    expect 'type Plan is defined in each of x/a.h, x/b.h' a.h 'typedef struct { int a; } Plan;' b.h "$other"
done

[ "$faults" -eq 0 ]
