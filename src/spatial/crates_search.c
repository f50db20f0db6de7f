/* Breadth first, a push at a time. Walking is free, so two positions are the same if their crates
 * are and the witch can reach the same cells. */
#include "spatial/crates_search.h"

#include <string.h>

#include "spatial/bitboard.h"

typedef struct {
    uint64_t crates;
    uint64_t reach;
    CrateSolution so_far;
} CratePosition;

struct CrateSearch {
    CratePosition *queue;
    int count;
    int most;
    uint64_t *seen; /* Open addressing, at most half full. No key is zero. */
};

static uint64_t shift(uint64_t cells, Direction direction)
{
    int places = direction == NORTH || direction == SOUTH ? YARD_STRIDE : 1;
    return direction == EAST || direction == SOUTH ? cells << places : cells >> places;
}

uint64_t yard_flood(uint64_t open, uint64_t from)
{
    for (uint64_t before = 0; from != before;) {
        before = from;
        from |= (from << 1 | from >> 1 | from << YARD_STRIDE | from >> YARD_STRIDE) & open;
    }
    return from;
}

CrateSearch *crate_search_create(Arena *arena, int most_positions)
{
    CrateSearch *search = ARENA_NEW(arena, CrateSearch, 1);
    search->most = most_positions;
    search->queue = ARENA_NEW(arena, CratePosition, (size_t)most_positions);
    search->seen = ARENA_NEW(arena, uint64_t, 2 * (size_t)most_positions);
    return search;
}

/* The board leaves a word's top byte free for the first cell that the witch can reach. */
static void enqueue_if_new(CrateSearch *search, CratePosition position)
{
    uint64_t key = position.crates | (uint64_t)(word_first(position.reach) + 1) << 56;
    uint64_t mask = 2 * (uint64_t)search->most - 1;
    uint64_t slot = key * 0x9E3779B97F4A7C15U >> 40 & mask;
    while (search->seen[slot] != 0) {
        if (search->seen[slot] == key) {
            return;
        }
        slot = (slot + 1) & mask;
    }
    search->seen[slot] = key;
    search->queue[search->count++] = position;
}

static CratePosition after_push(Yard yard, const CratePosition *from, int cell, Direction direction)
{
    uint64_t crate = UINT64_C(1) << cell;
    CratePosition next = {from->crates ^ crate ^ shift(crate, direction), 0, from->so_far};
    next.reach = yard_flood(yard.floor & ~next.crates, crate);
    if (next.so_far.pushes++ == 0) {
        next.so_far.first = (CratePush){{cell % YARD_STRIDE, cell / YARD_STRIDE}, direction};
    }
    return next;
}

CrateSolution crate_search_run(CrateSearch *search, Yard yard, uint64_t crates, uint64_t witch)
{
    const CrateSolution none = {.pushes = NONE};
    CratePosition first = {.crates = crates, .reach = yard_flood(yard.floor & ~crates, witch)};
    if ((first.reach & yard.end) != 0) {
        return first.so_far;
    }
    memset(search->seen, 0, 2 * (size_t)search->most * sizeof search->seen[0]);
    search->count = 0;
    enqueue_if_new(search, first);
    for (int head = 0; head < search->count; head++) {
        const CratePosition *from = &search->queue[head];
        for (Direction direction = NORTH; direction < DIRECTION_COUNT; direction++) {
            uint64_t room = shift(yard.floor & ~from->crates, direction_opposite(direction));
            uint64_t pushable = shift(from->reach, direction) & from->crates & room;
            for (; pushable != 0; pushable &= pushable - 1) {
                CratePosition next = after_push(yard, from, word_first(pushable), direction);
                if ((next.reach & yard.end) != 0) {
                    return next.so_far;
                }
                if (search->count == search->most) {
                    return none;
                }
                enqueue_if_new(search, next);
            }
        }
    }
    return none;
}
