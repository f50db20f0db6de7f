"""Numbered lines of a source file, and errors that point at them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path


class SourceError(Exception):
    """A mistake in a source file, worded for its author."""


@dataclass(frozen=True)
class Line:
    path: Path
    number: int
    text: str

    def error(self, cause: str) -> SourceError:
        return SourceError(f"{self.path}:{self.number}: error: {cause}")

    def numbers(self, skip: int, count: int | None = None) -> list[float]:
        """The numbers after the first `skip` words: exactly `count`, or at least one."""
        words = self.text.split()[skip:]
        counted = len(words) == count if count else bool(words)
        if not counted or not all(re.fullmatch(r"-?\d+(\.\d+)?", word) for word in words):
            raise self.error(f"expected {count or 'some'} number{'' if count == 1 else 's'}")
        return [float(word) for word in words]


def read_lines(path: Path) -> Iterator[Line]:
    """Yields every line that is neither blank nor a comment."""
    for number, raw in enumerate(path.read_text("utf-8", "replace").splitlines(), 1):
        text = raw.strip()
        if text and not text.startswith("#"):
            yield Line(path, number, text)


def read_sections(path: Path) -> dict[str, list[Line]]:
    """Splits a file at its `= NAME ...` headings. A section's first line is its heading."""
    sections: dict[str, list[Line]] = {}
    current: list[Line] | None = None
    for line in read_lines(path):
        words = line.text.split()
        if words[0] == "=":
            if len(words) < 2 or not re.fullmatch(r"[\w'-]+", words[1]):
                raise line.error("expected a name of letters, digits and hyphens")
            if words[1] in sections:
                raise line.error(f"'{words[1]}' is already defined in this file")
            current = sections[words[1]] = []
        if current is None:
            raise line.error("expected a heading such as '= apple'")
        current.append(line)
    return sections


def homes(assets: Path) -> dict[Path, Path]:
    """Each folder of sources, with the assets folder that it becomes: the game's, then packs'."""
    packs = sorted((assets / "source" / "packs").glob("*/"))
    return {assets / "source": assets} | {
        pack: assets.parent / "data" / pack.name / "assets" for pack in packs
    }
