#include "sdl/play/play_events.h"

#include "run/riddle_props.h"
#include "sdl/screens/dialog.h"

enum {
    BANNER_MS = 2000,
    ERRAND_STEP_MS = 90,
};

/* Of the sounds that one command calls for, only the highest in rank is played. */
static const struct {
    const char *name;
    int rank;
} SOUNDS[EVENT_TYPE_COUNT] = {
    [EVENT_MOVED] = {"step", 1},        [EVENT_BUMPED] = {"bump", 1},
    [EVENT_ENTERED] = {"step", 1},      [EVENT_FLEW] = {"fly", 3},
    [EVENT_CAUGHT] = {"caught", 3},     [EVENT_LOOKED] = {"look", 2},
    [EVENT_SPOKE] = {"page", 1},        [EVENT_TAKEN] = {"take", 3},
    [EVENT_PUT_IN] = {"put-in", 3},     [EVENT_CAME_OUT] = {"take-out", 3},
    [EVENT_MADE] = {"combine", 4},      [EVENT_LEARNT] = {"learn", 5},
    [EVENT_CHANGED] = {"change", 4},    [EVENT_GAVE] = {"give", 5},
    [EVENT_OPENED] = {"unlock", 6},     [EVENT_SHUT] = {"lock", 6},
    [EVENT_REFUSED] = {"nothing", 2},   [EVENT_DECLINED] = {"not-now", 2},
    [EVENT_LOST] = {"dead-end", 8},     [EVENT_WON] = {"win", 8},
    [EVENT_HINT] = {"hint", 2},         [EVENT_UNDONE] = {"undo", 7},
    [EVENT_REDONE] = {"undo", 7},       [EVENT_MODE_SET] = {"menu-choose", 2},
    [EVENT_DUG] = {"dig", 3},           [EVENT_UNDUG] = {"undo", 3},
    [EVENT_PUSHED] = {"push", 3},       [EVENT_MISSED] = {"wrong", 4},
    [EVENT_BOARD_RESET] = {"reset", 2}, [EVENT_BOARD_SOLVED] = {"solved", 6},
};

static int count_of(Events events, EventType type)
{
    int count = 0;
    for (int i = 0; i < events.count; i++) {
        count += events.at[i].type == type;
    }
    return count;
}

static const char *sound_of(const PlayScreen *play, Events events)
{
    EventType loudest = EVENT_INTRO;
    for (int i = 0; i < events.count; i++) {
        if (SOUNDS[events.at[i].type].rank > SOUNDS[loudest].rank) {
            loudest = events.at[i].type;
        }
    }
    if (loudest == EVENT_MADE && count_of(events, EVENT_MADE) > 1) {
        return "take-apart";
    }
    if (loudest == EVENT_BOARD_SOLVED && view_room(play->run).board->kind == SPATIAL_RIDDLE) {
        return "gate";
    }
    if (loudest == EVENT_CHANGED) {
        const State *state = run_state(play->run);
        ThingId changed = events_find(events, EVENT_CHANGED)->thing;
        bool mended = state_is(state, changed, state->rules->database->mended);
        return mended && events_find(events, EVENT_USED_UP) ? "mend" : "change";
    }
    bool climbed = events_find(events, EVENT_ENTERED) && play->scene.scroll == NONE;
    return climbed && SOUNDS[loudest].rank == 1 ? "stairs" : SOUNDS[loudest].name;
}

bool play_save(App *app, StoreReason reason)
{
    Diagnostics messages = app_messages(app);
    bool stored =
        session_store(app->play->session, reason, app->quitting ? app->diagnostics : &messages);
    app_notify_of(app,
                  stored                       ? "notice.saved"
                  : reason == STORE_AFTER_MOVE ? "notice.not-saved-play-on"
                                               : "notice.not-saved",
                  &messages);
    return stored;
}

static void rewind_run(App *app, Pick pick)
{
    (void)pick;
    play_apply(app, command_plain(COMMAND_REWIND));
}

static void offer_rewind(App *app, const char *text)
{
    Dialog *dialog = dialog_open(app, text, (Box){0});
    dialog_add(dialog, "dead-end.rewind", rewind_run, 0);
    dialog_add(dialog, "dead-end.go-on", NULL, 0);
}

static void enter_room(App *app, PlayScreen *play, const Event *event)
{
    const World *world = run_game(play->run)->world;
    const Room *room = &world->rooms.at[event->to.room];
    RoomId last = event->from.room;
    bool same_place = last != NONE && world->rooms.at[last].kind == ROOM_AREA &&
                      world->rooms.at[last].area == room->area;
    play->banner_until = room->kind == ROOM_AREA && !same_place ? app->now + BANNER_MS : 0;
    play->casting = false;
    play_aim_afresh(play);
}

static void sound_bell(App *app, const PlayScreen *play, ThingId thing)
{
    RiddleProp prop = riddle_prop_of(run_game(play->run), thing);
    if (riddle_prop_is_piece_of(prop, RIDDLE_ORDER)) {
        audio_play(app->audio, string_format(app->painter.scratch, "bell-%d", prop.piece + 1));
    }
}

static void pick_statue(App *app, Pick pick)
{
    play_send(app, errand_to_do(command_on(COMMAND_CHOOSE, pick.argument, NONE)));
}

