#include "run/run.h"

#include "run/commands/ask.h"
#include "run/commands/obey.h"
#include "run/history.h"
#include "run/lessons.h"
#include "run/position.h"

static Obey *const OBEY[] = {
#define AS_FUNCTION(name, word, fields, obey) obey,
    COMMANDS(AS_FUNCTION)
#undef AS_FUNCTION
};

static void clear_events(Run *run)
{
    arena_reset(run->scratch);
    run->events.list.count = 0;
    run->events.worth_saving = false;
}

static void offer_lesson(Run *run)
{
    int lesson = lesson_due(run);
    if (lesson != NONE) {
        run->found.lessons |= 1U << lesson;
        run_emit(run, EVENT_LESSON, NONE)->number = lesson;
    }
}

Run *run_create(Arena *arena, const Game *game)
{
    const World *world = game->world;
    State *state = state_create(arena, game->rules);
    Run *run = ARENA_NEW(arena, Run, 1);
    *run = (Run){
        .arena = arena,
        .scratch = arena_child(arena),
        .game = game,
        .state = state,
        .solver = solver_create(arena, game->rules, 0),
        .mode = game->options.auxiliary,
        .difficulty = game->options.difficulty,
        .things = thing_store_create(arena, game, state),
        .witch = {NOWHERE, SOUTH},
        .boards = ARENA_NEW(arena, BoardState, world->boards.count),
        .enemies = {.peaceful = game->options.peaceful,
                    .random = random_from_seed(game->puzzle->seed, STREAM_ENEMIES)},
        .found = {.heard = ARENA_NEW(arena, bool, game->clues.count),
                  .misses = ARENA_NEW(arena, int, world->boards.count),
                  .visited_at = indices_create(arena, world->rooms.count)},
        .history = {.previous = state_create(arena, game->rules)},
        .log = {.arena = arena},
        .route = {.to = NONE,
                  .marks = ARENA_NEW(arena, int, world->rooms.count),
                  .queue = ARENA_NEW(arena, RoomId, world->rooms.count)},
    };
    for (BoardId board = 0; board < world->boards.count; board++) {
        run->boards[board] = board_fresh(&world->boards.at[board]);
    }
    return run;
}

Run *run_start(Arena *arena, const Game *game)
{
    Run *run = run_create(arena, game);
    Site start = run->game->world->start;
    position_enter(run, start, (Entrance){start.at, SOUTH}, NONE);
    run_emit(run, EVENT_INTRO, NONE);
    offer_lesson(run);
    return run;
}

void run_resume(Run *run)
{
    run->floor = tiles_floor(&run_room(run)->tiles);
    clear_events(run);
    run_emit(run, EVENT_ENTERED, NONE)->to = run->witch.site;
    if (state_won(run->state)) {
        run_emit(run, EVENT_WON, run->state->winner);
    }
    history_judge(run);
}

static uint16_t check_of(const Run *run)
{
    const Witch *witch = &run->witch;
    uint64_t hash = hash_mix(run->log.trace, key_of_pair(witch->site.room, run->history.done));
    uint64_t tiles = (uint64_t)witch->site.at.y * ROOM_WIDTH + (uint64_t)witch->site.at.x;
    for (int i = 0; i < run->enemies.list.count; i++) {
        Point at = run->enemies.list.at[i].at;
        tiles = tiles * (ROOM_TILES + 1) + (uint64_t)at.y * ROOM_WIDTH + (uint64_t)at.x;
    }
    hash = hash_mix(
        hash, key_of_pair(run->tally.hints, (int)run->mode * DIRECTION_COUNT + (int)witch->facing));
    return (uint16_t)hash_mix(hash_mix(hash, (uint64_t)run->tally.steps), tiles);
}

static bool is_writable(int number)
{
    return number > -2 * FIRST_PROP && number < 2 * FIRST_PROP;
}

static bool is_well_formed(Command command)
{
    return (unsigned)command.type < COMMAND_TYPE_COUNT && is_writable(command.thing) &&
           is_writable(command.target) && is_writable(command.number) &&
           is_writable(command.dig.piece) && is_writable(command.dig.turns) &&
           is_writable(command.dig.at.x) && is_writable(command.dig.at.y);
}

static bool outlasts_the_story(CommandType type)
{
    return type == COMMAND_UNDO || type == COMMAND_SET_PEACEFUL;
}

/* What the solver stopped is left out of the log, so that a replay need not ask it again. */
static void obey(Run *run, Command command)
{
    if (state_won(run->state) && !outlasts_the_story(command.type)) {
        run_refuse(run, NONE, "refusal.won");
        return;
    }
    Direction facing = run->witch.facing;
    run->log.vetoed = false;
    OBEY[command.type](run, command);
    if (run->log.vetoed) {
        run->witch.facing = facing;
        return;
    }
    hear_volunteered(run);
    offer_lesson(run);
    LIST_PUSH(run->arena, &run->log.entries, (LogEntry){command, check_of(run)});
}

/* For the same reason, a rewind is logged as the undos that it comes to. */
static void rewind_to_safety(Run *run)
{
    for (int left = run->history.done; left > 0 && run->lost && run->history.done == left; left--) {
        clear_events(run);
        obey(run, command_plain(COMMAND_UNDO));
    }
}

Events run_apply(Run *run, Command command)
{
    clear_events(run);
    if (!is_well_formed(command)) {
        run_refuse(run, NONE, "refusal.nonsense");
    } else if (command.type == COMMAND_REWIND && run->lost) {
        rewind_to_safety(run);
    } else {
        obey(run, command);
    }
    return run_events(run);
}

CommandLog *run_log(Run *run)
{
    return &run->log;
}

void pilot_play(Pilot pilot, Run *run)
{
    Command command;
    while (pilot.next(pilot.context, run, &command)) {
        run_apply(run, command);
    }
}
