"""Mixes a score into samples at an even loudness."""

import math
from array import array
from itertools import accumulate
from operator import add

from .instrument import RATE, Samples, play
from .score import Score

# Loudness is the root mean square in decibels below full scale: over a whole tune, and over the
# loudest tenth of a second of an effect.
TUNE_LOUDNESS = -23.0
EFFECT_LOUDNESS = -19.0
EFFECT_WINDOW = RATE // 10
FULL_SCALE = 32767
# An effect and a tune can peak together without clipping.
CEILING = 0.45
SILENCE = 1e-12

# Seconds and levels of the reflections on each side. No delay is a multiple of another, so no
# pitch rings out.
REFLECTIONS = (
    ((0.043, 0.5), (0.109, -0.45), (0.191, 0.4), (0.313, -0.3), (0.467, 0.2), (0.641, 0.1)),
    ((0.059, -0.5), (0.131, 0.45), (0.227, -0.4), (0.359, 0.3), (0.521, 0.2), (0.709, -0.1)),
)


def loudness(samples: Samples, window: int) -> float:
    """The level of the loudest stretch of `window` samples."""
    energy = [0.0, *accumulate(sample * sample for sample in samples + [0.0] * window)]
    loudest = max(after - before for before, after in zip(energy, energy[window:]))
    return 10 * math.log10(max(loudest / window, SILENCE))


def _add(track: Samples, samples: Samples, time: float, level: float) -> None:
    start = round(time * RATE)
    end = start + len(samples)
    track.extend([0.0] * (end - len(track)))
    track[start:end] = map(add, track[start:end], map(level.__mul__, samples))


def _track(score: Score, side: int) -> Samples:
    """One channel: `side` is -1 for the left, 1 for the right and 0 for mono."""
    dry: Samples = []
    for cue in score.cues():
        _add(dry, play(cue.instrument, cue.note), cue.time, cue.level * (1 + side * cue.pan))
    track = dry[:]
    if score.echo:
        muffled = list(accumulate(dry, lambda last, sample: last + 0.4 * (sample - last)))
        for delay, level in REFLECTIONS[side > 0]:
            _add(track, muffled, delay, level * score.echo)
    return track


def _looped(track: Samples, length: int) -> Samples:
    """What rings on past the end is added to the start, so the loop has no seam."""
    loop = [0.0] * length
    for start in range(0, len(track), length):
        _add(loop, track[start : start + length], 0, 1.0)
    return loop


def _levelled(samples: Samples, window: int, target: float) -> "array[int]":
    gain = math.pow(10, (target - loudness(samples, window)) / 20)
    peak = max(max(samples), -min(samples), SILENCE)
    gain = min(gain, CEILING / peak)
    return array("h", (round(sample * gain * FULL_SCALE) for sample in samples))


def mix_effect(score: Score) -> "array[int]":
    return _levelled(_track(score, 0), EFFECT_WINDOW, EFFECT_LOUDNESS - score.quiet)


def mix_tune(score: Score) -> "array[int]":
    """Interleaved stereo."""
    left, right = (_looped(_track(score, side), round(score.seconds() * RATE)) for side in (-1, 1))
    both = [sample for pair in zip(left, right) for sample in pair]
    return _levelled(both, len(both), TUNE_LOUDNESS - score.quiet)
