/* Small databases and maps to start from. Every map here fits the database here. */
#pragma once

#include "editor/document/document.h"

typedef struct {
    const char *title;
    ContentKind kind;
    const char *json; /* With apostrophes for quotation marks. */
} Template;

/* Ends with a NULL title. */
extern const Template TEMPLATES[];

/* A new document with no file. */
Document *template_open(Arena *owner, const Template *template);
