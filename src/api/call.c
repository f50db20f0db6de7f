#include "api/call.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "base/version.h"
#include "content/typed.h"

const char *crumbwitch_version(void)
{
    return CRUMBWITCH_VERSION;
}

/* Copies as many whole characters as fit, and a NUL. */
static void copy_text(char *to, size_t size, const char *text)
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
        copy_text(report->text, sizeof report->text, text);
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
} GuardedCall;

static void run_and_report(void *context)
{
    GuardedCall *guarded = context;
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
    GuardedCall guarded = {{.arena = arena}, work, arguments, report};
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
    assert(call.created); /* Work that fails must say why. */
    return call.created;
}

void call_ask(Work *work, const void *arguments)
{
    Arena *arena = arena_create();
    run(arena, work, arguments, NULL);
    arena_destroy(arena);
}

JsonAnswer answer_in(char *json, size_t size)
{
    copy_text(json, size, "");
    return (JsonAnswer){json, size, 0};
}

void call_answer(Call *call, const PropertyList *properties, const PropertySpec *table,
                 const char *name, JsonAnswer *answer)
{
    const Property *property =
        properties_find(properties, typed_property_name(call->scratch, table, name));
    if (property) {
        const char *json = property_to_json(call->scratch, property);
        copy_text(answer->json, answer->size, json);
        answer->length = strlen(json);
    }
}

const char *api_property_at(const PropertyList *properties, int index)
{
    return index >= 0 && index < properties->count ? properties->at[index].name : NULL;
}
