/* All that a player can do, as small values that can be written down and played again. */
#pragma once

#include "run/game.h"

/* The comments name the fields that each kind reads. The things must be held or next to the witch,
 * except that she can look at anything in the room: run/errand.h walks her there. */
typedef enum {
    COMMAND_STEP, /* number: a Direction. Into a thing, it is COMMAND_INTERACT. Pushes crates. */
    COMMAND_WAIT,
    COMMAND_INTERACT, /* thing: does what comes naturally. See view_interaction. */
    COMMAND_TAKE,     /* thing: from the floor, a container, or a lock that keeps its key. */
    COMMAND_LOOK,     /* thing: also reads it. */
    COMMAND_TALK,     /* thing. */
    COMMAND_USE,      /* thing; target, or NONE to use it alone; number: one of view_uses, or NONE
                       * for the best. Gives, unlocks, combines, changes, mends and takes apart. */
    COMMAND_PUT_IN,   /* thing; target: the container. */
    COMMAND_TAKE_OUT, /* thing: the container or lock to be emptied. */
    COMMAND_FLY,      /* number: a RoomId. */
    COMMAND_HINT,     /* Asked again with nothing done between, it tells more. */
    COMMAND_UNDO,
    COMMAND_REDO,
    COMMAND_REWIND,       /* Undoes back to just before the game was lost. */
    COMMAND_SET_MODE,     /* number: an AuxiliaryMode. */
    COMMAND_SET_PEACEFUL, /* number: 1 for no enemies, or 0. */
    COMMAND_DIG,          /* dig. */
    COMMAND_UNDIG,        /* Takes back the last piece. */
    COMMAND_RESET,        /* Starts this room's dig or crate puzzle again. */
    COMMAND_SKIP,         /* Solves it by magic. */
    COMMAND_TYPE_COUNT,
} CommandType;

typedef struct {
    CommandType type;
    ThingId thing;
    ThingId target;
    int number;
    DigMove dig;
} Command;

static inline Command command_plain(CommandType type)
{
    return (Command){.type = type, .thing = NONE, .target = NONE, .number = NONE};
}

static inline Command command_with(CommandType type, int number)
{
    return (Command){.type = type, .thing = NONE, .target = NONE, .number = number};
}

static inline Command command_on(CommandType type, ThingId thing, ThingId target)
{
    return (Command){.type = type, .thing = thing, .target = target, .number = NONE};
}

static inline Command command_dig_move(DigMove move)
{
    return (Command){
        .type = COMMAND_DIG, .thing = NONE, .target = NONE, .number = NONE, .dig = move};
}

/* As saves hold it, such as "step east" or "use 4 7 0". */
void command_write(Text *text, Command command);

/* Reads one from the start of `*cursor`, which moves past it. False if there is none. */
bool command_read(const char **cursor, Command *command);
