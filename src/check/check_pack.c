/* Names that lead nowhere: of tunes, themes, enemies, looks, sprites and the database's properties.
 */
#include "check/check.h"

#include <string.h>

#include "content/enemy_table.h"
#include "content/look_table.h"
#include "content/theme_table.h"

enum {
    MOST_SPRITES_REPORTED = 100 /* Looking is slow, and a database with no art is no surprise. */
};

typedef struct {
    Arena *scratch;
    const SearchPath *path;
    Diagnostics *diagnostics;
} PackCheck;

static void check_properties(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    StringList known = {0};
    for (const PropertySpec *spec = DATABASE_PROPERTIES; spec->name; spec++) {
        LIST_PUSH(scratch, &known, spec->name);
    }
    for (int i = 0; i < database->about.count; i++) {
        const Property *property = &database->about.at[i];
        if (!property_spec(DATABASE_PROPERTIES, property->name) &&
            !string_equal(property->name, "$schema")) {
            diagnose_warning(diagnostics, database_location(database, property->line, NULL),
                             "the database's property '%s' means nothing to the game; %s",
                             property->name,
                             names_suggest(scratch, property->name, known.at, known.count,
                                           "remove it, unless a program of your own reads it"));
        }
    }
}

/* The names of the files with that extension in one folder of every assets/. */
static Names names_in(const PackCheck *check, const char *folder, const char *extension)
{
    Arena *scratch = check->scratch;
    Names names = names_create(scratch);
    for (int i = 0; i < check->path->folders.count; i++) {
        StringList files =
            folder_list(scratch, path_join(scratch, check->path->folders.at[i], folder));
        for (int j = 0; j < files.count; j++) {
            if (string_ends_with(files.at[j], extension)) {
                names_add(&names, path_stem(scratch, files.at[j]));
            }
        }
    }
    return names;
}

static void check_tune(const PackCheck *check, const Names *tunes, const char *tune, Location where)
{
    if (tune && names_find(tunes, tune) == NONE) {
        diagnose_warning(
            check->diagnostics, where, "there is no tune called '%s'; %s", tune,
            names_suggest(check->scratch, tune, tunes->strings.at, tunes->strings.count,
                          string_format(check->scratch,
                                        "use another, or add assets/music/%s.ogg to the pack",
                                        tune)));
    }
}

static void check_tunes(const PackCheck *check, const Database *database, const Themes *themes)
{
    Names tunes = names_in(check, "music", ".ogg");
    const Property *music = properties_find(&database->about, "music");
    if (music) {
        check_tune(check, &tunes, properties_text(&database->about, "music", NULL),
                   database_location(database, music->line, NULL));
    }
    for (int i = 0; i < themes->list.count; i++) {
        check_tune(check, &tunes, themes->list.at[i].music, themes->list.at[i].where);
    }
}

/* A picture in a folder of the pack's or the user's that is for none of the `known`. */
static void check_pictures_are_used(const PackCheck *check, const char *folder, const char *kind,
                                    const char *table, StringList known)
{
    Arena *scratch = check->scratch;
    Names used = names_create(scratch);
    for (int i = 0; i < known.count; i++) {
        names_add(&used, known.at[i]);
    }
    StringList names = names_in(check, folder, ".png").strings;
    for (int i = 0; i < names.count; i++) {
        StringList files = search_path_find(
            scratch, check->path, string_format(scratch, "%s/%s.png", folder, names.at[i]));
        if (files.count > 0 && !search_path_owns(check->path, LIST_LAST(&files)) &&
            names_find(&used, names.at[i]) == NONE) {
            diagnose_warning(
                check->diagnostics, (Location){.file = files.at[0]},
                "there is no %s called '%s', so this picture is never drawn; %s", kind, names.at[i],
                names_suggest(scratch, names.at[i], known.at, known.count,
                              string_format(scratch, "give it a row in assets/%s", table)));
        }
    }
}

