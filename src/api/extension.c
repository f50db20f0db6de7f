/* Finishing a database, and the caller's part in that. */
#include "api/call.h"

typedef struct {
    CrumbwitchDatabase *database;
    CrumbwitchExtension *extension;
    void *context;
} Callback;

static void run_callback(Database *database, void *context, Diagnostics *diagnostics)
{
    const Callback *callback = context;
    const char *complaint = callback->extension(callback->database, callback->context);
    if (callback->database->stage == DATABASE_SPOILT) {
        arena_exhausted(database->arena);
    }
    if (complaint) {
        diagnose_error(diagnostics, (Location){.file = database->file}, "%s", complaint);
    }
}

static void add_extension(Call *call, const void *arguments)
{
    Callback *callback = arena_copy(call->arena, arguments, 1, 1, sizeof *callback);
    if (callback->extension) {
        database_add_extension(callback->database->database, run_callback, callback);
    }
}

bool crumbwitch_database_add_extension(CrumbwitchDatabase *database, CrumbwitchExtension *extension,
                                       void *context, CrumbwitchReport *report)
{
    if (!database || !extension) {
        return call_reject(report, "the database or the extension is NULL");
    }
    if (database->stage != DATABASE_OPEN) {
        return call_reject(report, "the database is finished; add its extensions before that");
    }
    Callback callback = {database, extension, context};
    return call_run(database->arena, add_extension, &callback, report) == CRUMBWITCH_OK;
}

/* The game has these in its catalogue of words. The library has no catalogue, and programs written
 * against the first release may show them. */
static void describe_built_in_items(Database *database)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        /* The plain doors' copy of a designer's own key is the designer's too. */
        if (database->items.at[database_original(database, item)].built_in) {
            const char *text = item == database->door_lock ? "Shut, and rather smug about it."
                                                           : "Somewhere a door is missing this.";
            item_set_property(database, item,
                              (Property){.name = "description", .value = value_text(text)});
        }
    }
}

static void finish(Call *call, const void *arguments)
{
    const Callback *last = arguments;
    add_extension(call, last);
    if (database_run_extensions(last->database->database, &call->diagnostics)) {
        describe_built_in_items(last->database->database);
    }
}

bool crumbwitch_database_finish(CrumbwitchDatabase *database, CrumbwitchExtension *extension,
                                void *context, CrumbwitchReport *report)
{
    if (!database || database->stage != DATABASE_OPEN) {
        return call_reject(report, "the database is NULL, or has been finished already");
    }
    database->stage = DATABASE_EXTENDING;
    Callback last = {database, extension, context};
    bool finished = call_run(database->arena, finish, &last, report) == CRUMBWITCH_OK;
    database->stage = finished ? DATABASE_FINISHED : DATABASE_SPOILT;
    return finished;
}
