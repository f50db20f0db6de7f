#include "sdl/play/play_uses.h"

#include "sdl/play/play_events.h"
#include "sdl/screens/dialog.h"

void play_hold(App *app, ThingId thing)
{
    PlayScreen *play = app->play;
    play->held = thing;
    if (bag_slot_of(&play->bag, thing) != NONE) {
        bag_go_to(&play->bag, bag_slot_of(&play->bag, thing));
    }
    audio_play(app->audio, thing == NONE ? "menu-back" : "menu-move");
}

void play_toggle_bag(App *app)
{
    PlayScreen *play = app->play;
    if (play->bag.things.count == 0 || play_faces_board(play, SPATIAL_DIG)) {
        audio_play(app->audio, "nothing");
        app_notify(app, app_word(app, play->bag.things.count ? "notice.spells-first"
                                                             : "notice.bag-empty"));
        return;
    }
    speech_close(&play->speech);
    bag_set_open(&play->bag, !play->bag.open);
    audio_play(app->audio, "page");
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
