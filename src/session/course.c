#include "session/course.h"

#include "session/seeds.h"
#include "spatial/course.h"

enum {
    HALL_WIDTH = 3,
    LEVELS_PER_THEME = 6,
};

bool course_go_on(CoursePlace *place)
{
    place->solved++;
    return place->level == NONE || ++place->level < COURSE_LEVELS;
}

/* A passage from the board to the room's edge, with a small hall in it. */
static void dig_hall(Tiles *tiles, Point mouth, Direction outwards)
{
    int depth = 0;
    for (Point tile = mouth; room_contains(tile); tile = point_step(tile, outwards), depth++) {
        int reach = depth > 0 && depth <= HALL_WIDTH ? 1 : 0;
        for (Point at = {tile.x, tile.y - reach}; at.y <= tile.y + reach; at.y++) {
            if (room_contains(at)) {
                tiles->at[at.y][at.x] = TILE_FLOOR;
            }
        }
        tiles->look[tile.y][tile.x] = LOOK_PATH;
    }
}

static Room room_round(const Board *board, const char *theme)
{
    Room room = {.kind = ROOM_SPATIAL, .theme = theme};
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        room.exits[side] = (Exit){.to = NONE, .lock = NONE};
    }
    int size = board_size(board);
    for (int i = 0; i < size * size; i++) {
        Point tile = board_tile(board, (Point){i % size, i / size});
        room.tiles.at[tile.y][tile.x] = TILE_BOARD;
    }
    dig_hall(&room.tiles, board_threshold(board, WEST), WEST);
    dig_hall(&room.tiles, board_threshold(board, EAST), EAST);
    return room;
}

static const World *world_of(Arena *arena, DigPuzzle dig, const char *theme)
{
    Board board = {.kind = SPATIAL_DIG,
                   .origin = {(ROOM_WIDTH - dig.size) / 2, (ROOM_HEIGHT - dig.size + 1) / 2},
                   .dig = dig};
    World *world = ARENA_NEW(arena, World, 1);
    LIST_PUSH(arena, &world->boards, board);
    LIST_PUSH(arena, &world->rooms, room_round(&board, theme));
    LIST_PUSH(arena, &world->sites, NOWHERE);
    world->start = (Site){0, board_threshold(&board, WEST)};
    return world;
}

/* A puzzle must have a goal, so it has one that is never made: solving the board is all. */
static const Puzzle *empty_puzzle(Arena *arena, const char *theme)
{
    Database *database = database_create(arena, "course");
    Diagnostics none = {.arena = arena};
    ItemId goal = database_add_item(database, "goal", 0, &none);
    database_run_extensions(database, &none);
    Puzzle *puzzle = ARENA_NEW(arena, Puzzle, 1);
    *puzzle = (Puzzle){.database = database, .seed = ""};
    LIST_PUSH(arena, &puzzle->areas, (Area){.name = "", .title = "", .theme = theme});
    LIST_PUSH(
        arena, &puzzle->instances,
        (Instance){.item = goal, .area = NONE, .inside = NONE, .key_to = NONE, .works_when = NONE});
    LIST_PUSH(arena, &puzzle->relationships,
              (Relationship){.type = RELATIONSHIP_START, .node = NONE});
    return puzzle;
}

Session *course_session(Arena *arena, const Library *library, const Words *words,
                        const Themes *themes, CoursePlace place)
{
    bool endless = place.level == NONE;
    int stretch = endless ? place.solved : place.level / LEVELS_PER_THEME;
    const char *theme = themes_for_course(themes, stretch)->name;
    DigPuzzle dig =
        endless ? dig_from_seed(fresh_seed(arena), place.size) : course_puzzle(place.level);
    Game *game = ARENA_NEW(arena, Game, 1);
    *game = (Game){
        /* In any other mode the run would notice that the goal is out of reach. */
        .options = {.seed = "",
                    .auxiliary = AUXILIARY_SAFE,
                    .difficulty = DIFFICULTY_GENTLE,
                    .peaceful = true},
        .ruleset = {.version = RULES_VERSION},
        .puzzle = empty_puzzle(arena, theme),
        .world = world_of(arena, dig, theme),
    };
    game_index(arena, game);
    Session *session = ARENA_NEW(arena, Session, 1);
    *session = (Session){
        .arena = arena, .library = library, .run = run_start(arena, game), .words = words};
    return session;
}
