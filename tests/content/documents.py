"""The manual's examples run, and the schemas agree with real files and with the game's tables."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import jsonschema

PROGRAM = os.environ["CRUMBWITCH"]
FENCE = re.compile(r"([^\n]*)\n\n```(\w+)\n(.*?)^```", re.S | re.M)


def run(*arguments):
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode != 0:
        raise AssertionError(f"{arguments} exited with {done.returncode}:\n{done.stderr}")
    return done


def load(path):
    return json.loads(Path(path).read_text(encoding="utf-8"))


def validator(name):
    schema = load(f"docs/schemas/{name}.schema.json")
    # Before version 4 the library knows only draft 7, in which these schemas mean the same.
    draft = getattr(jsonschema, "Draft202012Validator", jsonschema.Draft7Validator)
    draft.check_schema(schema)
    del schema["$id"]  # Nor can it follow references within a schema that is named by a URN.
    return draft(schema)


def examples(page):
    return FENCE.findall(Path("docs", page).read_text(encoding="utf-8"))


class Manual(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_what_the_tutorial_quotes_of_the_example_pack_is_in_it(self):
        quoted = 0
        for lead_in, _, text in examples("designing.md"):
            if path := re.search(r"as `(data/station/[^`]+)`:$", lead_in):
                shipped = Path(path[1]).read_text(encoding="utf-8").splitlines()
                self.assertLessEqual(set(text.splitlines()), set(shipped))
                quoted += 1
        self.assertEqual(quoted, 4)

    def test_the_tutorial_works_as_written(self):
        (self.folder / "build").mkdir()
        (self.folder / "build/crumbwitch").symlink_to(PROGRAM)
        (self.folder / "docs").symlink_to(Path("docs").resolve())
        wins = 0
        for lead_in, language, text in examples("designing.md"):
            if language != "sh":
                path = self.folder / re.search(r"as `([^`]+)`:$", lead_in)[1]
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, encoding="utf-8")
                continue
            done = subprocess.run(
                ["sh", "-ec", text.replace(" play ", " autoplay --count 20 ")],
                cwd=self.folder, env={**os.environ, "CRUMBWITCH_HOME": str(self.folder)},
                capture_output=True, text=True)
            self.assertEqual(done.returncode, 0, text + done.stderr)
            self.assertNotRegex(done.stdout + done.stderr, "warning: (?!the sprite of)")
            wins += done.stdout.count("won 20 of 20")
        self.assertEqual(wins, 5)

    def test_the_references_examples_load(self):
        kinds = []
        for _, language, text in examples("formats.md"):
            if "relationships" in text:
                validator("puzzle").validate(json.loads(text))
                kinds.append("puzzle")
                continue
            source = self.folder / f"example.{language}"
            source.write_text(text, encoding="utf-8")
            self.assertEqual(run("convert", source, self.folder / "out.json").stderr, "")
            written = load(self.folder / "out.json")
            kinds.append("database" if "items" in written else "map")
            validator(kinds[-1]).validate(written)
        self.assertEqual(set(kinds), {"database", "map", "puzzle"})


class Schemas(unittest.TestCase):
    def test_shipped_files_and_fixtures_are_valid(self):
        fixtures = Path("tests/content/fixtures")
        for kind, paths in (("database", Path("data").glob("*.json")),
                            ("map", Path("levels").glob("*/*.json"))):
            for path in [*paths, fixtures / f"{kind}-1.json"]:
                with self.subTest(path):
                    validator(kind).validate(load(path))

    def test_generated_puzzles_are_valid_and_use_every_relationship(self):
        puzzles = validator("puzzle")
        seen = set()
        games = [(path.parent.name, path) for path in sorted(Path("levels").glob("*/*.json"))]
        games.append(("tests/terminal/kite.json", Path("tests/terminal/kite-map.json")))
        for database, path in games:
            output = run("generate", "--db", database, "--map", path, "--seed", 1,
                         "--count", 2, "--format", "json").stdout
            for puzzle in map(json.loads, output.splitlines()):
                puzzles.validate(puzzle)
                seen.update(relationship["type"] for relationship in puzzle["relationships"])
        cases = puzzles.schema["$defs"]["relationship"]["oneOf"]
        self.assertEqual(seen, {case["properties"]["type"]["const"] for case in cases})

    def test_every_type_of_relationship_is_in_the_schema_and_the_manual(self):
        sources = "".join(path.read_text() for path in Path("src/rules/relationships").glob("*.c"))
        names = re.findall(r'_SPEC = \{\s+\.name = "([\w-]+)"', sources)
        self.assertEqual(len(names), Path("src/model/relationship.h").read_text().count("_SPEC)"))
        for page, form in (("schemas/puzzle.schema.json", '"{}"'), ("formats.md", "`{}`")):
            text = Path("docs", page).read_text(encoding="utf-8")
            self.assertEqual([name for name in names if form.format(name) not in text], [], page)

    def test_mistakes_are_invalid(self):
        spawn = {"start": "a", "output": "b", "areas": {}, "blocks": {"b": {"type": "spawn"}}}
        for kind, mistake in (("database", {"items": {"a": {"madeby": [["b"]]}}}),
                              ("map", spawn), ("puzzle", {"format": 1})):
            self.assertFalse(validator(kind).is_valid(mistake))

    def test_every_name_in_the_games_tables_is_in_the_schema_and_the_manual(self):
        manual = Path("docs/formats.md").read_text(encoding="utf-8")
        for kind, source, pattern in (
                ("database", "property_specs.c", r'\{"(\w+)",\s+VALUE_'),
                ("map", "block_rows.h", r'(?:\.name = |\{)"([\w-]+)"')):
            schema = Path(f"docs/schemas/{kind}.schema.json").read_text(encoding="utf-8")
            names = set(re.findall(pattern, Path("src/model", source).read_text())) - {"false"}
            self.assertGreater(len(names), 20)
            self.assertEqual([name for name in names if f'"{name}"' not in schema], [])
            self.assertEqual([name for name in names if f"`{name}`" not in manual], [])


if __name__ == "__main__":
    unittest.main()
