/* What an object means, and where its middle is. The sums are in integers, so that a room is the
 * same on every machine. */
#include "content/tiled.h"

enum {
    LARGEST_MEASURE = 1000000 * TILED_UNIT,
    LARGEST_EXPONENT = 1000,
    HALF_TURN = 180 * TILED_UNIT,
    SINE_ONE = 1 << 14
};

static int read_exponent(const char *text)
{
    int exponent = 0;
    for (const char *at = text + strspn(text, "+-"); *at >= '0' && *at <= '9'; at++) {
        exponent = smaller(exponent * 10 + (*at - '0'), LARGEST_EXPONENT);
    }
    return *text == '-' ? -exponent : exponent;
}

int64_t tiled_measure(const Json *number)
{
    if (!number || !number->text) {
        return 0;
    }
    const char *text = number->text;
    const char *digit = text + (*text == '-');
    const char *end = digit + strspn(digit, "0123456789.");
    int64_t places = (int64_t)strspn(digit, "0123456789") + TILED_DECIMALS +
                     (ascii_lower(*end) == 'e' ? read_exponent(end + 1) : 0);
    int64_t measure = 0;
    for (; places > 0 && measure < LARGEST_MEASURE; places--) {
        digit += strspn(digit, ".");
        measure = measure * 10 + (digit < end ? *digit++ - '0' : 0);
    }
    measure = measure < LARGEST_MEASURE ? measure : LARGEST_MEASURE;
    return *text == '-' ? -measure : measure;
}

/* Bhaskara's formula. It is exact at right angles, and elsewhere within 1 part in 600. */
static int64_t sine(int64_t angle)
{
    const int64_t half = HALF_TURN;
    int64_t turned = (angle % (2 * half) + 2 * half) % (2 * half);
    int64_t product = turned % half * (half - turned % half);
    int64_t size = SINE_ONE * (16 * product) / (5 * half * half - 4 * product);
    return turned < half ? size : -size;
}

static TiledVector turn_clockwise(TiledVector vector, int64_t angle)
{
    int64_t across = sine(angle + HALF_TURN / 2);
    int64_t down = sine(angle);
    return (TiledVector){(vector.x * across - vector.y * down) / SINE_ONE,
                         (vector.x * down + vector.y * across) / SINE_ONE};
}

/* An object has only what differs from its template. */
static const Json *field(const Json *object, const ObjectTemplate *template, const char *key)
{
    const Json *own = json_get(object, key);
    return own ? own : json_get(template->object, key);
}

static int64_t middle_of_corners(const Json *corners, const char *axis)
{
    int64_t least = LARGEST_MEASURE;
    int64_t most = -LARGEST_MEASURE;
    for (int i = 0; i < corners->count; i++) {
        int64_t measure = tiled_measure(json_get(&corners->at[i], axis));
        least = measure < least ? measure : least;
        most = measure > most ? measure : most;
    }
    return (least + most) / 2;
}

/* From the object's position, before it is turned. */
static TiledVector way_to_middle(const Json *object, const ObjectTemplate *template, Point anchor)
{
    const Json *corners = field(object, template, "polygon");
    corners = corners ? corners : field(object, template, "polyline");
    if (corners) {
        return (TiledVector){middle_of_corners(corners, "x"), middle_of_corners(corners, "y")};
    }
    return (TiledVector){tiled_measure(field(object, template, "width")) * (1 - anchor.x) / 2,
                         tiled_measure(field(object, template, "height")) * (1 - anchor.y) / 2};
}

static bool is_hidden(const Json *visible)
{
    return visible && visible->text &&
           (string_equal(visible->text, "false") || string_equal(visible->text, "0"));
}

TiledObject tiled_object(const Json *object, const ObjectTemplate *template,
                         const Tilesets *tilesets)
{
    uint32_t id = tiled_tile_id(json_get(object, "gid"));
    TileMeaning meaning = id != 0 ? tilesets_find(tilesets, id) : template->tile;
    const char *class_name =
        tiled_class(object) ? tiled_class(object) : tiled_class(template->object);
    meaning.class_name = class_name ? class_name : meaning.class_name;
    if (is_hidden(field(object, template, "visible"))) {
        meaning.class_name = NULL;
    }
    TiledVector way = turn_clockwise(way_to_middle(object, template, meaning.anchor),
                                     tiled_measure(field(object, template, "rotation")));
    return (TiledObject){meaning,
                         {tiled_measure(json_get(object, "x")) + way.x,
                          tiled_measure(json_get(object, "y")) + way.y}};
}
