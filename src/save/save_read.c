/* Reading a save of any format. Nothing in the file is trusted. */
#include <stdlib.h>
#include <string.h>

#include "save/archive.h"
#include "save/contents.h"
#include "save/first_release.h"

static bool read_entry(const char *text, LogEntry *entry)
{
    enum {
        CHECK_DIGITS = 4
    };
    if (!command_read(&text, &entry->command) || !string_starts_with(text, " #") ||
        strlen(text + 2) != CHECK_DIGITS || strspn(text + 2, "0123456789abcdef") != CHECK_DIGITS) {
        return false;
    }
    entry->check = (uint16_t)strtoul(text + 2, NULL, 16);
    return true;
}

static bool read_log(Arena *arena, SaveContents *contents, const Json *commands,
                     Diagnostics *diagnostics)
{
    contents->lines = ARENA_NEW(arena, int, commands->count);
    LIST_RESERVE(arena, &contents->log, commands->count);
    for (int i = 0; i < commands->count; i++) {
        LogEntry entry;
        contents->lines[i] = commands->at[i].line;
        if (!read_entry(json_string(&commands->at[i], ""), &entry)) {
            diagnose_error(diagnostics, (Location){contents->file, contents->lines[i], NULL},
                           "this save is damaged: command %d is not a command; it has been left as "
                           "it is",
                           i + 1);
            return false;
        }
        LIST_PUSH(arena, &contents->log, entry);
    }
    return true;
}

/* False, with an error, if it is from a newer release. */
static bool is_of_known_versions(const Json *root, const char *file, Diagnostics *diagnostics)
{
    const Json *format = json_get(root, "format");
    const Json *rules = json_get(json_get(root, "rules"), "version");
    int64_t version = 0;
    if (json_integer(format, SAVE_FORMAT_VERSION + 1, INT64_MAX, &version)) {
        diagnose_error(diagnostics, (Location){file, format->line, NULL},
                       "this save is in format %s, from a newer Crumbwitch than this one, which "
                       "reads format %d; update the game to open it",
                       format->text, SAVE_FORMAT_VERSION);
        return false;
    }
    if (json_integer(rules, RULES_VERSION + 1, INT64_MAX, &version)) {
        diagnose_error(diagnostics, (Location){file, rules->line, NULL},
                       "this game is played under version %s of the rules, from a newer Crumbwitch "
                       "than this one, which knows version %d; update the game to open it",
                       rules->text, RULES_VERSION);
        return false;
    }
    return true;
}

bool save_is_newer(Arena *scratch, Bytes bytes)
{
    Diagnostics unheeded = {.arena = scratch};
    return !is_of_known_versions(json_parse(scratch, bytes, "", &unheeded), "", &unheeded);
}

static bool is_our_save(const Json *root, const char *file, Diagnostics *diagnostics)
{
    int64_t version = 0;
    if (!string_equal(json_string(json_get(root, "kind"), ""), SAVE_KIND) ||
        !json_integer(json_get(root, "format"), 1, INT64_MAX, &version)) {
        diagnose_error(diagnostics, (Location){file, root->line, NULL},
                       "this is not a save or a recording, or it is damaged; autoplay --record "
                       "makes one");
        return false;
    }
    return is_of_known_versions(root, file, diagnostics);
}

static const Json *parse(Arena *tree, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    Diagnostics syntax = {.arena = tree};
    const Json *root = json_parse(tree, bytes, file, &syntax);
    if (!root) {
        diagnose_error(diagnostics, syntax.list.at[0].where,
                       "this save is damaged: it is cut short or is not JSON; it has been left as "
                       "it is");
    }
    return root && is_our_save(root, file, diagnostics) ? root : NULL;
}

