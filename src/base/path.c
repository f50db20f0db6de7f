#include "base/path.h"

#include <string.h>

#include "base/text.h"
#include "platform/system.h"

bool path_is_absolute(const char *path)
{
    return path_root_length(path) > 0;
}

bool path_has_folder(const char *path)
{
    return path_name(path) != path;
}

const char *path_join(Arena *arena, const char *folder, const char *name)
{
    if (path_is_absolute(name) || folder[0] == '\0' || string_equal(folder, ".")) {
        return arena_strdup(arena, name);
    }
    return string_format(arena, "%s%s%s", folder, *path_name(folder) ? "/" : "", name);
}

const char *path_folder(Arena *arena, const char *path)
{
    size_t length = (size_t)(path_name(path) - path);
    if (length == 0) {
        return ".";
    }
    return arena_strndup(arena, path, length > path_root_length(path) ? length - 1 : length);
}

const char *path_name(const char *path)
{
    const char *name = path + path_root_length(path);
    for (const char *separator = PATH_SEPARATORS; *separator; separator++) {
        const char *last = strrchr(name, *separator);
        name = last ? last + 1 : name;
    }
    return name;
}

const char *path_extension(const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? dot : name + strlen(name);
}

const char *path_stem(Arena *arena, const char *path)
{
    const char *name = path_name(path);
    return arena_strndup(arena, name, (size_t)(path_extension(path) - name));
}

bool path_has_extension(const char *path, const char *extension)
{
    return string_equal_folded(path_extension(path), extension);
}

const char *path_absolute(Arena *arena, const char *path)
{
    PathBuffer resolved;
    return arena_strdup(arena, path_resolve(path, &resolved) ? resolved.text : path);
}

const char *path_beside_program(Arena *arena, const char *name)
{
    PathBuffer program;
    return path_join(arena, system_program(&program) ? path_folder(arena, program.text) : "", name);
}
