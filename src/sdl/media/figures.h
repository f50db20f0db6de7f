/* The sheets of the hero and of enemies, filled out from as few frames as a designer has drawn,
 * and the pictures that are made from a hero. The arena owns each result. */
#pragma once

#include "sdl/media/canvas.h"

/* The size of a frame. Its lower TILE_ART rows stand on the tile. */
enum {
    FIGURE_WIDTH = TILE_ART,
    FIGURE_HEIGHT = 24,
    FIGURE_FRAMES = 4,
};

/* The hero's sheet has a row for each Direction, and then this one. */
enum {
    HERO_POSES = 4
};

/* The columns of that row. */
typedef enum {
    POSE_ALOFT,
    POSE_BLINK,
    POSE_CAUGHT,
    POSE_FLYING
} Pose;

enum {
    PORTRAIT_ART = 32,
    VICTOR_ART = 128,
};

bool hero_fits(Pixel size);
Image hero_sheet(Arena *arena, const Image *drawn);

/* Its columns are two frames awake and two dozing, and its second row faces west. */
bool enemy_fits(Pixel size);
Image enemy_sheet(Arena *arena, const Image *drawn);

bool portrait_fits(Pixel size);

/* The head and shoulders of a figure of one frame. A whole portrait stays as it is. */
Image portrait_from(Arena *arena, const Image *drawn);

/* These take the hero's sheet. */
Image portrait_of_hero(Arena *arena, const Image *sheet);
Image victor_of_hero(Arena *arena, const Image *sheet);