/* Format 1 names no rules and has no snapshot. Its state is only there to be compared. */
static void read_format_1(Archive *archive, Game *game, Destination *destination)
{
    game->ruleset = first_release_ruleset(archive->arena);
    archive_game(archive, game);
    archive_open_object(archive, "state", JSON_LINE_EACH);
    destination->witch = archive_site(archive, "witch", NOWHERE, INT32_MAX);
    destination->steps = archive_index(archive, "steps", 0, INT32_MAX);
    destination->hints = archive_index(archive, "hints", 0, INT32_MAX);
    destination->mode = (AuxiliaryMode)archive_word(archive, "aux", 0, AUXILIARY_NAMES);
    for (int left = archive_open_list(archive, "rules", 0, INT32_MAX, JSON_ONE_LINE); left > 0;
         left--) {
        LIST_PUSH(archive->arena, &destination->rules,
                  archive_optional(archive, NULL, 0, INT32_MAX));
    }
    archive_close(archive);
    archive_close(archive);
    if (!archive->failed) {
        game_index(archive->arena, game);
    }
}

static void read_snapshot(Archive *archive, Game *game, SaveContents *contents)
{
    archive_game(archive, game);
    if (archive->failed) {
        return;
    }
    game_index(archive->arena, game);
    contents->snapshot = run_create(archive->arena, game);
    archive_run(archive, contents->snapshot);
    contents->destination = destination_of(archive->arena, contents->snapshot);
}

static const SaveContents *contents_from_json(Archive *archive, const Json *root)
{
    Arena *arena = archive->arena;
    Game *game = ARENA_NEW(arena, Game, 1);
    SaveContents *contents = ARENA_NEW(arena, SaveContents, 1);
    *contents = (SaveContents){.file = arena_strdup(arena, archive->file), .game = game};
    int64_t format = 0;
    json_integer(json_get(root, "format"), 1, SAVE_FORMAT_VERSION, &format);
    if (format == 1) {
        read_format_1(archive, game, &contents->destination);
    } else {
        game->ruleset = format == 2 ? first_release_read_tuning(archive)
                                    : archive_ruleset(archive, (Ruleset){0});
        read_snapshot(archive, game, contents);
    }
    const Json *commands = json_get(root, "commands");
    archive_require(archive, json_is(commands, JSON_ARRAY), "'commands' is missing");
    return !archive->failed && read_log(arena, contents, commands, archive->diagnostics) ? contents
                                                                                         : NULL;
}

const SaveContents *contents_read(Arena *arena, Bytes bytes, const char *file, Checksums checksums,
                                  Diagnostics *diagnostics)
{
    Arena *tree = arena_child(arena);
    const Json *root = parse(tree, bytes, file, diagnostics);
    Archive archive = archive_for_reading(arena, root, file, diagnostics);
    archive.ignores_checksums = checksums == CHECKSUMS_IGNORED;
    const SaveContents *contents = root ? contents_from_json(&archive, root) : NULL;
    arena_destroy(tree);
    return contents;
}

static const SaveContents *contents_read_file(Arena *arena, const char *path,
                                              Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    Bytes bytes;
    const SaveContents *contents =
        file_read(scratch, path, &bytes, diagnostics)
            ? contents_read(arena, bytes, path, CHECKSUMS_HEEDED, diagnostics)
            : NULL;
    arena_destroy(scratch);
    return contents;
}

static Run *catch_up(Recording *recording, Diagnostics *diagnostics)
{
    Run *run = recording_run(recording);
    run_log(run)->unwatched = true;
    pilot_play(recording_pilot(recording), run);
    run_log(run)->unwatched = false;
    return recording_agrees(recording, diagnostics) ? run : NULL;
}

Run *contents_open(Arena *arena, const SaveContents *contents, Diagnostics *diagnostics)
{
    Run *run = contents->snapshot ? contents->snapshot
                                  : catch_up(recording_create(arena, contents), diagnostics);
    if (run) {
        run_log(run)->entries = contents->log;
        run_resume(run);
    }
    return run;
}

Run *save_read(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    const SaveContents *contents = contents_read(arena, bytes, file, CHECKSUMS_HEEDED, diagnostics);
    return contents ? contents_open(arena, contents, diagnostics) : NULL;
}

Run *save_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    const SaveContents *contents = contents_read_file(arena, path, diagnostics);
    return contents ? contents_open(arena, contents, diagnostics) : NULL;
}

Recording *recording_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    const SaveContents *contents = contents_read_file(arena, path, diagnostics);
    return contents ? recording_create(arena, contents) : NULL;
}
