#include "sdl/play/speech.h"

#include "sdl/widgets/toolbar.h"

enum {
    MARGIN = 16,
    PADDING = 12,
    PORTRAIT = 64,
    TEXT_LEFT = PADDING + PORTRAIT + PADDING,
    TEXT_WIDTH = CANVAS_WIDTH - 2 * MARGIN - TEXT_LEFT - 2 * PADDING - 8, /* Clear of the arrow. */
    PAGE_LINES = 4, /* The speaker's name takes one. */
    REMARK_LINES = 2,
    REMARK_PORTRAIT = 32,
    CHARACTER_MS = 14,
    CHARACTERS_PER_BLIP = 5,
    REMARK_MS = 1800,
    REMARK_MS_PER_CHARACTER = 40,
};

bool speech_is_open(const Speech *speech)
{
    return speech->page < speech->pages.count;
}

bool speech_waits(const Speech *speech)
{
    return speech_is_open(speech) && !speech->passing;
}

bool speech_has_more(const Speech *speech)
{
    return speech->page + 1 < speech->pages.count;
}

void speech_close(Speech *speech)
{
    speech->page = speech->pages.count;
}

static void add_pages(Speech *speech, const Painter *painter, SpeechPage page, const char *text)
{
    Pen pen = painter_pen(painter, COLOUR_INK, ALIGN_LEFT);
    StringList lines = lettering_wrap(speech->arena, pen, text, TEXT_WIDTH);
    int room = PAGE_LINES - (page.name != NULL);
    for (int first = 0; first < lines.count; first += room) {
        page.lines =
            (StringList){.at = lines.at + first, .count = smaller(room, lines.count - first)};
        page.length = 0;
        for (int i = 0; i < page.lines.count; i++) {
            page.length += graphemes_count(page.lines.at[i]);
        }
        LIST_PUSH(speech->arena, &speech->pages, page);
    }
}

static SpeechPage blank_page(const Speech *speech, Story story, const Narrated *told)
{
    bool shows_thing = told->event.type == EVENT_LOOKED && told->speaker == NONE;
    SpeechPage page = {.speaker = told->speaker,
                       .portrait = shows_thing ? told->event.thing : told->speaker};
    if (page.portrait != NONE) {
        page.name = arena_strdup(speech->arena, story_label(story, page.portrait));
    }
    return page;
}

/* The ending has a screen of its own, and a dead end a question. */
static bool is_spoken(const Narrated *told)
{
    return told->text && told->event.type != EVENT_WON && told->event.type != EVENT_LOST;
}

static bool needs_reading(const Narrated *told)
{
    return told->speaker != NONE || told->event.type == EVENT_INTRO ||
           told->event.type == EVENT_LOOKED || told->event.type == EVENT_HINT ||
           told->event.type == EVENT_LEARNT;
}

void speech_hear(Speech *speech, const Painter *painter, Story story, Narration narration)
{
    const Narrated *first = NULL; /* Of the events whose text is being gathered. */
    Text text = {.arena = painter->scratch};
    for (const Narrated *told = narration.at; told < narration.at + narration.count; told++) {
        if (!is_spoken(told)) {
            continue;
        }
        if (!first) {
            arena_reset(speech->arena);
            *speech = (Speech){.arena = speech->arena, .passing = true, .since = painter->now};
            first = told;
        } else if (told->speaker != first->speaker) {
            add_pages(speech, painter, blank_page(speech, story, first), text_string(&text));
            text = (Text){.arena = painter->scratch};
            first = told;
        }
        text_addf(&text, "%s%s", text.length > 0 ? " " : "", told->text);
        speech->passing = speech->passing && !needs_reading(told);
    }
    if (first) {
        add_pages(speech, painter, blank_page(speech, story, first), text_string(&text));
        speech->size = painter_pen(painter, COLOUR_INK, ALIGN_LEFT).size;
        speech->passing = speech->passing && speech->pages.count == 1 &&
                          speech->pages.at[0].lines.count <= REMARK_LINES;
        speech->high = run_witch(story.run).site.at.y >= ROOM_HEIGHT / 2;
    }
}

int64_t speech_read_ms(const Speech *speech, const Painter *painter)
{
    bool instant = speech->passing || painter->settings->values[SETTING_INSTANT_TEXT];
    int typing = instant ? 0 : speech->pages.at[speech->page].length * CHARACTER_MS;
    return painter->now - speech->since - typing;
}

static int characters_typed(const Speech *speech, const Painter *painter)
{
    return speech_read_ms(speech, painter) >= 0
               ? speech->pages.at[speech->page].length
               : (int)(painter->now - speech->since) / CHARACTER_MS;
}

void speech_advance(Speech *speech, const Painter *painter)
{
    int64_t read = speech_read_ms(speech, painter);
    if (read < 0) {
        speech->since += read;
    } else {
        speech->page++;
        speech->since = painter->now;
        speech->voiced = 0;
    }
}

