#include "content/shapes/fields.h"

#include <string.h>

enum {
    LONGEST_HEADING = 48
};

/* Words are between spaces, in lower case and without accents. */
static const struct {
    FieldRole role;
    const char *words;
} ROLE_WORDS[] = {
    {FIELD_NAME, " name names item items element elements thing object label displayname itemname "
                 "elementname recipename nombre objeto elemento nom objet nome gegenstand "},
    {FIELD_ID, " id uid itemid elementid recipeid slug "},
    {FIELD_RESULT, " result results product products output outputs out makes creates produces "
                   "outcome creation crafted crafts root resultado producto produto resultat "
                   "produit ergebnis produkt risultato prodotto "},
    {FIELD_INGREDIENT, " ingredient ing input material component reagent ingrediente zutat "},
    {FIELD_PARTNER, " a b c d left right first second third fourth base with tool catalyst "
                    "parent source "},
    {FIELD_RECIPES, " recipe recipes ingredients inputs materials components reagents combination "
                    "combinations combo combos formula madefrom madeof madewith craftedfrom "
                    "crafting craftingrecipe howtomake requires from in receta recetas "
                    "ingredientes receita recette rezept zutaten ricetta ingredienti "},
    {FIELD_AMOUNT, " amount quantity qty count "},
    {FIELD_MADEBY, " madeby "},
    {FIELD_CARRYABLE, " carryable "},
    {FIELD_STEP, " requests gives givenby changes openedby parts mendedwith taughtby swayedby "
                 "container fills filledby "},
};

static const char *const ORDINALS[] = {"first", "second", "third", "fourth",
                                       "1st",   "2nd",    "3rd",   "4th"};
static const char *const COUNTERS[] = {"one", "two", "three", "four", "a", "b", "c", "d"};
static const char *const QUALIFIERS[] = {"name",    "names", "item",   "items",
                                         "element", "list",  "needed", "ids"};
static const char *const AMOUNTS[] = {"amount", "quantity", "qty", "count"};

static const struct {
    ListingKind kind;
    const char *words;
} LISTING_WORDS[] = {
    {LISTING_ITEMS, " items itemlist elements things objects entities nodes names "},
    {LISTING_MATERIALS, " materials rawmaterials ingredients resources baseelements baseitems "
                        "basicelements startingelements startingitems starters "},
    {LISTING_RECIPES, " recipes recipelist combinations combos crafting craftingrecipes crafts "
                      "formulas reactions mixes madeby recetas recettes rezepte "},
};

/* A heading as ROLE_WORDS spells it. */
typedef struct {
    char at[LONGEST_HEADING];
} HeadingWord;

/* Empty if it is too long to mean anything. A remark in brackets is dropped. */
static HeadingWord word_of(const char *heading)
{
    HeadingWord word = {""};
    size_t length = 0;
    for (const char *at = heading; *at && *at != '('; at++) {
        char byte = ascii_lower(*at);
        if (string_starts_with(at, "\u00E9")) {
            byte = 'e';
            at++;
        } else if (strchr(" \t\n_-#.:\xC2\xA0", byte)) {
            continue;
        }
        if (length + 1 == sizeof word.at) {
            return (HeadingWord){""};
        }
        word.at[length++] = byte;
    }
    return word;
}

static bool is_among(const HeadingWord *word, const char *words)
{
    size_t length = strlen(word->at);
    for (const char *at = length > 0 ? strstr(words, word->at) : NULL; at;
         at = strstr(at + 1, word->at)) {
        if (at[-1] == ' ' && at[length] == ' ') {
            return true;
        }
    }
    return false;
}

static FieldRole role_of_word(const HeadingWord *word)
{
    for (int i = 0; i < COUNT_OF(ROLE_WORDS); i++) {
        if (is_among(word, ROLE_WORDS[i].words)) {
            return ROLE_WORDS[i].role;
        }
    }
    return FIELD_OWN;
}

static bool drop_ending(HeadingWord *word, const char *const *endings, int count)
{
    for (int i = 0; i < count; i++) {
        if (string_ends_with(word->at, endings[i])) {
            word->at[strlen(word->at) - strlen(endings[i])] = '\0';
            return true;
        }
    }
    return false;
}

