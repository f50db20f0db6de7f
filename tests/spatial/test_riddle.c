#include "support/test.h"

#include <stdlib.h>

#include "spatial/riddle_logic.h"

static const Riddle EXAMPLE = {
    .kind = RIDDLE_ORDER,
    .size = 4,
    .answer = {2, 0, 3, 1},
    .fact_count = 3,
    .facts = {{SAYS_BETWEEN, {3, 0, 1}}, {SAYS_END, {2}}, {SAYS_JUST_BEFORE, {2, 0}}},
};

static uint64_t seed_count(void)
{
    return getenv("SOAK") ? 10000 : 40;
}

/* The plain search below shares no code with the generator. */
static bool true_of_order(const Riddle *riddle, RiddleFact fact, const int *order)
{
    int a = indices_find(order, riddle->size, fact.of[0]);
    int b = indices_find(order, riddle->size, fact.of[1]);
    int c = indices_find(order, riddle->size, fact.of[2]);
    bool touching = a - b == 1 || b - a == 1;
    bool at_an_end = order[0] == fact.of[0] || order[riddle->size - 1] == fact.of[0];
    const bool truths[] = {
        [SAYS_BEFORE] = b > a,
        [SAYS_JUST_BEFORE] = b > a && touching,
        [SAYS_NEXT_TO] = touching,
        [SAYS_APART] = !touching,
        [SAYS_END] = at_an_end,
        [SAYS_NOT_END] = !at_an_end,
        [SAYS_BETWEEN] = (b < a && a < c) || (c < a && a < b),
    };
    assert_in_range(fact.is, SAYS_BEFORE, SAYS_BETWEEN);
    return truths[fact.is];
}

static bool true_of_pick(const Riddle *riddle, RiddleFact fact, int pick)
{
    const RiddleLook *looks = riddle->looks;
    unsigned next_door = (pick > 0 ? looks[pick - 1].ornaments : 0) |
                         (pick + 1 < riddle->size ? looks[pick + 1].ornaments : 0);
    int a = (looks[pick].ornaments & 1U << fact.of[0]) != 0;
    int b = (looks[pick].ornaments & 1U << fact.of[1]) != 0;
    int above = looks[pick].height - looks[fact.of[0]].height;
    const bool truths[] = {
        [SAYS_HAS] = a == 1,
        [SAYS_LACKS] = a == 0,
        [SAYS_IF] = a <= b,
        [SAYS_EITHER] = a + b == 1,
        [SAYS_NOT_BOTH] =
            a + b<2, [SAYS_BESIDE] = (next_door & 1U << fact.of[0]) != 0, [SAYS_HIGHER] = above> 0,
        [SAYS_LOWER] = above < 0,
    };
    assert_in_range(fact.is, SAYS_HAS, SAYS_LOWER);
    return truths[fact.is];
}

/* Counts through every string of things, and skips those with a repeat. */
static bool spell(const Riddle *riddle, int number, int *answer)
{
    for (int i = 0; i < riddle_length(riddle); i++, number /= riddle->size) {
        answer[i] = number % riddle->size;
        if (indices_find(answer, i, answer[i]) != NONE) {
            return false;
        }
    }
    return true;
}

static void assert_one_answer_and_no_spare_fact(const Riddle *riddle)
{
    int strings = 1;
    for (int i = 0; i < riddle_length(riddle); i++) {
        strings *= riddle->size;
    }
    int fitting = 0;
    unsigned needed = 0; /* A bit for each fact that is all that rules some answer out. */
    for (int number = 0; number < strings; number++) {
        int answer[RIDDLE_MOST_SIZE] = {0};
        if (!spell(riddle, number, answer)) {
            continue;
        }
        unsigned broken = 0;
        for (int i = 0; i < riddle->fact_count; i++) {
            bool holds = riddle->kind == RIDDLE_ORDER
                             ? true_of_order(riddle, riddle->facts[i], answer)
                             : true_of_pick(riddle, riddle->facts[i], answer[0]);
            broken |= (unsigned)!holds << i;
        }
        if (broken == 0) {
            assert_memory_equal(answer, riddle->answer, sizeof answer);
            fitting++;
        }
        needed |= (broken & (broken - 1)) == 0 ? broken : 0;
    }
    assert_int_equal(fitting, 1);
    assert_int_equal(needed, (1U << riddle->fact_count) - 1);
}

