#include "content/shapes/portions.h"

#include <string.h>

#include "content/cell.h"
#include "content/scalar.h"
#include "content/shapes/recipe_line.h"

/* Any more is just as many: no recipe takes them. */
enum {
    LARGEST_AMOUNT = 1000
};

static const char DIGITS[] = "0123456789";
static const char *const TIMES[] = {"x", "X", "\u00D7", "*"};
static const char *const BETWEEN_RECIPES[] = {"\n", ";", "|", " / ", " or ", " OR ", "/", ","};
static const char *const BETWEEN_INGREDIENTS[] = {"|", " & ", " and "};
static const char *const NOTHING[] = {"none", "null", "n/a"};

static bool is_whole(const PortionReader *reader, const char *name)
{
    return names_find(&reader->whole, name) != NONE;
}

static int amount_of(const char *digits)
{
    int amount = 0;
    for (; *digits >= '0' && *digits <= '9'; digits++) {
        amount = smaller(amount * 10 + (*digits - '0'), LARGEST_AMOUNT);
    }
    return larger(amount, 1);
}

/* The name after "2 ", "2x " or "2 x ", or else NULL. */
static const char *after_amount(const char *text)
{
    const char *rest = text + strspn(text, DIGITS);
    const char *sign = rest + (*rest == ' ');
    for (int i = 0; rest > text && i < COUNT_OF(TIMES); i++) {
        if (string_starts_with(sign, TIMES[i]) && sign[strlen(TIMES[i])] == ' ') {
            return sign + strlen(TIMES[i]) + 1;
        }
    }
    return rest > text && sign > rest ? sign : NULL;
}

/* Takes off an ending such as " x2", " (2)" or ": 2". */
static void take_amount_from_end(Arena *arena, Portion *portion)
{
    static const char *const SIGNS[] = {" (x",    " (", " x ", " x", "\u00D7 ",
                                        "\u00D7", "* ", "*",   ": ", ":"};
    const char *name = portion->name;
    bool bracket = string_ends_with(name, ")");
    size_t end = strlen(name) - bracket;
    size_t start = end;
    while (start > 0 && strchr(DIGITS, name[start - 1])) {
        start--;
    }
    for (int i = 0; start < end && i < COUNT_OF(SIGNS); i++) {
        size_t length = strlen(SIGNS[i]);
        if (length < start && bracket == (strchr(SIGNS[i], '(') != NULL) &&
            memcmp(name + start - length, SIGNS[i], length) == 0) {
            portion->name = scalar_name(arena, arena_strndup(arena, name, start - length));
            portion->amount = amount_of(name + start);
            return;
        }
    }
}

static bool is_nothing(const char *name)
{
    for (int i = 0; i < COUNT_OF(NOTHING); i++) {
        if (string_equal_folded(name, NOTHING[i])) {
            return true;
        }
    }
    return *name == '\0' || scalar_is_dash(name);
}

static void add_portion(PortionReader *reader, RecipeFormula *formula, const char *text, int amount)
{
    Arena *arena = reader->fields->arena;
    Portion portion = {.name = scalar_name(arena, text), .amount = amount};
    bool whole = is_whole(reader, portion.name);
    if (!whole && is_nothing(portion.name)) {
        return;
    }
    const char *rest = whole ? NULL : after_amount(portion.name);
    if (rest) {
        reader->counted = reader->counted ? reader->counted : portion.name;
        portion = (Portion){.name = scalar_name(arena, rest), .amount = amount_of(portion.name)};
    } else if (!whole) {
        take_amount_from_end(arena, &portion);
    }
    LIST_PUSH(arena, &formula->portions, portion);
}

static void add_formula(Arena *arena, FormulaList *formulas, RecipeFormula formula)
{
    if (formula.portions.count > 0) {
        LIST_PUSH(arena, formulas, formula);
    }
}

static StringList split_at(Arena *arena, const char *text, const char *mark)
{
    StringList pieces = {0};
    size_t length = strlen(mark);
    for (const char *start = text, *at = text; at;) {
        if (*at && strncmp(at, mark, length) != 0) {
            at++;
            continue;
        }
        const char *piece = arena_strndup(arena, start, (size_t)(at - start));
        if (!scalar_is_blank(piece)) {
            LIST_PUSH(arena, &pieces, piece);
        }
        if (*at == '\0') {
            break;
        }
        start = at += length;
    }
    return pieces;
}

static void add_pieces(PortionReader *reader, const char *const *pieces, int count, int line,
                       FormulaList *formulas)
{
    RecipeFormula formula = {.line = line};
    LIST_RESERVE(reader->fields->arena, &formula.portions, count);
    for (int i = 0; i < count; i++) {
        add_portion(reader, &formula, pieces[i], 1);
    }
    add_formula(reader->fields->arena, formulas, formula);
}

