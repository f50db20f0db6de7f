#!/usr/bin/env bash
# The example pack can always be won, and nothing of the witch is left in any row that it can show.
set -eu

"$CRUMBWITCH" autoplay --db station --seed 1 --count 20 | grep -q 'won 20 of 20'
"$CRUMBWITCH" words >"$CRUMBWITCH_HOME/all.csv"
python3 -B - "$CRUMBWITCH_HOME/all.csv" data/station <<'END'
import csv, re, sys

def rows(path):
    with open(path, encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))

HERS = re.compile(
    r"\b(witch\w*|broom|hat|spells?|magic|brew\w*|goblins?|spikes?|hung[re]\w+|stomach|larder|crumbs?"
    r"|lunch|dinner|pudding|digest\w*|appetite|eaten|eating|dine|gravy|fl(y|ies))\b", re.I)
# The pack names its own places, themes and enemies, and verbs are only what a player may type.
NEVER_SHOWN = re.compile(r"(place|verb|word|class)\.|(theme|enemy)\.[^*]")

own = {row["id"]: row["text"] for row in rows(sys.argv[2] + "/words.csv")}
shown = {row["id"]: row["text"] for row in rows(sys.argv[1])
         if not NEVER_SHOWN.match(row["id"]) and row["id"].split("+")[0] not in own}
left = [f"{key}: {text}" for key, text in (shown | own).items() if HERS.search(text)]
assert len(shown) > 500, len(shown)
sys.exit("\n".join(left) or 0)
END
