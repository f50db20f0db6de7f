/* What the window costs: a frame, starting up, memory, and sitting minimised. It runs the real app
 * on SDL's dummy drivers, with the software renderer at the game's own resolution. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "sdl/app_loop.h"
#include "sdl/play/play.h"
#include "sdl/screens/loading.h"
#include "session/bot.h"
#include "support/measure.h"

enum {
    FRAME_MS = 16,
    FRAMES_PER_WORLD = 2000,
    WARM_UP_GAMES = 100,
    GAMES = 1000,
    MINIMISED_FRAMES = 10,
};

static const char *const WORLDS[] = {"fairytale", "dream", "city"};

static double peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024;
}

static void start_game(App *app, int number)
{
    RunOptions options = {.database = WORLDS[number % COUNT_OF(WORLDS)],
                          .seed = string_format(app->painter.scratch, "%d", number)};
    loading_open(app, (GameRequest){.options = options}, NULL);
    while (string_equal(app_top(app)->screen->name, "loading")) {
        SDL_Delay(1);
        app_step(app, app->now);
    }
    if (!app->play) {
        (void)fputs("a game did not start\n", stderr);
        exit(1);
    }
    app_frame(app, app->now + FRAME_MS);
}

/* The bot plays at walking pace, so the frames include scrolling, effects and speech. */
static void time_frames(App *app, Arena *arena, Samples *samples)
{
    PlayScreen *play = app->play;
    play->watching = true;
    play->pilot = bot_pilot(bot_create(play->arena, play->run, 0));
    for (int frame = 0; frame < FRAMES_PER_WORLD; frame++) {
        app_step(app, app->now + FRAME_MS);
        double began = measure_now();
        app_draw(app);
        display_present(&app->display, &app->painter.canvas);
        LIST_PUSH(arena, samples, (measure_now() - began) * 1000);
    }
}

static double minimised_percent(App *app)
{
    SDL_PushEvent(
        &(SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_MINIMIZED}});
    double began = measure_now();
    Uint64 ticks = SDL_GetTicks64();
    for (int frame = 0; frame < MINIMISED_FRAMES; frame++) {
        app_frame_in_real_time(app);
    }
    return 100 * (measure_now() - began) * 1000 / (double)(SDL_GetTicks64() - ticks);
}

static void measure_app(App *app, Arena *arena)
{
    app_go(app, SCREEN_TITLE);
    app_frame(app, app->now);
    measure_report("window: from the program's start to the title", measure_now() * 1000, "ms",
                   200);

    Samples frames = {0};
    for (int world = 0; world < COUNT_OF(WORLDS); world++) {
        start_game(app, world);
        time_frames(app, arena, &frames);
    }
    measure_report("window: a frame, median", measure_percentile(&frames, 50), "ms", 0);
    measure_report("window: a frame, 99th percentile", measure_percentile(&frames, 99), "ms", 2);

    double warm = 0;
    for (int play = 0; play < WARM_UP_GAMES + GAMES; play++) {
        warm = play == WARM_UP_GAMES ? peak_megabytes() : warm;
        start_game(app, play);
    }
    measure_report("window: memory at its peak", peak_megabytes(), "MB", 80);
    measure_report("window: growth of that over 1,000 new games", peak_megabytes() - warm, "MB", 1);
    measure_report("window: processor in use while minimised", minimised_percent(app), "%", 1);
}

int main(void)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    SDL_setenv("SDL_AUDIODRIVER", "dummy", 1);
    Arena *arena = arena_create();
    Diagnostics diagnostics = {.arena = arena};
    /* Its autosaves stay beside the program, away from the player's own. */
    const char *home = path_beside_program(arena, "window-home");
    App *app = app_open(library_open_at(arena, ".", home), APP_WINDOWED, &diagnostics);
    if (app) {
        measure_app(app, arena);
        app_close(app);
    }
    (void)fputs(diagnostics_string(arena, &diagnostics), stderr);
    int status = diagnostics.errors > 0;
    arena_destroy(arena);
    return status;
}
