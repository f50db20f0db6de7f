#include "support/english.h"
#include "support/test.h"

#include "base/letters.h"
#include "words/language.h"

static Voice spanish(Arena *arena)
{
    const char *assets = "assets";
    SearchPath path = {.folders = {&assets, 1, 1}};
    Diagnostics diagnostics = {.arena = arena};
    Voice voice = {arena, words_load(arena, &path, "es-MX", &diagnostics)};
    assert_no_errors(&diagnostics);
    return voice;
}

typedef struct {
    const char *article;
    const char *name;
    const char *adjective;
    const char *expected; /* Of "{a it}; {the it} {is it}". */
} Declension;

static const char *filled(Voice voice, const char *wording, Argument argument)
{
    Text text = {.arena = voice.arena};
    say_into(&text, voice, wording, (Argument[MOST_ARGUMENTS]){argument});
    return text_string(&text);
}

static void assert_declensions(Voice voice, const Declension *cases, int count)
{
    for (int i = 0; i < count; i++) {
        Noun noun = noun_of(cases[i].name);
        noun.proper = cases[i].article && string_equal(cases[i].article, "none");
        noun.article = noun.proper ? NULL : cases[i].article;
        noun = cases[i].adjective ? noun_described(voice, noun, cases[i].adjective) : noun;
        assert_string_equal(filled(voice, "{a it}; {the it} {is it}", noun_for("it", noun)),
                            cases[i].expected);
    }
}

static void english_articles_go_by_sound_and_by_the_designer(void **state)
{
    static const Declension CASES[] = {
        {NULL, "egg", NULL, "an egg; the egg is"},
        {"some", "milk", "hot", "some hot milk; the hot milk is"},
        {NULL, "frog", "icy", "an icy frog; the icy frog is"},
        {"none", "Baba", NULL, "Baba; Baba is"},
        {NULL, "unicorn", NULL, "a unicorn; the unicorn is"},
        {NULL, "Hourglass", NULL, "an Hourglass; the Hourglass is"},
        {"an", "MP", NULL, "an MP; the MP is"},
        {"an", "MP", "cold", "a cold MP; the cold MP is"},
        {"some", "noodles", NULL, "some noodles; the noodles are"},
        {"some", "sour grapes", NULL, "some sour grapes; the sour grapes are"},
        {"some", "oats", NULL, "some oats; the oats are"},
        {"some", "grass", NULL, "some grass; the grass is"},
        {"a pair of", "boots", NULL, "a pair of boots; the boots are"},
    };
    assert_declensions(english(*state), CASES, COUNT_OF(CASES));
}

static void spanish_articles_and_adjectives_agree(void **state)
{
    static const Declension CASES[] = {
        {NULL, "tortilla", "frío", "una tortilla fría; la tortilla fría es"},
        {"una", "sartén", "caliente", "una sartén caliente; la sartén caliente es"},
        {NULL, "trozo de madera", "seco", "un trozo de madera seco; el trozo de madera seco es"},
        {NULL, "huevos", "azul", "unos huevos azules; los huevos azules son"},
        {NULL, "tijeras", "roto", "unas tijeras rotas; las tijeras rotas son"},
        {NULL, "nueces", "marrón", "unas nueces marrones; las nueces marrones son"},
        {NULL, "hacha", "afilado", "un hacha afilada; el hacha afilada es"},
        {"un poco de", "agua", "hirviendo", "un poco de agua hirviendo; el agua hirviendo es"},
        {"algo de", "leche", "agrio", "algo de leche agria; la leche agria es"},
        {NULL, "mapa", "viejo", "un mapa viejo; el mapa viejo es"},
        {"el", "cura", "dormido", "el cura dormido; el cura dormido es"},
        {NULL, "Canción", "a rayas", "una Canción a rayas; la Canción a rayas es"},
        {"none", "Carlos", "contento", "Carlos contento; Carlos contento es"},
    };
    assert_declensions(spanish(*state), CASES, COUNT_OF(CASES));
}

static void what_a_designer_states_is_not_guessed(void **state)
{
    const char *classes[] = {"Feminine"};
    Noun noun = noun_of("caries");
    noun.classes = (StringList){classes, 1, 1};
    assert_string_equal(filled(spanish(*state), "{the it}", noun_for("it", noun)), "la caries");
}

static void words_contract_where_a_name_joins_them_and_nowhere_else(void **state)
{
    Voice voice = spanish(*state);
    Argument oven = text_for("it", "horno de el Paso");
    assert_string_equal(filled(voice, "De {the it} a {the it}", oven),
                        "Del horno de el Paso al horno de el Paso");
    assert_string_equal(filled(voice, "Toma {the it}", text_for("it", "pan")), "Toma el pan");
    assert_string_equal(filled(voice, "de {it}", text_for("it", "elefantes")), "de elefantes");
}

static void a_list_is_plural_and_joined_by_the_language(void **state)
{
    Noun nouns[] = {noun_of("sal"), noun_of("miel"), noun_of("hierba"), noun_of("higuera")};
    Voice voice = spanish(*state);
    assert_string_equal(filled(voice, "{it} fresc{o it}", list_for("it", (NounList){nouns, 3, 3})),
                        "sal, miel y hierba frescas");
    assert_string_equal(filled(voice, "{a it}", list_for("it", (NounList){nouns, 2, 2})),
                        "una sal y una miel");
    assert_string_equal(filled(voice, "{it}", list_for("it", (NounList){nouns + 2, 2, 2})),
                        "hierba e higuera");
    assert_string_equal(
        filled(english(*state), "{it} {is it}", alternatives_for("it", (NounList){nouns, 2, 2})),
        "sal or miel is");
}

static void a_number_picks_its_variant(void **state)
{
    Voice voice = spanish(*state);
    assert_contains(SAY(voice, "did.one-key", {number_for("count", 1)}), "Falta una cosa.");
    assert_contains(SAY(voice, "did.one-key", {number_for("count", 11)}), "Faltan 11 cosas.");
}

static void a_name_is_never_taken_for_a_placeholder(void **state)
{
    assert_string_equal(filled(english(*state), "{The it}!", text_for("it", "{it} 100%s")),
                        "The {it} 100%s!");
}

static void capitals_and_accents_work_in_any_script(void **state)
{
    assert_string_equal(letters_capitalise(*state, "¿águila?"), "¿Águila?");
    assert_string_equal(letters_capitalise(*state, "жук"), "Жук");
    assert_string_equal(letters_capitalise(*state, "3 pigs"), "3 pigs");
    assert_string_equal(letters_plain(*state, "CántarO Straße"), "cantaro strasse");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(english_articles_go_by_sound_and_by_the_designer),
        ARENA_TEST(spanish_articles_and_adjectives_agree),
        ARENA_TEST(what_a_designer_states_is_not_guessed),
        ARENA_TEST(words_contract_where_a_name_joins_them_and_nowhere_else),
        ARENA_TEST(a_list_is_plural_and_joined_by_the_language),
        ARENA_TEST(a_number_picks_its_variant),
        ARENA_TEST(a_name_is_never_taken_for_a_placeholder),
        ARENA_TEST(capitals_and_accents_work_in_any_script),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
