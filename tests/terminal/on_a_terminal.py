"""Plays on a pseudo-terminal: lines can be edited and recalled, and NO_COLOR is honoured."""

import os
import pty
import subprocess
import sys
import tempfile

UP = b"\x1b[A"
LINE_START = b"\x01"
HEADING = b"\x1b[1;33m"


def play(program, lines, **variables):
    """Returns the opening, and the answer to each line."""
    ours, theirs = pty.openpty()
    with tempfile.TemporaryDirectory() as home:
        game = subprocess.Popen(
            [program, "play", "--terminal", "--db", "water", "--seed", "1"],
            stdin=theirs,
            stdout=theirs,
            env={"CRUMBWITCH_HOME": home, "TERM": "xterm", **variables},
        )
        os.close(theirs)
        pages = []
        for line in [*lines, b"quit"]:
            page = b""
            while not page.endswith(b"\r\n\r\n> "):
                page += os.read(ours, 4096)
            pages.append(page)
            os.write(ours, line + b"\n")
        assert game.wait(timeout=30) == 0
    os.close(ours)
    return pages


def main(program):
    opening, _, recalled, edited = play(program, [b"inventory", UP, b"elp" + LINE_START + b"h"])
    assert HEADING in opening, opening
    assert b"as empty as I am" in recalled, recalled
    assert b"What you can type" in edited, edited
    for locale in ({}, {"LANG": "C"}, {"LC_ALL": "xx_XX.UTF-8"}):
        _, answer = play(program, ["яйцо".encode()], **locale)
        assert "яйцо".encode() in answer, answer
    (plain,) = play(program, [], NO_COLOR="1")
    assert HEADING not in plain and b"\x1b[36m" not in plain, plain


if __name__ == "__main__":
    main(sys.argv[1])
