/* Two ingredients, the action's thing and its target, make a result. */
#include "rules/relationships/rule_writer.h"

static void describe(Rule *rule, const Need ingredients[PARTY_COUNT])
{
    for (Party party = 0; party < PARTY_COUNT; party++) {
        rule_require_need(rule, party, &ingredients[party]);
        if (rule_facts(rule, party)->destroy_on_combine) {
            rule_use_up_need(rule, party, &ingredients[party]);
        }
    }
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    Rule *rule = rule_writer_begin_own(writer);
    describe(rule, relationship->combine.ingredients);
    rule_bring(rule, CONSEQUENCE_MAKE, PARTY_THING, relationship->combine.result);
    rule_writer_publish(writer);
}

static Need need_of(const Database *database, ItemId ingredient, ItemId result)
{
    ConditionId condition = facts_need_of(database_facts(database, result), ingredient);
    return (Need){NONE, NONE, database_only_condition(database, condition)};
}

static void write_recipe(RuleWriter *writer, ItemId ingredient, ItemId other, ItemId result)
{
    const Database *database = writer->rules->database;
    Rule *rule = rule_writer_begin_auxiliary(writer, other, result);
    if (rule && rule_writer_can_make(writer, result)) {
        describe(rule,
                 (Need[]){need_of(database, ingredient, result), need_of(database, other, result)});
        rule_bring(rule, CONSEQUENCE_MAKE_EXTRA, PARTY_THING, result);
        rule_writer_publish(writer);
    }
}

static void write_pairing(RuleWriter *writer, ItemId ingredient, Pairing pairing)
{
    for (ItemId result = NONE; (result = rule_writer_next(writer, pairing.results,
                                                          writer->query.detail, result)) != NONE;) {
        write_recipe(writer, ingredient, pairing.partner, result);
    }
}

static void write_auxiliary(RuleWriter *writer, ItemId ingredient)
{
    const Facts *facts = database_facts(writer->rules->database, ingredient);
    ItemId other = rule_writer_partner(writer);
    if (other == NONE || !rule_writer_can_act(writer, PARTY_THING)) {
        return;
    }
    if (other != ANY) {
        write_pairing(writer, ingredient, (Pairing){other, facts_results_with(facts, other)});
        return;
    }
    for (int i = 0; i < facts->makes.count; i++) {
        write_pairing(writer, ingredient, facts->makes.at[i]);
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    const Combine *combine = &relationship->combine;
    relationship_actions_add(actions, combine->ingredients[0].instance,
                             combine->ingredients[1].instance,
                             puzzle->instances.at[combine->result].item);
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
