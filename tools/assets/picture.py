"""A grid of palette letters, and the ways to draw on one."""

from collections.abc import Iterator
from dataclasses import dataclass

CLEAR = "."
TRANSLUCENT = ".,;"

Point = tuple[int, int]


@dataclass
class Picture:
    rows: list[list[str]]

    @staticmethod
    def blank(width: int, height: int, letter: str = CLEAR) -> "Picture":
        return Picture([[letter] * width for _ in range(height)])

    @property
    def width(self) -> int:
        return len(self.rows[0])

    @property
    def height(self) -> int:
        return len(self.rows)

    def points(self) -> Iterator[Point]:
        return ((x, y) for y in range(self.height) for x in range(self.width))

    def get(self, x: int, y: int) -> str:
        """Everything outside the picture is clear."""
        return self.rows[y][x] if 0 <= x < self.width and 0 <= y < self.height else CLEAR

    def tiled(self, x: int, y: int) -> str:
        """Reads the picture as if it repeated for ever."""
        return self.rows[y % self.height][x % self.width]

    def put(self, x: int, y: int, letter: str) -> None:
        """Clear ink and ink outside the picture leave no mark."""
        if letter != CLEAR and 0 <= x < self.width and 0 <= y < self.height:
            self.rows[y][x] = letter

    def stamp(self, other: "Picture", left: int, top: int) -> None:
        for y, row in enumerate(other.rows):
            for x, letter in enumerate(row):
                self.put(left + x, top + y, letter)

    def paint(self, letter: str, ink: "Picture") -> None:
        """Replaces one letter with a repeating pattern."""
        for x, y in self.points():
            if self.rows[y][x] == letter:
                self.rows[y][x] = ink.tiled(x, y)

    def cut(self, left: int, top: int, width: int, height: int) -> "Picture":
        return Picture([[self.get(left + x, top + y) for x in range(width)] for y in range(height)])

    def mirrored(self) -> "Picture":
        return Picture([row[::-1] for row in self.rows])

    def flipped(self) -> "Picture":
        return Picture([row[:] for row in self.rows[::-1]])

    def turned(self) -> "Picture":
        """A quarter turn clockwise."""
        return Picture([list(column) for column in zip(*self.rows[::-1])])

    def rolled(self, right: int, down: int) -> "Picture":
        columns, rows = range(self.width), range(self.height)
        return Picture([[self.tiled(x - right, y - down) for x in columns] for y in rows])

    def scaled(self, factor: int) -> "Picture":
        wide = [[letter for letter in row for _ in range(factor)] for row in self.rows]
        return Picture([row[:] for row in wide for _ in range(factor)])

    def swapped(self, letters: dict[str, str]) -> "Picture":
        return Picture([[letters.get(letter, letter) for letter in row] for row in self.rows])

    def outlined(self, ink: str) -> "Picture":
        """Inks every see-through pixel that shares a side with a solid one."""
        result = self.cut(0, 0, self.width, self.height)
        for x, y in self.points():
            sides = (self.get(x - 1, y), self.get(x + 1, y), self.get(x, y - 1), self.get(x, y + 1))
            if self.get(x, y) in TRANSLUCENT and any(side not in TRANSLUCENT for side in sides):
                result.put(x, y, ink)
        return result
