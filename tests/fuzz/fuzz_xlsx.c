#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    static const char *const PARTS[] = {
        "_rels/.rels",  "xl/book.xml", "xl/_rels/book.xml.rels", "xl/strings.xml", "xl/styles.xml",
        "xl/sheet.xml", NULL};
    exercise_workbook(arena, input, PARTS);
}
