#include "sdl/widgets/painter.h"

#include "sdl/input/key_names.h"

enum {
    PANEL_ART = 24,
    CAP_PADDING = 4,
    CAP_HEIGHT = 18,
    CAP_GAP = 5,
    PROMPT_GAP = 14,
    LABEL_PADDING = 8,
    WIDEST_CAP = 152,
};

Pen painter_sized_pen(const Painter *painter, FontSize size, Colour colour, Alignment alignment)
{
    return (Pen){.shaper = painter->shaper,
                 .scratch = painter->scratch,
                 .size = size,
                 .colour = colour,
                 .alignment = alignment,
                 .shown_ms = painter->now - painter->shown_since,
                 .listener = painter->listener};
}

Pen painter_pen(const Painter *painter, Colour colour, Alignment alignment)
{
    FontSize size = painter->settings->values[SETTING_LARGE_TEXT] ? FONT_LARGE : FONT_BODY;
    return painter_sized_pen(painter, size, colour, alignment);
}

int painter_frame(const Painter *painter, int frames, int frame_ms)
{
    bool still = painter->settings->values[SETTING_REDUCED_MOTION];
    return still ? 0 : (int)(painter->now / frame_ms % frames);
}

int painter_remaining(const Painter *painter, int64_t since, int duration_ms, int whole)
{
    int64_t left = since + duration_ms - painter->now;
    bool still = painter->settings->values[SETTING_REDUCED_MOTION];
    return still || left <= 0 || left > duration_ms ? 0 : (int)(whole * left / duration_ms);
}

bool painter_hovers(const Painter *painter, Box box)
{
    return painter->controls->device == DEVICE_MOUSE &&
           box_contains(box, painter->controls->pointer);
}

const char *painter_key(const Painter *painter, Intent intent)
{
    if (painter->controls->device == DEVICE_CONTROLLER) {
        return button_name(painter_voice(painter), intent);
    }
    return key_name(painter_voice(painter), painter->settings->bindings.keys[intent][0]);
}

const char *painter_walking_keys(const Painter *painter)
{
    if (painter->controls->device == DEVICE_CONTROLLER) {
        return painter_word(painter, "button.stick");
    }
    Saying keys = {.id = "key.walking-or-arrows"};
    for (Intent way = INTENT_UP; way <= INTENT_LEFT; way++) {
        keys.arguments[way] = text_for(INTENT_SPECS[way].name, painter_key(painter, way));
        if (painter->settings->bindings.keys[way][1] == SDL_SCANCODE_UNKNOWN) {
            keys.id = "key.walking";
        }
    }
    return say(painter_voice(painter), &keys);
}

void paint(Painter *painter, Cel cel, Pixel at)
{
    canvas_draw(&painter->canvas, cel, at, ART_SCALE, UNTINTED);
}

void paint_icon(Painter *painter, Icon icon, Box centred_in, int scale)
{
    Pixel at = {centred_in.x + (centred_in.width - TILE_ART * scale) / 2,
                centred_in.y + (centred_in.height - TILE_ART * scale) / 2};
    canvas_draw(&painter->canvas, art_icon(&painter->art, icon), at, scale, UNTINTED);
}

void paint_picture(Painter *painter, Sheet picture)
{
    paint(painter, art_cel(&painter->art, picture, 0, 0), (Pixel){0, 0});
}

void paint_panel(Painter *painter, Panel panel, Box box)
{
    Cel whole = art_cel(&painter->art, SHEET_PANELS, (int)panel, 0);
    int corner = panel <= PANEL_NIGHT ? 8 : 4;
    int edge = corner * ART_SCALE;
    const int cuts[] = {0, corner, PANEL_ART - corner, PANEL_ART};
    const int xs[] = {0, edge, box.width - edge, box.width};
    const int ys[] = {0, edge, box.height - edge, box.height};
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            Box from = {whole.box.x + cuts[column], cuts[row], cuts[column + 1] - cuts[column],
                        cuts[row + 1] - cuts[row]};
            Box to = {box.x + xs[column], box.y + ys[row], xs[column + 1] - xs[column],
                      ys[row + 1] - ys[row]};
            canvas_stretch(&painter->canvas, (Cel){whole.image, from}, to, UNTINTED);
        }
    }
}

void paint_veil(Painter *painter)
{
    canvas_fill(&painter->canvas, WHOLE_CANVAS, colour_faded(COLOUR_INK, 150));
}

