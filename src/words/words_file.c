#include "words/words_file.h"

#include <string.h>

#include "content/csv.h"
#include "content/table.h"
#include "words/pattern.h"
#include "words/placeholder.h"
#include "words/row_check.h"

#define BETWEEN_WORDINGS " | "

enum {
    WORDS_FORMAT_VERSION = 1
};

enum {
    COLUMN_ID,
    COLUMN_TEXT,
    COLUMN_NOTE
};

static const char *without_nothings(Arena *arena, const char *wording)
{
    const char *nothing = strstr(wording, PLACEHOLDER_NOTHING);
    Text text = {.arena = arena};
    if (!nothing) {
        return wording;
    }
    for (; nothing; nothing = strstr(wording, PLACEHOLDER_NOTHING)) {
        text_add_bytes(&text, wording, (size_t)(nothing - wording));
        wording = nothing + strlen(PLACEHOLDER_NOTHING);
    }
    text_add(&text, wording);
    return text_string(&text);
}

static void add_wordings(Arena *arena, StringList *wordings, const char *text)
{
    while (text) {
        const char *end = strstr(text, BETWEEN_WORDINGS);
        const char *wording = end ? arena_strndup(arena, text, (size_t)(end - text)) : text;
        LIST_PUSH(arena, wordings, without_nothings(arena, wording));
        text = end ? end + strlen(BETWEEN_WORDINGS) : NULL;
    }
}

static WordRow parse_id(Arena *arena, const char *id)
{
    char *parts = string_lower(arena, id);
    WordRow row = {.id = id, .base = parts, .next = NONE};
    for (char *plus = strchr(parts, '+'); plus; plus = strchr(plus + 1, '+')) {
        *plus = '\0';
        LIST_PUSH(arena, &row.classes, plus + 1);
    }
    return row;
}

/* An id that comes again adds to its wordings. `ids` is indexed like the layer's rows. */
static void add_row(Arena *arena, WordLayer *layer, Names *ids, const TableRow *read)
{
    int index = names_add(ids, read->cells[COLUMN_ID]);
    if (index == layer->rows.count) {
        WordRow row = parse_id(arena, read->cells[COLUMN_ID]);
        row.note = read->cells[COLUMN_NOTE];
        row.where = read->where;
        LIST_PUSH(arena, &layer->rows, row);
        if (names_add(&layer->bases, row.base) == layer->first.count) {
            LIST_PUSH(arena, &layer->first, NONE);
        }
    }
    add_wordings(arena, &layer->rows.at[index].wordings, read->cells[COLUMN_TEXT]);
}

static bool is_from_a_later_release(const Table *table, Diagnostics *diagnostics)
{
    for (int i = 0; i < table->count; i++) {
        const char *const *cells = table->at[i].cells;
        uint64_t version = 0;
        if (cells[COLUMN_ID] && cells[COLUMN_TEXT] && string_equal(cells[COLUMN_ID], "format") &&
            string_to_whole_number(cells[COLUMN_TEXT], &version) &&
            version > WORDS_FORMAT_VERSION) {
            diagnose_error(diagnostics, table->at[i].where,
                           "these words are in format %s, and this release reads format %d; "
                           "update the game",
                           cells[COLUMN_TEXT], WORDS_FORMAT_VERSION);
            return true;
        }
    }
    return false;
}

static void read_file(Arena *arena, WordLayer *layer, Names *ids, const char *path,
                      Diagnostics *diagnostics)
{
    static const char *const HEADINGS[] = {"id", "text", "note", NULL};
    Table table = table_read_file(arena, path, HEADINGS, 2, diagnostics);
    int count = is_from_a_later_release(&table, diagnostics) ? 0 : table.count;
    for (int i = 0; i < count; i++) {
        const TableRow *row = &table.at[i];
        if (row->cells[COLUMN_TEXT] && row->cells[COLUMN_ID]) {
            add_row(arena, layer, ids, row);
        } else if (row->cells[COLUMN_TEXT]) {
            diagnose_error(diagnostics, row->where, "this text has no id; give it one");
        }
    }
}

