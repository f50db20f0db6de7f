#include "sdl/screens/dig_course.h"

#include "run/hint.h"
#include "sdl/play/play_draw.h"
#include "sdl/play/play_events.h"
#include "sdl/play/play_input.h"
#include "sdl/scene/terrain.h"
#include "sdl/screens/dialog.h"
#include "spatial/course.h"

typedef struct {
    PlayScreen play; /* First, so that the screen counts as that of the game in play. */
    CoursePlace place;
} DigCourse;

static bool is_solved(const DigCourse *course)
{
    return !play_faces_board(&course->play, SPATIAL_DIG);
}

static Point far_end(const DigCourse *course)
{
    return board_threshold(view_room(course->play.run).board, EAST);
}

static void begin_level(App *app, Layer *layer, CoursePlace place)
{
    DigCourse *course = layer->state;
    Arena *arena = arena_child(layer->arena);
    if (course->play.arena) {
        app_retire(app, course->play.arena);
    }
    course->place = place;
    play_create(
        app, &course->play, arena,
        course_session(arena, app->library, app->painter.words, &app->painter.art.themes, place));
    course->play.only_digging = course->play.casting = true;
    play_aim_afresh(&course->play);
}

static void go_on(App *app, CoursePlace place)
{
    if (course_go_on(&place)) {
        begin_level(app, app_top(app), place);
        return;
    }
    app_pop(app);
    audio_play(app->audio, "win");
    dialog_add(dialog_open(app, app_word(app, "course.finished"), (Box){0}), "course.finished.ok",
               NULL, 0);
}

static void finish_level(App *app, DigCourse *course)
{
    if (course->place.level == app->profile.course_solved) {
        app->profile.course_solved++;
        app_profile_changed(app);
    }
    course->play.errand = errand_to_tile(course->play.run, far_end(course));
    course->play.on_errand = true;
}

/* Speech would hide the board, which shows all that she could say but that a piece is wrong. */
static void dig(App *app, DigCourse *course, const Input *input)
{
    if (input_is(input, INTENT_UNDO)) {
        play_apply(app, command_plain(COMMAND_UNDO));
    } else if (input_is(input, INTENT_HINT) || input_is(input, INTENT_RESET) ||
               input_is(input, INTENT_REDO)) {
        play_perform(app, input->intent);
    } else {
        play_handle_digging(app, input);
    }
    DigMove piece;
    if (input_is(input, INTENT_HINT) && !hint_shown_piece(course->play.run, &piece)) {
        app_notify(app, app_word(app, "hint.undig"));
    }
    if (is_solved(course)) {
        finish_level(app, course);
    }
}

static bool handle(App *app, void *state, const Input *raw)
{
    DigCourse *course = state;
    Input input = toolbar_translate(DIG_TOOLS, raw);
    if (input_is(&input, INTENT_PAUSE) || input_is(&input, INTENT_BACK)) {
        app_pop(app);
    } else if (!is_solved(course)) {
        dig(app, course, &input);
    } else if (input_is(&input, INTENT_CONFIRM) || input.type == INPUT_PRESS) {
        go_on(app, course->place);
    }
    return !input_is(&input, INTENT_FULL_SCREEN);
}

static void update(App *app, void *state)
{
    DigCourse *course = state;
    play_follow_errand(app);
    if (is_solved(course) && !course->play.on_errand) {
        Scene *scene = &course->play.scene;
        scene->pose = POSE_ALOFT;
        scene->pose_until = INT64_MAX;
    }
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)menu;
    DigCourse *course = state;
    CoursePlace place = course->place;
    Painter *painter = &app->painter;
    play_draw_room(app);
    paint(painter, art_object(&painter->art, OBJECT_SIGNPOST),
          tile_pixel(point_step(far_end(course), EAST), (Pixel){0, 0}));
    Prompts prompts = {0};
    play_draw_strip(app, &prompts);
    const char *where =
        place.level == NONE
            ? SAY(app_voice(app), "course.solved",
                  {number_for("count", place.solved + is_solved(course))})
            : SAY(app_voice(app), "course.level",
                  {number_for("level", place.level + 1), number_for("levels", COURSE_LEVELS)});
    lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_GOLD, ALIGN_CENTRE),
                   (Box){244, SLOTS_TOP, 194, SLOT_SIZE}, where);
    if (is_solved(course)) {
        prompts = (Prompts){0};
        prompts_add_control(&prompts, painter, INTENT_CONFIRM, "mouse.click", "course.next");
    } else if (prompts.count == 0) {
        RoomView room = view_room(course->play.run);
        digging_add_prompts(painter, scene_dig_site(&room), course->play.aim, &prompts);
    }
    paint_prompts(painter, PROMPT_LINE, &prompts);
}

static void close_course(App *app, void *state)
{
    (void)state;
    app->play = NULL;
    app->notice = NULL; /* Advice on digging would make no sense over another screen. */
}

static const Screen DIG_COURSE = {.name = "dig",
                                  .walking = true,
                                  .handle = handle,
                                  .update = update,
                                  .draw = draw,
                                  .close = close_course};

void dig_course_open(App *app, CoursePlace place)
{
    begin_level(app, app_push(app, &DIG_COURSE, sizeof(DigCourse)), place);
    if (place.level != NONE && app->profile.course_solved == 0) {
        app_notify(app, app_word(app, "course.first"));
    }
}
