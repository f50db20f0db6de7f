#include "support/test.h"

#include "run/command.h"

static void commands_read_back_as_they_were_written(void **state)
{
    const char *const lines[] = {"step west",   "use 4 -1 0", "dig 2 3 0 8", "mode all",
                                 "take-out 12", "undo",       "step 9"};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        const char *cursor = lines[i];
        Command command;
        Text text = {.arena = *state};
        assert_true(command_read(&cursor, &command));
        command_write(&text, command);
        assert_string_equal(text_string(&text), lines[i]);
    }
}

static void broken_commands_are_not_read(void **state)
{
    (void)state;
    const char *const lines[] = {"", "step", "step up", "use 1 2", "takes 1", "take 99999999999"};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        const char *cursor = lines[i];
        Command command;
        assert_false(command_read(&cursor, &command));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(commands_read_back_as_they_were_written),
        ARENA_TEST(broken_commands_are_not_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
