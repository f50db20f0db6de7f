#include "content/shapes/shapes.h"

#include "content/shapes/gather.h"
#include "content/shapes/inference.h"

static const char *plural(int count)
{
    return count == 1 ? "" : "s";
}

static void tell_what_was_understood(const Draft *draft, const Database *database, int recipes)
{
    Text note = {.arena = draft->arena};
    text_addf(&note, "read %d item%s", database->items.count, plural(database->items.count));
    if (recipes > 0) {
        text_addf(&note, " and %d recipe%s", recipes, plural(recipes));
    }
    for (int i = 0; i < draft->understood.count; i++) {
        text_addf(&note, "%s %s", i == 0 ? ":" : ";", draft->understood.at[i]);
    }
    diagnose_note(draft->diagnostics, (Location){.file = draft->file},
                  "%s; 'crumbwitch convert' writes this out", text_string(&note));
}

Database *shapes_finish(Draft *draft, Arena *arena)
{
    int errors = draft->diagnostics->errors;
    int recipes = gather_recipes(draft);
    Database *database = draft_finish(draft, arena);
    if (draft->diagnostics->errors > errors) {
        return database;
    }
    database->reshaped = draft->understood.count > 0;
    int carried = infer_carryable(draft->arena, database);
    if (carried > 0) {
        draft_understand(draft, "no item says 'carryable', so the %d that steps use can be carried",
                         carried);
    }
    if (draft->understood.count == 0) {
        return database;
    }
    int repeated = infer_capacity(draft->arena, database);
    if (repeated > 0) {
        draft_understand(draft, "%d may appear more than once", repeated);
    }
    tell_what_was_understood(draft, database, recipes);
    return database;
}
