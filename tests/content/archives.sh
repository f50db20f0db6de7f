#!/usr/bin/env bash
# A .zip is a pack wherever a folder is, whoever made it, and `export` makes one of any game.
root=$PWD
source tests/support/expect.sh

same() { # WHAT COMMAND...
    local what=$1
    shift
    "$@" || { echo "$what" && faults=$((faults + 1)); }
}

# A transcript has every room that the bot entered, and all of the words that it read.
games_of() {
    local transcript=read-$BASHPID.jsonl # Two of these may run at once.
    for seed in 1 2 3; do
        "$CRUMBWITCH" autoplay --db "$1" --seed $seed --length short --transcript "$transcript" 2>&1 |
            sed 's/(.*//; s/^.*: \(note\|warning\): //'
        cat "$transcript"
    done
}

archive() { # OUT.zip PREFIX SEPARATOR FOLDER: as a stream, with Zip64, a comment and litter.
    python3 - "$@" <<'PYTHON' | cat >"$1"
import pathlib, sys, zipfile
_, _, prefix, separator, folder = sys.argv
with zipfile.ZipFile(sys.stdout.buffer, "w", zipfile.ZIP_DEFLATED) as archive:
    archive.comment = b"For you."
    archive.writestr("__MACOSX/._items.csv", b"\0\5\26\7")
    archive.writestr(prefix + ".DS_Store", b"\0")
    for path in sorted(pathlib.Path(folder).rglob("*.*")):
        name = (prefix + str(path.relative_to(folder))).replace("/", separator)
        with archive.open(name, "w", force_zip64=True) as entry:
            entry.write(path.read_bytes())
PYTHON
}

station=$root/data/station
archive bare.zip '' / "$station"
archive top.zip 'My Game/' / "$station"
archive windows.ZIP 'a/b/' '\' "$station"
games_of "$station" >wanted
same "the station was not won" [ "$(grep -c '^won 1 of 1' wanted)" = 3 ]
for pack in bare.zip top.zip windows.ZIP 'top.zip/My Game/station.csv'; do
    same "$pack gives other games" cmp wanted <(games_of "$pack")
    expect 0 ' 0 errors, 0 warnings' check "$pack"
done

# In data/, it has its file's name. Writing in it keeps the rest.
mkdir data
cp top.zip data/orbit.zip
same "data/orbit.zip gives other games" cmp wanted <(games_of orbit)
expect 0 '^won 1' autoplay --db orbit.zip --seed 1 --record run.json
expect 0 '^won$' replay run.json
cp top.zip orbit.zip
code=$("$CRUMBWITCH" autoplay --db ./orbit.zip --seed 1 | grep -o 'CW-[0-9A-Z-]*')
rm orbit.zip
expect 0 "won in .*$code" autoplay --code "$code"
"$CRUMBWITCH" convert "$root/data/water.json" 'top.zip/My Game/station.csv' 2>err
same "writing spoilt the archive" python3 - <<'PYTHON'
import zipfile
old, new = zipfile.ZipFile("data/orbit.zip"), zipfile.ZipFile("top.zip")
assert new.testzip() is None and new.comment == old.comment
assert sorted(old.namelist()) == sorted(new.namelist())
assert [name for name in old.namelist() if old.read(name) != new.read(name)] == ["My Game/station.csv"]
PYTHON

# Faults name the file inside, or else the archive.
mkdir broken empty
printf '{"items": {\n"a": [}}' >broken/items.json
echo 'Hello.' >empty/letter.md
archive broken.zip in/ / broken
archive empty.zip in/ / empty
archive escape.zip ../ / "$station"
head -c 5000 bare.zip >data/cut.zip
expect 1 '^broken.zip/in/items.json:2: error' generate --db broken.zip
expect 1 'this archive holds no item database' generate --db empty.zip
expect 1 "^escape.zip:1: error: .* leads outside the archive" check escape.zip
expect 1 'cut.zip:1: error: the archive is damaged' generate --db cut
expect 1 'cut.zip:1: error: the archive is damaged' generate --db data/cut.zip/station.csv
expect 1 'no such file' generate --db absent.zip
rm data/cut.zip

# A room in an archive is not given a tileset from outside.
mkdir prying
cp "$root/data/water.json" prying
sed "s|logical.tsj|$root/levels/rooms/&|" "$root/levels/rooms/camp.tmj" >prying/camp.tmj
archive prying.zip '' / prying
expect 0 ' 0 errors' check prying
expect 1 'logical.tsj. is missing' check prying.zip

# A game that is spread over the user's folders, beside files that are not its own.
mkdir -p levels/rooms levels/mine tilesets
cp "$root/data/water.json" data/mine.json
cp "$root"/levels/water/*.json levels/mine
cp "$root"/levels/rooms/logical.* tilesets
for room in rooms/z-camp mine/a-camp; do
    sed 's|logical.tsj|../../tilesets/&|' "$root/levels/rooms/camp.tmj" >levels/$room.tmj
done
cp "$root/levels/rooms/logical.png" data/holiday.png
cp "$root/assets/sprites/water.png" data
for game in mine station dream tortilla orbit; do
    same "$game was not exported" "$CRUMBWITCH" export --db $game $game.zip
    same "$game.zip gives other games" cmp <(games_of $game) <(games_of ./$game.zip)
    "$CRUMBWITCH" export --db ./$game.zip again.zip
    same "$game.zip is not exported as it is" cmp $game.zip again.zip
done
python3 -m zipfile -e mine.zip unpacked
same "mine.zip holds other files" diff <(cd unpacked && find . -type f ! -path './maps/*' | LC_ALL=C sort) - <<'FILES'
./levels/rooms/a-camp.tmj
./mine.json
./rooms/logical.png
./rooms/logical.tsj
./rooms/z-camp.tmj
./sprites/water.png
./tilesets/logical.png
./tilesets/logical.tsj
FILES
python3 -m zipfile -e station.zip station
same "station.zip lacks something" diff -r station "$station"

expect 2 'cannot export a web page' export --db water game.html
expect 2 'end the name with .zip' export --db water game.tar
expect 2 'give --db' export game.zip
expect 1 'items.json:2: error' export --db broken game.zip
expect 1 'choose another name' export --db ./bare.zip bare.zip
expect 1 'cannot write' export --db water absent/game.zip
same "a refused export left a file" [ ! -e game.zip ]

# Tiled shows a copied room only if its tileset's picture is beside it.
same "logical.png is stale; run make pictures" cmp "$root"/{assets/tiles,levels/rooms}/logical.png
same "logical.tsj looks elsewhere" grep -q '"image": "logical.png"' "$root/levels/rooms/logical.tsj"

[ "$faults" -eq 0 ]
