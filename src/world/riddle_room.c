/* A riddle's room: a terrace above a pool, with a row of bells or statues on it, and at its far
 * end a wall with a gate. The gate is the whole of the board. */
#include "world/furnishing.h"

enum {
    GATE_INSET = 4, /* From the far side of the room. */
    PIECE_ROW = 3,
    PIECE_PITCH = 2,
    SHORE_ROW = ROOM_HEIGHT / 2,
};

Direction riddle_front(const Board *board)
{
    return board->origin.x > ROOM_WIDTH / 2 ? WEST : EAST;
}

Point riddle_piece_tile(const Board *board, int piece)
{
    int gate = board->origin.x;
    int middle = riddle_front(board) == WEST ? (gate + 1) / 2 : (gate + ROOM_WIDTH - 1) / 2;
    int first = middle - (board->riddle.logic.size - 1) * PIECE_PITCH / 2;
    return (Point){first + piece * PIECE_PITCH, PIECE_ROW};
}

Point riddle_plaque_tile(const Board *board)
{
    return point_step(board_threshold(board, riddle_front(board)), NORTH);
}

static void lay_terrace(const Board *board, Tiles *tiles)
{
    for (int y = 1; y < ROOM_HEIGHT - 1; y++) {
        for (int x = 1; x < ROOM_WIDTH - 1; x++) {
            if (x != board->origin.x) {
                tiles->at[y][x] = y <= SHORE_ROW ? TILE_FLOOR : TILE_WATER;
                tiles->look[y][x] = y == SHORE_ROW ? LOOK_PATH : LOOK_PLAIN;
            }
        }
    }
    tiles->at[board->origin.y][board->origin.x] = TILE_BOARD;
    tiles->look[board->origin.y][board->origin.x] = LOOK_PATH;
}

static void put_ornament(Tiles *tiles, int x, uint8_t look)
{
    tiles->at[1][x] = TILE_DECORATION;
    tiles->look[1][x] = look;
}

Board riddle_board_build(const RiddleBoard *riddle, Direction entrance, Tiles *tiles)
{
    int gate = entrance == WEST ? ROOM_WIDTH - 1 - GATE_INSET : GATE_INSET;
    Board board = {.kind = SPATIAL_RIDDLE, .origin = {gate, SHORE_ROW}, .riddle = *riddle};
    lay_terrace(&board, tiles);
    put_ornament(tiles, room_landing(entrance).x, LOOK_LIGHT);
    put_ornament(tiles, board_threshold(&board, entrance).x, LOOK_LIGHT);
    put_ornament(tiles, room_landing(direction_opposite(entrance)).x, LOOK_PLANT);
    return board;
}
