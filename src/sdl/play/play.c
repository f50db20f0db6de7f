/* Starting, running and ending a game. */
#include "sdl/play/play_parts.h"

#include "sdl/input/key_names.h"
#include "sdl/screens/screens.h"

enum {
    ERRAND_STEP_MS = 90,
    CELEBRATION_MS = 1300,
    CONTENT_CHECK_MS = 2000,
    LONGEST_FRAME_MS = 100,
};

bool play_faces_board(const PlayScreen *play, SpatialKind kind)
{
    RoomView room = view_room(play->run);
    return room.board && room.board->kind == kind && !room.board_state->solved;
}

Story play_story(const App *app)
{
    return session_story(app->play->session, app->painter.scratch);
}

void play_apply(App *app, Command command)
{
    PlayScreen *play = app->play;
    if (command.type == COMMAND_STEP) {
        Site next = run_witch(play->run).site;
        next.at = point_step(next.at, (Direction)command.number);
        if (world_exit_at(run_game(play->run)->world, next) != NONE) {
            scene_remember_room(&play->scene, &app->painter);
        }
    }
    play_react(app, run_apply(play->run, command));
}

static void take_errand_step(App *app)
{
    PlayScreen *play = app->play;
    Command command;
    ErrandStatus status = errand_next(&play->errand, play->run, &command);
    play->on_errand = status == ERRAND_GOING;
    play->next_step = app->now + ERRAND_STEP_MS;
    if (status == ERRAND_GOING) {
        play_apply(app, command);
    } else if (status != ERRAND_DONE) {
        Event event = event_of(EVENT_REFUSED, NONE);
        event.remark = status == ERRAND_PUZZLED ? "walk.puzzle-in-the-way" : "walk.no-way";
        play_react(app, (Events){.at = &event, .count = 1});
    }
}

void play_send(App *app, Errand errand)
{
    app->play->errand = errand;
    take_errand_step(app);
}

static void check_content(App *app, PlayScreen *play)
{
    play->next_content_check = app->now + CONTENT_CHECK_MS;
    uint64_t stamp = library_stamp(app->painter.scratch, app->library, app->database);
    if (stamp != play->content_stamp) {
        play->content_stamp = stamp;
        play->content_changed = true;
        const char *key = key_name(app_voice(app), app->settings.bindings.keys[INTENT_RELOAD][0]);
        app_notify(app, SAY(app_voice(app), "notice.content-changed", {text_for("key", key)}));
    }
}

static void celebrate(App *app, PlayScreen *play, int elapsed)
{
    enum {
        SPARKLE_MS = 120
    };
    if (app->now / SPARKLE_MS != (app->now - elapsed) / SPARKLE_MS) {
        uint64_t chance = hash_mix(0, (uint64_t)(app->now / SPARKLE_MS));
        Point witch = run_witch(play->run).site.at;
        Point tile = {witch.x - 2 + (int)(chance % 5), witch.y - 2 + (int)(chance / 5 % 4)};
        scene_burst(&play->scene, BURST_SPARKLE, tile, app->now);
    }
    if (app->now - play->won_at > CELEBRATION_MS && !speech_waits(&play->speech)) {
        win_open(app);
    }
}

static void update(App *app, void *state)
{
    PlayScreen *play = state;
    int64_t gap = app->now - play->updated_at;
    int elapsed = gap < 0 || gap > LONGEST_FRAME_MS ? LONGEST_FRAME_MS : (int)gap;
    play->updated_at = app->now;
    speech_update(&play->speech, &app->painter, &play->scene.things, app->audio);
    if (play->watching) {
        play_watch_update(app);
    }
    if (run_status(play->run).won) {
        celebrate(app, play, elapsed);
    } else if (play->on_errand && app->now >= play->next_step) {
        take_errand_step(app);
    } else if (!play->watching && app->now >= play->next_content_check) {
        check_content(app, play);
    }
    if (play_shows_tip(app) &&
        tips_pass_time(&play->tips, painter_voice(&app->painter), &app->profile, elapsed)) {
        app_profile_changed(app);
    }
}

static bool speaks_at_top(const void *state)
{
    const PlayScreen *play = state;
    return speech_is_open(&play->speech) && play->speech.high;
}

static void close_game(App *app, void *state)
{
    PlayScreen *play = state;
    play_save(app, STORE_ON_LEAVING);
    if (play->home) {
        app_retire(app, play->home);
    }
    app->play = NULL;
}

