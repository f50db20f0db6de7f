#include "model/extensions/condition_lookup.h"

#include <string.h>

#define PUNCTUATION " :="

ConditionLookup condition_lookup_create(Arena *arena, const Database *database)
{
    const Names *values = &database->condition_names;
    ConditionLookup lookup = {.arena = arena,
                              .database = database,
                              .by_value = ARENA_NEW(arena, ConditionList, values->strings.count),
                              .words = names_create(arena)};
    for (ConditionId id = 0; id < database->conditions.count; id++) {
        int value = names_find(values, database->conditions.at[id].value);
        LIST_PUSH(arena, &lookup.by_value[value], id);
    }
    for (MutableId id = 0; id < database->mutables.strings.count; id++) {
        size_t length = strlen(database->mutables.strings.at[id]);
        lookup.longest_property =
            length > lookup.longest_property ? length : lookup.longest_property;
    }
    return lookup;
}

static ConditionList find_meanings(const ConditionLookup *lookup, const char *words)
{
    IndexSet meanings = {0};
    int value = names_find(&lookup->database->condition_names, words);
    if (value != NONE) {
        index_set_add(lookup->arena, &meanings, lookup->by_value[value]);
    }
    char *property = arena_strdup(lookup->arena, words);
    for (size_t end = 0; end <= lookup->longest_property && words[end]; end++) {
        size_t punctuation = strspn(words + end, PUNCTUATION);
        if (punctuation > 0) {
            property[end] = '\0';
            ConditionId meant =
                database_find_condition(lookup->database, property, words + end + punctuation);
            index_set_add(lookup->arena, &meanings, (IntList){&meant, meant != NONE, 1});
            property[end] = words[end];
        }
    }
    index_set_finish(&meanings);
    return meanings.own;
}

ConditionList condition_lookup_meanings(ConditionLookup *lookup, const char *words)
{
    int index = names_add(&lookup->words, words);
    if (index == lookup->meanings.count) {
        LIST_PUSH(lookup->arena, &lookup->meanings, find_meanings(lookup, words));
    }
    return lookup->meanings.at[index];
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

ConditionId condition_lookup_resolve(ConditionLookup *lookup, const PropertyReading *reading,
                                     ItemId owner, const char *words)
{
    const Database *database = lookup->database;
    const IndexSet *can_be = &database_facts(database, owner)->can_be;
    ConditionList meanings = condition_lookup_meanings(lookup, words);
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
