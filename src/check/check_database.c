#include "check/check.h"

#include "model/database_mistakes.h"

/* The items that some puzzle for one of the goals could bring in, found backwards from those. */
typedef struct {
    Arena *arena;
    const Database *database;
    bool *usable;
    ItemList open;
    IndexMap lists_used; /* Each list is gone through once for each purpose. */
    IndexMap lists_followed;
    IndexMap requests_filled;
    int boxes_seen;   /* Of the largest, by size. */
    int fillers_seen; /* Of the smallest. */
} UsableItems;

static void use(UsableItems *usage, ItemId item)
{
    if (item != NONE && !usage->usable[item] && !database_facts(usage->database, item)->abstract) {
        usage->usable[item] = true;
        LIST_PUSH(usage->arena, &usage->open, item);
    }
}

static void use_all(UsableItems *usage, ItemList items)
{
    for (int i = UNSEEN_COUNT(&usage->lists_used, items) - 1; i >= 0; i--) {
        use(usage, items.at[i]);
    }
}

static void use_set(UsableItems *usage, const IndexSet *items)
{
    for (int part = 0; part < index_set_part_count(items); part++) {
        use_all(usage, index_set_part(items, part));
    }
}

/* Calls `follow` on those members of the set whose part has not been followed before. */
static void follow_set(UsableItems *usage, const IndexSet *set,
                       void (*follow)(UsableItems *usage, int member))
{
    for (int part = 0; part < index_set_part_count(set); part++) {
        IntList members = index_set_part(set, part);
        for (int i = UNSEEN_COUNT(&usage->lists_followed, members) - 1; i >= 0; i--) {
            follow(usage, members.at[i]);
        }
    }
}

static void use_trader(UsableItems *usage, ItemId trader)
{
    ItemList requests = database_facts(usage->database, trader)->requests;
    if (requests.count > 0) {
        use(usage, trader);
        use_all(usage, requests);
    }
}

static void use_changers(UsableItems *usage, ConditionId condition)
{
    use_set(usage, &usage->database->conditions.at[condition].changers);
}

static void use_containers(UsableItems *usage, const Facts *facts)
{
    ItemList by_size = facts->fills.by_size;
    use_set(usage, &facts->fills.named);
    for (; usage->boxes_seen < by_size.count; usage->boxes_seen++) {
        use(usage, by_size.at[by_size.count - 1 - usage->boxes_seen]);
    }
}

/* Anything that fits can be the filling of a container that somebody asks for. */
static void use_fillings(UsableItems *usage, const Facts *asker)
{
    for (int i = UNSEEN_COUNT(&usage->requests_filled, asker->requests) - 1; i >= 0; i--) {
        const Fitting *fillers = &database_facts(usage->database, asker->requests.at[i])->filled_by;
        use_set(usage, &fillers->named);
        for (; usage->fillers_seen < fillers->by_size.count; usage->fillers_seen++) {
            use(usage, fillers->by_size.at[usage->fillers_seen]);
        }
    }
}

static void use_sources(UsableItems *usage, const Facts *facts)
{
    for (int i = UNSEEN_COUNT(&usage->lists_used, facts->made_by) - 1; i >= 0; i--) {
        use(usage, facts->made_by.at[i].ingredients[0]);
        use(usage, facts->made_by.at[i].ingredients[1]);
    }
    for (int i = UNSEEN_COUNT(&usage->lists_used, facts->mixed_from) - 1; i >= 0; i--) {
        const Mixture *mixture = &facts->mixed_from.at[i];
        for (int j = 0; j < mixture->count; j++) {
            use(usage, mixture->ingredients[j]);
        }
    }
    for (int i = 0; i < facts->part_of.count; i++) {
        const Facts *whole = database_facts(usage->database, facts->part_of.at[i]);
        use(usage, facts->part_of.at[i]);
        use_all(usage, whole->parts);
        use_all(usage, whole->taken_apart_with);
    }
    for (int i = UNSEEN_COUNT(&usage->lists_used, facts->swayed_by) - 1; i >= 0; i--) {
        use(usage, facts->swayed_by.at[i].gift);
    }
    follow_set(usage, &facts->can_be, use_changers);
    follow_set(usage, &facts->given_by, use_trader);
    use_containers(usage, facts);
    use_fillings(usage, facts);
    use_all(usage, facts->mended_with);
    use_all(usage, facts->taught_by);
    use_all(usage, facts->opened_by);
}

static bool can_be_produced(const Facts *facts)
{
    return facts_has_recipe(facts) || facts->given_by.count + facts->part_of.count > 0;
}

