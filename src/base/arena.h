/* Memory with one lifetime: an arena owns everything allocated from it and frees it all at once.
 *
 * Allocation never returns NULL. When the system runs out, control unwinds to the nearest
 * arena_guard, so only the entry points of a program or library handle that case. An arena and
 * its children belong to one thread at a time. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Arena Arena;

/* A root arena, or NULL where memory has run out. */
Arena *arena_create(void);

/* An arena that can be destroyed early, and otherwise goes with its parent. */
Arena *arena_child(Arena *parent);

/* Frees the arena and its children. Accepts NULL. */
void arena_destroy(Arena *arena);

/* Frees the children and every allocation, keeping a little memory for reuse. */
void arena_reset(Arena *arena);

/* The bytes that it and its descendants have taken from the system. */
size_t arena_size(const Arena *arena);

/* What a root remembers for all of its descendants, in an arena of its own. Since they have one
 * thread, it serves where another program would have a global cache. base/zip/mount.c has it. */
typedef struct {
    Arena *arena;
    void *kept; /* NULL at first, and after the root is reset. */
} ArenaMemo;

ArenaMemo *arena_memo(Arena *arena);

/* Runs `work`. Returns false if the arena or a descendant ran out of memory on the way; what
 * was being built is then unfinished, and only fit to be destroyed. */
bool arena_guard(Arena *arena, void (*work)(void *context), void *context);

/* Reports to the guard that a library has run out of memory on the arena's behalf. */
_Noreturn void arena_exhausted(Arena *arena);

/* Zeroed room for `count` objects of `size` bytes, aligned for pointers and 64-bit integers. */
void *arena_alloc(Arena *arena, size_t count, size_t size);
#define ARENA_NEW(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))

/* Room for `room` objects that starts with a copy of `count` of them. The rest is not zeroed. */
void *arena_copy(Arena *arena, const void *objects, size_t count, size_t room, size_t size);

char *arena_strdup(Arena *arena, const char *text);

/* Copies exactly `length` bytes and ends them with a NUL. */
char *arena_strndup(Arena *arena, const char *text, size_t length);
