"""Finds every effect and tune under assets/source, and the file that each becomes."""

import hashlib
import subprocess
import sys
import wave
from array import array
from collections.abc import Iterator
from pathlib import Path

from .instrument import RATE, read_instruments
from .mixer import mix_effect, mix_tune
from .score import Score, read_score
from .source import homes, read_sections

# The serial number is otherwise random, which would change the file at every build.
OGGENC = (
    *("oggenc", "--quiet", "--serial=1", "--quality=1"),
    *("--raw", f"--raw-rate={RATE}", f"--raw-endianness={int(sys.byteorder == 'big')}"),
)


def read_wav(path: Path) -> "array[int]":
    with wave.open(str(path)) as file:
        return array("h", file.readframes(file.getnframes()))


def _write_wav(path: Path, samples: "array[int]") -> None:
    with wave.open(str(path), "wb") as file:
        file.setparams((1, samples.itemsize, RATE, len(samples), "NONE", ""))
        file.writeframes(samples.tobytes())


def _wav_matches(path: Path, samples: "array[int]") -> bool:
    """Allows for one step of rounding, since sines differ between C libraries."""
    try:
        found = read_wav(path)
    except (FileNotFoundError, EOFError, ValueError, wave.Error):
        return False
    return len(found) == len(samples) and all(abs(a - b) <= 1 for a, b in zip(found, samples))


def _fingerprint(score: Score) -> str:
    """Stored in a tune's comments, since a lossy file cannot be compared with its source."""
    heard = repr((list(score.cues()), score.seconds(), score.echo, score.quiet))
    return f"SCORE={hashlib.sha256(heard.encode()).hexdigest()}"


def _ogg_matches(path: Path, score: Score) -> bool:
    return path.is_file() and _fingerprint(score).encode() in path.read_bytes()


def _write_ogg(path: Path, score: Score) -> None:
    command = [*OGGENC, f"--comment={_fingerprint(score)}", "-"]
    samples = mix_tune(score).tobytes()
    encoded = subprocess.run(command, input=samples, stdout=subprocess.PIPE, check=True)
    path.write_bytes(encoded.stdout)


class Studio:
    def __init__(self, assets: Path) -> None:
        self._assets = assets
        self._instruments = read_instruments(assets / "source" / "instruments.txt")
        self.effects = self._scores("sounds", "wav")
        self.tunes = self._scores("music", "ogg")

    def build(self) -> Iterator[Path]:
        """Writes each file that differs from its source, and yields its path."""
        for path in self._stale():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path in self.effects:
                _write_wav(path, mix_effect(self.effects[path]))
            else:
                _write_ogg(path, self.tunes[path])
            yield path

    def faults(self) -> Iterator[str]:
        for path in self._stale():
            yield f"{path}: error: differs from its source; run 'make assets'"
        built: set[Path] = set()
        for assets in homes(self._assets).values():
            built |= {*assets.glob("sounds/*.wav"), *assets.glob("music/*.ogg")}
        for path in sorted(built - self.effects.keys() - self.tunes.keys()):
            yield f"{path}: error: has no source"

    def _stale(self) -> Iterator[Path]:
        for path, score in self.effects.items():
            if not _wav_matches(path, mix_effect(score)):
                yield path
        for path, score in self.tunes.items():
            if not _ogg_matches(path, score):
                yield path

    def _scores(self, folder: str, suffix: str) -> dict[Path, Score]:
        scores: dict[Path, Score] = {}
        for sources, assets in homes(self._assets).items():
            for source in sorted((sources / folder).glob("*.txt")):
                for name, lines in read_sections(source).items():
                    path = assets / folder / f"{name}.{suffix}"
                    if path in scores:
                        raise lines[0].error(f"another file also has '{name}'")
                    scores[path] = read_score(lines, self._instruments)
        return scores
