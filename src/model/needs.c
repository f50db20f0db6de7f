#include "model/needs.h"

/* Places the items from `next` on. There are at most four, so trying every order is quick. */
static bool match_from(const Database *database, const Mixture *asked, const ItemId *items,
                       int count, int *places, int next)
{
    if (next == count) {
        return true;
    }
    for (int place = 0; place < asked->count; place++) {
        places[next] = place;
        if (indices_find(places, next, place) == NONE &&
            database_meets(database, items[next], asked->ingredients[place]) &&
            match_from(database, asked, items, count, places, next + 1)) {
            return true;
        }
    }
    return false;
}

bool needs_match(const Database *database, const Mixture *asked, const ItemId *items, int count,
                 int *places)
{
    return match_from(database, asked, items, count, places, 0);
}

static ItemId item_of(const Puzzle *puzzle, InstanceId instance)
{
    return puzzle->instances.at[instance].item;
}

static ItemId first_met(const Puzzle *puzzle, InstanceId instance, ItemList needs)
{
    ItemList classes = puzzle_facts(puzzle, instance)->classes;
    for (int i = 0; i < classes.count; i++) {
        if (FACTS_INCLUDE(needs, classes.at[i])) {
            return classes.at[i];
        }
    }
    return NONE;
}

static ItemId ingredient_asked_as(const Puzzle *puzzle, const Combine *combine, InstanceId instance)
{
    ItemId items[MOST_INGREDIENTS];
    int places[MOST_INGREDIENTS];
    int which = NONE;
    for (int i = 0; i < combine->ingredient_count; i++) {
        items[i] = item_of(puzzle, combine->ingredients[i].instance);
        which = combine->ingredients[i].instance == instance ? i : which;
    }
    MixtureList recipes = puzzle_facts(puzzle, combine->result)->named_needs.recipes;
    for (int i = 0; i < recipes.count && which != NONE; i++) {
        const Mixture *recipe = &recipes.at[i];
        if (recipe->count == combine->ingredient_count &&
            needs_match(puzzle->database, recipe, items, recipe->count, places)) {
            ItemId asked = recipe->ingredients[places[which]];
            return asked == items[which] ? NONE : asked;
        }
    }
    return NONE;
}

static ItemId favour_asked_as(FavourList favours, ItemId gift, ConditionId becomes)
{
    for (int i = 0; i < favours.count; i++) {
        Favour favour = favours.at[i];
        if (favour.gift == gift && favour.becomes == becomes && favour.asked_as != NONE) {
            return favour.asked_as;
        }
    }
    return NONE;
}

static ItemId gift_asked_as(const Puzzle *puzzle, const Request *request, InstanceId instance)
{
    const Facts *asker = puzzle_facts(puzzle, request->requester);
    for (int i = 0; i < request->requested_count; i++) {
        if (request->requested[i].instance != instance) {
            continue;
        }
        return request->becomes == NONE
                   ? first_met(puzzle, instance, asker->named_needs.requests)
                   : favour_asked_as(asker->swayed_by, item_of(puzzle, instance), request->becomes);
    }
    return NONE;
}

/* The needs in the list from which a key, a tool or a part was chosen. */
static ItemList needs_listed(const Puzzle *puzzle, const Relationship *step, InstanceId instance)
{
    const Connect *connect = relationship_as_connect(step);
    if (connect && indices_find(connect->keys, connect->key_count, instance) != NONE) {
        return puzzle_facts(puzzle, connect->lock)->named_needs.opened_by;
    }
    if (step->type == RELATIONSHIP_TAKE_APART && step->take_apart.tool == instance) {
        return puzzle_facts(puzzle, step->take_apart.whole)->named_needs.taken_apart_with;
    }
    if (step->type == RELATIONSHIP_RESTORE && step->restore.part == instance) {
        return puzzle_facts(puzzle, step->restore.broken)->named_needs.mended_with;
    }
    return (ItemList){0};
}

ItemId relationship_asked_as(const Puzzle *puzzle, const Relationship *relationship,
                             InstanceId instance)
{
    if (instance < 0 || instance >= puzzle->instances.count ||
        puzzle_facts(puzzle, instance)->classes.count == 0) {
        return NONE;
    }
    if (relationship_as_combine(relationship)) {
        return ingredient_asked_as(puzzle, &relationship->combine, instance);
    }
    if (relationship_as_request(relationship)) {
        return gift_asked_as(puzzle, &relationship->request, instance);
    }
    return first_met(puzzle, instance, needs_listed(puzzle, relationship, instance));
}
