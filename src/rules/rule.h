/* The description of a use: who takes part, what it requires of them, and what comes of it.
 *
 * Each is written once, in relationships/. The executor checks and carries out the description, and
 * the solver reasons from the same one. A rule is a plain value, which points into its puzzle. */
#pragma once

#include "rules/rules.h"

/* The comments give `value`. */
typedef enum {
    REQUIRE_WORKING,    /* It is not broken or asleep. */
    REQUIRE_CONDITIONS, /* It is in all of `conditions`. */
    REQUIRE_FAULT,      /* A ConditionId, without which there is nothing to put right. */
    REQUIRE_NOT_YET,    /* A ConditionId that it is not in. */
    REQUIRE_CONTENT,    /* An InstanceId that it holds, in working order. */
    REQUIRE_OUTSIDE,    /* It is not in the target already. */
    REQUIRE_AFTER,      /* A relationship, its earlier want, that has fired. */
} RequirementType;

typedef struct {
    RequirementType type;
    Party party;
    int value;
    ConditionList conditions;
} Requirement;

/* The comments give `value`. */
typedef enum {
    CONSEQUENCE_HAND_OVER,      /* The target accepts the thing. */
    CONSEQUENCE_USE_UP,         /* Whatever it holds drops out. */
    CONSEQUENCE_USE_UP_CONTENT, /* The InstanceId that it was required to hold. */
    CONSEQUENCE_BECOME,         /* A ConditionId. */
    CONSEQUENCE_PUT_IN,         /* The thing goes into the target. */
    CONSEQUENCE_KEEP,           /* The thing stays in the lock, until it is taken back. */
    CONSEQUENCE_MAKE,           /* An InstanceId of the puzzle. */
    CONSEQUENCE_MAKE_EXTRA,     /* An ItemId, as long as its capacity allows. */
    CONSEQUENCE_FULFIL,         /* The target has all that it asked for. */
    CONSEQUENCE_OPEN,           /* The AreaId to which the target now gives way. */
} ConsequenceType;

typedef struct {
    ConsequenceType type;
    Party party;
    int value;
    bool at_last; /* It waits until every turn of the relationship has been taken. */
} Consequence;

enum {
    MOST_TERMS = 8
};

typedef struct {
    const Rules *rules;
    Action action;            /* Its things are those that the puzzle names, or else NONE. */
    Kind kinds[MOST_PARTIES]; /* The target's is NONE for a thing that is used alone. */
    bool exact[MOST_PARTIES]; /* Only the thing that is named will do, and no twin of it. */
    Requirement requirements[MOST_TERMS]; /* The first that fails is the reason for refusing. */
    int requirement_count;
    Consequence consequences[MOST_TERMS]; /* In the order in which they happen. */
    int consequence_count;
    bool at_last; /* While it is being written: as for the consequences to come. */
} Rule;

/* In a query, stands for whatever there may be. */
enum {
    ANY = -2
};

typedef struct {
    ActionType type;
    int relationship;         /* NONE asks what the database allows. */
    int detail;               /* ANY only with no relationship. */
    Kind kinds[MOST_PARTIES]; /* A relationship's may all be ANY; so may all but one of the
                               * database's, which rulebook_query_about chooses. */
    int more_count;           /* As in an Action, unless the target is ANY. */
} RuleQuery;

/* Hears of each rule in turn, which lasts only for the call. */
typedef struct {
    void (*read)(void *context, const Rule *rule);
    void *context;
    const bool *enough;    /* NULL, or set by the reader to be spared the rest of a long list. */
    const IndexMap *kinds; /* NULL, or rules for kinds that are not in it may be left out. */
} RuleReader;

static inline const Facts *rule_facts(const Rule *rule, Party party)
{
    return kind_facts(rule->rules, rule->kinds[party]);
}

/* The first consequence of a type, or NULL. */
const Consequence *rule_find(const Rule *rule, ConsequenceType type);

/* The rest write a rule. A `value` is NONE where the type has none. */
void rule_require(Rule *rule, RequirementType type, Party party, int value);
void rule_bring(Rule *rule, ConsequenceType type, Party party, int value);

/* Requires a thing to work, and to be as a relationship must have it. */
void rule_require_need(Rule *rule, Party party, const Need *need);

/* Knowledge is spared. The second also uses up the contents, if the need asked for them. */
void rule_use_up(Rule *rule, Party party);
void rule_use_up_need(Rule *rule, Party party, const Need *need);
