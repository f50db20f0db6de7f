#include "cli/arguments.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

#include "base/encoding.h"
#include "base/version.h"
#include "content/typed.h"
#include "generate/best_of.h"

typedef enum {
    FLAGS_RUN = 1 << 0,
    FLAGS_SEED = 1 << 1,
    FLAGS_COUNT = 1 << 2,
    FLAGS_FORMAT = 1 << 3,
    FLAGS_SEARCH = 1 << 4, /* Those of a run that `check` takes too. */
    FLAGS_PLAY = 1 << 5,
    FLAGS_GENERATE = 1 << 6,
    FLAGS_AUTOPLAY = 1 << 7,
    FLAGS_WATCH = 1 << 8,
    FLAGS_REPLAY = 1 << 9,
    FLAGS_CHECK = 1 << 10,
    FLAGS_DIG = 1 << 11,
    FLAGS_WORDS = 1 << 12,
    FLAGS_RIDDLE = 1 << 13,
    FLAGS_DATABASE = 1 << 14,
    FLAGS_MAP = 1 << 20, /* Those of a run that a survey takes too. */
    FLAGS_ANY_RUN = FLAGS_RUN | FLAGS_MAP | FLAGS_SEED | FLAGS_SEARCH | FLAGS_DATABASE,
} FlagGroup;

static const char *const PUZZLE_FORMATS[] = {"text", "json", "dot", "none", NULL};
static const char *const ROOM_FORMATS[] = {"text", "json", "none", NULL};
static const char *const LIST_FORMATS[] = {"text", "json", NULL};
static const char *const DIG_SIZES[] = {"5", "7", "9", NULL};
static const char *const RIDDLE_SIZES[] = {"4", "5", "6", NULL};

static const Subcommand SUBCOMMANDS[] = {
    {"", command_title, 0, NULL, 0, 0, "", "Open the title screen."},
    {"play", command_play, FLAGS_ANY_RUN | FLAGS_PLAY, NULL, 0, 0, "",
     "Start a run at once, or continue a saved one."},
    {"saves", command_saves, FLAGS_FORMAT, LIST_FORMATS, 0, 0, "",
     "List the saved games, newest first."},
    {"generate", command_generate, FLAGS_ANY_RUN | FLAGS_COUNT | FLAGS_FORMAT | FLAGS_GENERATE,
     PUZZLE_FORMATS, 0, 0, "", "Print puzzles, without building a world."},
    {"autoplay", command_autoplay, FLAGS_ANY_RUN | FLAGS_COUNT | FLAGS_AUTOPLAY | FLAGS_WATCH, NULL,
     0, 0, "", "Let a bot win runs, tile by tile."},
    {"replay", command_replay, FLAGS_REPLAY | FLAGS_WATCH, NULL, 1, 1, "FILE",
     "Replay a save or a recording."},
    {"check", command_check, FLAGS_DATABASE | FLAGS_SEARCH | FLAGS_MAP | FLAGS_CHECK, NULL, 0,
     INT_MAX, "[FILE...]", "Check databases, maps and rooms; with no file, all content."},
    {"convert", command_convert, 0, NULL, 2, 2, "IN OUT",
     "Convert a database or a map to the format of OUT's extension."},
    {"export", command_export, FLAGS_DATABASE, NULL, 1, 1, "OUT.zip",
     "Write the game that --db names as a pack."},
    {"dig", command_dig, FLAGS_DIG | FLAGS_SEED | FLAGS_COUNT | FLAGS_FORMAT, ROOM_FORMATS, 0, 0,
     "", "Print tetromino puzzles."},
    {"riddle", command_riddle, FLAGS_RIDDLE | FLAGS_SEED | FLAGS_COUNT | FLAGS_FORMAT, ROOM_FORMATS,
     0, 0, "", "Print riddles of order."},
    {"words", command_words, FLAGS_WORDS, NULL, 0, 0, "", "Print the catalogue of words, as CSV."},
    {"edit", command_edit, 0, NULL, 0, INT_MAX, "[FILE...]", "Open the editors."},
};

typedef enum {
    FLAG_SWITCH,
    FLAG_SWITCH_WITH_FILE, /* It allows one more word that is not a flag. */
    FLAG_TEXT,
    FLAG_NUMBER,
    FLAG_CHOICE,
    FLAG_CHOICE_OF_NUMBER, /* It stores the number, and not which choice that is. */
} FlagKind;

