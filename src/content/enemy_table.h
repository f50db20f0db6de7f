/* Reads enemies.csv along a search path. */
#pragma once

#include "content/search_path.h"
#include "model/enemy.h"
#include "model/theme.h"

/* In `arena`, the nearest folder's last. What is wrong is left out, with a warning. */
EnemyKindList enemy_kinds_read(Arena *arena, const SearchPath *path, const Themes *themes,
                               Diagnostics *diagnostics);
