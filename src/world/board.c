/* Spatial rooms: a board in the middle, and a hall on either side of it. */
#include "world/furnishing.h"

int board_size(const Board *board)
{
    if (board->kind == SPATIAL_RIDDLE) {
        return 1;
    }
    return board->kind == SPATIAL_DIG ? board->dig.size : CRATES_SIZE;
}

Point board_threshold(const Board *board, Direction entered)
{
    if (board->kind == SPATIAL_RIDDLE) {
        return point_step(board->origin, entered == WEST ? WEST : EAST);
    }
    bool dig = board->kind == SPATIAL_DIG;
    Point start = dig ? dig_start(&board->dig) : crates_start(&board->crates);
    Point end = dig ? dig_end(&board->dig) : crates_end(&board->crates);
    Point cell = (start.x == 0) == (entered == WEST) ? start : end;
    return point_step(board_tile(board, cell), entered == WEST ? WEST : EAST);
}

Point board_prize(const Board *board, Direction entrance)
{
    Direction far = direction_opposite(entrance);
    return (Point){room_landing(far).x, board_threshold(board, far).y};
}

static void lay_tiles(const Board *board, Tiles *tiles)
{
    int size = board_size(board);
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        for (int x = 1; x < ROOM_WIDTH - 1; x++) {
            Point cell = board_cell(board, (Point){x, y});
            if (cell.x >= 0 && cell.x < size && cell.y >= 0 && cell.y < size) {
                tiles->at[y][x] = TILE_BOARD;
            } else if ((cell.x < -1 || cell.x > size) && y > 0 && y < ROOM_HEIGHT - 1) {
                tiles->at[y][x] = TILE_FLOOR;
            }
        }
    }
    Point west = board_threshold(board, WEST);
    Point east = board_threshold(board, EAST);
    tiles->at[west.y][west.x] = TILE_FLOOR;
    tiles->at[east.y][east.x] = TILE_FLOOR;
}

Board board_build(Arena *scratch, Random *random, SpatialKind kind, Direction entrance,
                  Tiles *tiles)
{
    /* The largest can hold a player up for a long time, so a game seldom has one. */
    static const int sizes[] = {5, 5, 5, 7, 7, 7, 7, 9};
    Board board = {.kind = kind};
    if (kind == SPATIAL_DIG) {
        int size = sizes[random_below(random, COUNT_OF(sizes))];
        board.dig = dig_generate(random, size);
    } else {
        board.crates = crates_generate(scratch, random);
        if (entrance == EAST) {
            crates_mirror(&board.crates);
        }
    }
    int size = board_size(&board);
    board.origin = (Point){(ROOM_WIDTH - size) / 2, (ROOM_HEIGHT - size) / 2};
    lay_tiles(&board, tiles);
    return board;
}
