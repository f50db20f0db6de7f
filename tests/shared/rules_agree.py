"""Makes the same random moves in the referee's game and, with auxiliary uses off, in ours."""

import json
import random
import sys
from ctypes import CDLL, Structure, byref, c_bool, c_char_p, c_int, c_void_p

import referee

OFF, TAKE, USE, INSIDE = 1, 0, 1, 3
ROLES = {"request": ("requested", "requester"), "change": ("changer", "changee"),
         "insert": ("filler", "container")}


class Item(Structure):
    _fields_ = [("name", c_char_p), ("area", c_char_p), ("id", c_int), ("holder", c_int),
                ("place", c_int), ("at_hand", c_bool), ("is_goal", c_bool), ("is_lock", c_bool),
                ("is_decoy", c_bool)]


lib = CDLL("libcrumbwitch.so.1")
for function in "database_load", "map_load", "generate", "game_new":
    getattr(lib, "crumbwitch_" + function).restype = c_void_p
lib.crumbwitch_puzzle_json.restype = lib.crumbwitch_game_apply.restype = c_char_p
lib.crumbwitch_game_item.restype = c_bool


def items_of(game):
    items = [Item()]
    while lib.crumbwitch_game_item(game, len(items) - 1, byref(items[-1])):
        items.append(Item())
    return items[:-1]


def accepts(game, verb, thing, target):
    return lib.crumbwitch_game_apply(game, (c_int * 4)(verb, thing, target, 0)) is None


def open_passages(theirs, state):
    for index in list(range(len(theirs.rels))) * 2:
        if theirs.rels[index]["type"] == "connect" and not theirs.rels[index].get("keys"):
            state = theirs.apply(state, index) or state
    return state


def compare(db, puzzle, rng):
    """Returns how many moves both accepted."""
    ours = c_void_p(lib.crumbwitch_game_new(puzzle, OFF, None))
    theirs = referee.Game(db, json.loads(lib.crumbwitch_puzzle_json(puzzle)))
    ids = dict(zip(theirs.items, (item.id for item in items_of(ours) if not item.is_lock)))
    locks = [item.id for item in items_of(ours) if item.is_lock]
    state, accepted = open_passages(theirs, theirs.start), 0
    for _ in range(150):
        index = rng.randrange(len(theirs.rels))
        rel = theirs.rels[index]
        after = theirs.apply(state, index)
        if state.inside and rng.random() < 0.05:
            pair = rng.choice(sorted(state.inside))
            after = state._replace(inside=state.inside - {pair}) if theirs.at_hand(state, pair[1]) else None
            done = accepts(ours, TAKE, ids[pair[0]], -1)
        elif rel.get("keys"):
            done = any(accepts(ours, USE, ids[rel["keys"][0]], lock) for lock in locks)
        elif rel["type"] in ("start", "connect"):
            continue
        else:
            pair = rel.get("ingredients") or [rel[role] for role in ROLES[rel["type"]]]
            done = accepts(ours, USE, *(ids[name] for name in pair))
        assert done == (after not in (None, state)), rel
        state, accepted = open_passages(theirs, after or state), accepted + done
        now = items_of(ours)
        assert all(now[ids[name]].at_hand == theirs.at_hand(state, name) for name in ids), rel
    lib.crumbwitch_game_free(ours)
    return accepted


def main(database_path, *map_paths):
    database = c_void_p(lib.crumbwitch_database_load(database_path.encode(), None))
    lib.crumbwitch_database_finish(database, None, None, None)
    db, rng = referee.Database(database_path), random.Random(1)
    for path in map_paths:
        puzzle_map, accepted = c_void_p(lib.crumbwitch_map_load(path.encode(), None)), 0
        for seed in range(15):
            puzzle = c_void_p(lib.crumbwitch_generate(database, puzzle_map, b"sandwich", b"%d" % seed, None))
            accepted += compare(db, puzzle, rng)
            lib.crumbwitch_puzzle_free(puzzle)
        assert accepted >= 15, path


main(*sys.argv[1:])
