#!/usr/bin/env bash
# `saves` and `play --continue`, with no saves, good ones, won ones and bad ones.
. tests/support/expect.sh
export TZ=UTC

play() { # ORDERS ARGUMENT...
    "$CRUMBWITCH" play --terminal "${@:2}" <<<"$1" >out 2>err
}

require() { # WHAT COMMAND...
    "${@:2}" || { echo "not so: $1" && cat out err && faults=$((faults + 1)); }
}

listed() { # KEY...
    "$CRUMBWITCH" saves --format json | python3 -c '
import json, sys
print(*(json.loads(line)[key] for line in sys.stdin for key in sys.argv[1:]))' "$@"
}

play look --seed untouched
require 'nothing is listed' [ -z "$(listed file)" ]
expect 1 'error: there is no saved game' play --continue
expect 1 '^gone.json:1: error: cannot read' play --continue gone.json
expect 2 'give --continue or --seed, not both' play --continue --seed 1
expect 2 'give --continue or --peaceful, not both' play --peaceful --continue
expect 2 "unexpected 'b'" play --continue a b
expect 2 "unexpected 'a'" play a
expect 2 'text\|json' saves --format dot
expect 0 '--continue \[FILE\]' play --help

play wait --db water --seed $'月 "\e[2J'
touch -d '2020-01-02 03:04' saves/autosave.json
play wait --db water --seed second
touch -d '2020-01-02 03:05' saves/autosave-2.json
expect 0 '^Something to Drink, seed 月 " \[2J: 0 of [0-9]+ done, 2020-01-02 03:04 \(autosave.json\)$' saves
require 'the newest is first' [ "$(listed seed won)" = $'second False 月 "\e[2J False' ]
play status --continue
require 'the newest is continued' grep -q 'Seed: second' out
play status --continue autosave.json
require 'a name in the folder opens' grep -q 'Seed: 月' out
play status --continue="$PWD/saves/autosave.json"
require 'a path opens' grep -q 'Seed: 月' out

expect 0 'won 1 of 1' autoplay --db water --seed 1 --record won.json
cp won.json won.before
play $'undo\nredo' --continue won.json
require 'a won game shows its ending' grep -q 'You have won' out
require 'a recording is not spoilt' cmp won.json won.before
require 'its game has a slot' grep -q '1 True' <<<"$(listed seed won)"

rm saves/*
play 'wait. save. wait. save' --db water --seed hurt
echo '{"kind": "crumb' >saves/autosave.json
play status --continue
require 'the last good copy opens' grep -q 'Seed: hurt' out
require 'with a warning' grep -q 'warning: carrying on from this' err
rm saves/autosave.json.bak
expect 1 'autosave.json:[0-9]+: error: this save is damaged' play --continue
require 'it is listed as damaged' [ "$(listed health opens won)" = 'damaged False False' ]

[ "$faults" -eq 0 ]
