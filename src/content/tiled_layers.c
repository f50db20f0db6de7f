#define ZLIB_CONST
#include <string.h>
#include <zlib.h>

#include "content/tiled.h"

enum {
    BYTES_PER_ID = 4,
    LAYER_BYTES = BYTES_PER_ID * ROOM_TILES,
    ZLIB_OR_GZIP = MAX_WBITS + 32
};

static const char DAMAGED[] = "the layer's data is damaged, or is not one number for each tile; "
                              "save the room again from Tiled";

static bool decode_base64(const char *encoded, Text *bytes)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    unsigned bits = 0;
    int count = 0;
    for (; *encoded && *encoded != '='; encoded++) {
        const char *digit = strchr(DIGITS, *encoded);
        if (digit) {
            bits = (bits & 0xFF) << 6 | (unsigned)(digit - DIGITS);
            count += 6;
        } else if (!ascii_is_space(*encoded)) {
            return false;
        }
        if (count >= 8) {
            count -= 8;
            text_add_char(bytes, (char)(bits >> count));
        }
    }
    return true;
}

/* Stops at the size of a room, however much the data would expand to. */
static bool inflate_layer(Bytes packed, unsigned char plain[LAYER_BYTES])
{
    z_stream stream = {.next_in = (const Bytef *)packed.at, .avail_in = (uInt)packed.length};
    stream.next_out = plain;
    stream.avail_out = LAYER_BYTES;
    if (inflateInit2(&stream, ZLIB_OR_GZIP) != Z_OK) {
        return false;
    }
    bool whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
    inflateEnd(&stream);
    return whole;
}

static const char *read_encoded(Arena *arena, const char *encoded, const char *compression,
                                uint32_t ids[ROOM_TILES])
{
    bool deflated = string_equal(compression, "zlib") || string_equal(compression, "gzip");
    if (*compression && !deflated) {
        return string_format(arena,
                             "the layer's compression, %s, is not supported; in Map Properties, "
                             "set Tile Layer Format to CSV or to zlib",
                             compression);
    }
    Text bytes = {.arena = arena};
    unsigned char plain[LAYER_BYTES] = {0};
    if (!decode_base64(encoded, &bytes) ||
        (deflated ? !inflate_layer(bytes_of_text(&bytes), plain) : bytes.length != LAYER_BYTES)) {
        return DAMAGED;
    }
    if (!deflated) {
        memcpy(plain, bytes.bytes, LAYER_BYTES);
    }
    for (int i = 0; i < ROOM_TILES; i++) {
        ids[i] = 0;
        for (int byte = BYTES_PER_ID - 1; byte >= 0; byte--) {
            ids[i] = ids[i] << 8 | plain[i * BYTES_PER_ID + byte];
        }
    }
    return NULL;
}

const char *tiled_layer_ids(Arena *arena, const Json *layer, uint32_t ids[ROOM_TILES])
{
    const Json *data = json_get(layer, "data");
    if (json_is(data, JSON_STRING)) {
        return read_encoded(arena, data->text, json_string(json_get(layer, "compression"), ""),
                            ids);
    }
    if (!json_is(data, JSON_ARRAY) || data->count != ROOM_TILES) {
        return DAMAGED;
    }
    for (int i = 0; i < ROOM_TILES; i++) {
        int64_t id = 0;
        if (!json_integer(&data->at[i], 0, UINT32_MAX, &id)) {
            return DAMAGED;
        }
        ids[i] = (uint32_t)id;
    }
    return NULL;
}
