/* The themes that a game's areas can have. A theme names the art of a room, and helps to choose
 * which rooms are used. The arena that they were read into owns them. */
#pragma once

#include "base/diagnostics.h"

typedef struct {
    const char *name;
    const char *rooms_like; /* Another theme, whose rooms suit this one too. Or NULL. */
    const char *music;      /* For a database that names no tune. Or NULL. */
    uint32_t colour;        /* 0xRRGGBB, of its areas in the editor. */
    int course;             /* Its turn as the scenery of the dig course, from 1. Or 0. */
    Location where;
} Theme;

typedef struct {
    LIST(Theme) list;
    int usual; /* The one that an area has if nothing says otherwise. */
} Themes;

/* Ignores letter case. NULL if there is none. */
const Theme *themes_find(const Themes *themes, const char *name);

/* The theme that an area is given, or with NULL the first that is part of its name, or else the
 * usual one. Where there are no themes at all, one with an empty name. */
const Theme *themes_for_area(Arena *scratch, const Themes *themes, const char *given,
                             const char *area_name);

StringList themes_names(Arena *arena, const Themes *themes);

/* What to say after reporting an unknown theme. */
const char *themes_advice(Arena *arena, const Themes *themes, const char *unknown);

/* The scenery of a stretch of the dig course, from 0. The themes go round. */
const Theme *themes_for_course(const Themes *themes, int stretch);
