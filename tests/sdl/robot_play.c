/* How a player with one device brings about each command. */
#include "sdl/robot.h"

#include "sdl/scene/terrain.h"
#include "session/bot.h"
#include "story/journal.h"

enum {
    MOST_TRIES = 100,
    MOST_COMMANDS = 20000,
};

static bool has_mouse(const Robot *robot)
{
    return robot->device == DEVICE_MOUSE;
}

static void click(Robot *robot, Box box)
{
    robot_click(robot, box, SDL_BUTTON_LEFT);
}

void robot_listen(Robot *robot)
{
    const Speech *speech = &robot->app->play->speech;
    while (speech_waits(speech)) {
        if (robot->on_speech) {
            robot->on_speech(robot);
        }
        if (has_mouse(robot)) {
            click(robot, speech_box(speech));
        } else {
            robot_press(robot, INTENT_CONFIRM);
        }
    }
}

static void step(Robot *robot, Point to)
{
    const PlayScreen *play = robot->app->play;
    if (has_mouse(robot)) {
        click(robot, tile_box(to));
        return;
    }
    if (play->casting) {
        robot_press(robot, INTENT_BACK);
    }
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        if (point_equal(point_step(run_witch(play->run).site.at, (Direction)side), to)) {
            robot_press(robot, (Intent)(INTENT_UP + side));
            return;
        }
    }
    fail_msg("%d, %d is not next to the witch", to.x, to.y);
}

static ThingId outermost(const PlayScreen *play, ThingId thing)
{
    const State *state = run_state(play->run);
    thing = thing_is_prop(thing) ? thing : state_outermost(state, thing);
    bool kept = !thing_is_prop(thing) && state->things.at[thing].place == PLACE_LOCK;
    return kept ? state->things.at[thing].holder : thing;
}

static bool in_bag(const PlayScreen *play, ThingId thing)
{
    return bag_slot_of(&play->bag, thing) != NONE;
}

/* Brings a thing in the bag into sight and, without a mouse, under the cursor. */
static void find_in_bag(Robot *robot, ThingId thing)
{
    const Bag *bag = &robot->app->play->bag;
    int slot = bag_slot_of(bag, thing);
    if (!bag->open && (!has_mouse(robot) || bag_slot_box(bag, slot).width == 0)) {
        robot_press(robot, INTENT_BAG);
    }
    for (int tries = 0; !has_mouse(robot) && bag->cursor != slot; tries++) {
        assert_true(tries < MOST_TRIES);
        robot_press(robot, bag->cursor < slot ? INTENT_RIGHT : INTENT_LEFT);
    }
}

static void click_thing(Robot *robot, ThingId thing, int button)
{
    const PlayScreen *play = robot->app->play;
    if (in_bag(play, thing)) {
        find_in_bag(robot, thing);
    } else if (play->bag.open) {
        robot_press(robot, INTENT_BAG);
    }
    robot_click(robot, play_thing_box(play, thing), button);
}

void robot_use(Robot *robot, ThingId thing, ThingId target)
{
    const PlayScreen *play = robot->app->play;
    if (has_mouse(robot)) {
        click_thing(robot, thing, SDL_BUTTON_LEFT);
        click_thing(robot, target, SDL_BUTTON_LEFT);
        return;
    }
    for (int tries = 0; play->held != thing; tries++) {
        assert_true(tries < MOST_TRIES);
        robot_press(robot, INTENT_NEXT);
    }
    if (in_bag(play, target)) {
        find_in_bag(robot, target);
    } else {
        step(robot, view_thing(play->run, target).site.at);
    }
    robot_press(robot, INTENT_CONFIRM);
}

static bool names_same_pair(Command a, Command b)
{
    return (a.thing == b.thing && a.target == b.target) ||
           (a.thing == b.target && a.target == b.thing);
}

