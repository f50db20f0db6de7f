#include "support/sandbox.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_OPEN_FOLDERS = 16
};

int sandbox_set_up(void **state)
{
    Arena *arena = arena_create();
    const char *base = getenv("TMPDIR");
    Sandbox *sandbox = ARENA_NEW(arena, Sandbox, 1);
    const char *folder =
        mkdtemp(string_format(arena, "%s/crumbwitch-XXXXXX", base ? base : "/tmp"));
    *sandbox = (Sandbox){.arena = arena, .folder = folder, .diagnostics = {.arena = arena}};
    *state = sandbox;
    return folder ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

int sandbox_tear_down(void **state)
{
    Sandbox *sandbox = *state;
    int result = nftw(sandbox->folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    arena_destroy(sandbox->arena);
    return result;
}

const char *sandbox_path(const Sandbox *sandbox, const char *relative)
{
    return path_join(sandbox->arena, sandbox->folder, relative);
}

const char *sandbox_write(Sandbox *sandbox, const char *relative, const char *content)
{
    const char *path = sandbox_path(sandbox, relative);
    assert_true(folder_make(path_folder(sandbox->arena, path), &sandbox->diagnostics));
    assert_true(file_write(path, bytes_of_string(content), BACKUP_NONE, &sandbox->diagnostics));
    return path;
}

const char *sandbox_read(Sandbox *sandbox, const char *relative)
{
    Bytes bytes = {"", 0};
    assert_true(
        file_read(sandbox->arena, sandbox_path(sandbox, relative), &bytes, &sandbox->diagnostics));
    return bytes.at;
}
