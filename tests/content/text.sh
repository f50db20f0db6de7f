#!/bin/bash
# Names, seeds and truth values mean the same however they are spelt, through every door.
old_save=$PWD/tests/save/decomposed-accents.json
# shellcheck source=tests/support/expect.sh
. tests/support/expect.sh

one=$'th\xC3\xA9'
two=$'the\xCC\x81'

same() { # WHAT FIRST SECOND
    if [ -z "$2" ] || [ "$2" != "$3" ]; then
        printf '%s differ:\n%s\n%s\n' "$@"
        faults=$((faults + 1))
    fi
}

puzzle() {
    "$CRUMBWITCH" generate --format json "$@" 2>/dev/null
}

# Accents, in each format and on the command line.
printf 'name,carryable,madeby\n%s,x,\nlait,x,\nbol,x,%s + lait\n' "$one" "$one" >plain.csv
printf 'name,carryable,madeby\n%s,oui,\n\xEF\xBB\xBF"lait",S\xC3\x8D,\nbol,Да,%s + lait\n' "$two" "$one" >mixed.csv
cat >escaped.json <<'JSON'
{"items": {"th\u00e9": {"carryable": "ja"}, "\ufefflait": {"carryable": "はい"},
           "bol": {"carryable": true, "madeby": [["the\u0301", "lait"]]}}}
JSON
"$CRUMBWITCH" convert plain.csv plain.xml
sed "0,/$one/s//the\&#x301;/" plain.xml >mixed.xml
for file in mixed.csv escaped.json mixed.xml; do
    same "the puzzles of $file" "$(puzzle --db plain.csv --seed 1)" "$(puzzle --db $file --seed 1)"
done
expect 0 "Goal: $one" generate --db plain.csv --seed 1 --goal "$two"
same seeds "$(puzzle --db water --seed "$one")" "$(puzzle --db water --seed " $two ")"
same "counted seeds" "$(puzzle --db water --seed 7 --count 2)" "$(puzzle --db water --seed '7 ' --count 2)"
mkdir -p data
cp plain.csv "data/$two.csv"
expect 0 'to make bol' generate --db "$one" --seed 1

map() { # START AREA OTHER-AREA GOAL
    printf '{"start": "%s", "areas": {"%s": {"passages": ["%s"]}, "%s": {}}, "goal": "%s",
        "output": "s", "blocks": {"s": {"type": "spawn", "area": "%s"}}}' "$1" "$2" "$3" "$3" "$4" "$3"
}
map "$one" "$two" shed "$two" >map.json
expect 0 "Goal: $one" generate --db plain.csv --map map.json --seed 1

# What the first release told apart stays apart.
printf 'name,carryable,madeby\n%s,x,\n%s,x,\nbol,x,%s + %s\n' "$one" "$two" "$one" "$two" >twins.csv
expect 0 "\"item\": \"$two\"" generate --db twins.csv --seed 1 --format json
grep -q 'twins.csv:3: warning: .* is defined twice' err || faults=$((faults + 1))
expect 0 'won 1 of 1' autoplay --db twins.csv --seed 1 --record twins.save
expect 0 '^won$' replay twins.save
map "$two" "$two" "$one" lait >twins.json
expect 0 "starting in $two" generate --db plain.csv --map twins.json --seed 1
expect 0 '^won$' replay "$old_save"
printf 'name,carryable,%s,%s\negg,x,1,2\n' "$one" "$two" >columns.csv
printf '{"items": {"egg": {"carryable": true, "%s": 1, "%s": 2}}}' "$one" "$two" >columns.json
for file in columns.csv columns.json; do
    "$CRUMBWITCH" convert $file both.json 2>err
    same "the twin properties of $file" "\"$one\":1,\"$two\":2" \
        "$(grep -E '": [12],?$' both.json | grep -v format | tr -d ' \n')"
done

# Foreign words for yes stay text in a column of the designer's own.
printf 'name,carryable,answer\negg,nein,ja\n' >own.csv
"$CRUMBWITCH" convert own.csv own.json
same values '"carryable":false,"answer":"ja"' "$(grep -E 'carryable|answer' own.json | tr -d ' \n')"

printf 'name,carryable\n????,x\n??????,x\n????,x\n' >lost.csv
expect 1 'lost.csv:2: warning: .*letters were lost' generate --db lost.csv

# Articles in names, and names as they are typed.
cat >pie.csv <<'CSV'
name,carryable,madeby
an egg,x,
Some flour,x,
the pie,x,an egg + Some flour
CSV
expect 0 'won 1 of 1' autoplay --db pie.csv --seed 1 --transcript said
grep -q 'I want the pie' said || faults=$((faults + 1))
same "doubled articles" 0 "$(grep -ciE '\b(an?|the|some) (an?|the|some) (egg|flour|pie)' said)"
echo '{"start": "a", "areas": {"a": {}}, "output": "s", "blocks": {"s": {"type": "spawn", "area": "a"}}}' >here.json
for pair in Яйцо:яйцо Ёж:еж Łyżka:LYZKA Ψωμί:ΨΩΜΙ Straße:strasse "$one:$two" Fırın:firin œuf:oeuf; do
    printf 'name,carryable\n%s,x\n' "${pair%:*}" >one.csv
    expect 0 'Seed' generate --db one.csv --map here.json --seed 1
    echo "take ${pair#*:}" | "$CRUMBWITCH" play --terminal --db one.csv --map here.json --seed "$pair" >out 2>err
    same "wins by typing ${pair#*:}" 1 "$("$CRUMBWITCH" saves --format json | grep -F "${pair%:*}:" | grep -c '"won": true')"
done

# A walkthrough's keys are those that the player reads of.
printf 'name,carryable\nlamp,x\nrope,x\n' >doors.csv
expect 0 'Unlock the door .* key' generate --db doors.csv --seed 1
key=$(sed -n 's/.*Unlock the door .* with \([^(]* key\).*/\1/p' out | head -n 1)
expect 0 'won 1 of 1' autoplay --db doors.csv --seed 1 --transcript said
same "the key '$key' and the game's" "$key" "$(grep -oF -m 1 "$key" said | head -n 1)"

printf 'name,carryable,changedby\negg,x,stove\nstove,,\n' >thesis.csv
expect 0 'Goal' generate --db thesis.csv --seed 1
grep -q "thesis.csv:2: warning: 'changedby' of 'egg' is ignored" err || faults=$((faults + 1))

# shellcheck disable=SC2016
echo '{"$schema": "a.json", "items": {"egg": {"carryable": true}}}' >schema.json
"$CRUMBWITCH" convert schema.json converted.json
expect 0 '0 errors' check converted.json
same "mentions of the schema" converted.json "$(grep -l '[$]schema' converted.json err)"

# One run of the linter lists every misspelt name, whatever else is wrong.
{
    echo 'name,carryable,madeby'
    echo 'flour,perhaps,'
    for i in $(seq 120); do echo "cake $i,x,flour + cakke $i"; done
} >typos.csv
map yard yrad shed fluor >typos.json
expect 1 "typos.json:.* names 'fluor', which is no item" check typos.csv typos.json
same "misspelt items" 120 "$(grep -c "names 'cakke.*did you mean 'cake" err)"
grep -q "names 'yard', which is no area" err || faults=$((faults + 1))

[ "$faults" -eq 0 ]
