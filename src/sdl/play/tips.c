#include "sdl/play/tips.h"

#include "sdl/play/placement.h"
#include "sdl/scene/terrain.h"
#include "sdl/widgets/toolbar.h"
#include "story/narration.h"

enum {
    PADDING = 8,
    RIM_X = PADDING + 2, /* From the panel's edge to what is on it. */
    RIM_Y = PADDING - 2,
    MARGIN = 2,
    MOST_LINES = 5,
    KEY_MS = 1500, /* To find the key, beyond reading the words. */
};

static const struct {
    Intent intent;
    Icon icon;
    const char *mouse_id; /* NULL where the icon is the tool to click. */
} LESSONS[LESSON_COUNT] = {
    [LESSON_WALK] = {INTENT_UP, ICON_POINTER, "mouse.click"},
    [LESSON_INTERACT] = {INTENT_CONFIRM, ICON_POINTER, "mouse.click"},
    [LESSON_LOOK] = {INTENT_LOOK, ICON_LOOK, "mouse.right-click"},
    [LESSON_USE] = {INTENT_BAG, ICON_BAG, "mouse.drag"},
    [LESSON_COMBINE] = {INTENT_BAG, ICON_BAG, "mouse.drag"},
    [LESSON_CONTAINER] = {INTENT_BAG, ICON_BAG, "mouse.drag"},
    [LESSON_JOURNAL] = {INTENT_JOURNAL, ICON_JOURNAL, NULL},
    [LESSON_MAP] = {INTENT_MAP, ICON_MAP, NULL},
    [LESSON_HINT] = {INTENT_HINT, ICON_HINT, NULL},
    [LESSON_UNDO] = {INTENT_UNDO, ICON_UNDO, NULL},
    [LESSON_ENEMIES] = {INTENT_NONE, ICON_LOOK, NULL},
    [LESSON_DIG] = {INTENT_CONFIRM, ICON_TURN, "mouse.click"},
    [LESSON_CRATES] = {INTENT_RESET, ICON_RESET, NULL},
    [LESSON_RIDDLE] = {INTENT_NONE, ICON_LOOK, NULL},
};

void tips_offer(Tips *tips, const Profile *profile, Lesson lesson)
{
    if (profile_knows(profile, lesson_name(lesson))) {
        return;
    }
    /* The newest is about what is in front of the player, so it goes first. */
    Tips offered = {.waiting = {lesson}, .count = 1};
    for (int i = 0; i < tips->count; i++) {
        if (tips->waiting[i] != lesson) {
            offered.waiting[offered.count++] = tips->waiting[i];
        }
    }
    *tips = offered;
}

bool tips_pass_time(Tips *tips, Voice voice, Profile *profile, int elapsed_ms)
{
    if (tips->count == 0) {
        return false;
    }
    tips->shown_ms += elapsed_ms;
    if (tips->shown_ms < reading_ms(lesson_text(voice, tips->waiting[0])) + KEY_MS) {
        return false;
    }
    profile_learn(profile, lesson_name(tips->waiting[0]));
    tips->count--;
    tips->shown_ms = 0;
    for (int i = 0; i < tips->count; i++) {
        tips->waiting[i] = tips->waiting[i + 1];
    }
    return true;
}

/* NULL where there is nothing to press. */
static const char *control_of(const Painter *painter, Lesson lesson)
{
    Intent intent = LESSONS[lesson].intent;
    if (painter->controls->device == DEVICE_MOUSE || intent == INTENT_NONE) {
        return LESSONS[lesson].mouse_id ? painter_word(painter, LESSONS[lesson].mouse_id) : NULL;
    }
    const char *key =
        intent == INTENT_UP ? painter_walking_keys(painter) : painter_key(painter, intent);
    return key ? key : painter_key(painter, INTENT_PAUSE);
}

/* A panel for the text, in the middle of a stretch of the top wall. */
static Box panel_between(Painter *painter, const char *text, int lead, int left, int right)
{
    Pen pen = painter_pen(painter, COLOUR_GOLD, ALIGN_LEFT);
    int trim = lead + 2 * RIM_X;
    int width = smaller(lettering_width(pen, text), right - left - 2 * MARGIN - trim);
    int lines = lettering_wrap(painter->scratch, pen, text, width).count;
    int height = smaller(lines, MOST_LINES) * lettering_pitch(pen);
    return (Box){(left + right - width - trim) / 2, MARGIN, width + trim, height + 2 * RIM_Y};
}

static Box at_bottom(Box panel)
{
    panel.y = ROOM_PIXELS_HIGH - MARGIN - panel.height;
    return panel;
}

/* Most tips take one line along a wall. Where both walls have a doorway, they wrap beside one. */
static Box place_panel(Painter *painter, const Run *run, const char *text, int lead)
{
    Box doorway = tile_box(room_doorway(NORTH));
    Box wide = panel_between(painter, text, lead, 0, CANVAS_WIDTH);
    Box left = panel_between(painter, text, lead, 0, doorway.x);
    Box right = panel_between(painter, text, lead, doorway.x + doorway.width, CANVAS_WIDTH);
    const Box places[] = {wide, at_bottom(wide), left, right, at_bottom(left), at_bottom(right)};
    return places[placement_choose(run, places, COUNT_OF(places))];
}

void tips_draw(const Tips *tips, Painter *painter, const Run *run)
{
    if (tips->count == 0) {
        return;
    }
    Lesson lesson = tips->waiting[0];
    const char *control = control_of(painter, lesson);
    int lead = PADDING + (control ? key_cap_width(painter, control) : TILE_ART);
    Box panel = place_panel(painter, run, lesson_text(painter_voice(painter), lesson), lead);
    Box inside = box_inset(panel, RIM_X, RIM_Y);
    paint_panel(painter, PANEL_TOOLTIP, panel);
    if (control) {
        paint_key_cap(painter, inside, control);
    } else {
        paint_icon(painter, LESSONS[lesson].icon,
                   (Box){inside.x, inside.y, TILE_ART, inside.height}, 1);
    }
    Pen pen = painter_pen(painter, COLOUR_GOLD, ALIGN_LEFT);
    pen.shown_ms = tips->shown_ms;
    lettering_paragraph(&painter->canvas, pen,
                        (Box){inside.x + lead, inside.y, inside.width - lead, inside.height},
                        lesson_text(painter_voice(painter), lesson));
}
