#include "generate/brute_force.h"

#include <assert.h>
#include <string.h>

enum {
    MOST_ITEMS = 12,
    PROPERTIES = 3,
    MOST_NESTED = 6,
    MOST_SHARED = 2
};

/* What has been done to one property of a thing. */
typedef struct {
    int last;    /* The last condition, plus one. */
    int fragile; /* That change cannot be repeated, and an earlier one could undo it. */
    int favour;  /* A favour decides the property. */
} History;

typedef struct {
    ItemId item;
    int portable;
    int woken;
    int area; /* Where it starts, plus one; or 0 if a step makes it. */
    History history[PROPERTIES];
} Thing;

/* What the steps so far have made of one shared node. */
typedef struct {
    int way;       /* Which of that node's, plus one. */
    int condition; /* That its users need of it, plus one; or 0. */
    int asked;     /* As bits, the items that it has asked for. */
    int given;
} Share;

/* One way for a block to yield something. It is all ints, so that bytes compare. */
typedef struct {
    Thing things[MOST_NESTED]; /* The yield, what that holds, and so on. */
    int nested;
    int used[MOST_ITEMS]; /* What shared nodes use is added at the end, once. */
    int zones;
    int lent_by; /* The share that the yield is, plus one; or 0. */
    int spoilt;  /* It breaks some rule. */
    Share shares[MOST_SHARED];
} Way;

typedef LIST(Way) Ways;

typedef struct {
    Arena *arena;
    const Database *database;
    const PuzzleMap *map;
    NodeId shared[MOST_SHARED];
    Ways shared_ways[MOST_SHARED];
    int shared_count;
} Brute;

/* The ways of one node, while they are listed. */
typedef struct {
    const Brute *brute;
    const Node *node;
    Ways ways;
    IndexMap seen;
} Listing;

static const Facts *facts(const Listing *list, ItemId item)
{
    return database_facts(list->brute->database, item);
}

static void add(Listing *list, Way way)
{
    const Database *database = list->brute->database;
    if (way.spoilt) {
        return;
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        int most = facts(list, item)->abstract ? 0 : facts(list, item)->capacity;
        if (way.used[item] > most) {
            return;
        }
    }
    int words[sizeof way / sizeof(int)];
    memcpy(words, &way, sizeof way);
    uint64_t hash = 0;
    for (int i = 0; i < COUNT_OF(words); i++) {
        hash = hash * 1000003 + (uint64_t)words[i];
    }
    int known = index_map_get(&list->seen, hash);
    if (known == NONE || memcmp(&list->ways.at[known], &way, sizeof way) != 0) {
        index_map_put(&list->seen, hash, list->ways.count);
        LIST_PUSH(list->brute->arena, &list->ways, way);
    }
}

static Way joined(Way way, const Way *other)
{
    for (int item = 0; item < MOST_ITEMS; item++) {
        way.used[item] += other->used[item];
    }
    way.zones |= other->zones;
    way.spoilt |= other->spoilt;
    for (int i = 0; i < MOST_SHARED; i++) {
        Share *share = &way.shares[i];
        const Share *theirs = &other->shares[i];
        if (share->way != 0 && theirs->way != 0) {
            way.spoilt |= share->way != theirs->way || share->condition != theirs->condition;
        }
        way.spoilt |= (share->asked & theirs->asked) || (share->given & theirs->given);
        *share = (Share){share->way | theirs->way, share->condition | theirs->condition,
                         share->asked | theirs->asked, share->given | theirs->given};
    }
    return way;
}

/* A step that does not keep the yield can have no shared one. */
static Way used(Way way, bool kept)
{
    way.spoilt |= way.lent_by != 0 && !kept;
    return way;
}

static Way made(const Listing *list, Way from, ItemId item)
{
    memset(from.things, 0, sizeof from.things);
    from.things[0] = (Thing){.item = item, .portable = facts(list, item)->carryable};
    from.nested = 0;
    from.lent_by = 0;
    from.used[item]++;
    return from;
}

