#include "content/look_table.h"

#include "content/asset_table.h"
#include "content/cell.h"

enum {
    COLUMN_NAME,
    COLUMN_STATES,
    COLUMN_OVERLAY,
    COLUMN_COLOUR,
    COLUMN_SIZE,
    COLUMN_KEY,
};

static const char *const HEADINGS[] = {"name", "states", "overlay", "colour", "size", "key", NULL};
static const char *const SIZES[] = {"small", "normal", "large", NULL};

#define ANY_STATE "*"

typedef struct {
    Arena *arena;
    const SearchPath *path;
    Looks *looks;
    Diagnostics *diagnostics;
} LookReader;

const char *overlay_file(Arena *arena, const char *overlay)
{
    return string_format(arena, "overlays/%s.png", overlay);
}

static bool has_picture(const LookReader *reader, const char *overlay)
{
    return name_is_plain(overlay) &&
           search_path_find(reader->arena, reader->path, overlay_file(reader->arena, overlay))
                   .count > 0;
}

/* An overlay is a look by itself, so a designer who has drawn one needs no row for it. NONE, with a
 * warning, for a new name that has no picture and is not `described`. */
static int find_or_add(const LookReader *reader, const char *name, bool described, Location where)
{
    Looks *looks = reader->looks;
    int index = names_find(&looks->names, name);
    if (index != NONE) {
        return index;
    }
    bool drawn = has_picture(reader, name);
    if (!drawn && !described) {
        const StringList *known = &looks->names.strings;
        diagnose_warning(
            reader->diagnostics, where, "there is no look called '%s'; %s", name,
            names_suggest(reader->arena, name, known->at,
                          diagnostics_full(reader->diagnostics) ? 0 : known->count,
                          "use one from assets/looks.csv, or draw it in assets/overlays/"));
        return NONE;
    }
    LIST_PUSH(reader->arena, &looks->list, (Look){name, drawn ? name : NULL, NONE, 0});
    return names_add(&looks->names, name);
}

static void give_look(const LookReader *reader, const char *state, int look)
{
    Looks *looks = reader->looks;
    int index = names_add(&looks->states, state);
    if (index == looks->of_state.count) {
        LIST_PUSH(reader->arena, &looks->of_state, look);
    }
    looks->of_state.at[index] = look;
}

static void read_overlay(const LookReader *reader, const TableRow *row, Look *look)
{
    const char *overlay = row->cells[COLUMN_OVERLAY];
    if (overlay && has_picture(reader, overlay)) {
        look->overlay = overlay;
    } else if (overlay) {
        diagnose_warning(reader->diagnostics, row->where,
                         "the overlay '%s' of '%s' has no picture; draw assets/%s", overlay,
                         look->name, overlay_file(reader->arena, overlay));
    }
}

/* A row for a look that is there already adds states to it, and keeps its other cells. */
static void read_row(const LookReader *reader, const TableRow *row)
{
    const char *const *cells = row->cells;
    Diagnostics *diagnostics = reader->diagnostics;
    bool described = cells[COLUMN_OVERLAY] || cells[COLUMN_COLOUR] || cells[COLUMN_SIZE];
    int index = find_or_add(reader, cells[COLUMN_NAME], described, row->where);
    if (index == NONE) {
        return;
    }
    Look *look = &reader->looks->list.at[index];
    read_overlay(reader, row, look);
    look->dye = table_colour(row, COLUMN_COLOUR, look->dye, diagnostics);
    look->growth = table_word(row, COLUMN_SIZE, SIZES, "a size", look->growth + 1, diagnostics) - 1;
    int key = table_number(row, COLUMN_KEY, 0, KEY_COLOURS, NONE, diagnostics);
    if (key != NONE) {
        reader->looks->of_key[key] = index;
    }
    StringList states =
        cell_split_list(reader->arena, cells[COLUMN_STATES] ? cells[COLUMN_STATES] : "");
    for (int i = 0; i < states.count; i++) {
        give_look(reader, states.at[i], index);
    }
}

static void read_statelooks(const LookReader *reader, const Database *database)
{
    const Looks *looks = reader->looks;
    const Property *own = properties_find(&database->about, "statelooks");
    for (int i = 0; own && own->value.type == VALUE_PAIR_LIST && i < own->value.count; i++) {
        StringPair pair = own->value.pairs[i];
        int state = names_find(&looks->states, pair.second);
        int look = state != NONE && names_find(&looks->names, pair.second) == NONE
                       ? looks->of_state.at[state]
                       : find_or_add(reader, pair.second, false,
                                     database_location(database, own->line, NULL));
        if (look != NONE) {
            give_look(reader, pair.first, look);
        }
    }
}

Looks looks_read(Arena *arena, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics)
{
    Looks looks = {.names = names_create_folded(arena), .states = names_create_folded(arena)};
    for (int i = 0; i < COUNT_OF(looks.of_key); i++) {
        looks.of_key[i] = NONE;
    }
    LookReader reader = {arena, path, &looks, diagnostics};
    Table table = asset_table_read(arena, path, "looks.csv", HEADINGS, diagnostics);
    for (int i = 0; i < table.count; i++) {
        read_row(&reader, &table.at[i]);
    }
    read_statelooks(&reader, database);
    return looks;
}

static Look look_at(const Looks *looks, int index)
{
    return index == NONE ? (Look){.name = "", .dye = NONE} : looks->list.at[index];
}

Look looks_of_state(const Looks *looks, const char *state)
{
    int index = names_find(&looks->states, state);
    index = index == NONE ? names_find(&looks->states, ANY_STATE) : index;
    return look_at(looks, index == NONE ? NONE : looks->of_state.at[index]);
}

Look looks_of_key(const Looks *looks, int colour)
{
    return look_at(looks, looks->of_key[1 + colour]);
}
