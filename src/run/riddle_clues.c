#include "run/riddle_clues.h"

enum {
    RESIDENT_PERCENT = 50
};

static bool fits_in_something(const Facts *facts)
{
    return facts->fills.by_size.count > 0 || index_set_next(&facts->fills.named, NONE) != NONE;
}

/* No use, in any mode, may take a fact out of the world. */
static bool is_permanent(const Facts *facts)
{
    return !facts->carryable && !fits_in_something(facts) && facts->parts.count == 0 &&
           !(facts->destroy_on_combine && facts_is_ingredient(facts)) &&
           !(facts->destroy_on_change && facts->changes.count > 0);
}

/* By area, the scenery and characters that are there from first to last. */
static ThingList *list_residents(Tellers *tellers)
{
    const Puzzle *puzzle = tellers->game->puzzle;
    const World *world = tellers->game->world;
    ThingList *residents = ARENA_NEW(tellers->arena, ThingList, puzzle->areas.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        RoomId room = world->sites.at[id].room;
        if (room != NONE && world->rooms.at[room].kind == ROOM_AREA && !instance->is_lock &&
            id != puzzle->goal && instance->works_when == NONE &&
            is_permanent(puzzle_facts(puzzle, id))) {
            LIST_PUSH(tellers->arena, &residents[instance->area], id);
        }
    }
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        random_shuffle(&tellers->random, residents[area].at, residents[area].count,
                       sizeof(ThingId));
    }
    return residents;
}

void riddle_clues_place(Tellers *tellers)
{
    Game *game = tellers->game;
    const World *world = game->world;
    ThingList *residents = world->fact_spots.count > 0 ? list_residents(tellers) : NULL;
    for (int i = 0; i < world->fact_spots.count; i++) {
        FactSpot spot = world->fact_spots.at[i];
        ThingList *there = &residents[world->rooms.at[spot.site.room].area];
        bool resident = random_chance(&tellers->random, RESIDENT_PERCENT) && there->count > 0;
        ThingId source = resident ? LIST_POP(there) : tellers_prop_at(tellers, spot.site);
        LIST_PUSH(
            tellers->arena, &game->clues,
            (Clue){.relationship = NONE, .source = source, .board = spot.board, .fact = spot.fact});
    }
}

bool riddle_clues_are_sound(Arena *scratch, const Game *game)
{
    const World *world = game->world;
    unsigned *told = ARENA_NEW(scratch, unsigned, world->boards.count);
    for (int i = 0; i < game->clues.count; i++) {
        const Clue *clue = &game->clues.at[i];
        if (clue_is_of_riddle(clue)) {
            told[clue->board] |= 1U << clue->fact;
        }
    }
    for (BoardId id = 0; id < world->boards.count; id++) {
        const Board *board = &world->boards.at[id];
        if (board->kind == SPATIAL_RIDDLE &&
            told[id] != (1U << board->riddle.logic.fact_count) - 1) {
            return false;
        }
    }
    return true;
}
