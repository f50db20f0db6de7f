/* Lists that were not written to the game's headings. A reader puts what it finds in a draft, and
 * this makes a database of it that is just as if they had been. */
#pragma once

#include "content/draft.h"

/* draft_finish, with recipes gathered and what is unsaid inferred. One note tells of it all. */
Database *shapes_finish(Draft *draft, Arena *arena);
