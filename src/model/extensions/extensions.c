#include "model/extensions/extensions.h"

#include "base/memory_guard.h"

static Extension run_added_extensions;

/* In order. Each skips what an earlier one found wrong, so that one run reports every error. */
static Extension *const EXTENSIONS[] = {
    extend_with_type_checks, extend_with_parents, run_added_extensions,   extend_with_key_and_lock,
    extend_with_traits,      extend_with_members, extend_with_item_lists, extend_with_changes,
    extend_with_sizes,       extend_with_gifts,   extend_with_recipes,    extend_with_conditions,
    extend_with_parts,       extend_with_favours, extend_with_casting,    extend_with_goal_check,
    extend_with_door_key,
};

void database_add_extension(Database *database, Extension *run, void *context)
{
    LIST_PUSH(database->arena, &database->extensions, (ExtensionCall){run, context});
}

static void run_added_extensions(Database *database, void *context, Diagnostics *diagnostics)
{
    for (int i = 0; i < database->extensions.count; i++) {
        ExtensionCall call = database->extensions.at[i];
        call.run(database, call.context, diagnostics);
        database_close_gaps(database);
        extend_with_type_checks(database, context, diagnostics);
    }
}

typedef struct {
    Database *database;
    Diagnostics *diagnostics;
} Running;

static void run_all(Arena *scratch, void *context)
{
    const Running *running = context;
    database_close_gaps(running->database);
    for (int i = 0; i < COUNT_OF(EXTENSIONS); i++) {
        EXTENSIONS[i](running->database, scratch, running->diagnostics);
        arena_reset(scratch);
    }
}

bool database_run_extensions(Database *database, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    memory_guard(database->arena, database->file, run_all, &(Running){database, diagnostics},
                 diagnostics);
    return diagnostics->errors == errors;
}
