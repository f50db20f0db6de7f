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

/* The result is no longer than the path, or than "..". */
static void simplify(const char *path, char *simple)
{
    size_t end = 0;
    while (*path) {
        size_t length = strcspn(path, PATH_SEPARATORS);
        if (length == 2 && string_starts_with(path, "..")) {
            if (end == 0) {
                memcpy(simple, "..", sizeof "..");
                return;
            }
            do {
                end--;
            } while (end > 0 && simple[end] != '/');
        } else if (length > 1 || (length == 1 && *path != '.')) {
            simple[end] = '/';
            end += end > 0;
            memcpy(simple + end, path, length);
            end += length;
        }
        path += length + (path[length] != '\0');
    }
    simple[end] = '\0';
}

const char *path_simplify(Arena *arena, const char *relative)
{
    char *simple = arena_strdup(arena, relative);
    simplify(relative, simple);
    return simple;
}

bool path_split_at_archive(const char *path, ArchivePath *split)
{
    size_t length = strlen(path);
    split->archive.text[0] = '\0';
    char *archive = split->archive.text;
    for (size_t end = 0; end < length && length < MOST_PATH_BYTES; end++) {
        end += strcspn(path + end, PATH_SEPARATORS);
        memcpy(archive, path, end);
        archive[end] = '\0';
        FileStatus status;
        if (path_has_extension(archive, ".zip") && file_status(archive, &status) == 0 &&
            status.kind == FILE_REGULAR) {
            simplify(path + end, split->inner.text);
            return true;
        }
    }
    return false;
}

const char *path_archive(Arena *arena, const char *path)
{
    ArchivePath split;
    return path_split_at_archive(path, &split) ? arena_strdup(arena, split.archive.text) : NULL;
}

static const char *resolve(Arena *arena, const char *path)
{
    PathBuffer resolved;
    return arena_strdup(arena, path_resolve(path, &resolved) ? resolved.text : path);
}

/* An archive is known by its name, so a link to one that is named otherwise stays. */
const char *path_absolute(Arena *arena, const char *path)
{
    ArchivePath split;
    if (!path_split_at_archive(path, &split)) {
        return resolve(arena, path);
    }
    const char *archive = resolve(arena, split.archive.text);
    if (!path_has_extension(archive, ".zip")) {
        const char *folder = resolve(arena, path_folder(arena, split.archive.text));
        archive = path_join(arena, folder, path_name(split.archive.text));
    }
    return *split.inner.text ? path_join(arena, archive, split.inner.text) : archive;
}

const char *path_beside_program(Arena *arena, const char *name)
{
    PathBuffer program;
    return path_join(arena, system_program(&program) ? path_folder(arena, program.text) : "", name);
}
