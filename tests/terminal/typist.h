/* Plays the text adventure, with a sandbox for its home. */
#pragma once

#include "support/sandbox.h"

#include "terminal/terminal.h"

typedef struct {
    Sandbox *sandbox;
    Terminal *terminal;
} Player;

Player begin(Sandbox *sandbox, RunOptions options);

/* Two frogs and a jack in the box lie on the bank, and a heron waits in the reeds. */
Player begin_at_the_pond(Sandbox *sandbox, bool spatial);

const char *shown(Player player, ReplyLayout layout);

/* Returns the answer. */
const char *type(Player player, const char *line);

/* What the plainest hint says to type. */
const char *advice(Player player);

/* Returns the first answer that includes `wanted`. */
const char *follow_hints_to(Player player, const char *wanted);
