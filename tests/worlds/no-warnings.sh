#!/usr/bin/env bash
# The linter has nothing to say about the shipped databases, maps and rooms.
set -eu

if ! complaints=$("$CRUMBWITCH" check 2>&1 >/dev/null) || [ -n "$complaints" ]; then
    echo "$complaints"
    exit 1
fi
