#include "words/catalogue.h"

#include <string.h>

enum {
    LONGEST_ID = 200
};

static bool suits(const WordRow *row, RowSubject subject)
{
    for (int i = 0; i < row->classes.count; i++) {
        if (!subject.is || !subject.is(subject.context, row->classes.at[i])) {
            return false;
        }
    }
    return true;
}

const WordRow *word_layer_find(const WordLayer *layer, const char *base, RowSubject subject)
{
    int known = names_find(&layer->bases, base);
    int row = known == NONE ? NONE : layer->first.at[known];
    while (row != NONE && !suits(&layer->rows.at[row], subject)) {
        row = layer->rows.at[row].next;
    }
    return row == NONE ? NULL : &layer->rows.at[row];
}

/* A kind may be a title, whose spaces an id has as dashes. False if there can be no such id. */
static bool name_the_kind(char named[LONGEST_ID], const char *id, const char *kind)
{
    size_t head = strcspn(id, "*");
    size_t length = strlen(kind);
    size_t tail = strlen(id + head); /* The star's place counts for the NUL. */
    if (tail == 0 || head + length + tail > LONGEST_ID) {
        return false;
    }
    memcpy(named, id, head);
    for (size_t i = 0; i < length; i++) {
        named[head + i] = (char)(kind[i] == ' ' ? '-' : kind[i]);
    }
    memcpy(named + head + length, id + head + 1, tail);
    return true;
}

const WordRow *words_find(const Words *words, const char *id, const char *kind, RowSubject subject)
{
    char named[LONGEST_ID];
    bool has_kind = kind && name_the_kind(named, id, kind);
    const WordRow *row = NULL;
    for (int i = words->layers.count - 1; i >= 0 && !row; i--) {
        row = has_kind ? word_layer_find(&words->layers.at[i], named, subject) : NULL;
        row = row ? row : word_layer_find(&words->layers.at[i], id, subject);
    }
    return row;
}

bool words_know_kind(const Words *words, const char *id, const char *kind)
{
    char named[LONGEST_ID];
    bool known = false;
    for (int i = 0; i < words->layers.count && !known && name_the_kind(named, id, kind); i++) {
        known = names_find(&words->layers.at[i].bases, named) != NONE;
    }
    return known;
}

StringList words_list(const Words *words, const char *id)
{
    const WordRow *row = words_find(words, id, NULL, (RowSubject){0});
    return row ? row->wordings : (StringList){0};
}

const char *words_get(const Words *words, const char *id)
{
    StringList wordings = words_list(words, id);
    return wordings.count > 0 ? wordings.at[0] : id;
}