/* What the flags hold whose fields in an Invocation are of some narrower type. */
typedef struct {
    Invocation invocation;
    uint64_t auxiliary;
    uint64_t difficulty;
    uint64_t length;
    uint64_t shape;
    uint64_t puzzle_share;
    uint64_t budget;
    uint64_t best_of;
    uint64_t format;
} FlagValues;

typedef struct {
    const char *name;
    FlagGroup group;
    FlagKind kind;
    size_t offset; /* In Settings, of a bool, a string or a uint64_t. */
    const char *operand;
    const char *help;
    const char *const *choices; /* NULL for those of the subcommand. */
    uint64_t least;             /* Of a choice, what the first stands for. */
    uint64_t most;
} Flag;

#define OWN(field) offsetof(FlagValues, field)
#define GIVEN(field) offsetof(FlagValues, invocation.field)

static const Flag FLAGS[] = {
    {"--db", FLAGS_DATABASE, FLAG_TEXT, GIVEN(run.database), "NAME|FILE",
     .help = "The item database."},
    {"--map", FLAGS_MAP, FLAG_TEXT, GIVEN(run.map), "NAME|FILE|auto",
     .help = "The puzzle map. Default: the seed picks."},
    {"--goal", FLAGS_SEARCH, FLAG_TEXT, GIVEN(run.goal), "ITEM", .help = "The item that wins."},
    {"--size", FLAGS_DIG, FLAG_CHOICE_OF_NUMBER, GIVEN(size), NULL,
     "The side of the board. Default: 7.", .choices = DIG_SIZES},
    {"--size", FLAGS_RIDDLE, FLAG_CHOICE_OF_NUMBER, GIVEN(size), NULL,
     "How many things. Default: 5.", .choices = RIDDLE_SIZES},
    {"--seed", FLAGS_SEED, FLAG_TEXT, GIVEN(run.seed), "TEXT",
     .help = "Any text. Default: a fresh one."},
    {"--code", FLAGS_RUN, FLAG_TEXT, GIVEN(code), "CODE",
     .help = "The game that a share code names."},
    {"--aux", FLAGS_RUN, FLAG_CHOICE, OWN(auxiliary), NULL, "Uses that the puzzle does not need.",
     .choices = AUXILIARY_NAMES},
    {"--difficulty", FLAGS_RUN, FLAG_CHOICE, OWN(difficulty), NULL,
     "How much the clues leave to you. Default: the map's, or normal.", DIFFICULTY_NAMES,
     .least = DIFFICULTY_GENTLE},
    {"--length", FLAGS_MAP, FLAG_CHOICE, OWN(length), NULL, "Of an auto map.",
     .choices = LENGTH_NAMES},
    {"--shape", FLAGS_MAP, FLAG_CHOICE, OWN(shape), NULL, "Of an auto map.",
     .choices = SHAPE_NAMES},
    {"--puzzle-rooms", FLAGS_RUN, FLAG_NUMBER, OWN(puzzle_share), "PERCENT",
     "Their share of a puzzle tree. Default: 50.", NULL, 10, 100},
    {"--herrings", FLAGS_RUN, FLAG_SWITCH, GIVEN(run.auto_map.herrings),
     .help = "Add red herrings to an auto map."},
    {"--no-spatial", FLAGS_RUN, FLAG_SWITCH, GIVEN(run.no_spatial),
     .help = "No dig, crate or riddle rooms."},
    {"--peaceful", FLAGS_RUN, FLAG_SWITCH, GIVEN(run.peaceful), .help = "No enemies."},
    {"--spatial", FLAGS_RUN, FLAG_SWITCH, GIVEN(run.with_spatial),
     .help = "Puzzle rooms, even if the map does without."},
    {"--enemies", FLAGS_RUN, FLAG_SWITCH, GIVEN(run.with_enemies),
     .help = "Enemies, even if the map does without."},
    {"--strict", FLAGS_SEARCH, FLAG_SWITCH, GIVEN(run.strict),
     .help = "Only puzzles in which every step is needed."},
    {"--best-of", FLAGS_SEARCH, FLAG_NUMBER, OWN(best_of), "N",
     "Keep the best of N puzzles. Default: up to 16; 1 for XML maps.", NULL, 1, MOST_BEST_OF},
    {"--budget", FLAGS_SEARCH, FLAG_NUMBER, OWN(budget), "STEPS",
     "When to stop searching. Default: 100000000.", NULL, 1, INT64_MAX / 2},
    {"--terminal", FLAGS_PLAY, FLAG_SWITCH, GIVEN(terminal), .help = "Play as a text adventure."},
    {"--continue", FLAGS_PLAY, FLAG_SWITCH_WITH_FILE, GIVEN(continuing), "[FILE]",
     .help = "Open that saved game. Default: the newest unfinished one."},
    {"--count", FLAGS_COUNT, FLAG_NUMBER, GIVEN(count), "N", "How many seeds, counting up.", NULL,
     1, UINT64_MAX},
    {"--format", FLAGS_FORMAT, FLAG_CHOICE, OWN(format), .help = "What to print."},
    {"--save-map", FLAGS_GENERATE, FLAG_TEXT, GIVEN(save_map), "FILE",
     .help = "Write out the first seed's map."},
    {"--save-db", FLAGS_GENERATE, FLAG_TEXT, GIVEN(save_database), "FILE",
     .help = "Write out the database, with invented trades."},
    {"--reckless", FLAGS_AUTOPLAY, FLAG_NUMBER, GIVEN(reckless), "K",
     "First make up to K random uses.", NULL, 0, INT_MAX},
    {"--record", FLAGS_AUTOPLAY, FLAG_TEXT, GIVEN(record), "FILE", .help = "Write a recording."},
    {"--transcript", FLAGS_AUTOPLAY, FLAG_TEXT, GIVEN(transcript), "FILE",
     .help = "Read everything, and write all that is shown."},
    {"--language", FLAGS_WORDS, FLAG_TEXT, GIVEN(language), "CODE",
     .help = "Such as es. Default: en."},
    {"--watch", FLAGS_WATCH, FLAG_SWITCH, GIVEN(watch), .help = "Show it in the window."},
    {"--screenshot", FLAGS_REPLAY, FLAG_TEXT, GIVEN(screenshot), "OUT.png",
     .help = "Draw the last moment."},
    {"--seeds", FLAGS_CHECK, FLAG_NUMBER, GIVEN(seeds), "N", "Survey the puzzles of N seeds.", NULL,
     1, INT_MAX / 2},
};

