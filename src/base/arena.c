#include "base/arena.h"

#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Under AddressSanitizer, allocations are fenced off from each other as malloc's are. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
enum {
    FENCE = 16
};
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
enum {
    FENCE = 0
};
#endif

enum {
    ALIGNMENT = 8,
    FIRST_CHUNK = 8 * 1024,
    LARGEST_CHUNK = 1024 * 1024
};

typedef struct Chunk {
    struct Chunk *next;
    size_t size;
    _Alignas(ALIGNMENT) char bytes[];
} Chunk;

struct Arena {
    Chunk *chunks; /* The first is the one being filled. */
    size_t used;
    Arena *parent;
    Arena *children;
    Arena *next_sibling;
    Arena **link; /* The pointer through which the parent reaches this arena. */
    jmp_buf *guard;
    ArenaMemo memo; /* Of a root. */
};

Arena *arena_create(void)
{
    return calloc(1, sizeof(Arena));
}

/* It is the guard of `asker` that hears if there is no memory. */
static Arena *add_child(Arena *parent, Arena *asker)
{
    Arena *child = arena_create();
    if (!child) {
        arena_exhausted(asker);
    }
    child->parent = parent;
    child->link = &parent->children;
    child->next_sibling = parent->children;
    if (child->next_sibling) {
        child->next_sibling->link = &child->next_sibling;
    }
    parent->children = child;
    return child;
}

Arena *arena_child(Arena *parent)
{
    return add_child(parent, parent);
}

ArenaMemo *arena_memo(Arena *arena)
{
    Arena *root = arena;
    while (root->parent) {
        root = root->parent;
    }
    if (!root->memo.arena) {
        root->memo.arena = add_child(root, arena);
    }
    return &root->memo;
}

static void free_chunks(Chunk *chunk)
{
    while (chunk) {
        Chunk *next = chunk->next;
        free(chunk);
        chunk = next;
    }
}

static void free_children(Arena *arena)
{
    Arena *child = arena->children;
    while (child) {
        Arena *next = child->next_sibling;
        free_children(child);
        free_chunks(child->chunks);
        free(child);
        child = next;
    }
    arena->children = NULL;
    arena->memo = (ArenaMemo){0};
}

void arena_destroy(Arena *arena)
{
    if (!arena) {
        return;
    }
    if (arena->link) {
        *arena->link = arena->next_sibling;
    }
    if (arena->next_sibling) {
        arena->next_sibling->link = arena->link;
    }
    free_children(arena);
    free_chunks(arena->chunks);
    free(arena);
}

void arena_reset(Arena *arena)
{
    free_children(arena);
    if (arena->chunks) {
        free_chunks(arena->chunks->next);
        arena->chunks->next = NULL;
        ASAN_POISON_MEMORY_REGION(arena->chunks->bytes, arena->chunks->size);
    }
    arena->used = 0;
}

size_t arena_size(const Arena *arena)
{
    size_t size = 0;
    for (const Chunk *chunk = arena->chunks; chunk; chunk = chunk->next) {
        size += chunk->size;
    }
    for (const Arena *child = arena->children; child; child = child->next_sibling) {
        size += arena_size(child);
    }
    return size;
}

bool arena_guard(Arena *arena, void (*work)(void *context), void *context)
{
    jmp_buf here;
    jmp_buf *outer = arena->guard;
    if (setjmp(here) != 0) {
        arena->guard = outer;
        return false;
    }
    arena->guard = &here;
    work(context);
    arena->guard = outer;
    return true;
}

void arena_exhausted(Arena *arena)
{
    while (arena && !arena->guard) {
        arena = arena->parent;
    }
    if (!arena) {
        abort(); /* An entry point without a guard is our own mistake. */
    }
    longjmp(*arena->guard, 1);
}

static Chunk *chunk_create(Arena *arena, size_t size, Chunk *next)
{
    Chunk *chunk = malloc(sizeof(Chunk) + size);
    if (!chunk) {
        arena_exhausted(arena);
    }
    chunk->next = next;
    chunk->size = size;
    ASAN_POISON_MEMORY_REGION(chunk->bytes, size);
    return chunk;
}

/* A large request gets a chunk of its own, so that the one being filled is not wasted. */
static char *take_from_new_chunk(Arena *arena, size_t bytes)
{
    Chunk *current = arena->chunks;
    if (current && bytes > LARGEST_CHUNK / 4) {
        current->next = chunk_create(arena, bytes, current->next);
        return current->next->bytes;
    }
    size_t size = FIRST_CHUNK;
    if (current) {
        size = current->size < LARGEST_CHUNK / 2 ? 2 * current->size : LARGEST_CHUNK;
    }
    arena->chunks = chunk_create(arena, size > bytes ? size : bytes, current);
    arena->used = bytes;
    return arena->chunks->bytes;
}

static inline void *take(Arena *arena, size_t count, size_t size)
{
    const size_t surely_small = (size_t)1 << 15;
    if ((count | size) > surely_small && size != 0 && count > SIZE_MAX / 2 / size) {
        arena_exhausted(arena);
    }
    size_t bytes = (count * size + FENCE + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    char *memory = NULL;
    if (arena->chunks && bytes <= arena->chunks->size - arena->used) {
        memory = arena->chunks->bytes + arena->used;
        arena->used += bytes;
    } else {
        memory = take_from_new_chunk(arena, bytes);
    }
    ASAN_UNPOISON_MEMORY_REGION(memory, count * size);
    return memory;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    return memset(take(arena, count, size), 0, count * size);
}

void *arena_copy(Arena *arena, const void *objects, size_t count, size_t room, size_t size)
{
    void *copy = take(arena, room, size);
    return count > 0 ? memcpy(copy, objects, count * size) : copy;
}

char *arena_strdup(Arena *arena, const char *text)
{
    return arena_strndup(arena, text, strlen(text));
}

char *arena_strndup(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_copy(arena, text, length, length + 1, 1);
    copy[length] = '\0';
    return copy;
}
