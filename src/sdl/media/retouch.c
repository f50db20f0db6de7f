#include "sdl/media/retouch.h"

enum {
    OUTLINE_LIGHT = 40, /* Anything darker is an outline, which takes no dye. */
    DYED_LIGHT = 160,   /* A darker picture is brought up to this, or no dye would show on it. */
};

Image image_create(Arena *arena, int width, int height)
{
    return (Image){ARENA_NEW(arena, Colour, (size_t)width * (size_t)height), width, height};
}

static Colour *cel_at(Cel cel, int x, int y)
{
    return image_at(cel.image, cel.box.x + x, cel.box.y + y);
}

static bool is_clear(Colour colour)
{
    return colour >> 24 == 0;
}

void image_stamp(const Image *image, Cel cel, Box box)
{
    Box shown = box_overlap(box, cel_whole(image).box);
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        for (int x = shown.x; x < shown.x + shown.width; x++) {
            Colour colour = *cel_at(cel, (x - box.x) * cel.box.width / box.width,
                                    (y - box.y) * cel.box.height / box.height);
            if (!is_clear(colour)) {
                *image_at(image, x, y) = colour;
            }
        }
    }
}

Image cel_mirrored(Arena *arena, Cel cel)
{
    Image image = image_create(arena, cel.box.width, cel.box.height);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            *image_at(&image, x, y) = *cel_at(cel, image.width - 1 - x, y);
        }
    }
    return image;
}

Cel cel_trimmed(Cel cel)
{
    Pixel low = {cel.box.width, cel.box.height};
    Pixel high = {0, 0};
    for (int y = 0; y < cel.box.height; y++) {
        for (int x = 0; x < cel.box.width; x++) {
            if (!is_clear(*cel_at(cel, x, y))) {
                low = (Pixel){smaller(low.x, x), smaller(low.y, y)};
                high = (Pixel){larger(high.x, x + 1), larger(high.y, y + 1)};
            }
        }
    }
    cel.box = (Box){cel.box.x + low.x, cel.box.y + low.y, larger(0, high.x - low.x),
                    larger(0, high.y - low.y)};
    return cel;
}

static int channel_of(Colour colour, int shift)
{
    return (int)(colour >> shift & 0xFFU);
}

static int light_of(Colour colour)
{
    return (3 * channel_of(colour, 16) + 6 * channel_of(colour, 8) + channel_of(colour, 0)) / 10;
}

static Colour mean_above(Cel cel, int least_light)
{
    int sums[3] = {0};
    int count = 0;
    for (int i = 0; i < cel.box.width * cel.box.height; i++) {
        Colour colour = *cel_at(cel, i % cel.box.width, i / cel.box.width);
        bool counts = !is_clear(colour) && light_of(colour) >= least_light;
        for (int channel = 0; counts && channel < COUNT_OF(sums); channel++) {
            sums[channel] += channel_of(colour, 8 * channel);
        }
        count += counts;
    }
    Colour mean = 0xFF000000U;
    for (int channel = 0; count > 0 && channel < COUNT_OF(sums); channel++) {
        mean |= (Colour)(sums[channel] / count) << 8 * channel;
    }
    return mean;
}

Colour cel_mean_colour(Cel cel)
{
    return mean_above(cel, 0);
}

/* Multiplying would turn a red thing dyed blue black. */
static Colour dyed(Colour colour, Colour dye, int lift)
{
    int light = light_of(colour);
    if (light < OUTLINE_LIGHT) {
        return colour;
    }
    Colour result = colour & 0xFF000000U;
    for (int shift = 0; shift < 24; shift += 8) {
        int channel = smaller(channel_of(dye, shift) * (light + lift + 70) / 250, 255);
        result |= (Colour)((5 * channel + channel_of(colour, shift)) / 6) << shift;
    }
    return result;
}

void cel_dye(Cel cel, Colour dye)
{
    int lift = larger(0, DYED_LIGHT - light_of(mean_above(cel, OUTLINE_LIGHT)));
    for (int i = 0; i < cel.box.width * cel.box.height; i++) {
        Colour *colour = cel_at(cel, i % cel.box.width, i / cel.box.width);
        *colour = dyed(*colour, dye, lift);
    }
}

Colour colour_lit(Colour colour, int percent)
{
    if (percent == 0) {
        return colour;
    }
    Colour towards = percent > 0 ? COLOUR_WHITE : COLOUR_INK;
    int share = percent > 0 ? percent : -percent;
    Colour result = colour & 0xFF000000U;
    for (int shift = 0; shift < 24; shift += 8) {
        int channel =
            channel_of(colour, shift) * (100 - share) + channel_of(towards, shift) * share;
        result |= (Colour)(channel / 100) << shift;
    }
    return result;
}

int strip_frames(const Image *image)
{
    bool is_strip = image->pixels && image->width % image->height == 0;
    return is_strip ? image->width / image->height : 1;
}

Cel strip_frame(const Image *image, int frame)
{
    int frames = strip_frames(image);
    int width = image->width / frames;
    return (Cel){image, {frame % frames * width, 0, width, image->height}};
}
