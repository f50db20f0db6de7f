/* Chooses the catalogue of the menus, from the player's setting and the world that is on show.
 * Its arena owns every catalogue that it has given. */
#pragma once

#include "words/language.h"

typedef struct {
    Arena *arena;
    SearchPath path;
    const char *stated; /* The world's `language`. Empty if it has none. */
    const Words *own;   /* The world's, with its pack's words.csv on top. */
    Names other_codes;
    LIST(const Words *) others; /* By those codes. */
} MenuWords;

/* `database` is NULL for the usual world, or one that cannot be read. */
MenuWords menu_words_create(Arena *arena, SearchPath path, const Database *database);

/* Whether it is for a world in the same language as that one. */
bool menu_words_suit(const MenuWords *menus, const Database *database);

/* `setting` is the code of a language. If it is empty or unknown, the language is the world's if it
 * states one, and otherwise the system's. A pack rewrites only menus that are in its language. */
const Words *menu_words_choose(MenuWords *menus, const char *setting, Diagnostics *faults);
