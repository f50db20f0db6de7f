/* Rows that the code asks for by a family's name, so that no search of the source can miss them. */
#include "support/english.h"
#include "support/test.h"

#include "story/narration.h"

static void assert_has_row(Arena *arena, const char *family, const char *kind)
{
    if (!words_know_kind(english(arena).words, family, kind)) {
        fail_msg("assets/words/en has no row '%s' for '%s'", family, kind);
    }
}

/* An interaction is labelled as the command that it stands for. */
static void every_command_has_a_label(void **state)
{
    for (int type = 0; type < COMMAND_TYPE_COUNT; type++) {
        if (type != COMMAND_INTERACT) {
            assert_has_row(*state, "command.*", command_word((CommandType)type));
        }
    }
}

static void every_lesson_mode_and_direction_has_its_words(void **state)
{
    for (int lesson = 0; lesson < LESSON_COUNT; lesson++) {
        assert_has_row(*state, "tip.*", lesson_name((Lesson)lesson));
    }
    for (int mode = 0; AUXILIARY_NAMES[mode]; mode++) {
        assert_has_row(*state, "mode.*.name", AUXILIARY_NAMES[mode]);
        assert_has_row(*state, "mode.*.set", AUXILIARY_NAMES[mode]);
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        assert_has_row(*state, "direction.*", direction_name(side));
    }
}

static void every_sign_has_a_name(void **state)
{
    const struct {
        const char *family;
        int count;
    } signs[] = {{"mark.*", MARK_COUNT}, {"symbol.*", SYMBOL_COUNT}, {"colour.*", COLOUR_COUNT}};
    for (int i = 0; i < COUNT_OF(signs); i++) {
        for (int number = 1; number <= signs[i].count; number++) {
            assert_has_row(*state, signs[i].family, string_format(*state, "%d", number));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_command_has_a_label),
        ARENA_TEST(every_lesson_mode_and_direction_has_its_words),
        ARENA_TEST(every_sign_has_a_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
