#include "words/placeholder.h"

#include <string.h>

bool placeholder_find(Arena *arena, const char *text, Placeholder *found)
{
    const char *open = strchr(text, '{');
    const char *close = open ? open + 1 + strcspn(open + 1, "{}") : NULL;
    while (close && *close == '{') {
        open = close;
        close = open + 1 + strcspn(open + 1, "{}");
    }
    if (!close || *close != '}') {
        return false;
    }
    size_t length = (size_t)(close - open) + 1;
    const char *written = string_trim(arena, arena_strndup(arena, open + 1, length - 2));
    char *inside = string_lower(arena, written);
    *found = (Placeholder){{open, length}, NULL, inside, *inside != *written};
    char *space = strchr(inside, ' ');
    if (space) {
        found->form = inside;
        found->name = space + strspn(space, " ");
        *space = '\0';
    }
    return true;
}

bool placeholder_occurs(Arena *scratch, const char *text, const char *name)
{
    for (Placeholder found; placeholder_find(scratch, text, &found);
         text = placeholder_end(&found)) {
        if (string_equal(found.name, name)) {
            return true;
        }
    }
    return false;
}
