#!/usr/bin/env bash
# The house rules of docs/architecture.md that a search of the source can check.
# Given folders, such as `rules sdl/play`, it looks only for circles and doubled type names there.
set -u
layers=(platform base model content words rules generate spatial world clues run story save session check api sdl terminal editor cli)
# Those of ISO C that mean the same everywhere: not locale, signal, threads, time, wchar or wctype.
iso_headers='assert|ctype|errno|float|inttypes|limits|math|setjmp|std[a-z]*|string'
library_headers='SDL[_a-z]*|expat|fribidi|ft2build|hb(-ft|-ot)?|picosat/picosat|png|sanitizer/asan_interface|utf8proc|zlib'
system_macros='\b(_WIN(32|64)|_MSC_VER|_[A-Z_]+_SOURCE|_POSIX_[A-Z_]+|PATH_MAX|'
system_macros+='__(linux|unix|APPLE|MACH|EMSCRIPTEN|MINGW(32|64)|CYGWIN|GLIBC|[A-Za-z]+BSD)(__)?)\b'
system_calls='getenv|f(re)?open|remove|rename|tmpfile|tmpnam|time|clock|timespec_get|(local|gm|mk)time|signal'
built=$(dirname "$CRUMBWITCH")/obj
faults=0

[ $# -eq 0 ] || exec python3 -B tools/structure.py src "$built/src" "${@#src/}"

forbid() { # REASON PATTERN FOLDER...
    local reason=$1 pattern=$2
    shift 2
    if grep -rnE --include='*.[ch]' "$pattern" "$@"; then
        echo "^ $reason"
        faults=$((faults + 1))
    fi
}

forbid_headers_but() { # REASON NAMES FOLDER...
    local reason=$1 names=$2
    shift 2
    if grep -rnE --include='*.[ch]' '# *include *<' "$@" | grep -vE "<($names)\.h>"; then
        echo "^ $reason"
        faults=$((faults + 1))
    fi
}

all_but() {
    for layer in "${layers[@]}"; do
        [[ " $* " == *" $layer "* ]] || echo "src/$layer"
    done
}

if [ "$(ls src | sort)" != "$(printf '%s\n' "${layers[@]}" | sort)" ]; then
    echo "src/ does not hold exactly these layers: ${layers[*]}"
    exit 1
fi

for index in "${!layers[@]}"; do
    later=$(IFS='|' && echo "${layers[*]:index+1}")
    [ -z "$later" ] ||
        forbid "a layer includes only those before it" "#include \"($later)/" "src/${layers[index]}"
done
forbid "an include names its layer" '#include "\.\./' src
forbid "these know nothing of files or words" '#include "(content|words)/' \
    src/{rules,generate,spatial,world,run}
forbid "the rules know nothing of tiles" '#include "model/(room|geometry)' src/rules
forbid "front ends do not include each other" '#include "(sdl|terminal)/' src/editor
forbid "front ends do not include each other" '#include "sdl/' src/terminal
forbid "only sdl/ sees SDL" '#include [<"]SDL' $(all_but sdl)
forbid "only editor/ sees GTK" '#include <(gtk|gdk|glib|gio|cairo)' $(all_but editor)
forbid "only front ends print or exit" '\b(printf|puts|perror|exit)\(|\b(stdout|stderr)\b' \
    $(all_but platform sdl terminal editor cli)
forbid_headers_but "only platform/ sees the system's headers" "$iso_headers|$library_headers" \
    $(all_but platform editor)
forbid_headers_but "the editor reaches the system through platform/ or GLib" \
    "$iso_headers|signal|gtk/gtk|glib-unix" src/editor
forbid "only platform/ asks which system it is on" "$system_macros" $(all_but platform)
forbid "only platform/ calls what ISO C leaves to the system" \
    "(^|[^_[:alnum:].>])($system_calls)\(" $(all_but platform)
forbid "rules use integers only" '\b(float|double) [a-z_*]+( =|;|,|\))' \
    src/{rules,generate,spatial,world,run}
forbid "not deterministic, or not bounded" \
    '(^|[^_[:alnum:].>])(s?rand|strcpy|strcat|sprintf|atoi|system)\(' src

# Whatever can be written to lies in a data or bss section. Tables of pointers that are const lie
# in .data.rel.ro.
objects=$(find src -name '*.c' -not -path 'src/editor/*' | sed "s|^|$built/|; s|c$|o|")
symbols=$(objdump -t $objects) || exit
if grep -E ' O \.(data|bss)' <<<"$symbols" | grep -v '\.data\.rel\.ro'; then
    echo "^ no mutable globals"
    faults=$((faults + 1))
fi

python3 -B tools/structure.py src "$built/src" || faults=$((faults + 1))

[ "$faults" -eq 0 ]
