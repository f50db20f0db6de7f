/* Says why no puzzle fits, in the designer's words: which block, which item, and what would help.
 * Each adds one error, or returns false and adds none if the budget runs out. */
#pragma once

#include "generate/search/search.h"

/* For a root that is dead: no puzzle would fit even if capacity were no object. */
bool explain_dead_end(Graph *graph, Arena *scratch, Task *root, Diagnostics *diagnostics);

/* `tasks` are those that the shortage was found among. */
void explain_shortage(const Graph *graph, Arena *scratch, TaskList tasks, const Shortage *shortage,
                      Diagnostics *diagnostics);

/* For a viable root whose search is known to be impossible. */
bool explain_capacity(const OptionSearch *search, Arena *scratch, Diagnostics *diagnostics);

/* Says only which of those two kinds of proof there is. */
void explain_briefly(const Graph *graph, ItemId goal, bool dead_end, Diagnostics *diagnostics);
