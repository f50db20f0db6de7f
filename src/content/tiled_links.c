/* Finds the files that Tiled's files name. */
#include "content/tiled.h"

const char *tiled_follow(Arena *arena, TiledFiles *files, const char *from, const char *source)
{
    const char *folder = path_folder(arena, from ? from : "");
    const char *path = path_join(arena, folder, source);
    bool leaves_archive = path_is_absolute(source) && path_archive(arena, folder);
    if (leaves_archive || !file_is_regular(arena, path)) {
        path = path_join(arena, folder, path_name(source));
    }
    if (!file_is_regular(arena, path)) {
        return NULL;
    }
    if (files->links) {
        Arena *keeper = files->links_arena;
        RoomLink link = {arena_strdup(keeper, from), arena_strdup(keeper, source),
                         arena_strdup(keeper, path)};
        LIST_PUSH(keeper, files->links, link);
    }
    return path;
}
