/* Reads themes.csv along a search path, and finds the themes that content names in vain. */
#pragma once

#include "content/search_path.h"
#include "model/database.h"
#include "model/map_source.h"
#include "model/theme.h"

/* In `arena`. What is wrong is left out, with a warning. */
Themes themes_read(Arena *arena, const SearchPath *path, Diagnostics *diagnostics);

/* These warn of each unknown theme, among a map's areas and a database's `places`. */
void themes_check_map(const Themes *themes, const MapSource *map, Diagnostics *diagnostics);
void themes_check_places(const Themes *themes, const Database *database, Diagnostics *diagnostics);
