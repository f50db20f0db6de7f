#include "session/session.h"

#include "words/language.h"

Session *session_watch(Arena *arena, const Library *library, Run *run, Diagnostics *diagnostics)
{
    const Game *game = run_game(run);
    Session *session = ARENA_NEW(arena, Session, 1);
    *session = (Session){.arena = arena, .library = library, .run = run};
    session->database =
        library_find_again(arena, library, game->puzzle->database->file, game->options.database);
    session->path = search_path_create(arena, library, session->database);

    Diagnostics faults = {.arena = arena};
    session->words = words_load_for(arena, &session->path, game->puzzle->database, &faults);
    diagnostics_append(diagnostics, &faults, true);
    return session;
}

Session *session_start(Arena *arena, const Library *library, GameRequest request, Progress progress,
                       Outcome *outcome, Diagnostics *diagnostics)
{
    const Game *game = game_start(arena, library, request, progress, outcome, diagnostics);
    if (!game) {
        return NULL;
    }
    Session *session = session_watch(arena, library, run_start(arena, game), diagnostics);
    session->autosave = autosave_begin(arena, library, session->run);
    return session;
}

Session *session_continue(Arena *arena, const Library *library, const char *file,
                          Diagnostics *diagnostics)
{
    int warnings = diagnostics->warnings;
    Autosave *autosave = autosave_open(arena, library, file, diagnostics);
    if (!autosave) {
        return NULL;
    }
    bool from_backup = diagnostics->warnings > warnings; /* Opening warns of nothing else. */
    Session *session = session_watch(arena, library, autosave_run(autosave), diagnostics);
    session->from_backup = from_backup;
    session->autosave = autosave;
    return session;
}

/* The choices become those that the new game begins with, so that they are no deed to be undone,
 * and nothing that earns it a slot. */
void session_restart(Session *session)
{
    Arena *arena = arena_child(session->arena);
    Game *game = arena_copy(arena, run_game(session->run), 1, 1, sizeof *game);
    game->options = session_request(session).options;
    arena_destroy(session->restarted);
    session->restarted = arena;
    session->run = run_start(arena, game);
    session->autosave = autosave_begin(arena, session->library, session->run);
}

GameRequest session_request(const Session *session)
{
    GameRequest request = {.options = run_game(session->run)->options};
    request.options.auxiliary = run_status(session->run).mode;
    request.options.difficulty = run_status(session->run).difficulty;
    request.options.peaceful = run_status(session->run).peaceful;
    run_options_insist(&request.options);
    return request;
}

bool session_store(Session *session, StoreReason reason, Diagnostics *diagnostics)
{
    return !session->autosave || autosave_store(session->autosave, reason, diagnostics);
}
