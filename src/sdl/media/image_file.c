#include "sdl/media/image_file.h"

#include <SDL_image.h>
#include <string.h>

enum {
    PNG_SIZE_OFFSET = 16, /* After the signature and the first chunk's length and name. */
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

bool image_save(const Image *image, const char *path, Diagnostics *diagnostics)
{
    SDL_Surface *surface = image_as_surface(image);
    bool saved = surface && IMG_SavePNG(surface, path) == 0;
    if (!saved) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "cannot write the picture (%s); choose another place", SDL_GetError());
    }
    SDL_FreeSurface(surface);
    return saved;
}
