#include "content/shapes/recipe_columns.h"

#include "content/scalar.h"
#include "content/shapes/recipe_line.h"

/* How one property, or those with the headings of ingredients together, would read as recipes. */
typedef struct {
    const char *heading;
    int line;
    int users;    /* The items that have it. */
    int makers;   /* Those to which it gives a recipe. */
    int spelt;    /* Those where that is a sum or a list of lists, as little else is. */
    int mentions; /* Of anything. */
    int known;    /* Of items. */
} ColumnSurvey;

static FieldCounts count_roles(const Draft *draft)
{
    FieldCounts counts = {0};
    for (int i = 0; i < draft->items.count; i++) {
        const DraftPropertyList *fields = &draft->items.at[i].properties;
        for (int j = 0; j < fields->count; j++) {
            const Json *value = fields->at[j].value;
            counts.of[fields->at[j].role] += value->text || value->count > 0;
        }
    }
    return counts;
}

static bool plays(const FieldCounts *counts)
{
    return counts->of[FIELD_MADEBY] > 0 ||
           (counts->of[FIELD_CARRYABLE] > 0 && counts->of[FIELD_STEP] > 0);
}

bool draft_plays_as_it_is(const Draft *draft)
{
    FieldCounts counts = count_roles(draft);
    return plays(&counts);
}

static void survey_add(ColumnSurvey *survey, const PortionReader *reader,
                       const DraftProperty *field, FormulaList formulas)
{
    const Json *value = field->value;
    if (formulas.count == 0) {
        return;
    }
    if (survey->users++ == 0) {
        survey->heading = field->name;
        survey->line = value->line;
    }
    bool makes = false;
    for (int i = 0; i < formulas.count; i++) {
        const RecipeFormula *formula = &formulas.at[i];
        makes = makes || formula->portions.count > 1 || formula->portions.at[0].amount > 1;
        survey->mentions += formula->portions.count;
        for (int j = 0; j < formula->portions.count; j++) {
            survey->known += names_find(&reader->whole, formula->portions.at[j].name) != NONE;
        }
    }
    survey->makers += makes;
    survey->spelt += makes && (value->text ? recipe_text_has_plus(value->text)
                                           : value->at[0].type == JSON_ARRAY);
}

static bool names_items(const ColumnSurvey *survey)
{
    return survey->known > 0 && survey->known * 2 >= survey->mentions;
}

static void warn_of_column(const Draft *draft, const ColumnSurvey *survey)
{
    diagnose_warning(draft->diagnostics, draft_location(draft, survey->line),
                     "'%s' looks like recipes, but is not read as them; to have them read, call "
                     "it 'madeby', write each as egg + pan, and list every ingredient as an item",
                     survey->heading);
}

/* Gives `role` to the property of that name, or with NULL to all that hold ingredients. */
static void set_role(const Draft *draft, const char *name, FieldRole role)
{
    for (int i = NONE; i < draft->items.count; i++) {
        const DraftPropertyList *fields =
            i == NONE ? &draft->columns : &draft->items.at[i].properties;
        for (int j = 0; j < fields->count; j++) {
            DraftProperty *field = &fields->at[j];
            bool foreign = field->role == FIELD_INGREDIENT || field->role == FIELD_RECIPES;
            if (name ? string_equal_folded(field->name, name) : foreign) {
                field->role = role;
            }
        }
    }
}

static ColumnSurvey survey_headed(const Draft *draft, PortionReader *reader)
{
    ColumnSurvey survey = {0};
    FormulaList formulas = {0};
    for (int i = 0; i < draft->items.count; i++) {
        DraftPropertyList fields = draft->items.at[i].properties;
        const DraftProperty *first = fields_find(fields, FIELD_RECIPES);
        first = first ? first : fields_find(fields, FIELD_INGREDIENT);
        if (first) {
            formulas.count = 0;
            formulas_of_fields(reader, fields, &formulas);
            survey_add(&survey, reader, first, formulas);
        }
    }
    return survey;
}

