#include "editor/document/item_query.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_SUMMARY = 200
};

typedef struct {
    ItemId item;
    int group; /* Lower groups come first, in either direction. */
    int direction;
    int64_t number;
    const char *text;
} SortedItem;

int item_query_offset(const char *text, const char *part)
{
    char first = ascii_lower(*part);
    for (const char *start = text; first && *start; start++) {
        if ((*start | ' ') != (first | ' ')) {
            continue; /* Cheap, and never wrong about a letter's two cases. */
        }
        int length = 0;
        while (part[length] && ascii_lower(start[length]) == ascii_lower(part[length])) {
            length++;
        }
        if (!part[length]) {
            return (int)(start - text);
        }
    }
    return first ? NONE : 0;
}

static bool has(const char *text, const char *word)
{
    return item_query_offset(text, word) != NONE;
}

/* A flag that is set matches by its name, so that "npc" finds the characters. */
static bool property_has(const Property *property, const char *word)
{
    Value value = property->value;
    if (value.type == VALUE_TEXT) {
        return has(value.text, word);
    }
    if (value.type == VALUE_BOOLEAN) {
        return value.boolean && string_equal_folded(property->name, word);
    }
    bool found = false;
    for (int i = 0; !found && i < value.count; i++) {
        if (value.type == VALUE_PAIR_LIST) {
            PairParts parts = pair_parts(value.pairs[i]);
            for (int j = 0; j < parts.count; j++) {
                found = found || has(parts.at[j], word);
            }
        } else {
            found = value.type == VALUE_CUSTOM ? property_has(&value.fields[i], word)
                                               : has(value.strings[i], word);
        }
    }
    return found;
}

/* The item with the values that it inherits too. Its own are the newer, so they win. */
static Item with_inherited(Arena *arena, const Item *item, const Database *extended)
{
    ItemId twin = extended ? database_find_in_master_list(extended, item->name) : NONE;
    if (twin == NONE) {
        return *item;
    }
    Item whole = {.name = item->name};
    for (int i = 0; i < item->properties.count; i++) {
        LIST_PUSH(arena, &whole.properties, item->properties.at[i]);
    }
    const PropertyList *all = &extended->items.at[twin].properties;
    for (int i = 0; i < all->count; i++) {
        if (all->at[i].inherited && !properties_find(&item->properties, all->at[i].name)) {
            LIST_PUSH(arena, &whole.properties, all->at[i]);
        }
    }
    return whole;
}

/* 0 for the very name, 1 for a match within the name, 2 for one that needs values; else NONE. */
static int match_of(const Item *item, const char *search, StringList words)
{
    int match = string_equal_folded(item->name, search) ? 0 : 1;
    for (int i = 0; i < words.count; i++) {
        bool found = has(item->name, words.at[i]);
        match = found ? match : 2;
        for (int j = 0; !found && j < item->properties.count; j++) {
            found = property_has(&item->properties.at[j], words.at[i]);
        }
        if (!found) {
            return NONE;
        }
    }
    return match;
}

static StringList words_of(Arena *arena, const char *search)
{
    StringList words = {0};
    for (const char *at = search + strspn(search, " "); *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        LIST_PUSH(arena, &words, arena_strndup(arena, at, length));
        at += length;
    }
    return words;
}

static void set_sort_key(Arena *arena, SortedItem *row, const Item *item, const char *sort_by)
{
    const Property *property = properties_find(&item->properties, sort_by);
    bool by_name = string_equal(sort_by, "name");
    row->group = !property && !by_name;
    if (by_name) {
        row->text = string_lower(arena, item->name);
    } else if (property && property->value.type == VALUE_INTEGER) {
        row->number = property->value.integer;
    } else if (property && property->value.type == VALUE_BOOLEAN) {
        row->number = !property->value.boolean;
    } else if (property) {
        row->text = string_lower(arena, item_query_summary(arena, property));
    }
}

static int compare_rows(const void *left, const void *right)
{
    const SortedItem *a = left;
    const SortedItem *b = right;
    if (a->group != b->group) {
        return a->group - b->group;
    }
    int order = a->number != b->number ? (a->number > b->number) - (a->number < b->number)
                                       : strcmp(a->text, b->text);
    return order != 0 ? order * a->direction : a->item - b->item;
}

ItemList item_query_run(Arena *arena, const Database *database, ItemQuery query)
{
    Arena *scratch = arena_child(arena);
    const char *search = string_trim(scratch, query.search ? query.search : "");
    StringList words = words_of(scratch, search);
    SortedItem *rows = ARENA_NEW(scratch, SortedItem, database->items.count);
    bool asks = query.sort_by || words.count > 0;
    int count = 0;
    for (ItemId id = 0; id < database->items.count; id++) {
        Item item = with_inherited(scratch, &database->items.at[id], asks ? query.extended : NULL);
        SortedItem row = {id, match_of(&item, search, words), query.descending ? -1 : 1, 0, ""};
        if (row.group == NONE) {
            continue;
        }
        if (query.sort_by) {
            set_sort_key(scratch, &row, &item, query.sort_by);
        }
        rows[count++] = row;
    }
    if (count > 0 && asks) {
        qsort(rows, (size_t)count, sizeof *rows, compare_rows);
    }
    ItemList items = {0};
    LIST_RESERVE(arena, &items, count);
    for (int i = 0; i < count; i++) {
        LIST_PUSH(arena, &items, rows[i].item);
    }
    arena_destroy(scratch);
    return items;
}

const char *item_query_pair_sign(const char *property)
{
    const PropertySpec *spec = property_spec(ITEM_PROPERTIES, property);
    return spec && spec->pair_names_item[1] ? " + " : " = ";
}

const char *item_query_summary(Arena *arena, const Property *property)
{
    Value value = property->value;
    Text text = {.arena = arena};
    if (value.type == VALUE_TEXT) {
        text_add_printable(&text, value.text);
    } else if (value.type == VALUE_INTEGER) {
        text_addf(&text, "%" PRId64, value.integer);
    } else if (value.type == VALUE_BOOLEAN) {
        text_add(&text, value.boolean ? "yes" : "no");
    }
    for (int i = 0; i < value.count; i++) {
        if (text.length > LONGEST_SUMMARY) {
            text_addf(&text, " and %d more", value.count - i);
            break;
        }
        text_add(&text, i == 0 ? "" : value_is_strings(value) ? ", " : "; ");
        if (value.type == VALUE_PAIR_LIST) {
            PairParts parts = pair_parts(value.pairs[i]);
            for (int j = 0; j < parts.count; j++) {
                text_addf(&text, "%s%s", j > 0 ? item_query_pair_sign(property->name) : "",
                          parts.at[j]);
            }
        } else if (value.type == VALUE_CUSTOM) {
            text_addf(&text, "%s: %s", value.fields[i].name,
                      item_query_summary(arena, &value.fields[i]));
        } else {
            text_add_printable(&text, value.strings[i]);
        }
    }
    return text_string(&text);
}
