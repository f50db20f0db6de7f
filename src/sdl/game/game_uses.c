/* Holding a thing, using it on another, and the menus that ask what is meant. */
#include "sdl/game/game_parts.h"

#include "sdl/scene/terrain.h"
#include "sdl/screens/screens.h"

void game_hold(App *app, ThingId thing)
{
    Game *game = app->game;
    game->held = thing;
    if (bag_slot_of(&game->bag, thing) != NONE) {
        bag_go_to(&game->bag, bag_slot_of(&game->bag, thing));
    }
    audio_play(app->audio, thing == NONE ? "menu-back" : "menu-move");
}

Box game_thing_box(const Game *game, ThingId thing)
{
    int slot = bag_slot_of(&game->bag, thing);
    if (slot != NONE) {
        return bag_slot_box(&game->bag, slot);
    }
    Site site = view_thing(game->run, thing).site;
    return site.room == view_room(game->run).id ? tile_box(site.at) : (Box){0};
}

static void carry_out(App *app, Command command)
{
    app->game->held = NONE;
    bag_set_open(&app->game->bag, false);
    game_send(app, errand_to_do(command));
}

static void take_offer(App *app, Pick pick)
{
    carry_out(app, app->game->offers[pick.argument]);
}

static void offer(App *app, Dialog *dialog, ChoiceList choices)
{
    for (int i = 0; i < smaller(choices.count, MOST_OFFERS); i++) {
        app->game->offers[i] = choices.at[i].command;
        dialog_add(dialog, choices.at[i].label, take_offer, i);
    }
}

/* What is in a container can be used from there, so a jug of milk on a stove may mean the milk. */
static ChoiceList uses_with_contents(Arena *arena, const Run *run, ThingId thing, ThingId target)
{
    ChoiceList all = {0};
    for (ThingId a = thing; a != NONE && a != target; a = view_thing(run, a).content) {
        for (ThingId b = target; b != NONE && b != thing; b = view_thing(run, b).content) {
            ChoiceList uses = view_uses(arena, run, a, b);
            for (int i = 0; i < uses.count; i++) {
                LIST_PUSH(arena, &all, uses.at[i]);
            }
        }
    }
    return all;
}

void game_use(App *app, ThingId thing, ThingId target)
{
    Game *game = app->game;
    ChoiceList uses = uses_with_contents(app->painter.scratch, game->run, thing, target);
    if (uses.count <= 1) {
        carry_out(app,
                  uses.count == 1 ? uses.at[0].command : command_on(COMMAND_USE, thing, target));
        return;
    }
    Dialog *dialog = dialog_open(app, "Which is it to be?", game_thing_box(game, target));
    offer(app, dialog, uses);
    dialog_add(dialog, "Never mind", NULL, 0);
}

/* The same words whether or not it will work, or hovering would solve the puzzle. */
const char *game_use_label(const App *app, ThingId thing, ThingId target)
{
    return view_command_label(app->painter.scratch, app->game->run,
                              command_on(COMMAND_USE, thing, target));
}

ThingId game_near(const Game *game)
{
    return game->faced != NONE ? game->faced : view_thing_near(game->run);
}

static void use_on_near(App *app, Pick pick)
{
    game_use(app, pick.argument, game_near(app->game));
}

static void hold_for_room(App *app, Pick pick)
{
    bag_set_open(&app->game->bag, false);
    game_hold(app, pick.argument);
}

static void hold_for_bag(App *app, Pick pick)
{
    Bag *bag = &app->game->bag;
    bag_set_open(bag, true);
    game_hold(app, pick.argument);
    bag_go_to(bag, bag->cursor + (bag->cursor > 0 ? -1 : 1));
}

static void offer_contents(App *app, Pick pick)
{
    game_offer_verbs(app, pick.argument);
}

void game_offer_verbs(App *app, ThingId thing)
{
    Game *game = app->game;
    Arena *scratch = app->painter.scratch;
    ThingView view = view_thing(game->run, thing);
    const char *name =
        lettering_capitalised(scratch, view_name(scratch, game->run, thing, NAME_BARE));
    Dialog *dialog = dialog_open(app, name, game_thing_box(game, thing));
    bool mouse = app->controls.device == DEVICE_MOUSE;
    if (view.held || view.kind == THING_KNOWLEDGE) {
        ThingId near = game_near(game);
        if (near != NONE && !mouse) {
            dialog_add(dialog, game_use_label(app, thing, near), use_on_near, thing);
        }
        if (game->bag.things.count > 1 && !mouse) {
            dialog_add(dialog, "Use with something in the bag", hold_for_bag, thing);
        }
        dialog_add(dialog, mouse ? "Use it on…" : "Hold it ready", hold_for_room, thing);
    }
    offer(app, dialog, view_verbs(scratch, game->run, thing));
    if (view.content != NONE) {
        const char *content = view_name(scratch, game->run, view.content, NAME_DEFINITE);
        dialog_add(dialog, string_format(scratch, "%s…", lettering_capitalised(scratch, content)),
                   offer_contents, view.content);
    }
    dialog_add(dialog, "Never mind", NULL, 0);
}
