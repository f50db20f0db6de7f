#include "session/reader.h"

/* Each of these is NONE, or the number of deeds that had been done when it was last tried. */
struct ThoroughReader {
    Arena *arena;
    IntList looked; /* By slot. */
    IntList talked; /* By slot. */
    int *sought;    /* By room. */
};

ThoroughReader *reader_create(Arena *arena, const Run *run)
{
    ThoroughReader *reader = ARENA_NEW(arena, ThoroughReader, 1);
    reader->arena = arena;
    reader->sought = indices_create(arena, run_game(run)->world->rooms.count);
    return reader;
}

static bool try_once(int *tried, bool again, int deeds)
{
    bool due = *tried == NONE || (again && *tried != deeds);
    *tried = due ? deeds : *tried;
    return due;
}

static bool wish_about(ThoroughReader *reader, const Run *run, ThingId thing, Errand *errand)
{
    int slot = game_slot(run_game(run), thing);
    int deeds = run_status(run).deeds;
    ThingView view = view_thing(run, thing);
    bool look = try_once(&reader->looked.at[slot], view.has_news && !view.speaks, deeds);
    if (!look && !(view.speaks && try_once(&reader->talked.at[slot], view.has_news, deeds))) {
        return false;
    }
    *errand = errand_to_do(command_on(look ? COMMAND_LOOK : COMMAND_TALK, thing, NONE));
    return true;
}

/* Those that are with her, or else those in other rooms. */
static bool wish_about_any(ThoroughReader *reader, const Run *run, bool here, Errand *errand)
{
    const ThingStore *things = run_things(run);
    int props = things->game->props.count;
    for (int slot = 0; slot < things->sites.count; slot++) {
        ThingId thing = slot < props ? FIRST_PROP + slot : slot - props;
        RoomId room = thing_location(things, thing).room;
        bool held = thing_is_held(things, thing);
        bool is_here = held || room == run_witch(run).site.room;
        if (is_here == here && (held || room != NONE) && thing_is_seen(things, thing) &&
            wish_about(reader, run, thing, errand)) {
            return true;
        }
    }
    return false;
}

static bool explore_from(ThoroughReader *reader, const Run *run, RoomId room, Errand *errand)
{
    const int *visited_at = run_discoveries(run)->visited_at;
    for (Direction side = NORTH; side < DIRECTION_COUNT && visited_at[room] != NONE; side++) {
        const Exit *exit = &run_game(run)->world->rooms.at[room].exits[side];
        if (exit->to != NONE && visited_at[exit->to] == NONE &&
            view_exit_lock(run, room, side) == NONE &&
            try_once(&reader->sought[exit->to], true, run_status(run).deeds)) {
            *errand = (Errand){.site = {exit->to, room_landing(exit->arrives)},
                               .wish = command_plain(COMMAND_WAIT)};
            return true;
        }
    }
    return false;
}

bool reader_next_errand(ThoroughReader *reader, const Run *run, Errand *errand)
{
    while (reader->looked.count < run_things(run)->sites.count) {
        LIST_PUSH(reader->arena, &reader->looked, NONE);
        LIST_PUSH(reader->arena, &reader->talked, NONE);
    }
    bool found = wish_about_any(reader, run, true, errand) ||
                 explore_from(reader, run, run_witch(run).site.room, errand) ||
                 wish_about_any(reader, run, false, errand);
    for (RoomId room = 0; !found && room < run_game(run)->world->rooms.count; room++) {
        found = explore_from(reader, run, room, errand);
    }
    errand->may_fly = true;
    return found;
}
