/* The text adventure in other words than its own: Spanish, another script, and a pack's verbs. */
#include "typist.h"

#include <string.h>

#include "support/english.h"
#include "support/foreign.h"
#include "terminal/cells.h"
#include "terminal/parser.h"
#include "terminal/tell.h"
#include "words/placeholder.h"

enum {
    MOST_TURNS = 400
};

/* The pond, as a pack with these rows of words. */
static Player begin_with_words(Sandbox *sandbox, const char *rows)
{
    Arena *arena = sandbox->arena;
    Bytes pond;
    assert_true(file_read(arena, "tests/terminal/pond.json", &pond, &sandbox->diagnostics));
    sandbox_write(sandbox, "pack/words.csv", string_format(arena, "id,text\n%s", rows));
    return begin(sandbox,
                 (RunOptions){.database = sandbox_write(sandbox, "pack/pond.json", pond.at),
                              .map = "tests/terminal/pond-map.json",
                              .seed = "1"});
}

static Player begin_in_spanish(Sandbox *sandbox)
{
    return begin(sandbox, (RunOptions){.database = "tortilla",
                                       .map = "tests/terminal/tortilla-map.json",
                                       .seed = "856"});
}

static bool has_won(Player player)
{
    return run_status(terminal_run(player.terminal)).won;
}

/* What the plainest hint says to type, in whatever language. `seen` gets the hints. */
static const char *advice_in_any_language(Player player, Text *seen)
{
    Arena *arena = player.sandbox->arena;
    const char *hint = grammar_name(player.terminal->grammar, arena, "verb.hint");
    const char *answer = type(player, string_format(arena, "%s. %s. %s", hint, hint, hint));
    text_add(seen, answer);
    const char *lead = TEXT_OF(player.terminal, "terminal.hint.type", {text_for("order", "")});
    const char *order = strstr(answer, lead);
    assert_non_null(order);
    order += strlen(lead);
    return arena_strndup(arena, order, strcspn(order, "]"));
}

static const char *win_by_hints(Player player)
{
    Text seen = {.arena = player.sandbox->arena};
    for (int i = 0; i < MOST_TURNS && !has_won(player); i++) {
        text_add(&seen, type(player, advice_in_any_language(player, &seen)));
    }
    assert_true(has_won(player));
    return text_string(&seen);
}

/* The plainest sentence of a pattern, about the first things in sight. */
static const char *sentence_for(Player player, SentencePattern pattern)
{
    Terminal *terminal = player.terminal;
    ThingList scope = view_in_scope(terminal->turn, terminal_run(terminal));
    BlankFillers any = cells_to_push(terminal, (CratePush){.crate = {1, 1}, .direction = EAST});
    any.at[BLANK_THING] = any.at[BLANK_TARGET] = any.at[BLANK_WORDS] = filler_of("99");
    for (int i = 0; i < NOUN_BLANKS && i < scope.count; i++) {
        any.at[i] = story_thing(terminal_story(terminal), scope.at[i]);
    }
    BlankFillers fillers = {0};
    for (int i = 0; i < pattern.count; i++) {
        if (pattern.at[i].placeholder != NULL && !pattern.at[i].optional) {
            fillers.at[pattern.at[i].blank] = any.at[pattern.at[i].blank];
        }
    }
    return pattern_write((Voice){player.sandbox->arena, terminal->session->words}, pattern,
                         &fillers);
}

static void assert_every_pattern_reaches_its_verb(Player player)
{
    Terminal *terminal = player.terminal;
    for (const VerbSpec *verb = terminal->verbs; verb->id != NULL; verb++) {
        SentencePatterns patterns = grammar_patterns(terminal->grammar, verb->id, NULL);
        assert_true(patterns.count > 0);
        /* Those that heed only a riddle's pieces are tried at one, in test_riddles.c. */
        for (int i = 0; i < patterns.count && !verb->heeds; i++) {
            const char *line = sentence_for(player, patterns.at[i]);
            SentenceReading reading = parser_read(terminal, tokens_split(terminal->turn, line));
            const VerbSpec *found = reading.sentence.instruction.verb;
            if (!reading_is_sound(&reading) || found != verb) {
                fail_msg("\"%s\" is taken for %s, not %s", line, found ? found->id : "nothing",
                         verb->id);
            }
        }
    }
}

