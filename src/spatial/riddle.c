#include "spatial/riddle.h"

const char *const RIDDLE_KIND_NAMES[] = {[RIDDLE_ORDER] = "order", [RIDDLE_PICK] = "pick", NULL};
const char *const ORNAMENT_NAMES[ORNAMENT_COUNT + 1] = {"halo", "flag", "ivy", NULL};

const RiddleFactSpec RIDDLE_FACT_SPECS[RIDDLE_FACT_KINDS] = {
    [SAYS_BEFORE] = {"before", RIDDLE_ORDER, 2, false},
    [SAYS_JUST_BEFORE] = {"just-before", RIDDLE_ORDER, 2, false},
    [SAYS_NEXT_TO] = {"next-to", RIDDLE_ORDER, 2, false},
    [SAYS_APART] = {"apart", RIDDLE_ORDER, 2, false},
    [SAYS_END] = {"end", RIDDLE_ORDER, 1, false},
    [SAYS_NOT_END] = {"not-end", RIDDLE_ORDER, 1, false},
    [SAYS_BETWEEN] = {"between", RIDDLE_ORDER, 3, false},
    [SAYS_HAS] = {"has", RIDDLE_PICK, 1, true},
    [SAYS_LACKS] = {"lacks", RIDDLE_PICK, 1, true},
    [SAYS_IF] = {"if", RIDDLE_PICK, 2, true},
    [SAYS_EITHER] = {"either", RIDDLE_PICK, 2, true},
    [SAYS_NOT_BOTH] = {"not-both", RIDDLE_PICK, 2, true},
    [SAYS_BESIDE] = {"beside", RIDDLE_PICK, 1, true},
    [SAYS_HIGHER] = {"higher", RIDDLE_PICK, 1, false},
    [SAYS_LOWER] = {"lower", RIDDLE_PICK, 1, false},
};

bool riddle_is_on_course(const Riddle *riddle, const RiddleState *state)
{
    int agreed = 0;
    while (agreed < state->count && state->chosen[agreed] == riddle->answer[agreed]) {
        agreed++;
    }
    return agreed == state->count;
}

RiddleVerdict riddle_choose(const Riddle *riddle, RiddleState *state, int thing)
{
    if (indices_find(state->chosen, state->count, thing) != NONE) {
        return RIDDLE_REPEATED;
    }
    state->chosen[state->count++] = thing;
    if (state->count < riddle_length(riddle)) {
        return RIDDLE_GOES_ON;
    }
    if (riddle_is_on_course(riddle, state)) {
        return RIDDLE_RIGHT;
    }
    *state = (RiddleState){0};
    return RIDDLE_WRONG;
}
