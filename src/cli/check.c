/* crumbwitch check: works out which maps go with which database, and runs the linter on them. */
#include <string.h>

#include "check/check.h"
#include "cli/survey.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "content/pack.h"
#include "content/room_file.h"
#include "content/theme_table.h"
#include "generate/invent_trades.h"
#include "sdl/media/media_check.h"

enum {
    ROOM_DEPTH = 3 /* As in PACK/levels/rooms. */
};

/* A database, and the maps to be checked against it. */
typedef struct {
    const char *database; /* NULL for maps that go with none. */
    StringList maps;
    bool lint;       /* The database itself was asked about. */
    bool maps_named; /* On the command line, so that each gets a survey of its own. */
} Group;

typedef struct {
    const Invocation *invocation;
    Arena *arena;
    LIST(Group) groups;
    Names rooms;
    StringList room_owners; /* By room: the database whose themes it may name, or NULL. */
    int files;
    int errors;
    int warnings;
    ExitCode exit_code;
} FileChecker;

/* A bad file outranks a proof, which outranks an undecided search. */
static void note_outcome(FileChecker *checker, Outcome outcome)
{
    ExitCode code = cli_exit_code(outcome);
    if (code != EXIT_DONE && (checker->exit_code == EXIT_DONE || code < checker->exit_code)) {
        checker->exit_code = code;
    }
}

static void finish_file(FileChecker *checker, Diagnostics *diagnostics, Outcome outcome)
{
    cli_report(diagnostics);
    checker->files++;
    checker->errors += diagnostics->errors;
    checker->warnings += diagnostics->warnings;
    bool failed = outcome == OUTCOME_PUZZLE && diagnostics->errors > 0;
    note_outcome(checker, failed ? OUTCOME_BAD_CONTENT : outcome);
}

/* What is wrong with the table itself is said with the database. */
static Themes themes_of(const FileChecker *checker, Arena *arena, const char *database)
{
    SearchPath path = search_path_create(arena, checker->invocation->library, database);
    return themes_read(arena, &path, &(Diagnostics){.arena = arena});
}

static StringList goals_of_maps(const FileChecker *checker, Arena *arena, const Group *group,
                                StringList own_maps)
{
    StringList goals = {0};
    Diagnostics said_later = {.arena = arena};
    for (int i = 0; i < own_maps.count + group->maps.count; i++) {
        const char *path = i < own_maps.count ? own_maps.at[i] : group->maps.at[i - own_maps.count];
        const MapSource *source = map_read_file(arena, path, &said_later);
        if (source && source->goal) {
            LIST_PUSH(arena, &goals, source->goal);
        }
    }
    if (checker->invocation->run.goal) {
        LIST_PUSH(arena, &goals, checker->invocation->run.goal);
    }
    return goals;
}

typedef struct {
    const Database *sound;  /* NULL if it has errors. */
    const Database *listed; /* Good for looking names up in, even so. May be NULL too. */
} CheckedDatabase;

static CheckedDatabase load_database(FileChecker *checker, Arena *arena, const Group *group)
{
    const Library *library = checker->invocation->library;
    Diagnostics diagnostics = {.arena = arena};
    StringList own_maps = library_list_maps(arena, library, group->database);
    Database *database = database_read_despite_faults(arena, group->database, &diagnostics);
    diagnostics.keeps_every_error = database != NULL;
    if (database && diagnostics.errors == 0 && own_maps.count + group->maps.count == 0) {
        database_add_extension(database, extend_with_invented_trades, NULL);
    }
    bool loaded =
        database && database_run_extensions(database, &diagnostics) && diagnostics.errors == 0;
    if (loaded && group->lint) {
        check_database_for_goals(arena, database, goals_of_maps(checker, arena, group, own_maps),
                                 &diagnostics);
        SearchPath path = search_path_create(arena, library, group->database);
        check_pack(arena, &path, database, &diagnostics);
        check_words(arena, &path, database, &diagnostics);
        media_check(arena, &path, database, &diagnostics);
    }
    finish_file(checker, &diagnostics, OUTCOME_PUZZLE);
    return (CheckedDatabase){diagnostics.errors == 0 ? database : NULL,
                             diagnostics.memory_ran_out ? NULL : database};
}

