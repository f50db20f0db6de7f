/* All that drawing a frame needs, and the pieces that every screen is made of. */
#pragma once

#include "sdl/input/controls.h"
#include "sdl/media/art.h"
#include "sdl/media/lettering.h"
#include "sdl/settings.h"
#include "words/say.h"

typedef struct {
    Canvas canvas;
    Fonts *fonts;
    Shaper *shaper;
    Art art;
    Arena *scratch; /* Emptied before each frame. */
    const Settings *settings;
    const Controls *controls;
    const Words *words;  /* Those of menus and prompts. */
    int64_t now;         /* In milliseconds. */
    int64_t shown_since; /* When the screen, or the row that its cursor is on, last changed. */
    TextListener listener;
} Painter;

static inline Voice painter_voice(const Painter *painter)
{
    return (Voice){painter->scratch, painter->words};
}

/* A row of that catalogue which has no placeholders. */
static inline const char *painter_word(const Painter *painter, const char *id)
{
    return words_get(painter->words, id);
}

typedef enum {
    PANEL_PARCHMENT,
    PANEL_NIGHT,
    PANEL_BUTTON,
    PANEL_CHOSEN_BUTTON,
    PANEL_BAG,
    PANEL_SLOT,
    PANEL_CHOSEN_SLOT,
    PANEL_TOOLTIP,
} Panel;

/* For running text, at the size that the player has chosen. */
Pen painter_pen(const Painter *painter, Colour colour, Alignment alignment);
Pen painter_sized_pen(const Painter *painter, FontSize size, Colour colour, Alignment alignment);

/* Which frame of a looping animation shows now. With reduced motion, always the first. */
int painter_frame(const Painter *painter, int frames, int frame_ms);

/* How much of `whole` is still to come of a movement that began at `since`. With reduced motion,
 * none. */
int painter_remaining(const Painter *painter, int64_t since, int duration_ms, int whole);

/* Whether the mouse is in use and over the box. */
bool painter_hovers(const Painter *painter, Box box);

/* What to press for an intent on the device in use. NULL where a controller has no button. */
const char *painter_key(const Painter *painter, Intent intent);

/* The four directions, such as "WASD or arrows". */
const char *painter_walking_keys(const Painter *painter);

/* Art at its usual scale. */
void paint(Painter *painter, Cel cel, Pixel at);
void paint_icon(Painter *painter, Icon icon, Box centred_in, int scale);
void paint_picture(Painter *painter, Sheet picture);
void paint_panel(Painter *painter, Panel panel, Box box);

/* Darkens what is behind a menu. */
void paint_veil(Painter *painter);

/* A name on a small plate. Its box has its bottom edge centred on `foot` if the canvas allows. */
Box label_box(const Painter *painter, Pixel foot, const char *text);
void paint_label(Painter *painter, Box box, const char *text);

/* A key's name on a key cap at the box's left, and no wider than it. */
void paint_key_cap(Painter *painter, Box line, const char *key);
int key_cap_width(const Painter *painter, const char *key);

/* Something that a key or a click will do. */
typedef struct {
    const char *key; /* NULL for plain words. */
    const char *text;
} Prompt;

enum {
    MOST_PROMPTS = 5
};

typedef struct {
    Prompt at[MOST_PROMPTS];
    int count;
} Prompts;

void prompts_add(Prompts *prompts, const char *key, const char *text);

/* The same for a row of the catalogue, and an intent's key. Nothing where it has none. */
void prompts_add_key(Prompts *prompts, const Painter *painter, Intent intent, const char *id);

/* The same, with the row for what the mouse does if that is in use. */
void prompts_add_control(Prompts *prompts, const Painter *painter, Intent intent,
                         const char *mouse_id, const char *id);

/* The first always shows. The rest are reminders, which are drawn smaller if they do not all fit,
 * and are left out where there is still no room. */
void paint_prompts(Painter *painter, Box line, const Prompts *prompts);
