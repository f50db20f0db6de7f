#!/usr/bin/env bash
# 100,000 reckless games on 2,000 invented databases, with auxiliary uses safe and again off.
set -euo pipefail

RULES_SOAK=100 "$(dirname "$CRUMBWITCH")/tests/rules/test_reckless"
