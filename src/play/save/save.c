/* A save is opened by doing its commands again. That rebuilds the journal and the history of undo
 * as well, and means that no state from a file is ever trusted: it is only compared. */
#include "play/save.h"

#include <string.h>

#include "play/run/private.h"
#include "play/save/archive.h"

#define SAVE_KIND "crumbwitch save"

/* All that comes before the present state, which is the same in every save of a run. */
struct SaveOpening {
    const char *text;
    JsonWriter writer;
};

typedef struct {
    Site witch;
    int steps;
    int hints;
    AuxiliaryMode mode;
    IntList rules;
} Present;

struct Recording {
    Arena *arena;
    const char *file;
    Run *run;
    LIST(LogEntry) entries;
    int *lines; /* By entry. */
    Present last;
    int given; /* Commands so far. */
};

static Present present_of(Arena *arena, const Run *run)
{
    return (Present){run->witch.site, run->steps, run->hints, run->mode,
                     state_encode(arena, run->state)};
}

static bool present_equal(const Present *a, const Present *b)
{
    return site_equal(a->witch, b->witch) && a->steps == b->steps && a->hints == b->hints &&
           a->mode == b->mode && a->rules.count == b->rules.count &&
           memcmp(a->rules.at, b->rules.at, (size_t)a->rules.count * sizeof *a->rules.at) == 0;
}

static void archive_present(Archive *archive, Present *present)
{
    archive_open_object(archive, "state", JSON_LINE_EACH);
    present->witch = archive_site(archive, "witch", present->witch, INT32_MAX);
    present->steps = archive_index(archive, "steps", present->steps, INT32_MAX);
    present->hints = archive_index(archive, "hints", present->hints, INT32_MAX);
    present->mode =
        (AuxiliaryMode)archive_word(archive, "aux", (int)present->mode, AUXILIARY_NAMES);
    ARCHIVE_OPEN_LIST(archive, "rules", &present->rules, JSON_ONE_LINE);
    for (int i = 0; i < present->rules.count; i++) {
        present->rules.at[i] = archive_optional(archive, NULL, present->rules.at[i], INT32_MAX);
    }
    archive_close(archive);
    archive_close(archive);
}

static struct SaveOpening *write_opening(Run *run, Arena *scratch)
{
    Text text = {.arena = scratch};
    struct SaveOpening *opening = ARENA_NEW(run->arena, struct SaveOpening, 1);
    opening->writer.text = &text;
    json_open_object(&opening->writer, NULL, JSON_LINE_EACH);
    json_put_string(&opening->writer, "kind", SAVE_KIND);
    json_put_integer(&opening->writer, "format", SAVE_FORMAT_VERSION);
    Archive archive = {.arena = scratch, .writer = &opening->writer};
    Adventure adventure = *run->adventure;
    archive_adventure(&archive, &adventure);
    opening->text = arena_strdup(run->arena, text_string(&text));
    opening->writer.text = NULL;
    return opening;
}

void save_write(Text *text, Run *run)
{
    Arena *scratch = arena_child(run->arena);
    if (!run->save_opening) {
        run->save_opening = write_opening(run, scratch);
    }
    text_add(text, run->save_opening->text);
    JsonWriter writer = run->save_opening->writer;
    writer.text = text;
    Archive archive = {.arena = scratch, .writer = &writer};
    Present present = present_of(scratch, run);
    archive_present(&archive, &present);
    json_open_array(&writer, "commands", JSON_LINE_EACH);
    Text line = {.arena = scratch};
    for (int i = 0; i < run->log.count; i++) {
        line.length = 0;
        command_write(&line, run->log.at[i].command);
        text_addf(&line, " #%04x", (unsigned)run->log.at[i].check);
        json_put_string(&writer, NULL, text_string(&line));
    }
    json_close(&writer);
    json_close(&writer);
    arena_destroy(scratch);
}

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

static bool read_commands(Recording *recording, const Json *commands, Diagnostics *diagnostics)
{
    recording->lines = ARENA_NEW(recording->arena, int, commands->count);
    LIST_RESERVE(recording->arena, &recording->entries, commands->count);
    for (int i = 0; i < commands->count; i++) {
        LogEntry entry;
        recording->lines[i] = commands->at[i].line;
        if (!read_entry(json_string(&commands->at[i], ""), &entry)) {
            diagnose_error(diagnostics, (Location){recording->file, recording->lines[i], NULL},
                           "this save is damaged: command %d is not a command; it has been left as "
                           "it is",
                           i + 1);
            return false;
        }
        LIST_PUSH(recording->arena, &recording->entries, entry);
    }
    return true;
}

