#include "run/riddle_props.h"

static Site site_of(const Board *board, int piece)
{
    return (Site){board->room, piece == RIDDLE_PLAQUE ? riddle_plaque_tile(board)
                                                      : riddle_piece_tile(board, piece)};
}

void riddle_props_place(Arena *arena, Game *game)
{
    for (BoardId id = 0; id < game->world->boards.count; id++) {
        const Board *board = &game->world->boards.at[id];
        for (int piece = RIDDLE_PLAQUE;
             board->kind == SPATIAL_RIDDLE && piece < board->riddle.logic.size; piece++) {
            LIST_PUSH(arena, &game->props, (Prop){.item = NONE, .site = site_of(board, piece)});
        }
    }
}

bool riddle_props_are_sound(Arena *scratch, const Game *game)
{
    const World *world = game->world;
    unsigned *found = ARENA_NEW(scratch, unsigned, world->boards.count);
    for (int i = 0; i < game->props.count; i++) {
        RiddleProp prop = riddle_prop_of(game, FIRST_PROP + i);
        if (prop.board) {
            found[prop.id] |= 1U << (prop.piece - RIDDLE_PLAQUE);
        }
    }
    for (BoardId id = 0; id < world->boards.count; id++) {
        const Board *board = &world->boards.at[id];
        if (board->kind == SPATIAL_RIDDLE && found[id] != (2U << board->riddle.logic.size) - 1) {
            return false;
        }
    }
    return true;
}

RiddleProp riddle_prop_of(const Game *game, ThingId thing)
{
    const Prop *prop = thing_is_prop(thing) ? &game->props.at[thing - FIRST_PROP] : NULL;
    BoardId id = prop && prop->item == NONE ? game->world->rooms.at[prop->site.room].board : NONE;
    const Board *board = id == NONE ? NULL : &game->world->boards.at[id];
    for (int piece = RIDDLE_PLAQUE;
         board && board->kind == SPATIAL_RIDDLE && piece < board->riddle.logic.size; piece++) {
        if (site_equal(prop->site, site_of(board, piece))) {
            return (RiddleProp){board, id, piece};
        }
    }
    return (RiddleProp){NULL, NONE, NONE};
}

ThingId riddle_prop_find(const ThingStore *things, const Board *board, int piece)
{
    const ThingList *there = &things->by_room[board->room];
    for (int i = 0; i < there->count; i++) {
        RiddleProp prop = riddle_prop_of(things->game, there->at[i]);
        if (prop.board == board && prop.piece == piece) {
            return there->at[i];
        }
    }
    return NONE;
}
