/* Linked in front of arena_child: memory runs out once, when the file $STARVE appears. */
#include <stdlib.h>
#include <unistd.h>

#include "base/arena.h"

Arena *real_arena_child(Arena *parent) __asm__("__real_arena_child");
Arena *starved_arena_child(Arena *parent) __asm__("__wrap_arena_child");

Arena *starved_arena_child(Arena *parent)
{
    const char *sign = getenv("STARVE");
    if (sign && unlink(sign) == 0) {
        arena_exhausted(parent);
    }
    return real_arena_child(parent);
}
