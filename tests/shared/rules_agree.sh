#!/usr/bin/env bash
# With auxiliary uses off, our rules accept exactly the moves that the referee's do.
set -euo pipefail

files=../shared/puzzledice-files
LD_LIBRARY_PATH=$(dirname "$CRUMBWITCH")/lib PYTHONPATH=../shared/tools \
    python3 -B tests/shared/rules_agree.py $files/database.xml $files/{basic,simple,full}-*.xml
