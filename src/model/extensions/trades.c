/* What characters give, and the gifts that change them. */
#include "model/extensions/condition_lookup.h"

static void add_gifts(Database *database, ItemList givers, ItemList gifts)
{
    for (int i = 0; i < givers.count; i++) {
        facts_add(database, &facts_of(database, givers.at[i])->gives, gifts, givers.count);
    }
    for (int i = 0; i < gifts.count; i++) {
        facts_add(database, &facts_of(database, gifts.at[i])->given_by, givers, gifts.count);
    }
}

void extend_with_gifts(Database *database, void *scratch, Diagnostics *diagnostics)
{
    relate_both_ways(scratch, database, "gives", "givenby", add_gifts, diagnostics);
    for (ItemId item = 0; item < database->items.count; item++) {
        index_set_finish(&facts_of(database, item)->gives);
        index_set_finish(&facts_of(database, item)->given_by);
    }
}

static void add_favours(const PropertyReading *reading, FavourList *favours, ItemId named,
                        ConditionId becomes)
{
    ItemList gifts = meanings_of(reading->database, &named);
    ItemId need = gifts.at[0] == named ? NONE : named;
    if (need != NONE && !reading_afford(reading, gifts.count)) {
        return;
    }
    for (int i = 0; i < gifts.count; i++) {
        LIST_PUSH(reading->database->arena, favours, (Favour){gifts.at[i], becomes, need});
    }
}

static FavourList read_favours(ConditionLookup *lookup, const PropertyReading *reading)
{
    Value pairs = reading->property->value;
    FavourList favours = {0};
    for (int i = 0; i < pairs.count; i++) {
        ItemId gift = reading_item(reading, pairs.pairs[i].first);
        ConditionId becomes =
            condition_lookup_resolve(lookup, reading, reading->item, pairs.pairs[i].second);
        if (gift != NONE && becomes != NONE) {
            add_favours(reading, &favours, gift, becomes);
        }
    }
    return favours;
}

/* Has every condition that the words of a list of favours could mean. */
static IndexMap mentioned_conditions(Arena *scratch, ConditionLookup *lookup, Value pairs)
{
    IndexMap seen = {.arena = scratch};
    IndexMap mentioned = {.arena = scratch};
    for (int i = 0; i < pairs.count; i++) {
        ConditionList meanings = condition_lookup_meanings(lookup, pairs.pairs[i].second);
        int count = UNSEEN_COUNT(&seen, meanings);
        for (int j = 0; j < count; j++) {
            index_map_put(&mentioned, (uint64_t)meanings.at[j], i);
        }
    }
    return mentioned;
}

/* Spells out what an item can be, so that two spell the same only if those words mean the same to
 * both. */
static const char *signature_of(Arena *scratch, const IndexSet *can_be, const IndexMap *mentioned)
{
    Text signature = {.arena = scratch};
    for (int i = 0; i < can_be->shared.count; i++) {
        text_addf(&signature, "%p ", (void *)can_be->shared.at[i].at);
    }
    for (int i = 0; i < can_be->own.count; i++) {
        if (index_map_get(mentioned, (uint64_t)can_be->own.at[i]) != NONE) {
            text_addf(&signature, "#%d ", can_be->own.at[i]);
        }
    }
    return text_string(&signature);
}

/* What a state's name means depends on who is swayed, so only those alike can share a list. */
static void share_favours(Arena *scratch, ConditionLookup *lookup, const Holding *holding)
{
    Database *database = holding->reading.database;
    Value pairs = holding->reading.property->value;
    bool may_be_long = pairs.count > MOST_COPIED || database->stood_for > 0;
    bool shares = may_be_long && holding->holders.count > MOST_COPIED;
    IndexMap mentioned = shares ? mentioned_conditions(scratch, lookup, pairs) : (IndexMap){0};
    Names signatures = names_create(scratch);
    FavourList *lists = ARENA_NEW(scratch, FavourList, holding->holders.count); /* By signature. */
    for (int i = 0; i < holding->holders.count; i++) {
        ItemId item = holding->holders.at[i];
        Facts *facts = facts_of(database, item);
        PropertyReading reading =
            reading_of(database, item, "swayedby", holding->reading.diagnostics);
        if (!shares || !reading.property->inherited) {
            facts->swayed_by = read_favours(lookup, &reading);
            continue;
        }
        int known = signatures.strings.count;
        int kind = names_add(&signatures, signature_of(scratch, &facts->can_be, &mentioned));
        if (kind == known) {
            lists[kind] = read_favours(lookup, &reading);
        }
        facts->swayed_by = lists[kind];
    }
}

void extend_with_favours(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "swayedby", diagnostics);
    ConditionLookup lookup = condition_lookup_create(scratch, database);
    Arena *for_one_list = arena_child(scratch);
    for (int i = 0; i < holdings.count; i++) {
        share_favours(for_one_list, &lookup, &holdings.at[i]);
        arena_reset(for_one_list);
    }
}