/* The "2" of "Ingredient 2", the "B" of "inputB", or the "second" of "second item". */
static bool drop_number(HeadingWord *word)
{
    for (int i = 0; i < COUNT_OF(ORDINALS); i++) {
        if (string_starts_with(word->at, ORDINALS[i])) {
            const char *rest = word->at + strlen(ORDINALS[i]);
            memmove(word->at, rest, strlen(rest) + 1);
            return true;
        }
    }
    size_t whole = strlen(word->at);
    size_t length = whole;
    while (length > 0 && strchr("0123456789", word->at[length - 1])) {
        word->at[--length] = '\0';
    }
    return length < whole || drop_ending(word, COUNTERS, COUNT_OF(COUNTERS));
}

static FieldRole role_of_numbered(HeadingWord word)
{
    if (!drop_number(&word)) {
        return FIELD_OWN;
    }
    if (drop_ending(&word, AMOUNTS, COUNT_OF(AMOUNTS))) {
        return FIELD_AMOUNT;
    }
    FieldRole role = role_of_word(&word);
    if (role == FIELD_NAME || (role == FIELD_PARTNER && strlen(word.at) > 1)) {
        return FIELD_INGREDIENT;
    }
    return role == FIELD_RESULT || role_holds_ingredients(role) ? role : FIELD_OWN;
}

/* Such as "Output Item", "ingredient_1_id" or "Input Qty". */
static FieldRole role_of_qualified(HeadingWord word)
{
    if (drop_ending(&word, AMOUNTS, COUNT_OF(AMOUNTS))) {
        return FIELD_AMOUNT;
    }
    bool is_id = drop_ending(&word, (const char *const[]){"id"}, 1);
    if (!is_id && !drop_ending(&word, QUALIFIERS, COUNT_OF(QUALIFIERS))) {
        return FIELD_OWN;
    }
    FieldRole role = role_of_word(&word);
    role = role == FIELD_OWN ? role_of_numbered(word) : role;
    if (role == FIELD_RESULT) {
        return is_id ? FIELD_RESULT_ID : role;
    }
    bool weak = role == FIELD_PARTNER && strlen(word.at) > 1;
    return weak || role == FIELD_INGREDIENT || role == FIELD_RECIPES ? role : FIELD_OWN;
}

static FieldRole role_alone(const char *heading)
{
    HeadingWord word = word_of(heading);
    FieldRole role = role_of_word(&word);
    if (role == FIELD_OWN && property_spec(ITEM_PROPERTIES, word.at)) {
        return FIELD_PROPERTY;
    }
    role = role == FIELD_OWN ? role_of_qualified(word) : role;
    return role == FIELD_OWN ? role_of_numbered(word) : role;
}

bool heading_is_vague(const char *heading)
{
    return role_alone(heading) == FIELD_PARTNER;
}

FieldReader field_reader_create(Arena *arena)
{
    return (FieldReader){.arena = arena, .spellings = names_create(arena)};
}

static void recast(DraftPropertyList fields, FieldCounts *counts, FieldRole from, FieldRole to)
{
    for (int i = 0; counts->of[from] > 0 && i < fields.count; i++) {
        if (fields.at[i].role == from) {
            fields.at[i].role = to;
            counts->of[from]--;
            counts->of[to]++;
        }
    }
}

/* In {"elements": [...], "result": ...} and `Item, With, Result`, the names are of ingredients. */
static void take_names_as_ingredients(DraftPropertyList fields, FieldCounts *counts)
{
    const DraftProperty *name = fields_find(fields, FIELD_NAME);
    int singles = counts->of[FIELD_INGREDIENT] + counts->of[FIELD_PARTNER];
    if (!name || counts->of[FIELD_RECIPES] > 0 || singles > 1) {
        return;
    }
    if (singles == 1 || counts->of[FIELD_NAME] > 1) {
        recast(fields, counts, FIELD_NAME, FIELD_INGREDIENT);
    } else if (string_ends_with(word_of(name->name).at, "s")) {
        recast(fields, counts, FIELD_NAME, FIELD_RECIPES);
    }
}

