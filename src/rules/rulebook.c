#include "rules/rulebook.h"

#include "rules/actions/rule_writer.h"

/* Taking and the like have no row: they only move things about. */
static const ActionRules *const ACTIONS[ACTION_TYPE_COUNT] = {
    [ACTION_PUT_IN] = &PUT_IN_ACTION, [ACTION_COMBINE] = &COMBINE_ACTION,
    [ACTION_GIVE] = &GIVE_ACTION,     [ACTION_UNLOCK] = &UNLOCK_ACTION,
    [ACTION_CHANGE] = &CHANGE_ACTION, [ACTION_TAKE_APART] = &TAKE_APART_ACTION,
    [ACTION_MEND] = &MEND_ACTION,     [ACTION_LEARN] = &LEARN_ACTION,
};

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
    const ActionRules *action = ACTIONS[query.type];
    if (!action) {
        return REFUSAL_NOTHING;
    }
    RuleWriter
        writer; /* Not cleared, for the sake of speed: its rule is written before it is read. */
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

RuleQuery rulebook_query_own(const Rules *rules, Action own)
{
    return (RuleQuery){
        own.type, own.relationship, own.detail, {ANY, kind_of_instance(rules, own.target)}};
}

RuleQuery rulebook_query_about(ActionType type, Kind kind)
{
    RuleQuery query = {type, NONE, ANY, {ANY, ANY}};
    query.kinds[ACTIONS[type] ? ACTIONS[type]->subject : PARTY_THING] = kind;
    return query;
}
