/* Where each thing is, to the tile. The rules know only its area. */
#include "run/identity.h"
#include "run/private.h"

#include <string.h>

static int slot_of(const Run *run, ThingId thing)
{
    return game_slot(run->game, thing);
}

static void add_slot(Run *run)
{
    LIST_PUSH(run->arena, &run->sites, NOWHERE);
    LIST_PUSH(run->arena, &run->ranks, 0);
    if (run->seen.count < run->sites.count) {
        LIST_PUSH(run->arena, &run->seen, false);
    }
}

static ThingList *held_list(Run *run, InstanceId thing)
{
    return state_facts(run->state, thing)->knowledge ? &run->knowledge : &run->bag;
}

/* That of its room, the bag or what is known. NULL if it belongs in none. */
static ThingList *list_of(Run *run, ThingId thing)
{
    RoomId room = thing_site(run, thing).room;
    if (room != NONE) {
        return &run->room_things[room];
    }
    return run->state->things.at[thing].place == PLACE_BAG ? held_list(run, thing) : NULL;
}

static bool goes_before(const Run *run, ThingId a, ThingId b)
{
    int lead = thing_rank(run, b) - thing_rank(run, a);
    return lead > 0 || (lead == 0 && a < b);
}

static void put(Run *run, ThingId thing, Site site, int rank)
{
    run->sites.at[slot_of(run, thing)] = site;
    run->ranks.at[slot_of(run, thing)] = rank;
    ThingList *list = list_of(run, thing);
    if (!list) {
        return;
    }
    int at = list->count;
    LIST_PUSH(run->arena, list, thing);
    for (; at > 0 && goes_before(run, thing, list->at[at - 1]); at--) {
        list->at[at] = list->at[at - 1];
    }
    list->at[at] = thing;
}

static int rank_after(const Run *run, const ThingList *list)
{
    return list->count > 0 ? thing_rank(run, LIST_LAST(list)) + 1 : 0;
}

void things_lay_out(Run *run)
{
    const Game *game = run->game;
    for (int i = 0; i < game->props.count + run->world->sites.count; i++) {
        add_slot(run);
    }
    for (InstanceId id = 0; id < run->world->sites.count; id++) {
        put(run, id, run->world->sites.at[id], 0);
    }
    for (int i = 0; i < game->props.count; i++) {
        put(run, FIRST_PROP + i, game->props.at[i].site, 0);
    }
    for (BoardId board = 0; board < run->world->boards.count; board++) {
        run->boards[board] = board_fresh(&run->world->boards.at[board]);
    }
}

