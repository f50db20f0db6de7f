#include "fuzz/harness.h"
#include "play/save.h"

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics reading = {.arena = arena};
    Run *run = save_read(arena, input, "input", &reading);
    require_result_or_error(run, &reading);
    if (run) {
        Text text = {.arena = arena};
        save_write(&text, run);
        Diagnostics rereading = {.arena = arena};
        require(save_read(arena, bytes_of_text(&text), "written", &rereading) != NULL,
                "a save that is written opens again", &rereading);
    }
}