Box label_box(const Painter *painter, Pixel foot, const char *text)
{
    Pen pen = painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE);
    int width = smaller(lettering_width(pen, text) + 2 * LABEL_PADDING, CANVAS_WIDTH);
    int height = font_height(pen.size) + LABEL_PADDING;
    return box_kept_in((Box){foot.x - width / 2, foot.y - height, width, height}, WHOLE_CANVAS);
}

void paint_label(Painter *painter, Box box, const char *text)
{
    Pen pen = painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE);
    paint_panel(painter, PANEL_TOOLTIP, box);
    lettering_draw(&painter->canvas, pen, box_inset(box, LABEL_PADDING, 0), text);
}

static int cap_width(Pen pen, const char *key)
{
    pen.size = pen.size < FONT_SMALL ? pen.size : FONT_SMALL;
    return smaller(lettering_width(pen, key) + 2 * CAP_PADDING, WIDEST_CAP);
}

int key_cap_width(const Painter *painter, const char *key)
{
    return cap_width(painter_pen(painter, COLOUR_INK, ALIGN_CENTRE), key);
}

void paint_key_cap(Painter *painter, Box line, const char *key)
{
    Box cap = {line.x, line.y + (line.height - CAP_HEIGHT) / 2,
               smaller(line.width, key_cap_width(painter, key)), CAP_HEIGHT};
    canvas_fill(&painter->canvas, box_inset(cap, 1, 0), COLOUR_BROWN);
    cap.height -= 2;
    canvas_fill(&painter->canvas, box_inset(cap, 1, 0), COLOUR_TAN);
    canvas_fill(&painter->canvas, box_inset(cap, 0, 1), COLOUR_TAN);
    Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_INK, ALIGN_CENTRE);
    lettering_draw(&painter->canvas, pen, box_inset(cap, CAP_PADDING, 0), key);
}

void prompts_add(Prompts *prompts, const char *key, const char *text)
{
    if (prompts->count < MOST_PROMPTS) {
        prompts->at[prompts->count++] = (Prompt){key, text};
    }
}

void prompts_add_key(Prompts *prompts, const Painter *painter, Intent intent, const char *id)
{
    const char *key = painter_key(painter, intent);
    if (key) {
        prompts_add(prompts, key, painter_word(painter, id));
    }
}

void prompts_add_control(Prompts *prompts, const Painter *painter, Intent intent,
                         const char *mouse_id, const char *id)
{
    if (painter->controls->device == DEVICE_MOUSE) {
        prompts_add(prompts, painter_word(painter, mouse_id), painter_word(painter, id));
    } else {
        prompts_add_key(prompts, painter, intent, id);
    }
}

static int prompt_width(Pen pen, Prompt prompt)
{
    return (prompt.key ? cap_width(pen, prompt.key) + CAP_GAP : 0) +
           lettering_width(pen, prompt.text);
}

/* Returns what is left of the line. */
static Box paint_prompt(Painter *painter, Pen pen, Box line, Prompt prompt)
{
    int cap = prompt.key ? cap_width(pen, prompt.key) : 0;
    if (prompt.key) {
        paint_key_cap(painter, (Box){line.x, line.y, cap, line.height}, prompt.key);
        cap += CAP_GAP;
    }
    lettering_draw(&painter->canvas, pen,
                   (Box){line.x + cap, line.y, line.width - cap, line.height}, prompt.text);
    int used = prompt_width(pen, prompt) + PROMPT_GAP;
    return (Box){line.x + used, line.y, line.width - used, line.height};
}

void paint_prompts(Painter *painter, Box line, const Prompts *prompts)
{
    if (prompts->count == 0) {
        return;
    }
    line =
        paint_prompt(painter, painter_pen(painter, COLOUR_CREAM, ALIGN_LEFT), line, prompts->at[0]);
    Pen pen = painter_pen(painter, COLOUR_SILVER, ALIGN_LEFT);
    int wanted = -PROMPT_GAP;
    for (int i = 1; i < prompts->count; i++) {
        wanted += PROMPT_GAP + prompt_width(pen, prompts->at[i]);
    }
    if (wanted > line.width) {
        pen.size = pen.size > FONT_BODY ? FONT_BODY : FONT_NARROW;
    }
    for (int i = 1; i < prompts->count; i++) {
        if (prompt_width(pen, prompts->at[i]) <= line.width) {
            line = paint_prompt(painter, pen, line, prompts->at[i]);
        }
    }
}
