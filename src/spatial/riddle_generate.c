/* Makes a riddle by drawing true facts until one answer is left, and then dropping each that the
 * rest can do without. That is done afresh until the riddle is a pleasant one. */
#include "spatial/riddle_logic.h"

enum {
    MOST_TRIES = 2000,
    MOST_DRAWS = 60,    /* Of a kind of fact, in one try. */
    TERMS_A_DRAW = 12,  /* Sets of terms to try it with. */
    MOST_GATHERED = 12, /* Facts, before the spare ones are dropped. */
    LEAST_KINDS = 3,
};

typedef struct {
    Random *random;
    Riddle riddle;
    Guesses guesses;
    RiddleFact facts[MOST_GATHERED];
    GuessSet fits[MOST_GATHERED];
    int count;
    int answers_left;
} RiddleDraft;

static void deal(Random *random, int *numbers, int count)
{
    for (int i = 0; i < count; i++) {
        numbers[i] = i;
    }
    random_shuffle(random, numbers, count, sizeof *numbers);
}

/* No two have the same ornaments, and every height is seen. */
static void deal_looks(Random *random, Riddle *riddle)
{
    int ornaments[1 << ORNAMENT_COUNT];
    int heights[RIDDLE_MOST_SIZE];
    deal(random, ornaments, COUNT_OF(ornaments));
    deal(random, heights, riddle->size);
    for (int i = 0; i < riddle->size; i++) {
        riddle->looks[i] = (RiddleLook){(unsigned)ornaments[i], heights[i] % RIDDLE_HEIGHTS};
    }
}

/* Bells that are rung from one end of the row to the other would be found by chance. */
static void deal_order(Random *random, Riddle *riddle)
{
    int *answer = riddle->answer;
    deal(random, answer, riddle->size);
    bool in_a_row = true;
    for (int i = 2; i < riddle->size; i++) {
        in_a_row = in_a_row && answer[i] - answer[i - 1] == answer[1] - answer[0];
    }
    if (in_a_row) {
        int first = answer[0];
        answer[0] = answer[2];
        answer[2] = first;
    }
}

/* Keeps it if it rules something out. */
static void consider(RiddleDraft *draft, RiddleFact fact)
{
    draft->fits[draft->count] = fact_fits(&draft->riddle, fact, &draft->guesses);
    int left = guess_sets_shared(draft->fits, draft->count + 1, NONE);
    if (left < draft->answers_left) {
        draft->facts[draft->count++] = fact;
        draft->answers_left = left;
    }
}

static void draw_fact(RiddleDraft *draft, RiddleFactKind is)
{
    const RiddleFactSpec *spec = &RIDDLE_FACT_SPECS[is];
    Guess answer = guess_of_answer(&draft->riddle);
    for (int i = 0; i < TERMS_A_DRAW; i++) {
        int terms[RIDDLE_MOST_SIZE] = {0};
        deal(draft->random, terms, spec->of_ornaments ? ORNAMENT_COUNT : draft->riddle.size);
        RiddleFact fact = {.is = is};
        for (int term = 0; term < spec->term_count; term++) {
            fact.of[term] = terms[term];
        }
        if (fact_holds(&draft->riddle, fact, &answer)) {
            consider(draft, fact);
            return;
        }
    }
}

static void draw_facts(RiddleDraft *draft)
{
    bool order = draft->riddle.kind == RIDDLE_ORDER;
    for (int i = 0; i < MOST_DRAWS && draft->answers_left > 1 && draft->count < MOST_GATHERED;
         i++) {
        draw_fact(draft,
                  (RiddleFactKind)(order ? random_between(draft->random, SAYS_BEFORE, SAYS_BETWEEN)
                                         : random_between(draft->random, SAYS_HAS, SAYS_LOWER)));
    }
}

/* Dull, but sure to leave one answer. */
static void state_plain_facts(RiddleDraft *draft)
{
    const Riddle *riddle = &draft->riddle;
    for (int i = 1; i < riddle_length(riddle); i++) {
        consider(draft, (RiddleFact){SAYS_JUST_BEFORE, {riddle->answer[i - 1], riddle->answer[i]}});
    }
    for (int ornament = 0; riddle->kind == RIDDLE_PICK && ornament < ORNAMENT_COUNT; ornament++) {
        bool has = riddle_look_has(riddle->looks[riddle->answer[0]], ornament);
        consider(draft, (RiddleFact){has ? SAYS_HAS : SAYS_LACKS, {ornament}});
    }
}

/* One pass is enough, since a fact that is needed stays needed when others go. */
static void drop_spare_facts(RiddleDraft *draft)
{
    for (int i = draft->count - 1; i >= 0 && draft->count > 1; i--) {
        if (guess_sets_shared(draft->fits, draft->count, i) == 1) {
            draft->count--;
            draft->facts[i] = draft->facts[draft->count];
            draft->fits[i] = draft->fits[draft->count];
        }
    }
}

/* False if the facts that `gather` finds do not make a riddle. */
static bool draft_riddle(RiddleDraft *draft, void (*gather)(RiddleDraft *draft))
{
    Riddle *riddle = &draft->riddle;
    draft->count = 0;
    draft->answers_left = draft->guesses.count;
    gather(draft);
    drop_spare_facts(draft);
    if (draft->answers_left > 1 || draft->count > RIDDLE_MOST_FACTS) {
        return false;
    }
    random_shuffle(draft->random, draft->facts, draft->count, sizeof draft->facts[0]);
    riddle->fact_count = draft->count;
    for (int i = 0; i < RIDDLE_MOST_FACTS; i++) {
        riddle->facts[i] = i < draft->count ? draft->facts[i] : (RiddleFact){0};
    }
    return true;
}

static bool is_pleasant(const Riddle *riddle)
{
    int uses[RIDDLE_FACT_KINDS] = {0};
    int kinds = 0;
    int most_uses = 0;
    for (int i = 0; i < riddle->fact_count; i++) {
        int count = ++uses[riddle->facts[i].is];
        kinds += count == 1;
        most_uses = larger(most_uses, count);
    }
    if (kinds < LEAST_KINDS) {
        return false;
    }
    if (riddle->kind == RIDDLE_PICK) {
        return most_uses == 1 && uses[SAYS_HAS] + uses[SAYS_LACKS] <= 1 &&
               uses[SAYS_IF] + uses[SAYS_EITHER] + uses[SAYS_NOT_BOTH] > 0;
    }
    return most_uses <= 2 && riddle->fact_count <= riddle->size &&
           2 * uses[SAYS_JUST_BEFORE] < riddle->fact_count && order_yields_to_crossing_out(riddle);
}

Riddle riddle_generate(Random *random, RiddleKind kind, int size)
{
    RiddleDraft draft = {.random = random, .riddle = {.kind = kind, .size = size}};
    guesses_list(&draft.guesses, kind, size);
    if (kind == RIDDLE_ORDER) {
        deal_order(random, &draft.riddle);
    } else {
        draft.riddle.answer[0] = random_below(random, size);
    }
    for (int i = 0; i < MOST_TRIES; i++) {
        if (kind == RIDDLE_PICK) {
            deal_looks(random, &draft.riddle);
        }
        if (draft_riddle(&draft, draw_facts) && is_pleasant(&draft.riddle)) {
            return draft.riddle;
        }
    }
    draft_riddle(&draft, state_plain_facts);
    return draft.riddle;
}