static const Screen PLAY = {.name = "play",
                            .walking = true,
                            .handle = play_handle,
                            .update = update,
                            .draw = play_draw,
                            .top_is_busy = speaks_at_top,
                            .close = close_game};

/* A database that names no tune, or one that is not there, has that of the theme it starts in. */
static void play_music(App *app, const Game *game)
{
    const char *named = properties_text(&game->puzzle->database->about, "music", NULL);
    if (named && audio_play_tune(app->audio, named)) {
        return;
    }
    const char *name = game->world->rooms.at[game->world->start.room].theme;
    const Theme *theme = themes_for_area(app->painter.scratch, &app->painter.art.themes, name, "");
    if (theme->music) {
        audio_play_tune(app->audio, theme->music);
    }
}

/* So that the title is this world's the next time. */
static void remember_world(App *app)
{
    const char *name = run_game(app->play->run)->options.database;
    bool usual = !app->database || !name || string_equal(name, DEFAULT_DATABASE);
    const char *world = usual ? "" : path_absolute(app->painter.scratch, app->database);
    if (!string_equal(world, app->profile.world ? app->profile.world : "")) {
        app->profile.world = arena_strdup(app->profile.arena, world);
        app_profile_changed(app);
    }
}

static PlayScreen *open_game(App *app, Session *session)
{
    app_pop_all(app);
    Layer *layer = app_push(app, &PLAY, sizeof(PlayScreen));
    Arena *arena = layer->arena;
    Run *run = session->run;
    const Game *game = run_game(run);
    app_use_pack(app, session->database);
    app->play = layer->state;
    *app->play = (PlayScreen){
        .arena = arena,
        .run = run,
        .session = session,
        .scene = scene_create(arena, run, &app->painter.art),
        .speech = {.arena = arena_child(arena)},
        .bag = {.arena = arena},
        .held = NONE,
        .pressed = NONE,
        .faced = NONE,
        .content_stamp = app->content_stamp,
    };
    app->painter.now = app->now;
    bag_refill(&app->play->bag, run);
    play_settle_digging(app->play);
    layer->caption = story_title(session_story(session, arena).voice, game);
    play_music(app, game);
    return app->play;
}

void play_begin(App *app, Arena *home, Session *session)
{
    open_game(app, session)->home = home;
    remember_world(app);
    play_react(app, run_events(session->run));
}

void play_restart(App *app)
{
    Arena *home = app->play->home;
    Session *session = app->play->session;
    app->play->home = NULL;
    app_pop_all(app); /* Which saves the run that is being left. */
    session_restart(session);
    play_begin(app, home, session);
}

void play_resume(App *app, Arena *home, Session *session, const Diagnostics *opening)
{
    app_notify_of(app, "notice.last-good-copy", opening);
    play_begin(app, home, session);
}

void play_continue(App *app, const char *file)
{
    Diagnostics messages = app_messages(app);
    Arena *home = arena_child(app->arena);
    Session *session = session_continue(home, app->library, file, &messages);
    if (session) {
        play_resume(app, home, session, &messages);
    } else {
        dialog_report(app, "saves.open.failed", &messages);
        arena_destroy(home);
    }
}

static PlayScreen *open_watched(App *app, Run *run)
{
    Arena *home = arena_child(app->arena);
    PlayScreen *play = open_game(app, session_watch(home, app->library, run, app->diagnostics));
    play->home = home;
    play->watching = true;
    return play;
}

void play_watch(App *app, Run *run, Pilot pilot)
{
    open_watched(app, run)->pilot = pilot;
    play_react(app, run_events(run));
}

void play_pose(App *app, Run *run)
{
    PlayScreen *play = open_watched(app, run);
    app->settings.values[SETTING_INSTANT_TEXT] = true;
    speech_hear(&play->speech, &app->painter, play_story(app),
                session_narration(play->session, app->painter.scratch));
}

static void reload(App *app, Pick pick)
{
    (void)pick;
    loading_open(app, (Order){.request = session_request(app->play->session)});
}

void play_reload(App *app)
{
    check_content(app, app->play);
    if (app->play->content_changed || !run_status(app->play->run).can_undo) {
        app->notice = NULL;
        reload(app, (Pick){0});
    } else {
        dialog_confirm(app, "pause.reload.ask", "pause.restart.yes", reload);
    }
}
