/* With the checksums set aside, or hardly any changed input would get past them. */
#include "fuzz/harness.h"
#include "run/private.h"
#include "save/contents.h"
#include "session/bot.h"
#include "story/journal.h"
#include "support/english.h"

enum {
    RECKLESS = 3,
    COMMANDS = 150
};

static void play(Arena *arena, Run *run)
{
    Pilot pilot = bot_pilot(bot_create(arena, run, RECKLESS));
    Command command;
    for (int i = 0; i < COMMANDS && pilot.next(pilot.context, run, &command); i++) {
        run_apply(run, command);
    }
    journal_read(story_of(arena, run));
    journal_chart(story_of(arena, run));
}

static void repeat(Run *run, CommandType type)
{
    for (int i = 0; i < run->history.deeds.count; i++) {
        run_apply(run, command_plain(type));
    }
}

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics reading = {.arena = arena};
    const SaveContents *contents =
        contents_read(arena, input, "input", CHECKSUMS_IGNORED, &reading);
    Run *run = contents ? contents_open(arena, contents, &reading) : NULL;
    require_result_or_error(run, &reading);
    if (!run) {
        return;
    }
    Text text = {.arena = arena};
    save_write(&text, run);
    Diagnostics rereading = {.arena = arena};
    Run *again = save_read(arena, bytes_of_text(&text), "written", &rereading);
    require(again != NULL, "a save that is written opens again", &rereading);
    play(arena, again);
    repeat(run, COMMAND_UNDO);
    repeat(run, COMMAND_REDO);
    play(arena, run);
}