/* Where nothing names a goal, whatever can be produced might be given as one. */
static void use_goals_and_doors(UsableItems *usage, StringList goals)
{
    const Database *database = usage->database;
    const char *own = properties_text(&database->about, "goal", NULL);
    use(usage, own ? database_find(database, own) : NONE);
    for (int i = 0; i < goals.count; i++) {
        use(usage, database_find(database, goals.at[i]));
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        use(usage, item_text(database, item, "ending", NULL) ? item : NONE);
    }
    bool any_goal = usage->open.count == 0;
    for (ItemId item = 0; item < database->items.count; item++) {
        const char *name = database_name(database, item);
        const Facts *facts = database_facts(database, item);
        if ((any_goal && can_be_produced(facts)) || facts->opened_by.count > 0 ||
            item == database->door_lock || string_equal(name, "key") ||
            string_ends_with(name, " key")) {
            use(usage, item);
        }
    }
}

static void check_usage(Arena *scratch, const Database *database, StringList goals,
                        Diagnostics *diagnostics)
{
    UsableItems usage = {.arena = scratch,
                         .database = database,
                         .usable = ARENA_NEW(scratch, bool, database->items.count),
                         .lists_used = {.arena = scratch},
                         .lists_followed = {.arena = scratch},
                         .requests_filled = {.arena = scratch}};
    use_goals_and_doors(&usage, goals);
    while (usage.open.count > 0) {
        use_sources(&usage, database_facts(database, LIST_POP(&usage.open)));
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        if (!usage.usable[item] && !database_facts(database, item)->abstract) {
            diagnose_warning(diagnostics, item_location(database, item),
                             "no puzzle can use '%s', since nothing on the way to the goal needs "
                             "it; put it in a recipe or a request, or remove it",
                             database_name(database, item));
        }
    }
}

typedef struct {
    const Database *database;
    Diagnostics *diagnostics;
    bool *reported;      /* By condition. */
    IndexMap parts_seen; /* Of what items can be. */
    IndexMap favours_seen;
    IndexMap left_to_favours; /* By a list of favours and a property. */
    ItemId *settled_for; /* By property: the last item of which it changes, or was found not to. */
} ValueCheck;

static uint64_t favour_key(const ValueCheck *check, const Facts *facts, ConditionId condition)
{
    return hash_mix(hash_mix(0, key_of_address(facts->swayed_by.at)),
                    (uint64_t)check->database->conditions.at[condition].property);
}

/* A favour decides both ends of its property: how the character starts, and what it becomes. */
static bool is_left_to_favour(ValueCheck *check, const Facts *facts, ConditionId condition)
{
    for (int i = UNSEEN_COUNT(&check->favours_seen, facts->swayed_by) - 1; i >= 0; i--) {
        index_map_put(&check->left_to_favours,
                      favour_key(check, facts, facts->swayed_by.at[i].becomes), i);
    }
    return index_map_get(&check->left_to_favours, favour_key(check, facts, condition)) != NONE;
}

static void check_value(ValueCheck *check, ItemId item, ConditionId id)
{
    const Database *database = check->database;
    ItemId *settled_for = &check->settled_for[database->conditions.at[id].property];
    if (*settled_for == item || is_left_to_favour(check, database_facts(database, item), id)) {
        return;
    }
    *settled_for = item;
    if (!check->reported[id]) {
        check->reported[id] = true;
        diagnose_warning(check->diagnostics, item_location(database, item),
                         "nothing changes the %s of '%s', so it stays as it starts; add one of its "
                         "values to some item's 'changes' if players should bring it about",
                         database_condition_property(database, id), database_name(database, item));
    }
}

/* A state may well change only one way, so one value that something causes is enough. */
static void check_part(ValueCheck *check, ItemId item, ConditionList values)
{
    for (int i = 0; i < values.count; i++) {
        const Condition *condition = &check->database->conditions.at[values.at[i]];
        if (condition->changers.count > 0) {
            check->settled_for[condition->property] = item;
        }
    }
    for (int i = 0; i < values.count; i++) {
        check_value(check, item, values.at[i]);
    }
}

static void check_values(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    ValueCheck check = {database,
                        diagnostics,
                        ARENA_NEW(scratch, bool, database->conditions.count),
                        {.arena = scratch},
                        {.arena = scratch},
                        {.arena = scratch},
                        indices_create(scratch, database->mutables.strings.count)};
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        for (int part = 0; part < index_set_part_count(&facts->can_be); part++) {
            ConditionList values = index_set_part(&facts->can_be, part);
            /* A shared part has the values of one property, so its first speaks for all. */
            bool skipped = part > 0 && (is_left_to_favour(&check, facts, values.at[0]) ||
                                        !index_map_first_sight(&check.parts_seen, values.at));
            if (!skipped) {
                check_part(&check, item, values);
            }
        }
    }
}

void check_database_for_goals(Arena *scratch, const Database *database, StringList goals,
                              Diagnostics *diagnostics)
{
    database_report_mistakes(scratch, database, diagnostics);
    check_usage(scratch, database, goals, diagnostics);
    check_values(scratch, database, diagnostics);
}

void check_database(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    check_database_for_goals(scratch, database, (StringList){0}, diagnostics);
}
