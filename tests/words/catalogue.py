"""The catalogue and the source agree, every language is whole, and every placeholder is filled."""

import csv
import io
import json
import os
import re
import shutil
import subprocess
import sys
from fnmatch import fnmatchcase
from pathlib import Path

PROGRAM = os.environ["CRUMBWITCH"]
SPEAKING_LAYERS = ["words", "run", "story", "session", "sdl", "terminal"]
FILE_NAME = re.compile(r"\.(h|csv|json|png|wav|ogg|ttf|otf|otb|bak|tmj)$")
# What one language's grammar needs, another's may not.
GRAMMAR = ("class.", "sound.", "form.", "format")


def rows_in(files):
    return [row for file in files for row in csv.DictReader(file.open(encoding="utf-8"))]


def bases_of(rows):
    return {row["id"].split("+")[0] for row in rows}


def run(*words, typed=None):
    done = subprocess.run([PROGRAM, *words], input=typed, capture_output=True, text=True)
    assert done.returncode == 0 and not done.stderr, (words, done.stderr)
    return done.stdout


def disagreements(literals, ids):
    for text in sorted(literals):
        is_id = re.fullmatch(r"[a-z][a-z-]+(\.[a-z0-9*-]+)+", text) and not FILE_NAME.search(text)
        if is_id and not any(fnmatchcase(known, text) for known in ids):
            yield f"the source asks for '{text}', which the catalogue lacks"
    families = [text for text in literals if re.fullmatch(r"[a-z.-]+\.\*[a-z.-]*", text)]
    for known in sorted(ids):
        if known not in literals and not any(fnmatchcase(known, family) for family in families):
            yield f"nothing asks for '{known}'"


def check_source(english):
    literals = set()
    for layer in SPEAKING_LAYERS:
        for file in Path("src", layer).rglob("*.[ch]"):
            code = re.sub(r"/\*\s.*?\*/", "", file.read_text(), flags=re.S)
            literals.update(re.findall(r'"((?:[^"\\\n]|\\.)*)"', code.replace("'\"'", "")))
    assert len(list(disagreements({"did.jump", "tip.*"}, {"tip.walk", "did.fly"}))) == 2
    yield from disagreements(literals, bases_of(english))
    yield from (f"'{row['id']}' has no note" for row in english if not row["note"])


def check_languages(english):
    for folder in sorted(Path("assets/words").iterdir()):
        printed = list(csv.DictReader(io.StringIO(run("words", "--language", folder.name))))
        assert len({row["id"] for row in printed}) == len(printed)
        own = bases_of(rows_in(folder.glob("*.csv")))
        for missing in sorted(bases_of(english) - own):
            if not missing.startswith(GRAMMAR):
                yield f"{folder} lacks '{missing}'"


def check_placeholders():
    """Plays with each row of the story made of all that its text and its note offer."""
    pack = Path(os.environ["CRUMBWITCH_HOME"], "offered")
    pack.mkdir()
    shutil.copy("data/fairytale.json", pack)
    with (pack / "words.csv").open("w", encoding="utf-8") as file:
        out = csv.writer(file)
        out.writerow(["id", "text"])
        for row in rows_in([Path("assets/words/en/story.csv")]):
            offered = re.findall(r"\{[^}]*\}", row["text"] + row["note"])
            out.writerow([row["id"], " ".join([row["id"], *offered])])
    transcript = pack / "transcript.jsonl"
    run("autoplay", "--db", str(pack), "--seed", "1", "--count", "20", "--length", "long",
        "--reckless", "20", "--transcript", str(transcript))
    texts = {json.loads(line).get("text", "") for line in transcript.open(encoding="utf-8")}
    assert any(text.startswith("did.combine ") for text in texts)
    yield from sorted(f"a placeholder is not filled in: {text}" for text in texts if "{" in text)[:9]


english_rows = rows_in(Path("assets/words/en").glob("*.csv"))
faults = [*check_source(english_rows), *check_languages(english_rows), *check_placeholders()]
print("\n".join(faults))
sys.exit(bool(faults))
