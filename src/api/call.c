#include "api/call.h"

#include <stdio.h>
#include <string.h>

#include "base/version.h"

const char *crumbwitch_version(void)
{
    return CRUMBWITCH_VERSION;
}

void call_copy_text(char *to, size_t size, const char *text)
{
    if (!to || size == 0) {
        return;
    }
    size_t length = strlen(text);
    if (length >= size) {
        length = size - 1;
        while (length > 0 && ((unsigned char)text[length] & 0xC0) == 0x80) {
            length--;
        }
    }
    memcpy(to, text, length);
    to[length] = '\0';
}

static void fill(CrumbwitchReport *report, CrumbwitchStatus status, const char *text)
{
    if (report) {
        report->status = status;
        call_copy_text(report->text, sizeof report->text, text);
    }
}

bool call_reject(CrumbwitchReport *report, const char *why)
{
    if (report) {
        report->status = CRUMBWITCH_BAD_CALL;
        snprintf(report->text, sizeof report->text, "error: %s\n", why);
    }
    return false;
}

typedef struct {
    Call call;
    Work *work;
    const void *arguments;
    CrumbwitchReport *report;
} Guarded;

static void run_and_report(void *context)
{
    Guarded *guarded = context;
    Call *call = &guarded->call;
    call->scratch = arena_child(call->arena);
    call->diagnostics = (Diagnostics){.arena = call->scratch};
    guarded->work(call, guarded->arguments);
    if (call->status == CRUMBWITCH_OK && call->diagnostics.errors > 0) {
        call->status =
            call->diagnostics.memory_ran_out ? CRUMBWITCH_NO_MEMORY : CRUMBWITCH_BAD_CONTENT;
    }
    fill(guarded->report, call->status, diagnostics_string(call->scratch, &call->diagnostics));
}

static Call run(Arena *arena, Work *work, const void *arguments, CrumbwitchReport *report)
{
    Guarded guarded = {{.arena = arena}, work, arguments, report};
    if (!arena || !arena_guard(arena, run_and_report, &guarded)) {
        guarded.call.status = CRUMBWITCH_NO_MEMORY;
        fill(report, CRUMBWITCH_NO_MEMORY, "error: out of memory\n");
    }
    arena_destroy(guarded.call.scratch);
    return guarded.call;
}

CrumbwitchStatus call_run(Arena *arena, Work *work, const void *arguments, CrumbwitchReport *report)
{
    return run(arena, work, arguments, report).status;
}

void *call_create(Work *work, const void *arguments, CrumbwitchReport *report)
{
    Arena *arena = arena_create();
    Call call = run(arena, work, arguments, report);
    if (call.status != CRUMBWITCH_OK) {
        arena_destroy(arena);
        return NULL;
    }
    return call.created;
}