/* Those with the most classes come first, so that the order of a file does not matter. */
static void put_in_force(WordLayer *layer, int index)
{
    WordRow *rows = layer->rows.at;
    int *link = &layer->first.at[names_find(&layer->bases, rows[index].base)];
    while (*link != NONE && rows[*link].classes.count >= rows[index].classes.count) {
        link = &rows[*link].next;
    }
    rows[index].next = *link;
    *link = index;
}

void words_read_layer(Arena *arena, Words *words, StringList paths, Diagnostics *diagnostics)
{
    LIST_PUSH(arena, &words->layers, (WordLayer){.bases = names_create_folded(arena)});
    WordLayer *layer = &LIST_LAST(&words->layers);
    Arena *scratch = arena_child(arena);
    Names ids = names_create_folded(scratch);
    for (int i = 0; i < paths.count; i++) {
        read_file(arena, layer, &ids, paths.at[i], diagnostics);
    }
    for (int i = 0; i < layer->rows.count; i++) {
        if (words->layers.count == 1 ||
            row_check(scratch, words, &layer->rows.at[i], diagnostics)) {
            put_in_force(layer, i);
        }
    }
    arena_destroy(scratch);
}

static void write_row(Text *text, const Words *words, const WordRow *row)
{
    Text wordings = {.arena = text->arena};
    for (int i = 0; i < row->wordings.count; i++) {
        text_add(&wordings, i > 0 ? BETWEEN_WORDINGS : "");
        text_add(&wordings, *row->wordings.at[i] ? row->wordings.at[i] : PLACEHOLDER_NOTHING);
    }
    const char *note = row->note ? row->note : row_original(words, row)->note;
    csv_add_cell(text, row->id);
    text_add_char(text, ',');
    csv_add_cell(text, text_string(&wordings));
    text_add_char(text, ',');
    csv_add_cell(text, note);
    text_add_char(text, '\n');
}

/* Whether a layer leaves nothing for those below it to say, by the same base or its family's. */
static bool covers(const WordLayer *layer, const char *base)
{
    for (int i = 0; i < layer->bases.strings.count; i++) {
        const char *own = layer->bases.strings.at[i];
        Bytes kind;
        if (pattern_fits(bytes_of_string(own), bytes_of_string(base), &kind) &&
            word_layer_find(layer, own, (RowSubject){0})) {
            return true;
        }
    }
    return false;
}

static void write_base(Text *text, const Words *words, const char *base)
{
    Names written = names_create_folded(text->arena);
    for (int i = words->layers.count - 1; i >= 0; i--) {
        const WordLayer *layer = &words->layers.at[i];
        int known = names_find(&layer->bases, base);
        IntList rows = {0};
        for (int row = known == NONE ? NONE : layer->first.at[known]; row != NONE;
             row = layer->rows.at[row].next) {
            LIST_PUSH(text->arena, &rows, row);
        }
        indices_sort_unique(rows.at, rows.count); /* Into the order of their file. */
        for (int j = 0; j < rows.count; j++) {
            const WordRow *row = &layer->rows.at[rows.at[j]];
            if (names_find(&written, row->id) == NONE) {
                names_add(&written, row->id);
                write_row(text, words, row);
            }
        }
        if (covers(layer, base)) {
            return;
        }
    }
}

void words_write(Text *text, const Words *words)
{
    Names bases = names_create_folded(text->arena);
    for (int i = 0; i < words->layers.count; i++) {
        StringList own = words->layers.at[i].bases.strings;
        for (int j = 0; j < own.count; j++) {
            names_add(&bases, own.at[j]);
        }
    }
    text_add(text, "id,text,note\n");
    for (int i = 0; i < bases.strings.count; i++) {
        write_base(text, words, bases.strings.at[i]);
    }
}
