/* Prints the catalogue of seeds: for each, its share code, puzzle, rooms and the bot's play.
 * Every compiler and level of optimisation must print the same. Run it from the root. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "generate/puzzle_output.h"
#include "run/view.h"
#include "save/save.h"
#include "session/bot.h"
#include "session/start.h"
#include "support/english.h"

#define FROZEN "tests/support/frozen"

enum {
    RECKLESS = 10
};

static const struct {
    const char *content;
    RunOptions options;
} ENTRIES[] = {
    {FROZEN, {.database = "pantry", .seed = "1", .map = "feast"}},
    {FROZEN, {.database = "pantry", .seed = "2", .map = "duet"}},
    {FROZEN, {.database = "pantry", .seed = "3", .map = "statue"}},
    {FROZEN, {.database = "pantry", .seed = "", .auxiliary = AUXILIARY_OFF}},
    {FROZEN, {.database = "pantry", .seed = "18446744073709551615", .no_spatial = true}},
    {FROZEN, {.database = "pantry", .seed = "cr\xC3\xA8me", .auxiliary = AUXILIARY_ALL}},
    {FROZEN, {.database = "pantry", .seed = "7", .map = AUTO_MAP, .goal = "feast"}},
    {FROZEN, {.database = "pantry", .seed = "8", .map = AUTO_MAP, .auto_map.length = LENGTH_LONG}},
    {".", {.database = "water", .seed = "1"}},
    {".", {.database = "fairytale", .seed = "1", .map = "first-steps"}},
    {".", {.database = "fairytale", .seed = "2"}},
    {".", {.database = "fairytale", .seed = "3", .peaceful = true}},
    {".", {.database = "fairytale", .seed = "plum", .auxiliary = AUXILIARY_OFF}},
    {".", {.database = "fairytale", .seed = "daily-2027-01-01"}},
    {".", {.database = "fairytale", .seed = "6", .map = AUTO_MAP, .auto_map.herrings = true}},
    {".",
     {.database = "fairytale", .seed = "7", .map = AUTO_MAP, .auto_map.shape = SHAPE_PUZZLE_TREE}},
    {".", {.database = "dream", .seed = "1"}},
    {".", {.database = "dream", .seed = "2"}},
    {".", {.database = "dream", .seed = "cheese", .auxiliary = AUXILIARY_ALL}},
    {".", {.database = "dream", .seed = "4", .map = AUTO_MAP, .auto_map.length = LENGTH_SHORT}},
    {".", {.database = "city", .seed = "1"}},
    {".", {.database = "city", .seed = "2"}},
    {".", {.database = "city", .seed = "midnight", .no_spatial = true}},
    {".", {.database = "city", .seed = "4", .strict = true}},
    {".", {.database = "city", .seed = "5", .map = AUTO_MAP}},
};

static void describe_rooms(Text *text, const Run *run)
{
    const World *world = run_game(run)->world;
    text_add(text, "Rooms:");
    for (RoomId id = 0; id < world->rooms.count; id++) {
        const Room *room = &world->rooms.at[id];
        text_addf(text, "%s %s (%d, %d)", id % 3 == 0 ? "\n " : ",",
                  story_room_title(story_of(text->arena, run), id), room->cell.x, room->cell.y);
    }
    text_add_char(text, '\n');
}

/* The hashes leave out the database's path, and the checksums that cover it. */
static void describe_play(Text *text, Run *run)
{
    pilot_play(bot_pilot(bot_create(text->arena, run, RECKLESS)), run);
    Text save = {.arena = text->arena};
    save_write(&save, run);
    const char *world = strstr(text_string(&save), "\n  \"puzzle\"");
    const char *checksum = strstr(world, "\n  \"checksum\"");
    const char *play = strstr(checksum, "\n  \"commands\"");
    RunStatus status = run_status(run);
    text_addf(text,
              "The bot %s after %d steps; catches: %d. World %08" PRIx32 ", play %08" PRIx32 ".\n",
              status.won ? "wins" : "loses", status.steps, status.catches,
              (uint32_t)hash_string(arena_strndup(text->arena, world, (size_t)(checksum - world))),
              (uint32_t)hash_string(play));
}

int main(void)
{
    Arena *arena = arena_create();
    Text text = {.arena = arena};
    Diagnostics diagnostics = {.arena = arena};
    for (int i = 0; i < COUNT_OF(ENTRIES); i++) {
        const RunOptions *options = &ENTRIES[i].options;
        const Library *library = library_open_at(arena, ENTRIES[i].content, "build/no-home");
        Outcome outcome;
        const Game *game = game_start(arena, library, (GameRequest){.options = *options},
                                      (Progress){0}, &outcome, &diagnostics);
        if (game) {
            Run *run = run_start(arena, game);
            text_addf(&text, "%s== %d. %s, map %s: %s\n", i > 0 ? "\n" : "", i + 1,
                      options->database, options->map ? options->map : "by seed", game->share_code);
            puzzle_write_walkthrough(&text, game->puzzle, NULL);
            describe_rooms(&text, run);
            describe_play(&text, run);
        }
    }
    fputs(text_string(&text), stdout);
    fputs(diagnostics_string(arena, &diagnostics), stderr);
    int status = diagnostics.errors > 0;
    arena_destroy(arena);
    return status;
}
