/* How to play: a few pages, which name the keys or buttons that the player really has. */
#include "sdl/screens/forms.h"

enum {
    TOPICS = 5,
    TOPIC_HEIGHT = 56,
    KEY_COLUMN = 470,
};

typedef struct {
    Icon icon;
    Intent intent;
    const char *mouse;
    const char *text;
} Topic;

static const struct {
    const char *heading;
    Topic topics[TOPICS];
} PAGES[] = {
    {"The witch wants something",
     {{ICON_WALK, INTENT_UP, "Click a tile",
       "Explore. Goblins and spikes move only when you do, and never do harm."},
      {ICON_POINTER, INTENT_CONFIRM, "Click it",
       "Take what lies about, and talk to everyone. They say what they want."},
      {ICON_LOOK, INTENT_LOOK, "Right click",
       "Look at things. A description hints at what a thing is for."},
      {ICON_BAG, INTENT_BAG, "Click or drag",
       "Use a thing from the bag on another: give, combine, unlock or put in."},
      {ICON_RIGHT, INTENT_NEXT, "Click a slot",
       "Hold the next thing from the bag, ready to use on whatever you face."}}},
    {"You cannot get stuck",
     {{ICON_HINT, INTENT_HINT, "Click the tool", "Ask for a hint. Ask again to be told more."},
      {ICON_JOURNAL, INTENT_JOURNAL, "Click the tool",
       "The journal keeps requests, locks, clues and where you left things."},
      {ICON_MAP, INTENT_MAP, "Click the tool",
       "The map shows where you have been, and the broom flies you back."},
      {ICON_UNDO, INTENT_UNDO, "Click the tool", "Undo anything, right back to the start."},
      {ICON_MENU, INTENT_PAUSE, "Click the tool",
       "The menu has the code that shares this game. Saving is automatic."}}},
    {"Earth and crates",
     {{ICON_TILE_CURSOR, INTENT_CONFIRM, "Click earth",
       "Dig through soft earth with spells. Each must touch an open tile."},
      {ICON_TURN, INTENT_LOOK, "Right click",
       "Turn a spell. There is one way through, and it takes every spell."},
      {ICON_RIGHT, INTENT_NEXT, "Wheel", "Choose another spell."},
      {ICON_WALK, INTENT_UP, "Click a crate",
       "Walk into a crate to push it, and clear a way to the plate."},
      {ICON_RESET, INTENT_RESET, "Click the tool", "Start the room again whenever you like."}}},
};

typedef struct {
    int page;
} Help;

static void turn_page(App *app, Pick pick)
{
    (void)app;
    Help *help = pick.state;
    help->page = wrapped(help->page + 1, COUNT_OF(PAGES));
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const Help *help = state;
    MENU_ADD(menu, string_format(menu->arena, "Next page (%d/%d)", help->page + 1, COUNT_OF(PAGES)),
             .choose = turn_page);
    MENU_ADD(menu, "Back", .choose = app_go_back);
    menu->columns = 2;
    menu->box = (Box){120, 350, 400, MENU_PITCH};
}

static void draw_topic(Painter *painter, const Topic *topic, int y)
{
    paint_icon(painter, topic->icon, (Box){32, y, TILE_PIXELS, 44}, ART_SCALE);
    lettering_paragraph(&painter->canvas, painter->scratch,
                        painter_pen(painter, COLOUR_CREAM, ALIGN_LEFT),
                        (Box){76, y + 4, KEY_COLUMN - 86, TOPIC_HEIGHT - 6}, topic->text);
    const char *key = topic->intent == INTENT_UP ? painter_walking_keys(painter)
                                                 : painter_key(painter, topic->intent);
    paint_key_cap(painter, (Box){KEY_COLUMN, y + 2, 0, 22}, key ? key : "In the menu");
    lettering_draw(&painter->canvas,
                   painter_sized_pen(painter, FONT_SMALL, COLOUR_SILVER, ALIGN_LEFT),
                   (Box){KEY_COLUMN, y + 24, 140, 18}, topic->mouse);
}

static void draw(App *app, void *state, const Menu *menu)
{
    const Help *help = state;
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint_panel(painter, PANEL_NIGHT, box_inset(WHOLE_CANVAS, 12, 6));
    form_draw_heading(painter, (Box){40, 18, 560, 30}, PAGES[help->page].heading);
    for (int topic = 0; topic < TOPICS; topic++) {
        draw_topic(painter, &PAGES[help->page].topics[topic], 60 + topic * TOPIC_HEIGHT);
    }
    menu_draw(painter, menu);
}

static const Screen HELP = {.name = "how to play", .fill = fill, .draw = draw};

void help_open(App *app)
{
    app_push(app, &HELP, sizeof(Help));
}
