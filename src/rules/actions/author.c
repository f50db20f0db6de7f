#include "rules/actions/author.h"

#include <stdlib.h>

static Party partner_party(const Author *author)
{
    return author->subject == PARTY_THING ? PARTY_TARGET : PARTY_THING;
}

/* The terms are left as they are: clearing them would be most of the cost of a rule. */
static Rule *begin(Author *author, Action action, Kind thing, Kind target)
{
    Rule *rule = &author->rule;
    rule->rules = author->rules;
    rule->action = action;
    rule->kinds[PARTY_THING] = thing;
    rule->kinds[PARTY_TARGET] = target;
    rule->exact[PARTY_THING] = rule->exact[PARTY_TARGET] = false;
    rule->requirement_count = rule->consequence_count = 0;
    rule->at_last = false;
    return rule;
}

Rule *author_begin_own(Author *author)
{
    const Rules *rules = author->rules;
    Action own = author->own;
    Rule *rule =
        begin(author, own, kind_of_instance(rules, own.thing), kind_of_instance(rules, own.target));
    rule->exact[PARTY_THING] = author->mode == AUXILIARY_OFF || !action_fires_once(own);
    rule->exact[PARTY_TARGET] = rule->exact[PARTY_THING];
    return rule;
}

static bool is_asked_about(const Author *author, ItemId partner)
{
    ItemId asked = author_partner(author);
    return asked == ANY || asked == partner;
}

Rule *author_begin_spare(Author *author, ItemId spare)
{
    if (!is_asked_about(author, spare)) {
        return NULL;
    }
    Kind kind = kind_of_item(author->rules, spare);
    Rule *rule = author_begin_own(author);
    if (kind == rule->kinds[PARTY_THING]) {
        return NULL;
    }
    rule->action.thing = NONE;
    rule->kinds[PARTY_THING] = kind;
    rule->exact[PARTY_THING] = false;
    return rule;
}

Rule *author_begin_auxiliary(Author *author, ItemId partner, int detail)
{
    const RuleQuery *query = &author->query;
    if ((query->detail != ANY && query->detail != detail) || !is_asked_about(author, partner) ||
        !author_can_act(author, partner_party(author))) {
        return NULL;
    }
    Rule *rule = begin(author, (Action){query->type, NONE, NONE, NONE, detail},
                       query->kinds[PARTY_THING], query->kinds[PARTY_TARGET]);
    if (rule->kinds[partner_party(author)] == ANY) {
        rule->kinds[partner_party(author)] =
            partner == NONE ? NONE : kind_of_item(author->rules, partner);
    }
    return rule;
}

void author_publish(Author *author)
{
    author->reader.read(author->reader.context, &author->rule);
}

ItemId author_partner(const Author *author)
{
    Kind kind = author->query.kinds[partner_party(author)];
    return kind == ANY || kind == NONE ? kind : kind_item(author->rules, kind);
}

static int compare_items(const void *left, const void *right)
{
    return *(const ItemId *)left - *(const ItemId *)right;
}

ItemList author_partners(const Author *author, ItemList items)
{
    ItemId asked = author_partner(author);
    if (asked == ANY || items.count == 0) {
        return items;
    }
    ItemId *found = bsearch(&asked, items.at, (size_t)items.count, sizeof asked, compare_items);
    return (ItemList){.at = found, .count = found != NULL};
}

int author_next(const Author *author, const IndexSet *set, int asked, int after)
{
    if (author->reader.enough && *author->reader.enough) {
        return NONE;
    }
    if (asked == ANY) {
        return index_set_next(set, after);
    }
    return after == NONE && index_set_has(set, asked) ? asked : NONE;
}

bool author_can_act(const Author *author, Party party)
{
    const Rules *rules = author->rules;
    Kind kind = author->query.kinds[party];
    return kind == ANY || kind == NONE || rules_is_extra(rules, kind) ||
           (!rules_is_lock(rules, kind) && rules->puzzle->instances.at[kind].key_to == NONE);
}

bool author_can_make(const Author *author, ItemId item)
{
    const Database *database = author->rules->database;
    return !database_facts(database, item)->abstract && item != database->door_key &&
           item != database->door_lock;
}
