#include "content/draft.h"

#include "base/content_limits.h"
#include "content/coerce.h"
#include "content/scalar.h"

/* Spare places for the items that extensions add, so that the list need not double for them. */
enum {
    ROOM_FOR_BUILT_INS = 8
};

/* Text that names something, so that spaces round it are a slip. Other text is kept as it is. */
static const char *const NAMING_TEXTS[] = {"goal", "music", "sprite", "article"};

/* What is known of one spelling of a property's name. */
typedef struct {
    const char *name; /* Tidied, and in the database's arena. */
    const PropertySpec *spec;
    int identity; /* The same for all spellings. */
} Spelling;

typedef struct {
    bool is_mutable;
    const PropertyList *last_user; /* With the line, to notice a duplicate at once. */
    int last_line;
} Usage;

/* The names in one table of properties. */
typedef struct {
    const PropertySpec *table;
    Names typed;
    LIST(Spelling) spellings;
    Names identities;
    LIST(Usage) usages;
} Vocabulary;

typedef struct {
    const Draft *draft;
    Database *database;
    Coercion coercion; /* Its arena is emptied after each list of properties. */
    Accents accents;
    Vocabulary of_items;
    Vocabulary of_database;
} Finisher;

DraftItem *draft_add_item(Draft *draft, const char *name, int line)
{
    LIST_PUSH(draft->arena, &draft->items, (DraftItem){.name = name, .line = line});
    return &LIST_LAST(&draft->items);
}

DraftItem *draft_add_recipe(Draft *draft, int line)
{
    LIST_PUSH(draft->arena, &draft->recipes, (DraftItem){.line = line});
    return &LIST_LAST(&draft->recipes);
}

void draft_understand(Draft *draft, const char *format, ...)
{
    Text clause = {.arena = draft->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&clause, format, arguments);
    va_end(arguments);
    LIST_PUSH(draft->arena, &draft->understood, text_string(&clause));
}

Json *draft_value(Draft *draft, JsonType type, const char *text, int line)
{
    Json *value = ARENA_NEW(draft->arena, Json, 1);
    *value = (Json){.type = type, .text = text, .line = line};
    return value;
}

const PropertySpec *draft_find_spec(const PropertySpec *table, const char *name)
{
    for (const PropertySpec *spec = table; spec->name; spec++) {
        if (scalar_is_keyword(name, spec->name)) {
            return spec;
        }
    }
    return NULL;
}

static Vocabulary vocabulary_create(Arena *arena, const PropertySpec *table)
{
    return (Vocabulary){
        .table = table, .typed = names_create(arena), .identities = names_create_folded(arena)};
}

static Spelling spell(const Finisher *finisher, Vocabulary *vocabulary, const char *typed)
{
    Arena *arena = finisher->draft->arena;
    int index = names_add(&vocabulary->typed, typed);
    if (index == vocabulary->spellings.count) {
        const char *tidy = accents_name(&finisher->accents, finisher->database->arena, typed);
        Spelling spelling = {.spec = draft_find_spec(vocabulary->table, tidy)};
        spelling.name = spelling.spec ? spelling.spec->name : tidy;
        spelling.identity = names_add(&vocabulary->identities, spelling.name);
        if (spelling.identity == vocabulary->usages.count) {
            LIST_PUSH(arena, &vocabulary->usages, (Usage){0});
        }
        LIST_PUSH(arena, &vocabulary->spellings, spelling);
    }
    return vocabulary->spellings.at[index];
}

static void note_mutables(Finisher *finisher, const DraftPropertyList *properties)
{
    Coercion lasting = {finisher->draft->arena, finisher->coercion.items,
                        .accents = &finisher->accents};
    Vocabulary *vocabulary = &finisher->of_items;
    for (int i = 0; i < properties->count; i++) {
        const DraftProperty *property = &properties->at[i];
        Value names;
        if (string_equal(spell(finisher, vocabulary, property->name).name, "mutables") &&
            !coerce_value(&lasting, property->value, VALUE_STRING_LIST, &names)) {
            for (int j = 0; j < names.count; j++) {
                int identity = spell(finisher, vocabulary, names.strings[j]).identity;
                vocabulary->usages.at[identity].is_mutable = true;
            }
        }
    }
}

static const char *describe(Arena *arena, const char *name, const char *owner)
{
    return owner ? string_format(arena, "'%s' of '%s'", name, owner)
                 : string_format(arena, "'%s'", name);
}

