"""Builds a database in code, extends it, and prints a puzzle's steps and prices."""

import ctypes
import json
from ctypes import c_bool, c_char, c_char_p, c_int, c_size_t, c_void_p


class Report(ctypes.Structure):
    _fields_ = [("status", c_int), ("text", c_char * 1024)]


lib = ctypes.CDLL("libcrumbwitch.so.1")
lib.crumbwitch_database_new.restype = c_void_p
lib.crumbwitch_database_set.restype = c_bool
lib.crumbwitch_database_add_extension.restype = c_bool
lib.crumbwitch_database_finish.restype = c_bool
lib.crumbwitch_generate.restype = c_void_p
lib.crumbwitch_puzzle_json.restype = c_char_p
lib.crumbwitch_puzzle_get.restype = c_size_t

ITEMS: dict[bytes, dict[bytes, object]] = {
    b"leaves": {b"carryable": True},
    b"kettle": {b"description": "Always just boiled."},
    b"tea": {b"carryable": True, b"madeby": [["leaves", "kettle"]]},
}


def add_a_price(database: int, _context: int) -> None:
    lib.crumbwitch_database_set(c_void_p(database), b"tea", b"price", b"3", None)


extension = ctypes.CFUNCTYPE(c_char_p, c_void_p, c_void_p)(add_a_price)
report = Report()
to_report = ctypes.byref(report)
database = c_void_p(lib.crumbwitch_database_new(to_report))
for item, properties in ITEMS.items():
    for name, value in properties.items():
        if not lib.crumbwitch_database_set(database, item, name, json.dumps(value).encode(), to_report):
            raise SystemExit(report.text.decode())
if not lib.crumbwitch_database_add_extension(database, extension, None, to_report):
    raise SystemExit(report.text.decode())
if not lib.crumbwitch_database_finish(database, None, None, to_report):
    raise SystemExit(report.text.decode())

puzzle = c_void_p(lib.crumbwitch_generate(database, None, b"tea", b"any seed", to_report))
if not puzzle:
    raise SystemExit(report.text.decode())
for step in json.loads(lib.crumbwitch_puzzle_json(puzzle))["relationships"]:
    print(step)

room = ctypes.create_string_buffer(256)
instance = 0
while lib.crumbwitch_puzzle_get(puzzle, instance, b"classname", room, c_size_t(len(room))):
    classname = json.loads(room.value)
    if lib.crumbwitch_puzzle_get(puzzle, instance, b"price", room, c_size_t(len(room))):
        print(classname, "costs", json.loads(room.value))
    instance += 1

lib.crumbwitch_puzzle_free(puzzle)
lib.crumbwitch_database_free(database)
