#!/bin/bash
# Saves outlast changes to play. A second copy of the game has a goblin retuned and a line of the
# journal reworded; each copy must open and replay all that the other and the corpus hold.
set -eu
work=$CRUMBWITCH_HOME
retuned=$work/later
mkdir "$retuned"
cp "$(dirname "$CRUMBWITCH")"/{crumbwitch,tests/save/test_corpus,tests/save/test_ruleset} "$retuned"
cp -r assets "$retuned"
ln -s "$PWD"/{data,levels,tests} "$retuned"
sed -i 's/wander,25/wander,30/' "$retuned/assets/enemies.csv"
sed -i 's/{Thing} + {other} = /{Thing} stirred with {other} makes /' "$retuned/assets/words/en/story.csv"

fail() {
    echo "$*"
    exit 1
}

# Usage: replays PROGRAM FILE LAST-LINE
replays() {
    "$1" replay "$2" >"$work/out" || fail "$1 does not replay $2"
    [ "$(tail -n 1 "$work/out")" = "$3" ] || fail "$1 does not end $2 with '$3'"
}

for zipped in tests/save/corpus/*/*.json.gz; do
    save=$work/$(basename "$zipped" .gz)
    gzip -dc "$zipped" >"$save"
    outcome=playing
    ! grep -q 'won 1' "${zipped%.json.gz}.txt" || outcome=won
    replays "$CRUMBWITCH" "$save" $outcome
    replays "$retuned/crumbwitch" "$save" $outcome
done
(cd "$retuned" && ./test_corpus) >"$work/out" 2>&1 || fail "$(cat "$work/out")"

differing=0
for seed in 1 2 3 4 5 6 7 8; do
    "$CRUMBWITCH" autoplay --seed $seed --reckless 5 --record "$work/before.json" >/dev/null
    "$retuned/crumbwitch" autoplay --seed $seed --reckless 5 --record "$work/after.json" >/dev/null
    replays "$retuned/crumbwitch" "$work/before.json" won
    replays "$CRUMBWITCH" "$work/after.json" won
    cmp -s <(grep '#....",$' "$work/before.json") <(grep '#....",$' "$work/after.json") ||
        differing=$((differing + 1))
done
[ $differing -gt 0 ] || fail "retuning the goblin changed no new game"

# The same save is told in each game's own words.
journal() { printf 'restore %s\njournal\n' "$work/before.json" | "$1" play --terminal --seed 1; }
journal "$CRUMBWITCH" | grep -q ' + .* = ' || fail "the journal has no recipe"
journal "$retuned/crumbwitch" | grep -q ' stirred with ' || fail "the journal is not reworded"

# Nobody raised the version of the rules for that copy, and a test must say so.
! (cd "$retuned" && ./test_ruleset) >"$work/out" 2>&1 || fail "the retuned goblin went unnoticed"
grep -q 'raise RULES_VERSION' "$work/out" || fail "$(cat "$work/out")"
