/* Picks prefabs so that none is repeated while another that suits is unused. Private to the world.
 */
#pragma once

#include "world/world.h"

typedef struct {
    const PrefabList *prefabs;
    int *uses;
    const Prefab *bare;
} PrefabPicker;

PrefabPicker prefab_picker_create(Arena *arena, const PrefabList *prefabs);
const Prefab *prefab_pick(PrefabPicker *picker, Random *random, RoomKind kind, const Area *area);

/* An unused room that was made for a place with such a title, or NULL. */
const Prefab *prefab_pick_by_title(PrefabPicker *picker, Random *random, const Area *area);
