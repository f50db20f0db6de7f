#!/bin/sh
# The system's Python is preferred, since another on the path would not see python3-jsonschema.
set -eu

python=/usr/bin/python3
[ -x "$python" ] || python=python3
"$python" -B tests/content/documents.py
