#include "words/row_check.h"

#include <string.h>

#include "words/pattern.h"
#include "words/placeholder.h"

/* The row with a "*" that an id such as "enemy.drone.caught" is a case of. */
static const WordRow *find_family(const WordLayer *english, const char *base)
{
    for (int i = 0; i < english->rows.count; i++) {
        const WordRow *row = &english->rows.at[i];
        Bytes kind;
        if (pattern_fits(bytes_of_string(row->id), bytes_of_string(base), &kind) &&
            kind.length > 0 && !memchr(kind.at, '.', kind.length)) {
            return row;
        }
    }
    return NULL;
}

const WordRow *row_original(const Words *words, const WordRow *row)
{
    const WordRow *same = word_layer_find(&words->layers.at[0], row->base, (RowSubject){0});
    return same ? same : find_family(&words->layers.at[0], row->base);
}

static void add_placeholders(Arena *arena, Names *names, const char *text)
{
    for (Placeholder found; text && placeholder_find(arena, text, &found);
         text = placeholder_end(&found)) {
        names_add(names, found.name);
    }
}

/* The note names any that the English happens not to need. */
static void add_offered(Arena *arena, Names *names, const WordRow *original)
{
    for (int i = 0; original && i < original->wordings.count; i++) {
        add_placeholders(arena, names, original->wordings.at[i]);
    }
    add_placeholders(arena, names, original ? original->note : NULL);
}

static const char *list_offered(Arena *arena, StringList names)
{
    Text text = {.arena = arena};
    text_add(&text, names.count > 0 ? "it can have " : "this row takes none");
    for (int i = 0; i < names.count; i++) {
        text_add_separator(&text, i, names.count, "and");
        text_addf(&text, "{%s}", names.at[i]);
    }
    return text_string(&text);
}

static bool braces_are_paired(const char *text)
{
    char expected = '{';
    for (text = strpbrk(text, "{}"); text && *text == expected; text = strpbrk(text + 1, "{}")) {
        expected = expected == '{' ? '}' : '{';
    }
    return !text && expected == '{';
}

static bool check_wording(Arena *scratch, const Words *words, const WordRow *row, const char *text,
                          Diagnostics *diagnostics)
{
    if (!braces_are_paired(text)) {
        diagnose_error(diagnostics, row->where,
                       "'%s' has a brace without its partner; write a placeholder as {name}",
                       row->id);
        return false;
    }
    Names offered = names_create(scratch);
    if (strchr(text, '{')) {
        add_offered(scratch, &offered, row_original(words, row));
    }
    for (Placeholder found; placeholder_find(scratch, text, &found);
         text = placeholder_end(&found)) {
        int length = (int)found.whole.length;
        /* A row of one kind may use what its whole family is offered. */
        if (names_find(&offered, found.name) == NONE) {
            add_offered(scratch, &offered, find_family(&words->layers.at[0], row->base));
        }
        if (names_find(&offered, found.name) == NONE) {
            diagnose_error(diagnostics, row->where, "'%s' has the unknown placeholder %.*s; %s",
                           row->id, length, found.whole.at, list_offered(scratch, offered.strings));
            return false;
        }
        if (found.form && !words_know_kind(words, "form.*", found.form)) {
            diagnose_error(diagnostics, row->where,
                           "'%s' has the placeholder %.*s, whose form is unknown; write {the %s} "
                           "or {a %s}, or add a row 'form.%s'",
                           row->id, length, found.whole.at, found.name, found.name, found.form);
            return false;
        }
    }
    return true;
}

static bool check_class(const Words *words, const WordRow *row, const char *name,
                        Diagnostics *diagnostics)
{
    bool known = words_know_kind(words, "class.*", name) || words_know_kind(words, "sound.*", name);
    if (!known) {
        diagnose_error(diagnostics, row->where,
                       "'%s' is for the unknown class '%s'; correct it, or add a row 'class.%s'",
                       row->id, name, name);
    }
    return known;
}

/* Whether every wording has the placeholder, with no "?" to say that it may be left out. */
static bool always_has(Arena *scratch, const WordRow *row, const Placeholder *placeholder)
{
    bool always = *placeholder_end(placeholder) != '?';
    for (int i = 0; always && i < row->wordings.count; i++) {
        always = placeholder_occurs(scratch, row->wordings.at[i], placeholder->name);
    }
    return always;
}

/* Only a warning, since the verb's other patterns still serve. */
static void check_verb(Arena *scratch, const WordRow *original, const WordRow *row,
                       Diagnostics *diagnostics)
{
    const char *text = original->wordings.at[0];
    for (Placeholder found; placeholder_find(scratch, text, &found);
         text = placeholder_end(&found)) {
        for (int i = 0; i < row->wordings.count && always_has(scratch, original, &found); i++) {
            if (!placeholder_occurs(scratch, row->wordings.at[i], found.name)) {
                diagnose_warning(diagnostics, row->where,
                                 "pattern %d of '%s' lacks {%s}, and is ignored if the verb needs "
                                 "that; put it in",
                                 i + 1, row->id, found.name);
            }
        }
    }
}

bool row_check(Arena *scratch, const Words *words, const WordRow *row, Diagnostics *diagnostics)
{
    bool sound = row_original(words, row) != NULL;
    if (!sound) {
        const char *advice = "'crumbwitch words' lists them all";
        StringList ids = words->layers.at[0].bases.strings;
        diagnose_error(diagnostics, row->where, "'%s' is no id in the catalogue; %s", row->id,
                       diagnostics_full(diagnostics)
                           ? advice
                           : names_suggest(scratch, row->base, ids.at, ids.count, advice));
    }
    for (int i = 0; sound && i < row->classes.count; i++) {
        sound = check_class(words, row, row->classes.at[i], diagnostics);
    }
    for (int i = 0; sound && i < row->wordings.count; i++) {
        sound = check_wording(scratch, words, row, row->wordings.at[i], diagnostics);
    }
    if (sound && string_starts_with(row->base, "verb.")) {
        check_verb(scratch, row_original(words, row), row, diagnostics);
    }
    return sound;
}
