#include "session/senders_rooms.h"

#include "base/hash.h"

enum {
    MOST_TRIES = 4000000 /* Enough for any five rooms out of 56. */
};

static uint16_t tag_of(const Prefab *room)
{
    return (uint16_t)hash_string(room->name);
}

uint16_t rooms_sum(PrefabList rooms)
{
    uint16_t sum = 0;
    for (int i = 0; i < rooms.count; i++) {
        sum += tag_of(&rooms.at[i]);
    }
    return sum;
}

SendersRooms senders_rooms_start(Arena *arena, PrefabList rooms, uint64_t count, uint16_t sum)
{
    SendersRooms search = {
        .arena = arena,
        .rooms = rooms,
        .tags = ARENA_NEW(arena, uint16_t, rooms.count),
        .excess = (uint16_t)(rooms_sum(rooms) - sum),
        .tries_left = count < (uint64_t)rooms.count ? MOST_TRIES : 0,
    };
    for (int i = 0; i < rooms.count; i++) {
        search.tags[i] = tag_of(&rooms.at[rooms.count - 1 - i]);
        if ((uint64_t)(rooms.count - i) > count) {
            LIST_PUSH(arena, &search.extras, i);
        }
    }
    return search;
}

static bool adds_up(const SendersRooms *search)
{
    uint16_t sum = 0;
    for (int i = 0; i < search->extras.count; i++) {
        sum += search->tags[search->extras.at[i]];
    }
    return sum == search->excess;
}

/* Every choice among the last n rooms comes before any that has the one before them. A pack's own
 * rooms are last, and are the likeliest to be new. */
static void move_on(SendersRooms *search)
{
    IntList *extras = &search->extras;
    int i = 0;
    for (; i + 1 < extras->count && extras->at[i] + 1 == extras->at[i + 1]; i++) {
        extras->at[i] = i;
    }
    extras->at[i]++;
    search->tries_left = extras->at[i] < search->rooms.count ? search->tries_left - 1 : 0;
}

static PrefabList without_extras(const SendersRooms *search)
{
    PrefabList kept = {0};
    for (int i = 0; i < search->rooms.count; i++) {
        int from_last = search->rooms.count - 1 - i;
        if (!indices_sorted_contain(search->extras.at, search->extras.count, from_last)) {
            LIST_PUSH(search->arena, &kept, search->rooms.at[i]);
        }
    }
    return kept;
}

bool senders_rooms_next(SendersRooms *search, PrefabList *kept)
{
    while (search->tries_left > 0 && !adds_up(search)) {
        move_on(search);
    }
    if (search->tries_left == 0) {
        return false;
    }
    *kept = without_extras(search);
    move_on(search);
    return true;
}
