/* Holding a thing, using it on another, and the menus that ask what is meant. */
#include "sdl/play/play_parts.h"

#include "sdl/scene/terrain.h"
#include "sdl/screens/screens.h"

void play_hold(App *app, ThingId thing)
{
    PlayScreen *play = app->play;
    play->held = thing;
    if (bag_slot_of(&play->bag, thing) != NONE) {
        bag_go_to(&play->bag, bag_slot_of(&play->bag, thing));
    }
    audio_play(app->audio, thing == NONE ? "menu-back" : "menu-move");
}

Box play_thing_box(const PlayScreen *play, ThingId thing)
{
    int slot = bag_slot_of(&play->bag, thing);
    if (slot != NONE) {
        return bag_slot_box(&play->bag, slot);
    }
    Site site = view_thing(play->run, thing).site;
    return site.room == view_room(play->run).id ? tile_box(site.at) : (Box){0};
}

static void carry_out(App *app, Command command)
{
    app->play->held = NONE;
    bag_set_open(&app->play->bag, false);
    play_send(app, errand_to_do(command));
}

static void take_offer(App *app, Pick pick)
{
    carry_out(app, app->play->offers[pick.argument]);
}

static void offer(App *app, Dialog *dialog, ChoiceList choices)
{
    for (int i = 0; i < smaller(choices.count, MOST_OFFERS); i++) {
        app->play->offers[i] = choices.at[i].command;
        dialog_add_text(dialog, choices.at[i].label, take_offer, i);
    }
}

/* What is in a container can be used from there, so a jug of milk on a stove may mean the milk. */
static ChoiceList uses_with_contents(Story story, ThingId thing, ThingId target)
{
    const Run *run = story.run;
    ChoiceList all = {0};
    for (ThingId a = thing; a != NONE && a != target; a = view_thing(run, a).content) {
        for (ThingId b = target; b != NONE && b != thing; b = view_thing(run, b).content) {
            ChoiceList uses = story_uses(story, a, b);
            for (int i = 0; i < uses.count; i++) {
                LIST_PUSH(story.voice.arena, &all, uses.at[i]);
            }
        }
    }
    return all;
}

void play_use(App *app, ThingId thing, ThingId target)
{
    PlayScreen *play = app->play;
    ChoiceList uses = uses_with_contents(play_story(app), thing, target);
    if (uses.count <= 1) {
        carry_out(app,
                  uses.count == 1 ? uses.at[0].command : command_on(COMMAND_USE, thing, target));
        return;
    }
    Dialog *dialog = dialog_open(app, app_word(app, "uses.which"), play_thing_box(play, target));
    offer(app, dialog, uses);
    dialog_add(dialog, "menu.never-mind", NULL, 0);
}

/* The same words whether or not it will work, or hovering would solve the puzzle. */
const char *play_use_label(const App *app, ThingId thing, ThingId target)
{
    return story_command(play_story(app), command_on(COMMAND_USE, thing, target));
}

const char *play_say_of(const App *app, const char *id, ThingId thing)
{
    Story story = play_story(app);
    return SAY(story.voice, id, {noun_for("thing", story_thing_as_it_is(story, thing))});
}

ThingId play_near(const PlayScreen *play)
{
    return play->faced != NONE ? play->faced : view_thing_near(play->run);
}

static void use_on_near(App *app, Pick pick)
{
    play_use(app, pick.argument, play_near(app->play));
}

static void hold_for_room(App *app, Pick pick)
{
    bag_set_open(&app->play->bag, false);
    play_hold(app, pick.argument);
}

static void hold_for_bag(App *app, Pick pick)
{
    Bag *bag = &app->play->bag;
    bag_set_open(bag, true);
    play_hold(app, pick.argument);
    bag_go_to(bag, bag->cursor + (bag->cursor > 0 ? -1 : 1));
}

static void offer_contents(App *app, Pick pick)
{
    play_offer_verbs(app, pick.argument);
}

void play_offer_verbs(App *app, ThingId thing)
{
    PlayScreen *play = app->play;

    ThingView view = view_thing(play->run, thing);
    const char *name = story_label(play_story(app), thing);
    Dialog *dialog = dialog_open(app, name, play_thing_box(play, thing));
    bool mouse = app->controls.device == DEVICE_MOUSE;
    if (view.held || view.kind == THING_KNOWLEDGE) {
        ThingId near = play_near(play);
        if (near != NONE && !mouse) {
            dialog_add_text(dialog, play_use_label(app, thing, near), use_on_near, thing);
        }
        if (play->bag.things.count > 1 && !mouse) {
            dialog_add(dialog, "uses.with-bag", hold_for_bag, thing);
        }
        dialog_add(dialog, mouse ? "uses.on" : "uses.hold", hold_for_room, thing);
    }
    offer(app, dialog, story_verbs(play_story(app), thing));
    if (view.content != NONE) {
        dialog_add_text(dialog, play_say_of(app, "uses.content", view.content), offer_contents,
                        view.content);
    }
    dialog_add(dialog, "menu.never-mind", NULL, 0);
}
