/* Sets of cells of a dig board, in two words.
 *
 * Rows are a bit longer than the widest board. That spare column is in no set of earth, so a piece
 * or a step that would wrap round to the next row falls into it and is refused. */
#pragma once

#include <stdint.h>

#include "model/geometry.h"

enum {
    BITS_STRIDE = 10
};

typedef struct {
    uint64_t low;
    uint64_t high;
} Bits;

static inline int bits_index(Point point)
{
    return point.y * BITS_STRIDE + point.x;
}

static inline Point bits_point(int index)
{
    return (Point){index % BITS_STRIDE, index / BITS_STRIDE};
}

static inline Bits bits_single(int index)
{
    uint64_t bit = UINT64_C(1) << (index & 63);
    return index < 64 ? (Bits){bit, 0} : (Bits){0, bit};
}

static inline Bits bits_and(Bits a, Bits b)
{
    return (Bits){a.low & b.low, a.high & b.high};
}

static inline Bits bits_or(Bits a, Bits b)
{
    return (Bits){a.low | b.low, a.high | b.high};
}

static inline Bits bits_without(Bits a, Bits b)
{
    return (Bits){a.low & ~b.low, a.high & ~b.high};
}

static inline bool bits_any(Bits bits)
{
    return (bits.low | bits.high) != 0;
}

static inline bool bits_meet(Bits a, Bits b)
{
    return bits_any(bits_and(a, b));
}

/* These two move every cell by 0 to 63 places. The carry is shifted in two steps, since a shift by
 * 64 is undefined. */
static inline Bits bits_forward(Bits bits, int places)
{
    return (Bits){bits.low << places, bits.high << places | bits.low >> 1 >> (63 - places)};
}

static inline Bits bits_back(Bits bits, int places)
{
    return (Bits){bits.low >> places | bits.high << 1 << (63 - places), bits.high >> places};
}

/* The cells, and those that share an edge with one. */
static inline Bits bits_spread(Bits bits)
{
    Bits across = bits_or(bits_forward(bits, 1), bits_back(bits, 1));
    Bits upright = bits_or(bits_forward(bits, BITS_STRIDE), bits_back(bits, BITS_STRIDE));
    return bits_or(bits, bits_or(across, upright));
}

static inline int word_count(uint64_t word)
{
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    return (int)(((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}

/* The index of the lowest bit of a word that is not zero. */
static inline int word_first(uint64_t word)
{
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    return word_count(~word & (word - 1));
#endif
}

static inline int bits_count(Bits bits)
{
    return word_count(bits.low) + word_count(bits.high);
}

/* Removes the first cell of a set that is not empty, and returns its index. */
static inline int bits_pop(Bits *bits)
{
    uint64_t *word = bits->low != 0 ? &bits->low : &bits->high;
    int index = word_first(*word) + (bits->low != 0 ? 0 : 64);
    *word &= *word - 1;
    return index;
}
