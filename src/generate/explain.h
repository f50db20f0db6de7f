/* Says why no puzzle fits, in the designer's words: which block, which item, and what would help.
 * Each adds one error. */
#pragma once

#include "generate/search/search.h"

/* For a root that is dead: no puzzle would fit even if capacity were no object. */
void explain_dead_end(Graph *graph, Arena *scratch, Task *root, Diagnostics *diagnostics);

/* For a viable root whose search is known to be impossible. */
void explain_capacity(const Search *search, Arena *scratch, Diagnostics *diagnostics);