/* A wrong pick has its price, so walking into a statue or clicking it only asks. */
static void offer_pick(App *app, PlayScreen *play, const Narrated *told)
{
    ThingId statue = told->event.thing;
    if (play->watching || !play_faces_board(play, SPATIAL_RIDDLE) ||
        !riddle_prop_is_piece_of(riddle_prop_of(run_game(play->run), statue), RIDDLE_PICK)) {
        return;
    }
    speech_close(&play->speech);
    Dialog *dialog = dialog_open(app, told->text ? told->text : "", play_thing_box(play, statue));
    dialog_add(dialog, "menu.never-mind", NULL, 0);
    dialog_add_text(dialog,
                    story_command(play_story(app), command_on(COMMAND_CHOOSE, statue, NONE)),
                    pick_statue, statue);
}

static void follow(App *app, PlayScreen *play, const Narrated *told)
{
    const Event *event = &told->event;
    switch (event->type) {
    case EVENT_ENTERED:
        enter_room(app, play, event);
        break;
    case EVENT_TAKEN:
    case EVENT_MADE:
    case EVENT_LEARNT:
    case EVENT_CAME_OUT:
        if (bag_slot_of(&play->bag, event->thing) != NONE) {
            bag_go_to(&play->bag, bag_slot_of(&play->bag, event->thing));
        }
        break;
    case EVENT_LOOKED:
        offer_pick(app, play, told);
        break;
    case EVENT_CHOSE:
        sound_bell(app, play, event->thing);
        break;
    case EVENT_CAUGHT:
        play->on_errand = false;
        controls_let_go(&app->controls);
        break;
    case EVENT_LESSON:
        if (!play->watching) {
            tips_offer(&play->tips, &app->profile, (Lesson)event->number);
        }
        break;
    case EVENT_LOST:
        if (!play->watching) {
            offer_rewind(app, told->text ? told->text : "");
        }
        break;
    case EVENT_WON:
        play->won_at = app->now;
        if (!play->watching) {
            app->profile.has_won = true;
            app_profile_changed(app);
        }
        break;
    default:
        break;
    }
}

/* Walking off ends a conversation, unless some of it is still to be read. */
static void leave_speech(PlayScreen *play, Events events)
{
    bool walked = events_find(events, EVENT_MOVED) && speech_waits(&play->speech) &&
                  !speech_has_more(&play->speech);
    if (walked || events_find(events, EVENT_ENTERED) || events.worth_saving) {
        speech_close(&play->speech);
    }
}

void play_settle_digging(PlayScreen *play)
{
    if (play_faces_board(play, SPATIAL_DIG)) {
        RoomView room = view_room(play->run);
        digging_settle(scene_dig_site(&room), &play->aim);
        bag_set_open(&play->bag, false); /* The spells take its place. */
    } else {
        play->casting = false;
    }
}

void play_react(App *app, Events events)
{
    PlayScreen *play = app->play;
    play->faced = NONE;
    bag_refill(&play->bag, play->run);
    leave_speech(play, events);
    Narration narration = story_narrate(play_story(app), events);
    if (!play->only_digging) {
        speech_hear(&play->speech, &app->painter, play_story(app), narration);
    }
    if (events.worth_saving) {
        play->scene.marked.room = NONE;
        play->held = play->pressed = NONE;
        play->scene.pose_until = 0;
    }
    for (int i = 0; i < events.count; i++) {
        scene_show(&play->scene, &events.at[i], app->now);
    }
    for (int i = 0; i < narration.count; i++) {
        follow(app, play, &narration.at[i]);
    }
    const char *sound = sound_of(play, events);
    if (sound) {
        audio_play(app->audio, sound);
    }
    /* A held key stops at whatever she walks into, and does not talk to it over and over. */
    if (!events_find(events, EVENT_MOVED) && !events_find(events, EVENT_ENTERED)) {
        controls_let_go(&app->controls);
    }
    play_settle_digging(play);
    if (events.worth_saving) {
        play_save(app, STORE_AFTER_MOVE);
    }
}

/* A spell that is taken back is the one in hand. */
static void aim_last_piece(PlayScreen *play)
{
    const DigState *dug = &view_room(play->run).board_state->dig;
    if (dug->move_count > 0) {
        play->aim.piece = dug->moves[dug->move_count - 1].piece;
    }
}

void play_apply(App *app, Command command)
{
    PlayScreen *play = app->play;
    if ((command.type == COMMAND_UNDO || command.type == COMMAND_UNDIG) &&
        play_faces_board(play, SPATIAL_DIG)) {
        aim_last_piece(play);
    }
    if (command.type == COMMAND_STEP) {
        Site next = run_witch(play->run).site;
        next.at = point_step(next.at, (Direction)command.number);
        if (world_exit_at(run_game(play->run)->world, next) != NONE) {
            scene_remember_room(&play->scene, &app->painter);
        }
    }
    play_react(app, run_apply(play->run, command));
}

static void take_errand_step(App *app)
{
    PlayScreen *play = app->play;
    Command command;
    ErrandStatus status = errand_next(&play->errand, play->run, &command);
    play->on_errand = status == ERRAND_GOING;
    play->next_step = app->now + ERRAND_STEP_MS;
    if (status == ERRAND_GOING) {
        play_apply(app, command);
    } else if (status != ERRAND_DONE) {
        Event event = event_of(EVENT_REFUSED, NONE);
        event.remark = status == ERRAND_PUZZLED ? "walk.puzzle-in-the-way" : "walk.no-way";
        play_react(app, (Events){.at = &event, .count = 1});
    }
}

void play_send(App *app, Errand errand)
{
    app->play->errand = errand;
    take_errand_step(app);
}

void play_follow_errand(App *app)
{
    if (app->play->on_errand && app->now >= app->play->next_step) {
        take_errand_step(app);
    }
}
