/* Choosing a dig puzzle: a level of the course, or endless play at one size. */
#include "sdl/screens/dig_course.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"
#include "spatial/course.h"

enum {
    COLUMNS = 6
};

typedef struct {
    int solved; /* When last seen, so that the cursor can follow the player's progress. */
} DigMenu;

static void play_level(App *app, Pick pick)
{
    dig_course_open(app, (CoursePlace){.level = pick.argument});
}

static void play_endless(App *app, Pick pick)
{
    dig_course_open(app, (CoursePlace){.level = NONE, .size = pick.argument});
}

static void fill(App *app, void *state, Menu *menu)
{
    DigMenu *seen = state;
    int solved = app->profile.course_solved;
    if (seen->solved != solved) {
        seen->solved = solved;
        menu->chosen = smaller(solved, COURSE_LEVELS - 1);
    }
    const char *progress = SAY(menu->voice, "course.progress",
                               {number_for("solved", solved), number_for("levels", COURSE_LEVELS)});
    for (int level = 0; level < COURSE_LEVELS; level++) {
        MENU_ADD_TEXT(
            menu, string_format(menu->voice.arena, "%d%s", level + 1, level < solved ? " √" : ""),
            level <= solved ? play_level : NULL, level,
            .help = level <= solved ? progress : app_word(app, "course.locked"));
    }
    for (int size = 5; size <= DIG_MOST_SIZE; size += 2) {
        MENU_ADD_TEXT(menu, SAY(menu->voice, "course.endless", {number_for("size", size)}),
                      play_endless, size, .span = 2, .help_id = "course.endless.help");
    }
    MENU_ADD(menu, "menu.back", app_go_back, .span = COLUMNS);
    menu->columns = COLUMNS;
    menu->box = FORM_MENU;
    menu->box.height = (COURSE_LEVELS / COLUMNS + 2) * MENU_PITCH;
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "title.dig", menu);
}

static const Screen DIG_MENU = {.name = "dig-menu", .fill = fill, .draw = draw};

void dig_menu_open(App *app)
{
    app_push(app, &DIG_MENU, sizeof(DigMenu));
}
