#!/usr/bin/env bash
# In 1,500 seeds there are at least 90% as many different puzzles as Puzzledice itself makes.
set -euo pipefail
files=../shared/puzzledice-files

for row in 'combine 701' 'request 685' 'unlock 904'; do
    set -- $row
    different=$("$CRUMBWITCH" check $files/database.xml "$files/full-$1-1.xml" --goal sandwich \
        --seeds 1500 2>/dev/null | sed -n 's/.*different puzzles: \([0-9]*\) of 1500/\1/p')
    echo "full-$1-1.xml: $different different puzzles, against $2"
    [ $((10 * different)) -ge $((9 * $2)) ]
done
