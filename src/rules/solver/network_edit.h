/* Adding to a network, for the files that build one. All but the first two add to the operator
 * that was begun last. */
#pragma once

#include "rules/solver/network.h"

FactId network_fact(Network *network, FactType type, int subject, int object);
FactId network_kind(Network *network, Kind kind);

void network_begin_rule(Network *network, int lapses_with);

/* A move needs the step's two kinds, and a carrier if neither can be carried. */
void network_begin_move(Network *network, Step step);

void network_need(Network *network, FactId fact);
void network_give(Network *network, FactId fact);

/* Needs something of a kind's instances that some may lack. */
void network_need_trait(Network *network, FactType type, Kind kind, int object);
void network_need_working(Network *network, Kind kind);

void network_alter(Network *network, Kind kind);
void network_use_up(Network *network, Kind kind);

/* What a change, an insertion or a mending needs and gives, beyond its two kinds. */
void network_add_alteration(Network *network, Step step);

/* In network_auxiliary.c. Call it last, since it adds only changes that something needs. */
void network_add_auxiliary(Network *network);
