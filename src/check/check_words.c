/* A pack's words, its database's language, and the classes that its items claim. */
#include "check/check.h"

#include "words/language.h"

static void check_classes(const Words *words, const Database *database, ItemId item,
                          Diagnostics *diagnostics)
{
    const Property *own = properties_find(&database->items.at[item].properties, "grammar");
    for (int i = 0; own && !own->inherited && value_is_strings(own->value) && i < own->value.count;
         i++) {
        const char *name = own->value.strings[i];
        if (!words_know_kind(words, "class.*", name) && !words_know_kind(words, "sound.*", name)) {
            diagnose_warning(diagnostics,
                             (Location){database->file, own->line, database_name(database, item)},
                             "'grammar' of '%s' has '%s', which is no class in the game's words; "
                             "correct it, or add a row 'class.%s' to " PACK_WORDS_FILE,
                             database_name(database, item), name, name);
        }
    }
}

void check_words(Arena *scratch, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics)
{
    const Words *words = words_load_for(scratch, path, database, diagnostics);
    for (ItemId item = 0; item < database->items.count; item++) {
        check_classes(words, database, item, diagnostics);
    }
}