/* The copy of `key` comes from wherever `key` does, and is `key` to nobody else. */
static ItemId original(const Listing *list, ItemId item)
{
    const Database *database = list->brute->database;
    return item == database->door_key ? database_find_in_master_list(database, "key") : item;
}

/* No home here has more than one word, and no area a title. */
static bool is_at_home(const Listing *list, ItemId item, MapAreaId area)
{
    StringList homes = facts(list, item)->homes;
    return homes.count == 0 ||
           string_equal(homes.at[0], list->brute->map->areas.at[area].area.name);
}

static bool meet(const Way *a, const Way *b)
{
    return a->things[0].portable || b->things[0].portable;
}

static History *history_of(const Listing *list, Thing *thing, ConditionId condition)
{
    return &thing->history[list->brute->database->conditions.at[condition].property];
}

static bool can_be_asked_for(const Way *way)
{
    for (int i = 0; i < PROPERTIES; i++) {
        if (way->things[0].history[i].fragile) {
            return false;
        }
    }
    return true;
}

static bool is_in_state(const Listing *list, Way way, ConditionId needed)
{
    History history = needed == NONE ? (History){0} : *history_of(list, &way.things[0], needed);
    return history.last == 0 || (history.last == needed + 1 && !history.fragile);
}

static Way as_ingredient(const Listing *list, Way way, ConditionId needed)
{
    if (way.lent_by != 0) {
        way.shares[way.lent_by - 1].condition = needed + 1;
    }
    return used(way, !facts(list, way.things[0].item)->destroy_on_combine);
}

static Way handed_over(const Listing *list, Way way)
{
    const Facts *thing = facts(list, way.things[0].item);
    return used(way, thing->knowledge && thing->can_be.count == 0);
}

static bool is_recipe(const Facts *result, Mixture mixture)
{
    bool found = false;
    for (int i = 0; i < result->made_by.count; i++) {
        Mixture pair = mixture_of(result->made_by.at[i].ingredients, 2);
        found = found || mixtures_compare(&pair, &mixture) == 0;
    }
    for (int i = 0; i < result->mixed_from.count; i++) {
        found = found || mixtures_compare(&result->mixed_from.at[i], &mixture) == 0;
    }
    return found;
}

static void combine(Listing *list, const Way *inputs, ItemId item)
{
    int count = list->node->input_count;
    ItemId items[MOST_INGREDIENTS];
    int fixed = 0;
    for (int i = 0; i < count; i++) {
        items[i] = inputs[i].things[0].item;
        fixed += !inputs[i].things[0].portable;
    }
    if (fixed > 1 || !is_recipe(facts(list, item), mixture_of(items, count))) {
        return;
    }
    Way way = {0};
    for (int i = 0; i < count; i++) {
        ConditionId needed = facts_need_of(facts(list, item), items[i]);
        Way ingredient = as_ingredient(list, inputs[i], needed);
        way = joined(way, &ingredient);
        way.spoilt |= !is_in_state(list, ingredient, needed);
    }
    add(list, made(list, way, item));
}

static void request(Listing *list, const Way *inputs, ItemId item)
{
    const Facts *giver = facts(list, inputs[0].things[0].item);
    Way way = inputs[0];
    Share trade = {.given = item == list->brute->database->door_key ? 0 : 1 << item};
    for (int i = 1; i < list->node->input_count; i++) {
        if (!FACTS_INCLUDE(giver->requests, inputs[i].things[0].item) ||
            !meet(&inputs[0], &inputs[i]) || !can_be_asked_for(&inputs[i])) {
            return;
        }
        Way thing = handed_over(list, inputs[i]);
        way = joined(way, &thing);
        trade.asked |= 1 << thing.things[0].item;
    }
    /* It counts against a shared character whom the step might have gone to. */
    NodeId family = list->brute->map->nodes.at[list->node->inputs[0]].family;
    if (family != NONE) {
        Way traded = {0};
        traded.shares[indices_find(list->brute->shared, list->brute->shared_count, family)] = trade;
        way = joined(way, &traded);
    }
    if (index_set_has(&giver->gives, original(list, item))) {
        add(list, made(list, way, item));
    }
}

