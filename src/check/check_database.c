#include "check/check.h"

#include <string.h>

#include "model/database_slips.h"

/* The items that some puzzle for one of the goals could bring in, found backwards from those. */
typedef struct {
    Arena *arena;
    const Database *database;
    bool *usable;
    ItemList open;
    bool *conditions_seen;
    int boxes_seen;   /* Of the largest, by size. */
    int fillers_seen; /* Of the smallest. */
} Usage;

static void use(Usage *usage, ItemId item)
{
    if (item != NONE && !usage->usable[item] && !database_facts(usage->database, item)->abstract) {
        usage->usable[item] = true;
        LIST_PUSH(usage->arena, &usage->open, item);
    }
}

static void use_all(Usage *usage, ItemList items)
{
    for (int i = 0; i < items.count; i++) {
        use(usage, items.at[i]);
    }
}

static void use_trades(Usage *usage, const Facts *reward)
{
    for (int i = 0; i < reward->given_by.count; i++) {
        const ItemList *requests =
            &database_facts(usage->database, reward->given_by.at[i])->requests;
        if (requests->count > 0) {
            use(usage, reward->given_by.at[i]);
            use_all(usage, *requests);
        }
    }
}

static void use_containers(Usage *usage, const Facts *facts)
{
    const Fitting *boxes = &facts->fills;
    use_all(usage, boxes->named);
    for (; usage->boxes_seen < boxes->by_size_count; usage->boxes_seen++) {
        use(usage, boxes->by_size[boxes->by_size_count - 1 - usage->boxes_seen]);
    }
}

/* Anything that fits can be the filling of a container that somebody asks for. */
static void use_fillings(Usage *usage, const Facts *asker)
{
    for (int i = 0; i < asker->requests.count; i++) {
        const Fitting *fillers = &database_facts(usage->database, asker->requests.at[i])->filled_by;
        use_all(usage, fillers->named);
        for (; usage->fillers_seen < fillers->by_size_count; usage->fillers_seen++) {
            use(usage, fillers->by_size[usage->fillers_seen]);
        }
    }
}

static void use_sources(Usage *usage, const Facts *facts)
{
    for (int i = 0; i < facts->made_by.count; i++) {
        use(usage, facts->made_by.at[i].ingredients[0]);
        use(usage, facts->made_by.at[i].ingredients[1]);
    }
    for (int i = 0; i < facts->can_be.count; i++) {
        ConditionId condition = facts->can_be.at[i];
        if (!usage->conditions_seen[condition]) {
            usage->conditions_seen[condition] = true;
            use_all(usage, usage->database->conditions.at[condition].changers);
        }
    }
    for (int i = 0; i < facts->part_of.count; i++) {
        const Facts *whole = database_facts(usage->database, facts->part_of.at[i]);
        use(usage, facts->part_of.at[i]);
        use_all(usage, whole->parts);
        use_all(usage, whole->taken_apart_with);
    }
    for (int i = 0; i < facts->swayed_by.count; i++) {
        use(usage, facts->swayed_by.at[i].gift);
    }
    use_trades(usage, facts);
    use_containers(usage, facts);
    use_fillings(usage, facts);
    use_all(usage, facts->mended_with);
    use_all(usage, facts->taught_by);
    use_all(usage, facts->opened_by);
}

static bool can_be_produced(const Facts *facts)
{
    return facts->made_by.count + facts->given_by.count + facts->part_of.count > 0;
}

/* Where nothing names a goal, whatever can be produced might be given as one. */
static void use_goals_and_doors(Usage *usage, StringList goals)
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
    Usage usage = {.arena = scratch,
                   .database = database,
                   .usable = ARENA_NEW(scratch, bool, database->items.count),
                   .conditions_seen = ARENA_NEW(scratch, bool, database->conditions.count)};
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

/* A favour decides both ends of its property: how the character starts, and what it becomes. */
static bool is_left_to_favour(const Database *database, const Facts *facts, ConditionId condition)
{
    for (int i = 0; i < facts->swayed_by.count; i++) {
        if (database->conditions.at[facts->swayed_by.at[i].becomes].property ==
            database->conditions.at[condition].property) {
            return true;
        }
    }
    return false;
}

static void check_values(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    bool *reported = ARENA_NEW(scratch, bool, database->conditions.count);
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        for (int i = 0; i < facts->can_be.count; i++) {
            ConditionId id = facts->can_be.at[i];
            const Condition *condition = &database->conditions.at[id];
            if (condition->changers.count > 0 || reported[id] ||
                is_left_to_favour(database, facts, id)) {
                continue;
            }
            reported[id] = true;
            diagnose_warning(diagnostics, item_location(database, item),
                             "nothing causes %s = %s, so '%s' can only start that way; add the "
                             "pair to some item's 'changes' if players should bring it about",
                             database_condition_property(database, id), condition->value,
                             database_name(database, item));
        }
    }
}

void check_database_for_goals(Arena *scratch, const Database *database, StringList goals,
                              Diagnostics *diagnostics)
{
    database_report_slips(scratch, database, diagnostics);
    check_usage(scratch, database, goals, diagnostics);
    check_values(scratch, database, diagnostics);
}

void check_database(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    check_database_for_goals(scratch, database, (StringList){0}, diagnostics);
}

void check_sprites(Arena *scratch, const Library *library, const Database *database,
                   Diagnostics *diagnostics)
{
    enum {
        MOST_REPORTED = 100
    }; /* Looking is slow, and a database with no art is no surprise. */
    int missing = 0;
    for (ItemId item = 0; item < database->items.count && missing < MOST_REPORTED; item++) {
        const char *name = database_name(database, item);
        const char *sprite = item_text(database, item, "sprite", name);
        bool has_own_art = string_equal(sprite, "key") || string_equal(sprite, "lock");
        if (!database_facts(database, item)->abstract && !database->items.at[item].built_in &&
            !has_own_art && !library_find_sprite(scratch, library, database->file, sprite)) {
            missing++;
            const char *advice =
                strpbrk(sprite, "/\\")
                    ? "give it a 'sprite' that is a plain name, with no slash"
                    : string_format(scratch, "put %s%s beside the database", sprite,
                                    path_has_extension(sprite, ".png") ? "" : ".png");
            diagnose_warning(diagnostics, item_location(database, item),
                             "the sprite of '%s' is missing, so an emblem stands in; %s", name,
                             advice);
        }
    }
}
