/* The rooms that a puzzle is played in: what joins them, and where everything lies at the start.
 *
 * A world is plain data, owned by its arena, and refers to no prefab. Nothing changes it once it
 * is built: what moves or opens belongs to the run. */
#pragma once

#include "model/puzzle.h"
#include "model/room.h"
#include "spatial/crates.h"
#include "spatial/dig.h"
#include "spatial/riddle.h"

typedef int RoomId;
typedef int BoardId;

typedef struct {
    RoomId room; /* NONE: nowhere. */
    Point at;
} Site;

/* A way out, at room_doorway of its side. Stepping on it leads to room_landing(arrives) in `to`. */
typedef struct {
    RoomId to;         /* NONE where the side has no exit. */
    Direction arrives; /* The side of `to` whose exit leads back. */
    bool stairs; /* The rooms are not neighbours on the grid. Up if `to` is higher, else down. */
    InstanceId lock; /* Stands in this doorway, or NONE. Until it is open it also bars the way
                      * back in: see world_barred_by. */
} Exit;

typedef struct {
    RoomKind kind;
    AreaId area; /* Rooms between two areas lie beyond the lock, so belong to the second. */
    const char *theme;
    Point cell;    /* On the map of its floor. Either number may be negative. */
    int floor;     /* From 0. */
    BoardId board; /* NONE unless the room is spatial. */
    Exit exits[DIRECTION_COUNT];
    Tiles tiles; /* Doorways are floor. Enemies start on lairs. */
} Room;

/* A riddle whose things are pieces in a room: bells to be rung in order, or statues to pick from.
 */
typedef struct {
    Riddle logic;
    ItemId likenesses[RIDDLE_MOST_SIZE]; /* NONE where the database has too few items. */
} RiddleBoard;

/* The puzzle of a spatial room. It lies between a west and an east hall, each of which meets it
 * at one cell: its start or its end. The far hall has an exit, or the item that it guards. A
 * riddle's is one cell, its gate. */
typedef struct {
    SpatialKind kind;
    RoomId room;
    Point origin; /* The room's tile under the board's (0, 0). */
    union {
        DigPuzzle dig;
        CratePuzzle crates;
        RiddleBoard riddle;
    };
} Board;

typedef LIST(Site) SiteList;

/* An empty spot that is kept for the teller of a fact. Its whole area can be reached before the
 * riddle, so anything that stays there can tell it instead. */
typedef struct {
    BoardId board;
    int fact;
    Site site;
} FactSpot;

typedef struct {
    LIST(Room) rooms;
    LIST(Board) boards;
    SiteList sites;  /* By instance. A lock's is its doorway. Nowhere if inside, or not yet made. */
    SiteList spares; /* Empty spots, in order of area: WORLD_SPARES or more in each. Things can lie
                      * on all of them at once without blocking anything. */
    LIST(FactSpot) fact_spots; /* One for each fact of each riddle. Saves keep no spots. */
    Site start;
} World;

enum {
    WORLD_SPARES = 2
};

typedef struct {
    bool no_spatial;
    bool peaceful;
} WorldOptions;

/* Lays out any puzzle, by its seed. The prefabs must have passed prefab_check; a bare room stands
 * in for a kind that they lack. */
World *world_build(Arena *arena, const Puzzle *puzzle, const PrefabList *prefabs,
                   WorldOptions options);

/* For a world read from a file: whether its indices, exits, sites and boards are all in order. */
bool world_is_sound(Arena *scratch, const World *world, const Puzzle *puzzle);

/* The lock at the far end of an exit, or NONE. It cannot be opened from this side. */
InstanceId world_barred_by(const World *world, RoomId room, Direction side);

/* A side with an exit, to arrive by from nowhere in particular: nothing is ever built or put down
 * on its landing. West, in a world of one room. */
Direction room_way_in(const Room *room);

/* The side whose exit is at that tile, or NONE. */
int world_exit_at(const World *world, Site site);

/* Where to put something down: the tile nearest the witch that blocks no path, given the sites of
 * all that lies about (those that are nowhere are ignored). If her room is full, it is in another
 * of the area, which has room for all that the puzzle makes there. If those are full too, things
 * pile up: it is the site of another thing. */
Site world_free_site(const World *world, const Site *things, int thing_count, Site witch);

static inline bool site_equal(Site a, Site b)
{
    return a.room == b.room && point_equal(a.at, b.at);
}

/* From a room's tile to its board's cell, and back. */
static inline Point board_cell(const Board *board, Point tile)
{
    return (Point){tile.x - board->origin.x, tile.y - board->origin.y};
}

static inline Point board_tile(const Board *board, Point cell)
{
    return (Point){cell.x + board->origin.x, cell.y + board->origin.y};
}

/* The length of its sides. */
int board_size(const Board *board);

/* The floor tile just outside the board on the witch's side: where she steps back to when a piece
 * is taken back from under her, or the crates are reset. `entered` is the side of the room that
 * she came in by. */
Point board_threshold(const Board *board, Direction entered);

/* Of a riddle: the side of the gate that its pieces are on; where each stands, from west to east;
 * and where the plaque is that poses it. */
Direction riddle_front(const Board *board);
Point riddle_piece_tile(const Board *board, int piece);
Point riddle_plaque_tile(const Board *board);
