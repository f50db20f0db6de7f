/* puzzle_map_compile: its stages, in order. */
#include "base/memory_guard.h"
#include "model/compile/compiler.h"

static void compile_names(Compiler *compiler)
{
    compile_areas(compiler);
    compile_links(compiler);
}

/* Each stage may assume that those before it found no error. */
static void (*const STAGES[])(Compiler *compiler) = {
    compile_names, compile_entrances, compile_borrowing,
    compile_order, compile_nodes,     compile_sharing,
};

static void run_stages(Arena *scratch, void *context)
{
    Compiler *compiler = context;
    compiler->scratch = scratch;
    compiler->area_names = names_create(scratch);
    compiler->composite_names = names_create_folded(scratch);
    int errors = compiler->diagnostics->errors;
    for (int i = 0; i < COUNT_OF(STAGES) && compiler->diagnostics->errors == errors; i++) {
        STAGES[i](compiler);
    }
}

PuzzleMap *puzzle_map_compile(Arena *arena, const MapSource *source, Diagnostics *diagnostics)
{
    PuzzleMap *map = ARENA_NEW(arena, PuzzleMap, 1);
    map->source = source;
    Compiler compiler = {.arena = arena, .diagnostics = diagnostics, .source = source, .map = map};
    int errors = diagnostics->errors;
    memory_guard(arena, source->file, run_stages, &compiler, diagnostics);
    return diagnostics->errors == errors ? map : NULL;
}
