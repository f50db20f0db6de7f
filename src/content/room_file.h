/* Reads rooms from Tiled's JSON maps. A room is in `arena`, and NULL if there was an error,
 * such as a theme that is not among `themes`. */
#pragma once

#include "base/file.h"
#include "content/room_link.h"
#include "model/room.h"
#include "model/theme.h"

/* Also reports a room whose exits or item spots are cut off. */
Prefab *room_read_file(Arena *arena, const char *path, const Themes *themes,
                       Diagnostics *diagnostics);

/* The sound ones among several. */
PrefabList room_read_files(Arena *arena, StringList paths, const Themes *themes,
                           Diagnostics *diagnostics);

/* `file` names the bytes in messages, and external tilesets are found from its folder. */
Prefab *room_read(Arena *arena, Bytes bytes, const char *file, const Themes *themes,
                  Diagnostics *diagnostics);

/* The files that must go with a room, as far as it can be read. */
RoomLinkList room_links(Arena *arena, const char *path);