static bool has_choices(const Flag *flag)
{
    return flag->kind == FLAG_CHOICE || flag->kind == FLAG_CHOICE_OF_NUMBER;
}

static const char *const *choices_of(const Flag *flag, const Subcommand *subcommand)
{
    return flag->choices ? flag->choices : subcommand->formats;
}

static const char *operand_of(Arena *arena, const Flag *flag, const Subcommand *subcommand)
{
    Text text = {.arena = arena};
    text_add(&text, flag->operand ? flag->operand : "");
    for (int i = 0; has_choices(flag) && choices_of(flag, subcommand)[i]; i++) {
        text_addf(&text, "%s%s", i > 0 ? "|" : "", choices_of(flag, subcommand)[i]);
    }
    return text_string(&text);
}

static void write_flags(Text *text, const Subcommand *subcommand, unsigned groups)
{
    for (const Flag *flag = FLAGS; flag < FLAGS + COUNT_OF(FLAGS); flag++) {
        if (groups & flag->group) {
            const char *usage = string_format(text->arena, "%s %s", flag->name,
                                              operand_of(text->arena, flag, subcommand));
            text_addf(text, "  %-33s  %s\n", usage, flag->help);
        }
    }
}

static const char *help_for(Arena *arena, const Subcommand *subcommand)
{
    Text text = {.arena = arena};
    if (subcommand != SUBCOMMANDS) {
        text_addf(&text, "Usage: crumbwitch %s%s%s%s\n%s\n%s", subcommand->name,
                  subcommand->flags ? " [OPTION...]" : "", *subcommand->operands ? " " : "",
                  subcommand->operands, subcommand->help, subcommand->flags ? "\n" : "");
        write_flags(&text, subcommand, subcommand->flags);
        return text_string(&text);
    }
    text_add(&text, "Usage: crumbwitch [COMMAND] [OPTION...]\n"
                    "A hungry witch, and a fresh adventure from every seed.\n\n");
    for (int i = 0; i < COUNT_OF(SUBCOMMANDS); i++) {
        const Subcommand *each = &SUBCOMMANDS[i];
        const char *usage =
            string_format(arena, "%s %s", i > 0 ? each->name : "(no command)", each->operands);
        text_addf(&text, "  %-17s %s\n", usage, each->help);
    }
    text_add(&text, "\nOptions of a run, for play, generate and autoplay:\n");
    write_flags(&text, subcommand, FLAGS_ANY_RUN);
    text_add(&text,
             "\n'crumbwitch COMMAND --help' lists all of a command's options, and --version the "
             "version.\nExit: 0 done, 1 bad file or lost run, 2 bad command line, 3 no "
             "puzzle fits, 4 undecided.\n");
    return text_string(&text);
}

