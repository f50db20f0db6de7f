#include "exhaustive.h"

#include <stdbool.h>
#include <string.h>

static const int ACROSS[4] = {0, 1, 0, -1};
static const int DOWN[4] = {-1, 0, 1, 0};

/* Each in a box of four by four, of which these are the top two rows. */
static const char LETTERS[] = "IOTSZJL";
static const char *const DRAWINGS[] = {"xxxx....", "xx..xx..", "xxx..x..", ".xx.xx..",
                                       "xx...xx.", "x...xxx.", "..x.xxx."};

static char look(const Picture *grid, int x, int y)
{
    if (x < 0 || y < 0 || x >= grid->size || y >= grid->size) {
        return '#';
    }
    return grid->rows[y][x];
}

/* Paints '@' over all that can be walked to. */
static void paint(Picture *grid, int x, int y, const char *solid)
{
    if (strchr(solid, look(grid, x, y)) == NULL) {
        grid->rows[y][x] = '@';
        for (int i = 0; i < 4; i++) {
            paint(grid, x + ACROSS[i], y + DOWN[i], solid);
        }
    }
}

static int find(const Picture *grid, char letter)
{
    for (int i = 0; i < SIDE * SIDE; i++) {
        if (look(grid, i % SIDE, i / SIDE) == letter) {
            return i;
        }
    }
    return -1;
}

static bool is_dug_through(Picture grid)
{
    int start = find(&grid, 'S');
    paint(&grid, start % SIDE, start / SIDE, "#.@");
    return find(&grid, 'E') < 0;
}

/* Lays the piece with its box at (left, top), in lower case, if the rules allow. */
static bool lay(const Picture *grid, char letter, int turns, int left, int top, Picture *after)
{
    const char *drawing = DRAWINGS[strchr(LETTERS, letter) - LETTERS];
    int xs[4] = {0};
    int ys[4] = {0};
    int count = 0;
    for (int i = 0; i < 8; i++) {
        if (drawing[i] != 'x') {
            continue;
        }
        int x = i % 4;
        int y = i / 4;
        xs[count] = left + (turns == 0 ? x : turns == 1 ? 3 - y : turns == 2 ? 3 - x : y);
        ys[count] = top + (turns == 0 ? y : turns == 1 ? x : turns == 2 ? 3 - y : 3 - x);
        if (look(grid, xs[count], ys[count]) != '.') {
            return false;
        }
        count++;
    }
    bool touches = false;
    *after = *grid;
    for (int i = 0; i < 16; i++) {
        char neighbour = look(grid, xs[i / 4] + ACROSS[i % 4], ys[i / 4] + DOWN[i % 4]);
        touches = touches || (neighbour != '.' && neighbour != '#');
        after->rows[ys[i / 4]][xs[i / 4]] = (char)(letter - 'A' + 'a');
    }
    return touches;
}

static void dig_on(const Picture *grid, const char *letters, int used, DigCount *count)
{
    if (is_dug_through(*grid)) {
        count->winning_sets += memcmp(grid->rows, count->dug.rows, sizeof grid->rows) != 0;
        count->dug = *grid;
        count->fewest_pieces = used < count->fewest_pieces ? used : count->fewest_pieces;
        return;
    }
    int span = grid->size + 3;
    for (const char *letter = letters; *letter != '\0'; letter++) {
        if (find(grid, (char)(*letter - 'A' + 'a')) >= 0) {
            continue;
        }
        int turns = *letter == 'O' ? 1 : strchr("ISZ", *letter) != NULL ? 2 : 4;
        for (int i = 0; i < turns * span * span; i++) {
            Picture after;
            if (lay(grid, *letter, i / (span * span), i % span - 3, i / span % span - 3, &after)) {
                dig_on(&after, letters, used + 1, count);
            }
        }
    }
}

DigCount exhaustive_dig(Picture grid, const char *letters)
{
    DigCount count = {.fewest_pieces = (int)strlen(letters)};
    dig_on(&grid, letters, 0, &count);
    return count;
}

static bool push_on(Picture grid, int witch, int end, int left)
{
    Picture reach = grid;
    paint(&reach, witch % SIDE, witch / SIDE, "#o@");
    if (look(&reach, end % SIDE, end / SIDE) == '@') {
        return true;
    }
    for (int i = 0; i < SIDE * SIDE * 4 && left > 0; i++) {
        int x = i / 4 % SIDE;
        int y = i / 4 / SIDE;
        int across = ACROSS[i % 4];
        int down = DOWN[i % 4];
        if (look(&grid, x, y) == 'o' && look(&reach, x - across, y - down) == '@' &&
            strchr("#o", look(&grid, x + across, y + down)) == NULL) {
            Picture after = grid;
            after.rows[y][x] = '.';
            after.rows[y + down][x + across] = 'o';
            if (push_on(after, i / 4, end, left - 1)) {
                return true;
            }
        }
    }
    return false;
}

int exhaustive_pushes(Picture grid, int most)
{
    for (int pushes = 0; pushes <= most; pushes++) {
        if (push_on(grid, find(&grid, 'S'), find(&grid, 'E'), pushes)) {
            return pushes;
        }
    }
    return -1;
}
