#include "model/extensions/wording.h"

#include <string.h>

#define PUNCTUATION " :="

Wording wording_create(Arena *arena, const Database *database)
{
    const Names *values = &database->condition_names;
    Wording wording = {.arena = arena,
                       .database = database,
                       .by_value = ARENA_NEW(arena, ConditionList, values->strings.count),
                       .words = names_create(arena)};
    for (ConditionId id = 0; id < database->conditions.count; id++) {
        int value = names_find(values, database->conditions.at[id].value);
        LIST_PUSH(arena, &wording.by_value[value], id);
    }
    for (MutableId id = 0; id < database->mutables.strings.count; id++) {
        size_t length = strlen(database->mutables.strings.at[id]);
        wording.longest_property =
            length > wording.longest_property ? length : wording.longest_property;
    }
    return wording;
}

static ConditionList find_meanings(const Wording *wording, const char *words)
{
    IndexSet meanings = {0};
    int value = names_find(&wording->database->condition_names, words);
    if (value != NONE) {
        index_set_add(wording->arena, &meanings, wording->by_value[value]);
    }
    char *property = arena_strdup(wording->arena, words);
    for (size_t end = 0; end <= wording->longest_property && words[end]; end++) {
        size_t punctuation = strspn(words + end, PUNCTUATION);
        if (punctuation > 0) {
            property[end] = '\0';
            ConditionId meant =
                database_find_condition(wording->database, property, words + end + punctuation);
            index_set_add(wording->arena, &meanings, (IntList){&meant, meant != NONE, 1});
            property[end] = words[end];
        }
    }
    index_set_finish(&meanings);
    return meanings.own;
}

ConditionList wording_meanings(Wording *wording, const char *words)
{
    int index = names_add(&wording->words, words);
    if (index == wording->meanings.count) {
        LIST_PUSH(wording->arena, &wording->meanings, find_meanings(wording, words));
    }
    return wording->meanings.at[index];
}

/* The least condition above `after` that is in both. Goes through the smaller, as either may be
 * huge. */
static ConditionId next_in_both(const IndexSet *a, const IndexSet *b, ConditionId after)
{
    const IndexSet *smaller = a->count < b->count ? a : b;
    ConditionId next = index_set_next(smaller, after);
    while (next != NONE && !index_set_has(smaller == a ? b : a, next)) {
        next = index_set_next(smaller, next);
    }
    return next;
}

ConditionId wording_resolve(Wording *wording, const Reading *reading, ItemId owner,
                            const char *words)
{
    const Database *database = wording->database;
    const IndexSet *can_be = &database_facts(database, owner)->can_be;
    ConditionList meanings = wording_meanings(wording, words);
    const IndexSet meant = {.own = meanings, .count = meanings.count};
    ConditionId found = next_in_both(can_be, &meant, NONE);
    if (found != NONE && next_in_both(can_be, &meant, found) == NONE) {
        return found;
    }
    if (!reading->property->inherited) {
        diagnose_error(reading->diagnostics, reading_location(reading),
                       "'%s' of '%s' wants '%s' to be '%s', which is %s", reading->property->name,
                       database_name(database, reading->item), database_name(database, owner),
                       words,
                       found == NONE ? "none of its mutable values; add the value to one of them"
                                     : "a value of several properties; write 'property: value'");
    }
    return NONE;
}
