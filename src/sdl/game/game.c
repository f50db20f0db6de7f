/* Starting, running and ending a game. */
#include "sdl/game/game_parts.h"

#include "sdl/screens/screens.h"

enum {
    ERRAND_STEP_MS = 90,
    CELEBRATION_MS = 1300,
    CONTENT_CHECK_MS = 2000,
    LONGEST_FRAME_MS = 100,
};

bool game_faces_board(const Game *game, SpatialKind kind)
{
    RoomView room = view_room(game->run);
    return room.board && room.board->kind == kind && !room.board_state->solved;
}

void game_apply(App *app, Command command)
{
    Game *game = app->game;
    if (command.type == COMMAND_STEP) {
        Site next = run_witch(game->run).site;
        next.at = point_step(next.at, (Direction)command.number);
        if (world_exit_at(run_adventure(game->run)->world, next) != NONE) {
            scene_remember_room(&game->scene, &app->painter);
        }
    }
    game_react(app, run_apply(game->run, command));
}

static void take_errand_step(App *app)
{
    Game *game = app->game;
    Command command;
    ErrandStatus status = errand_next(&game->errand, game->run, &command);
    game->on_errand = status == ERRAND_GOING;
    game->next_step = app->now + ERRAND_STEP_MS;
    if (status == ERRAND_GOING) {
        game_apply(app, command);
    } else if (status != ERRAND_DONE) {
        Event event = {.type = EVENT_REFUSED, .speaker = NONE};
        event.text = status == ERRAND_PUZZLED ? "There is a puzzle between me and that."
                                              : "I can't get there from here.";
        game_react(app, (Events){.at = &event, .count = 1});
    }
}

void game_send(App *app, Errand errand)
{
    app->game->errand = errand;
    take_errand_step(app);
}

static void check_content(App *app, Game *game)
{
    game->next_content_check = app->now + CONTENT_CHECK_MS;
    uint64_t stamp = library_stamp(app->painter.scratch, app->library, game->database);
    if (stamp != game->content_stamp) {
        game->content_stamp = stamp;
        game->content_changed = true;
        const char *key = key_name(app->settings.bindings.keys[INTENT_RELOAD][0]);
        app_notify(app, string_format(app->painter.scratch,
                                      "The content has changed. %s replays this seed on it.", key));
    }
}

static void celebrate(App *app, Game *game, int elapsed)
{
    enum {
        SPARKLE_MS = 120
    };
    if (app->now / SPARKLE_MS != (app->now - elapsed) / SPARKLE_MS) {
        uint64_t chance = hash_mix(0, (uint64_t)(app->now / SPARKLE_MS));
        Point witch = run_witch(game->run).site.at;
        Point tile = {witch.x - 2 + (int)(chance % 5), witch.y - 2 + (int)(chance / 5 % 4)};
        scene_burst(&game->scene, BURST_SPARKLE, tile, app->now);
    }
    if (app->now - game->won_at > CELEBRATION_MS && !speech_waits(&game->speech)) {
        win_open(app);
    }
}

static void update(App *app, void *state)
{
    Game *game = state;
    int64_t gap = app->now - game->updated_at;
    int elapsed = gap < 0 || gap > LONGEST_FRAME_MS ? LONGEST_FRAME_MS : (int)gap;
    game->updated_at = app->now;
    speech_update(&game->speech, &app->painter, &game->scene.things, app->audio);
    if (game->watching) {
        game_watch_update(app);
    }
    if (run_status(game->run).won) {
        celebrate(app, game, elapsed);
    } else if (game->on_errand && app->now >= game->next_step) {
        take_errand_step(app);
    } else if (!game->watching && app->now >= game->next_content_check) {
        check_content(app, game);
    }
    if (game_shows_tip(app) && tips_pass_time(&game->tips, &app->profile, elapsed)) {
        app_profile_changed(app);
    }
}

static bool speaks_at_top(const void *state)
{
    const Game *game = state;
    return speech_is_open(&game->speech) && game->speech.high;
}

static void close_game(App *app, void *state)
{
    Game *game = state;
    game_save(app, STORE_ON_LEAVING);
    if (game->home) {
        app_retire(app, game->home);
    }
    app->game = NULL;
}

