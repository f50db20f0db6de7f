#include "support/observation.h"

#include <inttypes.h>

#include "run/private.h"
#include "run/run.h"

enum {
    WAITS = 30,
    DIGESTS_A_LINE = 10
};

static void observe_list(Text *text, const char *heading, const int *numbers, int count)
{
    text_add(text, heading);
    for (int i = 0; i < count; i++) {
        text_addf(text, " %d", numbers[i]);
    }
    text_add_char(text, '\n');
}

static void observe_set(Text *text, const char *heading, const bool *members, int count)
{
    text_add(text, heading);
    for (int i = 0; i < count; i++) {
        text_add_char(text, members[i] ? '1' : '0');
    }
    text_add_char(text, '\n');
}

static void observe_witch(Text *text, const Run *run)
{
    RunStatus status = run_status(run);
    Witch witch = run_witch(run);
    text_addf(text, "witch %d (%d, %d) facing %d, entered at (%d, %d) by %d\n", witch.site.room,
              witch.site.at.x, witch.site.at.y, (int)witch.facing, run->entrance.at.x,
              run->entrance.at.y, (int)run->entrance.side);
    text_addf(text, "aux %s, peaceful %d, won %d, steps %d, hints %d, catches %d\n",
              AUXILIARY_NAMES[status.mode], status.peaceful, status.won, status.steps, status.hints,
              status.catches);
    text_addf(text, "undo %d, redo %d, hints since the last deed %d\n", run->history.done,
              run->history.deeds.count - run->history.done, run->tally.hints_since_deed);
}

static void observe_things(Text *text, const Run *run)
{
    const State *state = run_state(run);
    const Puzzle *puzzle = run_game(run)->puzzle;
    for (InstanceId id = 0; id < state->things.count; id++) {
        const Thing *thing = &state->things.at[id];
        ThingView view = view_thing(run, id);
        text_addf(text, "thing %d '%s' place %d in %d mark %d", id,
                  puzzle->database->item_names.strings.at[thing->item], (int)thing->place,
                  thing->holder, thing_identity(run_things(run), id).mark);
        if (view.site.room != NONE) {
            text_addf(text, " at %d (%d, %d)", view.site.room, view.site.at.x, view.site.at.y);
        }
        for (int i = 0; i < view.conditions.count; i++) {
            text_addf(text, " '%s'", puzzle->database->conditions.at[view.conditions.at[i]].value);
        }
        text_add_char(text, '\n');
    }
    text_add(text, "progress");
    for (int i = 0; i < puzzle->relationships.count; i++) {
        text_addf(text, " %d", state->progress[i]);
    }
    observe_set(text, "\nreached ", state->reached, puzzle->areas.count);
    observe_list(text, "bag", view_bag(run).at, view_bag(run).count);
    observe_list(text, "knowledge", view_knowledge(run).at, view_knowledge(run).count);
    observe_list(text, "room", view_room(run).things, view_room(run).thing_count);
}

static void observe_journal(Text *text, const Run *run)
{
    observe_set(text, "seen ", run->things.seen.at, run->things.seen.count);
    observe_set(text, "heard ", run->found.heard, run_game(run)->clues.count);
    for (int i = 0; i < run->found.recipes.count; i++) {
        KnownRecipe recipe = run->found.recipes.at[i];
        const Database *database = run->game->puzzle->database;
        text_add(text, "recipe");
        for (int j = 0; j < recipe.mixture.count; j++) {
            text_addf(text, " '%s'", database_name(database, recipe.mixture.ingredients[j]));
        }
        text_addf(text, " '%s'\n", database_name(database, recipe.result));
    }
    text_add(text, "visited");
    for (RoomId room = 0; room < run->game->world->rooms.count; room++) {
        if (run->found.visited_at[room] != NONE) {
            text_addf(text, " %d%s", room, view_can_fly(run, room) ? "+" : "");
        }
    }
    text_add_char(text, '\n');
}

static void observe_rooms(Text *text, const Run *run)
{
    for (BoardId id = 0; id < run->game->world->boards.count; id++) {
        const BoardState *board = &run->boards[id];
        text_addf(text, "board %d solved %d, crates %" PRIx64 " after %d pushes, dug", id,
                  board->solved, board->crates.crates, board->crates.pushes);
        for (int i = 0; i < board->dig.move_count; i++) {
            DigMove move = board->dig.moves[i];
            text_addf(text, " %d/%d (%d, %d)", move.piece, move.turns, move.at.x, move.at.y);
        }
        text_add_char(text, '\n');
    }
    RoomView room = view_room(run);
    for (int i = 0; i < room.enemy_count; i++) {
        Enemy enemy = room.enemies[i];
        text_addf(text, "enemy %d at (%d, %d) from (%d, %d) heading %d, sliding %d, dozing %d\n",
                  enemy.kind->lair, enemy.at.x, enemy.at.y, enemy.home.x, enemy.home.y,
                  (int)enemy.heading, enemy.sliding, enemy.dozing);
    }
}

const char *observe(Arena *arena, const Run *run)
{
    Text text = {.arena = arena};
    observe_witch(&text, run);
    observe_things(&text, run);
    observe_journal(&text, run);
    observe_rooms(&text, run);
    return text_string(&text);
}

static void add_digest(Text *text, const Run *run, const char *heading, int index)
{
    Arena *scratch = arena_child(text->arena);
    if (index % DIGESTS_A_LINE == 0) {
        text_addf(text, "\n%s", heading);
    }
    text_addf(text, " %08" PRIx32, (uint32_t)hash_string(observe(scratch, run)));
    arena_destroy(scratch);
}

static void repeat(Text *text, Run *run, CommandType type, const char *heading, int times)
{
    for (int i = 0; i < times; i++) {
        run_apply(run, command_plain(type));
        add_digest(text, run, heading, i);
    }
}

const char *observe_history(Arena *arena, Run *run)
{
    Text text = {.arena = arena};
    text_add(&text, observe(arena, run));
    repeat(&text, run, COMMAND_WAIT, "wait", view_room(run).enemy_count > 0 ? WAITS : 1);
    repeat(&text, run, COMMAND_UNDO, "undo", run->history.done);
    repeat(&text, run, COMMAND_REDO, "redo", run->history.deeds.count);
    text_add_char(&text, '\n');
    return text_string(&text);
}
