#include "base/zip/deflate.h"

#define ZLIB_CONST
#include <zlib.h>

enum {
    BARE_STREAM = -MAX_WBITS,
    MEMORY_LEVEL = 8 /* zlib's default. */
};

static voidpf take_memory(voidpf arena, uInt count, uInt size)
{
    return arena_copy(arena, NULL, 0, count, size);
}

static void leave_memory(voidpf arena, voidpf memory)
{
    (void)arena;
    (void)memory;
}

/* Destroying the stream's `opaque` ends it. */
static z_stream stream_create(Arena *arena, Bytes input)
{
    return (z_stream){.next_in = (const Bytef *)input.at,
                      .avail_in = (uInt)input.length,
                      .zalloc = take_memory,
                      .zfree = leave_memory,
                      .opaque = arena_child(arena)};
}

Bytes deflate_pack(Arena *arena, Bytes plain)
{
    z_stream stream = stream_create(arena, plain);
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, BARE_STREAM, MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
        arena_exhausted(arena);
    }
    stream.avail_out = (uInt)deflateBound(&stream, stream.avail_in);
    char *packed = arena_copy(arena, NULL, 0, stream.avail_out, 1);
    stream.next_out = (Bytef *)packed;
    deflate(&stream, Z_FINISH);
    arena_destroy(stream.opaque);
    return (Bytes){packed, stream.total_out};
}

bool deflate_unpack(Arena *arena, Bytes packed, char *plain, size_t size)
{
    z_stream stream = stream_create(arena, packed);
    stream.next_out = (Bytef *)plain;
    stream.avail_out = (uInt)size;
    bool whole = inflateInit2(&stream, BARE_STREAM) == Z_OK &&
                 inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
    arena_destroy(stream.opaque);
    return whole;
}

uint32_t deflate_checksum(Bytes plain)
{
    return (uint32_t)crc32(0, (const Bytef *)plain.at, (uInt)plain.length);
}
