#!/usr/bin/env python3
"""Finds English in the string literals of C files, where a player's words must not be.

Usage: prose.py FOLDER...

Prose is two words with a space between, or a word with a capital. Diagnostics may have it, since
they are for designers.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

TOKEN = re.compile(
    r"""/\*.*?\*/ | //[^\n]* | \#\s*include[^\n]* | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | \w+ | \S""",
    re.DOTALL | re.VERBOSE,
)
NOT_LETTERS = re.compile(r"%[-+ #0-9.*]*[hlz]*[a-zA-Z]|\\.|\{[^}]*\}")
PROSE = re.compile(r"[a-z][,.:;!?]? +[A-Za-z]|[A-Z] +[a-z]|\b[A-Z][a-z]|[a-z]{2} +\0|\0 +[a-z]{2}")
# What follows one of these is excused, to the end of its expression. `sizes` and DIFFERENCES hold
# the parts of diagnostics about pictures and share codes.
FOR_DESIGNERS = re.compile(r"diagnose_\w+|_Static_assert|sizes|DIFFERENCES")
FONT_NAMES = ('"Terminus,Unifont"', '"Unifont"')


def unexcused_literals(source: str) -> Iterator[re.Match[str]]:
    depth = 0
    excused_at: int | None = None
    for token in TOKEN.finditer(source):
        text = token[0]
        depth += (text in ("(", "{")) - (text in (")", "}"))
        if excused_at is not None:
            if depth < excused_at or (depth == excused_at and text in (",", ";")):
                excused_at = None
        elif FOR_DESIGNERS.fullmatch(text):
            excused_at = depth
        elif text.startswith('"') and text not in FONT_NAMES:
            yield token


def main(folders: list[str]) -> int:
    found = False
    for path in sorted(path for folder in folders for path in Path(folder).rglob("*.[ch]")):
        source = path.read_text(encoding="utf-8")
        for literal in unexcused_literals(source):
            if PROSE.search(NOT_LETTERS.sub("\0", literal[0])):
                line = source.count("\n", 0, literal.start()) + 1
                print(f"{path}:{line}: {literal[0]} is prose; make it a row of the catalogue")
                found = True
    return int(found)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
