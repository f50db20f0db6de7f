"""Filled shapes. Ink is a picture that repeats across the canvas, so it can be a dither."""

from collections.abc import Callable, Iterator

from .picture import Picture, Point

# Where the light strikes a ball, and how far from there its darkest tone ends, in radii.
HIGHLIGHT = (-0.35, -0.45)
SHADE_REACH = 1.55


def _disc(left: int, top: int, width: int, height: int) -> Iterator[tuple[Point, float, float]]:
    """Yields each pixel of an oval, with its place on the unit circle."""
    for y in range(height):
        for x in range(width):
            across, down = (2 * x + 1) / width - 1, (2 * y + 1) / height - 1
            if across * across + down * down <= 1:
                yield (left + x, top + y), across, down


def box(canvas: Picture, ink: Picture, numbers: list[int]) -> None:
    left, top, width, height = numbers
    for y in range(top, top + height):
        for x in range(left, left + width):
            canvas.put(x, y, ink.tiled(x, y))


def oval(canvas: Picture, ink: Picture, numbers: list[int]) -> None:
    for (x, y), _, _ in _disc(*numbers):
        canvas.put(x, y, ink.tiled(x, y))


def ball(canvas: Picture, ink: Picture, numbers: list[int]) -> None:
    """An oval lit from the top left. The ink is its ramp, from light to dark."""
    ramp = ink.rows[0]
    for (x, y), across, down in _disc(*numbers):
        away = complex(across - HIGHLIGHT[0], down - HIGHLIGHT[1])
        canvas.put(x, y, ramp[min(int(abs(away) / SHADE_REACH * len(ramp)), len(ramp) - 1)])


def polygon(canvas: Picture, ink: Picture, numbers: list[int]) -> None:
    corners = list(zip(numbers[::2], numbers[1::2], strict=True))
    edges = list(zip(corners, corners[1:] + corners[:1]))
    for y in range(canvas.height):
        crossings = sorted(
            round(x0 + (y + 0.5 - y0) * (x1 - x0) / (y1 - y0))
            for (x0, y0), (x1, y1) in edges
            if (y0 <= y) != (y1 <= y)
        )
        for start, end in zip(crossings[::2], crossings[1::2]):
            box(canvas, ink, [start, y, end - start, 1])


SHAPES: dict[str, Callable[[Picture, Picture, list[int]], None]] = {
    "box": box,
    "oval": oval,
    "ball": ball,
    "polygon": polygon,
}