static void no_pattern_is_hidden_by_another_in_any_language(void **state)
{
    assert_every_pattern_reaches_its_verb(
        begin(*state, (RunOptions){.database = "fairytale", .seed = "1"}));
    assert_every_pattern_reaches_its_verb(begin_in_spanish(*state));
    assert_every_pattern_reaches_its_verb(
        begin(*state, (RunOptions){.database = foreign_pack(*state, "foreign"), .seed = "1"}));
}

static void the_hints_win_in_english_and_in_spanish(void **state)
{
    assert_contains(win_by_hints(begin_at_the_pond(*state, true)), "*** You have won ***");
    const char *seen = win_by_hints(begin_in_spanish(*state));
    assert_contains(seen, "[Escribe: dar la leche al molinero]");
    assert_contains(seen, "[Escribe: empujar b4 al este]");
    assert_contains(seen, "*** Has ganado ***");
}

static void spanish_is_understood_as_players_type_it(void **state)
{
    static const char *const cases[][2] = {
        {"¿Dónde está la campanilla?", "La campanilla está aquí mismo."},
        {"¡CÓGELA!", "a qué te refieres con «la»"},
        {"examina la campanilla y cógela, por favor", "Tomo la campanilla."},
        {"mira a dona remedios y al fogon", "Un fogón roto."},
        {"dale la campanilla a Remedios", "Doña Remedios dice"},
        {"o", "Aquí están la gallina y el cuervo."},
        {"habla con el cuervo y luego agarra", "¿Agarra qué?"},
        {"las tijeras", "Tomo las tijeras."},
        {"dale a la gallina la campanilla", "Aún me falta un poco de miel."},
        {"coger queso. ve al sur", "Unas zarzas me cierran el paso al norte."},
        {"corta las zarzas", "Con las zarzas, sin más"},
        {"corta las zarzas con las tijeras", "Dos tajos"},
        {"x gallina", "No veo a la gallina por aquí. La vi por última vez en el Huerto"},
        {"n. x queso. dáselo a la princesa", "una llave roja de la luna"},
        {"coge un poco de agua y la sartén", "Tomo la sartén fría."},
        {"modo libre", "Probaré cualquier cosa"},
        {"guardar la partida", "Escribe «cargar» para"},
        {"take all", "No conozco el verbo «take»."},
        {"salir del juego", "Adiós."},
    };
    Player player = begin_in_spanish(*state);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(type(player, cases[i][0]), cases[i][1]);
    }
}

static void the_catalogue_says_which_word_of_a_name_is_its_head(void **state)
{
    Player english = begin_at_the_pond(*state, false);
    Player spanish = begin_in_spanish(*state);
    Tokens name = tokens_split(english.sandbox->arena, "nota arrugada");
    Tokens first = tokens_slice(name, 0, 1);
    assert_int_equal(nouns_fit_name(english.terminal, first, name), FIT_SOME_WORDS);
    assert_int_equal(nouns_fit_name(spanish.terminal, first, name), FIT_HEAD);
}

/* Every verb that stays in the game, whole and cut short; then lines that mean nothing. */
static void try_everything(Player player, Text *seen)
{
    static const char *const lines[] = {
        "",        "?",         "xqz",         "exmaine",  "take xqz",
        "x floor", "north xqz", "put xqz",     "use it",   "drawings off",
        "map",     "board",     "drawings on", "delete 1", "no"};
    Terminal *terminal = player.terminal;
    for (const VerbSpec *verb = terminal->verbs; verb->id != NULL; verb++) {
        SentencePatterns patterns = grammar_patterns(terminal->grammar, verb->id, NULL);
        bool leaves = strstr("verb.quit verb.restart verb.restore verb.continue", verb->id) != NULL;
        for (int i = 0; i < patterns.count && !leaves; i++) {
            text_add(seen, type(player, sentence_for(player, patterns.at[i])));
        }
        if (!leaves) {
            text_add(seen, type(player, grammar_name(terminal->grammar, seen->arena, verb->id)));
        }
    }
    for (int i = 0; i < COUNT_OF(lines); i++) {
        text_add(seen, type(player, foreign(seen->arena, lines[i])));
    }
}

