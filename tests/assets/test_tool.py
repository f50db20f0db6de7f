"""Drives the asset tool on small folders of sources."""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from tools.assets.pictures import Gallery
from tools.assets.tiles import JOINS

BERRY = "= berry 16x16\n.r\nrr\n"
SCORE = "= ping\nstep 0.05\nharp C5 E5\n"


class Tool(unittest.TestCase):
    def setUp(self):
        self.assets = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.assets)
        for name in ("palette.txt", "instruments.txt"):
            self.write(name, Path("assets/source", name).read_text())

    def write(self, name, text):
        path = self.assets / "source" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def run_tool(self, command):
        words = [sys.executable, "-B", "-m", "tools.assets", "--assets", self.assets, command]
        return subprocess.run(words, capture_output=True, text=True, check=False)

    def assert_fails(self, command, message):
        result = self.run_tool(command)
        self.assertEqual(result.returncode, 1)
        self.assertIn(message, result.stderr)
        self.assertNotIn("Traceback", result.stderr)

    def drawn(self, text):
        picture = Gallery(self.assets).open(self.write("scratch.txt", text)).picture("it")
        return ["".join(row) for row in picture.rows]

    def test_modifiers_apply_from_left_to_right(self):
        text = "= _a\nrg\n= it 3x2\n+ _a 1 1 mirror swap=g:u\n"
        self.assertEqual(self.drawn(text), ["...", ".ur"])

    def test_an_outline_touches_sides_and_not_corners(self):
        text = "= it 3x3\n+ box r 1 1 1 1\n+ outline=k\n"
        self.assertEqual(self.drawn(text), [".k.", "krk", ".k."])

    def test_joins_are_ranked_as_the_manual_says(self):
        self.assertEqual((len(JOINS), JOINS[:17], JOINS[-1]), (47, [*range(16), 19], 255))

    def test_a_mistake_names_its_line_and_cause(self):
        for name, text, message in (
            ("sprites/a.txt", "= a\nrr\nr?\n", "a.txt:3: error: '?' is not in the palette"),
            ("sprites/a.txt", "= a\nrr\nr\n", "a.txt:3: error: this row has 1 pixels"),
            ("sprites/a.txt", "= a\nrr\n", "a.txt:1: error: a sprite is 16x16 or 32x16"),
            ("sprites/a.txt", "= a 16x16\n+ a 0 0\n", "'a' is drawn from itself"),
            ("sprites/a.txt", "= a 16x16\n+ b 0 0\n", "there is no picture 'b'"),
            ("sprites/a.txt", "= a 16x16\n+ box r 1\n", "a.txt:2: error: cannot draw"),
            ("sprites/a.txt", "= a 16x16\n+ scale=0\n", "a.txt:2: error: cannot draw"),
            ("sprites/a.txt", "= a 16x16\n1\n", "a.txt:1: error: a digit is left unpainted"),
            ("sounds/a.txt", "= a\nharp H4\n", "a.txt:2: error: 'H4' is not a note"),
            ("sounds/a.txt", "= a\nharp C4 | C4 -\n", "a.txt:2: error: expected bars"),
            ("sounds/a.txt", "= a\nkazoo C4\n", "a.txt:2: error: 'kazoo C4' names no instrument"),
            ("sounds/a.txt", "= a\nharp . .\n", "a.txt:1: error: this score is silent"),
            ("music/a.txt", "= a\nform verse\n", "a.txt:2: error: there is no section 'verse'"),
        ):
            with self.subTest(text):
                path = self.write(name, text)
                self.assert_fails("check", message)
                path.unlink()

    def test_check_notices_each_kind_of_stale_or_stray_file(self):
        for name, text, edited, command in (
            ("sprites/a.txt", BERRY, BERRY.replace(".r", "Rr"), "pictures"),
            ("sounds/a.txt", SCORE, SCORE.replace("E5", "F5"), "sounds"),
            ("music/a.txt", SCORE, SCORE.replace("E5", "F5"), "sounds"),
        ):
            self.write(name, text)
            self.run_tool(command)
            self.assertEqual(self.run_tool("check").returncode, 0)
            path = self.write(name, edited)
            self.assert_fails("check", "differs from its source")
            path.unlink()
            self.assert_fails("check", "has no source")
            self.write(name, text)

    def test_a_rebuilt_tune_has_the_same_bytes(self):
        self.write("music/a.txt", SCORE)
        built = []
        for _ in range(2):
            self.run_tool("sounds")
            built.append((self.assets / "music/ping.ogg").read_bytes())
            (self.assets / "music/ping.ogg").unlink()
        self.assertEqual(*built)
