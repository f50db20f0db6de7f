#include "support/player.h"
#include "support/sandbox.h"

#include "words/language.h"
#include "words/words_file.h"

static Voice with_words(Sandbox *box, const char *language, const char *csv)
{
    const char *assets = "assets";
    SearchPath path = {.pack = box->folder, .folders = {&assets, 1, 1}};
    Database *database = database_create(box->arena, "game.csv");
    if (language) {
        properties_set(box->arena, &database->about,
                       (Property){.name = "language", .value = value_text(language), .line = 2});
    }
    if (csv) {
        sandbox_write(box, PACK_WORDS_FILE, csv);
    }
    box->diagnostics = (Diagnostics){.arena = box->arena};
    return (Voice){box->arena, words_load_for(box->arena, &path, database, &box->diagnostics)};
}

static const char *printed(Voice voice)
{
    Text text = {.arena = voice.arena};
    words_write(&text, voice.words);
    return text_string(&text);
}

static void the_first_format_says_what_it_said(void **state)
{
    Sandbox *box = *state;
    Voice voice = with_words(box, NULL, file_text(box->arena, "tests/words/fixtures/words-1.csv"));
    assert_no_errors(&box->diagnostics);
    Argument cog = text_for("thing", "cog");
    Argument bin = text_for("other", "bin");
    Noun code = noun_with_trait(box->arena, noun_of("code"), "knowledge");
    assert_string_equal(SAY(voice, "intro"), "Systems online, mostly.");
    assert_string_equal(SAY(voice, "goal", {noun_for("goal", code)}),
                        "Objective: download the code.");
    assert_string_equal(SAY(voice, "refusal.nothing", {cog, bin}, .turn = 3),
                        "The cog ignores the bin.");
    assert_string_equal(SAY(voice, "did.put-in", {cog, bin}), "Stowed our cog in our bin.");
    assert_string_equal(SAY(voice, "did.put-down"), "");
    assert_string_equal(SAY(voice, "enemy.*.caught", .kind = "drone"), "Towed away.");
    assert_string_equal(SAY(voice, "place.*", .kind = "Old Quarry"), "The Ore Bay");
    assert_string_equal(SAY(voice, "did.shut"), "And the way is shut again.");
}

static void a_rewritten_row_hides_the_games_variants_and_kinds(void **state)
{
    Voice voice = with_words(*state, NULL, "id,text\nform.a,one {noun}\nenemy.*.caught,Beep.\n");
    assert_string_equal(noun_in_form(voice, noun_of("egg"), "a"), "one egg");
    assert_string_equal(SAY(voice, "enemy.*.caught", .kind = "goblin"), "Beep.");

    voice = with_words(*state, NULL, "id,text\nform.a+vowel,yon {noun}\n");
    assert_string_equal(noun_in_form(voice, noun_of("egg"), "a"), "yon egg");
    assert_string_equal(noun_in_form(voice, noun_of("pie"), "a"), "a pie");
}

static void a_bad_row_is_named_and_the_games_own_serves(void **state)
{
    static const char *const CASES[][2] = {
        {"intor,Hi",
         "words.csv:3: error: 'intor' is no id in the catalogue; did you mean 'intro'?"},
        {"goal,{the prize}",
         "words.csv:3: error: 'goal' has the unknown placeholder {the prize}; it can have {goal}"},
        {"intro,Hi {name}", "this row takes none"},
        {"goal,{dem goal}", "add a row 'form.dem'"},
        {"goal,{the goal", "a brace without its partner"},
        {"goal+plurl,All", "unknown class 'plurl'"},
        {"enemy.drone.cought,Ow", "'enemy.drone.cought' is no id"},
        {"speech.reqesttext,Ow", "did you mean 'speech.requesttext'?"},
        {",Lost words", "words.csv:3: error: this text has no id"},
        {"goal,One, two", "words.csv:3: error: this row has more cells"},
        {"goal,\"Never closed", "never closed"},
    };
    Sandbox *box = *state;
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Voice voice = with_words(box, NULL,
                                 string_format(box->arena, "id,text\nlost,Oh.\n%s\n", CASES[i][0]));
        assert_reported(&box->diagnostics, CASES[i][1]);
        assert_int_equal(box->diagnostics.errors, 1);
        assert_string_equal(SAY(voice, "lost"), "Oh.");
        assert_string_equal(SAY(voice, "goal", {text_for("goal", "pie")}), "I want a pie.");
    }
}

static void a_file_that_cannot_be_understood_is_left_out_whole(void **state)
{
    Sandbox *box = *state;
    assert_contains(SAY(with_words(box, NULL, "id,text\nlost,Oh.\nformat,2\n"), "lost"), "crumbs");
    assert_reported(&box->diagnostics, "words.csv:3: error: these words are in format 2");
    assert_contains(SAY(with_words(box, NULL, "lost,Oh.\n"), "lost"), "crumbs");
    assert_reported(&box->diagnostics, "no row of headings; add one with 'id' and 'text'");
}

static void a_spreadsheets_habits_make_no_difference(void **state)
{
    Sandbox *box = *state;
    Voice voice =
        with_words(box, NULL,
                   "\xEF\xBB\xBFMy words;;\r\n\r\nNote;Text;ID\r\n;Oh, {nothing}no.;Lost\r\n;;\r\n"
                   "later;;intro\r\n;\"Oh; dear.\";lost\r\n");
    assert_no_errors(&box->diagnostics);
    assert_string_equal(SAY(voice, "lost"), "Oh, no.");
    assert_string_equal(SAY(voice, "lost", .turn = 1), "Oh; dear.");
    assert_contains(SAY(voice, "intro"), "larder");
}

static void forms_that_use_each_other_come_to_an_end(void **state)
{
    Voice voice = with_words(*state, NULL, "id,text\nform.a,<{the noun}>\nform.the,[{a noun}]\n");
    assert_string_equal(noun_in_form(voice, noun_of("egg"), "a"), "<[<egg>]>");
}

static void what_is_printed_changes_nothing_as_a_packs_words(void **state)
{
    Sandbox *box = *state;
    const char *languages[] = {"en", "es"};
    for (int i = 0; i < COUNT_OF(languages); i++) {
        const char *first = printed(with_words(box, languages[i], "id,text\n"));
        assert_string_equal(printed(with_words(box, languages[i], first)), first);
        assert_no_errors(&box->diagnostics);
    }
}

static void a_language_that_nothing_provides_is_a_warning(void **state)
{
    Sandbox *box = *state;
    with_words(box, "fr", NULL);
    assert_reported(&box->diagnostics,
                    "game.csv:2: warning: the game has no words in the language 'fr'");
    assert_reported(&box->diagnostics, "'en' or 'es'");
    with_words(box, "fr", "id,text\nlost,Zut.\n");
    assert_int_equal(box->diagnostics.list.count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(the_first_format_says_what_it_said),
        SANDBOX_TEST(a_rewritten_row_hides_the_games_variants_and_kinds),
        SANDBOX_TEST(a_bad_row_is_named_and_the_games_own_serves),
        SANDBOX_TEST(a_file_that_cannot_be_understood_is_left_out_whole),
        SANDBOX_TEST(a_spreadsheets_habits_make_no_difference),
        SANDBOX_TEST(forms_that_use_each_other_come_to_an_end),
        SANDBOX_TEST(what_is_printed_changes_nothing_as_a_packs_words),
        SANDBOX_TEST(a_language_that_nothing_provides_is_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
