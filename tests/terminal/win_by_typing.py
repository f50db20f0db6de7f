"""Wins games through a pipe, by typing the sentences that the exact hints give.

Usage: win_by_typing.py PROGRAM FIRST_SEED COUNT DATABASE...
"""

import os
import re
import subprocess
import sys
import tempfile

PROMPT = b"\n\n> "
MOST_TURNS = 1000


class Game:
    def __init__(self, arguments, home):
        self.process = subprocess.Popen(
            arguments,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            env={**os.environ, "CRUMBWITCH_HOME": home},
        )
        self.transcript = ""
        self.read()

    def read(self):
        page = b""
        while not page.endswith(PROMPT):
            more = self.process.stdout.read(65536)
            if not more:
                self.fail("the game stopped")
            page += more
        self.transcript += page.decode()
        return page.decode()

    def type(self, line):
        self.process.stdin.write(line.encode() + b"\n")
        return self.read()

    def fail(self, reason):
        self.process.kill()
        sys.exit(f"{self.transcript[-2500:]}\n{' '.join(self.process.args)}: {reason}")


def win(game):
    for _ in range(MOST_TURNS):
        advice = re.findall(r"^\[Type: (.*)\]$", game.type("hint. hint. hint"), re.MULTILINE)
        if not advice:
            game.fail("the hints gave no sentence")
        if "*** You have won ***" in game.type(advice[-1]):
            break
    else:
        game.fail("the hints went round in circles")
    rest, _ = game.process.communicate()
    if game.process.returncode != 0 or "\x1b" in game.transcript + rest.decode():
        game.fail("it did not end cleanly, or wrote an escape to a pipe")


def main(program, first, count, *databases):
    for database in databases:
        for seed in range(int(first), int(first) + int(count)):
            with tempfile.TemporaryDirectory() as home:
                flags = ["--terminal", "--db", database, "--seed", str(seed)]
                win(Game([program, "play", *flags], home))
        print(f"{database}: won {count} of {count}")


if __name__ == "__main__":
    main(*sys.argv[1:])
