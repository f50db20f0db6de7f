#include "run/errand.h"

#include "run/enemies.h"
#include "run/position.h"
#include "run/route.h"

enum {
    MOST_DODGES = 30
};

/* Where she can walk. Doorways are left out, since stepping on one leaves the room. */
static TileSet open_tiles(const Run *run)
{
    TileSet open = run->floor;
    const Board *board = board_here(run);
    for (int cell = 0, size = board ? board_size(board) : 0; cell < size * size; cell++) {
        Point tile = board_tile(board, (Point){cell % size, cell / size});
        if (board_is_open(run, tile)) {
            tile_set_add(&open, tile);
        }
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (run_room(run)->exits[side].to != NONE) {
            tile_set_remove(&open, room_doorway(side));
        }
    }
    const ThingList *things = &run->things.by_room[run->witch.site.room];
    for (int i = 0; i < things->count; i++) {
        tile_set_remove(&open, thing_site(&run->things, things->at[i]).at);
    }
    tile_set_add(&open, run->witch.site.at);
    return open;
}

/* Adds the open neighbours of the set's tiles. False if there are none. */
static bool spread(TileSet *set, const TileSet *open)
{
    uint32_t grown = 0;
    uint32_t above = 0;
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        uint32_t row = set->rows[y];
        uint32_t below = y + 1 < ROOM_HEIGHT ? set->rows[y + 1] : 0;
        uint32_t added = (row << 1 | row >> 1 | above | below) & open->rows[y] & ~row;
        set->rows[y] |= added;
        grown |= added;
        above = row;
    }
    return grown != 0;
}

/* The first step of a shortest path to a tile or, with `beside`, to any tile next to it. She goes
 * straight on where she can. NONE if there is no path. */
static int first_step(const Run *run, const TileSet *open, Point tile, bool beside)
{
    Point witch = run->witch.site.at;
    TileSet nearer = {0};
    if (beside || tile_set_has(open, tile)) {
        tile_set_add(&nearer, tile);
    }
    while (!tile_set_touches(&nearer, witch)) {
        if (!spread(&nearer, open)) {
            return NONE;
        }
    }
    Direction direction = run->witch.facing;
    while (!tile_set_has(&nearer, point_step(witch, direction))) {
        direction = (Direction)((direction + 1) % DIRECTION_COUNT);
    }
    return (int)direction;
}

/* Goes round enemies, or waits for them to pass, but only so often: then she walks on and is
 * caught, which also clears the way. So she always arrives. */
static ErrandStatus approach(const Run *run, Errand *errand, Point tile, bool beside,
                             Command *command)
{
    Point witch = run->witch.site.at;
    if (point_distance(witch, tile) <= (beside ? 1 : 0)) {
        return ERRAND_DONE;
    }
    TileSet open = open_tiles(run);
    int step = first_step(run, &open, tile, beside);
    if (step == NONE) {
        return board_unsolved(run) ? ERRAND_PUZZLED : ERRAND_NO_WAY;
    }
    *command = command_with(COMMAND_STEP, step);
    if (run->enemies.list.count == 0 || errand->dodges == MOST_DODGES) {
        return ERRAND_GOING;
    }
    TileSet danger = enemies_danger(run);
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        open.rows[y] &= ~danger.rows[y];
    }
    int safe_step = first_step(run, &open, tile, beside);
    if (safe_step != NONE) {
        *command = command_with(COMMAND_STEP, safe_step);
    } else if (tile_set_has(&danger, point_step(witch, (Direction)step)) &&
               !tile_set_has(&danger, witch) && !tile_set_has(&danger, tile)) {
        *command = command_plain(COMMAND_WAIT);
    }
    errand->dodges += command->number != step;
    return ERRAND_GOING;
}

static ErrandStatus travel(Run *run, Errand *errand, Site site, bool beside, Command *command)
{
    if (site.room == run->witch.site.room) {
        return approach(run, errand, site.at, beside, command);
    }
    if (!route_first_move(run, site.room, errand->may_fly, command)) {
        return ERRAND_NO_WAY;
    }
    if (command->type == COMMAND_FLY) {
        return ERRAND_GOING;
    }
    ErrandStatus status =
        approach(run, errand, room_landing((Direction)command->number), false, command);
    return status == ERRAND_DONE ? ERRAND_GOING : status;
}

static bool lies_about(const Run *run, ThingId thing)
{
    return thing_is_valid(&run->things, thing) && thing_location(&run->things, thing).room != NONE;
}