/* All that a foreign game shows, but for its share code. Each kind of room is tried out once. */
static char *play_foreign_game(Sandbox *sandbox, const char *database)
{
    Player player = begin(sandbox, (RunOptions){.database = database, .seed = "2"});
    Text text = {.arena = sandbox->arena};
    text_add(&text, shown(player, (ReplyLayout){0}));
    try_everything(player, &text);
    bool met[SPATIAL_RIDDLE + 1] = {0};
    for (int i = 0; i < MOST_TURNS && !has_won(player); i++) {
        const Board *board = view_room(terminal_run(player.terminal)).board;
        if (board != NULL && !met[board->kind]) {
            met[board->kind] = true;
            text_add(&text, type(player, foreign(sandbox->arena, "drawings off. drawings on")));
            text_add(&text, type(player, foreign(sandbox->arena, "dig a1. dig a1 c1 a3 c3")));
            text_add(&text, type(player, foreign(sandbox->arena, "push a1 north")));
        }
        text_add(&text, type(player, advice_in_any_language(player, &text)));
    }
    assert_true(has_won(player) && met[SPATIAL_DIG] && met[SPATIAL_CRATES]);
    try_everything(player, &text);
    static const char *const endings[] = {"restore", "restart", "yes", "continue", "quit"};
    for (int i = 0; i < COUNT_OF(endings); i++) {
        text_add(&text, type(player, foreign(sandbox->arena, endings[i])));
    }
    assert_true(terminal_has_ended(player.terminal));
    const char *code = run_game(terminal_run(player.terminal))->share_code;
    for (char *at = strstr(text.bytes, code); at != NULL; at = strstr(at, code)) {
        memset(at, '-', strlen(code));
    }
    return text.bytes;
}

static void a_game_in_another_script_is_won_and_shows_no_english(void **state)
{
    const char *latin = latin_in(play_foreign_game(*state, foreign_pack(*state, "foreign")));
    if (latin != NULL) {
        fail_msg("English is left: %.200s", latin);
    }
}

static void that_test_finds_a_single_letter_that_is_left_in_english(void **state)
{
    const char *database = foreign_pack(*state, "foreign");
    char *words =
        arena_strdup(((Sandbox *)*state)->arena, sandbox_read(*state, "foreign/words.csv"));
    char *row = strstr(words, "\nsign.crate,") + 1;
    memset(row, '\n', strcspn(row, "\n"));
    sandbox_write(*state, "foreign/words.csv", words);
    const char *latin = latin_in(play_foreign_game(*state, database));
    assert_non_null(latin);
    assert_int_equal(*latin, 'o');
}

static void help_errors_and_hints_follow_a_packs_verbs(void **state)
{
    Player player = begin_with_words(*state, "verb.take,{thing} beam up\nverb.help,manual\n"
                                             "verb.dig,laser {words}?\ndirection.east,to port\n");
    assert_contains(shown(player, (ReplyLayout){0}), "Type \"manual\" for the verbs.");
    assert_contains(type(player, "manual"), "board, laser a2 b2 c2 c3, undig, push c3 to port");
    assert_contains(type(player, "jack and spotted beam up"), "I take the spotted frog.");
    assert_contains(win_by_hints(player), "[Type: laser ");
}

static void a_hint_passes_over_a_pattern_that_another_verb_would_take(void **state)
{
    Player player = begin_with_words(
        *state, "verb.give,take {thing} from {target} | lend {thing} to {target}\n");
    assert_contains(win_by_hints(player), "[Type: lend ");
}

