#include "rules/rulebook.h"

#include "rules/relationships/rule_writer.h"

/* False unless the relationship has an action of the query's type and detail. */
static bool find_own(const Puzzle *puzzle, RuleQuery query, Action *own)
{
    if (query.relationship < 0 || query.relationship >= puzzle->relationships.count) {
        return false;
    }
    RelationshipActions actions = relationship_actions(puzzle, query.relationship);
    for (int i = 0; i < actions.count; i++) {
        if (actions.at[i].type == query.type && actions.at[i].detail == query.detail) {
            *own = actions.at[i];
            return true;
        }
    }
    return false;
}

RefusalType rulebook_read(const Rules *rules, AuxiliaryMode mode, RuleQuery query,
                          RuleReader reader)
{
    const ActionSpec *action = ACTION_SPECS[query.type];
    if (!action->write_own) {
        return REFUSAL_NOTHING;
    }
    /* Not cleared, for the sake of speed: its rule is written before it is read. */
    RuleWriter writer;
    writer.spec = action;
    writer.rules = rules;
    writer.mode = mode;
    writer.query = query;
    writer.reader = reader;
    writer.subject = query.relationship == NONE ? action->subject : PARTY_TARGET;
    writer.refusal = REFUSAL_NOTHING;
    if (query.relationship != NONE) {
        if (find_own(rules->puzzle, query, &writer.own)) {
            action->write_own(&writer, rules_relationship(rules, query.relationship));
        }
    } else if (mode != AUXILIARY_OFF && action->write_auxiliary &&
               query.kinds[writer.subject] != NONE) {
        action->write_auxiliary(&writer, kind_item(rules, query.kinds[writer.subject]));
    }
    return writer.refusal;
}

RuleQuery rulebook_query_own(Action own)
{
    return (RuleQuery){
        own.type, own.relationship, own.detail, {ANY, ANY, ANY, ANY}, own.more_count};
}

RuleQuery rulebook_query_exactly(const Rules *rules, Action own)
{
    RuleQuery query = rulebook_query_own(own);
    for (Party party = 0; party < action_party_count(own); party++) {
        query.kinds[party] = kind_of_instance(rules, action_party(own, party));
    }
    return query;
}

RuleQuery rulebook_query_about(ActionType type, Kind kind)
{
    RuleQuery query = {type, NONE, ANY, {ANY, ANY, ANY, ANY}, 0};
    query.kinds[ACTION_SPECS[type]->subject] = kind;
    return query;
}
