#include "rules/rule.h"

#include <assert.h>

const Consequence *rule_find(const Rule *rule, ConsequenceType type)
{
    for (int i = 0; i < rule->consequence_count; i++) {
        if (rule->consequences[i].type == type) {
            return &rule->consequences[i];
        }
    }
    return NULL;
}

void rule_require(Rule *rule, RequirementType type, Party party, int value)
{
    assert(rule->requirement_count < MOST_TERMS);
    rule->requirements[rule->requirement_count++] = (Requirement){type, party, value, {0}};
}

void rule_bring(Rule *rule, ConsequenceType type, Party party, int value)
{
    assert(rule->consequence_count < MOST_TERMS);
    rule->consequences[rule->consequence_count++] =
        (Consequence){type, party, value, rule->at_last};
}

void rule_require_need(Rule *rule, Party party, const Need *need)
{
    rule_require(rule, REQUIRE_WORKING, party, NONE);
    if (need->contains != NONE) {
        rule_require(rule, REQUIRE_CONTENT, party, need->contains);
    }
    if (need->conditions.count > 0) {
        rule_require(rule, REQUIRE_CONDITIONS, party, NONE);
        rule->requirements[rule->requirement_count - 1].conditions = need->conditions;
    }
}

void rule_use_up(Rule *rule, Party party)
{
    if (!rule_facts(rule, party)->knowledge) {
        rule_bring(rule, CONSEQUENCE_USE_UP, party, NONE);
    }
}

void rule_use_up_need(Rule *rule, Party party, const Need *need)
{
    if (need->contains != NONE) {
        rule_bring(rule, CONSEQUENCE_USE_UP_CONTENT, party, need->contains);
    }
    rule_use_up(rule, party);
}