static void a_faulty_pattern_is_passed_over(void **state)
{
    Sandbox *sandbox = *state;
    Text rows = {.arena = sandbox->arena};
    text_add(&rows, "verb.put-in,stow {thing}\nverb.push,barge {cell}\nverb.map,{nothing} | ? / ?\n"
                    "word.columns,a/a\nverb.take,nab | nab {thing} {thing}");
    for (int length = MOST_SENTENCE_WORDS - 2; length < 5000; length *= 100) {
        text_add(&rows, " | hum ");
        for (int i = 0; i < length; i++) {
            text_add(&rows, "la? ");
        }
        text_add(&rows, "{thing}");
    }
    Text line = {.arena = sandbox->arena};
    text_add(&line, "hum ");
    for (int i = 0; i < MOST_SENTENCE_WORDS / 2; i++) {
        text_add(&line, "la ");
    }
    Player player = begin_with_words(sandbox, text_string(&rows));
    assert_reported(&sandbox->diagnostics,
                    "words.csv:2: warning: pattern 1 of 'verb.put-in' lacks {target}");
    assert_contains(type(player, "stow jack"), "I did not follow that.");
    assert_contains(type(player, "barge a1"), "I did not follow that.");
    assert_contains(type(player, "map"), "I do not know how");
    assert_contains(type(player, text_string(&line)), " what?");
    assert_contains(type(player, "nab"), "Nab what?");
    assert_contains(type(player, "nab jack"), "I take the jack in the box.");
    assert_contains(win_by_hints(player), "[Type: dig ");
}

/* Each row as the same two words, followed by all of its placeholders. */
static const char *nonsense_rows(Arena *arena)
{
    const WordLayer *layer = &english(arena).words->layers.at[0];
    Text rows = {.arena = arena};
    for (const WordRow *row = layer->rows.at; row < layer->rows.at + layer->rows.count; row++) {
        text_addf(&rows, "%s,жук дом", row->id);
        for (int i = 0; i < row->wordings.count; i++) {
            Placeholder found;
            for (const char *at = row->wordings.at[i]; placeholder_find(arena, at, &found);
                 at = placeholder_end(&found)) {
                text_addf(&rows, " %.*s", (int)found.whole.length, found.whole.at);
            }
        }
        text_add_char(&rows, '\n');
    }
    return text_string(&rows);
}

static void with_no_verb_left_the_end_of_the_input_still_saves(void **state)
{
    static const char *const lines[] = {"жук",  "жук дом", "жук дом жук дом 1", "жук дом frog jack",
                                        "quit", "?"};
    Sandbox *sandbox = *state;
    Player player = begin_with_words(sandbox, nonsense_rows(sandbox->arena));
    for (int i = 0; i < COUNT_OF(lines); i++) {
        assert_contains(type(player, lines[i]), "жук дом");
    }
    assert_false(terminal_has_ended(player.terminal));
    run_apply(terminal_run(player.terminal), command_with(COMMAND_SET_MODE, AUXILIARY_ALL));
    terminal_end_input(player.terminal);
    assert_true(terminal_has_ended(player.terminal));
    assert_int_equal(slots_list(sandbox->arena, player.terminal->session->library).count, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(no_pattern_is_hidden_by_another_in_any_language),
        SANDBOX_TEST(the_hints_win_in_english_and_in_spanish),
        SANDBOX_TEST(spanish_is_understood_as_players_type_it),
        SANDBOX_TEST(the_catalogue_says_which_word_of_a_name_is_its_head),
        SANDBOX_TEST(a_game_in_another_script_is_won_and_shows_no_english),
        SANDBOX_TEST(that_test_finds_a_single_letter_that_is_left_in_english),
        SANDBOX_TEST(help_errors_and_hints_follow_a_packs_verbs),
        SANDBOX_TEST(a_hint_passes_over_a_pattern_that_another_verb_would_take),
        SANDBOX_TEST(a_faulty_pattern_is_passed_over),
        SANDBOX_TEST(with_no_verb_left_the_end_of_the_input_still_saves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
