/* Mistakes in a database that do not stop it loading, but quietly take something out of play. */
#pragma once

#include "model/database.h"

/* Warns of misspelt properties, and of recipes and trades that no puzzle could use. The extensions
 * must have run. */
void database_report_mistakes(Arena *scratch, const Database *database, Diagnostics *diagnostics);
