#include "sdl/media/tile_sheet.h"

#include "base/hash.h"
#include "model/room.h"
#include "sdl/media/retouch.h"

/* The order of the plain tiles, as a page is read. */
enum {
    PLAIN_FLOOR,
    PLAIN_WALL,
    PLAIN_WATER,
    PLAIN_PATH,
    PLAIN_SMALL, /* The decorations of one tile. */
    PLAIN_ACCENT = PLAIN_SMALL + 8,
    PLAIN_ORNAMENT,
    PLAIN_LARGE, /* The quarters of the two large decorations. */
    PLAIN_COUNT = PLAIN_LARGE + 8,
};

enum {
    SMALL_LOOKS = PLAIN_ACCENT - PLAIN_SMALL,
    MOST_PLAIN = 64, /* So that a picture may have room to spare. */
    LAST = TILE_ART - 1,
    FACE_TOP = 8, /* The row where the top of a wall ends, if its south face shows. */
    BANK_ROWS = 3,
    SCUFFS = 3,
};

static const int JOINS[JOIN_COUNT] = {0,   1,   2,   3,   4,   5,   6,   7,   8,   9,   10,  11,
                                      12,  13,  14,  15,  19,  23,  27,  31,  38,  39,  46,  47,
                                      55,  63,  76,  77,  78,  79,  95,  110, 111, 127, 137, 139,
                                      141, 143, 155, 159, 175, 191, 205, 207, 223, 239, 255};

int tile_join_column(unsigned neighbours)
{
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        unsigned both = 1U << side | 1U << (side + 1) % DIRECTION_COUNT;
        if ((neighbours & both) != both) {
            neighbours &= ~(1U << (DIRECTION_COUNT + side));
        }
    }
    return indices_find(JOINS, JOIN_COUNT, (int)neighbours);
}

bool tile_sheet_is_whole(Pixel size)
{
    return size.x == JOIN_COUNT * TILE_ART && size.y == TILE_ROWS * TILE_ART;
}

bool tile_sheet_fits(Pixel size)
{
    return tile_sheet_is_whole(size) || (size.x % TILE_ART == 0 && size.y % TILE_ART == 0 &&
                                         size.x / TILE_ART * (size.y / TILE_ART) <= MOST_PLAIN);
}

/* A plain tile, or what stands in for it. */
typedef struct {
    Cel cel;
    int light; /* As for colour_lit. */
    bool drawn;
} Material;

typedef struct {
    Image sheet;
    Material materials[PLAIN_COUNT];
} TileMaker;

static Colour sample(const TileMaker *maker, int material, int x, int y)
{
    Material source = maker->materials[material];
    Box box = source.cel.box;
    Colour colour = *image_at(source.cel.image, box.x + wrapped(x, TILE_ART), box.y + y);
    return colour_lit(colour, source.light);
}

static bool joins(int join, int neighbour)
{
    return (join >> neighbour & 1) != 0;
}

/* How many pixels lie between this one and the edge of its kind, whose south edge is row `foot`. */
static int depth_of(int join, int x, int y, int foot)
{
    const int gaps[] = {[NORTH] = y, [EAST] = LAST - x, [SOUTH] = larger(0, foot - y), [WEST] = x};
    int depth = TILE_ART;
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        if (!joins(join, side)) {
            depth = smaller(depth, gaps[side]);
        } else if (!joins(join, DIRECTION_COUNT + side)) {
            depth = smaller(depth, larger(gaps[side], gaps[(side + 1) % DIRECTION_COUNT]));
        }
    }
    return depth;
}

/* Gives a pixel of a tile. `variant` is the row among those of its kind. */
typedef Colour Shader(const TileMaker *maker, int join, int variant, Pixel at);