typedef struct {
    Arena *arena;
    const Subcommand *subcommand;
    FlagValues settings;
    Diagnostics diagnostics;
    const Flag *of_run; /* The last that was given of those that shape a run, or NULL. */
    char **next;        /* The next word. The last is followed by NULL. */
} ArgumentParser;

static const char *ask_for_help(const ArgumentParser *parser)
{
    const char *name = parser->subcommand->name;
    return string_format(parser->arena, "see 'crumbwitch %s%s--help'", name, *name ? " " : "");
}

static const Flag *find_flag(ArgumentParser *parser, const char *name)
{
    StringList offered = {0};
    const Flag *found = NULL;
    for (const Flag *flag = FLAGS; flag < FLAGS + COUNT_OF(FLAGS); flag++) {
        bool taken = (parser->subcommand->flags & flag->group) != 0;
        found = string_equal(flag->name, name) && (taken || !found) ? flag : found;
        if (taken) {
            LIST_PUSH(parser->arena, &offered, flag->name);
        }
    }
    if (found && parser->subcommand->flags & found->group) {
        return found;
    }
    if (found && parser->subcommand == SUBCOMMANDS) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "%s needs a command before it; try 'crumbwitch play %s ...'", name, name);
    } else if (found) {
        diagnose_error(&parser->diagnostics, (Location){0}, "%s does not take %s; %s",
                       parser->subcommand->name, name, ask_for_help(parser));
    } else {
        diagnose_error(
            &parser->diagnostics, (Location){0}, "unknown option '%s'; %s", name,
            names_suggest(parser->arena, name, offered.at, offered.count, ask_for_help(parser)));
    }
    return NULL;
}

static void store_value(ArgumentParser *parser, const Flag *flag, const char *value, void *field)
{
    uint64_t *number = field;
    if (flag->kind == FLAG_TEXT) {
        *(const char **)field = value;
    } else if (has_choices(flag)) {
        int choice = option_value(choices_of(flag, parser->subcommand), value);
        *number = choice == NONE ? 0 : flag->least + (uint64_t)choice;
        if (choice == NONE) {
            diagnose_error(&parser->diagnostics, (Location){0}, "%s cannot be '%s'; give %s",
                           flag->name, value, operand_of(parser->arena, flag, parser->subcommand));
        } else if (flag->kind == FLAG_CHOICE_OF_NUMBER) {
            string_to_whole_number(value, number);
        }
    } else if (!string_to_whole_number(value, number) || *number < flag->least ||
               *number > flag->most) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "%s cannot be '%s'; give a whole number from %" PRIu64 " to %" PRIu64,
                       flag->name, value, flag->least, flag->most);
    }
}

/* Takes both "--seed 7" and "--seed=7". */
static void read_flag(ArgumentParser *parser, const char *word)
{
    const char *equals = strchr(word, '=');
    const Flag *flag = find_flag(
        parser, equals ? arena_strndup(parser->arena, word, (size_t)(equals - word)) : word);
    if (!flag) {
        return;
    }
    void *field = (char *)&parser->settings + flag->offset;
    parser->of_run = flag->group & FLAGS_ANY_RUN ? flag : parser->of_run;
    if (flag->kind == FLAG_SWITCH_WITH_FILE || (flag->kind == FLAG_SWITCH && !equals)) {
        *(bool *)field = true;
        if (equals) {
            LIST_PUSH(parser->arena, &parser->settings.invocation.files, equals + 1);
        }
    } else if (flag->kind == FLAG_SWITCH) {
        diagnose_error(&parser->diagnostics, (Location){0}, "%s takes no value; remove '%s'",
                       flag->name, equals);
    } else if (equals || *parser->next) {
        store_value(parser, flag, equals ? equals + 1 : *parser->next++, field);
    } else {
        diagnose_error(&parser->diagnostics, (Location){0}, "%s needs a value; give %s", flag->name,
                       operand_of(parser->arena, flag, parser->subcommand));
    }
}

static void read_subcommand(ArgumentParser *parser)
{
    const char *names[COUNT_OF(SUBCOMMANDS)];
    const char *word = *parser->next++;
    for (int i = 0; i < COUNT_OF(SUBCOMMANDS); i++) {
        names[i] = SUBCOMMANDS[i].name;
        if (i > 0 && string_equal(names[i], word)) {
            parser->subcommand = &SUBCOMMANDS[i];
            return;
        }
    }
    diagnose_error(
        &parser->diagnostics, (Location){0}, "unknown command '%s'; %s", word,
        names_suggest(parser->arena, word, names + 1, COUNT_OF(names) - 1, ask_for_help(parser)));
}