static bool check_map_file(FileChecker *checker, Arena *arena, CheckedDatabase checked,
                           const Themes *themes, const char *path)
{
    const RunOptions *run = &checker->invocation->run;
    Diagnostics diagnostics = {.arena = arena};
    const Database *database = checked.sound;
    const MapSource *source = map_read_file(arena, path, &diagnostics);
    diagnostics.keeps_every_error = source != NULL;
    const PuzzleMap *map = source ? puzzle_map_compile(arena, source, &diagnostics) : NULL;
    Outcome outcome = OUTCOME_PUZZLE;
    if (source) {
        themes_check_map(themes, source, &diagnostics);
    }
    if (source && checked.listed && !(map && database)) {
        check_map_names(checked.listed, source, run->goal, &diagnostics);
    }
    if (map && database) {
        GeneratorOptions options = {.strict = run->strict, .budget = run->budget};
        outcome = check_map(arena, database, map, run->goal, options, &diagnostics);
    } else if (map) {
        check_areas(map, &diagnostics);
        diagnose_note(&diagnostics, (Location){.file = path},
                      "with no sound database, only the map's shape was checked; name one before "
                      "the map, or with --db");
    }
    finish_file(checker, &diagnostics, outcome);
    return database && diagnostics.errors == 0;
}

static void check_group(FileChecker *checker, const Group *group)
{
    const Invocation *invocation = checker->invocation;
    Arena *arena = arena_child(checker->arena);
    CheckedDatabase database = {0};
    if (group->database) {
        database = load_database(checker, arena, group);
    }
    Themes themes = themes_of(checker, arena, group->database);
    for (int i = 0; i < group->maps.count; i++) {
        Arena *scratch = arena_child(arena);
        bool fits = check_map_file(checker, scratch, database, &themes, group->maps.at[i]);
        if (fits && invocation->seeds > 0 && group->maps_named) {
            note_outcome(checker,
                         cli_survey(invocation, scratch, group->database, group->maps.at[i]));
        }
        arena_destroy(scratch);
    }
    if (database.sound && invocation->seeds > 0 && !group->maps_named) {
        note_outcome(checker, cli_survey(invocation, arena, group->database, invocation->run.map));
    }
    arena_destroy(arena);
}

static Group *group_of(FileChecker *checker, const char *database)
{
    for (int i = 0; i < checker->groups.count; i++) {
        const char *known = checker->groups.at[i].database;
        if (known == database || (known && database && file_same(known, database))) {
            return &checker->groups.at[i];
        }
    }
    LIST_PUSH(checker->arena, &checker->groups, (Group){.database = database});
    return &LIST_LAST(&checker->groups);
}

static bool owns(const FileChecker *checker, const char *database, const char *map)
{
    StringList maps = library_list_maps(checker->arena, checker->invocation->library, database);
    for (int i = 0; i < maps.count; i++) {
        if (file_same(maps.at[i], map)) {
            return true;
        }
    }
    return false;
}

/* For a map that was named alone: the database beside it or in the library whose map it is. */
static const char *find_owner(const FileChecker *checker, const char *map)
{
    Arena *arena = checker->arena;
    StringList beside = folder_list(arena, path_folder(arena, map));
    for (int i = 0; i < beside.count; i++) {
        if (content_kind_of_file(arena, beside.at[i]) == CONTENT_DATABASE &&
            owns(checker, beside.at[i], map)) {
            return beside.at[i];
        }
    }
    DatabaseEntryList listed = library_list_databases(arena, checker->invocation->library);
    for (int i = 0; i < listed.count; i++) {
        if (owns(checker, listed.at[i].path, map)) {
            return listed.at[i].path;
        }
    }
    return NULL;
}

static void add_room(FileChecker *checker, const char *room, const char *database)
{
    if (names_add(&checker->rooms, room) == checker->room_owners.count) {
        LIST_PUSH(checker->arena, &checker->room_owners, database);
    }
}

/* For a room that was named alone: the database of the pack that it is in, or in a folder of. */
static const char *find_rooms_owner(const FileChecker *checker, const char *room)
{
    Arena *arena = checker->arena;
    const char *folder = path_absolute(arena, room);
    const char *database = NULL;
    for (int depth = 0; depth < ROOM_DEPTH && !database; depth++) {
        folder = path_folder(arena, folder);
        database = library_find_database(arena, checker->invocation->library, folder,
                                         &(Diagnostics){.arena = arena});
    }
    return database;
}

static void add_with_maps_and_rooms(FileChecker *checker, const char *database)
{
    const Library *library = checker->invocation->library;
    Group *group = group_of(checker, database);
    group->lint = true;
    group->maps = library_list_maps(checker->arena, library, database);
    StringList found = library_list_rooms(checker->arena, library, database);
    for (int i = 0; i < found.count; i++) {
        add_room(checker, found.at[i], database);
    }
}

