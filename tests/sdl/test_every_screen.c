/* Tours of the whole window in other words than English, reading all that reaches the lettering. */
#include "sdl/robot.h"

#include <ctype.h>
#include <string.h>

#include "content/csv.h"
#include "sdl/input/key_names.h"
#include "session/share_code.h"
#include "support/english.h"
#include "support/foreign.h"

typedef struct {
    const char *text;
    Box box;
} DrawnText;

typedef struct {
    Robot *robot;
    Names texts; /* All that were ever drawn. */
    LIST(DrawnText) frame;
    Text misfits;
} Reader;

static void hear(void *context, const char *text, Box box, bool whole)
{
    Reader *reader = context;
    Arena *arena = reader->robot->arena;
    int index = names_find(&reader->texts, text);
    if (index == NONE) {
        index = names_add(&reader->texts, arena_strdup(arena, text));
    }
    LIST_PUSH(arena, &reader->frame, (DrawnText){reader->texts.strings.at[index], box});
    Box inside = box_overlap(box, WHOLE_CANVAS);
    if (!whole || (*text && (inside.width < box.width || inside.height < box.height))) {
        text_addf(&reader->misfits, "'%s' does not show at once\n", text);
    }
}

/* What floats over a screen is meant to hide some of it. */
static void look(Robot *robot, const char *sight)
{
    App *app = robot->app;
    Reader *reader = app->painter.listener.context;
    reader->frame.count = 0;
    app_draw(app);
    bool floating = app->notice || app_top(app)->screen->overlay || app_top(app)->screen->walking;
    for (int i = 0; !floating && i < reader->frame.count; i++) {
        for (int j = 0; j < i; j++) {
            DrawnText a = reader->frame.at[i];
            DrawnText b = reader->frame.at[j];
            Box both = box_overlap(a.box, b.box);
            if (both.width > 0 && both.height > 2 && a.text != b.text) {
                text_addf(&reader->misfits, "%s: '%s' is over '%s'\n", sight, a.text, b.text);
            }
        }
    }
    hear(reader, SDL_GetWindowTitle(app->display.window), (Box){0}, true);
}

static Reader *read_tour(Robot *robot, const char *database)
{
    Reader *reader = ARENA_NEW(robot->arena, Reader, 1);
    *reader = (Reader){robot, names_create(robot->arena), .misfits = {.arena = robot->arena}};
    robot_relaunch(robot);
    robot->app->painter.listener = (TextListener){hear, reader};
    robot_tour(robot, database, look);
    return reader;
}

static bool is_letter(char byte)
{
    return isalpha((unsigned char)byte) || (unsigned char)byte >= 0xC3;
}

static bool follows_letter(const char *text, const char *at)
{
    return at > text && (isalpha((unsigned char)at[-1]) || (unsigned char)at[-1] >= 0x80);
}

/* Leaves aside quoted diagnostics, share codes, the names of files, and single letters that stand
 * for keys or pieces. The tour's seeds are numbers. */
static bool has_english(Arena *arena, const char *drawn)
{
    char *text = arena_strdup(arena, drawn);
    char *quoted = strstr(text, "error: ") ? strstr(text, "error: ") : strstr(text, "warning: ");
    if (quoted) {
        *quoted = '\0';
        *(strrchr(text, '\n') ? strrchr(text, '\n') : text) = '\0';
    }
    if (share_code_is_valid(arena, text) || strlen(text) == 1) {
        return false;
    }
    for (const char *at = latin_in(text); at; at = latin_in(at + 1)) {
        size_t word = strcspn(at, " \n'");
        if (string_starts_with(at, "foreign'") ||
            string_ends_with(arena_strndup(arena, at, word), ".json")) {
            at += word - 1;
        } else if (!isupper((unsigned char)*at) || is_letter(at[1]) || follows_letter(text, at)) {
            return true;
        }
    }
    return false;
}

static const char *english_in(const Reader *reader)
{
    Text found = {.arena = reader->robot->arena};
    for (int i = 0; i < reader->texts.strings.count; i++) {
        if (has_english(found.arena, reader->texts.strings.at[i])) {
            text_addf(&found, "%s\n", reader->texts.strings.at[i]);
        }
    }
    return text_string(&found);
}

static bool was_drawn(const Reader *reader, const char *text)
{
    for (int i = 0; i < reader->texts.strings.count; i++) {
        if (strstr(reader->texts.strings.at[i], text)) {
            return true;
        }
    }
    return false;
}

/* Each of these is drawn by the same code as a row that the tour does see. */
static bool is_off_the_tour(const char *id)
{
    static const char *const STARTS[] = {"key.",         "button.",
                                         "notice.",      "new-game.world.none",
                                         "new-game.map", "loading.stopping",
                                         "saves.newer",  "saves.damaged-with-copy",
                                         "saves.none",   "saves.delete.failed",
                                         "mouse.drop",   "prompt.read-on",
                                         "prompt.push",  "prompt.take-back",
                                         "map.floor"};
    for (int i = 0; i < COUNT_OF(STARTS); i++) {
        if (string_starts_with(id, STARTS[i])) {
            return true;
        }
    }
    return false;
}

