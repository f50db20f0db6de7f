/* The journal, as an open book whose entries flow from page to page. */
#include "story/journal.h"
#include "sdl/play/play.h"
#include "sdl/screens/forms.h"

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
} Mark;

typedef struct {
    Arena *arena;
    Voice voice;
    LIST(Mark) marks;
    int last_page;
    int y; /* How far down the last page is filled. */
    int spread;
} Book;

static void make_room(Book *book, int height)
{
    if (book->y > 0 && book->y + height > PAGE_HEIGHT) {
        book->last_page++;
        book->y = 0;
    }
}

static void add_entry(Book *book, Pen pen, const JournalEntry *entry, bool opens_section)
{
    int pitch = lettering_pitch(pen);
    StringList lines = lettering_wrap(book->arena, pen, entry->text, PAGE_WIDTH - PICTURE_ROOM);
    int height = larger(lines.count * pitch, TILE_PIXELS);
    if (opens_section) {
        book->y += book->y > 0 ? HEADING_GAP : 0;
        make_room(book, pitch + HEADING_GAP + height);
        LIST_PUSH(book->arena, &book->marks,
                  (Mark){book->last_page, book->y, journal_heading(book->voice, entry->section),
                         NONE, true});
        book->y += pitch + HEADING_GAP;
    } else {
        make_room(book, height);
    }
    LIST_PUSH(book->arena, &book->marks,
              (Mark){book->last_page, book->y, NULL, entry->thing, false});
    int spare = height - lines.count * pitch;
    book->y += spare / 2;
    for (int i = 0; i < lines.count; i++) {
        make_room(book, pitch);
        LIST_PUSH(book->arena, &book->marks,
                  (Mark){book->last_page, book->y, lines.at[i], NONE, false});
        book->y += pitch;
    }
    book->y += spare / 2 + ENTRY_GAP;
}

static void turn(App *app, Pick pick)
{
    Book *book = pick.state;
    book->spread = clamped(book->spread + pick.argument, 0, book->last_page / 2);
    audio_play(app->audio, "page");
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const Book *book = state;
    MENU_ADD(menu, "journal.earlier", book->spread > 0 ? turn : NULL, .argument = -1);
    MENU_ADD(menu, "menu.close", app_go_back);
    MENU_ADD(menu, "journal.later", book->spread < book->last_page / 2 ? turn : NULL,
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

static void draw_mark(App *app, const Mark *mark)
{
    Painter *painter = &app->painter;
    Pen pen = painter_pen(painter, mark->heading ? COLOUR_MAROON : COLOUR_INK, ALIGN_LEFT);
    Box line = {mark->page % 2 ? 340 : 30, PAGE_TOP + mark->y, PAGE_WIDTH, lettering_pitch(pen)};
    if (mark->heading) {
        canvas_fill(&painter->canvas, (Box){line.x, line.y + line.height, line.width, 2},
                    COLOUR_TAN);
        lettering_draw(&painter->canvas, pen, line, mark->text);
    } else if (mark->text) {
        line.x += PICTURE_ROOM;
        line.width -= PICTURE_ROOM;
        lettering_draw(&painter->canvas, pen, line, mark->text);
    } else if (mark->thing != NONE) {
        things_draw(painter, &app->play->scene.things, mark->thing,
                    (Box){line.x, line.y, TILE_PIXELS, TILE_PIXELS});
    } else {
        paint(painter, art_object(&painter->art, OBJECT_NOTE), (Pixel){line.x, line.y});
    }
}

static void draw(App *app, void *state, const Menu *menu)
{
    const Book *book = state;
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint_veil(painter);
    paint_panel(painter, PANEL_PARCHMENT, (Box){10, 6, 311, 358});
    paint_panel(painter, PANEL_PARCHMENT, (Box){319, 6, 311, 358});
    for (int i = 0; i < book->marks.count; i++) {
        if (book->marks.at[i].page / 2 == book->spread) {
            draw_mark(app, &book->marks.at[i]);
        }
    }
    menu_draw(painter, menu);
    if (book->last_page > 1) {
        lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_CREAM, ALIGN_RIGHT),
                       (Box){510, 368, 114, 26},
                       SAY(app_voice(app), "journal.page",
                           {number_for("page", book->spread + 1),
                            number_for("pages", book->last_page / 2 + 1)}));
    }
}

static const Screen JOURNAL = {.name = "journal", .fill = fill, .handle = handle, .draw = draw};

void journal_open(App *app)
{
    Layer *layer = app_push(app, &JOURNAL, sizeof(Book));
    Book *book = layer->state;
    book->arena = layer->arena;
    layer->menu.chosen = 1;
    book->voice = session_story(app->play->session, layer->arena).voice;
    Journal journal = journal_read(session_story(app->play->session, layer->arena));
    Pen pen = painter_pen(&app->painter, COLOUR_INK, ALIGN_LEFT);
    for (int i = 0; i < journal.count; i++) {
        add_entry(book, pen, &journal.at[i],
                  i == 0 || journal.at[i].section != journal.at[i - 1].section);
    }
    audio_play(app->audio, "page");
}