typedef LIST(ColumnSurvey) ColumnSurveyList;

/* In many lists they are what a thing is made from, and not what it inherits from. */
static bool is_parents(const char *heading)
{
    return scalar_is_keyword(heading, "parents");
}

static ColumnSurveyList survey_others(const Draft *draft, PortionReader *reader)
{
    ColumnSurveyList surveys = {0};
    Names headings = names_create_folded(draft->arena);
    FormulaList formulas = {0};
    for (int i = 0; i < draft->items.count; i++) {
        DraftPropertyList fields = draft->items.at[i].properties;
        for (int j = 0; j < fields.count; j++) {
            const DraftProperty *field = &fields.at[j];
            if (field->role != FIELD_OWN && !is_parents(field->name)) {
                continue;
            }
            int column = names_add(&headings, field->name);
            if (column == surveys.count) {
                LIST_PUSH(draft->arena, &surveys, (ColumnSurvey){0});
            }
            formulas.count = 0;
            formulas_of_value(reader, field->value, &formulas);
            survey_add(&surveys.at[column], reader, field, formulas);
        }
    }
    return surveys;
}

static bool is_spelt_out(const ColumnSurvey *survey)
{
    return survey->spelt * 2 > survey->users;
}

/* With a heading that says nothing, only cells that can be nothing else are taken for recipes, and
 * only in a file that cannot be read in the game's own way. */
static void choose_by_content(Draft *draft, PortionReader *reader)
{
    ColumnSurveyList surveys = survey_others(draft, reader);
    const ColumnSurvey *certain = NULL;
    bool reshaped = draft->understood.count > 0;
    int candidates = 0;
    int naming = 0;
    for (int i = 0; i < surveys.count; i++) {
        const ColumnSurvey *survey = &surveys.at[i];
        naming += names_items(survey);
        bool parents =
            reshaped && survey->makers * 2 > survey->users && is_parents(survey->heading);
        if ((is_spelt_out(survey) || parents) && names_items(survey)) {
            certain = survey;
            candidates++;
        }
    }
    if (candidates == 1 && (reshaped || is_parents(certain->heading))) {
        set_role(draft, certain->heading, FIELD_RECIPES);
        draft_understand(draft, "'%s' holds the recipes", certain->heading);
        return;
    }
    for (int i = 0; i < surveys.count; i++) {
        const ColumnSurvey *survey = &surveys.at[i];
        bool several = survey->makers * 2 > survey->users || naming > 1;
        if (is_spelt_out(survey) || (several && names_items(survey))) {
            warn_of_column(draft, survey);
        }
    }
}

void recipe_columns_choose(Draft *draft, PortionReader *reader)
{
    FieldCounts counts = count_roles(draft);
    bool headed = counts.of[FIELD_INGREDIENT] + counts.of[FIELD_RECIPES] > 0;
    ColumnSurvey survey = {0};
    if (headed && counts.of[FIELD_MADEBY] == 0) {
        survey = survey_headed(draft, reader);
    }
    if (survey.users > 0 && survey.known == 0 && heading_is_vague(survey.heading)) {
        survey = (ColumnSurvey){0};
    }
    /* The other rows may be headings of sections, or totals. */
    bool alone = survey.users * 2 > draft->items.count && survey.makers * 2 > survey.users;
    bool likely = names_items(&survey) || is_spelt_out(&survey) || alone;
    if (likely && !plays(&counts)) {
        bool columns = counts.of[FIELD_RECIPES] == 0;
        draft_understand(draft, "'%s'%s the recipes", survey.heading,
                         columns ? " and its like hold" : " holds");
        return;
    }
    set_role(draft, NULL, FIELD_OWN);
    bool barren = counts.of[FIELD_MADEBY] + counts.of[FIELD_STEP] + draft->recipes.count == 0;
    if (likely || (barren && survey.makers > 0)) {
        warn_of_column(draft, &survey);
    } else if (barren) {
        choose_by_content(draft, reader);
    }
}
