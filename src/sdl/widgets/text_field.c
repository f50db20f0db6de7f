#include "sdl/widgets/text_field.h"

#include <string.h>
#include <utf8proc.h>

#include "base/utf8.h"
#include "sdl/input/shortcuts.h"
#include "sdl/media/display.h"

enum {
    CARET_WIDTH = 2,
    CARET_MS = 500,
};

/* Returns the offset after what it put in. */
static size_t insert_at(char *buffer, size_t offset, const char *text)
{
    size_t length = strlen(buffer);
    for (uint32_t character = utf8_next(&text); character; character = utf8_next(&text)) {
        char bytes[UTF8_MOST_BYTES];
        size_t size = character < ' ' ? 0 : (size_t)utf8_write(bytes, character);
        if (length + size >= TEXT_FIELD_BYTES) {
            break;
        }
        memmove(buffer + offset + size, buffer + offset, length - offset + 1);
        memcpy(buffer + offset, bytes, size);
        offset += size;
        length += size;
    }
    return offset;
}

void text_field_insert(TextField *field, const char *text)
{
    field->caret = insert_at(field->text, field->caret, text);
    text_field_compose(field, "", 0);
}

void text_field_type(TextField *field, const char *text)
{
    const char *rest = text;
    if (utf8proc_tolower((int32_t)utf8_next(&rest)) != field->shortcut || *rest) {
        text_field_insert(field, text);
    }
    field->shortcut = SDLK_UNKNOWN;
}

void text_field_compose(TextField *field, const char *text, int cursor)
{
    field->composing[0] = '\0';
    insert_at(field->composing, 0, text);
    const char *caret = field->composing;
    for (int i = 0; *caret && i != cursor; i++) {
        utf8_next(&caret);
    }
    field->composing_caret = (size_t)(caret - field->composing);
}

static size_t before_caret(const TextField *field)
{
    return grapheme_before(field->text, field->caret);
}

static size_t after_caret(const TextField *field)
{
    return (size_t)(grapheme_end(field->text + field->caret) - field->text);
}

static void erase(TextField *field, size_t start, size_t end)
{
    memmove(field->text + start, field->text + end, strlen(field->text + end) + 1);
    field->caret = start;
}

void text_field_rub_out(TextField *field)
{
    erase(field, before_caret(field), field->caret);
}

void text_field_clear(TextField *field)
{
    erase(field, 0, strlen(field->text));
}

void text_field_press(TextField *field, Arena *scratch, SDL_Keysym key)
{
    SDL_Keycode code = key_meaning(key);
    bool command = key_is_command(key);
    field->shortcut = command ? key.sym : SDLK_UNKNOWN;
    if (code == SDLK_LEFT || code == SDLK_RIGHT) {
        bool onwards = (code == SDLK_LEFT) == text_is_right_to_left(field->text);
        field->caret = onwards ? after_caret(field) : before_caret(field);
    } else if (code == SDLK_HOME || code == SDLK_END) {
        field->caret = code == SDLK_HOME ? 0 : strlen(field->text);
    } else if (code == SDLK_BACKSPACE) {
        (command ? text_field_clear : text_field_rub_out)(field);
    } else if (code == SDLK_DELETE) {
        erase(field, field->caret, after_caret(field));
    } else if ((command && code == SDLK_v) || (code == SDLK_INSERT && key.mod & KMOD_SHIFT)) {
        text_field_insert(field, clipboard_paste(scratch));
    }
}

/* Where the line starts: on the side that it is read from, or as near as shows the caret. */
static int line_left(const ShapedLine *line, int caret, Box box)
{
    int left = line->right_to_left ? box.width - line->width : 0;
    return box.x + clamped(left, -caret, box.width - caret);
}

Box text_field_draw(const TextField *field, Painter *painter, Box box)
{
    Pen pen = painter_pen(painter, COLOUR_WHITE, ALIGN_LEFT);
    const char *text = string_format(painter->scratch, "%.*s%s%s", (int)field->caret, field->text,
                                     field->composing, field->text + field->caret);
    ShapedLine line = shaper_shape(pen.shaper, pen.size, text, strlen(text));
    int caret = shaped_caret(&line, field->caret + field->composing_caret);
    int height = font_height(pen.size);
    Pixel at = {line_left(&line, caret, box), box.y + (box.height - height) / 2};

    Canvas canvas = {painter->canvas.image, box_inset(box, -CARET_WIDTH, 0)};
    lettering_draw_shaped(&canvas, pen, &line, at);
    for (int i = 0; i < line.graphemes.count; i++) {
        PlacedGrapheme grapheme = line.graphemes.at[i];
        size_t offset = (size_t)grapheme.offset;
        if (offset >= field->caret && offset < field->caret + strlen(field->composing)) {
            canvas_fill(&canvas, (Box){at.x + grapheme.left, at.y + height + 1, grapheme.width, 1},
                        pen.colour);
        }
    }
    Box bar = {at.x + caret - CARET_WIDTH / 2, at.y - 2, CARET_WIDTH, height + 4};
    if (painter_frame(painter, 2, CARET_MS) == 0) {
        canvas_fill(&canvas, bar, COLOUR_GOLD);
    }
    return bar;
}
