#include "base/memory_guard.h"

enum {
    LEAST_BLAMED = 16 * 1024 * 1024,
    ROOM_TO_REPORT = 2 * 1024 * 1024
};

typedef struct {
    Arena *arena;
    Arena *scratch;
    FileWork *work;
    void *context;
} Guarded;

static void run(void *context)
{
    Guarded *guarded = context;
    guarded->scratch = arena_child(guarded->arena);
    /* Never touched, so it costs nothing until it is given back. */
    arena_copy(arena_child(guarded->scratch), NULL, 0, ROOM_TO_REPORT, 1);
    guarded->work(arena_child(guarded->scratch), guarded->context);
}

bool memory_guard(Arena *arena, const char *file, FileWork *work, void *context,
                  Diagnostics *diagnostics)
{
    size_t before = arena_size(arena);
    Guarded guarded = {arena, NULL, work, context};
    bool finished = arena_guard(arena, run, &guarded);
    bool to_blame = !finished && arena_size(arena) >= before + LEAST_BLAMED;
    arena_destroy(guarded.scratch);
    if (to_blame) {
        diagnostics->memory_ran_out = true;
        diagnose_error(diagnostics, (Location){.file = file},
                       "the file holds too much for the limit that the system sets on this "
                       "program's memory; make the file smaller, or raise that limit");
    } else if (!finished) {
        arena_exhausted(arena);
    }
    return finished;
}
