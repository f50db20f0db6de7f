/* The ingredients or the results of recipes, in whichever way they were written: "a + b / c + d",
 * "2x a, b", [["a", "b"]], [{"item": "a", "count": 2}], {"a": 2} or a field for each. */
#pragma once

#include "content/shapes/fields.h"

typedef struct {
    const char *name; /* Or an id. */
    int amount;
    bool is_number; /* In JSON, so that it can only be an id. */
} Portion;

/* One way to make something. */
typedef struct {
    LIST(Portion) portions;
    int line;
} RecipeFormula;

typedef LIST(RecipeFormula) FormulaList;

typedef struct {
    FieldReader *fields; /* Its arena takes what is read. */
    Names whole;         /* Names that are never split, and have no amount taken off. */
    bool has_ids;        /* So that ["a", 2] is two things, and not two of one. */
    const char *counted; /* The first name whose leading number was taken for an amount. */
} PortionReader;

/* These add to `formulas`, and never an empty one. */
void formulas_of_value(PortionReader *reader, const Json *value, FormulaList *formulas);

/* From the fields that hold ingredients. */
void formulas_of_fields(PortionReader *reader, DraftPropertyList fields, FormulaList *formulas);

/* What the fields say is made: those of results, or else the name. */
RecipeFormula results_of_fields(PortionReader *reader, DraftPropertyList fields);
