/* The code pages of one byte to a character that people still save text in. */
#pragma once

#include "base/list.h"

#include <stdint.h>

/* Which languages a page was made for. */
typedef enum {
    REGION_WESTERN,
    REGION_CENTRAL,
    REGION_BALTIC,
    REGION_TURKISH,
    REGION_VIETNAMESE,
    REGION_CYRILLIC,
    REGION_GREEK,
    REGION_HEBREW,
    REGION_ARABIC,
    REGION_THAI,
} Region;

typedef struct {
    const char *name; /* As XML declares it. */
    Region region;
    int surprise; /* At meeting it rather than windows-1252, in bits. */
    const uint_least16_t *upper_half;
} CodePage;

extern const CodePage CODE_PAGES[];
extern const int CODE_PAGE_COUNT;

#define WINDOWS_1252 (&CODE_PAGES[0])

static inline uint32_t code_page_character(const CodePage *page, char byte)
{
    unsigned number = (unsigned char)byte;
    return number < 0x80 ? number : page->upper_half[number - 0x80];
}
