"""The synthesiser: an instrument turns a pitch and a length into samples."""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cache
from itertools import accumulate
from pathlib import Path

from .source import Line, read_sections

RATE = 32000
TABLE_SIZE = 2048
VIBRATO_HERTZ = 5.5
VIBRATO_ONSET = 0.35

Samples = list[float]


@dataclass(frozen=True)
class Instrument:
    """Times are in seconds and intervals in semitones. docs/assets.md describes each setting."""

    partials: tuple[float, ...] = (1.0,)
    attack: float = 0.004
    decay: float = 1.0
    sustain: float = 0.0
    release: float = 0.05
    mellow: float = 0.0
    chime: float = 0.0
    noise: float = 0.0
    vibrato: float = 0.0
    swoop: float = 0.0


@dataclass(frozen=True)
class Note:
    """Pitches are MIDI numbers. The pitch slides from the first to the last."""

    first_pitch: int
    last_pitch: int
    seconds: float


def read_instruments(path: Path) -> dict[str, Instrument]:
    return {name: _instrument(lines[1:]) for name, lines in read_sections(path).items()}


def _instrument(lines: list[Line]) -> Instrument:
    known = [field.name for field in fields(Instrument)]
    partials = Instrument.partials
    settings: dict[str, float] = {}
    for line in lines:
        name = line.text.split()[0]
        if name not in known:
            raise line.error(f"'{name}' is not one of {', '.join(known)}")
        if name == "partials":
            partials = tuple(line.numbers(1))
            continue
        (settings[name],) = line.numbers(1, count=1)
        if settings[name] <= 0 and name != "swoop":
            raise line.error(f"'{name}' must be above 0, or left out")
    return Instrument(partials, **settings)


def _hertz(pitch: float) -> float:
    return 440 * math.pow(2, (pitch - 69) / 12)


@cache
def _cycle(partials: tuple[float, ...]) -> Samples:
    angles = (math.tau * index / TABLE_SIZE for index in range(TABLE_SIZE))
    return [
        sum(level * math.sin(angle * number) for number, level in enumerate(partials, 1))
        for angle in angles
    ]


def _pitch_at(instrument: Instrument, note: Note, time: float) -> float:
    slide = (note.last_pitch - note.first_pitch) * min(time / note.seconds, 1)
    depth = instrument.vibrato * min(time / VIBRATO_ONSET, 1)
    wobble = depth * math.sin(math.tau * VIBRATO_HERTZ * time)
    return note.first_pitch + slide + wobble + instrument.swoop * math.exp(-time * 50)


def _level_at(instrument: Instrument, note: Note, time: float) -> float:
    held = instrument.sustain + (1 - instrument.sustain) * math.exp(-time / instrument.decay)
    fading = 1 - max(time - note.seconds, 0) / instrument.release
    return min(time / instrument.attack, 1) * held * fading * fading


def _tone(instrument: Instrument, hertz: Samples) -> Iterator[float]:
    # Partials above half the sample rate would fold back as unrelated pitches.
    audible = instrument.partials[: max(int(RATE / 2 / max(hertz)), 1)]
    bright, pure = _cycle(audible), _cycle(audible[:1])
    dulling = math.exp(-1 / (instrument.mellow * RATE)) if instrument.mellow else 1.0
    brightness = 1.0
    for phase in accumulate(each / RATE for each in hertz):
        index = int(phase * TABLE_SIZE) % TABLE_SIZE
        overtones = bright[index] - pure[index]
        if instrument.chime:
            overtones += 0.4 * math.sin(math.tau * phase * instrument.chime)
        yield pure[index] + overtones * brightness
        brightness *= dulling


def _hiss(hertz: Samples) -> Iterator[float]:
    """Noise in a band round the pitch, from a state-variable filter."""
    dice = random.Random(0)
    low = band = 0.0
    for each in hertz:
        tuning = min(math.tau * each / RATE, 1.1)
        low += tuning * band
        band += tuning * (dice.random() * 2 - 1 - low - 0.7 * band)
        yield band / math.sqrt(tuning)


@cache
def play(instrument: Instrument, note: Note) -> Samples:
    times = [index / RATE for index in range(int((note.seconds + instrument.release) * RATE))]
    hertz = [_hertz(_pitch_at(instrument, note, time)) for time in times]
    wave = list(_tone(instrument, hertz))
    if instrument.noise:
        wave = [tone + instrument.noise * hiss for tone, hiss in zip(wave, _hiss(hertz))]
    return [sample * _level_at(instrument, note, time) for sample, time in zip(wave, times)]
