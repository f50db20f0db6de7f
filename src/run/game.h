/* Everything about a game that play never changes: the puzzle, its world, and who says what there.
 *
 * Its arena owns it. Any number of runs may share one. */
#pragma once

#include "clues/evidence.h"
#include "run/identity.h"
#include "run/options.h"
#include "run/ruleset.h"
#include "world/world.h"

/* Anything that the witch can look at: an InstanceId, or FIRST_PROP plus the index of a prop. */
typedef int ThingId;
typedef LIST(ThingId) ThingList;

#define NOWHERE ((Site){NONE, {0, 0}})

enum {
    FIRST_PROP = 10000000,
};

/* A bystander or a note, which is there to give clues, or a piece of a riddle. None takes part in
 * the puzzle. */
typedef struct {
    ItemId item; /* NONE unless it is a bystander. */
    Site site;
} Prop;

/* What the player can learn of a step or a riddle, by talking to the source or looking at it. */
typedef struct {
    int relationship; /* NONE if it is about a riddle. */
    ThingId source;
    Evidence evidence[DIFFICULTY_COUNT]; /* By level. */
    const char *text;                    /* The designer's own, told at every level; or NULL. */
    BoardId board; /* These two are the riddle's fact, which is the same at every level. */
    int fact;
} Clue;

typedef struct {
    RunOptions options;      /* As the game began. */
    Ruleset ruleset;         /* Likewise. */
    const char *share_code;  /* See session/share_code.h. */
    const Database *written; /* The puzzle's database, before its extensions ran. */
    const Puzzle *puzzle;
    bool falls_short; /* As in MadePuzzle. It is news only at the start, so no save holds it. */
    const World *world;
    LIST(Prop) props;
    LIST(Clue) clues; /* Those of one source are told in this order. */

    /* Worked out from the above. */
    const Rules *rules;
    Timeline timeline;
    Identity *identities; /* By instance. */
    int *first_clue;      /* By slot: the first clue that the thing gives, or NONE. */
    int *next_clue;       /* By clue: the next from the same source, or NONE. */
    int *fact_clues;      /* See game_fact_clue. */
} Game;

/* Fills in what is worked out, for a game that was put together elsewhere. */
void game_index(Arena *arena, Game *game);

/* The two halves of that, for one whose clues are made in between. */
void game_index_puzzle(Arena *arena, Game *game);
void game_index_clues(Arena *arena, Game *game);

static inline bool clue_is_of_riddle(const Clue *clue)
{
    return clue->relationship == NONE;
}

/* The clue that gives a fact of a riddle. */
static inline int game_fact_clue(const Game *game, BoardId board, int fact)
{
    return game->fact_clues[board * RIDDLE_MOST_FACTS + fact];
}

static inline bool clue_is_told_at(const Clue *clue, Difficulty level)
{
    return clue_is_of_riddle(clue) || clue->text || !evidence_is_empty(clue->evidence[level]);
}

static inline bool thing_is_prop(ThingId thing)
{
    return thing >= FIRST_PROP;
}

/* Numbers all things without a gap: the props, then the instances. */
static inline int game_slot(const Game *game, ThingId thing)
{
    return thing_is_prop(thing) ? thing - FIRST_PROP : game->props.count + thing;
}
