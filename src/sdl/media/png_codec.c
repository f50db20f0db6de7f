#include "sdl/media/png_codec.h"

#include <png.h>
#include <setjmp.h>

enum {
    OPAQUE_ALPHA = 0xFF,
    ALL_OPTIONAL_CHUNKS = -1 /* But for the one that names transparent colours. */
};

static png_voidp take_memory(png_structp png, png_alloc_size_t size)
{
    /* libpng wants the alignment of malloc, which is more than an arena promises. */
    const size_t alignment = _Alignof(max_align_t);
    char *memory = arena_copy(png_get_mem_ptr(png), NULL, 0, size + alignment, 1);
    return memory + (alignment - (uintptr_t)memory % alignment) % alignment;
}

static void leave_memory(png_structp png, png_voidp memory)
{
    (void)png;
    (void)memory;
}

static void give_up(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static void keep_quiet(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void take_bytes(png_structp png, png_bytep bytes, size_t length)
{
    Bytes *rest = png_get_io_ptr(png);
    if (length > rest->length) {
        png_error(png, "");
    }
    memcpy(bytes, rest->at, length);
    *rest = (Bytes){rest->at + length, rest->length - length};
}

/* Colours are taken as they are written, with no regard to gamma, as a pixel artist means them. */
static void ask_for_argb(png_structp png, png_infop info)
{
    png_set_expand(png);
    png_set_strip_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, OPAQUE_ALPHA, PNG_FILLER_BEFORE);
    png_set_swap_alpha(png);
    png_set_interlace_handling(png);
    png_read_update_info(png, info);
}

static Image read_pixels(Arena *arena, png_structp png, png_infop info)
{
    /* A few kilobytes of PNG can unpack to gigabytes. */
    png_set_user_limits(png, LARGEST_IMAGE, LARGEST_IMAGE);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, ALL_OPTIONAL_CHUNKS);
    png_read_info(png, info);
    ask_for_argb(png, info);
    size_t width = png_get_image_width(png, info);
    size_t height = png_get_image_height(png, info);
    Image image = {ARENA_NEW(arena, Colour, width * height), (int)width, (int)height};
    png_bytep *rows = ARENA_NEW(png_get_mem_ptr(png), png_bytep, height);
    for (size_t y = 0; y < height; y++) {
        rows[y] = (png_bytep)(image.pixels + y * width);
    }
    png_read_image(png, rows);
    for (size_t i = 0; i < width * height; i++) {
        image.pixels[i] = png_get_uint_32((png_const_bytep)&image.pixels[i]);
    }
    return image;
}

/* A fault leaves the image as it was. */
static void try_reading(Arena *arena, png_structp png, Image *image)
{
    if (setjmp(png_jmpbuf(png)) == 0) {
        *image = read_pixels(arena, png, png_create_info_struct(png));
    }
}

Image image_decode(Arena *arena, Bytes png)
{
    Arena *scratch = arena_child(arena);
    png_structp reader = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, NULL, give_up, keep_quiet,
                                                  scratch, take_memory, leave_memory);
    Image image = {0};
    if (reader) {
        png_set_read_fn(reader, &png, take_bytes);
        try_reading(arena, reader, &image);
    }
    arena_destroy(scratch);
    return image;
}

Bytes image_encode(Arena *arena, const Image *image)
{
    png_image header = {.version = PNG_IMAGE_VERSION,
                        .width = (png_uint_32)image->width,
                        .height = (png_uint_32)image->height,
                        .format = PNG_FORMAT_ARGB};
    size_t count = (size_t)image->width * (size_t)image->height;
    Colour *argb = ARENA_NEW(arena, Colour, count);
    for (size_t i = 0; i < count; i++) {
        png_save_uint_32((png_bytep)&argb[i], image->pixels[i]);
    }
    png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(header);
    char *bytes = arena_copy(arena, NULL, 0, length, 1);
    bool encoded =
        count > 0 && png_image_write_to_memory(&header, bytes, &length, 0, argb, 0, NULL);
    return (Bytes){bytes, encoded ? length : 0};
}
