/* Finds the rules for uses. They are written out when asked for, since listing all that a database
 * allows would take quadratic room. Private to the rules. */
#pragma once

#include "rules/rule.h"

/* In a query, stands for whatever there may be. */
enum {
    ANY = -2
};

typedef struct {
    ActionType type;
    int relationship;        /* NONE asks what the database allows. */
    int detail;              /* ANY only with no relationship. */
    Kind kinds[PARTY_COUNT]; /* A relationship's thing may be ANY; so may one party of the
                              * database's, which rulebook_query_about chooses. */
} RuleQuery;

/* Hears of each rule in turn, which lasts only for the call. */
typedef struct {
    void (*read)(void *context, const Rule *rule);
    void *context;
    const bool *enough; /* NULL, or set by the reader to be spared the rest of a long list. */
} RuleReader;

/* Returns REFUSAL_NOTHING, or a better reason why there may be no rule. */
RefusalType rulebook_read(const Rules *rules, AuxiliaryMode mode, RuleQuery query,
                          RuleReader reader);

/* For one of the puzzle's actions, with its own thing or anything else that serves. */
RuleQuery rulebook_query_own(const Rules *rules, Action own);

/* For the auxiliary uses of a type that work on a kind: as an ingredient, or as what is changed,
 * put in, taken apart or mended. */
RuleQuery rulebook_query_about(ActionType type, Kind kind);
