#!/usr/bin/env bash
# Every link in the manual leads to a file and a heading, and the README lists every page.
set -euo pipefail
status=0

fail() {
    echo "$1"
    status=1
}

anchors_of() {
    sed -n 's/^#\+ //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd '[:alnum:]\n_-'
}

for page in README.md docs/*.md; do
    while read -r link; do
        file=${link%%#*}
        target=$(dirname "$page")/${file:-$(basename "$page")}
        if [ ! -e "$target" ]; then
            fail "$page: no file for $link"
        elif [[ $link == *'#'* ]] && ! grep -qx -- "${link#*#}" <<<"$(anchors_of "$target")"; then
            fail "$page: no heading for $link"
        fi
    done < <(grep -o ']([^) ]*)' "$page" | sed 's/^](\(.*\))$/\1/' | grep -v '^https\?:')
    [ "$page" = README.md ] || grep -qF "($page)" README.md || fail "README.md does not list $page"
done
exit $status
