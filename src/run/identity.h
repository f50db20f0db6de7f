/* Names that tell apart things that would otherwise look and read the same. */
#pragma once

#include "run/game.h"

/* By instance. No two have the same name. */
Identity *identities_create(Arena *arena, const Rules *rules);

/* The identity of twin number `ordinal`, from 0, of things that are all like `plain`. */
Identity identity_marked(Arena *arena, Identity plain, int ordinal);

static inline Identity identity_plain(const char *name)
{
    return (Identity){name, NONE, NONE, NONE};
}

static inline bool is_plain_door(const Puzzle *puzzle, InstanceId lock)
{
    const Instance *instance = &puzzle->instances.at[lock];
    return instance->is_lock && instance->item == puzzle->database->door_lock;
}
