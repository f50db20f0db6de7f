/* Where each thing is, to the tile, and whether it has been seen. The rules know only its area. */
#pragma once

#include "rules/action.h"
#include "rules/state.h"
#include "run/game.h"

/* Its arena owns it. The slots are those of game_slot. */
typedef struct {
    Arena *arena;
    const Game *game;
    State *state;
    SiteList sites;  /* By slot. */
    IntList ranks;   /* By slot: its turn in its room or the bag. Of equals, the lower id leads. */
    LIST(bool) seen; /* By slot. Undoing takes nothing from it. */
    ThingList *by_room; /* Locks included. */
    ThingList bag;      /* In the order taken, without what is inside containers. */
    ThingList knowledge;
} ThingStore;

/* As a game begins. It follows that state, which must last as long. */
ThingStore thing_store_create(Arena *arena, const Game *game, State *state);

/* To be called after the executor has moved a thing. What it puts down lands near `witch`. */
void things_follow(ThingStore *things, InstanceId thing, Site witch);

/* For putting things back as they were: lift those that differ, take the state, and place them. */
void things_lift(ThingStore *things, InstanceId thing);
void things_take_state(ThingStore *things, const State *state);
void things_place(ThingStore *things, ThingId thing, Site site, int rank);

/* It and all that is inside it. */
void things_see(ThingStore *things, ThingId thing);

/* What lies on a tile, or NONE. An open lock counts only while it keeps a key. */
ThingId things_at(const ThingStore *things, Site site);

/* The shut lock that bars an exit of a room, from either end, or NONE. */
ThingId things_barring(const ThingStore *things, RoomId room, Direction side);

/* All the rest ask about a thing that is valid. */
bool thing_is_valid(const ThingStore *things, ThingId thing);
bool thing_can_be(const ThingStore *things, ThingId thing, ConditionId condition);
bool thing_is_seen(const ThingStore *things, ThingId thing);
bool thing_is_held(const ThingStore *things, ThingId thing); /* In the bag, or in what is. */
bool thing_is_near(const ThingStore *things, ThingId thing, Site witch);
bool thing_is_lock(const ThingStore *things, ThingId thing);
bool thing_is_open(const ThingStore *things, ThingId lock);
ItemId thing_item(const ThingStore *things, ThingId thing); /* NONE for a note. */
const Facts *thing_facts(const ThingStore *things, ThingId thing);
Identity thing_identity(const ThingStore *things, ThingId thing);
ThingId thing_content(const ThingStore *things, ThingId thing);
int thing_rank(const ThingStore *things, ThingId thing);
Site thing_site(const ThingStore *things, ThingId thing);     /* Of the thing itself. */
Site thing_location(const ThingStore *things, ThingId thing); /* Of whatever it is in, too. */

/* A text property of its item, or NULL. */
const char *thing_text(const ThingStore *things, ThingId thing, const char *property);

/* With what a thing is taken out of for its target, and of two ingredients the lighter first, so
 * that it can be named once things have moved on. Not for the executor. */
Action action_spelt_out(const ThingStore *things, Action action);

const Connect *lock_connection(const ThingStore *things, ThingId lock);
int lock_keys_missing(const ThingStore *things, ThingId lock);
