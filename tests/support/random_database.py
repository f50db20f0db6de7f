"""Print a seeded random database that has only Puzzledice's properties: random_database.py SEED."""
import json
import random
import sys

rng = random.Random(int(sys.argv[1]))
things = [f"thing {n}" for n in range(rng.randint(3, 40))]
people = [f"person {n}" for n in range(rng.randint(0, 8))]
values = {"heat": ["hot", "cold"], "hue": ["red", "blue", "green"]}
items = {name: {"npc": True, "size": 5, "requests": rng.sample(things, 3)} for name in people}

for name in things + ["key"] * rng.randint(0, 1):
    item = items[name] = {
        "carryable": name == "key" or rng.random() < 0.7,
        "capacity": rng.choice([1, 1, 2, 5]),
        "size": rng.randint(0, 3),
        "container": name != "key" and rng.random() < 0.15,
        "destroyoncombine": rng.random() < 0.8,
        "destroyonpropchange": rng.random() < 0.3,
        "madeby": [rng.choices(things, k=2) for _ in range(rng.randint(0, 2))],
        "givenby": rng.sample(people, min(len(people), rng.randint(0, 2))),
        "mutables": rng.sample(sorted(values), rng.randint(0, 2)),
        "changes": [[p, rng.choice(values[p])] for p in values if rng.random() < 0.2],
    }
    item.update({p: values[p] for p in item["mutables"]})

json.dump({"items": items}, sys.stdout)
