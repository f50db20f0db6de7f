/* Ingredients make a result. Two are the action's thing and its target, and a recipe of several
 * has more. */
#include <stdlib.h>

#include "rules/relationships/rule_writer.h"

static void add_ingredient(Rule *rule, Party party, Need need)
{
    rule_require_need(rule, party, &need);
    if (rule_facts(rule, party)->destroy_on_combine) {
        rule_use_up_need(rule, party, &need);
    }
}

static Need need_by_recipe(const Rule *rule, Party party)
{
    const Database *database = rule->rules->database;
    ConditionId condition = facts_need_of(database_facts(database, rule->action.detail),
                                          kind_item(rule->rules, rule->kinds[party]));
    return (Need){NONE, NONE, database_only_condition(database, condition)};
}

/* The puzzle says how its own ingredients must be, and the recipe how any others must. */
static Need need_in(const Combine *combine, const Rule *rule, Party party)
{
    for (int i = 0; i < combine->ingredient_count; i++) {
        const Need *need = &combine->ingredients[((int)party + i) % combine->ingredient_count];
        if (kind_of_instance(rule->rules, need->instance) == rule->kinds[party]) {
            return *need;
        }
    }
    return need_by_recipe(rule, party);
}

static void describe_own(Rule *rule, const Relationship *relationship)
{
    for (Party party = 0; party < action_party_count(rule->action); party++) {
        add_ingredient(rule, party, need_in(&relationship->combine, rule, party));
    }
    rule_bring(rule, CONSEQUENCE_MAKE, PARTY_THING, relationship->combine.result);
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    rule_writer_write_own(writer, relationship, describe_own);
}

/* `more` has the kinds of the ingredients after the first two. */
static void write_recipe(RuleWriter *writer, ItemId other, const Kind *more, int more_count,
                         ItemId result)
{
    Rule *rule = rule_writer_begin_auxiliary(writer, other, result);
    if (!rule || !rule_writer_can_make(writer, result)) {
        return;
    }
    rule->action.more_count = more_count;
    for (int i = 0; i < more_count; i++) {
        rule->kinds[2 + i] = more[i];
    }
    for (Party party = 0; party < action_party_count(rule->action); party++) {
        add_ingredient(rule, party, need_by_recipe(rule, party));
    }
    rule_bring(rule, CONSEQUENCE_MAKE_EXTRA, PARTY_THING, result);
    rule_writer_publish(writer);
}

static void write_recipes(RuleWriter *writer, ItemId other, const Kind *more, int more_count,
                          const IndexSet *results)
{
    for (ItemId result = NONE;
         (result = rule_writer_next(writer, results, writer->query.detail, result)) != NONE;) {
        write_recipe(writer, other, more, more_count, result);
    }
}

/* Each is written only for its first ingredient. */
static void write_mixing(RuleWriter *writer, ItemId ingredient, Mixing mixing)
{
    const Mixture *mixture = mixing.mixture;
    Kind kinds[MOST_INGREDIENTS] = {0};
    bool wanted = mixture->ingredients[0] == ingredient;
    for (int i = 1; wanted && i < mixture->count; i++) {
        kinds[i] = kind_of_item(writer->rules, mixture->ingredients[i]);
        wanted = rule_writer_wants(writer, kinds[i]);
    }
    if (wanted) {
        write_recipes(writer, mixture->ingredients[1], &kinds[2], mixture->count - 2,
                      mixing.results);
    }
}

/* For a query that gives three or four kinds, and the result. */
static void write_mixture_asked_about(RuleWriter *writer)
{
    const Rules *rules = writer->rules;
    const RuleQuery *query = &writer->query;
    ItemId items[MOST_INGREDIENTS] = {0};
    for (int i = 0; i < 2 + query->more_count; i++) {
        if (!rule_writer_can_act(writer, (Party)i)) {
            return;
        }
        items[i] = kind_item(rules, query->kinds[i]);
    }
    if (query->detail < 0 || query->detail >= rules->database->items.count) {
        return;
    }
    Mixture mixture = mixture_of(items, 2 + query->more_count);
    MixtureList known = database_facts(rules->database, query->detail)->mixed_from;
    if (known.count > 0 &&
        bsearch(&mixture, known.at, (size_t)known.count, sizeof mixture, mixtures_compare)) {
        write_recipe(writer, items[1], &query->kinds[2], query->more_count, query->detail);
    }
}

static void write_auxiliary(RuleWriter *writer, ItemId ingredient)
{
    const Facts *facts = database_facts(writer->rules->database, ingredient);
    ItemId other = rule_writer_partner(writer);
    if (other == NONE || !rule_writer_can_act(writer, PARTY_THING)) {
        return;
    }
    if (other == ANY) {
        for (int i = 0; i < facts->makes.count; i++) {
            write_recipes(writer, facts->makes.at[i].partner, NULL, 0, facts->makes.at[i].results);
        }
        for (int i = 0; i < facts->mixes_into.count; i++) {
            write_mixing(writer, ingredient, facts->mixes_into.at[i]);
        }
    } else if (writer->query.more_count > 0) {
        write_mixture_asked_about(writer);
    } else {
        write_recipes(writer, other, NULL, 0, facts_results_with(facts, other));
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    const Combine *combine = &relationship->combine;
    relationship_actions_add(actions, combine->ingredients[0].instance,
                             combine->ingredients[1].instance,
                             puzzle->instances.at[combine->result].item);
    Action *action = &actions->at[0];
    for (int i = 2; i < combine->ingredient_count; i++) {
        action->more[action->more_count++] = combine->ingredients[i].instance;
    }
}

/* So that a program which reads a "combine" always finds two ingredients. */
static const char *output_name(const Relationship *relationship)
{
    return relationship->combine.ingredient_count > 2 ? "combine-several" : "combine";
}

static bool is_sound(const Relationship *relationship, const Puzzle *puzzle)
{
    (void)puzzle;
    const Combine *combine = &relationship->combine;
    for (int i = 0; combine->ingredient_count > 2 && i < combine->ingredient_count; i++) {
        if (combine->ingredients[i].contains != NONE) {
            return false;
        }
    }
    return combine->ingredient_count >= 2;
}

const RelationshipSpec COMBINE_SPEC = {
    .name = "combine",
    .roles = {{ROLE(combine, ingredients), .type = ROLE_NEED, .traits = ROLE_USED,
               .most = MOST_INGREDIENTS, ROLE_LENGTH(combine, ingredient_count)},
              {ROLE(combine, result), .traits = ROLE_MADE}},
    .action =
        {
            .name = "combine",
            .list = list_actions,
            .write_own = write_own,
            .write_auxiliary = write_auxiliary,
            .subject = PARTY_THING,
            .symmetric = true,
        },
    .sentence = "Combine {ingredients} to make {result}",
    .output_name = output_name,
    .is_sound = is_sound,
};
