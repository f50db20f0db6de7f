#include "story/labels.h"

#include "base/letters.h"
#include "rules/relationship_spec.h"
#include "rules/uses.h"
#include "run/conversation.h"
#include "run/riddle_props.h"

/* The subject of a row about one thing or two, which also tells what the other is like. */
static Argument subject_for(Story story, ThingId thing, ThingId target)
{
    Noun noun = story_thing(story, thing);
    if (target == NONE || thing_facts(run_things(story.run), target)->npc) {
        noun = noun_with_trait(story.voice.arena, noun, target == NONE ? "alone" : "offered");
    }
    return noun_for("thing", noun);
}

const char *story_action(Story story, Action action)
{
    Saying line = {
        "action.*",
        {subject_for(story, action.thing, action.target), targets_for(story, "target", action)},
        .kind = ACTION_SPECS[action.type]->name};
    if (action.type == ACTION_COMBINE) {
        line.arguments[2] = noun_for("result", story_item(story, action.detail));
    } else if (action.type == ACTION_CHANGE) {
        line.arguments[2] =
            text_for("state", story_state(story, line.arguments[1].noun, action.detail));
    }
    return say(story.voice, &line);
}

const char *story_command(Story story, Command command)
{
    const ThingStore *things = run_things(story.run);
    command = command_without_strays(command);
    if (command.thing == NONE) {
        return SAY(story.voice, "command.*", .kind = command_word(command.type));
    }
    if (!thing_is_valid(things, command.thing) ||
        (command.target != NONE && !thing_is_valid(things, command.target))) {
        return "";
    }
    if (command.type == COMMAND_INTERACT) {
        command = view_interaction(story.run, command.thing);
    }
    if (command.type == COMMAND_TAKE_OUT && thing_content(things, command.thing) != NONE) {
        command = command_on(command.type, thing_content(things, command.thing), command.thing);
    }
    return SAY(story.voice, "command.*",
               {subject_for(story, command.thing, command.target),
                thing_for(story, "target", command.target)},
               .kind = command_word(command.type));
}

static void offer(Story story, ChoiceList *choices, Command command)
{
    if (choices->count == 0 || choices->at[0].command.type != command.type) {
        LIST_PUSH(story.voice.arena, choices, (Choice){command, story_command(story, command)});
    }
}

ChoiceList story_verbs(Story story, ThingId thing)
{
    const ThingStore *things = run_things(story.run);
    ChoiceList choices = {0};
    offer(story, &choices, view_interaction(story.run, thing));
    offer(story, &choices, command_on(COMMAND_LOOK, thing, NONE));
    if (view_thing(story.run, thing).speaks) {
        offer(story, &choices, command_on(COMMAND_TALK, thing, NONE));
    }
    if (riddle_prop_is_piece_of(riddle_prop_of(things->game, thing), RIDDLE_PICK) &&
        view_unsolved_here(story.run) == SPATIAL_RIDDLE) {
        offer(story, &choices, command_on(COMMAND_CHOOSE, thing, NONE));
    }
    if (thing_is_prop(thing)) {
        return choices;
    }
    Place place = things->state->things.at[thing].place;
    if (place != PLACE_BAG && (place != PLACE_AREA || state_carryable(things->state, thing))) {
        offer(story, &choices, command_on(COMMAND_TAKE, thing, NONE));
    }
    if (thing_content(things, thing) != NONE) {
        offer(story, &choices, command_on(COMMAND_TAKE_OUT, thing, NONE));
    }
    /* Looking or talking already covers a lone lesson. */
    ChoiceList alone = story_uses(story, thing, NONE);
    bool covered =
        alone.count == 1 && thing_teaches(things, run_status(story.run).mode, thing, &(Action){0});
    for (int i = 0; i < alone.count && !covered; i++) {
        LIST_PUSH(story.voice.arena, &choices, alone.at[i]);
    }
    return choices;
}

ChoiceList story_uses(Story story, ThingId thing, ThingId target)
{
    ChoiceList choices = {0};
    const State *state = run_state(story.run);
    Uses uses = uses_between(state, run_status(story.run).mode, thing, target);
    /* To use a full pail on a plant is to use the water. */
    if (uses.count == 0 && target != NONE && !thing_is_prop(thing) &&
        state->things.at[thing].content != NONE) {
        thing = state->things.at[thing].content;
        uses = uses_between(state, run_status(story.run).mode, thing, target);
    }
    for (int i = 0; i < uses.count; i++) {
        Command command = command_on(COMMAND_USE, thing, target);
        command.number = i;
        const char *label =
            story_action(story, action_spelt_out(run_things(story.run), uses.at[i]));
        LIST_PUSH(story.voice.arena, &choices,
                  (Choice){command, letters_capitalise(story.voice.arena, label)});
    }
    return choices;
}
