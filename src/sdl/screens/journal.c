/* The journal, as an open book whose entries flow from page to page. */
#include "story/journal.h"
#include "sdl/play/play.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"

enum {
    PAGE_TOP = 26,
    PAGE_HEIGHT = 320,
    PAGE_WIDTH = 270,
    PICTURE_ROOM = TILE_PIXELS + 8,
    ENTRY_GAP = 4,
    HEADING_GAP = 8,
};

/* One line, or a picture, in its place. */
typedef struct {
    int page;
    int y;
    const char *text; /* NULL for a picture. */
    ThingId thing;
    bool heading;
} JournalLine;

typedef struct {
    Arena *arena;
    Voice voice;
    LIST(JournalLine) lines;
    int last_page;
    int y;      /* How far down the last page is filled. */
    int spread; /* Which pair of pages shows. */
} JournalPages;

static void make_room(JournalPages *pages, int height)
{
    if (pages->y > 0 && pages->y + height > PAGE_HEIGHT) {
        pages->last_page++;
        pages->y = 0;
    }
}

static void add_entry(JournalPages *pages, Pen pen, const JournalEntry *entry, bool opens_section)
{
    int pitch = lettering_pitch(pen);
    StringList lines = lettering_wrap(pages->arena, pen, entry->text, PAGE_WIDTH - PICTURE_ROOM);
    int height = larger(lines.count * pitch, TILE_PIXELS);
    if (opens_section) {
        pages->y += pages->y > 0 ? HEADING_GAP : 0;
        make_room(pages, pitch + HEADING_GAP + height);
        LIST_PUSH(pages->arena, &pages->lines,
                  (JournalLine){pages->last_page, pages->y,
                                journal_heading(pages->voice, entry->section), NONE, true});
        pages->y += pitch + HEADING_GAP;
    } else {
        make_room(pages, height);
    }
    LIST_PUSH(pages->arena, &pages->lines,
              (JournalLine){pages->last_page, pages->y, NULL, entry->thing, false});
    int spare = height - lines.count * pitch;
    pages->y += spare / 2;
    for (int i = 0; i < lines.count; i++) {
        make_room(pages, pitch);
        LIST_PUSH(pages->arena, &pages->lines,
                  (JournalLine){pages->last_page, pages->y, lines.at[i], NONE, false});
        pages->y += pitch;
    }
    pages->y += spare / 2 + ENTRY_GAP;
}

static void turn(App *app, Pick pick)
{
    JournalPages *pages = pick.state;
    pages->spread = clamped(pages->spread + pick.argument, 0, pages->last_page / 2);
    audio_play(app->audio, "page");
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const JournalPages *pages = state;
    MENU_ADD(menu, "journal.earlier", pages->spread > 0 ? turn : NULL, .argument = -1);
    MENU_ADD(menu, "menu.close", app_go_back);
    MENU_ADD(menu, "journal.later", pages->spread < pages->last_page / 2 ? turn : NULL,
             .argument = 1);
    menu->columns = 3;
    menu->box = (Box){140, 368, 360, MENU_PITCH};
}

static bool handle(App *app, void *state, const Input *input)
{
    int step = input->wheel + input_is(input, INTENT_NEXT) - input_is(input, INTENT_PREVIOUS);
    step += input_is_direction(input) ? intent_dx(input->intent) + intent_dy(input->intent) : 0;
    if (step != 0) {
        turn(app, (Pick){state, step, 1});
        return true;
    }
    bool closes = input_is(input, INTENT_JOURNAL) || input_is(input, INTENT_CONFIRM);
    if (closes) {
        app_pop(app);
    }
    return closes;
}

static void draw_line(App *app, const JournalLine *placed)
{
    Painter *painter = &app->painter;
    Pen pen = painter_pen(painter, placed->heading ? COLOUR_MAROON : COLOUR_INK, ALIGN_START);
    Box line = {placed->page % 2 ? 340 : 30, PAGE_TOP + placed->y, PAGE_WIDTH,
                lettering_pitch(pen)};
    if (placed->heading) {
        canvas_fill(&painter->canvas, (Box){line.x, line.y + line.height, line.width, 2},
                    COLOUR_TAN);
        lettering_draw(&painter->canvas, pen, line, placed->text);
    } else if (placed->text) {
        line.x += PICTURE_ROOM;
        line.width -= PICTURE_ROOM;
        lettering_draw(&painter->canvas, pen, line, placed->text);
    } else if (placed->thing != NONE) {
        things_draw(painter, &app->play->scene.things, placed->thing,
                    (Box){line.x, line.y, TILE_PIXELS, TILE_PIXELS});
    } else {
        paint(painter, art_object(&painter->art, OBJECT_NOTE), (Pixel){line.x, line.y});
    }
}

static void draw(App *app, void *state, const Menu *menu)
{
    const JournalPages *pages = state;
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint_veil(painter);
    paint_panel(painter, PANEL_PARCHMENT, (Box){10, 6, 311, 358});
    paint_panel(painter, PANEL_PARCHMENT, (Box){319, 6, 311, 358});
    for (int i = 0; i < pages->lines.count; i++) {
        if (pages->lines.at[i].page / 2 == pages->spread) {
            draw_line(app, &pages->lines.at[i]);
        }
    }
    menu_draw(painter, menu);
    if (pages->last_page > 1) {
        lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_CREAM, ALIGN_RIGHT),
                       (Box){510, 368, 114, 26},
                       SAY(app_voice(app), "journal.page",
                           {number_for("page", pages->spread + 1),
                            number_for("pages", pages->last_page / 2 + 1)}));
    }
}

static const Screen JOURNAL = {.name = "journal", .fill = fill, .handle = handle, .draw = draw};

void journal_open(App *app)
{
    Layer *layer = app_push(app, &JOURNAL, sizeof(JournalPages));
    JournalPages *pages = layer->state;
    pages->arena = layer->arena;
    layer->menu.chosen = 1;
    pages->voice = session_story(app->play->session, layer->arena).voice;
    Journal journal = journal_read(session_story(app->play->session, layer->arena));
    Pen pen = painter_pen(&app->painter, COLOUR_INK, ALIGN_LEFT);
    for (int i = 0; i < journal.count; i++) {
        add_entry(pages, pen, &journal.at[i],
                  i == 0 || journal.at[i].section != journal.at[i - 1].section);
    }
    audio_play(app->audio, "page");
}