void speech_update(Speech *speech, const Painter *painter, const Things *things, Audio *audio)
{
    if (!speech_is_open(speech)) {
        return;
    }
    const SpeechPage *page = &speech->pages.at[speech->page];
    int typed = characters_typed(speech, painter);
    if (speech->passing) {
        if (speech_read_ms(speech, painter) > REMARK_MS + page->length * REMARK_MS_PER_CHARACTER) {
            speech_close(speech);
        }
    } else if (typed >= speech->voiced) {
        speech->voiced = typed + CHARACTERS_PER_BLIP;
        audio_speak(
            audio, page->speaker == NONE ? NONE : things_voice(things, page->speaker, VOICE_COUNT));
    }
    int row = run_witch(things->run).site.at.y;
    speech->high = speech->high ? row >= ROOM_HEIGHT / 2 - 1 : row > ROOM_HEIGHT / 2;
}

static Pen pen_of(const Speech *speech, const Painter *painter, Colour colour)
{
    return painter_sized_pen(painter, speech->size, colour, ALIGN_START);
}

Box speech_box(const Speech *speech)
{
    int pitch = lettering_pitch((Pen){.size = speech->size});
    const SpeechPage *page = &speech->pages.at[speech->page];
    int words = (page->lines.count + (page->name != NULL)) * pitch;
    int height = speech->passing ? REMARK_LINES * pitch + PADDING
                                 : larger(words, PORTRAIT + 4) + 2 * PADDING;
    return (Box){MARGIN, speech->high ? 4 : ROOM_PIXELS_HIGH - 4 - height,
                 CANVAS_WIDTH - 2 * MARGIN, height};
}

static void draw_portrait(Painter *painter, Things *things, ThingId portrait, Box box)
{
    if (portrait != NONE) {
        things_draw(painter, things, portrait, box);
    } else {
        canvas_stretch(&painter->canvas, art_cel(&painter->art, SHEET_PORTRAIT, 0, 0), box,
                       UNTINTED);
    }
}

static void draw_remark(const Speech *speech, Painter *painter, Things *things)
{
    const SpeechPage *page = &speech->pages.at[speech->page];
    Pen pen = pen_of(speech, painter, COLOUR_INK);
    int pitch = lettering_pitch(pen);
    int width = 0;
    for (int i = 0; i < page->lines.count; i++) {
        width = larger(width, lettering_width(pen, page->lines.at[i]));
    }
    Box box = speech_box(speech);
    box = box_inset(box, (box.width - width - REMARK_PORTRAIT - 3 * PADDING) / 2, 0);
    paint_panel(painter, PANEL_PARCHMENT, box);
    draw_portrait(painter, things, NONE,
                  (Box){box.x + PADDING - 2, box.y + (box.height - REMARK_PORTRAIT) / 2,
                        REMARK_PORTRAIT, REMARK_PORTRAIT});
    Box line = {box.x + REMARK_PORTRAIT + 3 * PADDING / 2,
                box.y + (box.height - page->lines.count * pitch) / 2, width, pitch};
    for (int i = 0; i < page->lines.count; i++, line.y += pitch) {
        lettering_draw(&painter->canvas, pen, line, page->lines.at[i]);
    }
}

static void draw_page(const Speech *speech, Painter *painter, Things *things)
{
    const SpeechPage *page = &speech->pages.at[speech->page];
    Box box = speech_box(speech);
    paint_panel(painter, PANEL_PARCHMENT, box);
    Box frame = {box.x + PADDING + 2, box.y + (box.height - PORTRAIT) / 2, PORTRAIT, PORTRAIT};
    canvas_fill(&painter->canvas, box_inset(frame, -4, -4), COLOUR_BROWN);
    canvas_fill(&painter->canvas, box_inset(frame, -2, -2), COLOUR_TAN);
    painter->canvas.clip = box_inset(frame, -2, -2);
    draw_portrait(painter, things, page->portrait, frame);
    painter->canvas.clip = WHOLE_CANVAS;

    Pen pen = pen_of(speech, painter, COLOUR_INK);
    Box line = {box.x + TEXT_LEFT + 2, box.y + PADDING, TEXT_WIDTH, lettering_pitch(pen)};
    if (page->name) {
        lettering_draw(&painter->canvas, pen_of(speech, painter, COLOUR_MAROON), line, page->name);
        line.y += line.height;
    }
    int left = characters_typed(speech, painter);
    for (int i = 0; i < page->lines.count && left > 0; i++, line.y += line.height) {
        left -= graphemes_count(page->lines.at[i]);
        pen.withheld = larger(-left, 0);
        lettering_draw(&painter->canvas, pen, line, page->lines.at[i]);
    }
    if (speech_read_ms(speech, painter) >= 0) {
        Box corner = {box.x + box.width - 26,
                      box.y + box.height - 28 + 2 * painter_frame(painter, 2, 300), TILE_ART,
                      TILE_ART};
        paint_icon(painter, speech_has_more(speech) ? ICON_MORE : ICON_TICK, corner, 1);
    }
}

void speech_draw(const Speech *speech, Painter *painter, Things *things)
{
    if (speech_waits(speech)) {
        draw_page(speech, painter, things);
    } else if (speech_is_open(speech)) {
        draw_remark(speech, painter, things);
    }
}