/* So that the tour must grow with the window. */
static const char *rows_not_seen(const Reader *reader)
{
    Text missed = {.arena = reader->robot->arena};
    const WordLayer *rows = &english(missed.arena).words->layers.at[0];
    for (int i = 0; i < rows->rows.count; i++) {
        const WordRow *row = &rows->rows.at[i];
        const char *wording = row->wordings.at[0];
        const char *start =
            foreign(missed.arena, arena_strndup(missed.arena, wording, strcspn(wording, "{")));
        if (string_ends_with(row->where.file, "window.csv") && row->classes.count == 0 &&
            !is_off_the_tour(row->id) && !was_drawn(reader, start)) {
            text_addf(&missed, "%s\n", row->id);
        }
    }
    return text_string(&missed);
}

/* The title screen comes before any pack, so the player's own folder has the same words. */
static const char *make_foreign(Robot *robot, const char *spared_id)
{
    Sandbox sandbox = {robot->arena, robot->home, {.arena = robot->arena}};
    const char *database = foreign_pack(&sandbox, "desktop/foreign");
    Text words = {.arena = robot->arena};
    text_add(&words, sandbox_read(&sandbox, "desktop/foreign/words.csv"));
    if (spared_id) {
        char *row = strstr(words.bytes, string_format(robot->arena, "\n%s,", spared_id));
        memset(row, '\n', 1 + strcspn(row + 1, "\n"));
    }
    robot_write(robot, "desktop/foreign/words.csv", text_string(&words));
    robot_write(robot, "assets/words/en/all.csv", text_string(&words));
    return database;
}

static void no_screen_has_english_of_its_own(void **state)
{
    Robot *robot = *state;
    const Reader *reader = read_tour(robot, make_foreign(robot, NULL));
    assert_string_equal(english_in(reader), "");

    for (SDL_Scancode key = SDL_SCANCODE_A; key < SDL_NUM_SCANCODES; key++) {
        assert_false(has_english(robot->arena, key_name(app_voice(robot->app), key)));
    }
    assert_string_equal(rows_not_seen(reader), "");
}

static void one_row_left_in_english_is_found(void **state)
{
    Robot *robot = *state;
    const Reader *reader = read_tour(robot, make_foreign(robot, "saves.delete.no"));
    assert_string_equal(english_in(reader), "Keep it\n");
}

/* Half as long again: every second letter outside braces comes twice. */
static const char *lengthened(Arena *arena, const char *wording)
{
    Text text = {.arena = arena};
    bool in_braces = false;
    for (int letters = 0; *wording; wording++) {
        in_braces = *wording == '{' || (in_braces && *wording != '}');
        text_add_char(&text, *wording);
        if (!in_braces && isalpha((unsigned char)*wording) && ++letters % 2 == 0) {
            text_add_char(&text, *wording);
        }
    }
    return text_string(&text);
}

static void lengthen_words(Robot *robot)
{
    Text text = {.arena = robot->arena};
    text_add(&text, "id,text\n");
    const WordLayer *rows = &english(robot->arena).words->layers.at[0];
    for (int i = 0; i < rows->rows.count; i++) {
        const WordRow *row = &rows->rows.at[i];
        if (string_ends_with(row->where.file, "window.csv") ||
            string_ends_with(row->where.file, "story.csv")) {
            text_addf(&text, "%s,", row->id);
            csv_add_cell(&text, lengthened(robot->arena, row->wordings.at[0]));
            text_add_char(&text, '\n');
        }
    }
    robot_write(robot, "assets/words/en/long.csv", text_string(&text));
}

static const char *plain_world(Robot *robot)
{
    return robot_write(robot, "desktop/tale.json",
                       file_peek(robot->arena, "data/fairytale.json", 1 << 22).at);
}

static void longer_words_fit_even_in_larger_text(void **state)
{
    Robot *robot = *state;
    lengthen_words(robot);
    robot_write(robot, "settings.json", "{\"format\": 1, \"large-text\": true}");
    assert_string_equal(text_string(&read_tour(robot, plain_world(robot))->misfits), "");
}

static void spanish_fits(void **state)
{
    Robot *robot = *state;
    robot_write(robot, "settings.json", "{\"format\": 1, \"language\": \"es\"}");
    assert_string_equal(text_string(&read_tour(robot, plain_world(robot))->misfits), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(no_screen_has_english_of_its_own, keyboard),
        ROBOT_TEST(one_row_left_in_english_is_found, keyboard),
        ROBOT_TEST(longer_words_fit_even_in_larger_text, keyboard),
        ROBOT_TEST(spanish_fits, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
