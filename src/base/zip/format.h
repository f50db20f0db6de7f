/* The records of a zip archive, as its reader and its writer both know them. Numbers are stored
 * with their low byte first.
 *
 * Each file is a local header and its data. A directory with an entry for each follows them, and
 * then an end record that says where the directory is. */
#pragma once

enum {
    ZIP_LOCAL_SIGNATURE = 0x04034B50,
    ZIP_LOCAL_BYTES = 30,
    ZIP_ENTRY_SIGNATURE = 0x02014B50,
    ZIP_ENTRY_BYTES = 46,
    ZIP_END_SIGNATURE = 0x06054B50,
    ZIP_END_BYTES = 22,

    ZIP_STORED = 0,
    ZIP_DEFLATED = 8,

    ZIP_FLAG_ENCRYPTED = 1 << 0,
    ZIP_FLAG_UTF8 = 1 << 11,

    /* An entry that was made on Unix has a mode in the top half of its attributes. */
    ZIP_MADE_ON_UNIX = 3,
    ZIP_MODE_KIND = 0170000,
    ZIP_MODE_REGULAR = 0100000,
    ZIP_MODE_LINK = 0120000,
};
