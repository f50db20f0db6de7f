/* All that a file says of recipes, in one form, with its names not yet looked up. */
#pragma once

#include "content/shapes/roster.h"

/* A row, an object or a line that says how some things are made. */
typedef struct {
    DraftPropertyList fields; /* Those of a recipe that was written apart from the items. */
    RecipeFormula results;
    FormulaList formulas;
    int line;
} RecipeRecord;

typedef struct {
    Roster roster;
    LIST(RecipeRecord) list;
    bool lists_unmade; /* Some listed item has no recipe beside it. */
} RecipeRecords;

/* Takes the recipes out of the draft. False, with the draft's items as they were, if it is in the
 * game's own shape. */
bool recipe_records_read(Draft *draft, RecipeRecords *records);
