/* Writing a save: the game, a snapshot of the run, and the commands that led there. */
#include "save/archive.h"
#include "save/contents.h"

/* All that comes before the snapshot, which is the same in every save of a run. */
struct SaveOpening {
    const char *text;
    JsonWriter writer;
    uint64_t checksum;
};

static struct SaveOpening *write_opening(Run *run, Arena *scratch)
{
    Text text = {.arena = scratch};
    struct SaveOpening *opening = ARENA_NEW(run_log(run)->arena, struct SaveOpening, 1);
    opening->writer.text = &text;
    json_open_object(&opening->writer, NULL, JSON_LINE_EACH);
    json_put_string(&opening->writer, "kind", SAVE_KIND);
    json_put_integer(&opening->writer, "format", SAVE_FORMAT_VERSION);
    Archive archive = {.arena = scratch, .writer = &opening->writer};
    Game game = *run_game(run);
    archive_ruleset(&archive, game.ruleset);
    archive_game(&archive, &game);
    opening->text = arena_strdup(run_log(run)->arena, text_string(&text));
    opening->writer.text = NULL;
    opening->checksum = archive.checksum;
    return opening;
}

void save_write(Text *text, Run *run)
{
    Arena *scratch = arena_child(run_log(run)->arena);
    if (!run_log(run)->save_opening) {
        run_log(run)->save_opening = write_opening(run, scratch);
    }
    text_add(text, run_log(run)->save_opening->text);
    JsonWriter writer = run_log(run)->save_opening->writer;
    writer.text = text;
    Archive archive = {
        .arena = scratch, .writer = &writer, .checksum = run_log(run)->save_opening->checksum};
    archive_run(&archive, run);
    json_open_array(&writer, "commands", JSON_LINE_EACH);
    Text line = {.arena = scratch};
    for (int i = 0; i < run_log(run)->entries.count; i++) {
        line.length = 0;
        command_write(&line, run_log(run)->entries.at[i].command);
        text_addf(&line, " #%04x", (unsigned)run_log(run)->entries.at[i].check);
        json_put_string(&writer, NULL, text_string(&line));
    }
    json_close(&writer);
    json_close(&writer);
    arena_destroy(scratch);
}
