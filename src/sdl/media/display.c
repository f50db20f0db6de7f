#include "sdl/media/display.h"

#include <string.h>

#include "platform/desktop.h"
#include "sdl/media/image_file.h"
#include "sdl/media/retouch.h"

enum {
    ICON_PIXELS = 128,
    ART_WIDTH = CANVAS_WIDTH / ART_SCALE,
    ART_HEIGHT = CANVAS_HEIGHT / ART_SCALE,
    DESKTOP_PERCENT = 85, /* The most that the window takes at first. */
    DRIVER_LIST_BYTES = 256,
    AWAKE_MS = 5 * 60 * 1000,
};

static bool shows_nothing(const char *driver)
{
    return string_equal(driver, "offscreen") || string_equal(driver, "dummy") ||
           string_equal(driver, "evdev");
}

/* Left to itself SDL tries every driver, and some complain aloud. SDL_VIDEODRIVER overrides this.
 */
static void offer_likely_drivers(void)
{
    char drivers[DRIVER_LIST_BYTES] = "";
    for (int i = 0; i < SDL_GetNumVideoDrivers(); i++) {
        if (!desktop_lacks_display(SDL_GetVideoDriver(i))) {
            SDL_strlcat(drivers, *drivers ? "," : "", sizeof drivers);
            SDL_strlcat(drivers, SDL_GetVideoDriver(i), sizeof drivers);
        }
    }
    SDL_SetHint("SDL_VIDEODRIVER", drivers);
}

bool display_start_video(void)
{
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    /* By name, since SDL 2.0.20 has neither: whole compositions, and the list of candidates. */
    SDL_SetHint("SDL_IME_SUPPORT_EXTENDED_TEXT", "1");
    SDL_SetHint("SDL_IME_SHOW_UI", "1");
    offer_likely_drivers();
    if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) {
        return false;
    }
    /* With no display SDL settles for a driver that shows nothing, unless it was asked for one. */
    const char *driver = SDL_GetCurrentVideoDriver();
    const char *asked = SDL_getenv("SDL_VIDEODRIVER");
    return !shows_nothing(driver) || (asked && string_equal(asked, driver));
}

/* A pixel of art always covers a whole number of the screen's. */
Box display_fit(int width, int height)
{
    int scale = larger(ART_SCALE, smaller(width / ART_WIDTH, height / ART_HEIGHT));
    return (Box){(width - scale * ART_WIDTH) / 2, (height - scale * ART_HEIGHT) / 2,
                 scale * ART_WIDTH, scale * ART_HEIGHT};
}

static Box first_size(void)
{
    SDL_Rect desktop = {0};
    SDL_GetDisplayUsableBounds(0, &desktop);
    return display_fit(desktop.w * DESKTOP_PERCENT / 100, desktop.h * DESKTOP_PERCENT / 100);
}

/* One picture a frame needs no graphics driver, and loading one takes more time and memory than
 * the whole game. X11 can do without; SDL_RENDER_DRIVER overrides this. */
