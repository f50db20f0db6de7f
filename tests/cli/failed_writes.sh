#!/usr/bin/env bash
# Whatever writes a file or standard output says so when the write fails, and exits with 1.
set -uo pipefail
cp data/water.json "$CRUMBWITCH_HOME/in.json"
cd "$CRUMBWITCH_HOME" || exit
faults=0

judge() { # STATUS MESSAGES WHAT
    if [ "$1" -ne 1 ] || ! grep -q 'cannot write' <<<"$2"; then
        echo "$3 exited with $1, saying: $2"
        faults=$((faults + 1))
    fi
}

"$CRUMBWITCH" autoplay --db water --seed 1 --record run.json >/dev/null || exit
echo save | "$CRUMBWITCH" play --terminal --db water --seed 1 >/dev/null || exit

for command in --help --version "play --help" "play --terminal --db water" saves \
    "generate --db water" "autoplay --db water" "replay run.json" "check in.json" dig riddle words; do
    # shellcheck disable=SC2086
    said=$("$CRUMBWITCH" $command 2>&1 </dev/null >/dev/full)
    judge $? "$said" "$command >/dev/full"
    grep -q 'No space left' <<<"$said" || judge 0 "$said" "$command, which gave the wrong cause,"
done

for option in --help --version; do
    said=$("$CRUMBWITCH-editor" $option 2>&1 >/dev/full)
    judge $? "$said" "the editor's $option"
done

# The last word of each names the file, which must be left as it was.
for command in "replay run.json --screenshot old.png" "autoplay --db water --record run.json" \
    "convert in.json old."{json,csv,xml}; do
    file=${command##* }
    [ -e "$file" ] || echo old >"$file"
    cp "$file" before
    # shellcheck disable=SC2086
    said=$(ulimit -f 0 && "$CRUMBWITCH" $command 2>&1)
    judge $? "$said" "$command with no room"
    cmp "$file" before || judge 0 "" "$command, which spoilt the file,"
done

# A picture can also go down a pipe.
mkfifo pipe
timeout 60 cat pipe >piped.png &
"$CRUMBWITCH" replay run.json --screenshot pipe >/dev/null && wait $! &&
    "$CRUMBWITCH" replay run.json --screenshot plain.png >/dev/null && cmp piped.png plain.png || exit
said=$("$CRUMBWITCH" replay run.json --screenshot /dev/full 2>&1)
judge $? "$said" "a screenshot to a full device"

[ "$faults" -eq 0 ]
