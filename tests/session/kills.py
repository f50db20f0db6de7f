"""Usage: kills.py COUNT

Kills the real program COUNT times in the middle of writing a save, and as often again at any moment
at all, across several slots. After each kill nothing that it had called saved may be missing.

A kill counts as inside a write only if the program, stopped first, has a temporary file open.
"""

import json
import os
import random
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

PROGRAM = os.environ["CRUMBWITCH"]
HOME = Path(os.environ["CRUMBWITCH_HOME"])
SAVES = HOME / "saves"
FIRST_SLOTS = 3
MOST_MISSES = 50


class Loss(Exception):
    pass


def output_of(*words):
    done = subprocess.run([PROGRAM, *words], capture_output=True, text=True)
    if done.returncode != 0 or done.stderr:
        raise Loss(f"{' '.join(words)}: {done.stderr}")
    return done.stdout


def steps_in(file):
    return int(re.search(r"steps (\d+)", output_of("replay", file))[1])


def snapshot():
    return {str(path.resolve()): path.read_bytes() for path in SAVES.glob("*.json")}


def temporary_files():
    return list(SAVES.glob(".*.tmp"))


def stop_inside_write(game, chance):
    """False if the game ran out of orders first."""
    while True:
        time.sleep(chance.uniform(0, 0.002))
        os.kill(game.pid, signal.SIGSTOP)
        state = os.waitid(os.P_PID, game.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT)
        if state.si_code != os.CLD_STOPPED:
            return False
        if temporary_files():
            return True
        os.kill(game.pid, signal.SIGCONT)


def play_and_kill(words, aimed, chance):
    """Each order is one step and one save. Gives the saves reported, and whether a write was cut."""
    orders, answers = HOME / "orders", HOME / "answers"
    orders.write_text("wait. save\n" * 300)
    with orders.open() as typed, answers.open("w") as said:
        game = subprocess.Popen([PROGRAM, "play", "--terminal", *words], stdin=typed, stdout=said)
    # Some aimed kills come in the first write, which makes a slot or replaces an opened one.
    at_once = aimed and chance.random() < 0.3
    while not at_once and "Saved." not in answers.read_text() and game.poll() is None:
        time.sleep(0.001)
    if not at_once:
        time.sleep(chance.uniform(0, 0.01))
    inside = aimed and game.poll() is None and stop_inside_write(game, chance)
    game.kill()
    game.wait()
    assert not inside or temporary_files()
    return answers.read_text().count("Saved."), inside


def check(before, played, steps):
    """`played` is the file that was continued, or None; it must have at least `steps`."""
    listed = [json.loads(line) for line in output_of("saves", "--format", "json").splitlines()]
    after = snapshot()
    if any(slot["health"] != "sound" for slot in listed):
        raise Loss(f"a slot is damaged: {listed}")
    if {slot["file"] for slot in listed} != set(after):
        raise Loss("the list is not that of the folder")
    if any(after.get(file) != before[file] for file in before if file != played):
        raise Loss("another game was changed")
    touched = [played] if played else list(set(after) - set(before))
    found = steps_in(touched[0]) if touched else 0
    if found not in (steps, steps + 1) or len(after) > len(before) + (played is None):
        raise Loss(f"{steps} steps were saved, and {touched} has {found}")
    if temporary_files():
        raise Loss("a temporary file is still there")


def show_that_losses_are_noticed():
    before = snapshot()
    file, other = sorted(before)[:2]
    steps = steps_in(file)
    for victim, content in [(file, before[file][:999]), (other, before[file]), (file, None)]:
        Path(victim).write_bytes(content or before[victim])
        try:
            check(before, file, steps if content else steps + 1)
        except Loss:
            Path(victim).write_bytes(before[victim])
        else:
            sys.exit("a loss went unnoticed")


def main(wanted):
    chance = random.Random(1)
    inside = kills = 0
    while inside < wanted:
        before = snapshot()
        is_new = len(before) < FIRST_SLOTS or chance.random() < 0.1
        played = None if is_new else chance.choice(sorted(before))
        steps = steps_in(played) if played else 0
        words = ["--continue", played] if played else ["--seed", str(kills)]
        saves, cut = play_and_kill(words, kills % 2 == 1, chance)
        check(before, played, steps + saves)
        inside += cut
        kills += 1
        if kills > 2 * inside + MOST_MISSES:
            sys.exit("the kills do not land inside writes")
    show_that_losses_are_noticed()
    print(f"{kills} kills, {inside} aimed inside a write, across {len(snapshot())} slots: none lost")


main(int(sys.argv[1]))
