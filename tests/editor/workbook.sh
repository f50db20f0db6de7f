#!/usr/bin/env bash
# In the real window, an edited workbook is saved as a copy, and the original stays as it was.
. tests/support/editor_window.sh

original=tests/content/fixtures/bakery.xlsx
cp $original "$work/bakery.xlsx"

start_editor "$work/bakery.xlsx"
keys ctrl+i
answer 'Add Item' steam
await_title '\*bakery.xlsx .*'
keys ctrl+s
focus '^Save a Copy$'
keys alt+s
answer 'Save .*[^y]' "$work/copy.xlsx"
await_title 'copy.xlsx .*'
cmp $original "$work/bakery.xlsx"
"$CRUMBWITCH" convert "$work/copy.xlsx" "$work/copy.csv"
grep -q '^steam' "$work/copy.csv"
keys ctrl+q
await_exit
