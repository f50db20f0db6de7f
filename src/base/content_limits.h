/* The limits on content. Past one, a file is refused with a message that names it. */
#pragma once

enum {
    LIMIT_FILE_BYTES = 64 * 1024 * 1024,
    LIMIT_UNPACKED_BYTES = 256 * 1024 * 1024, /* All the files of an archive or a workbook. */
    LIMIT_ARCHIVE_FILES = 10000,
    LIMIT_NESTING = 64,
    LIMIT_ITEMS = 100000,
    LIMIT_ROWS = 1048576, /* Of a sheet, as in a spreadsheet. */
    LIMIT_COLUMNS = 16384,
    LIMIT_SHEETS = 1000,
    LIMIT_BLOCKS = 100000,   /* After splitting and expanding. */
    LIMIT_RECIPES = 2000000, /* In a list of another shape. */
    LIMIT_INHERITED = 5000000,
    LIMIT_STOOD_FOR = 2000000, /* Items and recipes that a database's needs are spelt out as. */
};
