/* The one rulebook: play, the solver, hints and the bot all change a state through here.
 *
 * The executor takes safe mode to allow whatever `all` does. Whether an action keeps the game
 * winnable is the solver's question: ask solver_vet before executor_apply. */
#pragma once

#include "rules/state.h"

/* Why the action cannot be done, or REFUSAL_NONE. Any numbers at all may be asked about. */
Refusal executor_check(const State *state, AuxiliaryMode mode, Action action);

/* Does the action, or refuses and changes nothing. Whatever it leaves that cannot be carried
 * lands in `where`, the witch's area; with NONE, at executor_site. `effects` may be NULL. */
Refusal executor_apply(State *state, AuxiliaryMode mode, Action action, AreaId where,
                       Effects *effects);

/* Whether the action would work once its things had been fetched and its container emptied. */
bool executor_suits(const State *state, AuxiliaryMode mode, Action action);

/* The area that the witch must go to for an action whose things exist. NONE if she holds them all,
 * and so may stand anywhere. */
AreaId executor_site(const State *state, Action action);
