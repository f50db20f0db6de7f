#include "session/bot.h"

#include "rules/uses.h"
#include "run/hint.h"
#include "run/riddle_view.h"
#include "session/reader.h"

enum {
    GUESSES_A_TRY = 200, /* Random pairs to try before deciding that nothing can be used. */
    TRIES_A_USE = 3,     /* Some are declined, and a world may have too few to offer. */
};

struct Bot {
    Arena *arena;
    Random random;
    int64_t uses_left;
    int64_t tries_left;
    ThingList at_hand;
    Errand errand;
    ThoroughReader *reader; /* Or NULL. */
    bool busy;
    bool reading;     /* The errand is the reader's. */
    bool random_use;  /* The errand is a random use, and not a hint. */
    Errand detour;    /* Through a board that is in the errand's way. */
    int deeds_before; /* When the errand's last command was given. */
    int idle_errands; /* In a row, that were hinted and changed nothing. */
};

Bot *bot_create(Arena *arena, const Run *run, int reckless)
{
    Bot *bot = ARENA_NEW(arena, Bot, 1);
    *bot = (Bot){
        .arena = arena,
        .random = random_from_seed(run_game(run)->puzzle->seed, STREAM_BOT),
        .uses_left = reckless,
        .tries_left = (int64_t)reckless * TRIES_A_USE,
        .detour.finished = true,
    };
    return bot;
}

void bot_read_everything(Bot *bot, const Run *run)
{
    bot->reader = reader_create(bot->arena, run);
}

static ThingId any_at_hand(Bot *bot)
{
    return bot->at_hand.at[random_below(&bot->random, bot->at_hand.count)];
}

static bool guess(Bot *bot, const Run *run, Command *wish)
{
    ThingId thing = any_at_hand(bot);
    ThingId target = any_at_hand(bot);
    if (thing == target && thing_content(run_things(run), thing) != NONE) {
        *wish = command_on(COMMAND_TAKE_OUT, thing, NONE);
        return true;
    }
    *wish = command_on(COMMAND_USE, thing, thing == target ? NONE : target);
    Uses uses = uses_between(run_state(run), run_status(run).mode, wish->thing, wish->target);
    if (uses.count > 0) {
        wish->number = random_below(&bot->random, uses.count);
    }
    return uses.count > 0;
}

static bool choose_random_use(Bot *bot, const Run *run)
{
    if (bot->uses_left == 0 || bot->tries_left == 0) {
        return false;
    }
    bot->tries_left--;
    bot->at_hand.count = 0;
    for (InstanceId thing = 0; thing < run_state(run)->things.count; thing++) {
        if (state_exists(run_state(run), thing) && state_at_hand(run_state(run), thing)) {
            LIST_PUSH(bot->arena, &bot->at_hand, thing);
        }
    }
    Command wish;
    for (int i = 0; i < GUESSES_A_TRY && bot->at_hand.count > 0; i++) {
        if (guess(bot, run, &wish)) {
            bot->errand = errand_to_do(wish);
            bot->errand.may_fly = true;
            return true;
        }
    }
    return false;
}

static bool choose_errand(Bot *bot, Run *run)
{
    bot->reading = bot->reader && reader_next_errand(bot->reader, run, &bot->errand);
    bot->random_use = !bot->reading && choose_random_use(bot, run);
    bot->busy = true;
    bot->deeds_before = run_status(run).deeds;
    if (bot->reading || bot->random_use) {
        return true;
    }
    Hint hint = hint_find(run);
    bot->errand = hint.errand;
    return hint.found;
}

static void finish_errand(Bot *bot, const Run *run)
{
    bool did_something = run_status(run).deeds != bot->deeds_before;
    bot->busy = false;
    if (bot->random_use) {
        bot->uses_left -= did_something;
    } else if (!bot->reading && bot->errand.wish.type != COMMAND_HINT) {
        bot->idle_errands = did_something ? 0 : bot->idle_errands + 1;
    }
}

static bool bot_next(void *context, Run *run, Command *command)
{
    Bot *bot = context;
    while (!state_won(run_state(run)) && !run_status(run).lost && bot->idle_errands < 2) {
        if (errand_next(&bot->detour, run, command) == ERRAND_GOING) {
            return true;
        }
        bot->detour.finished = true;
        if (!bot->busy && !choose_errand(bot, run)) {
            return false;
        }
        ErrandStatus status = errand_next(&bot->errand, run, command);
        if (status == ERRAND_GOING) {
            bot->deeds_before = run_status(run).deeds;
            return true;
        }
        /* A reader goes and finds a riddle's facts before answering it. */
        if (status == ERRAND_PUZZLED && !(bot->reading && riddle_view_here(run).teller != NONE)) {
            bot->detour = hint_find(run).errand;
            return errand_next(&bot->detour, run, command) == ERRAND_GOING;
        }
        finish_errand(bot, run);
    }
    return false;
}

Pilot bot_pilot(Bot *bot)
{
    return (Pilot){bot_next, bot};
}
