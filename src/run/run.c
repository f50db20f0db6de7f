#include "run/private.h"
#include "story/words.h"

static Obey *const OBEY[COMMAND_TYPE_COUNT] = {
    [COMMAND_STEP] = obey_step,
    [COMMAND_WAIT] = obey_wait,
    [COMMAND_INTERACT] = obey_interact,
    [COMMAND_TAKE] = obey_take,
    [COMMAND_LOOK] = obey_look,
    [COMMAND_TALK] = obey_talk,
    [COMMAND_USE] = obey_use,
    [COMMAND_PUT_IN] = obey_put_in,
    [COMMAND_TAKE_OUT] = obey_take_out,
    [COMMAND_FLY] = obey_fly,
    [COMMAND_HINT] = obey_hint,
    [COMMAND_UNDO] = obey_undo,
    [COMMAND_REDO] = obey_redo,
    [COMMAND_SET_MODE] = obey_set_mode,
    [COMMAND_SET_PEACEFUL] = obey_set_peaceful,
    [COMMAND_DIG] = obey_dig,
    [COMMAND_UNDIG] = obey_undig,
    [COMMAND_RESET] = obey_reset,
    [COMMAND_SKIP] = obey_skip,
};

Event *run_emit(Run *run, EventType type, ThingId thing)
{
    LIST_PUSH(run->arena, &run->events,
              (Event){type, thing, NONE, NONE, NOWHERE, NOWHERE, NULL, NONE});
    return &LIST_LAST(&run->events);
}

void run_tell(Run *run, EventType type, ThingId speaker, const char *text)
{
    Event *event = run_emit(run, type, speaker);
    event->speaker = speaker;
    event->text = text;
}

void run_refuse(Run *run, const char *text)
{
    run_tell(run, EVENT_REFUSED, NONE, text);
}

const char *run_keep(Run *run, const char *string)
{
    int index = names_find(&run->strings, string);
    if (index == NONE) {
        index = names_add(&run->strings, arena_strdup(run->arena, string));
    }
    return run->strings.strings.at[index];
}

static void clear_events(Run *run)
{
    arena_reset(run->scratch);
    run->events.count = 0;
    run->worth_saving = false;
}

Run *run_create(Arena *arena, const Game *game)
{
    const World *world = game->world;
    Run *run = ARENA_NEW(arena, Run, 1);
    *run = (Run){
        .arena = arena,
        .scratch = arena_child(arena),
        .game = game,
        .world = world,
        .database = game->puzzle->database,
        .previous = state_create(arena, game->rules),
        .state = state_create(arena, game->rules),
        .solver = solver_create(arena, game->rules, 0),
        .mode = game->options.auxiliary,
        .peaceful = game->options.peaceful,
        .witch = {NOWHERE, SOUTH},
        .enemy_random = random_from_seed(game->puzzle->seed, STREAM_ENEMIES),
        .boards = ARENA_NEW(arena, BoardState, world->boards.count),
        .room_things = ARENA_NEW(arena, ThingList, world->rooms.count),
        .heard = ARENA_NEW(arena, bool, game->clues.count),
        .visited_at = indices_create(arena, world->rooms.count),
        .strings = names_create(arena),
        .route = {.to = NONE,
                  .marks = ARENA_NEW(arena, int, world->rooms.count),
                  .queue = ARENA_NEW(arena, RoomId, world->rooms.count)},
    };
    things_lay_out(run);
    return run;
}

Run *run_start(Arena *arena, const Game *game)
{
    Run *run = run_create(arena, game);
    Site start = run->world->start;
    movement_enter(run, start, (Entrance){start.at, SOUTH}, NONE);
    run_tell(run, EVENT_INTRO, NONE, words_intro(words_now(run)));
    lessons_offer(run);
    return run;
}

void run_resume(Run *run)
{
    movement_survey(run);
    clear_events(run);
    run_emit(run, EVENT_ENTERED, NONE)->to = run->witch.site;
    if (state_won(run->state)) {
        run_emit(run, EVENT_WON, run->state->winner)->text = words_ending(words_now(run));
    }
    history_judge(run);
}

static uint16_t check_of(const Run *run)
{
    const Witch *witch = &run->witch;
    uint64_t hash = hash_mix(run->trace, key_of_pair(witch->site.room, run->done));
    uint64_t tiles = (uint64_t)witch->site.at.y * ROOM_WIDTH + (uint64_t)witch->site.at.x;
    for (int i = 0; i < run->enemies.count; i++) {
        Point at = run->enemies.at[i].at;
        tiles = tiles * (ROOM_TILES + 1) + (uint64_t)at.y * ROOM_WIDTH + (uint64_t)at.x;
    }
    hash = hash_mix(hash,
                    key_of_pair(run->hints, (int)run->mode * DIRECTION_COUNT + (int)witch->facing));
    return (uint16_t)hash_mix(hash_mix(hash, (uint64_t)run->steps), tiles);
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
        run_refuse(run, "I have what I came for. The rest can wait until I have digested it.");
        return;
    }
    Direction facing = run->witch.facing;
    run->vetoed = false;
    OBEY[command.type](run, command);
    if (run->vetoed) {
        run->witch.facing = facing;
        return;
    }
    lessons_offer(run);
    LIST_PUSH(run->arena, &run->log, (LogEntry){command, check_of(run)});
}

/* For the same reason, a rewind is logged as the undos that it comes to. */
static void rewind_to_safety(Run *run)
{
    if (!run->lost) {
        run_refuse(run, "There is nothing to regret yet. The story can still end well.");
        return;
    }
    for (int left = run->done; left > 0 && run->lost && run->done == left; left--) {
        clear_events(run);
        obey(run, command_plain(COMMAND_UNDO));
    }
}

Events run_apply(Run *run, Command command)
{
    clear_events(run);
    if (!is_well_formed(command)) {
        run_refuse(run, "I know a great many spells, and that is not one of them.");
    } else if (command.type == COMMAND_REWIND) {
        rewind_to_safety(run);
    } else {
        obey(run, command);
    }
    return run_events(run);
}

Events run_events(const Run *run)
{
    return (Events){run->events.at, run->events.count, run->worth_saving};
}

const Event *events_find(Events events, EventType type)
{
    for (int i = 0; i < events.count; i++) {
        const Event *event = events.at + i;
        if (event->type == type) {
            return event;
        }
    }
    return NULL;
}

const Game *run_game(const Run *run)
{
    return run->game;
}

const State *run_state(const Run *run)
{
    return run->state;
}

Witch run_witch(const Run *run)
{
    return run->witch;
}

RunStatus run_status(const Run *run)
{
    return (RunStatus){
        .mode = run->mode,
        .peaceful = run->peaceful,
        .won = state_won(run->state),
        .lost = run->lost,
        .can_undo = run->done > 0,
        .can_redo = run->done < run->deeds.count,
        .steps = run->steps,
        .hints = run->hints,
        .catches = run->catches,
    };
}

void pilot_play(Pilot pilot, Run *run)
{
    Command command;
    while (pilot.next(pilot.context, run, &command)) {
        run_apply(run, command);
    }
}