static bool is_our_save(const Json *root, const char *file, Diagnostics *diagnostics)
{
    const Json *format = json_get(root, "format");
    int64_t version = 0;
    if (!string_equal(json_string(json_get(root, "kind"), ""), SAVE_KIND) ||
        !json_integer(format, 1, INT64_MAX, &version)) {
        diagnose_error(diagnostics, (Location){file, root->line, NULL},
                       "this is not a save or a recording, or it is damaged; autoplay --record "
                       "makes one");
        return false;
    }
    if (version > SAVE_FORMAT_VERSION) {
        diagnose_error(diagnostics, (Location){file, format->line, NULL},
                       "this save is in format %s, from a newer Crumbwitch than this one, which "
                       "reads format %d; update the game to open it",
                       format->text, SAVE_FORMAT_VERSION);
        return false;
    }
    return true;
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

static Recording *recording_from_json(Arena *arena, const Json *root, const char *file,
                                      Diagnostics *diagnostics)
{
    Recording *recording = ARENA_NEW(arena, Recording, 1);
    *recording = (Recording){.arena = arena, .file = arena_strdup(arena, file)};
    Adventure *adventure = ARENA_NEW(arena, Adventure, 1);
    Archive archive = archive_for_reading(arena, root, file, diagnostics);
    archive_adventure(&archive, adventure);
    archive_present(&archive, &recording->last);
    const Json *commands = json_get(root, "commands");
    archive_require(&archive, json_is(commands, JSON_ARRAY), "'commands' is missing");
    if (archive.failed || !read_commands(recording, commands, diagnostics)) {
        return NULL;
    }
    adventure_index(arena, adventure);
    recording->run = run_start(arena, adventure);
    return recording;
}

static Recording *recording_read(Arena *arena, Bytes bytes, const char *file,
                                 Diagnostics *diagnostics)
{
    Arena *tree = arena_child(arena);
    const Json *root = parse(tree, bytes, file, diagnostics);
    Recording *recording = root ? recording_from_json(arena, root, file, diagnostics) : NULL;
    arena_destroy(tree);
    return recording;
}

Recording *recording_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    Bytes bytes;
    Recording *recording = file_read(scratch, path, &bytes, diagnostics)
                               ? recording_read(arena, bytes, path, diagnostics)
                               : NULL;
    arena_destroy(scratch);
    return recording;
}

Run *recording_run(const Recording *recording)
{
    return recording->run;
}

static bool is_on_course(const Recording *recording)
{
    const Run *run = recording->run;
    int given = recording->given;
    return run->log.count == given &&
           (given == 0 || LIST_LAST(&run->log).check == recording->entries.at[given - 1].check);
}

static bool recording_next(void *context, Run *run, Command *command)
{
    Recording *recording = context;
    (void)run;
    if (recording->given == recording->entries.count || !is_on_course(recording)) {
        return false;
    }
    *command = recording->entries.at[recording->given++].command;
    return true;
}

Pilot recording_pilot(Recording *recording)
{
    return (Pilot){recording_next, recording};
}

bool recording_agrees(const Recording *recording, Diagnostics *diagnostics)
{
    int given = recording->given;
    Location where = {recording->file, given > 0 ? recording->lines[given - 1] : 0, NULL};
    if (!is_on_course(recording) && given > 0) {
        Text command = {.arena = recording->arena};
        command_write(&command, recording->entries.at[given - 1].command);
        diagnose_error(diagnostics, where,
                       "the recording diverges at command %d, '%s', which does not do what was "
                       "recorded; the file is damaged or has been edited",
                       given, text_string(&command));
        return false;
    }
    Present present = present_of(recording->arena, recording->run);
    if (given == recording->entries.count && !present_equal(&present, &recording->last)) {
        diagnose_error(diagnostics, where,
                       "the recording diverges after its last command, number %d, which does not "
                       "lead to the saved state; the file is damaged or has been edited",
                       given);
        return false;
    }
    return true;
}

static Run *catch_up(Recording *recording, Diagnostics *diagnostics)
{
    if (!recording) {
        return NULL;
    }
    recording->run->trusting = true;
    pilot_play(recording_pilot(recording), recording->run);
    if (!recording_agrees(recording, diagnostics)) {
        return NULL;
    }
    run_resume(recording->run);
    return recording->run;
}

Run *save_read(Arena *arena, Bytes bytes, const char *file, Diagnostics *diagnostics)
{
    return catch_up(recording_read(arena, bytes, file, diagnostics), diagnostics);
}

Run *save_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    return catch_up(recording_read_file(arena, path, diagnostics), diagnostics);
}