static void change(Listing *list, const Way *inputs, ItemId unused)
{
    const Facts *changer = facts(list, inputs[0].things[0].item);
    const char *only = node_setting(list->node, "property");
    for (int i = 0; unused == 0 && meet(&inputs[0], &inputs[1]) && i < changer->changes.count;
         i++) {
        ConditionId becomes = changer->changes.at[i];
        Way tool = used(inputs[0], !changer->destroy_on_change);
        Way way = joined(inputs[1], &tool);
        History *history = history_of(list, &way.things[0], becomes);
        const char *property = database_condition_property(list->brute->database, becomes);
        if (index_set_has(&facts(list, way.things[0].item)->can_be, becomes) && !history->favour &&
            history->last != becomes + 1 && (!only || string_equal(only, property))) {
            history->fragile = changer->destroy_on_change && history->last != 0;
            history->last = becomes + 1;
            add(list, way);
        }
    }
}

static void insert(Listing *list, const Way *inputs, ItemId unused)
{
    const Way *filler = &inputs[1];
    Way way = joined(inputs[0], filler);
    if (unused == 0 && way.nested == 0 && meet(&way, filler) &&
        way.things[0].item != list->brute->database->door_key &&
        database_fits(list->brute->database, filler->things[0].item, way.things[0].item)) {
        memcpy(&way.things[1], filler->things, (MOST_NESTED - 1) * sizeof(Thing));
        way.nested = filler->nested + 1;
        add(list, way);
    }
}

static void unbox(Listing *list, const Way *inputs, ItemId item)
{
    Way way = inputs[0];
    ItemId box = way.things[0].item;
    if (way.nested > 0 && way.things[1].item == item) {
        memmove(way.things, &way.things[1], (MOST_NESTED - 1) * sizeof(Thing));
        way.nested--;
    } else if (way.nested == 0 && box != list->brute->database->door_key &&
               database_fits(list->brute->database, item, box)) {
        int area = way.things[0].area;
        way = made(list, way, item);
        way.things[0].area = area;
        way.spoilt |= area != 0 && !is_at_home(list, item, area - 1);
    } else {
        return;
    }
    way.things[0].portable = facts(list, item)->carryable || inputs[0].things[0].portable;
    add(list, way);
}

static void filter(Listing *list, const Way *inputs, ItemId item)
{
    if (inputs[0].things[0].item == item && !facts(list, item)->carryable) {
        add(list, inputs[0]);
    }
}

static void take_apart(Listing *list, const Way *inputs, ItemId item)
{
    const Facts *whole = facts(list, inputs[0].things[0].item);
    bool by_hand = list->node->input_count == 1;
    bool can = by_hand ? whole->taken_apart_with.count == 0
                       : FACTS_INCLUDE(whole->taken_apart_with, inputs[1].things[0].item) &&
                             meet(&inputs[0], &inputs[1]);
    if (can && FACTS_INCLUDE(whole->parts, original(list, item))) {
        Way way = made(list, by_hand ? inputs[0] : joined(inputs[0], &inputs[1]), item);
        for (int i = 0; i < whole->parts.count; i++) {
            way.used[whole->parts.at[i]] += whole->parts.at[i] != original(list, item);
        }
        add(list, way);
    }
}

static void restore(Listing *list, const Way *inputs, ItemId item)
{
    Way way = joined(inputs[0], &inputs[1]);
    if (way.things[0].item == item && !way.things[0].woken++ && meet(&way, &inputs[1]) &&
        FACTS_INCLUDE(facts(list, item)->mended_with, inputs[1].things[0].item)) {
        add(list, way);
    }
}

