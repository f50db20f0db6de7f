#!/bin/sh
exec python3 -B tests/words/catalogue.py
