/* A run of bytes that something else owns. */
#pragma once

#include <string.h>

#include "base/text.h"

typedef struct {
    const char *at;
    size_t length;
} Bytes;

static inline Bytes bytes_of_text(const Text *text)
{
    return (Bytes){text_string(text), text->length};
}

static inline Bytes bytes_of_string(const char *string)
{
    return (Bytes){string, strlen(string)};
}
