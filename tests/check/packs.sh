#!/usr/bin/env bash
# The linter names each file of a pack that is unfit and each name that leads nowhere.
set -eu
pack=$CRUMBWITCH_HOME/pack
assets=$pack/assets
cp -r data/station "$pack"

sed -i '1s/database: title/database: titel/; s/,orbit,/,orbet,/; s/Galley = deck/Galley = dekc/' \
    "$pack/station.csv"
echo 'not a picture' >"$assets/sprites/potato.png"
cp assets/pictures/portrait.png "$assets/sprites/spanner.png"
cp assets/pictures/portrait.png "$assets/pictures/win.png"
cp assets/pictures/title.png "$assets/pictures/titel.png"
head -c 100 assets/actors/witch.png >"$assets/actors/witch.png"
cp assets/pictures/title.png "$assets/tiles/deck.png"
mv "$assets/actors/sled.png" "$assets/actors/sledd.png"
echo 'noise' | tee "$assets/sounds/unlock.wav" "$assets/music/title.ogg" >"$assets/sounds/tkae.wav"
mkdir "$assets/fonts"
echo 'no font' >"$assets/fonts/mine.ttf"
echo 'lava,,,silence,' >>"$assets/themes.csv"
echo 'sprks,fizzy' >>"$assets/looks.csv"
echo 'drone,,,,,' >>"$assets/enemies.csv"

"$CRUMBWITCH" check "$pack" >/dev/null 2>"$CRUMBWITCH_HOME/said"
expected=0
while read -r message; do
    expected=$((expected + 1))
    grep -q -- "$message" "$CRUMBWITCH_HOME/said" || {
        echo "not said: $message"
        cat "$CRUMBWITCH_HOME/said"
        exit 1
    }
done <<'END'
station.csv:[0-9]*: warning: the database's property 'titel' .* did you mean 'title'?
station.csv:[0-9]*: warning: there is no tune called 'orbet'; did you mean 'orbit'?
station.csv:[0-9]*: warning: the place 'Galley' has the unknown theme 'dekc'; did you mean 'deck'?
potato.png:1: warning: this picture will not load
spanner.png:1: warning: this picture has the wrong size, 32 by 32; make it 16 by 16
win.png:1: warning: this picture has the wrong size, 32 by 32; make it 320 by 200
titel.png:1: warning: the game reads no file of this name; did you mean 'title.png'?
witch.png:1: warning: this picture will not load
deck.png:1: warning: this picture has the wrong size, 320 by 200
sledd.png:1: warning: there is no enemy called 'sledd'.* did you mean 'sled'?
enemies.csv:3: warning: the enemy 'sled' has no picture
enemies.csv:4: warning: the enemy 'drone' is unknown
unlock.wav:1: warning: this sound will not load
tkae.wav:1: warning: the game reads no file of this name; did you mean 'take.wav'?
title.ogg:1: warning: this tune will not load
mine.ttf:1: warning: this font will not load
themes.csv:4: warning: the theme 'lava' has no tiles
themes.csv:4: warning: there is no tune called 'silence'
looks.csv:5: warning: there is no look called 'sprks'; did you mean 'sparks'?
END
[ "$(grep -c warning: "$CRUMBWITCH_HOME/said")" -eq $expected ] || {
    cat "$CRUMBWITCH_HOME/said"
    exit 1
}

# None of that stops the game, and a room may name a theme of its pack's.
mkdir "$pack/rooms"
cp levels/rooms/logical.tsj "$pack/rooms"
sed 's/"kitchen,[^"]*"/"deck"/' levels/rooms/throne-room.tmj >"$pack/rooms/bridge-deck.tmj"
grep -q '"deck"' "$pack/rooms/bridge-deck.tmj"
"$CRUMBWITCH" check "$pack/rooms/bridge-deck.tmj" | grep -q '0 errors, 0 warnings'
"$CRUMBWITCH" autoplay --db "$pack" --seed 1 --record "$CRUMBWITCH_HOME/run.json" >/dev/null 2>&1
"$CRUMBWITCH" replay "$CRUMBWITCH_HOME/run.json" --screenshot "$CRUMBWITCH_HOME/shot.png" 2>&1 |
    grep 'witch.png:1: warning: this picture will not load' >/dev/null
