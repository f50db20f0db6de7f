#!/usr/bin/env bash
# No words for a player are written in C, and the search for them finds what it should.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat >"$work/planted.c" <<'END'
label = "Back";
diagnose_error(d, (Location){0}, "may have (prose"); label = "no such thing";
text_addf(&text, "%d steps", count);
rule = (Rule){.sizes = "as wide as this", .name = "two words"};
text = wide ? "menu.back" : "%s: %d\n"; /* "Not a literal" */ quote = '"';
label = "and this";
END
found=$(python3 -B tools/prose.py "$work" | cut -d: -f2 | xargs)
[ "$found" = "1 2 3 4 6" ] || { echo "it found prose on the lines '$found'" && exit 1; }

python3 -B tools/prose.py src/{run,story,session,sdl,terminal}
