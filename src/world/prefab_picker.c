#include "world/prefab_picker.h"

/* Four walls and two rows of spots. */
static const Prefab *bare_prefab(Arena *arena)
{
    Prefab *prefab = ARENA_NEW(arena, Prefab, 1);
    for (int y = 1; y < ROOM_HEIGHT - 1; y++) {
        for (int x = 1; x < ROOM_WIDTH - 1; x++) {
            prefab->tiles.at[y][x] = x % 3 == 2 && y % 4 == 3 ? TILE_SPOT : TILE_FLOOR;
        }
    }
    return prefab;
}

PrefabPicker prefab_picker_create(Arena *arena, const PrefabList *prefabs)
{
    return (PrefabPicker){prefabs, ARENA_NEW(arena, int, (size_t)prefabs->count),
                          bare_prefab(arena)};
}

static bool suits(const Prefab *prefab, const Area *area)
{
    for (int i = 0; i < prefab->themes.count; i++) {
        if (string_equal(prefab->themes.at[i], area->theme) ||
            (area->rooms_like && string_equal(prefab->themes.at[i], area->rooms_like))) {
            return true;
        }
    }
    return prefab->themes.count == 0;
}

/* Lower is better. One made for the theme goes before a general one, which any theme can use. */
static int64_t rank(const PrefabPicker *picker, int index, const Area *area)
{
    const Prefab *prefab = &picker->prefabs->at[index];
    return (suits(prefab, area) ? 0 : INT64_C(1) << 40) + 2 * (int64_t)picker->uses[index] +
           (prefab->themes.count == 0);
}

const Prefab *prefab_pick(PrefabPicker *picker, Random *random, RoomKind kind, const Area *area)
{
    int best = NONE;
    int64_t best_rank = INT64_MAX;
    int ties = 0;
    for (int i = 0; i < picker->prefabs->count; i++) {
        if (picker->prefabs->at[i].kind != kind) {
            continue;
        }
        int64_t own_rank = rank(picker, i, area);
        if (own_rank < best_rank) {
            best_rank = own_rank;
            ties = 0;
        }
        if (own_rank == best_rank && random_below(random, ++ties) == 0) {
            best = i;
        }
    }
    if (best == NONE) {
        return picker->bare;
    }
    picker->uses[best]++;
    return &picker->prefabs->at[best];
}

static bool is_letter(char c)
{
    return ascii_lower(c) >= 'a' && ascii_lower(c) <= 'z';
}

static bool has_word(const char *title, const char *word)
{
    for (const char *start = title; *start; start++) {
        if (start > title && is_letter(start[-1])) {
            continue;
        }
        size_t length = 0;
        while (word[length] && ascii_lower(start[length]) == ascii_lower(word[length])) {
            length++;
        }
        if (!word[length] && !is_letter(start[length])) {
            return true;
        }
    }
    return false;
}

static bool depicts(const Prefab *prefab, const char *title)
{
    for (int i = 0; i < prefab->places.count; i++) {
        if (has_word(title, prefab->places.at[i])) {
            return true;
        }
    }
    return false;
}

const Prefab *prefab_pick_by_title(PrefabPicker *picker, Random *random, const Area *area)
{
    int picked = NONE;
    int seen = 0;
    for (int i = 0; i < picker->prefabs->count; i++) {
        const Prefab *prefab = &picker->prefabs->at[i];
        if (prefab->kind == ROOM_AREA && picker->uses[i] == 0 && suits(prefab, area) &&
            depicts(prefab, area->title) && random_below(random, ++seen) == 0) {
            picked = i;
        }
    }
    if (picked == NONE) {
        return NULL;
    }
    picker->uses[picked]++;
    return &picker->prefabs->at[picked];
}
