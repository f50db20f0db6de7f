/* All that a player can do, as small values that can be written down and played again. */
#pragma once

#include "run/game.h"

/* A row for each command: its name; its word in a save; the fields that it reads; and the function
 * in run/commands/ that carries it out. The fields are a letter each, for thing, other (the
 * target), number, and a dig move's piece, quarter turns, x and y.
 *
 * The things must be held or next to the witch, except that she can look at anything in the room:
 * run/errand.h walks her there. */
#define COMMANDS(ROW)                                                                              \
    /* A Direction. Into a thing, it is COMMAND_INTERACT. Pushes crates. */                        \
    ROW(STEP, "step", "n", obey_step)                                                              \
    ROW(WAIT, "wait", "", obey_wait)                                                               \
    /* Does what comes naturally: see view_interaction. */                                         \
    ROW(INTERACT, "interact", "t", obey_interact)                                                  \
    /* From the floor, a container, or a lock that keeps its key. */                               \
    ROW(TAKE, "take", "t", obey_take)                                                              \
    ROW(LOOK, "look", "t", obey_look)                                                              \
    ROW(TALK, "talk", "t", obey_talk)                                                              \
    /* With no target, alone. The number is one of uses_between, or NONE for the best. */          \
    ROW(USE, "use", "ton", obey_use)                                                               \
    ROW(PUT_IN, "put-in", "to", obey_put_in)                                                       \
    /* Names the container or lock to be emptied. */                                               \
    ROW(TAKE_OUT, "take-out", "t", obey_take_out)                                                  \
    /* A RoomId. */                                                                                \
    ROW(FLY, "fly", "n", obey_fly)                                                                 \
    /* Asked again with nothing done between, it tells more. */                                    \
    ROW(HINT, "hint", "", obey_hint)                                                               \
    ROW(UNDO, "undo", "", obey_undo)                                                               \
    ROW(REDO, "redo", "", obey_redo)                                                               \
    /* Undoes back to just before the game was lost. */                                            \
    ROW(REWIND, "rewind", "", obey_rewind)                                                         \
    /* An AuxiliaryMode. */                                                                        \
    ROW(SET_MODE, "mode", "n", obey_set_mode)                                                      \
    /* 1 for no enemies, or 0. */                                                                  \
    ROW(SET_PEACEFUL, "peaceful", "n", obey_set_peaceful)                                          \
    /* A Difficulty below the present one. */                                                      \
    ROW(SET_DIFFICULTY, "difficulty", "n", obey_set_difficulty)                                    \
    ROW(DIG, "dig", "iqxy", obey_dig)                                                              \
    /* Rings one of a riddle's bells, or picks one of its statues. */                              \
    ROW(CHOOSE, "choose", "t", obey_choose)                                                        \
    /* These three take back the last piece, start the room's puzzle again, and solve it. */       \
    ROW(UNDIG, "undig", "", obey_undig)                                                            \
    ROW(RESET, "reset", "", obey_reset)                                                            \
    ROW(SKIP, "skip", "", obey_skip)

typedef enum {
#define AS_TYPE(name, word, fields, obey) COMMAND_##name,
    COMMANDS(AS_TYPE)
#undef AS_TYPE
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

const char *command_word(CommandType type);

/* With NONE for each thing that its type does not read. */
Command command_without_strays(Command command);

/* As saves hold it, such as "step east" or "use 4 7 0". */
void command_write(Text *text, Command command);

/* Reads one from the start of `*cursor`, which moves past it. False if there is none. */
bool command_read(const char **cursor, Command *command);
