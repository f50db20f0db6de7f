#include "spatial/riddle_logic.h"

#include <stdlib.h>

#include "spatial/bitboard.h"

/* Each order of the first things gives one more for each place that the next can take. */
static void list_orders(Guesses *guesses, int size)
{
    guesses->at[0] = (Guess){{0}};
    guesses->count = 1;
    for (int thing = 1; thing < size; thing++) {
        int shorter = guesses->count;
        for (int i = 0; i < shorter; i++) {
            guesses->at[i].at[thing] = (uint8_t)thing;
            for (int other = 0; other < thing; other++) {
                Guess swapped = guesses->at[i];
                swapped.at[thing] = swapped.at[other];
                swapped.at[other] = (uint8_t)thing;
                guesses->at[guesses->count++] = swapped;
            }
        }
    }
}

void guesses_list(Guesses *guesses, RiddleKind kind, int size)
{
    if (kind == RIDDLE_ORDER) {
        list_orders(guesses, size);
        return;
    }
    for (guesses->count = 0; guesses->count < size; guesses->count++) {
        guesses->at[guesses->count] = (Guess){{(uint8_t)guesses->count}};
    }
}

Guess guess_of_answer(const Riddle *riddle)
{
    Guess guess = {{(uint8_t)riddle->answer[0]}};
    for (int place = 0; riddle->kind == RIDDLE_ORDER && place < riddle->size; place++) {
        guess.at[riddle->answer[place]] = (uint8_t)place;
    }
    return guess;
}

/* Of the places of its terms. */
static bool holds_of_places(RiddleFactKind is, int size, int a, int b, int c)
{
    switch (is) {
    case SAYS_BEFORE:
        return a < b;
    case SAYS_JUST_BEFORE:
        return a + 1 == b;
    case SAYS_NEXT_TO:
        return abs(a - b) == 1;
    case SAYS_APART:
        return abs(a - b) > 1;
    case SAYS_END:
        return a == 0 || a == size - 1;
    case SAYS_NOT_END:
        return a > 0 && a < size - 1;
    default:
        return (b < a) == (a < c);
    }
}

static bool has(const Riddle *riddle, int thing, int ornament)
{
    return thing >= 0 && thing < riddle->size && riddle_look_has(riddle->looks[thing], ornament);
}

static bool holds_of_pick(const Riddle *riddle, RiddleFact fact, int pick)
{
    int a = fact.of[0];
    int b = fact.of[1];
    switch (fact.is) {
    case SAYS_HAS:
        return has(riddle, pick, a);
    case SAYS_LACKS:
        return !has(riddle, pick, a);
    case SAYS_IF:
        return !has(riddle, pick, a) || has(riddle, pick, b);
    case SAYS_EITHER:
        return has(riddle, pick, a) != has(riddle, pick, b);
    case SAYS_NOT_BOTH:
        return !has(riddle, pick, a) || !has(riddle, pick, b);
    case SAYS_BESIDE:
        return has(riddle, pick - 1, a) || has(riddle, pick + 1, a);
    case SAYS_HIGHER:
        return riddle->looks[pick].height > riddle->looks[a].height;
    default:
        return riddle->looks[pick].height < riddle->looks[a].height;
    }
}

bool fact_holds(const Riddle *riddle, RiddleFact fact, const Guess *guess)
{
    const uint8_t *at = guess->at;
    return riddle->kind == RIDDLE_PICK ? holds_of_pick(riddle, fact, at[0])
                                       : holds_of_places(fact.is, riddle->size, at[fact.of[0]],
                                                         at[fact.of[1]], at[fact.of[2]]);
}

GuessSet fact_fits(const Riddle *riddle, RiddleFact fact, const Guesses *guesses)
{
    GuessSet set = {{0}};
    for (int i = 0; i < guesses->count; i++) {
        set.words[i / 64] |= (uint64_t)fact_holds(riddle, fact, &guesses->at[i]) << i % 64;
    }
    return set;
}

int guess_sets_shared(const GuessSet *sets, int count, int without)
{
    int shared = 0;
    for (int word = 0; word < GUESS_SET_WORDS; word++) {
        uint64_t bits = UINT64_MAX;
        for (int i = 0; i < count; i++) {
            bits &= i == without ? UINT64_MAX : sets[i].words[word];
        }
        shared += word_count(bits);
    }
    return shared;
}

/* `open` has, for each thing, a bit for each place that it may still take. */
static void cross_out_by_fact(const Riddle *riddle, RiddleFact fact, unsigned *open)
{
    int size = riddle->size;
    int terms = RIDDLE_FACT_SPECS[fact.is].term_count;
    unsigned possible[RIDDLE_MOST_TERMS] = {0};
    int ways = size * (terms > 1 ? size : 1) * (terms > 2 ? size : 1);
    for (int way = 0; way < ways; way++) {
        const int at[RIDDLE_MOST_TERMS] = {way % size, way / size % size, way / size / size};
        bool fits = holds_of_places(fact.is, size, at[0], at[1], at[2]);
        unsigned taken = 0;
        for (int i = 0; i < terms && fits; i++) {
            fits = ((open[fact.of[i]] & ~taken) >> at[i] & 1U) != 0;
            taken |= 1U << at[i];
        }
        for (int i = 0; i < terms && fits; i++) {
            possible[i] |= 1U << at[i];
        }
    }
    for (int i = 0; i < terms; i++) {
        open[fact.of[i]] = possible[i];
    }
}

/* A thing with one place left has it to itself, and a place that only one thing can take is its. */
static void cross_out_by_room(int size, unsigned *open)
{
    for (int thing = 0; thing < size; thing++) {
        unsigned others = 0;
        for (int other = 0; other < size; other++) {
            if (other != thing) {
                open[other] &= word_count(open[thing]) == 1 ? ~open[thing] : ~0U;
                others |= open[other];
            }
        }
        open[thing] &= (open[thing] & ~others) != 0 ? ~others : ~0U;
    }
}

bool order_yields_to_crossing_out(const Riddle *riddle)
{
    int size = riddle->size;
    unsigned open[RIDDLE_MOST_SIZE] = {0};
    for (int thing = 0; thing < size; thing++) {
        open[thing] = (1U << size) - 1;
    }
    int left = size * size;
    for (int before = left + 1; left < before;) {
        for (int i = 0; i < riddle->fact_count; i++) {
            cross_out_by_fact(riddle, riddle->facts[i], open);
        }
        cross_out_by_room(size, open);
        before = left;
        left = 0;
        for (int thing = 0; thing < size; thing++) {
            left += word_count(open[thing]);
        }
    }
    return left == size;
}