static Colour shade_wall(const TileMaker *maker, int join, int ornate, Pixel at)
{
    bool has_face = !joins(join, SOUTH);
    bool hung = ornate && has_face && maker->materials[PLAIN_ORNAMENT].drawn;
    Colour colour = sample(maker, PLAIN_WALL, at.x, at.y);
    Colour ornament = hung ? sample(maker, PLAIN_ORNAMENT, at.x, at.y) : 0;
    if (has_face && at.y >= FACE_TOP) {
        bool edge = at.y == LAST || (at.x == 0 && !joins(join, WEST)) ||
                    (at.x == LAST && !joins(join, EAST));
        colour = colour_lit(colour, edge ? -85 : -35 - 2 * (at.y - FACE_TOP));
    } else {
        static const int RIM[] = {-85, 30, 0};
        colour = colour_lit(colour, RIM[smaller(depth_of(join, at.x, at.y, FACE_TOP - 1), 2)]);
    }
    return ornament >> 24 != 0 ? ornament : colour;
}

/* The pixel at an outer corner is left out, which rounds it. */
static bool is_outer_corner(int join, Pixel at)
{
    bool across = (at.x == 0 && !joins(join, WEST)) || (at.x == LAST && !joins(join, EAST));
    return across && ((at.y == 0 && !joins(join, NORTH)) || (at.y == LAST && !joins(join, SOUTH)));
}

static Colour shade_path(const TileMaker *maker, int join, int variant, Pixel at)
{
    (void)variant;
    Colour colour = sample(maker, PLAIN_PATH, at.x, at.y);
    return is_outer_corner(join, at)
               ? 0
               : colour_lit(colour, depth_of(join, at.x, at.y, LAST) == 0 ? -25 : 0);
}

static Colour shade_water(const TileMaker *maker, int join, int frame, Pixel at)
{
    static const int SWAY[TILE_FRAMES] = {0, 1, 2, 1};
    Colour floor = sample(maker, PLAIN_FLOOR, at.x, at.y);
    int depth = depth_of(join, at.x, at.y, LAST);
    if (depth == 0) {
        return is_outer_corner(join, at) ? 0 : colour_lit(floor, 35);
    }
    if (depth == 1 || (!joins(join, NORTH) && at.y <= BANK_ROWS)) {
        return colour_lit(floor, depth == 1 ? -75 : -50);
    }
    return sample(maker, PLAIN_WATER, at.x + SWAY[frame], at.y);
}

/* Every second floor has a few scuffs, so that a wide room is not flat. */
static Colour shade_floor(const TileMaker *maker, int column, Pixel at)
{
    Colour colour = sample(maker, PLAIN_FLOOR, at.x, at.y) | 0xFF000000U;
    if (column >= FLOOR_ACCENT && maker->materials[PLAIN_ACCENT].drawn) {
        Colour accent = sample(maker, PLAIN_ACCENT, at.x, at.y);
        return accent >> 24 != 0 ? accent | 0xFF000000U : colour;
    }
    if (column >= FLOOR_ACCENT) {
        return colour_lit(colour, depth_of(0, at.x, at.y, LAST) == TILE_ART / 4 ? 18 : 0);
    }
    uint64_t chance = hash_mix(0, key_of_pair(column, at.y * TILE_ART + at.x / 2)) >> 32;
    bool scuffed = column % 2 == 1 && chance % (TILE_ART * TILE_ART / 2) < SCUFFS;
    return colour_lit(colour, scuffed ? -10 : 0);
}

static void shade_rows(const TileMaker *maker, int first, int count, Shader *shader)
{
    for (int y = 0; y < count * TILE_ART; y++) {
        for (int x = 0; x < maker->sheet.width; x++) {
            *image_at(&maker->sheet, x, first * TILE_ART + y) = shader(
                maker, JOINS[x / TILE_ART], y / TILE_ART, (Pixel){x % TILE_ART, y % TILE_ART});
        }
    }
}