static void add_pack(FileChecker *checker, const char *folder)
{
    Diagnostics diagnostics = {.arena = checker->arena};
    /* Without a slash, it could be taken for the name of other content. */
    const char *path =
        string_format(checker->arena, "%s%s", folder, path_has_folder(folder) ? "" : "/");
    const char *database =
        library_find_database(checker->arena, checker->invocation->library, path, &diagnostics);
    if (database) {
        add_with_maps_and_rooms(checker, database);
    } else {
        finish_file(checker, &diagnostics, OUTCOME_PUZZLE);
    }
}

/* A pack's words, tables and pictures are checked with its database. False for any other file. */
static bool add_part_of_pack(FileChecker *checker, const char *file)
{
    Arena *arena = checker->arena;
    const char *folder = file_kind(file) == FILE_REGULAR ? pack_holding(arena, file) : NULL;
    StringList databases = folder ? pack_databases(arena, folder) : (StringList){0};
    if (databases.count > 0) {
        group_of(checker, databases.at[0])->lint = true;
    } else if (folder && pack_is_words(arena, file)) {
        Diagnostics diagnostics = {.arena = arena};
        SearchPath path = search_path_create(arena, checker->invocation->library, NULL);
        path.pack = folder;
        check_words(arena, &path, database_create(arena, file), &diagnostics);
        finish_file(checker, &diagnostics, OUTCOME_PUZZLE);
        return true;
    }
    return databases.count > 0;
}

/* A map goes with the last database named before it, or else with the first one named. */
static void sort_files(FileChecker *checker, const char *database)
{
    const StringList *files = &checker->invocation->files;
    ContentKind *kinds = ARENA_NEW(checker->arena, ContentKind, files->count);
    const char *first = NULL;
    for (int i = files->count - 1; i >= 0; i--) {
        kinds[i] = content_kind_of_file(checker->arena, files->at[i]);
        bool is_database = kinds[i] != CONTENT_MAP && kinds[i] != CONTENT_ROOM &&
                           file_kind(files->at[i]) != FILE_FOLDER &&
                           !pack_is_words(checker->arena, files->at[i]);
        first = is_database ? files->at[i] : first;
    }
    database = database ? database : first;
    for (int i = 0; i < files->count; i++) {
        const char *file = files->at[i];
        if (file_kind(file) == FILE_FOLDER) {
            add_pack(checker, file);
        } else if (kinds[i] == CONTENT_ROOM) {
            add_room(checker, file, database ? database : find_rooms_owner(checker, file));
        } else if (kinds[i] == CONTENT_MAP) {
            Group *group = group_of(checker, database ? database : find_owner(checker, file));
            LIST_PUSH(checker->arena, &group->maps, file);
            group->maps_named = true;
        } else if (!add_part_of_pack(checker, file)) {
            database = file; /* The database reader says best what any other file is. */
            group_of(checker, file)->lint = true;
        }
    }
}

static void gather_library(FileChecker *checker, const char *only)
{
    if (only) {
        add_with_maps_and_rooms(checker, only);
    } else {
        DatabaseEntryList all =
            library_list_databases(checker->arena, checker->invocation->library);
        for (int i = 0; i < all.count; i++) {
            add_with_maps_and_rooms(checker, all.at[i].path);
        }
    }
}

static void check_rooms(FileChecker *checker)
{
    Themes themes = {0};
    for (int i = 0; i < checker->room_owners.count; i++) {
        const char *owner = checker->room_owners.at[i];
        if (i == 0 || owner != checker->room_owners.at[i - 1]) {
            themes = themes_of(checker, checker->arena, owner);
        }
        Diagnostics diagnostics = {.arena = checker->arena};
        room_read_file(checker->arena, checker->rooms.strings.at[i], &themes, &diagnostics);
        finish_file(checker, &diagnostics, OUTCOME_PUZZLE);
    }
}

static const char *counted(Arena *arena, int count, const char *noun)
{
    return string_format(arena, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

ExitCode command_check(const Invocation *invocation)
{
    Arena *arena = invocation->arena;
    FileChecker checker = {.invocation = invocation, .arena = arena, .rooms = names_create(arena)};
    const char *database = invocation->run.database;
    if (database) {
        Diagnostics diagnostics = {.arena = arena};
        database = library_find_database(arena, invocation->library, database, &diagnostics);
        cli_report(&diagnostics);
        if (!database) {
            return EXIT_BAD_FILE;
        }
    }
    (invocation->files.count > 0 ? sort_files : gather_library)(&checker, database);
    for (int i = 0; i < checker.groups.count; i++) {
        check_group(&checker, &checker.groups.at[i]);
    }
    check_rooms(&checker);
    Text text = {.arena = arena};
    text_addf(&text, "checked %s: %s, %s\n", counted(arena, checker.files, "file"),
              counted(arena, checker.errors, "error"), counted(arena, checker.warnings, "warning"));
    cli_print(&text);
    return checker.exit_code;
}