static void report_misfit(const Finisher *finisher, const Property *property, const Json *misfit,
                          const char *owner)
{
    Arena *arena = finisher->coercion.arena;
    ValueType type = property->value.type;
    diagnose_error(finisher->draft->diagnostics,
                   database_location(finisher->database, misfit->line, owner),
                   "%s should be %s, but has %s; %s", describe(arena, property->name, owner),
                   value_type_name(type),
                   scalar_excerpt(arena, bytes_of_string(json_to_string(arena, misfit))),
                   coerce_advice(&finisher->coercion, type));
}

/* Null stands for nothing. So does a blank where a number or a truth value belongs, and the dash
 * that fills an empty cell, where it cannot be a value. */
static bool is_absent(const Coercion *coercion, const Json *json, ValueType type)
{
    if (json->text && scalar_is_dash(json->text)) {
        return type == VALUE_INTEGER || type == VALUE_PAIR_LIST ||
               (type == VALUE_ITEM_LIST && names_find(coercion->items, json->text) == NONE);
    }
    return json->type == JSON_NULL || ((type == VALUE_INTEGER || type == VALUE_BOOLEAN) &&
                                       json->text && scalar_is_blank(json->text));
}

static void trim_if_naming(const Coercion *coercion, Property *property)
{
    for (int i = 0; property->value.type == VALUE_TEXT && i < COUNT_OF(NAMING_TEXTS); i++) {
        if (string_equal(property->name, NAMING_TEXTS[i])) {
            property->value.text =
                accents_name(coercion->accents, coercion->arena, property->value.text);
        }
    }
}

/* False if the property is to be left out. */
static bool settle(const Finisher *finisher, DraftProperty written, const char *owner,
                   bool is_column, Property *property)
{
    const Coercion *coercion = &finisher->coercion;
    ValueType type = written.type;
    if (is_absent(coercion, written.value, type)) {
        property->value = value_empty(type);
        return is_column;
    }
    if (!written.declared && !coerce_natural_type(coercion, written.value, &type)) {
        property->value = value_text(json_to_string(coercion->arena, written.value));
        property->verbatim = true;
        return true;
    }
    const Json *misfit = coerce_value(coercion, written.value, type, &property->value);
    if (misfit && is_column) {
        property->value = value_empty(type);
    } else if (misfit) {
        report_misfit(finisher, property, misfit, owner);
        return false;
    }
    trim_if_naming(coercion, property);
    return true;
}

static bool claim_name(const Finisher *finisher, Usage *usage, const PropertyList *list,
                       const Property *property, const char *owner)
{
    Location where = database_location(finisher->database, property->line, owner);
    if (*property->name == '\0') {
        diagnose_error(finisher->draft->diagnostics, where, "a property has no name; give it one");
        return false;
    }
    if (usage->last_user == list) {
        diagnose_error(finisher->draft->diagnostics, where,
                       "duplicate property %s, first given on line %d; remove one",
                       describe(finisher->coercion.arena, property->name, owner),
                       draft_location(finisher->draft, usage->last_line).line);
        return false;
    }
    usage->last_user = list;
    usage->last_line = property->line;
    return true;
}

/* Words can be read as most types, but a number, a truth value or pairs were meant as they are. */
static const PropertySpec *spec_in_force(const Finisher *finisher, const PropertySpec *spec,
                                         DraftProperty written)
{
    const Coercion *coercion = &finisher->coercion;
    if (!spec || !spec->newer || is_absent(coercion, written.value, spec->type)) {
        return spec;
    }
    ValueType type = written.type;
    bool typed = written.declared || coerce_natural_type(coercion, written.value, &type);
    bool meant_otherwise = type != spec->type && (type == VALUE_BOOLEAN || type == VALUE_INTEGER ||
                                                  type == VALUE_PAIR_LIST);
    bool fits = !coerce_value(coercion, written.value, spec->type, &(Value){0});
    return fits && !(typed && meant_otherwise) ? spec : NULL;
}

