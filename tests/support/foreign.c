#include "support/foreign.h"

#include <string.h>

#include "base/encoding.h"
#include "content/csv.h"
#include "content/database_file.h"
#include "support/english.h"
#include "words/words_file.h"

enum {
    CYRILLIC_CAPITAL_A = 0x410,
    CYRILLIC_SMALL_A = 0x430,
    SHORT_I = 9, /* It is an I with an accent, which typing ignores, so it is passed over. */
};

const char *latin_in(const char *text)
{
    return strpbrk(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
}

static size_t kept_length(const char *text)
{
    static const char *const KEYWORDS[] = {"PROPERTY", "REQUEST", "REWARD"};
    for (int i = 0; i < COUNT_OF(KEYWORDS); i++) {
        if (string_starts_with(text, KEYWORDS[i])) {
            return strlen(KEYWORDS[i]);
        }
    }
    if (*text == '{') {
        return strcspn(text, "}");
    }
    return ascii_lower(*text) < 'a' || ascii_lower(*text) > 'z';
}

const char *foreign(Arena *arena, const char *text)
{
    Text turned = {.arena = arena};
    while (*text) {
        size_t kept = kept_length(text);
        text_add_bytes(&turned, text, kept);
        text += kept;
        if (kept == 0) {
            int letter = ascii_lower(*text) - 'a';
            int first = *text++ < 'a' ? CYRILLIC_CAPITAL_A : CYRILLIC_SMALL_A;
            utf8_add(&turned, (uint32_t)(first + letter + (letter >= SHORT_I)));
        }
    }
    return text_string(&turned);
}

static const char *foreign_name(Arena *arena, const char *name)
{
    bool keyword =
        string_equal(name, "key") || string_equal(name, "lock") || string_equal(name, "none");
    return keyword ? name : foreign(arena, name);
}

/* The names of properties stay, since no player reads them. */
static Value foreign_value(Arena *arena, const char *property, Value value)
{
    if (string_equal(property, "mutables") || string_equal(property, "sprite") ||
        string_equal(property, "music")) {
        return value;
    }
    if (value.type == VALUE_TEXT) {
        value.text = foreign_name(arena, value.text);
    } else if (value_is_strings(value)) {
        const char **strings = ARENA_NEW(arena, const char *, (size_t)value.count);
        for (int i = 0; i < value.count; i++) {
            strings[i] = foreign_name(arena, value.strings[i]);
        }
        value.strings = strings;
    } else if (value.type == VALUE_PAIR_LIST) {
        StringPair *pairs = ARENA_NEW(arena, StringPair, (size_t)value.count);
        for (int i = 0; i < value.count; i++) {
            PairParts parts = pair_parts(value.pairs[i]);
            for (int j = string_equal(property, "changes"); j < parts.count; j++) {
                parts.at[j] = foreign_name(arena, parts.at[j]);
            }
            pairs[i] = pair_of_parts(parts);
        }
        value.pairs = pairs;
    }
    return value;
}

static void turn_properties(Arena *arena, PropertyList *list)
{
    for (int i = 0; i < list->count; i++) {
        list->at[i].value = foreign_value(arena, list->at[i].name, list->at[i].value);
    }
}

static const char *foreign_database(Sandbox *sandbox)
{
    Database *database =
        database_read_file(sandbox->arena, "data/fairytale.json", &sandbox->diagnostics);
    assert_non_null(database);
    properties_remove(&database->about, "places");
    turn_properties(sandbox->arena, &database->about);
    for (ItemId id = 0; id < database->items.count; id++) {
        Item *item = &database->items.at[id];
        properties_remove(&item->properties, "homeplaces");
        turn_properties(sandbox->arena, &item->properties);
        item->name = foreign_name(sandbox->arena, item->name);
    }
    Text text = {.arena = sandbox->arena};
    assert_true(database_write(&text, database, FORMAT_JSON, &sandbox->diagnostics));
    return text_string(&text);
}

static const char *foreign_words(Arena *arena)
{
    Text printed = {.arena = arena};
    words_write(&printed, english(arena).words);
    CsvReader reader = {.at = strchr(text_string(&printed), '\n') + 1, .separator = ','};
    Text text = {.arena = arena};
    text_add(&text, "id,text\n");
    for (SheetRow row = {0}; csv_read_row(arena, &reader, &row);) {
        text_addf(&text, "%s,", row.cells.at[0].text);
        csv_add_cell(&text, foreign(arena, row.cells.at[1].text));
        text_add_char(&text, '\n');
    }
    return text_string(&text);
}

const char *foreign_pack(Sandbox *sandbox, const char *folder)
{
    Arena *arena = sandbox->arena;
    sandbox_write(sandbox, path_join(arena, folder, "words.csv"), foreign_words(arena));
    return sandbox_write(sandbox, path_join(arena, folder, "foreign.json"),
                         foreign_database(sandbox));
}
