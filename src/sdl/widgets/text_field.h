/* A line of text that is being typed, with a caret that moves and rubs out by graphemes. */
#pragma once

#include "sdl/widgets/painter.h"

enum {
    TEXT_FIELD_BYTES = 1024
};

/* A zeroed one is empty. */
typedef struct {
    char text[TEXT_FIELD_BYTES];
    size_t caret;                     /* In bytes. */
    char composing[TEXT_FIELD_BYTES]; /* What an input method is still putting together. */
    size_t composing_caret;
    SDL_Keycode shortcut; /* The last key, if it was pressed with Ctrl. */
} TextField;

/* At the caret. Control characters, and whatever there is no room for, are left out. */
void text_field_insert(TextField *field, const char *text);

/* The same for what a keyboard sends, less the letter that some layouts type with a shortcut. */
void text_field_type(TextField *field, const char *text);

/* Shows it at the caret until something else is composed or inserted. `cursor` is in characters. */
void text_field_compose(TextField *field, const char *text, int cursor);

void text_field_rub_out(TextField *field);
void text_field_clear(TextField *field);

/* Does what the key does in any field, if anything: move, delete or paste. */
void text_field_press(TextField *field, Arena *scratch, SDL_Keysym key);

/* Slides a long text to keep the caret in the box. Returns where the caret is. */
Box text_field_draw(const TextField *field, Painter *painter, Box box);
