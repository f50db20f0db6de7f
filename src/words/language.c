#include "words/language.h"

#include <string.h>

#include "content/pack.h"
#include "content/table.h"
#include "words/words_file.h"

StringList languages_list(Arena *arena, const SearchPath *path)
{
    Names codes = names_create(arena);
    names_add(&codes, BASE_LANGUAGE);
    for (int i = path->folders.count - 1; i >= 0; i--) {
        StringList entries = folder_list(arena, path_join(arena, path->folders.at[i], "words"));
        for (int j = 0; j < entries.count; j++) {
            if (file_kind(entries.at[j]) == FILE_FOLDER) {
                names_add(&codes, path_name(entries.at[j]));
            }
        }
    }
    return codes.strings;
}

const char *languages_named(Arena *arena, const SearchPath *path)
{
    StringList codes = languages_list(arena, path);
    Text known = {.arena = arena};
    for (int i = 0; i < codes.count; i++) {
        text_add_separator(&known, i, codes.count, "or");
        text_addf(&known, "'%s'", codes.at[i]);
    }
    return text_string(&known);
}

const char *language_find(Arena *arena, const SearchPath *path, const char *name)
{
    StringList codes = languages_list(arena, path);
    const char *without_region = arena_strndup(arena, name, strcspn(name, "-_."));
    const char *found = NULL;
    for (int i = 0; i < codes.count; i++) {
        if (string_equal_folded(codes.at[i], name) ||
            (!found && string_equal_folded(codes.at[i], without_region))) {
            found = codes.at[i];
        }
    }
    return found;
}

static void read_language(Arena *arena, Words *words, const SearchPath *path, const char *code,
                          Diagnostics *diagnostics)
{
    for (int i = path->folders.count - 1; i >= 0; i--) {
        const char *folder = path_join(arena, path_join(arena, path->folders.at[i], "words"), code);
        StringList entries = folder_list(arena, folder);
        StringList files = {0};
        for (int j = 0; j < entries.count; j++) {
            if (path_has_extension(entries.at[j], ".csv")) {
                LIST_PUSH(arena, &files, entries.at[j]);
            }
        }
        /* The game's English is the first layer even if it is missing, as nothing can stand in. */
        if (files.count > 0 || words->layers.count == 0) {
            words_read_layer(arena, words, files, diagnostics);
        }
    }
}

Words *words_load(Arena *arena, const SearchPath *path, const char *language,
                  Diagnostics *diagnostics)
{
    Words *words = ARENA_NEW(arena, Words, 1);
    read_language(arena, words, path, BASE_LANGUAGE, diagnostics);
    const char *code = language ? language_find(arena, path, language) : NULL;
    if (code && !string_equal(code, BASE_LANGUAGE)) {
        read_language(arena, words, path, code, diagnostics);
    }
    return words;
}

static void report_unknown_language(Arena *arena, const SearchPath *path, const Database *database,
                                    Diagnostics *diagnostics)
{
    const Property *language = properties_find(&database->about, "language");
    diagnose_warning(diagnostics, database_location(database, language->line, NULL),
                     "the game has no words in the language '%s', so it will speak English; write "
                     "%s, or add a " PACK_WORDS_FILE,
                     language->value.text, languages_named(arena, path));
}

Words *words_load_for(Arena *arena, const SearchPath *path, const Database *database,
                      Diagnostics *diagnostics)
{
    const char *language = properties_text(&database->about, "language", NULL);
    Words *words = words_load(arena, path, language, diagnostics);
    const char *own = path->pack ? path_join(arena, path->pack, PACK_WORDS_FILE) : NULL;
    int layers = words->layers.count;
    if (own && file_kind(own) != FILE_MISSING && pack_is_words(arena, own)) {
        words_read_layer(arena, words, (StringList){&own, 1, 1}, diagnostics);
    }
    const char *book = path->database;
    if (book && table_has_words_sheet(arena, book)) {
        words_read_layer(arena, words, (StringList){&book, 1, 1}, diagnostics);
    }
    if (words->layers.count == layers && language && !language_find(arena, path, language)) {
        report_unknown_language(arena, path, database, diagnostics);
    }
    return words;
}

Words *words_load_quietly(Arena *arena, const Library *library, const char *file,
                          const Database *database)
{
    SearchPath path = search_path_create(arena, library, file);
    return words_load_for(arena, &path, database, &(Diagnostics){.arena = arena});
}
