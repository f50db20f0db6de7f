/* Adding to a network, for network_build.c: facts, axioms, and what a rule comes to. */
#pragma once

#include "rules/relaxed/network.h"

/* Adds the fact if it is new. */
FactId network_fact(Network *network, FactType type, int subject, int object);
FactId network_instance_fact(Network *network, InstanceId instance);

void network_begin_axiom(Network *network, int lapses_with);

/* These add to the operator that was begun last. A trait is something that some instances of a
 * kind may lack. */
void network_need(Network *network, FactId fact);
void network_need_trait(Network *network, FactType type, Kind kind, int object);
void network_need_working(Network *network, Kind kind);
void network_need_turns(Network *network, int relationship);
void network_give(Network *network, FactId id);

/* The move for a rule, which is copied. */
void network_add_move(Network *network, const Rule *rule);

/* The axiom for what comes of a relationship's last turn, given the rule for any turn. */
void network_add_completion(Network *network, const Rule *rule);

/* If the rule puts a thing that cannot be carried in a container, the axiom that it is portable. */
void network_add_carrier(Network *network, const Rule *rule);
