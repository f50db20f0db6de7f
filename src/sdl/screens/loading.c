#include "sdl/screens/loading.h"

#include "sdl/play/play_screen.h"
#include "sdl/screens/dialog.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"

enum {
    QUIET_MS = 150, /* Most games are ready before there is anything to show. */
    THOUSANDTHS = 1000,
    STACK_BYTES = 8 * 1024 * 1024,
};

/* Until `done` is set, the worker has all of this to itself but the atomic fields. */
typedef struct {
    Arena *arena; /* A root, since an arena's family belongs to one thread. */
    const Library *library;
    GameRequest request;
    Outcome *failure;
    Diagnostics diagnostics;
    Session *session;
    Outcome outcome;
    SDL_atomic_t spent; /* Thousandths of the budget. */
    SDL_atomic_t cancelled;
    SDL_atomic_t done;
} LoadingJob;

typedef struct {
    LoadingJob job;
    SDL_Thread *worker;
    int64_t since;
} Loading;

static bool hear_progress(void *context, int64_t steps, int64_t budget)
{
    LoadingJob *job = context;
    SDL_AtomicSet(&job->spent, (int)(steps / (budget / THOUSANDTHS + 1)));
    return !SDL_AtomicGet(&job->cancelled);
}

static void make_game(void *context)
{
    LoadingJob *job = context;
    job->session = session_start(job->arena, job->library, job->request,
                                 (Progress){hear_progress, job}, &job->outcome, &job->diagnostics);
}

static int work(void *context)
{
    LoadingJob *job = context;
    bool had_memory = job->arena && arena_guard(job->arena, make_game, job);
    if (!had_memory) {
        job->session = NULL;
        job->diagnostics = (Diagnostics){0};
    }
    SDL_AtomicSet(&job->done, 1);
    return 0;
}

static void report_failure(App *app, LoadingJob *job)
{
    bool cancelled = SDL_AtomicGet(&job->cancelled);
    Diagnostics messages = app_messages(app);
    diagnostics_append(&messages, &job->diagnostics, false);
    if (messages.errors == 0 && !cancelled) {
        diagnose_error(&messages, (Location){0}, "out of memory; try smaller content");
    }
    if (job->failure && !cancelled) {
        *job->failure = job->outcome;
        diagnostics_append(app->diagnostics, &messages, false);
        app->quitting = true;
        return;
    }
    app_pop(app);
    if (app->layers.count == 0) {
        app_go(app, SCREEN_TITLE);
    }
    if (!cancelled) {
        dialog_report(app, "loading.failed", &messages);
    }
}

static void update(App *app, void *state)
{
    LoadingJob *job = &((Loading *)state)->job;
    if (!SDL_AtomicGet(&job->done)) {
        return;
    }
    if (!job->session || SDL_AtomicGet(&job->cancelled)) {
        report_failure(app, job);
        return;
    }
    Arena *arena = job->arena;
    job->arena = NULL;
    play_begin(app, arena, job->session);
    bool falls_short = run_game(app->play->run)->falls_short;
    if (job->diagnostics.warnings > 0) {
        app_notify_of(app, "notice.content-faulty", &job->diagnostics);
    } else if (falls_short) {
        app_notify(app, app_word(app, "notice.short-game"));
    }
}

static void cancel(App *app, Pick pick)
{
    (void)app;
    SDL_AtomicSet(&((Loading *)pick.state)->job.cancelled, 1);
}

static bool is_quiet(const App *app, const Loading *loading)
{
    return app->now - loading->since < QUIET_MS;
}

static bool handle(App *app, void *state, const Input *input)
{
    if (input_is_back(input)) {
        cancel(app, (Pick){.state = state});
    }
    /* The second half of a double click must not land on a button that nobody has seen. */
    return input_is_back(input) || is_quiet(app, state);
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    bool cancelled = SDL_AtomicGet(&((Loading *)state)->job.cancelled);
    menu->box = (Box){240, 240, 160, MENU_PITCH};
    MENU_ADD(menu, cancelled ? "loading.stopping" : "menu.cancel",
             .choose = cancelled ? NULL : cancel);
}

static void draw(App *app, void *state, const Menu *menu)
{
    Loading *loading = state;
    Painter *painter = &app->painter;
    if (is_quiet(app, loading)) {
        return;
    }
    paint_veil(painter);
    paint_panel(painter, PANEL_NIGHT, (Box){150, 100, 340, 184});
    form_draw_heading(painter, (Box){160, 112, 320, 28}, app_word(app, "loading.heading"));
    witch_draw(painter, painter_frame(painter, 4, STEP_MS), EAST, (Pixel){304, 160});
    int spent = smaller(SDL_AtomicGet(&loading->job.spent), THOUSANDTHS);
    Box bar = {180, 198, 280, 12};
    canvas_fill(&painter->canvas, bar, COLOUR_INK);
    bar = box_inset(bar, 2, 2);
    bar.width = larger(2, bar.width * spent / THOUSANDTHS);
    canvas_fill(&painter->canvas, bar, COLOUR_GOLD);
    lettering_draw(&painter->canvas,
                   painter_sized_pen(painter, FONT_BODY, COLOUR_SILVER, ALIGN_CENTRE),
                   (Box){160, 214, 320, 20},
                   SAY(app_voice(app), "loading.progress",
                       {number_for("percent", spent / 10),
                        number_for("seconds", (int)((app->now - loading->since) / 1000))}));
    menu_draw(painter, menu);
}

static void close_loading(App *app, void *state)
{
    (void)app;
    Loading *loading = state;
    SDL_AtomicSet(&loading->job.cancelled, 1);
    SDL_WaitThread(loading->worker, NULL);
    arena_destroy(loading->job.arena);
}

static const Screen LOADING = {.name = "loading",
                               .overlay = true,
                               .fill = fill,
                               .handle = handle,
                               .update = update,
                               .draw = draw,
                               .close = close_loading};

void loading_open(App *app, GameRequest request, Outcome *failure)
{
    Loading *loading = app_push(app, &LOADING, sizeof(Loading))->state;
    Arena *arena = arena_create();
    RunOptions *options = &request.options;
    const char **strings[] = {&request.code, &options->database, &options->map, &options->goal,
                              &options->seed};
    for (int i = 0; arena && i < COUNT_OF(strings); i++) {
        *strings[i] = *strings[i] ? arena_strdup(arena, *strings[i]) : NULL;
    }
    loading->since = app->now;
    loading->job = (LoadingJob){.arena = arena,
                                .library = app->library,
                                .request = request,

                                .diagnostics = {.arena = arena},
                                .outcome = OUTCOME_BAD_CONTENT};
    loading->job.failure = failure;
    loading->worker = SDL_CreateThreadWithStackSize(work, "generator", STACK_BYTES, &loading->job);
    if (!loading->worker) {
        work(&loading->job);
    }
}

void reloading_open(App *app)
{
    loading_open(app, session_request(app->play->session), NULL);
}
