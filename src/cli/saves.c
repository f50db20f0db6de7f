/* `crumbwitch saves`: lists the saved games. */
#include <stdio.h>

#include "base/encoding.h"
#include "cli/cli.h"
#include "content/json_writer.h"
#include "session/slots.h"

static const char *const HEALTH_NAMES[] = {
    [SLOT_SOUND] = "sound", [SLOT_DAMAGED] = "damaged", [SLOT_NEWER] = "newer"};

/* A path or an old seed may be any bytes, and JSON may not. */
static const char *as_utf8(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    for (uint32_t character = utf8_next(&string); character != 0; character = utf8_next(&string)) {
        utf8_add(&text, character);
    }
    return text_string(&text);
}

static void write_json(Text *text, Voice voice, const Slot *slot)
{
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_ONE_LINE);
    json_put_string(&writer, "file", as_utf8(text->arena, slot->path));
    json_put_string(&writer, "title", slot->opens ? slot_title(voice, slot) : NULL);
    json_put_string(&writer, "seed", as_utf8(text->arena, slot->seed));
    json_put_boolean(&writer, "won", slot->won);
    json_put_integer(&writer, "steps_done", slot->steps_done);
    json_put_integer(&writer, "steps", slot->steps);
    json_put_integer(&writer, "saved", slot->saved.seconds);
    json_put_string(&writer, "health", HEALTH_NAMES[slot->health]);
    json_put_boolean(&writer, "opens", slot->opens);
    json_close(&writer);
}

static void write_line(Text *text, Voice voice, const Slot *slot)
{
    Arena *arena = text->arena;
    const char *line = slot_describe(voice, slot);
    if (slot->opens) {
        line = string_format(arena, "%s (%s)", line, path_name(slot->path));
    }
    text_add_printable(text, as_utf8(arena, line));
    text_add_char(text, '\n');
}

ExitCode command_saves(const Invocation *invocation)
{
    bool json = string_equal(invocation->format, "json");
    const Words *english = cli_voice(invocation).words;
    SlotList slots = slots_list(invocation->arena, invocation->library);
    for (int i = 0; i < slots.count; i++) {
        Text text = {.arena = arena_child(invocation->arena)};
        slot_examine(text.arena, &slots.at[i]);
        (json ? write_json : write_line)(&text, (Voice){text.arena, english}, &slots.at[i]);
        cli_print(&text);
        arena_destroy(text.arena);
    }
    if (slots.count == 0 && !json) {
        (void)fputs("crumbwitch: there are no saved games\n", stderr);
    }
    return EXIT_DONE;
}