static void pick_use(Robot *robot, Command command)
{
    const PlayScreen *play = robot->app->play;
    int offers = app_top(robot->app)->menu.rows.count - 1;
    for (int row = 0; row < offers; row++) {
        if (names_same_pair(play->offers[row], command) &&
            play->offers[row].number >= command.number) {
            robot_choose_row(robot, row);
            return;
        }
    }
    fail_msg("the menu does not offer that use");
}

static void do_pair(Robot *robot, Command command)
{
    const PlayScreen *play = robot->app->play;
    ThingId thing = outermost(play, command.thing);
    ThingId target = outermost(play, command.target);
    if (!in_bag(play, thing) && !in_bag(play, target)) {
        bool first = state_portable(run_state(play->run), command.thing);
        ThingId fetched = first ? command.thing : command.target;
        while (!state_carryable(run_state(play->run), fetched)) {
            fetched = run_state(play->run)->things.at[fetched].holder;
        }
        robot_do(robot, command_on(COMMAND_TAKE, fetched, NONE));
        robot_do(robot, command);
        return;
    }
    robot_use(robot, in_bag(play, thing) ? thing : target, in_bag(play, thing) ? target : thing);
    if (string_equal(robot_screen(robot), "dialog")) {
        pick_use(robot, command);
    }
}

static void open_verbs(Robot *robot, ThingId thing)
{
    const PlayScreen *play = robot->app->play;
    if (has_mouse(robot)) {
        click_thing(robot, thing, SDL_BUTTON_RIGHT);
    } else if (in_bag(play, thing)) {
        find_in_bag(robot, thing);
        robot_press(robot, INTENT_CONFIRM);
    } else {
        robot_press(robot, INTENT_LOOK);
    }
}

/* The entry of a thing's menu that does as the command does. Learning comes of the natural one. */
static Choice verb_for(const Robot *robot, Command command)
{
    ChoiceList verbs =
        story_verbs(session_story(robot->app->play->session, robot->arena), command.thing);
    for (int i = 0; i < verbs.count; i++) {
        if (verbs.at[i].command.type == command.type &&
            verbs.at[i].command.number >= command.number) {
            return verbs.at[i];
        }
    }
    return verbs.at[0];
}

static void do_alone(Robot *robot, Command command)
{
    const PlayScreen *play = robot->app->play;
    Choice verb = verb_for(robot, command);
    ThingId thing = outermost(play, command.thing);
    Command natural = view_interaction(play->run, thing);
    if (natural.type == COMMAND_TAKE_OUT) {
        natural = command_on(COMMAND_TAKE, view_thing(play->run, thing).content, NONE);
    }
    bool is_natural = natural.type == verb.command.type && natural.thing == verb.command.thing;
    bool click_does_it = is_natural && !view_thing(play->run, thing).open;
    if (!in_bag(play, thing) && click_does_it && has_mouse(robot)) {
        click_thing(robot, thing, SDL_BUTTON_LEFT);
        return;
    }
    if (!in_bag(play, thing) && !has_mouse(robot)) {
        if (play_near(play) != thing) {
            step(robot, view_thing(play->run, thing).site.at);
            robot_listen(robot);
            if (is_natural || run_events(play->run).worth_saving) {
                return;
            }
        } else if (is_natural) {
            robot_press(robot, INTENT_CONFIRM);
            return;
        }
    }
    open_verbs(robot, thing);
    if (!string_equal(robot_screen(robot), "dialog")) {
        return;
    }
    for (; thing != command.thing; thing = view_thing(play->run, thing).content) {
        robot_choose_row(robot, app_top(robot->app)->menu.rows.count - 2);
    }
    robot_choose(robot, verb.label);
}

