#include "rules/relationships/rule_writer.h"

#include <stdlib.h>

static Party partner_party(const RuleWriter *writer)
{
    return writer->subject == PARTY_THING ? PARTY_TARGET : PARTY_THING;
}

/* The terms are left as they are: clearing them would be most of the cost of a rule. */
static Rule *begin(RuleWriter *writer, Action action, Kind thing, Kind target)
{
    Rule *rule = &writer->rule;
    rule->rules = writer->rules;
    rule->action = action;
    rule->kinds[PARTY_THING] = thing;
    rule->kinds[PARTY_TARGET] = target;
    rule->exact[PARTY_THING] = rule->exact[PARTY_TARGET] = false;
    rule->requirement_count = rule->consequence_count = 0;
    rule->at_last = false;
    return rule;
}

Rule *rule_writer_begin_own(RuleWriter *writer)
{
    const Rules *rules = writer->rules;
    Action own = writer->own;
    Rule *rule =
        begin(writer, own, kind_of_instance(rules, own.thing), kind_of_instance(rules, own.target));
    rule->exact[PARTY_THING] = writer->mode == AUXILIARY_OFF || writer->spec->repeats;
    rule->exact[PARTY_TARGET] = rule->exact[PARTY_THING];
    return rule;
}

static bool is_asked_about(const RuleWriter *writer, ItemId partner)
{
    ItemId asked = rule_writer_partner(writer);
    return asked == ANY || asked == partner;
}

Rule *rule_writer_begin_spare(RuleWriter *writer, ItemId spare)
{
    if (!is_asked_about(writer, spare)) {
        return NULL;
    }
    Kind kind = kind_of_item(writer->rules, spare);
    Rule *rule = rule_writer_begin_own(writer);
    if (kind == rule->kinds[PARTY_THING]) {
        return NULL;
    }
    rule->action.thing = NONE;
    rule->kinds[PARTY_THING] = kind;
    rule->exact[PARTY_THING] = false;
    return rule;
}

Rule *rule_writer_begin_auxiliary(RuleWriter *writer, ItemId partner, int detail)
{
    const RuleQuery *query = &writer->query;
    if ((query->detail != ANY && query->detail != detail) || !is_asked_about(writer, partner) ||
        !rule_writer_can_act(writer, partner_party(writer))) {
        return NULL;
    }
    Rule *rule = begin(writer, (Action){query->type, NONE, NONE, NONE, detail},
                       query->kinds[PARTY_THING], query->kinds[PARTY_TARGET]);
    if (rule->kinds[partner_party(writer)] == ANY) {
        rule->kinds[partner_party(writer)] =
            partner == NONE ? NONE : kind_of_item(writer->rules, partner);
    }
    return rule;
}

void rule_writer_publish(RuleWriter *writer)
{
    writer->reader.read(writer->reader.context, &writer->rule);
}

ItemId rule_writer_partner(const RuleWriter *writer)
{
    Kind kind = writer->query.kinds[partner_party(writer)];
    return kind == ANY || kind == NONE ? kind : kind_item(writer->rules, kind);
}

static int compare_items(const void *left, const void *right)
{
    return *(const ItemId *)left - *(const ItemId *)right;
}

ItemList rule_writer_partners(const RuleWriter *writer, ItemList items)
{
    ItemId asked = rule_writer_partner(writer);
    if (asked == ANY || items.count == 0) {
        return items;
    }
    ItemId *found = bsearch(&asked, items.at, (size_t)items.count, sizeof asked, compare_items);
    return (ItemList){.at = found, .count = found != NULL};
}

int rule_writer_next(const RuleWriter *writer, const IndexSet *set, int asked, int after)
{
    if (writer->reader.enough && *writer->reader.enough) {
        return NONE;
    }
    if (asked == ANY) {
        return index_set_next(set, after);
    }
    return after == NONE && index_set_has(set, asked) ? asked : NONE;
}

bool rule_writer_can_act(const RuleWriter *writer, Party party)
{
    const Rules *rules = writer->rules;
    Kind kind = writer->query.kinds[party];
    return kind == ANY || kind == NONE || rules_is_extra(rules, kind) ||
           (!rules_is_lock(rules, kind) && rules->puzzle->instances.at[kind].key_to == NONE);
}

bool rule_writer_can_make(const RuleWriter *writer, ItemId item)
{
    const Database *database = writer->rules->database;
    return !database_facts(database, item)->abstract && item != database->door_key &&
           item != database->door_lock;
}