/* The recipes of "a + b / c + d", or of "a, b; c, d": the pieces that each have the joiner. */
static StringList split_recipes(Arena *arena, const char *text, char joiner)
{
    for (int i = 0; i < COUNT_OF(BETWEEN_RECIPES); i++) {
        if (!strstr(text, BETWEEN_RECIPES[i])) {
            continue;
        }
        StringList pieces = split_at(arena, text, BETWEEN_RECIPES[i]);
        int joined = 0;
        while (joined < pieces.count && strchr(pieces.at[joined], joiner)) {
            joined++;
        }
        if (joined == pieces.count) {
            return pieces;
        }
    }
    StringList whole = {0};
    LIST_PUSH(arena, &whole, text);
    return whole;
}

/* As `madeby` is split if it can be, so that quotes and names such as "C++" work alike. */
static void read_sum(PortionReader *reader, const char *text, int line, FormulaList *formulas)
{
    Arena *arena = reader->fields->arena;
    Value pairs;
    if (!cell_split_pairs(arena, text, MOST_PAIR_PARTS, &pairs)) {
        StringList pieces = split_at(arena, text, "+");
        add_pieces(reader, pieces.at, pieces.count, line, formulas);
        return;
    }
    for (int i = 0; i < pairs.count; i++) {
        PairParts parts = pair_parts(pairs.pairs[i]);
        add_pieces(reader, parts.at, parts.count, line, formulas);
    }
}

static void read_list(PortionReader *reader, const char *text, int line, FormulaList *formulas)
{
    Arena *arena = reader->fields->arena;
    StringList pieces = cell_split_list(arena, text);
    for (int i = 0; pieces.count == 1 && i < COUNT_OF(BETWEEN_INGREDIENTS); i++) {
        pieces = split_at(arena, pieces.at[0], BETWEEN_INGREDIENTS[i]);
    }
    for (int i = 0; i < pieces.count; i++) {
        size_t length = strlen(pieces.at[i]);
        if (length > 2 && pieces.at[i][0] == '\'' && pieces.at[i][length - 1] == '\'') {
            pieces.at[i] = arena_strndup(arena, pieces.at[i] + 1, length - 2);
        }
    }
    add_pieces(reader, pieces.at, pieces.count, line, formulas);
}

static void read_text(PortionReader *reader, const char *text, int line, FormulaList *formulas)
{
    Arena *arena = reader->fields->arena;
    if (is_whole(reader, text)) {
        add_pieces(reader, &text, 1, line, formulas);
        return;
    }
    RecipeLine equation;
    if (strpbrk(text, "=>") && recipe_line_parse(arena, text, &equation) && equation.joined) {
        text = equation.result == RESULT_FIRST ? equation.right : equation.left;
    }
    bool sums = recipe_text_has_plus(text);
    StringList recipes = split_recipes(arena, text, sums ? '+' : ',');
    for (int i = 0; i < recipes.count; i++) {
        (sums ? read_sum : read_list)(reader, recipes.at[i], line, formulas);
    }
}

static bool is_reference(const Json *json)
{
    return json->type == JSON_STRING || json->type == JSON_NUMBER;
}

static void add_reference(PortionReader *reader, RecipeFormula *formula, const Json *name,
                          const Json *amount)
{
    int count = amount && amount->text ? amount_of(amount->text) : 1;
    if (name->type == JSON_NUMBER) {
        LIST_PUSH(reader->fields->arena, &formula->portions, (Portion){name->text, count, true});
    } else {
        add_portion(reader, formula, name->text, count);
    }
}

/* Such as {"item": "clay", "count": 2}. */
static bool add_object(PortionReader *reader, RecipeFormula *formula, const Json *object)
{
    FieldCounts counts;
    DraftPropertyList fields = fields_of_object(reader->fields, object, &counts);
    const DraftProperty *amount = fields_find(fields, FIELD_AMOUNT);
    const DraftProperty *name = fields_find(fields, FIELD_NAME);
    const DraftProperty *id = fields_find(fields, FIELD_ID);
    const DraftProperty *lone = amount ? fields_find(fields, FIELD_RECIPES) : NULL;
    bool by_id = id && id->value->text && is_whole(reader, id->value->text);
    name = by_id ? id : name ? name : lone ? lone : id;
    if (!name || !is_reference(name->value) || (name != lone && fields_hold_ingredients(&counts))) {
        return false;
    }
    add_reference(reader, formula, name->value, amount ? amount->value : NULL);
    return true;
}

/* False if the value is more than one thing and its amount. */
static bool add_single(PortionReader *reader, RecipeFormula *formula, const Json *value,
                       const Json *amount)
{
    if (value->type == JSON_OBJECT) {
        return add_object(reader, formula, value);
    }
    if (value->type != JSON_ARRAY) {
        if (is_reference(value)) {
            add_reference(reader, formula, value, amount);
        }
        return true;
    }
    for (int i = 0; value->count == 2 && !reader->has_ids && i < 2; i++) {
        if (value->at[i].type == JSON_STRING && value->at[1 - i].type == JSON_NUMBER) {
            add_reference(reader, formula, &value->at[i], &value->at[1 - i]);
            return true;
        }
    }
    return false;
}

