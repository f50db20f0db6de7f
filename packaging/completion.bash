# Completion for crumbwitch. It reads the program's own --help, and so is never out of date.

_crumbwitch_content() {
    local program path
    program=$(realpath "$(command -v "$1")")
    for path in "${program%/*}"/../{share/crumbwitch/,}$2; do
        path=${path##*/}
        [[ $path == *'*'* ]] || echo "${path%.*}"
    done
}

_crumbwitch() {
    local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    local help operand choices= database=fairytale i
    if ((COMP_CWORD == 1)); then
        choices="$("$program" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p') --help --version"
    else
        help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
        operand=$(awk -v flag="$before" '$1 == flag && !/^ +[^ ]+  / {print $2}' <<<"$help")
        for ((i = 2; i < COMP_CWORD - 1; i++)); do
            [[ ${COMP_WORDS[i]} != --db ]] || database=${COMP_WORDS[i + 1]}
        done
        if [[ $before == --db ]]; then
            choices=$(_crumbwitch_content "$program" 'data/*' | sort -u)
        elif [[ $before == --map ]]; then
            choices="auto $(_crumbwitch_content "$program" "levels/$database/*.json")"
        elif [[ $before == --continue && $word != -* ]]; then
            choices=$("$program" saves --format json | sed -E 's|^\{"file": "[^"]*/([^"/]*)".*|\1|')
        elif [[ $operand == *'|'* ]]; then
            choices=${operand//|/ }
        elif [[ ( -z $operand || $operand == '['* ) && $word == -* ]]; then
            choices="$(awk '/^  --/ {print $1}' <<<"$help") --help"
        fi
    fi
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

# Where nothing is offered, file names are.
complete -o default -F _crumbwitch crumbwitch
