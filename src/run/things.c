#include "run/things.h"

#include <string.h>

static int slot_of(const ThingStore *things, ThingId thing)
{
    return game_slot(things->game, thing);
}

/* For things that other uses have made, too. */
static void add_slots(ThingStore *things)
{
    while (things->sites.count < things->game->props.count + things->state->things.count) {
        LIST_PUSH(things->arena, &things->sites, NOWHERE);
        LIST_PUSH(things->arena, &things->ranks, 0);
        if (things->seen.count < things->sites.count) {
            LIST_PUSH(things->arena, &things->seen, false);
        }
    }
}

static ThingList *held_list(ThingStore *things, InstanceId thing)
{
    return state_facts(things->state, thing)->knowledge ? &things->knowledge : &things->bag;
}

/* That of its room, the bag or what is known. NULL if it belongs in none. */
static ThingList *list_of(ThingStore *things, ThingId thing)
{
    RoomId room = thing_site(things, thing).room;
    if (room != NONE) {
        return &things->by_room[room];
    }
    return things->state->things.at[thing].place == PLACE_BAG ? held_list(things, thing) : NULL;
}

static bool goes_before(const ThingStore *things, ThingId a, ThingId b)
{
    int lead = thing_rank(things, b) - thing_rank(things, a);
    return lead > 0 || (lead == 0 && a < b);
}

void things_place(ThingStore *things, ThingId thing, Site site, int rank)
{
    things->sites.at[slot_of(things, thing)] = site;
    things->ranks.at[slot_of(things, thing)] = rank;
    ThingList *list = list_of(things, thing);
    if (!list) {
        return;
    }
    int at = list->count;
    LIST_PUSH(things->arena, list, thing);
    for (; at > 0 && goes_before(things, thing, list->at[at - 1]); at--) {
        list->at[at] = list->at[at - 1];
    }
    list->at[at] = thing;
}

static int rank_after(const ThingStore *things, const ThingList *list)
{
    return list->count > 0 ? thing_rank(things, LIST_LAST(list)) + 1 : 0;
}

ThingStore thing_store_create(Arena *arena, const Game *game, State *state)
{
    ThingStore things = {.arena = arena,
                         .game = game,
                         .state = state,
                         .by_room = ARENA_NEW(arena, ThingList, game->world->rooms.count)};
    add_slots(&things);
    for (InstanceId id = 0; id < game->world->sites.count; id++) {
        things_place(&things, id, game->world->sites.at[id], 0);
    }
    for (int i = 0; i < game->props.count; i++) {
        things_place(&things, FIRST_PROP + i, game->props.at[i].site, 0);
    }
    return things;
}

static void remove_from(ThingList *list, ThingId thing)
{
    int index = indices_find(list->at, list->count, thing);
    if (index != NONE) {
        list->count--;
        memmove(list->at + index, list->at + index + 1,
                (size_t)(list->count - index) * sizeof *list->at);
    }
}

void things_follow(ThingStore *things, InstanceId thing, Site witch)
{
    add_slots(things);
    Place place = things->state->things.at[thing].place;
    Site site = thing_site(things, thing);
    if (place == PLACE_AREA && site.room == NONE) {
        site = world_free_site(things->game->world, things->sites.at, things->sites.count, witch);
        things_place(things, thing, site, rank_after(things, &things->by_room[site.room]));
    } else if (place != PLACE_AREA && site.room != NONE) {
        remove_from(&things->by_room[site.room], thing);
        things->sites.at[slot_of(things, thing)] = NOWHERE;
    }
    ThingList *held = held_list(things, thing);
    if (place != PLACE_BAG) {
        remove_from(held, thing);
    } else if (indices_find(held->at, held->count, thing) == NONE) {
        things_place(things, thing, NOWHERE, rank_after(things, held));
    }
    things_see(things, thing);
}

void things_lift(ThingStore *things, InstanceId thing)
{
    ThingList *list = list_of(things, thing);
    if (list) {
        remove_from(list, thing);
    }
}

void things_take_state(ThingStore *things, const State *state)
{
    for (int count = things->state->things.count; count > state->things.count; count--) {
        things_lift(things, count - 1);
        things->sites.count--;
        things->ranks.count--;
    }
    state_assign(things->state, state);
    add_slots(things);
}

void things_see(ThingStore *things, ThingId thing)
{
    for (; thing != NONE; thing = thing_content(things, thing)) {
        things->seen.at[slot_of(things, thing)] = true;
    }
}

ThingId things_at(const ThingStore *things, Site site)
{
    const ThingList *here = &things->by_room[site.room];
    for (int i = here->count - 1; i >= 0; i--) {
        ThingId thing = here->at[i];
        if (point_equal(thing_site(things, thing).at, site.at) &&
            (!thing_is_open(things, thing) || thing_content(things, thing) != NONE)) {
            return thing;
        }
    }
    return NONE;
}

ThingId things_barring(const ThingStore *things, RoomId room, Direction side)
{
    const Exit *exit = &things->game->world->rooms.at[room].exits[side];
    if (exit->to == NONE) {
        return NONE;
    }
    if (exit->lock != NONE && !thing_is_open(things, exit->lock)) {
        return exit->lock;
    }
    ThingId far = world_barred_by(things->game->world, room, side);
    return far != NONE && !thing_is_open(things, far) ? far : NONE;
}