static void read_array(PortionReader *reader, const Json *array, FormulaList *formulas)
{
    RecipeFormula formula = {.line = array->line};
    for (int i = 0; i < array->count; i++) {
        const Json *element = &array->at[i];
        bool is_sum = element->type == JSON_STRING && recipe_text_has_plus(element->text) &&
                      !is_whole(reader, element->text) && !string_ends_with(element->text, "+");
        if (is_sum || !add_single(reader, &formula, element, NULL)) {
            formulas_of_value(reader, element, formulas);
        }
    }
    add_formula(reader->fields->arena, formulas, formula);
}

static void read_object(PortionReader *reader, const Json *object, FormulaList *formulas)
{
    RecipeFormula formula = {.line = object->line};
    FieldCounts counts;
    DraftPropertyList fields = fields_of_object(reader->fields, object, &counts);
    if (add_object(reader, &formula, object)) {
        add_formula(reader->fields->arena, formulas, formula);
    } else if (fields_hold_ingredients(&counts)) {
        formulas_of_fields(reader, fields, formulas);
    } else {
        for (int i = 0; i < object->count; i++) {
            if (object->at[i].type == JSON_NUMBER) {
                add_portion(reader, &formula, object->at[i].key, amount_of(object->at[i].text));
            }
        }
        add_formula(reader->fields->arena, formulas, formula);
    }
}

void formulas_of_value(PortionReader *reader, const Json *value, FormulaList *formulas)
{
    Arena *arena = reader->fields->arena;
    if (value->type == JSON_ARRAY) {
        read_array(reader, value, formulas);
    } else if (value->type == JSON_OBJECT) {
        read_object(reader, value, formulas);
    } else if (value->type == JSON_STRING) {
        const Json *inner =
            string_starts_with(value->text, "[[")
                ? json_parse_text(arena, value->text, NULL, &(Diagnostics){.arena = arena})
                : NULL;
        int first = formulas->count;
        if (inner) {
            read_array(reader, inner, formulas);
        } else {
            read_text(reader, value->text, value->line, formulas);
        }
        for (int i = first; i < formulas->count; i++) {
            formulas->at[i].line = value->line;
        }
    }
}

void formulas_of_fields(PortionReader *reader, DraftPropertyList fields, FormulaList *formulas)
{
    RecipeFormula formula = {0};
    for (int i = 0; i < fields.count; i++) {
        const DraftProperty *field = &fields.at[i];
        bool counted = i + 1 < fields.count && fields.at[i + 1].role == FIELD_AMOUNT;
        if (field->role == FIELD_INGREDIENT) {
            formula.line = field->value->line;
            add_single(reader, &formula, field->value, counted ? fields.at[i + 1].value : NULL);
        } else if (role_holds_ingredients(field->role)) {
            formulas_of_value(reader, field->value, formulas);
        }
    }
    add_formula(reader->fields->arena, formulas, formula);
}

/* Unlike an ingredient, "4 leaf clover" keeps its number unless the rest is a name too. */
static void add_result(PortionReader *reader, RecipeFormula *results, const char *text)
{
    Arena *arena = reader->fields->arena;
    const char *name = scalar_name(arena, text);
    const char *rest = after_amount(name);
    if (rest == name + strspn(name, DIGITS) + 1 && !is_whole(reader, rest)) {
        LIST_PUSH(arena, &results->portions, (Portion){.name = name, .amount = 1});
    } else {
        add_portion(reader, results, name, 1);
    }
}

static void add_results(PortionReader *reader, RecipeFormula *results, const Json *value)
{
    Arena *arena = reader->fields->arena;
    if (value->type == JSON_STRING) {
        bool whole = is_whole(reader, value->text);
        StringList sums = split_at(arena, value->text, " + ");
        for (int i = 0; !whole && i < sums.count; i++) {
            StringList names = cell_split_list(arena, sums.at[i]);
            for (int j = 0; j < names.count; j++) {
                add_result(reader, results, names.at[j]);
            }
        }
        if (whole) {
            add_portion(reader, results, value->text, 1);
        }
    } else if (!add_single(reader, results, value, NULL)) {
        FormulaList formulas = {0};
        formulas_of_value(reader, value, &formulas);
        for (int i = 0; i < formulas.count; i++) {
            for (int j = 0; j < formulas.at[i].portions.count; j++) {
                LIST_PUSH(arena, &results->portions, formulas.at[i].portions.at[j]);
            }
        }
    }
}

RecipeFormula results_of_fields(PortionReader *reader, DraftPropertyList fields)
{
    RecipeFormula results = {0};
    const DraftProperty *name = fields_find(fields, FIELD_NAME);
    for (int i = 0; i < fields.count; i++) {
        const Json *value = fields.at[i].value;
        /* Beside a name, "output": 4 is how many are made. */
        bool is_yield = name && value->text && value->text[strspn(value->text, DIGITS)] == '\0' &&
                        !(reader->has_ids && is_whole(reader, value->text));
        if (fields.at[i].role == FIELD_RESULT && !is_yield) {
            add_results(reader, &results, value);
        }
    }
    if (results.portions.count == 0 && name && is_reference(name->value)) {
        Arena *arena = reader->fields->arena;
        LIST_PUSH(
            arena, &results.portions,
            (Portion){scalar_name(arena, name->value->text), 1, name->value->type == JSON_NUMBER});
    }
    return results;
}