void robot_aim(Robot *robot, DigSite site, const DigMove *aim, DigMove wanted)
{
    for (int tries = 0; aim->piece != wanted.piece || aim->turns != wanted.turns; tries++) {
        assert_true(tries < MOST_TRIES);
        if (has_mouse(robot)) {
            click(robot, digging_spell_box(wanted.piece));
        } else {
            robot_press(robot, aim->piece != wanted.piece ? INTENT_NEXT : INTENT_LOOK);
        }
    }
    if (has_mouse(robot)) {
        click(robot, tile_box((Point){site.origin.x + wanted.at.x, site.origin.y + wanted.at.y}));
        return;
    }
    for (int tries = 0; !point_equal(aim->at, wanted.at); tries++) {
        assert_true(tries < MOST_TRIES);
        Intent across = aim->at.x < wanted.at.x ? INTENT_RIGHT : INTENT_LEFT;
        Intent along = aim->at.y < wanted.at.y ? INTENT_DOWN : INTENT_UP;
        robot_press(robot, aim->at.x != wanted.at.x ? across : along);
    }
    robot_press(robot, INTENT_CONFIRM);
}

static void do_dig(Robot *robot, DigMove move)
{
    const PlayScreen *play = robot->app->play;
    RoomView room = view_room(play->run);
    if (!has_mouse(robot) && !play->casting) {
        robot_press(robot, INTENT_LOOK);
    }
    robot_aim(robot, scene_dig_site(&room), &play->aim, move);
}

static void do_fly(Robot *robot, RoomId room)
{
    Chart chart = journal_chart(session_story(robot->app->play->session, robot->arena));
    int turns = 0;
    for (int i = 0; i < chart.count; i++) {
        turns += (chart.at[i].id == room) * i - chart.at[i].here * i;
    }
    robot_press(robot, INTENT_MAP);
    assert_screen(robot, "map");
    for (turns = wrapped(turns, chart.count); turns > 0; turns--) {
        if (has_mouse(robot)) {
            robot_choose_id(robot, "map.next-room");
        } else {
            robot_press(robot, INTENT_NEXT);
        }
    }
    app_draw(robot->app);
    if (has_mouse(robot)) {
        robot_choose_id(robot, "map.fly");
    } else {
        robot_press(robot, INTENT_CONFIRM);
    }
    assert_int_equal(view_room(robot->app->play->run).id, room);
}

void robot_do(Robot *robot, Command command)
{
    robot_listen(robot);
    const Run *run = robot->app->play->run;
    if (command.type == COMMAND_STEP) {
        step(robot, point_step(run_witch(run).site.at, (Direction)command.number));
    } else if (command.type == COMMAND_WAIT && has_mouse(robot)) {
        click(robot, tile_box(run_witch(run).site.at));
    } else if (command.type == COMMAND_WAIT) {
        robot_press(robot, INTENT_WAIT);
    } else if (command.type == COMMAND_FLY) {
        do_fly(robot, command.number);
    } else if (command.type == COMMAND_DIG) {
        do_dig(robot, command.dig);
    } else if (command.type == COMMAND_RESET) {
        robot_press(robot, INTENT_PAUSE);
        robot_choose_id(robot, "pause.reset");
    } else if (command.target != NONE) {
        do_pair(robot, command);
    } else {
        assert_int_not_equal(command.thing, NONE);
        do_alone(robot, command);
    }
}

bool robot_play(Robot *robot, bool (*enough)(const PlayScreen *play))
{
    PlayScreen *play = robot->app->play;
    Pilot bot = bot_pilot(bot_create(robot->arena, play->run, 0));
    Command command;
    for (int count = 0; !(enough && enough(play)) && bot.next(bot.context, play->run, &command);
         count++) {
        assert_true(count < MOST_COMMANDS);
        robot_do(robot, command);
        assert_screen(robot, "play");
        /* Turning to a thing does what comes naturally, which may be more than the bot had in mind.
         */
        if (run_events(play->run).worth_saving) {
            bot = bot_pilot(bot_create(robot->arena, play->run, 0));
        }
        if (robot->after_command) {
            robot->after_command(robot);
        } else if (command.type != COMMAND_STEP) {
            robot_wait(robot, STEP_MS / 2);
        }
    }
    bool stopped = enough && enough(play);
    if (!stopped && !run_status(play->run).won) {
        fail_msg("the bot gave up on %s", run_game(play->run)->share_code);
    }
    return stopped;
}
