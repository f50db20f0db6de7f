/* A pack's words, and what a database says that bears on them. */
#include "check/check.h"

#include <string.h>

#include "content/enemy_table.h"
#include "content/theme_table.h"
#include "words/language.h"
#include "words/placeholder.h"

static void check_classes(const Words *words, const Database *database, ItemId item,
                          Diagnostics *diagnostics)
{
    const Property *own = properties_find(&database->items.at[item].properties, "grammar");
    for (int i = 0; own && !own->inherited && value_is_strings(own->value) && i < own->value.count;
         i++) {
        const char *name = own->value.strings[i];
        if (!words_know_kind(words, "class.*", name) && !words_know_kind(words, "sound.*", name)) {
            diagnose_warning(diagnostics,
                             database_location(database, own->line, database_name(database, item)),
                             "'grammar' of '%s' has '%s', which is no class in the game's words; "
                             "correct it, or add a row 'class.%s' to " PACK_WORDS_FILE,
                             database_name(database, item), name, name);
        }
    }
}

static const char *near_miss(const char *word, const char *const *known, int count)
{
    const char *meant = NULL;
    for (int i = 0; i < count; i++) {
        if (string_equal_folded(word, known[i])) {
            return NULL;
        }
        meant = names_one_typo_apart(word, known[i]) ? known[i] : meant;
    }
    return meant;
}

/* Anything else in capitals or in braces is the designer's own text. */
static void check_speech(Arena *scratch, const Property *line, Location where,
                         Diagnostics *diagnostics)
{
    static const char *const KEYWORDS[] = {"REQUEST", "REWARD", "PROPERTY"};
    static const char *const PLACEHOLDERS[] = {"request", "reward"};
    const char *const capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const char *typed = NULL;
    const char *meant = NULL;
    for (const char *at = strpbrk(line->value.text, capitals); at && !meant;
         at = strpbrk(at, capitals)) {
        typed = arena_strndup(scratch, at, strspn(at, capitals));
        at += strlen(typed);
        meant = near_miss(typed, KEYWORDS, COUNT_OF(KEYWORDS));
        meant = meant && string_starts_with(typed, meant) ? NULL : meant; /* As in REWARDS. */
    }
    const char *rest = line->value.text;
    for (Placeholder found; !meant && placeholder_find(scratch, rest, &found);
         rest = placeholder_end(&found)) {
        typed = found.name;
        meant = near_miss(typed, PLACEHOLDERS, COUNT_OF(PLACEHOLDERS));
    }
    if (meant) {
        diagnose_warning(diagnostics, where,
                         "'%s' of '%s' has '%s', which is shown as it stands; did you mean '%s'?",
                         line->name, where.subject, typed, meant);
    }
}

static void check_item(Arena *scratch, const Words *words, const Database *database, ItemId item,
                       Diagnostics *diagnostics)
{
    const PropertyList *properties = &database->items.at[item].properties;
    for (int i = 0; i < properties->count; i++) {
        const Property *property = &properties->at[i];
        if (!property->inherited && property->value.type == VALUE_TEXT &&
            string_ends_with(property->name, "text")) {
            check_speech(scratch, property,
                         database_location(database, property->line, database_name(database, item)),
                         diagnostics);
        }
    }
    check_classes(words, database, item, diagnostics);
}

/* Rows such as enemy.crab.caught whose middle is none of the `known`. With `open`, there may be
 * others that are not known here, so only a near miss is doubted. */
static void check_kinds(Arena *scratch, const WordLayer *layer, const char *family,
                        StringList known, bool open, Diagnostics *diagnostics)
{
    Names ids = names_create_folded(scratch);
    for (int i = 0; i < known.count; i++) {
        char *id = string_lower(scratch, known.at[i]);
        for (char *space = strchr(id, ' '); space; space = strchr(space, ' ')) {
            *space = '-';
        }
        names_add(&ids, id);
    }
    for (int i = 0; i < layer->rows.count && !diagnostics_full(diagnostics); i++) {
        const WordRow *row = &layer->rows.at[i];
        if (!string_starts_with(row->base, family)) {
            continue;
        }
        const char *start = row->base + strlen(family);
        const char *kind = arena_strndup(scratch, start, strcspn(start, "."));
        bool doubted = !open || near_miss(kind, ids.strings.at, ids.strings.count);
        if (doubted && !string_equal(kind, "*") && names_find(&ids, kind) == NONE) {
            diagnose_warning(diagnostics, row->where,
                             "'%s' is never used, since nothing is called '%s'; %s", row->id, kind,
                             names_suggest(scratch, kind, ids.strings.at, ids.strings.count,
                                           "correct it, or remove the row"));
        }
    }
}

/* The game's own names count too, so that a pack can keep the rows that `words` printed. */
static void check_own_rows(Arena *scratch, const SearchPath *path, const WordLayer *layer,
                           const Database *database, Diagnostics *diagnostics)
{
    Diagnostics said_elsewhere = {.arena = scratch};
    Themes themes = themes_read(scratch, path, &said_elsewhere);
    const SearchPath paths[] = {*path, search_path_own(path)};
    StringList enemies = {0};
    for (int i = 0; i < COUNT_OF(paths); i++) {
        EnemyKindList kinds = enemy_kinds_read(scratch, &paths[i], &themes, &said_elsewhere);
        for (int j = 0; j < kinds.count; j++) {
            LIST_PUSH(scratch, &enemies, kinds.at[j].name);
        }
    }
    StringList places = {0};
    const Property *own = properties_find(&database->about, "places");
    for (int i = 0; own && i < own->value.count; i++) {
        LIST_PUSH(scratch, &places, own->value.pairs[i].first);
    }
    check_kinds(scratch, layer, "enemy.", enemies, false, diagnostics);
    check_kinds(scratch, layer, "theme.", themes_names(scratch, &themes), false, diagnostics);
    check_kinds(scratch, layer, "place.", places, true, diagnostics);
}

void check_words(Arena *scratch, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics)
{
    const Words *words = words_load_for(scratch, path, database, diagnostics);
    for (ItemId item = 0; item < database->items.count; item++) {
        check_item(scratch, words, database, item, diagnostics);
    }
    if (words->layers.count > 1) {
        check_own_rows(scratch, path, &LIST_LAST(&words->layers), database, diagnostics);
    }
}
