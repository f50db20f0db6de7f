/* The encodings of two bytes to a character. They are recognised, so as to be refused by name. */
#pragma once

#include "base/bytes.h"
#include "base/list.h"

/* The characters whose two bytes lie within these bounds. */
typedef struct {
    unsigned char least_lead, most_lead;
    unsigned char least_trail, most_trail;
    int surprise;
} PairRange;

typedef struct {
    const char *name;
    PairRange ranges[10]; /* The first that holds a pair counts. */
} PairedEncoding;

extern const PairedEncoding PAIRED_ENCODINGS[];
extern const int PAIRED_ENCODING_COUNT;

/* On the scale of surprise_at_word. */
int surprise_at_pairs(Bytes word, const PairedEncoding *encoding);
