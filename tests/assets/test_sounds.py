"""Measures the committed files as a player's mixer would decode them."""

import math
import subprocess
import unittest
from array import array
from operator import mul
from pathlib import Path

from tools.assets.instrument import RATE, Instrument, Note, play
from tools.assets.mixer import loudness
from tools.assets.sounds import read_wav

FULL_SCALE = 32768
HEADROOM = FULL_SCALE * 0.95


def decode(path):
    command = ["oggdec", "--quiet", "--raw", "--output", "-", path]
    return array("h", subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def decibels(samples):
    return 10 * math.log10(sum(map(mul, samples, samples)) / len(samples) / FULL_SCALE**2)


def peak(samples):
    return max(max(samples), -min(samples))


def clicks_at_the_loop(channel):
    """A click is a jump at the seam far above any in the five milliseconds on either side."""
    sides = (channel[-RATE // 200 :], channel[: RATE // 200])
    usual = max(abs(after - before) for side in sides for before, after in zip(side, side[1:]))
    return abs(channel[0] - channel[-1]) > 1.5 * usual


class Tunes(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        names = ("title", "fairytale", "dream", "city")
        cls.tunes = {name: decode(f"assets/music/{name}.ogg") for name in names}
        cls.tunes["orbit"] = decode("data/station/assets/music/orbit.ogg")

    def test_each_lasts_forty_seconds(self):
        for name, samples in self.tunes.items():
            self.assertGreaterEqual(len(samples) / 2 / RATE, 40, name)

    def test_none_clips_even_under_the_loudest_effect(self):
        effect = max(peak(read_wav(path)) for path in Path("assets/sounds").glob("*.wav"))
        for name, samples in self.tunes.items():
            self.assertLess(peak(samples) + effect, HEADROOM, name)

    def test_none_clicks_at_the_loop(self):
        for name, samples in self.tunes.items():
            self.assertFalse(clicks_at_the_loop(samples[0::2]), name)
            self.assertFalse(clicks_at_the_loop(samples[1::2]), name)

    def test_a_wave_cut_at_its_crest_counts_as_a_click(self):
        self.assertTrue(clicks_at_the_loop([3000 * math.sin(i / 20) for i in range(660)]))

    def test_all_are_within_a_decibel_of_each_other(self):
        levels = [decibels(samples[::7]) for samples in self.tunes.values()]
        self.assertLess(max(levels) - min(levels), 1)

    def test_no_passage_is_much_louder_than_another(self):
        passage = 8 * RATE * 2
        for name, samples in self.tunes.items():
            starts = range(0, len(samples) - passage, passage)
            levels = [decibels(samples[start : start + passage : 7]) for start in starts]
            self.assertLess(max(levels) - min(levels), 5, name)


class Effects(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.effects = {path.stem: read_wav(path) for path in Path("assets/sounds").glob("*.wav")}

    def level(self, name):
        return loudness([sample / FULL_SCALE for sample in self.effects[name]], RATE // 10)

    def test_each_is_different(self):
        self.assertGreaterEqual(len(self.effects), 40)
        self.assertEqual(len(set(map(bytes, self.effects.values()))), len(self.effects))

    def test_each_starts_and_ends_in_silence(self):
        for name, samples in self.effects.items():
            self.assertLess(max(abs(samples[0]), abs(samples[-1])), 16, name)

    def test_all_but_footsteps_are_within_ten_decibels(self):
        levels = [self.level(name) for name in self.effects if name != "step"]
        self.assertLess(max(levels) - min(levels), 10)
        self.assertLess(self.level("step"), min(levels))


class Synthesiser(unittest.TestCase):
    def test_the_a_above_middle_c_is_440_hertz(self):
        second = play(Instrument(), Note(69, 69, 1.0))[:RATE]
        rises = sum(before < 0 <= after for before, after in zip(second, second[1:]))
        self.assertAlmostEqual(rises, 440, delta=1)