static void prefer_software_on_x11(void)
{
    if (string_equal(SDL_GetCurrentVideoDriver(), "x11") && !SDL_getenv("SDL_RENDER_DRIVER")) {
        SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
}

static void renew_texture(Display *display)
{
    if (display->texture) {
        SDL_DestroyTexture(display->texture);
    }
    display->texture = SDL_CreateTexture(display->renderer, SDL_PIXELFORMAT_RGB888,
                                         SDL_TEXTUREACCESS_STREAMING, CANVAS_WIDTH, CANVAS_HEIGHT);
    if (display->texture) {
        SDL_SetTextureScaleMode(display->texture, SDL_ScaleModeNearest);
    }
    display->stale = true;
}

bool display_open(Display *display, Arena *arena, Diagnostics *diagnostics)
{
    prefer_software_on_x11();
    Box size = first_size();
    *display = (Display){.shown = canvas_create(arena)};
    display->window =
        SDL_CreateWindow("", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.width,
                         size.height, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    display->renderer = display->window ? SDL_CreateRenderer(display->window, -1, 0) : NULL;
    if (display->renderer) {
        renew_texture(display);
    }
    if (!display->texture) {
        diagnose_error(diagnostics, (Location){0},
                       "cannot open a window (%s); try 'crumbwitch play --terminal'",
                       SDL_GetError());
        return false;
    }
    SDL_SetWindowMinimumSize(display->window, CANVAS_WIDTH, CANVAS_HEIGHT);
    return true;
}

/* It is enlarged here, since a desktop would blur it. */
void display_set_icon(Display *display, Arena *scratch, const Image *icon)
{
    Image large = image_create(scratch, ICON_PIXELS, ICON_PIXELS);
    SDL_Surface *surface = display->window && icon->pixels ? image_as_surface(&large) : NULL;
    if (surface) {
        image_stamp(&large, cel_whole(icon), cel_whole(&large).box);
        SDL_SetWindowIcon(display->window, surface);
        SDL_FreeSurface(surface);
    }
}

void display_close(Display *display)
{
    if (display->renderer) {
        SDL_DestroyRenderer(display->renderer);
    }
    if (display->window) {
        SDL_DestroyWindow(display->window);
    }
    *display = (Display){0};
}

void display_set_full_screen(Display *display, bool full_screen)
{
    SDL_SetWindowFullscreen(display->window, full_screen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

/* Where the canvas is in points, of which a high-density screen has fewer than pixels. */
static Box canvas_in_points(const Display *display)
{
    Pixel points = {1, 1};
    Pixel pixels = {1, 1};
    SDL_GetWindowSize(display->window, &points.x, &points.y);
    SDL_GetRendererOutputSize(display->renderer, &pixels.x, &pixels.y);
    Box fit = display_fit(pixels.x, pixels.y);
    pixels = (Pixel){larger(pixels.x, 1), larger(pixels.y, 1)};
    return (Box){fit.x * points.x / pixels.x, fit.y * points.y / pixels.y,
                 larger(fit.width * points.x / pixels.x, 1),
                 larger(fit.height * points.y / pixels.y, 1)};
}

static void move_to_canvas(const Display *display, Sint32 *x, Sint32 *y)
{
    Box fit = canvas_in_points(display);
    *x = (*x - fit.x) * CANVAS_WIDTH / fit.width;
    *y = (*y - fit.y) * CANVAS_HEIGHT / fit.height;
}

void display_mark_caret(Display *display, Box caret)
{
    Box fit = canvas_in_points(display);
    SDL_Rect place = {
        fit.x + caret.x * fit.width / CANVAS_WIDTH, fit.y + caret.y * fit.height / CANVAS_HEIGHT,
        caret.width * fit.width / CANVAS_WIDTH, caret.height * fit.height / CANVAS_HEIGHT};
    if (!SDL_RectEquals(&place, &display->caret)) {
        display->caret = place;
        SDL_SetTextInputRect(&place);
    }
}

void display_filter(Display *display, SDL_Event *event)
{
    if (event->type == SDL_MOUSEMOTION) {
        move_to_canvas(display, &event->motion.x, &event->motion.y);
    } else if (event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP) {
        move_to_canvas(display, &event->button.x, &event->button.y);
    } else if (event->type == SDL_WINDOWEVENT || event->type == SDL_RENDER_TARGETS_RESET) {
        display->stale = true;
    } else if (event->type == SDL_RENDER_DEVICE_RESET) {
        renew_texture(display);
    }
}

void display_stay_awake(Display *display, int64_t now)
{
    display->awake_until = now + AWAKE_MS;
    SDL_DisableScreenSaver();
}

void display_update(Display *display, int64_t now)
{
    if (display->awake_until != 0 && now >= display->awake_until) {
        display->awake_until = 0;
        SDL_EnableScreenSaver();
    }
}

void display_present(Display *display, const Canvas *canvas)
{
    size_t pitch = CANVAS_WIDTH * sizeof(Colour);
    Colour *shown = display->shown.image.pixels;
    if (!display->stale && memcmp(shown, canvas->image.pixels, pitch * CANVAS_HEIGHT) == 0) {
        return;
    }
    memcpy(shown, canvas->image.pixels, pitch * CANVAS_HEIGHT);
    display->stale = false;

    Pixel pixels = {0};
    SDL_GetRendererOutputSize(display->renderer, &pixels.x, &pixels.y);
    Box fit = display_fit(pixels.x, pixels.y);
    SDL_UpdateTexture(display->texture, NULL, shown, (int)pitch);
    SDL_SetRenderDrawColor(display->renderer, COLOUR_INK >> 16 & 0xFF, COLOUR_INK >> 8 & 0xFF,
                           COLOUR_INK & 0xFF, SDL_ALPHA_OPAQUE);
    SDL_RenderClear(display->renderer);
    SDL_Rect place = {fit.x, fit.y, fit.width, fit.height};
    SDL_RenderCopy(display->renderer, display->texture, NULL, &place);
    SDL_RenderPresent(display->renderer);
}

static bool copy_through_window(const char *text)
{
    return SDL_SetClipboardText(text) == 0;
}

static Clipboard find_clipboard(void)
{
    return desktop_clipboard((Clipboard){copy_through_window, SDL_GetClipboardText, SDL_free});
}

bool clipboard_copy(const char *text)
{
    return find_clipboard().copy(text);
}

const char *clipboard_paste(Arena *arena)
{
    Clipboard clipboard = find_clipboard();
    char *pasted = clipboard.paste();
    const char *text = string_trim(arena, pasted ? pasted : "");
    clipboard.release(pasted);
    return text;
}