static void check_whole(ArgumentParser *parser)
{
    const Subcommand *subcommand = parser->subcommand;
    const Invocation *given = &parser->settings.invocation;
    uint64_t first = 0;
    if (given->files.at && given->files.count > (given->continuing ? 1 : subcommand->most_files)) {
        diagnose_error(&parser->diagnostics, (Location){0}, "unexpected '%s'; %s",
                       LIST_LAST(&given->files), ask_for_help(parser));
    } else if (given->files.count < subcommand->least_files) {
        diagnose_error(&parser->diagnostics, (Location){0}, "%s needs %s; %s", subcommand->name,
                       subcommand->operands, ask_for_help(parser));
    } else if (given->continuing && parser->of_run) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "a saved game has its own options; give --continue or %s, not both",
                       parser->of_run->name);
    } else if (subcommand->flags & FLAGS_CHECK && given->run.map && given->seeds == 0) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "check takes --map only for a survey; add --seeds, or name the map's file");
    } else if (given->run.peaceful && given->run.with_enemies) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "give --peaceful or --enemies, not both");
    } else if (given->run.no_spatial && given->run.with_spatial) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "give --no-spatial or --spatial, not both");
    } else if (given->code && given->run.seed) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "a share code has its own seed; give --code or --seed, not both");
    } else if (given->run.seed && !utf8_is_valid(given->run.seed)) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "the seed is not UTF-8 text; type it again");
    } else if (given->run.seed &&
               string_to_whole_number(typed_seed(parser->arena, given->run.seed), &first) &&
               given->count - 1 > UINT64_MAX - first) {
        diagnose_error(&parser->diagnostics, (Location){0},
                       "the last seed would be 2^64 or more; lower --seed or --count");
    }
}

static Invocation invocation_of(const ArgumentParser *parser)
{
    const FlagValues *settings = &parser->settings;
    Invocation invocation = settings->invocation;
    if (invocation.run.seed) {
        invocation.run.seed = typed_seed(parser->arena, invocation.run.seed);
    }
    invocation.run.auxiliary = (AuxiliaryMode)settings->auxiliary;
    invocation.run.difficulty = (Difficulty)settings->difficulty;
    invocation.run.auto_map.length = (Length)settings->length;
    invocation.run.auto_map.shape = (Shape)settings->shape;
    invocation.run.auto_map.puzzle_share = (int)settings->puzzle_share;
    invocation.run.best_of = (int)settings->best_of;
    invocation.run.budget = (int64_t)settings->budget;
    if (parser->subcommand->formats) {
        invocation.format = parser->subcommand->formats[settings->format];
    }
    return invocation;
}

Parsed arguments_parse(Invocation *invocation, int count, char **words)
{
    Arena *arena = invocation->arena;
    ArgumentParser parser = {.arena = arena,
                             .subcommand = SUBCOMMANDS,
                             .settings = {.invocation = {.arena = arena, .count = 1}},
                             .diagnostics = {.arena = arena},
                             .next = words + (count > 0)};
    if (*parser.next && **parser.next != '-') {
        read_subcommand(&parser);
    }
    bool flags_ended = false;
    while (*parser.next && parser.diagnostics.errors == 0) {
        const char *word = *parser.next++;
        if (flags_ended || word[0] != '-' || word[1] == '\0') {
            LIST_PUSH(arena, &parser.settings.invocation.files, word);
        } else if (string_equal(word, "--")) {
            flags_ended = true;
        } else if (string_equal(word, "--help") || string_equal(word, "-h")) {
            return (Parsed){.message = help_for(arena, parser.subcommand)};
        } else if (string_equal(word, "--version")) {
            return (Parsed){.message = "crumbwitch " CRUMBWITCH_VERSION "\n"};
        } else {
            read_flag(&parser, word);
        }
    }
    if (parser.diagnostics.errors == 0) {
        check_whole(&parser);
    }
    if (parser.diagnostics.errors > 0) {
        return (Parsed){NULL, diagnostics_string(arena, &parser.diagnostics), EXIT_BAD_USAGE};
    }
    *invocation = invocation_of(&parser);
    return (Parsed){.subcommand = parser.subcommand};
}
