#include "sdl/play/play_screen.h"

#include "sdl/play/play_draw.h"
#include "sdl/play/play_events.h"
#include "sdl/play/play_input.h"
#include "sdl/play/play_reload.h"
#include "sdl/play/play_watch.h"
#include "sdl/screens/dialog.h"

enum {
    CELEBRATION_MS = 1300,
    LONGEST_FRAME_MS = 100,
};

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
        app_go(app, SCREEN_WIN);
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
    } else if (play->on_errand) {
        play_follow_errand(app);
    } else if (!play->watching) {
        play_poll_content(app);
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
    if (play->session_arena) {
        app_retire(app, play->session_arena);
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
    const Game *game = run_game(session->run);
    app_use_pack_of(app, session);
    play_create(app, layer->state, arena, session);
    play_settle_digging(app->play);
    layer->caption = story_title(session_story(session, arena).voice, game);
    play_music(app, game);
    return app->play;
}

void play_begin(App *app, Arena *session_arena, Session *session)
{
    open_game(app, session)->session_arena = session_arena;
    remember_world(app);
    play_react(app, run_events(session->run));
}

void play_restart(App *app)
{
    Arena *session_arena = app->play->session_arena;
    Session *session = app->play->session;
    app->play->session_arena = NULL;
    app_pop_all(app); /* Which saves the run that is being left. */
    session_restart(session);
    play_begin(app, session_arena, session);
}

void play_resume(App *app, Arena *session_arena, Session *session, const Diagnostics *opening)
{
    play_begin(app, session_arena, session);
    app_notify_of(app, session->from_backup ? "notice.last-good-copy" : "notice.words-faulty",
                  opening);
}

void play_continue(App *app, const char *file)
{
    Diagnostics messages = app_messages(app);
    Arena *session_arena = arena_child(app->arena);
    Session *session = session_continue(session_arena, app->library, file, &messages);
    if (session) {
        play_resume(app, session_arena, session, &messages);
    } else {
        dialog_report(app, "saves.open.failed", &messages);
        arena_destroy(session_arena);
    }
}

static PlayScreen *open_watched(App *app, Run *run)
{
    Arena *session_arena = arena_child(app->arena);
    PlayScreen *play =
        open_game(app, session_watch(session_arena, app->library, run, app->diagnostics));
    play->session_arena = session_arena;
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
