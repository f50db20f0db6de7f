/* How the files of this folder write the rules that answer a query. */
#pragma once

#include "rules/rule.h"

struct RuleWriter {
    const Rules *rules;
    const ActionSpec *spec;
    AuxiliaryMode mode;
    RuleQuery query;
    RuleReader reader;
    Party subject; /* The party whose kind the query always gives. The other is the partner. */
    Action own;    /* The puzzle's action, if the query has a relationship. */
    RefusalType refusal; /* Why there is no rule, where there is more to say than that. */
    Rule rule;
};

/* Fills in the terms of a rule of the puzzle's. */
typedef void Describe(Rule *rule, const Relationship *relationship);

/* Publishes the rule for the puzzle's own things, and those for whatever else meets its needs. */
void rule_writer_write_own(RuleWriter *writer, const Relationship *relationship,
                           Describe *describe);

/* The rule for the puzzle's own things. Twins may stand in while auxiliary uses are on, unless the
 * use can be repeated: between twins, that is an ordinary auxiliary use. In a recipe of several,
 * where the player does not pick every ingredient, they may in every mode. */
Rule *rule_writer_begin_own(RuleWriter *writer);

/* The same with a spare for the thing. NULL if it was not asked about, or is no other. */
Rule *rule_writer_begin_spare(RuleWriter *writer, ItemId spare);

/* A rule of the database. The partner is NONE for a thing alone. NULL if it was not asked about. */
Rule *rule_writer_begin_auxiliary(RuleWriter *writer, ItemId partner, int detail);

/* Whether the reader has any use for rules about a kind. */
bool rule_writer_wants(const RuleWriter *writer, Kind kind);

void rule_writer_publish(RuleWriter *writer);

/* The item of the partner that was asked about; or NONE, or ANY. */
ItemId rule_writer_partner(const RuleWriter *writer);

/* Those of a sorted list that were asked about as the partner. */
ItemList rule_writer_partners(const RuleWriter *writer, ItemList items);

/* Goes through those of a set that were asked about, as index_set_next does through all. */
int rule_writer_next(const RuleWriter *writer, const IndexSet *set, int asked, int after);

/* Locks and copies of `key` make nothing and change nothing beyond their part in the puzzle. */
bool rule_writer_can_act(const RuleWriter *writer, Party party);

/* Whether extra instances of an item can exist at all. */
bool rule_writer_can_make(const RuleWriter *writer, ItemId item);
