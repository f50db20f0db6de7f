#include "base/placeholders.h"

#include <string.h>

void text_add_filled(Text *text, const char *sentence, PlaceholderLookup *look_up, void *context)
{
    for (const char *at = sentence; *at;) {
        size_t plain = strcspn(at, "[]{");
        text_add_bytes(text, at, plain);
        at += plain;
        if (*at != '[' && *at != '{') {
            at += *at == ']';
            continue;
        }
        bool optional = *at == '[';
        const char *name = at + strcspn(at, "{") + 1;
        size_t length = strcspn(name, "}");
        const char *value = look_up(context, arena_strndup(text->arena, name, length));
        if (value) {
            text_add_bytes(text, at + optional, (size_t)(name - 1 - at - optional));
            text_add(text, value);
        }
        at = optional && !value ? at + strcspn(at, "]") : name + length + 1;
    }
}
