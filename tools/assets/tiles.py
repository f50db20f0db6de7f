"""Unfolds the compact sources of tiles into the rows that a tile sheet holds."""

from .picture import Picture

TILE = 16
FRAMES = 4

NORTH, EAST, SOUTH, WEST = 1, 2, 4, 8
NORTH_EAST, SOUTH_EAST, SOUTH_WEST, NORTH_WEST = 16, 32, 64, 128

# A corner, then the side above or below it, then the side next to it.
CORNERS = (
    (NORTH_EAST, NORTH, EAST),
    (SOUTH_EAST, SOUTH, EAST),
    (SOUTH_WEST, SOUTH, WEST),
    (NORTH_WEST, NORTH, WEST),
)

JOINS = [
    join
    for join in range(256)
    if all(join & upright and join & level for corner, upright, level in CORNERS if join & corner)
]


def joined(template: Picture, split: int) -> Picture:
    """Assembles all 47 joins from the quarters of five tiles.

    The five are: alone, joined up and down, joined left and right, joined on four sides, and
    surrounded. Quarters meet at row `split`, so that the lower ones can hold a wall's tall face.
    """
    half = TILE // 2
    row = Picture.blank(TILE * len(JOINS), TILE)
    for column, join in enumerate(JOINS):
        for corner, upright, level in CORNERS:
            kind = bool(join & upright) + 2 * bool(join & level) + bool(join & corner)
            left = half if level == EAST else 0
            top, height = (0, split) if upright == NORTH else (split, TILE - split)
            quarter = template.cut(kind * TILE + left, top, half, height)
            row.stamp(quarter, column * TILE + left, top)
    return row


def stacked(strip: Picture, width: int, top: int = 0) -> Picture:
    """Stacks four frames, one tile high, from a strip. A strip with fewer frames repeats."""
    rows = range(top, top + TILE)
    return Picture(
        [
            [strip.tiled(frame * width + x, y) for x in range(width)]
            for frame in range(FRAMES)
            for y in rows
        ]
    )
