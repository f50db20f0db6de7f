#include "content/theme_table.h"

#include "content/asset_table.h"
#include "content/scalar.h"

enum {
    THEME_NAME,
    THEME_DEFAULT,
    THEME_ROOMS,
    THEME_MUSIC,
    THEME_COURSE,
    THEME_COLOUR,
};

static const char *const HEADINGS[] = {"name",   "default", "rooms", "music",
                                       "course", "colour",  NULL};

enum {
    PLAIN_COLOUR = 0xDEDDDA,
    LONGEST_COURSE = 100,
};

static void read_rooms_like(const Themes *themes, const TableRow *row, Theme *theme,
                            Diagnostics *diagnostics)
{
    const char *cell = row->cells[THEME_ROOMS];
    const Theme *lender = cell ? themes_find(themes, cell) : NULL;
    if (lender) {
        theme->rooms_like = lender->rooms_like ? lender->rooms_like : lender->name;
    } else if (cell) {
        diagnose_warning(diagnostics, row->where,
                         "'%s' takes the rooms of the unknown theme '%s'; %s", theme->name, cell,
                         themes_advice(diagnostics->arena, themes, cell));
    }
}

/* A new theme starts with the usual one's tune. */
static int find_or_add(Arena *arena, Themes *themes, const char *name)
{
    Theme fresh = {.name = name, .colour = PLAIN_COLOUR};
    for (int i = 0; i < themes->list.count; i++) {
        if (string_equal(themes->list.at[i].name, name)) {
            return i;
        }
        fresh.music = i == themes->usual ? themes->list.at[i].music : fresh.music;
    }
    LIST_PUSH(arena, &themes->list, fresh);
    return themes->list.count - 1;
}

/* A row for a theme that is there already keeps its place in the order, and its other cells. */
static void read_row(Arena *arena, Themes *themes, const TableRow *row, Diagnostics *diagnostics)
{
    int index = find_or_add(arena, themes, row->cells[THEME_NAME]);
    Theme *theme = &themes->list.at[index];
    theme->where = row->where;
    theme->music = row->cells[THEME_MUSIC] ? row->cells[THEME_MUSIC] : theme->music;
    theme->course = table_number(row, THEME_COURSE, 0, LONGEST_COURSE, theme->course, diagnostics);
    theme->colour = (uint32_t)table_colour(row, THEME_COLOUR, (int)theme->colour, diagnostics);
    read_rooms_like(themes, row, theme, diagnostics);
    bool usual = false;
    if (row->cells[THEME_DEFAULT] && !scalar_to_boolean(row->cells[THEME_DEFAULT], &usual)) {
        diagnose_warning(diagnostics, row->where, "'%s' of '%s' is ignored; write yes or no",
                         row->cells[THEME_DEFAULT], theme->name);
    }
    themes->usual = usual ? index : themes->usual;
}

Themes themes_read(Arena *arena, const SearchPath *path, Diagnostics *diagnostics)
{
    Themes themes = {0};
    Table table = asset_table_read(arena, path, "themes.csv", HEADINGS, diagnostics);
    for (int i = 0; i < table.count; i++) {
        read_row(arena, &themes, &table.at[i], diagnostics);
    }
    return themes;
}

static void check_theme(const Themes *themes, const char *kind, const char *theme, Location where,
                        Diagnostics *diagnostics)
{
    if (theme && themes->list.count > 0 && !themes_find(themes, theme) &&
        !diagnostics_full(diagnostics)) {
        diagnose_warning(diagnostics, where, "%s '%s' has the unknown theme '%s'; %s", kind,
                         where.subject, theme, themes_advice(diagnostics->arena, themes, theme));
    }
}

void themes_check_map(const Themes *themes, const MapSource *map, Diagnostics *diagnostics)
{
    for (int i = 0; i < map->areas.count; i++) {
        const SourceArea *area = &map->areas.at[i];
        check_theme(themes, "area", area->theme, (Location){map->file, area->line, area->name},
                    diagnostics);
    }
}

void themes_check_places(const Themes *themes, const Database *database, Diagnostics *diagnostics)
{
    const Property *places = properties_find(&database->about, "places");
    for (int i = 0; places && i < places->value.count; i++) {
        StringPair place = places->value.pairs[i];
        check_theme(themes, "the place", place.second,
                    database_location(database, places->line, place.first), diagnostics);
    }
}