static void find_materials(TileMaker *maker, const Image *plain, const Image *neutral)
{
    int across = plain->width / TILE_ART;
    Material *materials = maker->materials;
    for (int i = 0; i < smaller(PLAIN_COUNT, across * (plain->height / TILE_ART)); i++) {
        Cel cel = tile_cel(plain, i % across, i / across);
        materials[i] = (Material){.cel = cel, .drawn = cel_trimmed(cel).box.width > 0};
    }
    Cel floor =
        materials[PLAIN_FLOOR].drawn ? materials[PLAIN_FLOOR].cel : tile_cel(neutral, 0, ROW_FLOOR);
    const Material stand_ins[] = {
        [PLAIN_FLOOR] = {.cel = floor},
        [PLAIN_WALL] = {.cel = floor, .light = -45},
        [PLAIN_WATER] = {.cel = tile_cel(neutral, JOIN_COUNT - 1, ROW_WATER)},
        [PLAIN_PATH] = {.cel = floor, .light = 14},
    };
    for (int i = 0; i < COUNT_OF(stand_ins); i++) {
        materials[i] = materials[i].drawn ? materials[i] : stand_ins[i];
    }
}

/* A decoration that is not drawn is one of those that are, since they belong together better than
 * any neutral one would. NULL if none is. */
static const Material *decoration_for(const TileMaker *maker, int look)
{
    const Material *own = &maker->materials[look < SMALL_LOOKS ? PLAIN_SMALL + look
                                                               : PLAIN_LARGE + look - SMALL_LOOKS];
    const Material *drawn[SMALL_LOOKS];
    int count = 0;
    for (int i = PLAIN_SMALL; i < PLAIN_ACCENT; i++) {
        if (maker->materials[i].drawn) {
            drawn[count++] = &maker->materials[i];
        }
    }
    if (own->drawn || count == 0) {
        return own->drawn ? own : NULL;
    }
    /* The four quarters of a large one are alike, as a stack of them would be. */
    return drawn[(look < SMALL_LOOKS ? look : look / 4) % count];
}

static void put_neutral(const TileMaker *maker, const Image *neutral, int column, int row,
                        Colour dye)
{
    Cel place = tile_cel(&maker->sheet, column, row);
    image_stamp(&maker->sheet, tile_cel(neutral, column, row), place.box);
    cel_dye(place, dye);
}

static void put_decorations(const TileMaker *maker, const Image *neutral)
{
    Colour dye = colour_lit(cel_mean_colour(maker->materials[PLAIN_WALL].cel), 25);
    for (int look = 0; look < TILE_LOOKS; look++) {
        const Material *own = decoration_for(maker, look);
        for (int row = ROW_DECORATION; row < ROW_FLOOR; row++) {
            if (own) {
                image_stamp(&maker->sheet, own->cel, tile_cel(&maker->sheet, look, row).box);
            } else {
                put_neutral(maker, neutral, look, row, dye);
            }
        }
    }
}

static void put_floors(const TileMaker *maker, const Image *neutral)
{
    for (int y = 0; y < TILE_ART; y++) {
        for (int x = 0; x < FLOOR_BRIDGE * TILE_ART; x++) {
            *image_at(&maker->sheet, x, ROW_FLOOR * TILE_ART + y) =
                shade_floor(maker, x / TILE_ART, (Pixel){x % TILE_ART, y});
        }
    }
    Colour dye = colour_lit(cel_mean_colour(maker->materials[PLAIN_FLOOR].cel), 20);
    for (int column = FLOOR_BRIDGE; column < JOIN_COUNT; column++) {
        put_neutral(maker, neutral, column, ROW_FLOOR, dye);
    }
}

Image tile_sheet_from_plain(Arena *arena, const Image *plain, const Image *neutral)
{
    TileMaker maker = {.sheet = image_create(arena, neutral->width, neutral->height)};
    find_materials(&maker, plain, neutral);
    shade_rows(&maker, ROW_WALL, ROW_PATH - ROW_WALL, shade_wall);
    shade_rows(&maker, ROW_PATH, 1, shade_path);
    shade_rows(&maker, ROW_WATER, TILE_FRAMES, shade_water);
    put_decorations(&maker, neutral);
    put_floors(&maker, neutral);
    return maker.sheet;
}
