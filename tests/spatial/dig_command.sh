#!/bin/sh
# `crumbwitch dig` prints puzzles whose solutions can be played, and a seed gives what it gives alone.
set -eu
for size in 5 7 9; do
    "$CRUMBWITCH" dig --size $size --seed 1 --count 20 --format json
done | python3 -c '
import json, sys
puzzles = [json.loads(line) for line in sys.stdin]
assert [len(puzzle["grid"]) for puzzle in puzzles] == [5] * 20 + [7] * 20 + [9] * 20
for puzzle in puzzles:
    cells = {(x, y): c for y, row in enumerate(puzzle["grid"]) for x, c in enumerate(row)}
    start, end = ([[cell for cell in cells if cells[cell] == c] for c in "SE"])
    assert len(puzzle["pieces"]) == len(puzzle["solution"])
    assert all(cells.pop(tuple(cell)) == "." for piece in puzzle["solution"] for cell in piece)
    chain = [start, *puzzle["solution"], end]
    for one, other in zip(chain, chain[1:]):
        assert any(abs(a[0] - b[0]) + abs(a[1] - b[1]) == 1 for a in one for b in other), puzzle
'
test "$("$CRUMBWITCH" dig --seed 1 --count 3 --format json | tail -n 1)" = \
    "$("$CRUMBWITCH" dig --size 7 --seed 3 --format json)"
"$CRUMBWITCH" dig --size 5 --seed 0 | grep -qx 'Seed 0: pieces J Z, 3 false paths'
test -z "$("$CRUMBWITCH" dig --size 9 --seed 1 --format none)"
