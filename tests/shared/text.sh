#!/bin/bash
# The sample files whose text is awkward each give their right result.
files=$PWD/../shared/samples/files
# shellcheck source=tests/support/expect.sh
. tests/support/expect.sh

expect 0 'to make tea' generate --seed 1 --db "$files/mark-inside.csv"
expect 0 '"item": "mąka"' generate --seed 1 --format json --db "$files/polish-1250.csv"
grep -q 'note: .*windows-1250' err || faults=$((faults + 1))
expect 0 'café.*to make bol' generate --seed 1 --db "$files/two-spellings-of-an-accent.csv"
expect 0 'to make tortilla' generate --seed 1 --db "$files/spanish-yes.csv"
expect 0 'I want a pie' play --terminal --seed 1 --db "$files/article-in-name.csv" </dev/null
[ "$faults" -eq 0 ]
