#include "model/theme.h"

#include <string.h>

#include "base/names.h"

const Theme *themes_find(const Themes *themes, const char *name)
{
    for (int i = 0; i < themes->list.count; i++) {
        if (string_equal_folded(themes->list.at[i].name, name)) {
            return &themes->list.at[i];
        }
    }
    return NULL;
}

static const Theme *usual_theme(const Themes *themes)
{
    static const Theme NAMELESS = {.name = ""};
    return themes->list.count > 0 ? &themes->list.at[themes->usual] : &NAMELESS;
}

const Theme *themes_for_area(Arena *scratch, const Themes *themes, const char *given,
                             const char *area_name)
{
    if (given) {
        const Theme *theme = themes_find(themes, given);
        return theme ? theme : usual_theme(themes);
    }
    const char *lower_name = string_lower(scratch, area_name);
    for (int i = 0; i < themes->list.count; i++) {
        if (strstr(lower_name, themes->list.at[i].name)) {
            return &themes->list.at[i];
        }
    }
    return usual_theme(themes);
}

StringList themes_names(Arena *arena, const Themes *themes)
{
    StringList names = {0};
    for (int i = 0; i < themes->list.count; i++) {
        LIST_PUSH(arena, &names, themes->list.at[i].name);
    }
    return names;
}

const char *themes_advice(Arena *arena, const Themes *themes, const char *unknown)
{
    StringList names = themes_names(arena, themes);
    return names_suggest(arena, unknown, names.at, names.count,
                         "use another, or give it a row in the pack's assets/themes.csv");
}

const Theme *themes_for_course(const Themes *themes, int stretch)
{
    int turns = 1;
    for (int i = 0; i < themes->list.count; i++) {
        turns = themes->list.at[i].course > turns ? themes->list.at[i].course : turns;
    }
    /* From the end, so that a pack's theme takes a turn from one of the game's. */
    for (int i = themes->list.count - 1; i >= 0; i--) {
        if (themes->list.at[i].course == 1 + stretch % turns) {
            return &themes->list.at[i];
        }
    }
    return usual_theme(themes);
}