/* Where nothing else names what is made, `Recipe` does, or else the only other field. */
static void find_result(DraftPropertyList fields, FieldCounts *counts)
{
    bool columns = counts->of[FIELD_INGREDIENT] > 1;
    for (int i = 0; i < fields.count; i++) {
        DraftProperty *field = &fields.at[i];
        if (field->role != FIELD_RECIPES) {
            continue;
        }
        bool is_title = string_equal(word_of(field->name).at, "recipe");
        if (is_title && counts->of[FIELD_INGREDIENT] + counts->of[FIELD_RECIPES] > 1) {
            field->role = FIELD_RESULT;
            counts->of[FIELD_RECIPES]--;
            counts->of[FIELD_RESULT]++;
            return;
        }
        columns = columns || string_equal(word_of(field->name).at, "ingredients");
    }
    if (columns && counts->of[FIELD_OWN] == 1 && !fields.at[0].value) {
        recast(fields, counts, FIELD_OWN, FIELD_RESULT);
    }
}

static void settle_ingredients(DraftPropertyList fields, FieldCounts *counts)
{
    bool whole = counts->of[FIELD_RECIPES] + counts->of[FIELD_MADEBY] > 0;
    bool partners = !whole && counts->of[FIELD_INGREDIENT] + counts->of[FIELD_PARTNER] > 1;
    recast(fields, counts, FIELD_PARTNER, partners ? FIELD_INGREDIENT : FIELD_OWN);
    if (counts->of[FIELD_INGREDIENT] > 1) {
        recast(fields, counts, FIELD_RECIPES, FIELD_OWN);
    } else {
        recast(fields, counts, FIELD_INGREDIENT, whole ? FIELD_OWN : FIELD_RECIPES);
    }
}

FieldCounts fields_assign_roles(FieldReader *reader, DraftPropertyList fields)
{
    FieldCounts counts = {0};
    for (int i = 0; i < fields.count; i++) {
        int spelling = names_add(&reader->spellings, fields.at[i].name);
        if (spelling == reader->roles.count) {
            LIST_PUSH(reader->arena, &reader->roles, role_alone(fields.at[i].name));
        }
        fields.at[i].role = (FieldRole)reader->roles.at[spelling];
        counts.of[fields.at[i].role]++;
    }
    const int *of = counts.of;
    recast(fields, &counts, FIELD_RESULT_ID, of[FIELD_RESULT] > 0 ? FIELD_ID : FIELD_RESULT);
    if (of[FIELD_NAME] > 0 && of[FIELD_CARRYABLE] + of[FIELD_MADEBY] + of[FIELD_STEP] > 0) {
        recast(fields, &counts, FIELD_RESULT, FIELD_OWN);
    }
    if (of[FIELD_RESULT] > 0) {
        take_names_as_ingredients(fields, &counts);
    } else if (of[FIELD_NAME] == 0) {
        find_result(fields, &counts);
    }
    settle_ingredients(fields, &counts);
    if (of[FIELD_NAME] > 0 && !fields_hold_ingredients(&counts)) {
        recast(fields, &counts, FIELD_RESULT, FIELD_OWN);
    }
    return counts;
}

DraftPropertyList fields_of_object(FieldReader *reader, const Json *object, FieldCounts *counts)
{
    DraftPropertyList fields = {0};
    int count = object->type == JSON_OBJECT ? object->count : 0;
    LIST_RESERVE(reader->arena, &fields, count);
    for (int i = 0; i < count; i++) {
        LIST_PUSH(reader->arena, &fields,
                  (DraftProperty){.name = object->at[i].key, .value = &object->at[i]});
    }
    *counts = fields_assign_roles(reader, fields);
    return fields;
}

const DraftProperty *fields_find(DraftPropertyList fields, FieldRole role)
{
    const DraftProperty *field = fields.at;
    for (int i = 0; i < fields.count; i++, field++) {
        if (field->role == role) {
            return field;
        }
    }
    return NULL;
}

ListingKind listing_of_name(const char *name)
{
    HeadingWord word = word_of(name);
    for (int i = 0; i < COUNT_OF(LISTING_WORDS); i++) {
        if (is_among(&word, LISTING_WORDS[i].words)) {
            return LISTING_WORDS[i].kind;
        }
    }
    return LISTING_NONE;
}
