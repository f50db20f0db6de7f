#include "content/enemy_table.h"

#include "content/asset_table.h"
#include "content/cell.h"

enum {
    ENEMY_NAME,
    ENEMY_TILE,
    ENEMY_THEMES,
    ENEMY_BEHAVIOUR,
    ENEMY_FIRST_TUNING,
};

_Static_assert(ENEMY_FIRST_TUNING + TUNING_COUNT <= MOST_TABLE_COLUMNS, "a row holds every tuning");

/* False if it names some, and none is known: the enemy must not then turn up everywhere. */
static bool read_themes(Arena *arena, const TableRow *row, const Themes *themes, EnemyKind *kind,
                        Diagnostics *diagnostics)
{
    if (!row->cells[ENEMY_THEMES]) {
        return true;
    }
    StringList names = cell_split_list(arena, row->cells[ENEMY_THEMES]);
    kind->themes = (StringList){0};
    for (int i = 0; i < names.count; i++) {
        const Theme *theme = themes_find(themes, names.at[i]);
        if (theme) {
            LIST_PUSH(arena, &kind->themes, theme->name);
        } else {
            diagnose_warning(diagnostics, row->where, "'%s' lives in the unknown theme '%s'; %s",
                             kind->name, names.at[i], themes_advice(arena, themes, names.at[i]));
        }
    }
    return kind->themes.count > 0 || names.count == 0;
}

/* What blank cells mean: those of the enemy whose place it takes, if there is one. */
static EnemyKind starting_point(const EnemyKind *former)
{
    EnemyKind fresh = {.behaviour = BEHAVIOUR_WANDER};
    for (Tuning tuning = 0; tuning < TUNING_COUNT; tuning++) {
        fresh.tuning[tuning] = TUNINGS[tuning].usual;
    }
    return former ? *former : fresh;
}

static void read_behaviour(const TableRow *row, EnemyKind *kind, Diagnostics *diagnostics)
{
    kind->behaviour = (Behaviour)table_word(row, ENEMY_BEHAVIOUR, BEHAVIOUR_NAMES, "a behaviour",
                                            (int)kind->behaviour, diagnostics);
    for (int i = 0; i < TUNING_COUNT; i++) {
        kind->tuning[i] = table_number(row, ENEMY_FIRST_TUNING + i, TUNINGS[i].low, TUNINGS[i].high,
                                       kind->tuning[i], diagnostics);
    }
}

static const EnemyKind *find_kind(const EnemyKindList *kinds, const char *name)
{
    for (int i = 0; i < kinds->count; i++) {
        if (string_equal(kinds->at[i].name, name)) {
            return &kinds->at[i];
        }
    }
    return NULL;
}

/* The last of a lair's kinds has it, so one that replaces its namesake goes to the end too. */
static void put_last(Arena *arena, EnemyKindList *kinds, EnemyKind kind)
{
    LIST_PUSH(arena, kinds, kind);
    int kept = 0;
    for (int i = 0; i < kinds->count; i++) {
        if (i == kinds->count - 1 || !string_equal(kinds->at[i].name, kind.name)) {
            kinds->at[kept++] = kinds->at[i];
        }
    }
    kinds->count = kept;
}

static void read_row(Arena *arena, EnemyKindList *kinds, const TableRow *row, const Themes *themes,
                     Diagnostics *diagnostics)
{
    const char *const *lairs = &TILE_CLASSES[TILE_FIRST_LAIR];
    const char *name = row->cells[ENEMY_NAME];
    const EnemyKind *namesake = find_kind(kinds, name);
    int lair = table_word(row, ENEMY_TILE, lairs, "a tile that an enemy can start on",
                          namesake ? namesake->lair : NONE, diagnostics);
    if (lair == NONE) {
        diagnose_warning(
            diagnostics, row->where,
            "the enemy '%s' is unknown, and has nowhere to start; make its 'tile' %s or %s", name,
            lairs[0], lairs[1]);
        return;
    }
    EnemyKind kind = starting_point(namesake ? namesake : enemy_kind_in(*kinds, lair, ""));
    kind.name = name;
    kind.lair = lair;
    kind.where = row->where;
    read_behaviour(row, &kind, diagnostics);
    if (!read_themes(arena, row, themes, &kind, diagnostics)) {
        return;
    }
    put_last(arena, kinds, kind);
}

EnemyKindList enemy_kinds_read(Arena *arena, const SearchPath *path, const Themes *themes,
                               Diagnostics *diagnostics)
{
    const char *headings[MOST_TABLE_COLUMNS + 1] = {"name", "tile", "themes", "behaviour"};
    for (int i = 0; i < TUNING_COUNT; i++) {
        headings[ENEMY_FIRST_TUNING + i] = TUNINGS[i].name;
    }
    EnemyKindList kinds = {0};
    Table table = asset_table_read(arena, path, "enemies.csv", headings, diagnostics);
    for (int i = 0; i < table.count; i++) {
        read_row(arena, &kinds, &table.at[i], themes, diagnostics);
    }
    return kinds;
}
