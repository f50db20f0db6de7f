/* zlib's compression, with its memory taken from an arena. */
#pragma once

#include "base/bytes.h"

/* A bare deflate stream, in `arena`. */
Bytes deflate_pack(Arena *arena, Bytes plain);

/* False unless the stream is sound and unpacks to exactly `size` bytes. It writes no more. */
bool deflate_unpack(Arena *arena, Bytes packed, char *plain, size_t size);

/* CRC-32. */
uint32_t deflate_checksum(Bytes plain);
