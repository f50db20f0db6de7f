/* How to play: a few pages, which name the keys or buttons that the player really has. */
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"

enum {
    TOPICS = 5,
    TOPIC_HEIGHT = 56,
    KEY_COLUMN = 470,
    KEY_WIDTH = 146,
};

typedef struct {
    Icon icon;
    Intent intent;
    const char *mouse_id;
    const char *id;
} HelpTopic;

static const struct {
    const char *heading_id;
    HelpTopic topics[TOPICS];
} PAGES[] = {
    {"how-to.basics",
     {{ICON_WALK, INTENT_UP, "how-to.click-tile", "how-to.explore"},
      {ICON_POINTER, INTENT_CONFIRM, "how-to.click-it", "how-to.take"},
      {ICON_LOOK, INTENT_LOOK, "mouse.right-click", "how-to.look"},
      {ICON_BAG, INTENT_BAG, "how-to.click-or-drag", "how-to.use"},
      {ICON_RIGHT, INTENT_NEXT, "how-to.click-slot", "how-to.hold"}}},
    {"how-to.stuck",
     {{ICON_HINT, INTENT_HINT, "how-to.click-tool", "how-to.hint"},
      {ICON_JOURNAL, INTENT_JOURNAL, "how-to.click-tool", "how-to.journal"},
      {ICON_MAP, INTENT_MAP, "how-to.click-tool", "how-to.map"},
      {ICON_UNDO, INTENT_UNDO, "how-to.click-tool", "how-to.undo"},
      {ICON_MENU, INTENT_PAUSE, "how-to.click-tool", "how-to.menu"}}},
    {"how-to.puzzles",
     {{ICON_TILE_CURSOR, INTENT_CONFIRM, "how-to.click-earth", "how-to.dig"},
      {ICON_TURN, INTENT_LOOK, "mouse.right-click", "how-to.turn"},
      {ICON_RIGHT, INTENT_NEXT, "mouse.wheel", "how-to.next-spell"},
      {ICON_WALK, INTENT_UP, "how-to.click-crate", "how-to.push"},
      {ICON_RESET, INTENT_RESET, "how-to.click-tool", "how-to.reset"}}},
};

typedef struct {
    int page;
} HelpScreen;

static void turn_page(App *app, Pick pick)
{
    (void)app;
    HelpScreen *help = pick.state;
    help->page = wrapped(help->page + 1, COUNT_OF(PAGES));
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const HelpScreen *help = state;
    MENU_ADD_TEXT(menu,
                  SAY(menu->voice, "how-to.next-page",
                      {number_for("page", help->page + 1), number_for("pages", COUNT_OF(PAGES))}),
                  turn_page);
    MENU_ADD(menu, "menu.back", app_go_back);
    menu->columns = 2;
    menu->box = (Box){120, 350, 400, MENU_PITCH};
}

static void draw_topic(Painter *painter, const HelpTopic *topic, int y)
{
    paint_icon(painter, topic->icon, (Box){32, y, TILE_PIXELS, 44}, ART_SCALE);
    lettering_paragraph(&painter->canvas, painter_pen(painter, COLOUR_CREAM, ALIGN_LEFT),
                        (Box){76, y + 4, KEY_COLUMN - 86, TOPIC_HEIGHT - 6},
                        painter_word(painter, topic->id));
    const char *key = topic->intent == INTENT_UP ? painter_walking_keys(painter)
                                                 : painter_key(painter, topic->intent);
    paint_key_cap(painter, (Box){KEY_COLUMN, y + 2, KEY_WIDTH, 22},
                  key ? key : painter_word(painter, "how-to.in-menu"));
    lettering_draw(
        &painter->canvas, painter_sized_pen(painter, FONT_SMALL, COLOUR_SILVER, ALIGN_LEFT),
        (Box){KEY_COLUMN, y + 24, KEY_WIDTH, 18}, painter_word(painter, topic->mouse_id));
}

static void draw(App *app, void *state, const Menu *menu)
{
    const HelpScreen *help = state;
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint_panel(painter, PANEL_NIGHT, box_inset(WHOLE_CANVAS, 12, 6));
    form_draw_heading(painter, (Box){40, 18, 560, 30}, app_word(app, PAGES[help->page].heading_id));
    for (int topic = 0; topic < TOPICS; topic++) {
        draw_topic(painter, &PAGES[help->page].topics[topic], 60 + topic * TOPIC_HEIGHT);
    }
    menu_draw(painter, menu);
}

static const Screen HELP = {.name = "how-to-play", .fill = fill, .draw = draw};

void help_open(App *app)
{
    app_push(app, &HELP, sizeof(HelpScreen));
}
