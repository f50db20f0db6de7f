#include "typist.h"

#include "session/start.h"

#include <string.h>

const char *shown(Player player, ReplyLayout layout)
{
    Text text = {.arena = player.sandbox->arena};
    reply_write(&text, terminal_reply(player.terminal), layout);
    return text_string(&text);
}

const char *type(Player player, const char *line)
{
    terminal_read(player.terminal, line);
    return shown(player, (ReplyLayout){0});
}

Player begin(Sandbox *sandbox, RunOptions options)
{
    Outcome outcome;
    const Library *library = library_open_at(sandbox->arena, ".", sandbox->folder);
    Session *session = session_start(sandbox->arena, library, (GameRequest){.options = options},
                                     (Progress){0}, &outcome, &sandbox->diagnostics);
    assert_no_errors(&sandbox->diagnostics);
    return (Player){sandbox, terminal_create(sandbox->arena, session)};
}

Player begin_at_the_pond(Sandbox *sandbox, bool spatial)
{
    return begin(sandbox, (RunOptions){.database = "tests/terminal/pond.json",
                                       .map = "tests/terminal/pond-map.json",
                                       .seed = "1",
                                       .no_spatial = !spatial});
}

const char *advice(Player player)
{
    const char *found = strstr(type(player, "hint. hint. hint"), "[Type: ");
    assert_non_null(found);
    found += strlen("[Type: ");
    return arena_strndup(player.sandbox->arena, found, strcspn(found, "]"));
}

const char *follow_hints_to(Player player, const char *wanted)
{
    const char *answer = "";
    for (int i = 0; i < 200 && strstr(answer, wanted) == NULL; i++) {
        answer = type(player, advice(player));
    }
    assert_contains(answer, wanted);
    return answer;
}
