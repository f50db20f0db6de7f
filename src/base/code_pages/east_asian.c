#include "base/code_pages/east_asian.h"

#include "base/code_pages/surprise.h"

enum {
    BROKEN_PAIR = 30,
    BESIDE_LATIN = 7
};

/* Each standard puts its signs and syllables first, then its common ideographs, then the rest. */
const PairedEncoding PAIRED_ENCODINGS[] = {
    {"Shift-JIS",
     {{0x82, 0x82, 0x9F, 0xF1, 5},
      {0x83, 0x83, 0x40, 0x96, 5},
      {0x81, 0x81, 0x40, 0x7A, 6},
      {0x88, 0x97, 0x40, 0x7E, 9},
      {0x88, 0x97, 0x80, 0xFC, 11},
      {0x81, 0x9F, 0x40, 0xFC, 16},
      {0xE0, 0xEA, 0x40, 0xFC, 18}}},
    {"GBK",
     {{0xA1, 0xA3, 0xA1, 0xFE, 9},
      {0xB0, 0xD7, 0xA1, 0xFE, 11},
      {0xD8, 0xF7, 0xA1, 0xFE, 17},
      {0x81, 0xFE, 0x40, 0xFE, 19}}},
    {"Big5",
     {{0xA1, 0xA1, 0x40, 0x7E, 7},
      {0xA4, 0xC6, 0x40, 0x7E, 9},
      {0xA4, 0xC5, 0xA1, 0xFE, 12},
      {0xA1, 0xF9, 0x40, 0x7E, 18},
      {0xA1, 0xF9, 0xA1, 0xFE, 18}}},
    {"EUC-KR",
     {{0xB0, 0xC8, 0xA1, 0xFE, 10}, {0xA1, 0xA3, 0xA1, 0xFE, 11}, {0x81, 0xFD, 0x41, 0xFE, 20}}},
    {"EUC-JP",
     {{0xA4, 0xA5, 0xA1, 0xF6, 7},
      {0xA1, 0xA1, 0xA1, 0xFE, 9},
      {0xB0, 0xCF, 0xA1, 0xFE, 12},
      {0xA1, 0xF4, 0xA1, 0xFE, 19}}},
};

const int PAIRED_ENCODING_COUNT = COUNT_OF(PAIRED_ENCODINGS);

static int surprise_at_pair(const PairedEncoding *encoding, unsigned lead, unsigned trail)
{
    for (const PairRange *range = encoding->ranges; range->surprise > 0; range++) {
        if (lead >= range->least_lead && lead <= range->most_lead && trail >= range->least_trail &&
            trail <= range->most_trail) {
            return range->surprise;
        }
    }
    return BROKEN_PAIR;
}

int surprise_at_pairs(Bytes word, const PairedEncoding *encoding)
{
    const unsigned char *bytes = (const unsigned char *)word.at;
    int surprise = 0;
    bool after_pair = false;
    for (size_t i = 0; i < word.length && i < LONGEST_WEIGHED_WORD; i += after_pair ? 2 : 1) {
        bool is_pair = bytes[i] >= 0x80;
        surprise += i > 0 && is_pair != after_pair ? BESIDE_LATIN : 0;
        if (is_pair) {
            surprise +=
                surprise_at_pair(encoding, bytes[i], i + 1 < word.length ? bytes[i + 1] : 0);
        }
        after_pair = is_pair;
    }
    return surprise;
}
