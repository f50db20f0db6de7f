"""Judges the variety of a shipped world from the puzzles that the program prints."""

import json
import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

SEEDS = 1000
FEWEST_DIFFERENT = 950
COMMONEST_OPENING = SEEDS // 5
SEEDS_A_MAP = 50
FEWEST_ITEMS = {"fairytale": 70, "dream": 40, "city": 40}
FIRST_GAME_STEPS = range(6, 9)
LONG_GAME_STEPS = 24
SPEECH = {
    "generictext",
    "requesttext",
    "fulfilledtext",
    "postrequesttext",
    "wrongitemtext",
    "wrongpropertytext",
}


def generate(world, count, *options):
    command = [os.environ["CRUMBWITCH"], "generate", "--db", world, "--seed", "1"]
    command += ["--count", str(count), "--format", "json", *options]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return [Puzzle(json.loads(line)) for line in output.splitlines()]


def strings_in(value):
    if isinstance(value, str):
        return [value]
    if isinstance(value, dict):
        return strings_in(list(value.values()))
    if isinstance(value, list):
        return [string for part in value for string in strings_in(part)]
    return []


def is_passage(relationship):
    return relationship["type"] == "connect" and not relationship.get("keys")


class Puzzle:
    def __init__(self, output):
        self.things = {thing["id"]: thing for thing in output["items"] if not thing.get("decoy")}
        self.goal = self.things[output["goal"]]["item"]
        self.relationships = output["relationships"]
        self.steps = [step for step in self.relationships if self.is_step(step)]

    def is_step(self, relationship):
        if relationship["type"] == "insert":
            return self.things[relationship["filler"]].get("inside") != relationship["container"]
        return not (
            relationship["type"] == "start"
            or is_passage(relationship)
            or relationship.get("shortcut")
        )

    def item(self, thing):
        """Keys count as one item, so that a different door does not make a different step."""
        name = self.things[thing]["item"]
        return "key" if name.endswith(" key") else name

    def area_of(self, thing):
        box = self.things[thing].get("inside")
        return self.area_of(box) if box else self.things[thing].get("area")

    def things_in(self, step):
        return [name for name in strings_in(step) if name in self.things]

    def describe(self, step):
        return (step["type"], *sorted(map(self.item, self.things_in(step))))

    def items(self):
        plain_door = any(step.get("keys") and "lock" not in step for step in self.steps)
        return set(map(self.item, self.things)) | ({"lock"} if plain_door else set())

    def openings(self):
        """Every step that a player could take first, not only the one that is listed first."""
        areas, used, found = set(), set(), set()
        for relationship in self.relationships:
            if relationship["type"] == "start":
                areas.add(relationship["area"])
            elif is_passage(relationship) and relationship["from"] in areas:
                areas.add(relationship["to"])
        for step in self.steps:
            things = self.things_in(step)
            places = {step.get("from"), *map(self.area_of, things)} - {None}
            if used.isdisjoint(things) and places <= areas:
                found.add(self.describe(step))
            used.update(things)
        return found


def variety_faults(items, puzzles):
    different = len({frozenset(map(puzzle.describe, puzzle.steps)) for puzzle in puzzles})
    opening, starts = Counter(step for p in puzzles for step in p.openings()).most_common(1)[0]
    unseen = set(items).difference(*(puzzle.items() for puzzle in puzzles))
    unreached = {name for name in items if "ending" in items[name]} - {p.goal for p in puzzles}
    print(f"  {different} different puzzles in {SEEDS}; {starts} can open with {opening}")
    if different < FEWEST_DIFFERENT:
        yield f"only {different} puzzles differ"
    if starts > COMMONEST_OPENING:
        yield f"{starts} puzzles can open with {opening}"
    yield from (f"'{name}' is in no puzzle" for name in sorted(unseen))
    yield from (f"no puzzle ends with '{name}'" for name in sorted(unreached))


def length_faults(world):
    lengths = {}
    for path in sorted(Path("levels", world).glob("*.json")):
        puzzles = generate(world, SEEDS_A_MAP, "--map", path.stem)
        lengths[path.stem] = steps = sorted(len(puzzle.steps) for puzzle in puzzles)
        print(f"  {path.stem}: {steps[0]} to {steps[-1]} steps")
        if not json.loads(path.read_text("utf-8")).get("strict"):
            yield f"{path} is not strict"
    if not set(lengths["first-steps"]) <= set(FIRST_GAME_STEPS):
        yield "first-steps is not the length of a first game"
    if max(steps[0] for steps in lengths.values()) < LONG_GAME_STEPS:
        yield "no map makes a long game"


def writing_faults(world, items):
    if len(items) < FEWEST_ITEMS[world]:
        yield f"only {len(items)} items"
    for name, item in items.items():
        wanted = {"description"}
        wanted |= SPEECH if "requests" in item else set()
        wanted |= {"favourtext", "swayedtext"} if "swayedby" in item else set()
        wanted |= {"lockedtext", "openedtext"} if "openedby" in item else set()
        wanted |= {"brokentext"} if "mendedwith" in item else set()
        wanted |= {"learntext"} if "taughtby" in item else set()
        yield from (f"'{name}' has no {text}" for text in sorted(wanted - item.keys()))


def main(world):
    database = json.loads(Path("data", f"{world}.json").read_text("utf-8"))
    items = {name: item for name, item in database["items"].items() if not item.get("abstract")}
    print(f"{world}: {len(items)} items")
    faults = [
        *writing_faults(world, items),
        *variety_faults(items, generate(world, SEEDS)),
        *length_faults(world),
    ]
    for fault in faults:
        print(f"{world}: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
