#include "sdl/media/image_file.h"

#include <SDL_image.h>
#include <string.h>

#include "base/file.h"

enum {
    PNG_SIZE_OFFSET = 16, /* After the signature and the first chunk's length and name. */
    PNG_OVERHEAD = 1024,
};

Image image_from_surface(Arena *arena, SDL_Surface *surface)
{
    SDL_Surface *converted =
        surface ? SDL_ConvertSurfaceFormat(surface, SDL_PIXELFORMAT_ARGB8888, 0) : NULL;
    SDL_FreeSurface(surface);
    if (!converted) {
        return (Image){0};
    }
    size_t width = (size_t)converted->w;
    size_t height = (size_t)converted->h;
    Image image = {ARENA_NEW(arena, Colour, width * height), converted->w, converted->h};
    for (size_t y = 0; y < height; y++) {
        memcpy(image.pixels + y * width, (char *)converted->pixels + y * (size_t)converted->pitch,
               width * sizeof(Colour));
    }
    SDL_FreeSurface(converted);
    return image;
}

SDL_Surface *image_as_surface(const Image *image)
{
    return SDL_CreateRGBSurfaceWithFormatFrom(image->pixels, image->width, image->height, 32,
                                              image->width * (int)sizeof(Colour),
                                              SDL_PIXELFORMAT_ARGB8888);
}

/* A few kilobytes of PNG can unpack to gigabytes, so the header is read first. */
static bool has_modest_size(SDL_RWops *file)
{
    SDL_RWseek(file, PNG_SIZE_OFFSET, RW_SEEK_SET);
    Uint32 width = SDL_ReadBE32(file);
    Uint32 height = SDL_ReadBE32(file);
    SDL_RWseek(file, 0, RW_SEEK_SET);
    return width <= LARGEST_IMAGE && height <= LARGEST_IMAGE;
}

Image image_load(Arena *arena, const char *path)
{
    SDL_RWops *file = path ? SDL_RWFromFile(path, "rb") : NULL;
    if (!file) {
        return (Image){0};
    }
    SDL_Surface *surface = IMG_isPNG(file) && has_modest_size(file) ? IMG_LoadPNG_RW(file) : NULL;
    SDL_RWclose(file);
    return image_from_surface(arena, surface);
}

/* SDL_image does not notice a write that fails, so it is only asked to fill memory. */
static Bytes encode(Arena *arena, const Image *image)
{
    size_t room = (size_t)image->height * ((size_t)image->width + 1) * sizeof(Colour);
    room += room / 8 + PNG_OVERHEAD;
    char *bytes = arena_copy(arena, NULL, 0, room, 1);
    SDL_Surface *surface = image_as_surface(image);
    SDL_RWops *memory = SDL_RWFromMem(bytes, (int)room);
    bool encoded = surface && memory && IMG_SavePNG_RW(surface, memory, 0) == 0;
    Bytes png = {bytes, encoded ? (size_t)SDL_RWtell(memory) : 0};
    if (memory) {
        SDL_RWclose(memory);
    }
    SDL_FreeSurface(surface);
    return png;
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
    Bytes png = encode(scratch, image);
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
