#include "sdl/play/placement.h"

#include "run/view.h"
#include "sdl/scene/terrain.h"

/* What it costs to hide a pixel of each. */
enum {
    COST_OF_WITCH = 1000,
    COST_OF_EXIT = 10,
    COST_OF_THING = 1,
};

static int shared_area(Box a, Box b)
{
    Box both = box_overlap(a, b);
    return larger(0, both.width) * larger(0, both.height);
}

/* Her hat reaches half way up the tile behind her. */
static Box witch_box(const Run *run)
{
    Box tile = tile_box(run_witch(run).site.at);
    return (Box){tile.x, tile.y - TILE_PIXELS / 2, tile.width, tile.height + TILE_PIXELS / 2};
}

static Box board_box(const Board *board)
{
    Box corner = tile_box(board->origin);
    int side = board_size(board) * TILE_PIXELS;
    return (Box){corner.x, corner.y, side, side};
}

static int cost_of(const Run *run, Box place)
{
    RoomView room = view_room(run);
    int cost = COST_OF_WITCH * shared_area(place, witch_box(run));
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room.room->exits[side].to != NONE) {
            cost += COST_OF_EXIT * shared_area(place, tile_box(room_doorway(side)));
        }
    }
    for (int i = 0; i < room.thing_count; i++) {
        Point tile = view_thing(run, room.things[i]).site.at;
        cost += COST_OF_THING * shared_area(place, tile_box(tile));
    }
    if (room.board && !room.board_state->solved) {
        cost += COST_OF_THING * shared_area(place, board_box(room.board));
    }
    return cost;
}

int placement_choose(const Run *run, const Box *places, int count)
{
    int best = 0;
    int least = cost_of(run, places[0]);
    for (int i = 1; i < count && least > 0; i++) {
        int cost = cost_of(run, places[i]);
        if (cost < least) {
            best = i;
            least = cost;
        }
    }
    return best;
}