/* What to pick up so that two things that lie about can meet, or NONE. */
static ThingId thing_to_fetch(const Run *run, Command wish)
{
    if (!lies_about(run, wish.thing) || !lies_about(run, wish.target) ||
        thing_is_prop(wish.thing) || thing_is_prop(wish.target) || wish.thing == wish.target ||
        (thing_is_near(&run->things, wish.thing, run->witch.site) &&
         thing_is_near(&run->things, wish.target, run->witch.site))) {
        return NONE;
    }
    const ThingId candidates[] = {wish.thing, wish.target};
    for (int i = 0; i < COUNT_OF(candidates); i++) {
        const State *state = run->state;
        for (ThingId thing = candidates[i]; state_portable(state, thing);
             thing = state->things.at[thing].holder) {
            if (state_carryable(state, thing)) {
                return thing;
            }
        }
    }
    return NONE;
}

static ErrandStatus go_for_wish(Errand *errand, Run *run, Command *command)
{
    ThingId fetch = errand->fetched ? NONE : thing_to_fetch(run, errand->wish);
    ThingId visit = lies_about(run, errand->wish.target) ? errand->wish.target : errand->wish.thing;
    visit = fetch != NONE ? fetch : visit;
    if (!lies_about(run, visit)) {
        return ERRAND_DONE;
    }
    Site site = thing_location(&run->things, visit);
    ErrandStatus status = travel(run, errand, site, true, command);
    if (status == ERRAND_DONE && fetch != NONE) {
        errand->fetched = true;
        *command = command_on(COMMAND_TAKE, fetch, NONE);
        return ERRAND_GOING;
    }
    bool can_look_from_here =
        errand->wish.type == COMMAND_LOOK && site.room == run->witch.site.room;
    return status != ERRAND_GOING && can_look_from_here ? ERRAND_DONE : status;
}

ErrandStatus errand_next(Errand *errand, Run *run, Command *command)
{
    if (errand->finished || (state_won(run->state) && errand->wish.type != COMMAND_UNDO)) {
        return ERRAND_DONE;
    }
    bool to_site = errand->site.room != NONE;
    ErrandStatus status = to_site ? travel(run, errand, errand->site, false, command)
                                  : go_for_wish(errand, run, command);
    if (status != ERRAND_DONE) {
        return status;
    }
    errand->finished = true;
    *command = errand->wish;
    return to_site && errand->wish.type == COMMAND_WAIT ? ERRAND_DONE : ERRAND_GOING;
}

Errand errand_to_do(Command wish)
{
    return (Errand){.site = NOWHERE, .wish = command_without_strays(wish)};
}

Errand errand_to_exit(const Run *run, Direction side)
{
    return (Errand){.site = {run->witch.site.room, room_landing(side)},
                    .wish = command_with(COMMAND_STEP, (int)side)};
}

static TileSet reachable_tiles(const Run *run)
{
    TileSet open = open_tiles(run);
    return tile_set_flood(&open, run->witch.site.at);
}

bool errand_can_reach(const Run *run, Point tile)
{
    TileSet reachable = reachable_tiles(run);
    return tile_set_has(&reachable, tile);
}

static Point nearest_reachable(const Run *run, Point wanted)
{
    Point witch = run->witch.site.at;
    TileSet reachable = reachable_tiles(run);
    Point best = witch;
    for (int i = 0; i < ROOM_TILES; i++) {
        Point tile = {i % ROOM_WIDTH, i / ROOM_WIDTH};
        int gain = point_distance(best, wanted) - point_distance(tile, wanted);
        if (tile_set_has(&reachable, tile) &&
            (gain > 0 ||
             (gain == 0 && point_distance(tile, witch) < point_distance(best, witch)))) {
            best = tile;
        }
    }
    return best;
}

Errand errand_to_tile(const Run *run, Point tile)
{
    Site site = {run->witch.site.room, tile};
    int side = world_exit_at(run->game->world, site);
    if (side != NONE) {
        return errand_to_exit(run, (Direction)side);
    }
    ThingId thing = view_thing_at(run, tile);
    if (thing != NONE) {
        return errand_to_do(command_on(COMMAND_INTERACT, thing, NONE));
    }
    /* A step into the next tile also pushes whatever crate is on it. */
    for (Direction direction = NORTH; direction < DIRECTION_COUNT; direction++) {
        if (point_equal(point_step(run->witch.site.at, direction), tile)) {
            return errand_to_do(command_with(COMMAND_STEP, (int)direction));
        }
    }
    site.at = nearest_reachable(run, tile);
    return (Errand){.site = site, .wish = command_plain(COMMAND_WAIT)};
}
