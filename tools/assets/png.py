"""The palette, and the one kind of PNG that the game uses: 8-bit RGBA, unfiltered."""

import struct
import zlib
from pathlib import Path

from .picture import Picture
from .source import read_lines

Palette = dict[str, bytes]

SIGNATURE = b"\x89PNG\r\n\x1a\n"


def read_palette(path: Path) -> Palette:
    palette: Palette = {}
    for line in read_lines(path):
        try:
            letter, digits, _name = line.text.split()
            colour = bytes.fromhex(digits)
        except ValueError:
            raise line.error("expected a letter, a colour and a name") from None
        if len(letter) != 1 or letter in palette or len(colour) not in (3, 4):
            raise line.error("expected one unused letter, then RRGGBB or RRGGBBAA")
        palette[letter] = colour.ljust(4, b"\xff")
    return palette


def _header(picture: Picture) -> bytes:
    return struct.pack(">IIBBBBB", picture.width, picture.height, 8, 6, 0, 0, 0)


def _scanlines(picture: Picture, palette: Palette) -> bytes:
    return b"".join(b"\0" + b"".join(map(palette.__getitem__, row)) for row in picture.rows)


def _chunk(kind: bytes, body: bytes) -> bytes:
    return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))


def write_png(path: Path, picture: Picture, palette: Palette) -> None:
    pixels = zlib.compress(_scanlines(picture, palette), 9)
    chunks = _chunk(b"IHDR", _header(picture)) + _chunk(b"IDAT", pixels) + _chunk(b"IEND", b"")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(SIGNATURE + chunks)


def png_matches(path: Path, picture: Picture, palette: Palette) -> bool:
    """Compares pixels rather than bytes, which may differ between versions of zlib."""
    start = SIGNATURE + _chunk(b"IHDR", _header(picture))
    data = path.read_bytes() if path.is_file() else b""
    if not data.startswith(start):
        return False
    try:
        pixels = zlib.decompressobj().decompress(data[len(start) + len(b"sizeIDAT") :])
    except zlib.error:
        return False
    return pixels == _scanlines(picture, palette)