static void learn(Listing *list, const Way *inputs, ItemId item)
{
    if (facts(list, item)->knowledge &&
        FACTS_INCLUDE(facts(list, item)->taught_by, inputs[0].things[0].item)) {
        add(list, made(list, inputs[0], item));
    }
}

static void favour(Listing *list, const Way *inputs, ItemId item)
{
    for (int i = 0; inputs[0].things[0].item == item && i < facts(list, item)->swayed_by.count;
         i++) {
        Favour gift = facts(list, item)->swayed_by.at[i];
        Way given = handed_over(list, inputs[1]);
        Way way = joined(inputs[0], &given);
        History *history = history_of(list, &way.things[0], gift.becomes);
        if (gift.gift == inputs[1].things[0].item && !way.things[0].woken++ && history->last == 0 &&
            meet(&way, &inputs[1]) && can_be_asked_for(&inputs[1])) {
            *history = (History){.last = gift.becomes + 1, .favour = true};
            add(list, way);
        }
    }
}

static void door(Listing *list, const Way *inputs, ItemId lock)
{
    ItemId key = inputs[0].things[0].item;
    bool plain = !node_setting(list->node, "lock");
    bool opens = plain ? lock == 0 && key == list->brute->database->door_key
                       : FACTS_INCLUDE(facts(list, lock)->opened_by, key) &&
                             lock != list->brute->database->door_key &&
                             is_at_home(list, lock, list->node->area);
    Way way = used(inputs[0], !plain && !facts(list, key)->destroy_on_unlock);
    memset(way.things, 0, sizeof way.things);
    way.lent_by = 0;
    way.nested = 0;
    way.used[lock] += !plain;
    way.zones |= 1 << list->brute->map->areas.at[list->node->area].zone;
    /* A copy of `key` is only ever a plain door's key. */
    way.used[list->brute->database->door_key] -= plain;
    if (opens && inputs[0].things[0].portable && way.used[list->brute->database->door_key] == 0) {
        add(list, way);
    }
}

static void spawn(Listing *list, const Way *inputs, ItemId item)
{
    (void)inputs;
    MapAreaId area = list->node->area;
    const Facts *thing = facts(list, item);
    if (!thing->knowledge && !thing->never_loose && is_at_home(list, item, area)) {
        Way way = made(list, (Way){.zones = 1 << list->brute->map->areas.at[area].zone}, item);
        way.things[0].area = area + 1;
        add(list, way);
    }
}

/* Each is given one way of each input, and each item in turn. */
static void (*const RULES[BLOCK_TYPE_COUNT])(Listing *list, const Way *inputs, ItemId item) = {
    [BLOCK_SPAWN] = spawn,   [BLOCK_COMBINE] = combine,       [BLOCK_REQUEST] = request,
    [BLOCK_CHANGE] = change, [BLOCK_INSERT] = insert,         [BLOCK_UNBOX] = unbox,
    [BLOCK_DOOR] = door,     [BLOCK_FILTER] = filter,         [BLOCK_RESTORE] = restore,
    [BLOCK_LEARN] = learn,   [BLOCK_TAKE_APART] = take_apart, [BLOCK_FAVOUR] = favour,
};

static void try_all(Listing *list, const Ways *choices, Way *inputs, int chosen)
{
    if (chosen == list->node->input_count) {
        for (ItemId item = 0; item < list->brute->database->items.count; item++) {
            RULES[list->node->type](list, inputs, item);
        }
        return;
    }
    for (int i = 0; i < choices[chosen].count; i++) {
        inputs[chosen] = choices[chosen].at[i];
        try_all(list, choices, inputs, chosen + 1);
    }
}

static Ways ways_of(Brute *brute, NodeId id);

