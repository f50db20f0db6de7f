/* What characters give, and the gifts that change them. */
#include "model/extensions/extensions.h"

static void add_gift(Database *database, ItemId giver, ItemId gift)
{
    LIST_PUSH(database->arena, &facts_of(database, giver)->gives, gift);
    LIST_PUSH(database->arena, &facts_of(database, gift)->given_by, giver);
}

/* `gives` and `givenby` are two spellings of one fact. */
void extend_with_gifts(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    for (ItemId item = 0; item < database->items.count; item++) {
        Reading gives = reading_of(database, item, "gives", diagnostics);
        ItemList gifts = reading_items(&gives);
        for (int i = 0; i < gifts.count; i++) {
            add_gift(database, item, gifts.at[i]);
        }
        Reading given_by = reading_of(database, item, "givenby", diagnostics);
        ItemList givers = reading_items(&given_by);
        for (int i = 0; i < givers.count; i++) {
            add_gift(database, givers.at[i], item);
        }
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        FACTS_SORT(facts_of(database, item)->gives);
        FACTS_SORT(facts_of(database, item)->given_by);
    }
}

void extend_with_favours(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    for (ItemId item = 0; item < database->items.count; item++) {
        Reading reading = reading_of(database, item, "swayedby", diagnostics);
        Value pairs = reading.property->value;
        for (int i = 0; i < pairs.count; i++) {
            Favour favour = {.gift = reading_item(&reading, pairs.pairs[i].first)};
            favour.becomes = reading_condition(&reading, item, pairs.pairs[i].second);
            if (favour.gift != NONE && favour.becomes != NONE) {
                LIST_PUSH(database->arena, &facts_of(database, item)->swayed_by, favour);
            }
        }
    }
}
