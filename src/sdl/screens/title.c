#include "base/version.h"
#include "content/database_file.h"
#include "platform/system.h"
#include "sdl/media/retouch.h"
#include "sdl/play/play_screen.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/loading.h"
#include "sdl/screens/screens.h"
#include "session/seeds.h"
#include "session/share_code.h"

enum {
    STAR_COUNT = 14,
    TWINKLE_FRAMES = 16,
    TWINKLE_MS = 140,
    NARROWEST_MENU = 180,
    WIDEST_MENU = 280,
};

#define DAYLIGHT_BITS 0x808080U
#define PLAIN_TITLE_HERO ((Pixel){-12, 112})
#define PLAIN_TITLE_WORDS ((Box){20, 52, CANVAS_WIDTH - 40, 80})

typedef struct {
    Arena *arena;
    const char *heading; /* Of a title that has no picture. */
    uint64_t heading_stamp;
    bool has_saves;
    bool can_continue;
    bool stale; /* The list of saved games, which can delete them, has been open. */
} TitleScreen;

static void resume(App *app, Pick pick)
{
    (void)pick;
    play_continue(app, NULL);
}

static void list_saves(App *app, Pick pick)
{
    ((TitleScreen *)pick.state)->stale = true;
    app_go(app, SCREEN_SAVED_GAMES);
}

static void daily(App *app, Pick pick)
{
    (void)pick;
    RunOptions options = {.seed = daily_seed(app->painter.scratch, system_seconds()),
                          .peaceful = app->settings.values[SETTING_PEACEFUL] != 0};
    loading_open(app, (GameRequest){.options = options}, NULL);
}

static void update(App *app, void *state)
{
    TitleScreen *title = state;
    if (title->stale) {
        Arena *scratch = app->painter.scratch;
        title->has_saves = slots_list(scratch, app->library).count > 0;
        title->can_continue = slots_newest_unfinished(scratch, app->library) != NULL;
        title->stale = false;
    }
}

static void fill(App *app, void *state, Menu *menu)
{
    const TitleScreen *title = state;
    if (title->can_continue) {
        MENU_ADD(menu, "title.continue", resume);
    }
    MENU_ADD(menu, "title.new-game", app_go_to, .argument = SCREEN_NEW_GAME);
    MENU_ADD(menu, "title.daily", daily);
    if (title->has_saves) {
        MENU_ADD(menu, "title.saves", list_saves);
    }
    MENU_ADD(menu, "title.dig", app_go_to, .argument = SCREEN_DIG_MENU);
    MENU_ADD(menu, "menu.help", app_go_to, .argument = SCREEN_HELP);
    MENU_ADD(menu, "menu.settings", app_go_to, .argument = SCREEN_SETTINGS);
    MENU_ADD(menu, "menu.quit", app_quit);
    int height = menu->rows.count * MENU_PITCH;
    int width = clamped(menu_button_width(menu, &app->painter), NARROWEST_MENU, WIDEST_MENU);
    menu->box = (Box){(CANVAS_WIDTH - width) / 2, 262 - height / 2, width, height};
}

static void draw_twinkles(Painter *painter)
{
    for (int star = 0; star < STAR_COUNT; star++) {
        int age = (painter_frame(painter, TWINKLE_FRAMES, TWINKLE_MS) + 5 * star) % TWINKLE_FRAMES;
        uint64_t place = hash_mix(7, (uint64_t)star);
        Box dot = {(int)(place % 320) * ART_SCALE, (int)(place / 320 % 70) * ART_SCALE, ART_SCALE,
                   ART_SCALE};
        /* A designer's title need not be a night sky, so stars come out only where it is dark. */
        Colour behind = *image_at(&painter->canvas.image, dot.x, dot.y);
        if (age < 3 && (behind & DAYLIGHT_BITS) == 0) {
            int reach = age == 1 ? -ART_SCALE : 0;
            canvas_fill(&painter->canvas, box_inset(dot, reach, 0), COLOUR_CREAM);
            canvas_fill(&painter->canvas, box_inset(dot, 0, reach), COLOUR_CREAM);
        }
    }
}

/* The file is read once for each pack, and only where there is no picture to say it. */
static const char *world_title(App *app, TitleScreen *title)
{
    if (!title->heading || title->heading_stamp != app->content_stamp) {
        Arena *scratch = app->painter.scratch;
        const char *path = library_find_again(scratch, app->library, app->database, NULL);
        const Database *database =
            path ? database_read_file(scratch, path, &(Diagnostics){.arena = scratch}) : NULL;
        title->heading = arena_strdup(
            title->arena,
            database ? properties_text(&database->about, "title", path_stem(scratch, path)) : "");
        title->heading_stamp = app->content_stamp;
    }
    return title->heading;
}

/* For a hero who has no title picture. */
static void draw_plain_title(App *app, TitleScreen *title)
{
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint(painter, art_cel(&painter->art, SHEET_VICTOR, 0, 0), PLAIN_TITLE_HERO);
    const char *heading = world_title(app, title);
    Pen pen = painter_sized_pen(painter, FONT_HEADING, COLOUR_INK, ALIGN_CENTRE);
    Box box = PLAIN_TITLE_WORDS;
    lettering_paragraph(&painter->canvas, pen, box, heading);
    pen.colour = COLOUR_GOLD;
    box.y -= 2 * ART_SCALE;
    lettering_paragraph(&painter->canvas, pen, box, heading);
}

static void draw(App *app, void *state, const Menu *menu)
{
    Painter *painter = &app->painter;
    if (art_cel(&painter->art, SHEET_TITLE, 0, 0).image->pixels) {
        paint_picture(painter, SHEET_TITLE);
    } else {
        draw_plain_title(app, state);
    }
    draw_twinkles(painter);
    menu_draw(painter, menu);
    Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_STONE, ALIGN_RIGHT);
    lettering_draw(&painter->canvas, pen, (Box){0, CANVAS_HEIGHT - 18, CANVAS_WIDTH - 6, 16},
                   CRUMBWITCH_VERSION);
}

static const Screen TITLE = {.name = "title", .fill = fill, .update = update, .draw = draw};

void title_open(App *app)
{
    app_pop_all(app);
    Layer *layer = app_push(app, &TITLE, sizeof(TitleScreen));
    TitleScreen *title = layer->state;
    *title = (TitleScreen){.arena = layer->arena, .stale = true};
    update(app, title);
    audio_play_tune(app->audio, TITLE_TUNE);
}