static const Screen PLAY = {.name = "play",
                            .walking = true,
                            .handle = game_handle,
                            .update = update,
                            .draw = game_draw,
                            .top_is_busy = speaks_at_top,
                            .close = close_game};

/* With no run, it starts one of the adventure. */
static Game *open_game(App *app, const Adventure *adventure, Run *run)
{
    app_pop_all(app);
    Layer *layer = app_push(app, &PLAY, sizeof(Game));
    Arena *arena = layer->arena;
    Diagnostics gone = app_messages(app); /* A save outlives its database. */
    const char *database =
        library_find_database(arena, app->library, adventure->options.database, &gone);
    run = run ? run : run_start(arena, adventure);
    app->game = layer->state;
    *app->game = (Game){
        .arena = arena,
        .run = run,
        .database = database,
        .scene = scene_create(arena, run, database),
        .speech = {.arena = arena_child(arena)},
        .bag = {.arena = arena},
        .held = NONE,
        .pressed = NONE,
        .faced = NONE,
        .content_stamp = library_stamp(app->painter.scratch, app->library, database),
    };
    app->painter.now = app->now;
    bag_refill(&app->game->bag, run);
    game_settle_digging(app->game);
    app_set_caption(app, adventure_title(adventure));
    audio_play_tune(app->audio,
                    properties_text(&adventure->puzzle->database->about, "music", "fairytale"));
    return app->game;
}

void game_begin(App *app, Arena *home, const Adventure *adventure)
{
    Game *game = open_game(app, adventure, NULL);
    game->home = home;
    game->autosave = autosave_begin(game->arena, app->library, game->run);
    game_react(app, run_events(game->run));
}

void game_restart(App *app)
{
    Arena *home = app->game->home;
    RunStatus status = run_status(app->game->run);
    app->game->home = NULL;
    game_begin(app, home, run_adventure(app->game->run));
    Game *game = app->game;
    RunStatus fresh = run_status(game->run);
    if (fresh.mode != status.mode) {
        run_apply(game->run, command_with(COMMAND_SET_MODE, (int)status.mode));
    }
    if (fresh.peaceful != status.peaceful) {
        run_apply(game->run, command_with(COMMAND_SET_PEACEFUL, status.peaceful));
    }
    /* Carrying these over is not something done, to be given a slot for. */
    game->autosave = autosave_begin(game->arena, app->library, game->run);
}

void game_resume(App *app, Arena *home, Autosave *autosave, const Diagnostics *opening)
{
    app_notify_of(app, "This is the last good copy of your game.", opening);
    Run *run = autosave_run(autosave);
    Game *game = open_game(app, run_adventure(run), run);
    game->home = home;
    game->autosave = autosave;
    game_react(app, run_events(run));
}

void game_continue(App *app, const char *file)
{
    Diagnostics messages = app_messages(app);
    Arena *home = arena_child(app->arena);
    Autosave *autosave = autosave_open(home, app->library, file, &messages);
    if (autosave) {
        game_resume(app, home, autosave, &messages);
    } else {
        dialog_report(app, "The saved game could not be opened.", &messages);
        arena_destroy(home);
    }
}

void game_watch(App *app, Run *run, Pilot pilot)
{
    Game *game = open_game(app, run_adventure(run), run);
    game->watching = true;
    game->pilot = pilot;
    game_react(app, run_events(run));
}

void game_pose(App *app, Run *run)
{
    Game *game = open_game(app, run_adventure(run), run);
    game->watching = true;
    app->settings.values[SETTING_INSTANT_TEXT] = true;
    speech_hear(&game->speech, &app->painter, run, run_events(run));
}

static void reload(App *app, Pick pick)
{
    (void)pick;
    RunOptions options = run_adventure(app->game->run)->options;
    options.auxiliary = run_status(app->game->run).mode;
    options.peaceful = run_status(app->game->run).peaceful;
    loading_open(app, (Order){.request.options = options});
}

void game_reload(App *app)
{
    check_content(app, app->game);
    if (app->game->content_changed || !run_status(app->game->run).can_undo) {
        app->notice = NULL;
        reload(app, (Pick){0});
    } else {
        dialog_confirm(app, "No content has changed. Start this seed again anyway?", "Start again",
                       reload);
    }
}
