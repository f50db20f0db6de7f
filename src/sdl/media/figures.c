#include "sdl/media/figures.h"

#include "model/geometry.h"
#include "sdl/media/retouch.h"

enum {
    FEET_ROWS = 3,
    SHADOW_ALPHA = 70,
    VICTOR_HEIGHT = 72, /* The most, which keeps the prize clear of the head. */
    VICTOR_FOOT = 119,
};

/* What is done to a drawn frame to make another. */
typedef struct {
    int rise;  /* Of the whole, as far as there is room above it. */
    int dip;   /* Of all but the feet. */
    int foot;  /* -1 lifts the left one, and 1 the right. */
    int light; /* As for colour_lit. */
} Gesture;

static const Gesture AS_DRAWN = {0};

static const Gesture STRIDES[FIGURE_FRAMES] = {
    {0}, {.dip = 1, .foot = -1}, {0}, {.dip = 1, .foot = 1}};

static const Gesture POSES[FIGURE_FRAMES] = {
    [POSE_ALOFT] = {.rise = 2},
    [POSE_BLINK] = {.dip = 1},
    [POSE_CAUGHT] = {.dip = 2, .light = 45},
    [POSE_FLYING] = {.rise = 4, .light = 25},
};

static const Gesture ENEMY_GESTURES[FIGURE_FRAMES] = {
    {0}, {.rise = 1}, {.dip = 1, .light = -45}, {.dip = 2, .light = -45}};

static Cel frame_of(const Image *image, int height, int column, int row)
{
    return (Cel){image, {column * FIGURE_WIDTH, row * height, FIGURE_WIDTH, height}};
}

static int drop_of(Gesture gesture, Pixel at, int sole)
{
    if (at.y < sole - FEET_ROWS) {
        return gesture.dip;
    }
    return gesture.foot == (at.x < FIGURE_WIDTH / 2 ? -1 : 1) ? -1 : 0;
}

/* From the feet up, so that a body that dips covers them. */
static void put_frame(const Image *sheet, int column, int row, Cel frame, Gesture gesture)
{
    Box solid = cel_trimmed(frame).box;
    int top = FIGURE_HEIGHT - frame.box.height;
    int sole = solid.y - frame.box.y + solid.height;
    top -= smaller(gesture.rise, top + solid.y - frame.box.y);
    for (int y = frame.box.height - 1; y >= 0; y--) {
        for (int x = 0; x < FIGURE_WIDTH; x++) {
            Colour colour = *image_at(frame.image, frame.box.x + x, frame.box.y + y);
            int to = top + y + drop_of(gesture, (Pixel){x, y}, sole);
            if (colour >> 24 != 0 && to >= 0 && to < FIGURE_HEIGHT) {
                *image_at(sheet, column * FIGURE_WIDTH + x, row * FIGURE_HEIGHT + to) =
                    colour_lit(colour, gesture.light);
            }
        }
    }
}

static Cel mirrored(Arena *arena, Cel cel)
{
    Image image = cel_mirrored(arena, cel);
    return cel_whole(arena_copy(arena, &image, 1, 1, sizeof image));
}

static bool is_strip_width(int width)
{
    return width == FIGURE_WIDTH || width == 2 * FIGURE_WIDTH ||
           width == FIGURE_FRAMES * FIGURE_WIDTH;
}

/* Of frames that are either height: one row, one for each direction, or those and the poses.
 * Otherwise 0. */
static int rows_in(int height)
{
    static const int ROWS[] = {1, DIRECTION_COUNT, HERO_POSES + 1};
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        if (height == ROWS[i] * TILE_ART || height == ROWS[i] * FIGURE_HEIGHT) {
            return ROWS[i];
        }
    }
    return 0;
}

bool hero_fits(Pixel size)
{
    int rows = rows_in(size.y);
    return rows > HERO_POSES ? size.x == FIGURE_FRAMES * FIGURE_WIDTH
                             : rows > 0 && is_strip_width(size.x);
}

