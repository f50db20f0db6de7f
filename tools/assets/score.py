"""Reads the score of an effect or a tune into notes in time."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from .instrument import Instrument, Note
from .source import Line

HOLD, REST, BAR = "-", ".", "|"
SEMITONES = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}
ACCIDENTALS = {"": 0, "#": 1, "b": -1}

# A step holds the first and last pitch of each note that starts on it, or None to hold on.
Step = list[tuple[int, int]] | None
Section = dict[str, list[Step]]


@dataclass(frozen=True)
class Cue:
    time: float
    instrument: Instrument
    note: Note
    level: float
    pan: float


def _pitch(line: Line, word: str) -> int:
    match = re.fullmatch(r"([A-G])([#b]?)([0-8])", word)
    if not match:
        raise line.error(f"'{word}' is not a note such as C4, F#5 or Bb3")
    return 12 * (int(match[3]) + 1) + SEMITONES[match[1]] + ACCIDENTALS[match[2]]


def _step(line: Line, word: str) -> Step:
    if word in (HOLD, REST):
        return None if word == HOLD else []
    slides = (note.split(">") for note in word.split("+"))
    return [(_pitch(line, slide[0]), _pitch(line, slide[-1])) for slide in slides]


def _steps(line: Line) -> list[Step]:
    bars = [bar.split() for bar in " ".join(line.text.split()[1:]).split(BAR)]
    if not bars[0] or len({len(bar) for bar in bars}) > 1:
        raise line.error("expected bars with the same number of steps")
    return [_step(line, word) for bar in bars for word in bar]


@dataclass
class Score:
    instruments: dict[str, Instrument]
    step: float = 0.1
    swing: float = 0.0
    echo: float = 0.0
    quiet: float = 0.0
    mixes: dict[str, list[float]] = field(default_factory=dict)
    form: list[list[Section]] = field(default_factory=list)

    def seconds(self) -> float:
        return self._time(sum(map(_length, self.form)))

    def cues(self) -> Iterator[Cue]:
        start = 0
        for layers in self.form:
            length = _length(layers)
            for name, steps in (part for section in layers for part in section.items()):
                yield from self._part(name, (steps * length)[:length], start)
            start += length

    def _time(self, step: int) -> float:
        return (step + self.swing * (step % 2)) * self.step

    def _part(self, name: str, steps: list[Step], start: int) -> Iterator[Cue]:
        level, pan = self.mixes.get(name, (1.0, 0.0))
        for index, step in enumerate(steps):
            end = index + 1
            while end < len(steps) and steps[end] is None:
                end += 1
            time = self._time(start + index)
            seconds = round(self._time(start + end) - time, 6)
            for first, last in step or []:
                yield Cue(time, self.instruments[name], Note(first, last, seconds), level, pan)


def _length(layers: list[Section]) -> int:
    return max((len(steps) for section in layers for steps in section.values()), default=0)


def _read_form(line: Line, sections: dict[str, Section]) -> list[list[Section]]:
    try:
        return [[sections[name] for name in word.split("+")] for word in line.text.split()[1:]]
    except KeyError as name:
        raise line.error(f"there is no section {name} above this line") from None


def read_score(lines: list[Line], instruments: dict[str, Instrument]) -> Score:
    section: Section = {}
    sections: dict[str, Section] = {}
    score = Score(instruments, form=[[section]])
    for line in lines[1:]:
        keyword, *words = line.text.split()
        if keyword in instruments:
            section.setdefault(keyword, []).extend(_steps(line))
        elif keyword == "section" and len(words) == 1:
            section = sections[words[0]] = {}
        elif keyword == "form":
            score.form = _read_form(line, sections)
        elif keyword == "mix" and words and words[0] in instruments:
            score.mixes[words[0]] = line.numbers(2, count=2)
        elif keyword in ("step", "swing", "echo", "quiet"):
            (value,) = line.numbers(1, count=1)
            setattr(score, keyword, value)
        else:
            raise line.error(f"'{line.text}' names no instrument or setting")
    if score.step < 0.005 or not 0 <= score.swing < 0.9:
        raise lines[0].error("'step' must be 0.005 or more, and 'swing' from 0 to below 0.9")
    if not any(cue.level for cue in score.cues()):
        raise lines[0].error("this score is silent")
    return score