static void fill(Finisher *finisher, Vocabulary *vocabulary, const DraftPropertyList *from,
                 PropertyList *to, const char *owner)
{
    Arena *arena = finisher->database->arena;
    bool is_column = to == &finisher->database->columns;
    LIST_RESERVE(arena, to, from->count);
    for (int i = 0; i < from->count; i++) {
        DraftProperty written = from->at[i];
        Spelling spelling = spell(finisher, vocabulary, written.name);
        Usage *usage = &vocabulary->usages.at[spelling.identity];
        finisher->coercion.recipes = property_spec_is_recipes(spelling.spec);
        const PropertySpec *spec = spec_in_force(finisher, spelling.spec, written);
        if (spec || usage->is_mutable) {
            written.declared = true;
            written.type = spec ? spec->type : VALUE_STRING_LIST;
        }
        Property property = {.name = spelling.name, .line = written.value->line};
        if (claim_name(finisher, usage, to, &property, owner) &&
            settle(finisher, written, owner, is_column, &property)) {
            property.value = value_copy(arena, property.value);
            LIST_PUSH(arena, to, property);
        }
    }
    arena_reset(finisher->coercion.arena);
}

/* In JSON, the database's own properties share an object with these. */
static void refuse_reserved_names(const Draft *draft)
{
    static const char *const RESERVED[] = {"format", "columns", "items"};
    for (int i = 0; i < draft->about.count; i++) {
        const DraftProperty *property = &draft->about.at[i];
        for (int j = 0; j < COUNT_OF(RESERVED); j++) {
            if (scalar_is_keyword(scalar_name(draft->arena, property->name), RESERVED[j])) {
                diagnose_error(draft->diagnostics, draft_location(draft, property->value->line),
                               "'%s' is part of the format, and is repeated or misused here; "
                               "remove or rename it",
                               RESERVED[j]);
            }
        }
    }
}

/* Two spellings are twins only within one list. On different items they are one property. */
static void define_twin_properties(Accents *accents, const Draft *draft,
                                   const DraftPropertyList *list)
{
    Accents own = accents_create(draft->arena);
    Diagnostics ignored = {.arena = draft->arena};
    for (int i = 0; i < list->count; i++) {
        accents_define(&own, list->at[i].name, (Location){0}, &ignored);
    }
    for (int i = 0; i < own.twins.strings.count; i++) {
        names_add(&accents->twins, own.twins.strings.at[i]);
    }
}

static Accents accents_of(const Draft *draft)
{
    Accents accents = accents_create(draft->arena);
    accents.all_as_written = draft->is_stored;
    for (int i = 0; i < draft->items.count && i < LIMIT_ITEMS; i++) {
        const DraftItem *item = &draft->items.at[i];
        accents_define(&accents, item->name, draft_location(draft, item->line), draft->diagnostics);
        define_twin_properties(&accents, draft, &item->properties);
    }
    define_twin_properties(&accents, draft, &draft->columns);
    define_twin_properties(&accents, draft, &draft->about);
    return accents;
}

Database *draft_finish(const Draft *draft, Arena *arena)
{
    Database *database = database_create(arena, draft->file);
    database_set_sheets(database, draft->sheets);
    Finisher finisher = {
        .draft = draft,
        .database = database,
        .coercion = {.arena = arena_child(draft->arena),
                     .items = &database->item_names,
                     .accents = &finisher.accents},
        .accents = accents_of(draft),
        .of_items = vocabulary_create(draft->arena, ITEM_PROPERTIES),
        .of_database = vocabulary_create(draft->arena, DATABASE_PROPERTIES),
    };
    IntList added = {0};
    int expected = draft->items.count < LIMIT_ITEMS ? draft->items.count : LIMIT_ITEMS;
    LIST_RESERVE(arena, &database->items, expected + ROOM_FOR_BUILT_INS);
    for (int i = 0; i < draft->items.count && !diagnostics_full(draft->diagnostics); i++) {
        const DraftItem *item = &draft->items.at[i];
        const char *name = accents_name(&finisher.accents, arena, item->name);
        if (database_add_item(database, name, item->line, draft->diagnostics) != NONE) {
            LIST_PUSH(draft->arena, &added, i);
            note_mutables(&finisher, &item->properties);
        } else if (database->items.count == LIMIT_ITEMS) {
            return database;
        }
    }
    refuse_reserved_names(draft);
    fill(&finisher, &finisher.of_database, &draft->about, &database->about, NULL);
    fill(&finisher, &finisher.of_items, &draft->columns, &database->columns, NULL);
    for (ItemId id = 0; id < added.count; id++) {
        Item *item = &database->items.at[id];
        fill(&finisher, &finisher.of_items, &draft->items.at[added.at[id]].properties,
             &item->properties, item->name);
    }
    return database;
}
