#include "generate/invent_trades.h"

#include "base/random.h"

enum {
    MOST_DEALS = 8
}; /* Of asking and of giving, for each character. */

static bool is_set(const Database *database, ItemId item, const char *name)
{
    const Value *value = item_property(database, item, name);
    return value && (value->type == VALUE_BOOLEAN ? value->boolean : !value_is_empty(*value));
}

static bool any_has(const Database *database, const char *name)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        if (is_set(database, item, name)) {
            return true;
        }
    }
    return false;
}

static void set_list(Database *database, ItemId item, const char *name, StringList names)
{
    Value list = {VALUE_ITEM_LIST, names.count, .strings = names.at};
    item_set_property(database, item, (Property){.name = name, .value = list});
}

/* A run of the shuffled wares, which starts further on for each character. */
static StringList deal(Database *database, StringList wares, int first)
{
    StringList hand = {0};
    for (int i = 0; i < wares.count && i < MOST_DEALS; i++) {
        LIST_PUSH(database->arena, &hand, wares.at[(first + i) % wares.count]);
    }
    return hand;
}

static void invent(Database *database, ItemList characters, StringList wares, const char *prize)
{
    Random random = random_from_seed("trades", STREAM_AUTO_MAP);
    random_shuffle(&random, wares.at, wares.count, sizeof *wares.at);
    for (int i = 0; i < characters.count; i++) {
        int first = (int)((int64_t)i * wares.count / characters.count);
        StringList gifts = deal(database, wares, first);
        LIST_PUSH(database->arena, &gifts, prize);
        LIST_PUSH(database->arena, &gifts, "key");
        set_list(database, characters.at[i], "gives", gifts);
        set_list(database, characters.at[i], "requests", deal(database, wares, first + MOST_DEALS));
    }
}

void extend_with_invented_trades(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    if (any_has(database, "madeby") || any_has(database, "gives") || any_has(database, "givenby")) {
        return;
    }
    bool says_what_is_carryable = any_has(database, "carryable");
    const char *prize = properties_text(&database->about, "goal", NULL);
    prize = prize && database_find(database, prize) != NONE ? prize : NULL;
    ItemList characters = {0};
    StringList wares = {0};
    for (ItemId item = database->items.count - 1; item >= 0; item--) {
        const char *name = database_name(database, item);
        if (is_set(database, item, "abstract") || string_equal(name, "lock")) {
            continue;
        }
        if (is_set(database, item, "npc")) {
            LIST_PUSH(database->arena, &characters, item);
            continue;
        }
        if (!says_what_is_carryable && !item_property(database, item, "carryable")) {
            item_set_property(database, item,
                              (Property){.name = "carryable", .value = value_boolean(true)});
        }
        if (is_set(database, item, "carryable") && !string_equal(name, "key")) {
            prize = prize ? prize : name; /* With no goal named, nobody asks for the last thing. */
            if (!string_equal(name, prize)) {
                LIST_PUSH(database->arena, &wares, name);
            }
        }
    }
    if (characters.count > 0 && wares.count > 0) {
        invent(database, characters, wares, prize);
        diagnose_note(diagnostics, (Location){.file = database->file},
                      "the database has no recipes or trades, so trades were invented; "
                      "--save-db writes them out");
    } else if (characters.count == 0) {
        diagnose_note(
            diagnostics, (Location){.file = database->file},
            "the database has no recipes, trades or characters, so its games have only "
            "riddles and doors; set 'npc' on some items, and trades are invented for them");
    }
}
