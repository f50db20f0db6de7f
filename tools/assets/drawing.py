"""Reads picture sources: rows of palette letters, and commands that draw over them."""

import re
from collections.abc import Callable
from pathlib import Path

from .picture import Picture
from .png import Palette
from .shapes import SHAPES
from .source import Line, read_sections
from .tiles import joined, stacked

COMMAND = "+"
PART = "_"
# Digits stand for colours or patterns that another picture supplies.
BLANKS = set("123456789")


def _numbers(text: str) -> list[int]:
    return [int(number) for number in text.split(",")]


def _swap(picture: Picture, setting: str) -> Picture:
    old, new = setting.split(":")
    return picture.swapped(dict(zip(old, new, strict=True)))


MODIFIERS: dict[str, Callable[[Picture, str], Picture]] = {
    "mirror": lambda picture, _: picture.mirrored(),
    "flip": lambda picture, _: picture.flipped(),
    "turn": lambda picture, _: picture.turned(),
    "cut": lambda picture, setting: picture.cut(*_numbers(setting)),
    "roll": lambda picture, setting: picture.rolled(*_numbers(setting)),
    "scale": lambda picture, setting: picture.scaled(int(setting)),
    "outline": lambda picture, setting: picture.outlined(setting),
    "swap": _swap,
    "joins": lambda picture, setting: joined(picture, int(setting)),
    "frames": lambda picture, setting: stacked(picture, *_numbers(setting)),
}


class SourceFile:
    """The pictures of one file, together with the shared parts, which it may redefine."""

    def __init__(self, path: Path, palette: Palette, shared: dict[str, list[Line]]) -> None:
        self.sections = read_sections(path)
        self._known = shared | self.sections
        self._palette = palette
        self._drawn: dict[str, Picture] = {}
        self._started: set[str] = set()

    def published(self) -> list[str]:
        return [name for name in self.sections if not name.startswith(PART)]

    def picture(self, name: str) -> Picture:
        if name not in self._known:
            raise ValueError(f"there is no picture '{name}'")
        if name not in self._drawn:
            if name in self._started:
                raise ValueError(f"'{name}' is drawn from itself")
            self._started.add(name)
            self._drawn[name] = self._draw(self._known[name])
        return self._drawn[name]

    def _draw(self, section: list[Line]) -> Picture:
        heading, *body = section
        canvas = self._canvas(heading, [line for line in body if line.text[0] != COMMAND])
        for line in body:
            if line.text[0] == COMMAND:
                try:
                    canvas = self._obey(canvas, line.text[1:].split())
                except (ValueError, TypeError, IndexError) as cause:
                    raise line.error(f"cannot draw '{line.text}': {cause}") from None
                self._check_letters(line, canvas.rows)
        if not heading.text.split()[1].startswith(PART) and BLANKS & set().union(*canvas.rows):
            raise heading.error("a digit is left unpainted, which only a part may do")
        return canvas

    def _canvas(self, heading: Line, lines: list[Line]) -> Picture:
        rows = [list(line.text.replace(" ", "")) for line in lines]
        for line, row in zip(lines, rows):
            self._check_letters(line, [row])
            if len(row) != len(rows[0]):
                raise line.error(f"this row has {len(row)} pixels and the first has {len(rows[0])}")
        size = re.fullmatch(r"= +\S+ +([1-9]\d*)x([1-9]\d*)", heading.text)
        if size:
            return Picture(rows or [["."]]).cut(0, 0, int(size[1]), int(size[2]))
        if not rows or len(heading.text.split()) > 2:
            raise heading.error("expected '= NAME' above rows of pixels, or '= NAME WIDTHxHEIGHT'")
        return Picture(rows)

    def _check_letters(self, line: Line, rows: list[list[str]]) -> None:
        unknown = set().union(*rows) - self._palette.keys() - BLANKS
        if unknown:
            raise line.error(f"'{min(unknown)}' is not in the palette")

    def _ink(self, word: str) -> Picture:
        return self.picture(word) if word.startswith(PART) else Picture([list(word)])

    def _obey(self, canvas: Picture, words: list[str]) -> Picture:
        if words[0] in SHAPES and words[0] not in self._known:
            SHAPES[words[0]](canvas, self._ink(words[1]), [int(word) for word in words[2:]])
        elif words[0] == "paint":
            _, letter, ink = words
            canvas.paint(letter, self._ink(ink))
        elif words[0].partition("=")[0] in MODIFIERS:
            return _modify(canvas, words)
        else:
            name, x, y, *modifiers = words
            canvas.stamp(_modify(self.picture(name), modifiers), int(x), int(y))
        return canvas


def _modify(picture: Picture, modifiers: list[str]) -> Picture:
    for modifier in modifiers:
        name, _, setting = modifier.partition("=")
        if name not in MODIFIERS:
            raise ValueError(f"'{name}' is not one of {', '.join(MODIFIERS)}")
        picture = MODIFIERS[name](picture, setting)
        if not picture.rows or not picture.width:
            raise ValueError(f"'{modifier}' leaves no pixels")
    return picture
