#!/bin/sh
# `crumbwitch riddle` prints riddles that fit their schema, each with one answer and no spare clue,
# and a seed gives what it gives alone.
set -eu
python=/usr/bin/python3
[ -x "$python" ] || python=python3
count=${RIDDLES:-30}

for size in 4 5 6; do
    "$CRUMBWITCH" riddle --size $size --seed 1 --count "$count" --format json
done | "$python" -c '
import itertools, json, sys, jsonschema
# Draft 7 and no URN, as jsonschema 3 needs.
schema = jsonschema.Draft7Validator({**json.load(open("docs/schemas/riddle.schema.json")), "$id": ""})
MEANINGS = {
    "before": lambda last, a, b: a < b,
    "just-before": lambda last, a, b: b - a == 1,
    "next-to": lambda last, a, b: b - a in (1, -1),
    "apart": lambda last, a, b: b - a not in (1, -1),
    "end": lambda last, a: a in (0, last),
    "not-end": lambda last, a: a not in (0, last),
    "between": lambda last, a, b, c: b < a < c or c < a < b,
}
riddles = [json.loads(line) for line in sys.stdin]
count = int(sys.argv[1])
assert [len(riddle["things"]) for riddle in riddles] == [4] * count + [5] * count + [6] * count
assert {clue["is"] for riddle in riddles for clue in riddle["clues"]} == set(MEANINGS)
for riddle in riddles:
    schema.validate(riddle)
    broken = {
        order: [i for i, clue in enumerate(riddle["clues"])
                if not MEANINGS[clue["is"]](len(order) - 1, *map(order.index, clue["of"]))]
        for order in itertools.permutations(riddle["things"])
    }
    assert [list(order) for order in broken if not broken[order]] == [riddle["answer"]], riddle
    assert all([i] in broken.values() for i in range(len(riddle["clues"]))), riddle
print(len(riddles), "riddles have one answer and no spare clue")
' "$count"
test "$("$CRUMBWITCH" riddle --seed 1 --count 3 --format json | tail -n 1)" = \
    "$("$CRUMBWITCH" riddle --size 5 --seed 3 --format json)"
"$CRUMBWITCH" riddle --size 4 --seed 0 | grep -Eqx 'Answer: ([a-z]+, ){3}[a-z]+'
test -z "$("$CRUMBWITCH" riddle --size 6 --seed 1 --format none)"
"$CRUMBWITCH" riddle --size 7 2>&1 | grep -qF "cannot be '7'; give 4|5|6"