static Ways own_ways_of(Brute *brute, NodeId id)
{
    Listing list = {
        .brute = brute, .node = &brute->map->nodes.at[id], .seen = {.arena = brute->arena}};
    Ways choices[MOST_INPUTS] = {0};
    for (int i = 0; i < list.node->input_count; i++) {
        choices[i] = ways_of(brute, list.node->inputs[i]);
        for (int j = 0; list.node->type == BLOCK_OR && j < choices[i].count; j++) {
            add(&list, choices[i].at[j]);
        }
    }
    if (list.node->type != BLOCK_OR) {
        Way inputs[MOST_INPUTS];
        try_all(&list, choices, inputs, 0);
    }
    return list.ways;
}

/* A user of a shared node gets only the thing, and notes which of the node's ways that is. */
static Ways ways_of(Brute *brute, NodeId id)
{
    int share = indices_find(brute->shared, brute->shared_count, id);
    if (share == NONE) {
        return own_ways_of(brute, id);
    }
    Ways own = brute->shared_ways[share] = own_ways_of(brute, id);
    Ways lent = {0};
    for (int i = 0; i < own.count; i++) {
        Way way = {.nested = own.at[i].nested, .zones = own.at[i].zones, .lent_by = share + 1};
        memcpy(way.things, own.at[i].things, sizeof way.things);
        way.shares[share].way = i + 1;
        bool carryable = database_facts(brute->database, way.things[0].item)->carryable;
        if (way.things[0].portable == carryable && own.at[i].used[brute->database->door_key] == 0) {
            LIST_PUSH(brute->arena, &lent, way);
        }
    }
    return lent;
}

/* Adds what each shared node used, once. One that lies under another was listed first. */
static Ways with_shared_ways(const Brute *brute, Ways ways)
{
    Listing list = {.brute = brute, .seen = {.arena = brute->arena}};
    for (int i = 0; i < ways.count; i++) {
        Way way = ways.at[i];
        for (int share = brute->shared_count - 1; share >= 0 && !way.spoilt; share--) {
            if (way.shares[share].way != 0) {
                way = joined(way, &brute->shared_ways[share].at[way.shares[share].way - 1]);
            }
        }
        add(&list, way);
    }
    return list.ways;
}

/* Each after those under it. */
static void list_shared(Brute *brute, NodeId id)
{
    const Node *node = &brute->map->nodes.at[id];
    for (int i = 0; i < node->input_count; i++) {
        list_shared(brute, node->inputs[i]);
    }
    if (node->shared && indices_find(brute->shared, brute->shared_count, id) == NONE) {
        assert(brute->shared_count < MOST_SHARED);
        brute->shared[brute->shared_count++] = id;
    }
}

bool brute_force_finds_a_puzzle(Arena *arena, const Database *database, const PuzzleMap *map,
                                ItemId goal)
{
    Brute brute = {.arena = arena, .database = database, .map = map};
    for (NodeId id = 0; id < map->nodes.count; id++) {
        list_shared(&brute, id);
    }
    Ways ways = ways_of(&brute, map->output);
    /* A door needs only zones before its own, and the start's is the first. */
    for (ZoneId zone = map->zones.count - 1; zone > 0; zone--) {
        const IntList *doors = &map->zones.at[zone].doors;
        Ways openings = doors->count > 0 ? ways_of(&brute, doors->at[0]) : (Ways){0};
        Listing next = {.brute = &brute, .seen = {.arena = arena}};
        for (int i = 0; i < ways.count; i++) {
            bool needed = ways.at[i].zones >> zone & 1;
            bool wins =
                ways.at[i].things[0].item == goal && ways.at[i].used[database->door_key] == 0;
            for (int j = 0; wins && j < (needed ? openings.count : 1); j++) {
                add(&next, needed ? joined(ways.at[i], &openings.at[j]) : ways.at[i]);
            }
        }
        ways = next.ways;
    }
    return with_shared_ways(&brute, ways).count > 0;
}
