/* What several menu screens have in common. */
#pragma once

#include "model/auxiliary.h"
#include "model/difficulty.h"
#include "sdl/app.h"

#define TITLE_TUNE "title"

/* A full-screen form: a heading, up to nine rows, and the chosen row's help below them. */
#define FORM_MENU ((Box){80, 52, 480, 9 * MENU_PITCH})

void form_draw(App *app, const char *heading_id, const Menu *menu);
void form_draw_heading(Painter *painter, Box box, const char *heading);

/* For a row of any menu over a game. */
void form_copy_code(App *app, Pick pick);

/* An auxiliary mode as players see it. */
const char *mode_label(Voice voice, const char *id, AuxiliaryMode mode); /* A row with a {mode}. */
const char *mode_help_id(AuxiliaryMode mode);
AuxiliaryMode mode_turned(AuxiliaryMode mode, int step);

const char *difficulty_label(Voice voice, const char *id, Difficulty level); /* With a {level}. */

static inline const char *on_or_off(const Menu *menu, bool on)
{
    return words_get(menu->voice.words, on ? "menu.on" : "menu.off");
}
