#include "content/shapes/roster.h"

#include <string.h>

#include "base/letters.h"

Roster roster_create(Draft *draft)
{
    draft->items = (DraftItemList){0};
    return (Roster){
        .draft = draft,
        .exact = {.keys = names_create(draft->arena)},
        .ids = {.keys = names_create(draft->arena)},
        .folded = {.keys = names_create(draft->arena)},
        .properties = {.arena = draft->arena},
    };
}

static int look_up(const RosterIndex *index, const char *key)
{
    int found = names_find(&index->keys, key);
    return found == NONE ? NONE : index->items.at[found];
}

/* In lower case, and without the full stop that may have ended its line. */
static const char *fold(Arena *arena, const char *name)
{
    const char *lower = letters_lower(arena, name);
    return string_ends_with(lower, ".") ? arena_strndup(arena, lower, strlen(lower) - 1) : lower;
}

/* The first item with a key keeps it. */
static void enter(Arena *arena, RosterIndex *index, const char *key, int item)
{
    if (names_add(&index->keys, key) == index->items.count) {
        LIST_PUSH(arena, &index->items, item);
    }
}

int roster_add(Roster *roster, DraftItem item, const char *id)
{
    Draft *draft = roster->draft;
    int index = draft->items.count;
    int rival = id ? look_up(&roster->ids, id) : NONE;
    if (rival != NONE) {
        diagnose_error(draft->diagnostics, draft_location(draft, item.line),
                       "'%s' has the id %s, as '%s' does; give each its own", item.name, id,
                       draft->items.at[rival].name);
    } else if (id) {
        enter(draft->arena, &roster->ids, id, index);
    }
    enter(draft->arena, &roster->exact, item.name, index);
    enter(draft->arena, &roster->folded, fold(draft->arena, item.name), index);
    LIST_PUSH(draft->arena, &draft->items, item);
    return index;
}

static bool is_new_property(Roster *roster, int item, const char *name)
{
    uint64_t key = hash_mix(hash_string_folded(name), (uint64_t)item);
    bool is_new = index_map_get(&roster->properties, key) == NONE;
    index_map_put(&roster->properties, key, item);
    return is_new;
}

void roster_merge(Roster *roster, int item, DraftPropertyList fields)
{
    DraftPropertyList *own = &roster->draft->items.at[item].properties;
    for (int i = 0; i < fields.count; i++) {
        FieldRole role = fields.at[i].role;
        if (role != FIELD_OWN && role != FIELD_PROPERTY && role != FIELD_CARRYABLE &&
            role != FIELD_STEP) {
            continue;
        }
        int unnoted = is_new_property(roster, item, "") ? own->count : 0;
        for (int j = 0; j < unnoted; j++) {
            is_new_property(roster, item, own->at[j].name);
        }
        if (is_new_property(roster, item, fields.at[i].name)) {
            LIST_PUSH(roster->draft->arena, own, fields.at[i]);
        }
    }
}

int roster_find_exactly(const Roster *roster, const char *name)
{
    return look_up(&roster->exact, name);
}

int roster_find(const Roster *roster, Portion portion)
{
    int item = portion.is_number ? NONE : look_up(&roster->exact, portion.name);
    item = item == NONE ? look_up(&roster->ids, portion.name) : item;
    return item == NONE ? look_up(&roster->folded, fold(roster->draft->arena, portion.name)) : item;
}

void roster_report(const Roster *roster, Portion portion, int line)
{
    const Draft *draft = roster->draft;
    if (portion.is_number) {
        diagnose_error(draft->diagnostics, draft_location(draft, line),
                       "a recipe refers to %s, which is no item's id; give an item that \"id\", "
                       "or write its name",
                       portion.name);
        return;
    }
    const StringList *known = &roster->exact.keys.strings;
    int searched = diagnostics_full(draft->diagnostics) ? 0 : known->count;
    diagnose_error(draft->diagnostics, draft_location(draft, line),
                   "a recipe names '%s', which is no item; %s", portion.name,
                   names_suggest(draft->arena, portion.name, known->at, searched,
                                 "add that item or correct the name"));
}
