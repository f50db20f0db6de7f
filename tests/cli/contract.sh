#!/usr/bin/env bash
# The command line's promises: exit codes, where messages go, and what --count means.
. tests/support/expect.sh

cat >tea.json <<'JSON'
{"goal": "tea", "items": {"leaf": {"carryable": true}, "water": {},
  "tea": {"madeby": [["leaf", "water"]]}}}
JSON
sed 's/\["leaf"/["laef"/' tea.json >typo.json
for type in combine request; do
    [ $type = combine ] && roles=(ingredient1 ingredient2) || roles=(requester requested)
    cat >$type.json <<JSON
{"start": "yard", "output": "out", "areas": {"yard": {}}, "blocks": {
  "here": {"type": "spawn", "area": "yard"},
  "out": {"type": "$type", "${roles[0]}": "here", "${roles[1]}": "here"}}}
JSON
done

expect 0 '^crumbwitch [0-9]+\.[0-9]+\.[0-9]+$' --version
expect 0 'autoplay' --help
expect 0 '--reckless K' autoplay --help
expect 0 'Combine .* to make tea' generate --db tea.json --map combine.json
expect 0 '^\{"format": 1, "seed": "any text"' generate --seed 'any text' --format=json
expect 0 '^digraph' generate --format dot
expect 0 'different puzzles: 1 of 5' check tea.json combine.json --seeds 5

expect 1 "^typo.json:2: error: .*'laef'.*did you mean 'leaf'" generate --db typo.json
expect 1 "did you mean 'fairytale'" generate --db fairytail
expect 1 "error: .*'tae'.*did you mean 'tea'" generate --db tea.json --goal tae
expect 1 '^missing.json:1: error: ' check missing.json

expect 2 "did you mean 'generate'" genrate
expect 2 "did you mean '--seed'" generate --sede 1
expect 2 'needs a value' generate --seed
expect 2 'text\|json\|dot\|none' generate --format xml
expect 2 'whole number' generate --count 0
expect 2 'does not take --reckless' generate --reckless 1
expect 2 '2\^64' generate --seed 18446744073709551615 --count 2
expect 2 'needs IN OUT' convert tea.json

expect 3 '^request.json:3: error: no puzzle fits' generate --db tea.json --map request.json
expect 3 '^request.json:3: error: no puzzle fits' check tea.json request.json
mkdir pack no-pack
cp tea.json request.json pack
expect 3 '^pack/request.json:3: error: no puzzle fits' check pack
expect 1 'this folder holds no item database' check no-pack
rm -r pack no-pack
expect 4 'error: undecided' generate --db tea.json --map combine.json --budget 1

for map in '' '--map auto'; do
    together=$("$CRUMBWITCH" generate $map --seed 18446744073709551606 --count 10 --format json)
    alone=$(for last in 06 07 08 09 10 11 12 13 14 15; do
        "$CRUMBWITCH" generate $map --seed 184467440737095516$last --format json
    done)
    if [ -z "$alone" ] || [ "$together" != "$alone" ]; then
        echo "--count $map does not give what each seed gives alone"
        faults=$((faults + 1))
    fi
done

# A grown map can be written out, and then gives the same puzzle.
expect 0 '"goal"' generate --map auto --seed 5 --format json --save-map grown.json
expect 0 '"goal"' generate --map grown.json --seed 5 --format json
"$CRUMBWITCH" generate --map auto --seed 5 --format json | cmp - out || faults=$((faults + 1))

if "$CRUMBWITCH" generate >/dev/full 2>err || ! grep -q 'cannot write' err; then
    echo "a full disk went unreported"
    faults=$((faults + 1))
fi

[ "$faults" -eq 0 ]
