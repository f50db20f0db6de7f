"""How many steps were named outright before they were made, by the transcripts.

A step counts as named if one text mentions all of its things, or is about one and mentions the rest.
So a step with a single thing counts as soon as that has been looked at.
"""

import json
import os
import random
import re
import subprocess
import sys
from pathlib import Path

PROGRAM = os.environ["CRUMBWITCH"]
HOME = Path(os.environ["CRUMBWITCH_HOME"])
GAMES = 1000 if os.environ.get("CRUMBWITCH_SOAK") else 40
SYLLABLES = "ba de fi go ku la me ni po ru sa te".split()


def bare_recipes():
    """Sixty names, forty of them with a recipe or two, and not a word of prose."""
    draw = random.Random(1)
    names = draw.sample([a + b + c for a in SYLLABLES for b in SYLLABLES for c in "nrs"], 60)
    lines = ["name,carryable,madeby"]
    for index, name in enumerate(names):
        count = draw.randint(1, 2) if index >= 20 else 0
        recipes = [" + ".join(draw.sample(names[max(0, index - 25) : index], 2)) for _ in range(count)]
        lines.append(f"{name},x,{'; '.join(recipes)}")
    path = HOME / "bare.csv"
    path.write_text("\n".join(lines) + "\n")
    return str(path)


def transcript(database, level):
    path = HOME / "transcript.jsonl"
    subprocess.run(
        [PROGRAM, "autoplay", "--db", database, "--difficulty", level, "--seed", "1", "--count",
         str(GAMES), "--no-spatial", "--peaceful", "--transcript", str(path)],
        check=True, capture_output=True)
    return [json.loads(line) for line in path.read_text().splitlines()]


def names_all(shown, things):
    text = shown["text"].lower()
    return all(thing == shown.get("about") or re.search(rf"\b{re.escape(thing.lower())}\b", text)
               for thing in things)


def share_named(lines, only=None):
    named = []
    shown = {}
    for line in lines:
        before = shown.setdefault(line["seed"], {})
        if line["kind"] != "step":
            before[line.get("about"), line["text"]] = line
        elif only in (None, line["type"]):
            named.append(any(names_all(each, line["things"]) for each in before.values()))
    return sum(named) / len(named)


def main():
    failed = False
    for database, only in [("fairytale", None), ("dream", None), ("city", None), (bare_recipes(), "combine")]:
        shares = {level: share_named(transcript(database, level), only) for level in ("gentle", "normal")}
        print(f"{Path(database).stem}: {shares['gentle']:.1%} at gentle, {shares['normal']:.1%} at normal")
        failed |= shares["gentle"] < 0.95 or shares["normal"] > 1 / 3
    return failed


sys.exit(main())
