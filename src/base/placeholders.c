#include "base/placeholders.h"

#include <assert.h>
#include <string.h>

enum {
    LONGEST_NAME = 31
};

static const char *find_value(const char *name, size_t length, PlaceholderLookup *look_up,
                              void *context)
{
    char whole[LONGEST_NAME + 1];
    assert(length <= LONGEST_NAME);
    memcpy(whole, name, length);
    whole[length] = '\0';
    return look_up(context, whole);
}

void text_add_filled(Text *text, const char *sentence, PlaceholderLookup *look_up, void *context)
{
    const char *unwritten = sentence;
    for (const char *at = sentence; *at; at++) {
        if (*at != '[' && *at != ']' && *at != '{') {
            continue;
        }
        text_add_bytes(text, unwritten, (size_t)(at - unwritten));
        if (*at != ']') {
            bool optional = *at == '[';
            const char *open = strchr(at, '{');
            const char *close = strchr(open, '}');
            const char *value = find_value(open + 1, (size_t)(close - open - 1), look_up, context);
            if (value && optional) {
                text_add_bytes(text, at + 1, (size_t)(open - at - 1));
            }
            text_add(text, value ? value : "");
            at = optional && !value ? strchr(close, ']') : close;
        }
        unwritten = at + 1;
    }
    text_add(text, unwritten);
}