/* An extra is a twin of all earlier things of its item, so it takes the next mark. */
static void name_extras(Run *run)
{
    const State *state = run->state;
    while (run->game->props.count + state->things.count > run->sites.count) {
        InstanceId extra = run->sites.count - run->game->props.count;
        ItemId item = state->things.at[extra].item;
        int earlier = 0;
        for (InstanceId id = 0; id < extra; id++) {
            earlier += state->things.at[id].item == item;
        }
        Identity identity = identity_plain(database_name(run->database, item));
        if (earlier > 0) {
            identity = identity_marked(run->scratch, identity, earlier);
            identity.name = run_keep(run, identity.name);
        }
        LIST_PUSH(run->arena, &run->extras, identity);
        add_slot(run);
    }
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

void things_follow(Run *run, InstanceId thing)
{
    name_extras(run);
    Place place = run->state->things.at[thing].place;
    Site site = thing_site(run, thing);
    if (place == PLACE_AREA && site.room == NONE) {
        site = world_free_site(run->world, run->sites.at, run->sites.count, run->witch.site);
        put(run, thing, site, rank_after(run, &run->room_things[site.room]));
    } else if (place != PLACE_AREA && site.room != NONE) {
        remove_from(&run->room_things[site.room], thing);
        run->sites.at[slot_of(run, thing)] = NOWHERE;
    }
    ThingList *held = held_list(run, thing);
    if (place != PLACE_BAG) {
        remove_from(held, thing);
    } else if (indices_find(held->at, held->count, thing) == NONE) {
        put(run, thing, NOWHERE, rank_after(run, held));
    }
    things_see(run, thing);
}

static void unlist(Run *run, InstanceId thing)
{
    ThingList *list = list_of(run, thing);
    if (list) {
        remove_from(list, thing);
    }
}

void things_restore(Run *run, const State *patched, const Patch *patch)
{
    int count = run->state->things.count;
    for (int i = 0; i < patch->things.count && patch->things.at[i].id < count; i++) {
        unlist(run, patch->things.at[i].id);
    }
    while (count > patched->things.count) {
        unlist(run, --count);
        run->sites.count--;
        run->ranks.count--;
        run->extras.count--;
    }
    state_assign(run->state, patched);
    name_extras(run);
    for (int i = 0; i < patch->things.count; i++) {
        const ThingRecord *record = &patch->things.at[i];
        put(run, record->id, record->site, record->rank);
    }
}

void things_see(Run *run, ThingId thing)
{
    for (; thing != NONE; thing = thing_content(run, thing)) {
        run->seen.at[slot_of(run, thing)] = true;
    }
}

bool thing_is_valid(const Run *run, ThingId thing)
{
    return thing_is_prop(thing) ? thing - FIRST_PROP < run->game->props.count
                                : thing >= 0 && thing < run->state->things.count;
}

bool thing_is_seen(const Run *run, ThingId thing)
{
    return run->seen.at[slot_of(run, thing)];
}

bool thing_is_held(const Run *run, ThingId thing)
{
    return !thing_is_prop(thing) && state_held(run->state, thing);
}

bool thing_is_near(const Run *run, ThingId thing)
{
    Site site = thing_location(run, thing);
    return thing_is_held(run, thing) ||
           (site.room == run->witch.site.room && point_distance(site.at, run->witch.site.at) <= 1);
}

bool thing_is_lock(const Run *run, ThingId thing)
{
    return !thing_is_prop(thing) && rules_is_lock(run->game->rules, thing);
}

bool thing_is_open(const Run *run, ThingId lock)
{
    return thing_is_lock(run, lock) &&
           state_fired(run->state, run->game->rules->connection_of[lock]);
}

ItemId thing_item(const Run *run, ThingId thing)
{
    return thing_is_prop(thing) ? run->game->props.at[thing - FIRST_PROP].item
                                : run->state->things.at[thing].item;
}

const Facts *thing_facts(const Run *run, ThingId thing)
{
    static const Facts OF_A_NOTE = {.capacity = 1};
    ItemId item = thing_item(run, thing);
    return item == NONE ? &OF_A_NOTE : database_facts(run->database, item);
}

Identity thing_identity(const Run *run, ThingId thing)
{
    if (thing_is_prop(thing)) {
        ItemId item = thing_item(run, thing);
        if (item != NONE) {
            return identity_plain(database_name(run->database, item));
        }
        /* An area has two notes at most, so the first and the second in a room read apart. */
        const ThingList *beside = &run->room_things[thing_site(run, thing).room];
        for (int i = 0; i < beside->count; i++) {
            if (beside->at[i] != thing && thing_item(run, beside->at[i]) == NONE) {
                return identity_plain(thing < beside->at[i] ? "crumpled note" : "sticky note");
            }
        }
        return identity_plain("note");
    }
    int own = run->game->puzzle->instances.count;
    return thing < own ? run->game->identities[thing] : run->extras.at[thing - own];
}

const Connect *lock_connection(const Run *run, ThingId lock)
{
    const Rules *rules = run->game->rules;
    return &rules_relationship(rules, rules->connection_of[lock])->connect;
}

int lock_keys_missing(const Run *run, ThingId lock)
{
    int missing = 0;
    for (int key = 0; key < lock_connection(run, lock)->key_count; key++) {
        missing += !state_handed(run->state, run->game->rules->connection_of[lock], key);
    }
    return missing;
}

ThingId thing_content(const Run *run, ThingId thing)
{
    return thing_is_prop(thing) ? NONE : run->state->things.at[thing].content;
}

int thing_rank(const Run *run, ThingId thing)
{
    return run->ranks.at[slot_of(run, thing)];
}

Site thing_site(const Run *run, ThingId thing)
{
    return run->sites.at[slot_of(run, thing)];
}

Site thing_location(const Run *run, ThingId thing)
{
    if (thing_is_prop(thing)) {
        return thing_site(run, thing);
    }
    InstanceId outermost = state_outermost(run->state, thing);
    const Thing *placed = &run->state->things.at[outermost];
    return thing_site(run, placed->place == PLACE_LOCK ? placed->holder : outermost);
}
