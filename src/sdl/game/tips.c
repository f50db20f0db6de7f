#include "sdl/game/tips.h"

#include "sdl/widgets/toolbar.h"

enum {
    TIP_WIDTH = 540,
    PADDING = 8,
    ICON_ROOM = 40,
    KEYS_MS = 2000, /* To read the keys, beyond the words. */
};

static const struct {
    const char *name; /* In the profile. */
    const char *mouse;
    Intent intent;
    const char *key_does;
} LESSONS[LESSON_COUNT] = {
    [LESSON_WALK] = {"walk", "a tile to walk there", INTENT_UP, "Walk"},
    [LESSON_INTERACT] = {"interact", "a thing", INTENT_CONFIRM, "Take or talk"},
    [LESSON_LOOK] = {"look", "right for more", INTENT_LOOK, "Look"},
    [LESSON_USE] = {"use", "an item, then a thing", INTENT_BAG, "Choose an item"},
    [LESSON_COMBINE] = {"combine", "one item, then another", INTENT_BAG, "Open the bag"},
    [LESSON_CONTAINER] = {"container", "an item twice for more", INTENT_BAG, "Open the bag"},
    [LESSON_JOURNAL] = {"journal", "the book", INTENT_JOURNAL, "Journal"},
    [LESSON_MAP] = {"map", "the map", INTENT_MAP, "Map"},
    [LESSON_HINT] = {"hint", "the first tool", INTENT_HINT, "Hint"},
    [LESSON_UNDO] = {"undo", "the arrow", INTENT_UNDO, "Undo"},
    [LESSON_ENEMIES] = {"enemies", "the witch to wait", INTENT_WAIT, "Wait a step"},
    [LESSON_DIG] = {"dig", "the earth", INTENT_CONFIRM, "Cast spells"},
    [LESSON_CRATES] = {"crates", "a crate from beside it", INTENT_RESET, "Start again"},
};

void tips_offer(Tips *tips, const Profile *profile, Lesson lesson)
{
    if (profile_knows(profile, LESSONS[lesson].name)) {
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

bool tips_pass_time(Tips *tips, Profile *profile, int elapsed_ms)
{
    if (tips->count == 0) {
        return false;
    }
    tips->shown_ms += elapsed_ms;
    if (tips->shown_ms < reading_ms(lesson_text(tips->waiting[0])) + KEYS_MS) {
        return false;
    }
    profile_learn(profile, LESSONS[tips->waiting[0]].name);
    tips->count--;
    tips->shown_ms = 0;
    for (int i = 0; i < tips->count; i++) {
        tips->waiting[i] = tips->waiting[i + 1];
    }
    return true;
}

static Prompts controls_of(const Painter *painter, Lesson lesson)
{
    Prompts prompts = {0};
    Intent intent = LESSONS[lesson].intent;
    const char *key =
        intent == INTENT_UP ? painter_walking_keys(painter) : painter_key(painter, intent);
    if (key) {
        prompts_add(&prompts, key, LESSONS[lesson].key_does);
    } else {
        prompts_add(&prompts, painter_key(painter, INTENT_PAUSE), "It is in the menu");
    }
    if (painter->controls->device != DEVICE_CONTROLLER) {
        prompts_add(&prompts, "Click", LESSONS[lesson].mouse);
    }
    return prompts;
}

void tips_draw(const Tips *tips, Painter *painter, bool high)
{
    if (tips->count == 0) {
        return;
    }
    const char *words = lesson_text(tips->waiting[0]);
    Pen pen = painter_pen(painter, COLOUR_GOLD, ALIGN_LEFT);
    int width = TIP_WIDTH - ICON_ROOM - 2 * PADDING;
    int height = lettering_wrap(painter->scratch, pen, words, width).count * lettering_pitch(pen);
    Box box = {(CANVAS_WIDTH - TIP_WIDTH) / 2, 2, TIP_WIDTH,
               height + PROMPT_LINE.height + 2 * PADDING - 4};
    box.y = high ? box.y : ROOM_PIXELS_HIGH - 2 - box.height;
    paint_panel(painter, PANEL_TOOLTIP, box);
    paint_icon(painter, ICON_HINT, (Box){box.x + 4, box.y, ICON_ROOM, box.height}, ART_SCALE);
    Box text = {box.x + PADDING + ICON_ROOM, box.y + PADDING - 1, width, height};
    lettering_paragraph(&painter->canvas, painter->scratch, pen, text, words);
    Prompts prompts = controls_of(painter, tips->waiting[0]);
    paint_prompts(painter, (Box){text.x, text.y + height, width, PROMPT_LINE.height}, &prompts);
}
