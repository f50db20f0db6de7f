/* Records a corpus of saves under this build's rules: NAME.json, and beside it NAME.txt, which is
 * what this build shows on opening it. They go in a new folder for that version of the rules, whose
 * path is printed. Usage, from the root: corpus PARENT-FOLDER */
#include <stdio.h>

#include "base/path.h"
#include "rules/uses.h"
#include "run/hint.h"
#include "run/view.h"
#include "save/save.h"
#include "session/bot.h"
#include "session/start.h"
#include "support/observation.h"

#define FROZEN "tests/support/frozen"
#define FIXTURES "tests/content/fixtures/"

enum {
    MOST_SEEDS = 500,
    MOST_COMMANDS = 3000,
    WARMING_UP = 60, /* Steps, so that every save has some history. */
    FIDGET_PERCENT = 6,
};

typedef bool Occasion(const Run *run);

static int count_placed(const Run *run, Place place, InstanceId from)
{
    int count = 0;
    for (InstanceId id = from; id < run_state(run)->things.count; id++) {
        count += run_state(run)->things.at[id].place == place;
    }
    return count;
}

static bool at_once(const Run *run)
{
    return run_status(run).steps == 0;
}

static bool won(const Run *run)
{
    return run_status(run).won;
}

static bool lost(const Run *run)
{
    return run_status(run).lost;
}

static bool under_way(const Run *run)
{
    return run_status(run).steps >= WARMING_UP && view_bag(run).count >= 2 && !won(run);
}

static bool can_redo(const Run *run)
{
    return under_way(run) && run_status(run).can_redo;
}

static bool in_another_mode(const Run *run)
{
    return under_way(run) && run_status(run).mode != run_game(run)->options.auxiliary;
}

static bool made_peaceful(const Run *run)
{
    return under_way(run) && run_status(run).peaceful && run_status(run).catches > 0;
}

static bool just_hinted(const Run *run)
{
    return under_way(run) && run_status(run).hints > 2 && events_find(run_events(run), EVENT_HINT);
}

static bool just_caught(const Run *run)
{
    return run_status(run).catches > 1 && events_find(run_events(run), EVENT_CAUGHT);
}

static bool among(const Run *run, Behaviour behaviour, bool sliding)
{
    RoomView room = view_room(run);
    for (int i = 0; i < room.enemy_count; i++) {
        Enemy enemy = room.enemies[i];
        if (enemy.kind->behaviour == behaviour && enemy.sliding == sliding && !enemy.dozing &&
            !point_equal(enemy.at, enemy.home)) {
            return under_way(run);
        }
    }
    return false;
}

static bool among_goblins(const Run *run)
{
    return among(run, BEHAVIOUR_WANDER, false);
}

static bool spike_sliding(const Run *run)
{
    return among(run, BEHAVIOUR_SLIDE, true);
}

static bool half_dug(const Run *run)
{
    const BoardState *board = view_room(run).board_state;
    return board && !board->solved && board->dig.move_count == 2;
}

static bool half_pushed(const Run *run)
{
    const BoardState *board = view_room(run).board_state;
    return board && !board->solved && board->crates.pushes >= 2;
}

static bool key_kept(const Run *run)
{
    return count_placed(run, PLACE_LOCK, 0) > 0;
}

static bool key_taken_back(const Run *run)
{
    return events_find(run_events(run), EVENT_SHUT) != NULL;
}

static bool container_filled(const Run *run)
{
    return under_way(run) && events_find(run_events(run), EVENT_PUT_IN);
}

static bool extras_made(const Run *run)
{
    InstanceId first = run_game(run)->puzzle->instances.count;
    return run_state(run)->things.count >= first + 2 && count_placed(run, PLACE_BAG, first) > 0;
}

static bool extra_lies_about(const Run *run)
{
    return count_placed(run, PLACE_AREA, run_game(run)->puzzle->instances.count) > 0;
}

static bool knows_something(const Run *run)
{
    return under_way(run) && view_knowledge(run).count > 0;
}

