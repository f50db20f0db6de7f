#include "sdl/media/canvas.h"

#include <stdlib.h>

Canvas canvas_create(Arena *arena)
{
    Colour *pixels = ARENA_NEW(arena, Colour, (size_t)CANVAS_WIDTH * CANVAS_HEIGHT);
    return (Canvas){{pixels, CANVAS_WIDTH, CANVAS_HEIGHT}, WHOLE_CANVAS};
}

/* Red and blue share one multiplication, since the gap between them has room for the product. */
static Colour blend(Colour under, Colour over)
{
    uint32_t cover = (over >> 24) + (over >> 31);
    uint32_t red_blue = (over & 0xFF00FFU) * cover + (under & 0xFF00FFU) * (256 - cover);
    uint32_t green = (over & 0xFF00U) * cover + (under & 0xFF00U) * (256 - cover);
    return 0xFF000000U | (red_blue >> 8 & 0xFF00FFU) | (green >> 8 & 0xFF00U);
}

static Colour multiply(Colour colour, Colour tint)
{
    Colour product = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        product |= ((colour >> shift & 0xFFU) * ((tint >> shift & 0xFFU) + 1) >> 8) << shift;
    }
    return product;
}

static Colour *row_of(const Image *image, int y)
{
    return image->pixels + (ptrdiff_t)y * image->width;
}

static void fill_unclipped(const Image *image, Box box, Colour colour)
{
    bool opaque = colour >= 0xFF000000U;
    for (int y = box.y; y < box.y + box.height; y++) {
        Colour *row = row_of(image, y) + box.x;
        for (int x = 0; x < box.width; x++) {
            row[x] = opaque ? colour : blend(row[x], colour);
        }
    }
}

void canvas_fill(Canvas *canvas, Box box, Colour colour)
{
    fill_unclipped(&canvas->image, box_overlap(box, canvas->clip), colour);
}

void canvas_outline(Canvas *canvas, Box box, int thickness, Colour colour)
{
    int side = box.height - 2 * thickness;
    canvas_fill(canvas, (Box){box.x, box.y, box.width, thickness}, colour);
    canvas_fill(canvas, (Box){box.x, box.y + thickness + side, box.width, thickness}, colour);
    canvas_fill(canvas, (Box){box.x, box.y + thickness, thickness, side}, colour);
    canvas_fill(canvas, (Box){box.x + box.width - thickness, box.y + thickness, thickness, side},
                colour);
}

/* A designer's picture, or a missing one, may be smaller than the cel cut from it. */
static bool cel_exists(Cel cel)
{
    return cel.image && cel.box.width > 0 && cel.box.height > 0 &&
           cel.box.x + cel.box.width <= cel.image->width &&
           cel.box.y + cel.box.height <= cel.image->height;
}

void canvas_stretch(Canvas *canvas, Cel cel, Box box, Colour tint)
{
    Box shown = box_overlap(box, canvas->clip);
    if (!cel_exists(cel) || shown.width <= 0 || shown.height <= 0) {
        return;
    }
    int columns[CANVAS_WIDTH];
    for (int x = 0; x < shown.width; x++) {
        columns[x] = cel.box.x + (shown.x + x - box.x) * cel.box.width / box.width;
    }
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        const Colour *source =
            row_of(cel.image, cel.box.y + (y - box.y) * cel.box.height / box.height);
        Colour *row = row_of(&canvas->image, y) + shown.x;
        for (int x = 0; x < shown.width; x++) {
            Colour colour = source[columns[x]];
            if (colour >> 24 != 0) {
                colour = tint == UNTINTED ? colour : multiply(colour, tint);
                row[x] = colour >= 0xFF000000U ? colour : blend(row[x], colour);
            }
        }
    }
}

/* Nearly every pixel of a frame comes this way: untinted art, doubled, clear of the clip. */
static void draw_doubled(const Image *image, Cel cel, Pixel at)
{
    for (int y = 0; y < cel.box.height; y++) {
        const Colour *source = row_of(cel.image, cel.box.y + y) + cel.box.x;
        Colour *upper = row_of(image, at.y + 2 * y) + at.x;
        Colour *lower = upper + image->width;
        for (int x = 0; x < cel.box.width; x++, upper += 2, lower += 2) {
            Colour colour = source[x];
            if (colour >= 0xFF000000U) {
                upper[0] = upper[1] = lower[0] = lower[1] = colour;
            } else if (colour >> 24 != 0) {
                upper[0] = blend(upper[0], colour);
                upper[1] = blend(upper[1], colour);
                lower[0] = blend(lower[0], colour);
                lower[1] = blend(lower[1], colour);
            }
        }
    }
}

void canvas_draw(Canvas *canvas, Cel cel, Pixel at, int scale, Colour tint)
{
    Box box = {at.x, at.y, cel.box.width * scale, cel.box.height * scale};
    Box shown = box_overlap(box, canvas->clip);
    bool whole = shown.width == box.width && shown.height == box.height;
    if (scale == 2 && tint == UNTINTED && whole && cel_exists(cel)) {
        draw_doubled(&canvas->image, cel, at);
    } else {
        canvas_stretch(canvas, cel, box, tint);
    }
}

Colour colour_faded(Colour colour, int alpha)
{
    return (colour & 0xFFFFFFU) | (Colour)clamped(alpha, 0, 255) << 24;
}

Cel cel_whole(const Image *image)
{
    return (Cel){image, {0, 0, image->width, image->height}};
}

bool box_contains(Box box, Pixel pixel)
{
    return pixel.x >= box.x && pixel.x < box.x + box.width && pixel.y >= box.y &&
           pixel.y < box.y + box.height;
}

Box box_inset(Box box, int x, int y)
{
    return (Box){box.x + x, box.y + y, box.width - 2 * x, box.height - 2 * y};
}

Box box_overlap(Box a, Box b)
{
    int x = larger(a.x, b.x);
    int y = larger(a.y, b.y);
    int width = smaller(a.x + a.width, b.x + b.width) - x;
    int height = smaller(a.y + a.height, b.y + b.height) - y;
    return width > 0 && height > 0 ? (Box){x, y, width, height} : (Box){0};
}

Box box_kept_in(Box box, Box bounds)
{
    box.x = clamped(box.x, bounds.x, bounds.x + bounds.width - box.width);
    box.y = clamped(box.y, bounds.y, bounds.y + bounds.height - box.height);
    return box;
}
