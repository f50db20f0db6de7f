#include "support/player.h"

#include <stdlib.h>
#include <string.h>

#include "save/contents.h"
#include "story/narration.h"

Library *test_library(Arena *arena, const char *shipped)
{
    const char *base = getenv("CRUMBWITCH_HOME");
    char *home = string_format(arena, "%s/play-XXXXXX", base ? base : "/tmp");
    assert_non_null(mkdtemp(home));
    return library_open_at(arena, shipped, home);
}

static PuzzleMaker *open_puzzles(Arena *arena, const Library *library, const RunOptions *options)
{
    Diagnostics diagnostics = {.arena = arena};
    PuzzleMaker *puzzles = puzzle_maker_open(arena, library, options, (Progress){0}, &diagnostics);
    assert_no_errors(&diagnostics);
    return puzzles;
}

GameMaker pantry_maker(Arena *arena, RunOptions options)
{
    static const char *const ROWS[ROOM_HEIGHT] = {
        "####################", "#..................#", "#....s.............#",
        "#..................#", "#..................#", "#..................#",
        "#.............g....#", "#..................#", "#..................#",
        "####################",
    };
    Prefab lair = {.name = "lair", .kind = ROOM_FILLER};
    for (int i = 0; i < ROOM_TILES; i++) {
        const char *letter = strchr(TILE_LETTERS, ROWS[i / ROOM_WIDTH][i % ROOM_WIDTH]);
        lair.tiles.at[i / ROOM_WIDTH][i % ROOM_WIDTH] =
            (uint8_t)(strlen(TILE_LETTERS) - strlen(letter));
    }
    PrefabList prefabs = {0};
    LIST_PUSH(arena, &prefabs, lair);
    options.database = "pantry";
    options.rooms = arena_copy(arena, &prefabs, 1, 1, sizeof prefabs);
    Library *library = test_library(arena, FROZEN_CONTENT);
    return game_maker_open(arena, library, open_puzzles(arena, library, &options), &options,
                           &(Diagnostics){.arena = arena});
}

GameMaker shipped_maker(Arena *arena, RunOptions options)
{
    Diagnostics diagnostics = {.arena = arena};
    Library *library = test_library(arena, ".");
    return game_maker_open(arena, library, open_puzzles(arena, library, &options), &options,
                           &diagnostics);
}

Run *start_seed(Arena *arena, const GameMaker *maker, int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    Outcome outcome;
    const Game *game =
        game_create(arena, maker, string_format(arena, "%d", seed), &outcome, &diagnostics);
    assert_no_errors(&diagnostics);
    return run_start(arena, game);
}

Run *start_pantry(Arena *arena, const char *map, AuxiliaryMode mode)
{
    GameMaker maker = pantry_maker(
        arena, (RunOptions){.map = map, .auxiliary = mode, .peaceful = true, .no_spatial = true});
    return start_seed(arena, &maker, 1);
}

ThingId named(const Run *run, const char *name)
{
    for (InstanceId id = 0; id < run_state(run)->things.count; id++) {
        if (string_equal(name_of(run, id), name)) {
            return id;
        }
    }
    fail_msg("nothing is called '%s'", name);
    return NONE;
}

const char *said(Arena *arena, const Run *run)
{
    Text text = {.arena = arena};
    Narration events = story_narrate(story_of(arena, run), run_events(run));
    for (int i = 0; i < events.count; i++) {
        if (events.at[i].text) {
            text_addf(&text, "%s%s", text.length > 0 ? " " : "", events.at[i].text);
        }
    }
    return text_string(&text);
}

ErrandStatus run_errand(Run *run, Errand errand)
{
    Command command;
    ErrandStatus status = errand_next(&errand, run, &command);
    for (; status == ERRAND_GOING; status = errand_next(&errand, run, &command)) {
        run_apply(run, command);
    }
    return status;
}

const char *go_and(Arena *arena, Run *run, CommandType type, const char *thing, const char *target)
{
    Command wish = command_on(type, named(run, thing), target ? named(run, target) : NONE);
    assert_int_equal(run_errand(run, errand_to_do(wish)), ERRAND_DONE);
    return said(arena, run);
}

bool happened(const Run *run, EventType type)
{
    return events_find(run_events(run), type) != NULL;
}

void play_on(Arena *arena, Run *run, int reckless, int commands)
{
    Pilot pilot = bot_pilot(bot_create(arena, run, reckless));
    Command command;
    for (int i = 0; i < commands && pilot.next(pilot.context, run, &command); i++) {
        run_apply(run, command);
    }
}

const char *saved(Arena *arena, Run *run)
{
    Text text = {.arena = arena};
    save_write(&text, run);
    return text_string(&text);
}

Run *opened(Arena *arena, const char *save)
{
    Diagnostics diagnostics = {.arena = arena};
    Run *run = save_read(arena, bytes_of_string(save), "x.json", &diagnostics);
    assert_no_errors(&diagnostics);
    return run;
}

Run *replayed(Arena *arena, const char *save)
{
    Diagnostics diagnostics = {.arena = arena};
    const SaveContents *contents =
        contents_read(arena, bytes_of_string(save), "x.json", CHECKSUMS_HEEDED, &diagnostics);
    assert_no_errors(&diagnostics);
    Recording *recording = recording_create(arena, contents);
    pilot_play(recording_pilot(recording), recording_run(recording));
    recording_agrees(recording, &diagnostics);
    assert_no_errors(&diagnostics);
    return recording_run(recording);
}

const char *file_text(Arena *arena, const char *path)
{
    Diagnostics diagnostics = {.arena = arena};
    Bytes bytes;
    assert_true(file_read(arena, path, &bytes, &diagnostics));
    return bytes.at;
}

const char *replaced(Arena *arena, const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    assert_non_null(at);
    return string_format(arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

int test_rounds(int quick, int soak)
{
    return getenv("CRUMBWITCH_SOAK") ? soak : quick;
}
