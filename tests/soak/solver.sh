#!/usr/bin/env bash
# The solver against exhaustive search, on a hundred times as many puzzles as `make test` takes.
set -euo pipefail

RULES_SOAK=100 "$(dirname "$CRUMBWITCH")/tests/rules/test_exhaustive"