bool thing_is_valid(const ThingStore *things, ThingId thing)
{
    return thing_is_prop(thing) ? thing - FIRST_PROP < things->game->props.count
                                : thing >= 0 && thing < things->state->things.count;
}

bool thing_can_be(const ThingStore *things, ThingId thing, ConditionId condition)
{
    return index_set_has(&thing_facts(things, thing)->can_be, condition);
}

bool thing_is_seen(const ThingStore *things, ThingId thing)
{
    return things->seen.at[slot_of(things, thing)];
}

bool thing_is_held(const ThingStore *things, ThingId thing)
{
    return !thing_is_prop(thing) && state_held(things->state, thing);
}

bool thing_is_near(const ThingStore *things, ThingId thing, Site witch)
{
    Site site = thing_location(things, thing);
    return thing_is_held(things, thing) ||
           (site.room == witch.room && point_distance(site.at, witch.at) <= 1);
}

bool thing_is_lock(const ThingStore *things, ThingId thing)
{
    return !thing_is_prop(thing) && rules_is_lock(things->game->rules, thing);
}

bool thing_is_open(const ThingStore *things, ThingId lock)
{
    return thing_is_lock(things, lock) &&
           state_fired(things->state, things->game->rules->connection_of[lock]);
}

ItemId thing_item(const ThingStore *things, ThingId thing)
{
    return thing_is_prop(thing) ? things->game->props.at[thing - FIRST_PROP].item
                                : things->state->things.at[thing].item;
}

const Facts *thing_facts(const ThingStore *things, ThingId thing)
{
    static const Facts OF_A_NOTE = {.capacity = 1};
    ItemId item = thing_item(things, thing);
    return item == NONE ? &OF_A_NOTE : database_facts(things->game->puzzle->database, item);
}

/* The notes of a room read apart: the first two by name, and any more by a twin's mark. */
static Identity identity_of_note(const ThingStore *things, ThingId note)
{
    static const char *const NAMES[] = {"name.first-note", "name.second-note"};
    RoomId room = thing_site(things, note).room;
    const ThingList *beside = &things->by_room[room];
    int notes = 0;
    int earlier = 0;
    for (int i = 0; i < beside->count; i++) {
        bool is_note = thing_item(things, beside->at[i]) == NONE;
        notes += is_note;
        earlier += is_note && beside->at[i] < note;
    }
    Identity plain = identity_of_stock("name.note");
    if (notes == 1 || things->game->world->rooms.at[room].board != NONE) {
        return plain;
    }
    return earlier < COUNT_OF(NAMES) ? identity_of_stock(NAMES[earlier])
                                     : identity_of_twin(plain, earlier - COUNT_OF(NAMES));
}

Identity thing_identity(const ThingStore *things, ThingId thing)
{
    const Puzzle *puzzle = things->game->puzzle;
    ItemId item = thing_item(things, thing);
    if (item == NONE) {
        return identity_of_note(things, thing);
    }
    if (thing < puzzle->instances.count) {
        return things->game->identities[thing];
    }
    /* What another use has made is a twin of all earlier things of its item. */
    int earlier = 0;
    for (InstanceId id = 0; !thing_is_prop(thing) && id < thing; id++) {
        earlier += things->state->things.at[id].item == item;
    }
    Identity plain = identity_of_item(puzzle->database, item);
    return earlier > 0 ? identity_of_twin(plain, earlier) : plain;
}

const char *thing_text(const ThingStore *things, ThingId thing, const char *property)
{
    ItemId item = thing_item(things, thing);
    return item == NONE ? NULL : item_text(things->game->puzzle->database, item, property, NULL);
}

Action action_spelt_out(const ThingStore *things, Action action)
{
    const Thing *thing = &things->state->things.at[action.thing];
    if (action.type == ACTION_TAKE_OUT || action.type == ACTION_TAKE_BACK) {
        bool inside = thing->place == PLACE_INSIDE || thing->place == PLACE_LOCK;
        action.target = inside ? thing->holder : NONE;
    } else if (action.type == ACTION_COMBINE && !state_carryable(things->state, action.thing)) {
        action = action_with(action, action.target, action.thing);
    }
    return action;
}

const Connect *lock_connection(const ThingStore *things, ThingId lock)
{
    const Rules *rules = things->game->rules;
    return &rules_relationship(rules, rules->connection_of[lock])->connect;
}

int lock_keys_missing(const ThingStore *things, ThingId lock)
{
    int missing = 0;
    for (int key = 0; key < lock_connection(things, lock)->key_count; key++) {
        missing += !state_handed(things->state, things->game->rules->connection_of[lock], key);
    }
    return missing;
}

ThingId thing_content(const ThingStore *things, ThingId thing)
{
    return thing_is_prop(thing) ? NONE : things->state->things.at[thing].content;
}

int thing_rank(const ThingStore *things, ThingId thing)
{
    return things->ranks.at[slot_of(things, thing)];
}

Site thing_site(const ThingStore *things, ThingId thing)
{
    return things->sites.at[slot_of(things, thing)];
}

Site thing_location(const ThingStore *things, ThingId thing)
{
    if (thing_is_prop(thing)) {
        return thing_site(things, thing);
    }
    InstanceId outermost = state_outermost(things->state, thing);
    const Thing *placed = &things->state->things.at[outermost];
    return thing_site(things, placed->place == PLACE_LOCK ? placed->holder : outermost);
}
