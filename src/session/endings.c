/* The record is JSON: for each database's title, the goals that have been won, in order. */
#include "session/endings.h"

#include "content/json.h"
#include "content/json_writer.h"
#include "generate/goal.h"

enum {
    ENDINGS_FORMAT_VERSION = 1,
    TRIES_PER_ENDING = 32, /* The last unseen one is then missed once in 10^13 times. */
};

static const char *record_path(Arena *arena, const Library *library)
{
    return path_join(arena, library_folder(library, FOLDER_SAVES), "endings.json");
}

/* A record that is missing or damaged has nothing in it. */
static const Json *read_record(Arena *arena, const Library *library)
{
    Diagnostics unheeded = {.arena = arena};
    return json_read_file(arena, record_path(arena, library), &unheeded);
}

static const char *world_name(Arena *arena, const Database *database)
{
    return properties_text(&database->about, "title",
                           database->file ? path_stem(arena, database->file) : "");
}

/* The goals won in a database, oldest first. */
static StringList goals_won(Arena *arena, const Json *record, const Database *database)
{
    const Json *seen = json_get(json_get(record, "seen"), world_name(arena, database));
    StringList goals = {0};
    for (int i = 0; json_is(seen, JSON_ARRAY) && i < seen->count; i++) {
        LIST_PUSH(arena, &goals, json_string(&seen->at[i], ""));
    }
    return goals;
}

/* Goes through the wins in order, and starts afresh each time that all have been seen. The unseen
 * are kept at the front of one array. */
static ItemList unseen_endings(Arena *arena, const Database *database, ItemList endings,
                               StringList won)
{
    size_t all = (size_t)endings.count;
    ItemList unseen = endings;
    unseen.at = arena_copy(arena, endings.at, all, all, sizeof *endings.at);
    for (int i = 0; i < won.count; i++) {
        int seen = indices_find(unseen.at, unseen.count, database_find(database, won.at[i]));
        if (seen != NONE) {
            ItemId ending = unseen.at[seen];
            unseen.at[seen] = LIST_LAST(&unseen);
            LIST_LAST(&unseen) = ending;
            unseen.count = unseen.count > 1 ? unseen.count - 1 : endings.count;
        }
    }
    return unseen;
}

const char *endings_find_seed(Arena *arena, const Library *library, const PuzzleMaker *puzzles,
                              const char *seed)
{
    const Database *database = puzzle_maker_database(puzzles);
    ItemList endings = puzzle_maker_endings(puzzles);
    if (endings.count < 2) {
        return seed;
    }
    ItemList unseen = unseen_endings(arena, database, endings,
                                     goals_won(arena, read_record(arena, library), database));
    for (int i = 0; i < TRIES_PER_ENDING * endings.count; i++) {
        const char *other = seed_after(arena, seed, (uint64_t)i);
        if (indices_find(unseen.at, unseen.count, goal_for_seed(&endings, other)) != NONE) {
            return other;
        }
    }
    return seed;
}

static void write_record(Text *text, const Json *record, const char *world, StringList won)
{
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_LINE_EACH);
    json_put_integer(&writer, "format", ENDINGS_FORMAT_VERSION);
    json_open_object(&writer, "seen", JSON_LINE_EACH);
    const Json *worlds = json_get(record, "seen");
    for (int i = 0; json_is(worlds, JSON_OBJECT) && i < worlds->count; i++) {
        const Json *other = &worlds->at[i];
        if (!string_equal(other->key, world) && json_is(other, JSON_ARRAY)) {
            json_open_array(&writer, other->key, JSON_ONE_LINE);
            for (int goal = 0; goal < other->count; goal++) {
                json_put_string(&writer, NULL, json_string(&other->at[goal], NULL));
            }
            json_close(&writer);
        }
    }
    json_put_strings(&writer, world, won.at, won.count);
    json_close(&writer);
    json_close(&writer);
}

static bool add_to_record(Arena *arena, const Library *library, const Database *database,
                          ItemId goal, Diagnostics *diagnostics)
{
    const Json *record = read_record(arena, library);
    int64_t format = 0;
    if (json_integer(json_get(record, "format"), ENDINGS_FORMAT_VERSION + 1, INT64_MAX, &format)) {
        return true; /* A later release's record is left as it is. */
    }
    StringList won = goals_won(arena, record, database);
    LIST_PUSH(arena, &won, database_name(database, goal));
    Text text = {.arena = arena};
    write_record(&text, record, world_name(arena, database), won);
    return file_write(record_path(arena, library), bytes_of_text(&text), BACKUP_KEEP, diagnostics);
}

bool endings_record(const Library *library, const Run *run, Diagnostics *diagnostics)
{
    const Puzzle *puzzle = run_game(run)->puzzle;
    const Database *database = puzzle->database;
    const char *folder = library_folder(library, FOLDER_SAVES);
    ItemId goal = puzzle->instances.at[puzzle->goal].item;
    Arena *arena = arena_child(diagnostics->arena);
    bool written = true;
    if (item_text(database, goal, "ending", NULL) &&
        database_items_with_property(arena, database, "ending").count > 1) {
        written = folder_make(folder, diagnostics);
        FolderLock lock = folder_lock(folder);
        written = written && add_to_record(arena, library, database, goal, diagnostics);
        folder_unlock(lock);
    }
    arena_destroy(arena);
    return written;
}
