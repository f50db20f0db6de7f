# Sourced by the scripts that try command lines. Each ends by testing that `faults` is 0.
set -u
cd "$CRUMBWITCH_HOME" || exit # So that content must be found from elsewhere.
faults=0

expect() { # CODE PATTERN ARGUMENT...
    local code=$1 pattern=$2 stream=out
    shift 2
    "$CRUMBWITCH" "$@" >out 2>err
    local status=$?
    [ "$code" -eq 0 ] || stream=err
    if [ "$status" -ne "$code" ] || ! grep -qE -- "$pattern" $stream; then
        echo "crumbwitch $*: wanted exit $code and /$pattern/ on std$stream, got exit $status and:"
        cat out err
        faults=$((faults + 1))
    fi
}
