#!/bin/sh
# The 25 seeds of the catalogue still give the same games.
set -eu
"$(dirname "$CRUMBWITCH")/catalogue" | diff -u tests/session/catalogue.txt - || {
    echo "Games have changed. If that is meant, run 'make catalogue'; if the code changed them, also"
    echo "raise GENERATOR_VERSION."
    exit 1
}
