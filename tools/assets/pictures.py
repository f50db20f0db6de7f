"""Finds every picture under assets/source, and the PNG that each becomes."""

from collections.abc import Iterator
from pathlib import Path

from .drawing import SourceFile
from .picture import Picture
from .png import Palette, png_matches, read_palette, write_png
from .source import Line, homes, read_sections

FOLDERS = ("actors", "interface", "overlays", "pictures", "sprites", "tiles")
SPRITE_SIZES = ((16, 16), (32, 16))


class Gallery:
    def __init__(self, assets: Path) -> None:
        self._assets = assets
        self.palette: Palette = read_palette(assets / "source" / "palette.txt")
        self._shared: dict[str, list[Line]] = {}
        for path in sorted((assets / "source" / "parts").glob("*.txt")):
            self._shared |= read_sections(path)

    def open(self, path: Path) -> SourceFile:
        return SourceFile(path, self.palette, self._shared)

    def build(self) -> Iterator[Path]:
        """Writes each PNG that differs from its source, and yields its path."""
        for path, picture in self._pictures().items():
            if not png_matches(path, picture, self.palette):
                path.parent.mkdir(parents=True, exist_ok=True)
                write_png(path, picture, self.palette)
                yield path

    def faults(self) -> Iterator[str]:
        pictures = self._pictures()
        for path, picture in pictures.items():
            if not png_matches(path, picture, self.palette):
                yield f"{path}: error: differs from its source; run 'make assets'"
        for _, folder in self._folders():
            for path in sorted(set(folder.glob("*.png")) - pictures.keys()):
                yield f"{path}: error: has no source"

    def _folders(self) -> Iterator[tuple[Path, Path]]:
        for sources, assets in homes(self._assets).items():
            for folder in FOLDERS:
                yield sources / folder, assets / folder

    def _pictures(self) -> dict[Path, Picture]:
        pictures: dict[Path, Picture] = {}
        for sources, folder in self._folders():
            for source in map(self.open, sorted(sources.glob("*.txt"))):
                for name in source.published():
                    heading, picture = source.sections[name][0], source.picture(name)
                    path = folder / f"{name}.png"
                    if path in pictures:
                        raise heading.error(f"another file also draws '{name}'")
                    fits = (picture.width, picture.height) in SPRITE_SIZES
                    if folder.name == "sprites" and not fits:
                        size = f"{picture.width}x{picture.height}"
                        raise heading.error(f"a sprite is 16x16 or 32x16, and '{name}' is {size}")
                    pictures[path] = picture
        return pictures