static void check_tiles(const PackCheck *check, const Themes *themes)
{
    Names drawn = names_in(check, "tiles", ".png");
    for (int i = 0; i < themes->list.count; i++) {
        const Theme *theme = &themes->list.at[i];
        if (!theme->rooms_like && names_find(&drawn, theme->name) == NONE) {
            diagnose_warning(
                check->diagnostics, theme->where,
                "the theme '%s' has no tiles, so plain ones stand in; draw assets/tiles/%s.png",
                theme->name, theme->name);
        }
    }
    check_pictures_are_used(check, "tiles", "theme", "themes.csv",
                            themes_names(check->scratch, themes));
}

static void check_enemies(const PackCheck *check, const Themes *themes)
{
    EnemyKindList kinds = enemy_kinds_read(check->scratch, check->path, themes, check->diagnostics);
    Names drawn = names_in(check, "actors", ".png");
    StringList names = {0};
    for (int i = 0; i < kinds.count; i++) {
        const EnemyKind *kind = &kinds.at[i];
        const char *first = TILE_CLASSES[TILE_FIRST_LAIR + kind->lair];
        LIST_PUSH(check->scratch, &names, kind->name);
        if (kind->behaviour != BEHAVIOUR_NONE && !string_equal(kind->name, first) &&
            names_find(&drawn, kind->name) == NONE) {
            diagnose_warning(
                check->diagnostics, kind->where,
                "the enemy '%s' has no picture, so it looks like a %s; draw assets/actors/%s.png",
                kind->name, first, kind->name);
        }
    }
    check_pictures_are_used(check, "actors", "enemy",
                            "enemies.csv, or call it witch.png if it is the hero", names);
}

/* A plain key or lock needs none, unless it names one. */
static bool needs_sprite(const Database *database, ItemId item, const char *sprite)
{
    return !database_facts(database, item)->abstract && !database->items.at[item].built_in &&
           !string_equal(sprite, "key") && !string_equal(sprite, "lock");
}

static void check_sprites(const PackCheck *check, const Database *database)
{
    int missing = 0;
    for (ItemId item = 0; item < database->items.count && missing < MOST_SPRITES_REPORTED; item++) {
        const char *name = database_name(database, item);
        const char *sprite = item_text(database, item, "sprite", name);
        if (needs_sprite(database, item, sprite) &&
            search_path_find_sprite(check->scratch, check->path, sprite).count == 0) {
            missing++;
            const char *advice =
                strpbrk(sprite, "/\\")
                    ? "give it a 'sprite' that is a plain name, with no slash"
                    : string_format(check->scratch, "put %s%s beside the database", sprite,
                                    path_has_extension(sprite, ".png") ? "" : ".png");
            diagnose_warning(check->diagnostics, item_location(database, item),
                             "the sprite of '%s' is missing, so an emblem stands in; %s", name,
                             advice);
        }
    }
}

static void check_statelooks(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    const Property *own = properties_find(&database->about, "statelooks");
    StringList states = database->condition_names.strings;
    for (int i = 0; own && own->value.type == VALUE_PAIR_LIST && i < own->value.count &&
                    !diagnostics_full(diagnostics);
         i++) {
        const char *state = own->value.pairs[i].first;
        if (names_find(&database->condition_names, state) == NONE) {
            diagnose_warning(diagnostics, database_location(database, own->line, NULL),
                             "'statelooks' has '%s', which is no state of any item; %s", state,
                             names_suggest(scratch, state, states.at, states.count,
                                           "correct it, or remove the pair"));
        }
    }
}

void check_pack(Arena *scratch, const SearchPath *path, const Database *database,
                Diagnostics *diagnostics)
{
    PackCheck check = {scratch, path, diagnostics};
    check_properties(scratch, database, diagnostics);
    Themes themes = themes_read(scratch, path, diagnostics);
    themes_check_places(&themes, database, diagnostics);
    check_tiles(&check, &themes);
    check_tunes(&check, database, &themes);
    check_enemies(&check, &themes);
    looks_read(scratch, path, database, diagnostics);
    check_statelooks(scratch, database, diagnostics);
    check_sprites(&check, database);
}