Image hero_sheet(Arena *arena, const Image *drawn)
{
    Image sheet =
        image_create(arena, FIGURE_FRAMES * FIGURE_WIDTH, (HERO_POSES + 1) * FIGURE_HEIGHT);
    int rows = larger(1, rows_in(drawn->height));
    int columns = drawn->width / FIGURE_WIDTH;
    int height = drawn->height / rows;
    for (int column = 0; column < FIGURE_FRAMES; column++) {
        for (int way = 0; way < DIRECTION_COUNT; way++) {
            Cel frame = frame_of(drawn, height, column % columns, way % rows);
            put_frame(&sheet, column, way,
                      rows == 1 && way == WEST ? mirrored(arena, frame) : frame,
                      columns == 1 ? STRIDES[column] : AS_DRAWN);
        }
        if (rows > HERO_POSES) {
            put_frame(&sheet, column, HERO_POSES, frame_of(drawn, height, column, HERO_POSES),
                      AS_DRAWN);
        } else {
            put_frame(&sheet, column, HERO_POSES, frame_of(drawn, height, 0, SOUTH % rows),
                      POSES[column]);
        }
    }
    return sheet;
}

bool enemy_fits(Pixel size)
{
    return rows_in(size.y) == 1 && is_strip_width(size.x);
}

Image enemy_sheet(Arena *arena, const Image *drawn)
{
    Image sheet = image_create(arena, FIGURE_FRAMES * FIGURE_WIDTH, 2 * FIGURE_HEIGHT);
    int columns = drawn->width / FIGURE_WIDTH;
    for (int column = 0; column < FIGURE_FRAMES; column++) {
        bool given = column < columns;
        Cel frame = frame_of(drawn, drawn->height, given ? column : 0, 0);
        Gesture gesture = given ? AS_DRAWN : ENEMY_GESTURES[column];
        put_frame(&sheet, column, 0, frame, gesture);
        put_frame(&sheet, column, 1, mirrored(arena, frame), gesture);
    }
    return sheet;
}

bool portrait_fits(Pixel size)
{
    return size.x == PORTRAIT_ART ? size.y == PORTRAIT_ART
                                  : size.x == FIGURE_WIDTH && rows_in(size.y) == 1;
}

static Image portrait_of_frame(Arena *arena, Cel frame)
{
    Image portrait = image_create(arena, PORTRAIT_ART, PORTRAIT_ART);
    frame.box.y = smaller(cel_trimmed(frame).box.y, frame.box.y + frame.box.height - TILE_ART);
    frame.box.height = TILE_ART;
    image_stamp(&portrait, frame, cel_whole(&portrait).box);
    return portrait;
}

Image portrait_from(Arena *arena, const Image *drawn)
{
    return drawn->width == PORTRAIT_ART ? *drawn : portrait_of_frame(arena, cel_whole(drawn));
}

Image portrait_of_hero(Arena *arena, const Image *sheet)
{
    return portrait_of_frame(arena, frame_of(sheet, FIGURE_HEIGHT, 0, SOUTH));
}

Image victor_of_hero(Arena *arena, const Image *sheet)
{
    Image victor = image_create(arena, VICTOR_ART, VICTOR_ART);
    Cel figure = cel_trimmed(frame_of(sheet, FIGURE_HEIGHT, POSE_ALOFT, HERO_POSES));
    int scale = VICTOR_HEIGHT / larger(figure.box.height, TILE_ART);
    Pixel size = {scale * figure.box.width, scale * figure.box.height};
    Colour shade = colour_faded(COLOUR_INK, SHADOW_ALPHA);
    Image dot = {&shade, 1, 1};
    Box shadow = {(VICTOR_ART - size.x) / 2, VICTOR_FOOT - scale, size.x, 2 * scale};
    image_stamp(&victor, cel_whole(&dot), shadow);
    image_stamp(&victor, figure,
                (Box){(VICTOR_ART - size.x) / 2, VICTOR_FOOT - size.y, size.x, size.y});
    return victor;
}
