/* The witch's room in motion. The run is always ahead of the picture: a scene only remembers where
 * things have just come from, so no animation can hold up a command. */
#pragma once

#include "sdl/scene/burst.h"
#include "sdl/scene/digging.h"
#include "sdl/scene/riddle_draw.h"

enum {
    MOST_BURSTS = 12,
    MOST_SLIDES = 16,
};

typedef struct {
    Point from;
    Point to;
    int64_t since;
} Slide;

/* Its arena owns it. */
typedef struct {
    Things things;
    Slide witch;
    int strides;
    Slide slides[MOST_SLIDES]; /* Of enemies and crates, found by where they end. */
    int slide_count;
    Burst bursts[MOST_BURSTS];
    int burst_count;
    Pose pose;
    ThingId prize; /* What she holds aloft, or NONE. */
    int64_t pose_until;
    ThingId carried; /* What she has in her hand, or NONE. */
    Image last_room;
    int scroll; /* The Direction that she left by, or NONE for a fade. */
    int64_t entered_at;
    RiddleMotion riddle;
    Site marked; /* What a hint points at. */
} Scene;

Scene scene_create(Arena *arena, const Run *run, const Art *art);

/* To be called before she may leave the room, so that it can scroll away. */
void scene_remember_room(Scene *scene, Painter *painter);

/* Starts whatever an event sets moving. */
void scene_show(Scene *scene, const Event *event, int64_t now);

void scene_burst(Scene *scene, BurstKind kind, Point tile, int64_t now);
void scene_draw(Scene *scene, Painter *painter);

/* Whether the room has finished scrolling in. */
bool scene_has_arrived(const Scene *scene, const Painter *painter);

/* The witch, standing on the tile whose corner is `at`. */
void witch_draw(Painter *painter, int column, int row, Pixel at);

/* The room's dig puzzle, which it must have. */
DigSite scene_dig_site(const RoomView *room);