typedef struct {
    const char *name;
    const char *content;
    RunOptions options;
    Occasion *occasion; /* The game is saved when it first comes. */
    int reckless;
    int undos; /* After it. */
} Entry;

static const Entry ENTRIES[] = {
    {"water-new", ".", {.database = "water"}, at_once, 0, 0},
    {"water-won", ".", {.database = "water", .auxiliary = AUXILIARY_OFF}, won, 0, 0},
    {"fairytale-won", ".", {.database = "fairytale"}, won, 15, 0},
    {"fairytale-lost", ".", {.database = "fairytale", .auxiliary = AUXILIARY_ALL}, lost, 40, 0},
    {"fairytale-goblins", ".", {.database = "fairytale"}, among_goblins, 0, 0},
    {"fairytale-half-dug", ".", {.database = "fairytale"}, half_dug, 0, 0},
    {"fairytale-key-kept", ".", {.database = "fairytale", .map = "one-crank"}, key_kept, 0, 0},
    {"dream-spike", ".", {.database = "dream", .auxiliary = AUXILIARY_OFF}, spike_sliding, 0, 0},
    {"dream-extras-undone", ".", {.database = "dream"}, extras_made, 40, 1},
    {"dream-key-taken-back",
     ".",
     {.database = "dream", .map = "one-rainbow"},
     key_taken_back,
     0,
     0},
    {"city-caught", ".", {.database = "city"}, just_caught, 3, 0},
    {"city-half-pushed", ".", {.database = "city", .auxiliary = AUXILIARY_ALL}, half_pushed, 0, 0},
    {"city-grown-win-undone", ".", {.database = "city", .map = AUTO_MAP}, won, 10, 7},
    {"pantry-redo", FROZEN, {.database = "pantry", .peaceful = true}, can_redo, 3, 2},
    {"pantry-mode-changed", FROZEN, {.database = "pantry"}, in_another_mode, 3, 0},
    {"pantry-hinted", FROZEN, {.database = "pantry", .no_spatial = true}, just_hinted, 0, 0},
    {"pantry-container", FROZEN, {.database = "pantry", .map = "feast"}, container_filled, 9, 0},
    {"pantry-knowledge", FROZEN, {.database = "pantry", .map = "feast"}, knows_something, 2, 0},
    {"fairytale-extra-on-floor", ".", {.database = "fairytale"}, extra_lies_about, 60, 0},
    {"dream-made-peaceful", ".", {.database = "dream"}, made_peaceful, 0, 0},
    {"from-csv", ".", {.database = FIXTURES "database-1.csv", .map = AUTO_MAP}, won, 2, 0},
    {"from-xml", ".", {.database = FIXTURES "database-1.xml", .map = AUTO_MAP}, won, 2, 2},
};

/* What a person does between the bot's purposeful moves. */
static Command fidget(Arena *arena, const Run *run, Random *random)
{
    static const CommandType TYPES[] = {
        COMMAND_LOOK, COMMAND_LOOK,     COMMAND_TALK,         COMMAND_INTERACT, COMMAND_WAIT,
        COMMAND_STEP, COMMAND_STEP,     COMMAND_HINT,         COMMAND_HINT,     COMMAND_UNDO,
        COMMAND_REDO, COMMAND_SET_MODE, COMMAND_SET_PEACEFUL, COMMAND_UNDIG,    COMMAND_RESET,
        COMMAND_SKIP, COMMAND_FLY,      COMMAND_REWIND,
    };
    ThingList scope = view_in_scope(arena, run);
    Command command = command_plain(TYPES[random_below(random, COUNT_OF(TYPES))]);
    command.thing = scope.count > 0 ? scope.at[random_below(random, scope.count)] : NONE;
    command.number = random_below(random, DIRECTION_COUNT);
    if (command.type == COMMAND_SET_PEACEFUL) {
        command.number = !run_status(run).peaceful && command.number == 0;
    }
    return command;
}

