#!/bin/bash
# `words`, `check` and `autoplay --transcript`, as a designer who rewrites a game would use them.
water=$PWD/data/water.json
. tests/support/expect.sh
mkdir -p pack/assets/words/en

shows() { # FILE PATTERN
    grep -qE -- "$2" "$1" || { echo "$1 lacks /$2/" && faults=$((faults + 1)); }
}

expect 0 '^form.the,the \{noun\},' words
expect 0 '^form.the\+feminine,la \{noun\},' words --language es-MX
expect 2 "no words in the language 'tlh'; give 'en' or 'es'" words --language tlh

"$CRUMBWITCH" words >pack/words.csv
expect 0 '0 errors' check pack/words.csv
printf 'id,text\ngoal,{prize}\n' >pack/words.csv
expect 1 'words.csv:2: error: .*unknown placeholder \{prize\}' check pack/words.csv

cp "$water" pack
for named in pack pack/water.json pack/words.csv; do
    expect 1 'words.csv:2: error: .*unknown placeholder \{prize\}' check "$named"
done
expect 1 'error' check pack/words.csv pack/water.json
shows out '^checked 1 file: 1 error'
expect 0 '^won 1 of 1$' autoplay --db pack --seed 1 --transcript pack/out.jsonl
shows err 'words.csv:2: warning: .*unknown placeholder'
shows pack/out.jsonl '"kind": "intro", "text": ".*I want some water\."'

# A pack's words come before its assets/words, which come before the game's.
printf 'id,text\ngoal,Fetch {the goal}!\n' >pack/words.csv
printf 'id,text\ngoal,No.\ntip.walk,Roll about.\n' >pack/assets/words/en/own.csv
expect 0 '0 errors' check pack/assets/words/en/own.csv
expect 0 '^won 1 of 1$' autoplay --db pack --seed 1 --transcript pack/out.jsonl
shows pack/out.jsonl 'Fetch the water!'
shows pack/out.jsonl 'Roll about\.'

printf 'name,carryable,grammar\nnoodles,yes,plurl\n' >noodles.csv
expect 0 '0 errors' check noodles.csv
shows err "noodles.csv:2: warning: 'grammar' of 'noodles' has 'plurl'"
expect 1 'error' autoplay --seed 1 --transcript pack/no/such/folder.jsonl

cat >typos.json <<'END'
{"places": [["The Beach", "grass"]], "statelooks": [["tared", "dirt"]], "items": {"egg": {"carryable": true},
 "hen": {"npc": true, "gives": ["egg"], "requesttext": "A REQEST!", "fulfilledtext": "{a rewrd}", "generictext": "REWARDS {x}"}}}
END
mkdir typos && mv typos.json typos
printf 'id,text\nenemy.gobiln.caught,Ow\ntheme.snad.mood,Sandy\nplace.the-baech,Shore\nplace.cove,Bay\n' >typos/words.csv
expect 0 '0 errors' check typos/typos.json
shows err "typos.json:2: warning: 'requesttext' of 'hen' has 'REQEST'.*did you mean 'REQUEST'"
shows err "'fulfilledtext' of 'hen' has 'rewrd'.*did you mean 'reward'"
shows err "words.csv:2: warning: 'enemy.gobiln.caught' is never used.*did you mean 'goblin'"
shows err "words.csv:3: warning: 'theme.snad.mood' is never used"
shows err "words.csv:4: warning: .*did you mean 'the-beach'"
shows err "typos.json:1: warning: 'statelooks' has 'tared', which is no state"
! grep -E 'generictext|place.cove' err || faults=$((faults + 1))

# The language changes no world.
sed 's/"title"/"language": "es", &/' "$water" >agua.json
cp "$water" plain.json
steps() { "$CRUMBWITCH" autoplay --db "$1" --seed 5 --transcript "pack/$1l" | cut -d'(' -f1; }
[ "$(steps agua.json)" = "$(steps plain.json)" ] || faults=$((faults + 1))
shows pack/agua.jsonl 'Quiero '
[ "$faults" -eq 0 ]
