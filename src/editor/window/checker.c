#include "editor/window/checker.h"

#include "editor/widgets/notices.h"

enum {
    PAUSE_MILLISECONDS = 120
};

/* One job runs at a time. The database's comes first, and is not done again for an edit of the map;
 * the puzzle's reads the editor's report of the database, which only a later job replaces. */
struct LiveChecker {
    Editor *editor;
    bool database_stale;
    bool puzzle_stale;
    unsigned replaced; /* The CHANGED_..._FILE flags since the job began. */
    guint timer;

    GThread *thread;
    DatabaseReport *database;
    PuzzleReport *puzzle;
    const DatabaseReport *basis;
    gint cancelled;
    bool completed;
};

static gboolean collect(gpointer self);

static bool carry_on(void *self, int64_t steps, int64_t budget)
{
    (void)steps, (void)budget;
    return !g_atomic_int_get(&((LiveChecker *)self)->cancelled);
}

static void run_job(void *self)
{
    LiveChecker *checker = self;
    if (checker->database) {
        analysis_run_database(checker->database);
    } else {
        analysis_run_puzzle(checker->puzzle, checker->basis, (Progress){carry_on, checker});
    }
}

static gpointer work(gpointer self)
{
    LiveChecker *checker = self;
    Arena *arena = checker->database ? checker->database->arena : checker->puzzle->arena;
    checker->completed = arena_guard(arena, run_job, checker);
    g_idle_add(collect, checker);
    return NULL;
}

static void tell_of_shortage(const LiveChecker *checker)
{
    notices_toast(checker->editor->notices,
                  "There is not enough memory to check this, so the results are out of date.");
}

static void start_job(LiveChecker *checker)
{
    Editor *editor = checker->editor;
    if (checker->thread || checker->timer) {
        return;
    }
    bool wanted = checker->database_stale || (checker->puzzle_stale && editor->database_report);
    if (checker->database_stale) {
        checker->database = analysis_prepare_database(editor->workspace.database);
        if (checker->database) {
            checker->database->library = editor->library;
        }
    } else if (wanted) {
        checker->puzzle = analysis_prepare_puzzle(editor->workspace.map, editor->seed);
        if (checker->puzzle) {
            checker->puzzle->themes = editor->themes;
        }
        checker->basis = editor->database_report;
    }
    checker->puzzle_stale = checker->database != NULL;
    checker->database_stale = false;
    checker->replaced = 0;
    checker->cancelled = false;
    editor->checking = checker->database || checker->puzzle;
    if (editor->checking) {
        checker->thread = g_thread_new("checker", work, checker);
    } else if (wanted) {
        tell_of_shortage(checker);
    }
}

static void discard_job(LiveChecker *checker)
{
    g_clear_pointer(&checker->database, analysis_destroy_database);
    g_clear_pointer(&checker->puzzle, analysis_destroy_puzzle);
}

static gboolean collect(gpointer self)
{
    LiveChecker *checker = self;
    Editor *editor = checker->editor;
    g_thread_join(g_steal_pointer(&checker->thread));
    if (checker->completed && checker->database && !checker->replaced) {
        analysis_destroy_database(editor->database_report);
        editor->database_report = g_steal_pointer(&checker->database);
    } else if (checker->completed && checker->puzzle && !checker->cancelled) {
        analysis_destroy_puzzle(editor->puzzle_report);
        editor->puzzle_report = g_steal_pointer(&checker->puzzle);
    } else if (!checker->completed) {
        tell_of_shortage(checker);
    }
    discard_job(checker);
    start_job(checker);
    editor_changed(editor, CHANGED_RESULTS);
    return G_SOURCE_REMOVE;
}

static gboolean pause_over(gpointer self)
{
    LiveChecker *checker = self;
    checker->timer = 0;
    start_job(checker);
    return G_SOURCE_REMOVE;
}

static void hear(void *self, unsigned changes)
{
    LiveChecker *checker = self;
    if (!(changes & (CHANGED_DATABASE | CHANGED_MAP | CHANGED_SEED))) {
        return;
    }
    if (changes & (CHANGED_DATABASE_FILE | CHANGED_MAP_FILE)) {
        g_clear_pointer(&checker->editor->puzzle_report, analysis_destroy_puzzle);
    }
    checker->replaced |= changes & CHANGED_DATABASE_FILE;
    checker->database_stale |= (changes & CHANGED_DATABASE) != 0;
    checker->puzzle_stale = true;
    checker->editor->checking = true;
    g_atomic_int_set(&checker->cancelled, true);
    g_clear_handle_id(&checker->timer, g_source_remove);
    checker->timer = g_timeout_add(PAUSE_MILLISECONDS, pause_over, checker);
}

LiveChecker *checker_create(Editor *editor)
{
    LiveChecker *checker = ARENA_NEW(editor->arena, LiveChecker, 1);
    checker->editor = editor;
    editor_listen(editor, hear, checker);
    return checker;
}

void checker_destroy(LiveChecker *checker)
{
    g_clear_handle_id(&checker->timer, g_source_remove);
    if (checker->thread) {
        g_atomic_int_set(&checker->cancelled, true);
        g_thread_join(checker->thread);
        g_idle_remove_by_data(checker);
    }
    discard_job(checker);
}
