#include "support/test.h"

#include <png.h>

#include "base/random.h"
#include "sdl/media/png_codec.h"

enum {
    SIDE = 9,
    PIXELS = SIDE * SIDE
};

typedef struct {
    int type;
    int depth;
    int channels;
    bool keyed; /* The colour of the first pixel is transparent. */
    bool interlaced;
    uint16_t samples[PIXELS][4];
} Drawing;

static void add_bytes(png_structp png, png_bytep bytes, size_t length)
{
    text_add_bytes(png_get_io_ptr(png), (const char *)bytes, length);
}

static png_color palette_colour(int index)
{
    return (png_color){(png_byte)index, (png_byte)(255 - index), (png_byte)(index * 7)};
}

static void describe(png_structp png, png_infop info, const Drawing *drawing)
{
    png_set_IHDR(png, info, SIDE, SIDE, drawing->depth, drawing->type, drawing->interlaced, 0, 0);
    png_set_gAMA(png, info, 1.0);
    png_color palette[256];
    png_byte alphas[256];
    const uint16_t *key = drawing->samples[0];
    for (int i = 0; i < 256; i++) {
        palette[i] = palette_colour(i);
        alphas[i] = i == key[0] ? 0 : 255;
    }
    int entries = drawing->type == PNG_COLOR_TYPE_PALETTE ? 1 << drawing->depth : 0;
    if (entries > 0) {
        png_set_PLTE(png, info, palette, entries);
    }
    if (drawing->keyed) {
        png_set_tRNS(png, info, entries > 0 ? alphas : NULL, entries,
                     entries > 0 ? NULL : &(png_color_16){0, key[0], key[1], key[2], key[0]});
    }
}

static Bytes png_of(Arena *arena, const Drawing *drawing)
{
    Text rows[SIDE];
    png_bytep pointers[SIDE];
    for (int y = 0; y < SIDE; y++) {
        rows[y] = (Text){.arena = arena};
        for (int i = 0; i < SIDE * drawing->channels; i++) {
            uint16_t sample =
                drawing->samples[y * SIDE + i / drawing->channels][i % drawing->channels];
            if (drawing->depth == 16) {
                text_add_char(&rows[y], (char)(sample >> 8));
            }
            text_add_char(&rows[y], (char)sample);
        }
        pointers[y] = (png_bytep)rows[y].bytes;
    }
    Text file = {.arena = arena};
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, &file, add_bytes, NULL);
    describe(png, info, drawing);
    png_set_rows(png, info, pointers);
    png_write_png(png, info, PNG_TRANSFORM_PACKING, NULL);
    png_destroy_write_struct(&png, &info);
    return bytes_of_text(&file);
}

static Colour colour_meant(const Drawing *drawing, const uint16_t *samples)
{
    Colour level[4];
    for (int i = 0; i < 4; i++) {
        level[i] = drawing->depth == 16 ? samples[i] >> 8U
                                        : samples[i] * 255U / ((1U << drawing->depth) - 1);
    }
    Colour colour =
        drawing->channels < 3 ? level[0] * 0x010101 : level[0] << 16 | level[1] << 8 | level[2];
    if (drawing->type == PNG_COLOR_TYPE_PALETTE) {
        png_color entry = palette_colour(samples[0]);
        colour = (Colour)(entry.red << 16 | entry.green << 8 | entry.blue);
    }
    bool clear = drawing->keyed && !memcmp(samples, drawing->samples[0], 4 * sizeof *samples);
    Colour alpha = drawing->type & PNG_COLOR_MASK_ALPHA ? level[drawing->channels - 1] : 255;
    return (clear ? 0 : alpha << 24) | colour;
}

static void assert_decodes(Arena *arena, Drawing drawing, Random *random)
{
    for (int i = 0; i < PIXELS * drawing.channels; i++) {
        drawing.samples[i / drawing.channels][i % drawing.channels] =
            (uint16_t)random_below(random, 1 << drawing.depth);
    }
    /* At 16 bits, this one is opaque though it looks the same as the transparent colour. */
    memcpy(drawing.samples[1], drawing.samples[0], sizeof drawing.samples[0]);
    drawing.samples[1][0] ^= 1;
    Image image = image_decode(arena, png_of(arena, &drawing));
    assert_non_null(image.pixels);
    for (int i = 0; i < PIXELS; i++) {
        assert_int_equal(image.pixels[i], colour_meant(&drawing, drawing.samples[i]));
    }
    Image again = image_decode(arena, image_encode(arena, &image));
    assert_int_equal(again.width, SIDE);
    assert_memory_equal(again.pixels, image.pixels, PIXELS * sizeof(Colour));
}

static void every_type_of_colour_decodes_at_every_depth(void **state)
{
    static const struct {
        int type, channels, shallowest, deepest;
    } TYPES[] = {{PNG_COLOR_TYPE_GRAY, 1, 1, 16},
                 {PNG_COLOR_TYPE_PALETTE, 1, 1, 8},
                 {PNG_COLOR_TYPE_GRAY_ALPHA, 2, 8, 16},
                 {PNG_COLOR_TYPE_RGB, 3, 8, 16},
                 {PNG_COLOR_TYPE_RGB_ALPHA, 4, 8, 16}};
    Random random = random_from_seed("pictures", STREAM_COSMETICS);
    for (int i = 0; i < COUNT_OF(TYPES); i++) {
        for (int depth = TYPES[i].shallowest; depth <= TYPES[i].deepest; depth *= 2) {
            for (int variant = 0; variant < 4; variant++) {
                bool keyed = variant & 1 && !(TYPES[i].type & PNG_COLOR_MASK_ALPHA);
                Drawing drawing = {TYPES[i].type, depth,       TYPES[i].channels,
                                   keyed,         variant > 1, {{0}}};
                assert_decodes(*state, drawing, &random);
            }
        }
    }
}

static void a_picture_that_is_cut_short_or_too_large_has_no_size(void **state)
{
    Arena *arena = *state;
    Image wide = {ARENA_NEW(arena, Colour, LARGEST_IMAGE + 1), LARGEST_IMAGE + 1, 1};
    assert_null(image_decode(arena, image_encode(arena, &wide)).pixels);
    wide.width--;
    Bytes png = image_encode(arena, &wide);
    assert_int_equal(image_decode(arena, png).width, LARGEST_IMAGE);
    for (size_t length = 0; length < png.length - 16; length++) {
        assert_int_equal(image_decode(arena, (Bytes){png.at, length}).width, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_type_of_colour_decodes_at_every_depth),
        ARENA_TEST(a_picture_that_is_cut_short_or_too_large_has_no_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