static void each_has_one_answer_and_needs_every_one_of_its_mixed_facts(void **state)
{
    (void)state;
    unsigned kinds_seen = 0;
    for (int i = 0; i < 2 * 3; i++) {
        for (uint64_t seed = 0; seed < seed_count(); seed++) {
            Riddle riddle = riddle_generate(&(Random){seed}, (RiddleKind)(i / 3), 4 + i % 3);
            assert_one_answer_and_no_spare_fact(&riddle);
            assert_true(riddle_is_sound(&riddle));
            unsigned kinds = 0;
            int kind_count = 0;
            for (int fact = 0; fact < riddle.fact_count; fact++) {
                kind_count += !(kinds >> riddle.facts[fact].is & 1);
                kinds |= 1U << riddle.facts[fact].is;
            }
            assert_true(kind_count >= 3);
            assert_true(riddle.fact_count <= riddle.size);
            kinds_seen |= kinds;
        }
    }
    assert_int_equal(kinds_seen, (1U << RIDDLE_FACT_KINDS) - 1);
}

static void crossing_out_fails_where_a_supposition_is_needed(void **state)
{
    (void)state;
    const Riddle knotty = {
        .kind = RIDDLE_ORDER,
        .size = 4,
        .answer = {0, 1, 2, 3},
        .fact_count = 3,
        .facts = {{SAYS_JUST_BEFORE, {1, 2}}, {SAYS_BEFORE, {1, 3}}, {SAYS_NEXT_TO, {0, 1}}},
    };
    assert_true(riddle_is_sound(&knotty));
    assert_false(order_yields_to_crossing_out(&knotty));
    assert_true(order_yields_to_crossing_out(&EXAMPLE));
}

static void a_wrong_order_is_told_only_when_it_is_complete(void **state)
{
    (void)state;
    RiddleState chosen = {0};
    assert_int_equal(riddle_choose(&EXAMPLE, &chosen, 0), RIDDLE_GOES_ON);
    assert_false(riddle_is_on_course(&EXAMPLE, &chosen));
    assert_int_equal(riddle_choose(&EXAMPLE, &chosen, 0), RIDDLE_REPEATED);
    assert_int_equal(riddle_choose(&EXAMPLE, &chosen, 1), RIDDLE_GOES_ON);
    assert_int_equal(riddle_choose(&EXAMPLE, &chosen, 2), RIDDLE_GOES_ON);
    assert_int_equal(riddle_choose(&EXAMPLE, &chosen, 3), RIDDLE_WRONG);
    for (int i = 0; i < 3; i++) {
        assert_int_equal(riddle_choose(&EXAMPLE, &chosen, EXAMPLE.answer[i]), RIDDLE_GOES_ON);
    }
    assert_int_equal(riddle_choose(&EXAMPLE, &chosen, EXAMPLE.answer[3]), RIDDLE_RIGHT);
}

static void the_opening_is_the_pair_that_leaves_the_fewest_answers(void **state)
{
    (void)state;
    RiddleOpening opening = riddle_opening(&EXAMPLE);
    assert_int_equal(opening.answers_left, 2);
    assert_int_equal(opening.facts[0], 0);
    assert_int_equal(opening.facts[1], 2);
}

static void a_damaged_riddle_is_not_sound(void **state)
{
    (void)state;
    Riddle damaged[] = {EXAMPLE, EXAMPLE, EXAMPLE, EXAMPLE, EXAMPLE, EXAMPLE};
    damaged[0].fact_count = 2;
    damaged[1].answer[0] = 0;
    damaged[2].facts[1].of[0] = 0;
    damaged[3].facts[2].of[1] = 4;
    damaged[4].facts[1].is = SAYS_HAS;
    damaged[5].size = 7;
    assert_true(riddle_is_sound(&EXAMPLE));
    for (int i = 0; i < COUNT_OF(damaged); i++) {
        assert_false(riddle_is_sound(&damaged[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_has_one_answer_and_needs_every_one_of_its_mixed_facts),
        cmocka_unit_test(crossing_out_fails_where_a_supposition_is_needed),
        cmocka_unit_test(a_wrong_order_is_told_only_when_it_is_complete),
        cmocka_unit_test(the_opening_is_the_pair_that_leaves_the_fewest_answers),
        cmocka_unit_test(a_damaged_riddle_is_not_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
