"""The command line: python3 -m tools.assets COMMAND."""

import argparse
import sys
from pathlib import Path
from subprocess import CalledProcessError

from .contact import contact_sheet
from .pictures import Gallery
from .png import write_png
from .sounds import Studio
from .source import SourceError


def _pictures(options: argparse.Namespace) -> int:
    for path in Gallery(options.assets).build():
        print(f"wrote {path}")
    return 0


def _sounds(options: argparse.Namespace) -> int:
    for path in Studio(options.assets).build():
        print(f"wrote {path}")
    return 0


def _check(options: argparse.Namespace) -> int:
    faults = [*Gallery(options.assets).faults(), *Studio(options.assets).faults()]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


def _sheet(options: argparse.Namespace) -> int:
    gallery = Gallery(options.assets)
    pictures = [
        (name, source.picture(name))
        for source in map(gallery.open, options.sources)
        for name in (source.sections if options.parts else source.published())
    ]
    write_png(options.output, contact_sheet(pictures, options.scale), gallery.palette)
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python3 -m tools.assets")
    parser.add_argument("--assets", type=Path, default=Path("assets"), help="the assets folder")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    commands.add_parser("pictures", help="build the PNG files").set_defaults(run=_pictures)
    commands.add_parser("sounds", help="build the effects and tunes").set_defaults(run=_sounds)
    commands.add_parser("check", help="compare built files with sources").set_defaults(run=_check)
    sheet = commands.add_parser("sheet", help="draw an enlarged, labelled contact sheet")
    sheet.add_argument("output", type=Path)
    sheet.add_argument("sources", type=Path, nargs="+")
    sheet.add_argument("--scale", type=int, choices=range(1, 9), default=4)
    sheet.add_argument("--parts", action="store_true", help="show the parts too")
    sheet.set_defaults(run=_sheet)
    return parser


def main() -> int:
    options = _parser().parse_args()
    try:
        status: int = options.run(options)
    except (SourceError, CalledProcessError) as error:
        print(error, file=sys.stderr)
        return 1
    except OSError as error:
        print(f"{error.filename}: error: {error.strerror}", file=sys.stderr)
        return 1
    return status


if __name__ == "__main__":
    sys.exit(main())
