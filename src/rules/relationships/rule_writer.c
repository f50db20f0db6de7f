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
    for (Party party = 0; party < MOST_PARTIES; party++) {
        rule->exact[party] = false;
    }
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
    for (int i = 0; i < own.more_count; i++) {
        rule->kinds[2 + i] = kind_of_instance(rules, own.more[i]);
    }
    rule->exact[PARTY_THING] =
        own.more_count == 0 && (writer->mode == AUXILIARY_OFF || writer->spec->repeats);
    rule->exact[PARTY_TARGET] = rule->exact[PARTY_THING];
    return rule;
}

bool rule_writer_wants(const RuleWriter *writer, Kind kind)
{
    const RuleReader *reader = &writer->reader;
    return !(reader->enough && *reader->enough) &&
           (!reader->kinds || index_map_get(reader->kinds, (uint64_t)kind) != NONE);
}

/* The kinds that take the parts of the puzzle's action, as far as they have been chosen. */
typedef struct {
    RuleWriter *writer;
    const Relationship *relationship;
    Describe *describe;
    Kind asked[MOST_PARTIES];
    Kind kinds[MOST_PARTIES];
} PartChoice;

static void write_choice(const PartChoice *choice)
{
    Rule *rule = rule_writer_begin_own(choice->writer);
    for (Party party = 0; party < action_party_count(rule->action); party++) {
        if (choice->kinds[party] != rule->kinds[party]) {
            action_set_party(&rule->action, party, NONE);
        }
        rule->kinds[party] = choice->kinds[party];
        rule->exact[party] = rule->exact[party] && !kind_is_need(rule->rules, choice->asked[party]);
    }
    choice->describe(rule, choice->relationship);
    rule_writer_publish(choice->writer);
}

/* Writes a rule for each way to fill the parts from `party` on, the puzzle's own first. */
static void choose_every_way(PartChoice *choice, Party party)
{
    const RuleWriter *writer = choice->writer;
    const Rules *rules = writer->rules;
    if (party == action_party_count(writer->own)) {
        write_choice(choice);
        return;
    }
    Kind own = kind_of_instance(rules, action_party(writer->own, party));
    choice->kinds[party] = own;
    choose_every_way(choice, party + 1);
    if (choice->asked[party] == own) {
        return;
    }
    ItemList members = kind_facts(rules, choice->asked[party])->members;
    for (int i = 0; i < members.count; i++) {
        choice->kinds[party] = kind_of_item(rules, members.at[i]);
        if (choice->kinds[party] != own && rule_writer_wants(writer, choice->kinds[party])) {
            choose_every_way(choice, party + 1);
        }
    }
}

/* Whether the kinds from `party` on each meet what is asked in a place that is not in the bits of
 * `taken`. Only the ingredients of a recipe of several can change places. */
static bool choice_fits(const PartChoice *choice, Party party, unsigned taken)
{
    Action own = choice->writer->own;
    for (Party place = 0; party < action_party_count(own) && place < action_party_count(own);
         place++) {
        bool open = own.more_count > 0 ? (taken >> place & 1) == 0 : place == party;
        if (open && kind_meets(choice->writer->rules, choice->kinds[party], choice->asked[place]) &&
            choice_fits(choice, party + 1, taken | 1U << place)) {
            return true;
        }
    }
    return party == action_party_count(own);
}

void rule_writer_write_own(RuleWriter *writer, const Relationship *relationship, Describe *describe)
{
    Action own = writer->own;
    PartChoice choice = {.writer = writer, .relationship = relationship, .describe = describe};
    for (Party party = 0; party < action_party_count(own); party++) {
        choice.asked[party] =
            rules_asked_kind(writer->rules, own.relationship, action_party(own, party));
        choice.kinds[party] = writer->query.kinds[party];
    }
    if (writer->query.kinds[PARTY_THING] == ANY) {
        choose_every_way(&choice, 0);
    } else if (writer->query.more_count == own.more_count && choice_fits(&choice, 0, 0)) {
        write_choice(&choice);
    }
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
    Rule *rule = begin(writer, action_of(query->type, NONE, NONE, NONE, detail),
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
