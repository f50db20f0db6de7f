/* A table that each folder of the search path may have, such as themes.csv, whose rows add to or
 * replace those of the folders after it. Private to this layer.
 *
 * A game must start whatever is wrong with one, so every fault is a warning. */
#pragma once

#include "content/search_path.h"
#include "content/table.h"

/* The rows of every folder's file, the game's own first. The first heading is that of the name,
 * which every row has, in lower case and fit to name a file. */
Table asset_table_read(Arena *arena, const SearchPath *path, const char *file,
                       const char *const *headings, Diagnostics *diagnostics);

/* Each of these gives `otherwise` for a blank cell, and with a warning for a wrong one. */
int table_number(const TableRow *row, int column, int low, int high, int otherwise,
                 Diagnostics *diagnostics);

/* 0xRRGGBB, from such as "#FF8000" or "#F80". */
int table_colour(const TableRow *row, int column, int otherwise, Diagnostics *diagnostics);

/* An index into words that end with NULL. `what` says what they are, as in "a behaviour". */
int table_word(const TableRow *row, int column, const char *const *words, const char *what,
               int otherwise, Diagnostics *diagnostics);
