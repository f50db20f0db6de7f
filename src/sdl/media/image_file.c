#include "sdl/media/image_file.h"

#include <string.h>

#include "base/file.h"

SDL_Surface *image_as_surface(const Image *image)
{
    return SDL_CreateRGBSurfaceWithFormatFrom(image->pixels, image->width, image->height, 32,
                                              image->width * (int)sizeof(Colour),
                                              SDL_PIXELFORMAT_ARGB8888);
}

Image image_load(Arena *arena, const char *path)
{
    Diagnostics ignored = {.arena = arena_child(arena)};
    Bytes png = {"", 0};
    bool read = path && file_read(ignored.arena, path, &png, &ignored);
    Image image = image_decode(arena, (Bytes){png.at, read ? png.length : 0});
    arena_destroy(ignored.arena);
    return image;
}

/* For a pipe or a device, which cannot be replaced as a file is. */
static bool pour(Bytes bytes, const char *path)
{
    SDL_RWops *stream = SDL_RWFromFile(path, "wb");
    bool whole = stream && SDL_RWwrite(stream, bytes.at, 1, bytes.length) == bytes.length;
    return stream && SDL_RWclose(stream) == 0 && whole;
}

bool image_save(const Image *image, const char *path, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Bytes png = image_encode(scratch, image);
    bool saved = png.length > 0;
    if (saved && file_kind(path) != FILE_SPECIAL) {
        saved = file_write(path, png, BACKUP_NONE, diagnostics);
    } else if (!saved || !pour(png, path)) {
        saved = false;
        diagnose_error(diagnostics, (Location){.file = path},
                       "cannot write the picture (%s); choose another place", SDL_GetError());
    }
    arena_destroy(scratch);
    return saved;
}