/* The bot only ever fills a container by using one thing on another. */
static Command spelt_out(const Run *run, Command command)
{
    if (command.type != COMMAND_USE || command.number == NONE) {
        return command;
    }
    Uses uses = uses_between(run_state(run), run_status(run).mode, command.thing, command.target);
    if (command.number >= uses.count || uses.at[command.number].type != ACTION_PUT_IN) {
        return command;
    }
    return command_on(COMMAND_PUT_IN, uses.at[command.number].thing,
                      uses.at[command.number].target);
}

static bool play_until(Arena *arena, Run *run, const Entry *entry)
{
    Random random = random_from_seed(run_game(run)->options.seed, STREAM_COSMETICS);
    Pilot pilot = bot_pilot(bot_create(arena, run, entry->reckless));
    for (int i = 0; i < MOST_COMMANDS && !entry->occasion(run); i++) {
        Command command;
        if (random_chance(&random, FIDGET_PERCENT)) {
            command = fidget(arena, run, &random);
        } else if (!pilot.next(pilot.context, run, &command)) {
            return false;
        }
        run_apply(run, i % 2 ? spelt_out(run, command) : command);
    }
    /* A fidget may have freed the mode, and a reckless use then lost the game. */
    return entry->occasion(run) && lost(run) == (entry->occasion == lost);
}

/* A save holds its database's whole path, which means nothing on another machine. */
static void forget_folder(Arena *arena, const Game *game)
{
    Database *database = (Database *)game->puzzle->database;
    database->file = path_join(arena, "gone", path_name(database->file));
}

static Run *find_game(Arena *arena, const Entry *entry, Diagnostics *diagnostics)
{
    const Library *library = library_open_at(arena, entry->content, "build/no-home");
    RunOptions options = entry->options;
    for (int seed = 1; seed <= MOST_SEEDS && diagnostics->errors == 0; seed++) {
        Arena *scratch = arena_child(arena);
        options.seed = string_format(scratch, "%s %d", entry->name, seed);
        Outcome outcome;
        const Game *game = game_start(scratch, library, (GameRequest){.options = options},
                                      (Progress){0}, &outcome, diagnostics);
        Run *run = game ? run_start(scratch, game) : NULL;
        if (run && play_until(scratch, run, entry)) {
            forget_folder(arena, game);
            return run;
        }
        arena_destroy(scratch);
    }
    diagnose_error(diagnostics, (Location){0}, "no seed gives '%s'", entry->name);
    return NULL;
}

static void record(Arena *arena, const Entry *entry, const char *folder, Diagnostics *diagnostics)
{
    Run *run = find_game(arena, entry, diagnostics);
    for (int i = 0; run && i < entry->undos; i++) {
        run_apply(run, command_plain(COMMAND_UNDO));
    }
    const char *save = string_format(arena, "%s/%s.json", folder, entry->name);
    Run *opened = run && save_write_file(save, run, diagnostics)
                      ? save_read_file(arena, save, diagnostics)
                      : NULL;
    if (opened) {
        file_write(string_format(arena, "%s/%s.txt", folder, entry->name),
                   bytes_of_string(observe_history(arena, opened)), BACKUP_NONE, diagnostics);
    }
}

int main(int count, char **arguments)
{
    if (count != 2) {
        fputs("usage: corpus PARENT-FOLDER\n", stderr);
        return 2;
    }
    Arena *arena = arena_create();
    Diagnostics diagnostics = {.arena = arena};
    const char *folder = string_format(arena, "%s/rules-%d", arguments[1], RULES_VERSION);
    if (file_kind(folder) == FILE_MISSING) {
        folder_make(folder, &diagnostics);
    } else {
        diagnose_error(&diagnostics, (Location){.file = folder},
                       "a corpus is recorded once and kept for good; raise RULES_VERSION first");
    }
    for (int i = 0; i < COUNT_OF(ENTRIES) && diagnostics.errors == 0; i++) {
        record(arena, &ENTRIES[i], folder, &diagnostics);
    }
    int status = diagnostics.errors > 0;
    fputs(status ? diagnostics_string(arena, &diagnostics) : folder, status ? stderr : stdout);
    arena_destroy(arena);
    return status;
}
