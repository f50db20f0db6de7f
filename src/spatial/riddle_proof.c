/* What is asked of a riddle that has been made: whether it is sound, and where to start on it. */
#include "spatial/riddle_logic.h"

static bool are_distinct_below(const int *numbers, int count, int bound)
{
    for (int i = 0; i < count; i++) {
        if (numbers[i] < 0 || numbers[i] >= bound || indices_find(numbers, i, numbers[i]) != NONE) {
            return false;
        }
    }
    return true;
}

static bool fact_is_well_formed(const Riddle *riddle, RiddleFact fact)
{
    if ((unsigned)fact.is >= RIDDLE_FACT_KINDS) {
        return false;
    }
    const RiddleFactSpec *spec = &RIDDLE_FACT_SPECS[fact.is];
    bool well_formed = spec->riddle == riddle->kind &&
                       are_distinct_below(fact.of, spec->term_count,
                                          spec->of_ornaments ? ORNAMENT_COUNT : riddle->size);
    for (int i = spec->term_count; i < RIDDLE_MOST_TERMS; i++) {
        well_formed = well_formed && fact.of[i] == 0;
    }
    return well_formed;
}

static bool is_well_formed(const Riddle *riddle)
{
    bool well_formed = riddle->size >= RIDDLE_LEAST_SIZE && riddle->size <= RIDDLE_MOST_SIZE &&
                       riddle->fact_count > 0 && riddle->fact_count <= RIDDLE_MOST_FACTS &&
                       are_distinct_below(riddle->answer, riddle_length(riddle), riddle->size);
    for (int i = 0; well_formed && i < riddle->size; i++) {
        RiddleLook look = riddle->looks[i];
        well_formed = look.ornaments < 1U << ORNAMENT_COUNT && look.height >= 0 &&
                      look.height < RIDDLE_HEIGHTS;
    }
    for (int i = 0; well_formed && i < riddle->fact_count; i++) {
        well_formed = fact_is_well_formed(riddle, riddle->facts[i]);
    }
    return well_formed;
}

static void find_fits(const Riddle *riddle, GuessSet fits[RIDDLE_MOST_FACTS])
{
    Guesses guesses;
    guesses_list(&guesses, riddle->kind, riddle->size);
    for (int i = 0; i < riddle->fact_count; i++) {
        fits[i] = fact_fits(riddle, riddle->facts[i], &guesses);
    }
}

bool riddle_is_sound(const Riddle *riddle)
{
    if (!is_well_formed(riddle)) {
        return false;
    }
    Guess answer = guess_of_answer(riddle);
    for (int i = 0; i < riddle->fact_count; i++) {
        if (!fact_holds(riddle, riddle->facts[i], &answer)) {
            return false;
        }
    }
    GuessSet fits[RIDDLE_MOST_FACTS];
    find_fits(riddle, fits);
    return guess_sets_shared(fits, riddle->fact_count, NONE) == 1;
}

RiddleOpening riddle_opening(const Riddle *riddle)
{
    GuessSet fits[RIDDLE_MOST_FACTS];
    find_fits(riddle, fits);
    RiddleOpening best = {.answers_left = guess_sets_shared(fits, 1, NONE)};
    for (int second = 1; second < riddle->fact_count; second++) {
        for (int first = 0; first < second; first++) {
            const GuessSet pair[] = {fits[first], fits[second]};
            int left = guess_sets_shared(pair, COUNT_OF(pair), NONE);
            if (left < best.answers_left) {
                best = (RiddleOpening){{first, second}, left};
            }
        }
    }
    return best;
}
