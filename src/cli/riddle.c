/* `crumbwitch riddle`: prints riddles of order. */
#include "spatial/riddle.h"
#include "cli/cli.h"
#include "content/json_writer.h"
#include "session/seeds.h"

enum {
    USUAL_SIZE = 5
};

static const char *const THINGS[RIDDLE_MOST_SIZE] = {"fox", "key", "moon", "pear", "drum", "sock"};

/* What goes before each term, and after the last. */
static const char *const SENTENCES[][RIDDLE_MOST_TERMS + 1] = {
    [SAYS_BEFORE] = {"The ", " comes some time before the ", "."},
    [SAYS_JUST_BEFORE] = {"The ", " comes just before the ", "."},
    [SAYS_NEXT_TO] = {"The ", " is next to the ", "."},
    [SAYS_APART] = {"The ", " is not next to the ", "."},
    [SAYS_END] = {"The ", " is first or last."},
    [SAYS_NOT_END] = {"The ", " is neither first nor last."},
    [SAYS_BETWEEN] = {"The ", " is somewhere between the ", " and the ", "."},
};

static void put_things(JsonWriter *writer, const char *key, const int *things, int count)
{
    const char *names[RIDDLE_MOST_SIZE];
    for (int i = 0; i < count; i++) {
        names[i] = THINGS[things[i]];
    }
    json_put_strings(writer, key, names, count);
}

static void write_json(Text *text, const char *seed, const Riddle *riddle)
{
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_ONE_LINE);
    json_put_string(&writer, "seed", seed);
    json_put_strings(&writer, "things", THINGS, riddle->size);
    put_things(&writer, "answer", riddle->answer, riddle->size);
    json_open_array(&writer, "clues", JSON_ONE_LINE);
    for (int i = 0; i < riddle->fact_count; i++) {
        const RiddleFact *fact = &riddle->facts[i];
        json_open_object(&writer, NULL, JSON_ONE_LINE);
        json_put_string(&writer, "is", RIDDLE_FACT_SPECS[fact->is].name);
        put_things(&writer, "of", fact->of, RIDDLE_FACT_SPECS[fact->is].term_count);
        json_close(&writer);
    }
    json_close(&writer);
    json_close(&writer);
}

static void write_text(Text *text, const char *seed, const Riddle *riddle)
{
    text_add(text, "Seed ");
    text_add_printable(text, seed);
    for (int i = 0; i < riddle->size; i++) {
        text_addf(text, "%s%s", i > 0 ? ", " : ": put in order ", THINGS[i]);
    }
    for (int i = 0; i < riddle->fact_count; i++) {
        const RiddleFact *fact = &riddle->facts[i];
        text_addf(text, "\n  %s", SENTENCES[fact->is][0]);
        for (int term = 0; term < RIDDLE_FACT_SPECS[fact->is].term_count; term++) {
            text_addf(text, "%s%s", THINGS[fact->of[term]], SENTENCES[fact->is][term + 1]);
        }
    }
    for (int i = 0; i < riddle->size; i++) {
        text_addf(text, "%s%s", i > 0 ? ", " : "\nAnswer: ", THINGS[riddle->answer[i]]);
    }
    text_add_char(text, '\n');
}

ExitCode command_riddle(const Invocation *invocation)
{
    const char *first = invocation->run.seed ? invocation->run.seed : fresh_seed(invocation->arena);
    int size = invocation->size == 0 ? USUAL_SIZE : (int)invocation->size;
    Arena *arena = arena_child(invocation->arena);
    for (uint64_t i = 0; i < invocation->count; i++) {
        const char *seed = seed_after(arena, first, i);
        Random random = random_from_seed(seed, STREAM_RIDDLES);
        Riddle riddle = riddle_generate(&random, RIDDLE_ORDER, size);
        Text text = {.arena = arena};
        if (string_equal(invocation->format, "json")) {
            write_json(&text, seed, &riddle);
        } else if (string_equal(invocation->format, "text")) {
            text_add(&text, i > 0 ? "\n" : "");
            write_text(&text, seed, &riddle);
        }
        cli_print(&text);
        arena_reset(arena);
    }
    arena_destroy(arena);
    return EXIT_DONE;
}
