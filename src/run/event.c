#include "run/event.h"

const Event *events_find(Events events, EventType type)
{
    for (int i = 0; i < events.count; i++) {
        const Event *event = events.at + i;
        if (event->type == type) {
            return event;
        }
    }
    return NULL;
}

Event event_of(EventType type, ThingId thing)
{
    return (Event){.type = type,
                   .thing = thing,
                   .other = NONE,
                   .number = NONE,
                   .from = NOWHERE,
                   .to = NOWHERE,
                   .action = action_on(ACTION_TAKE, NONE),
                   .aim = action_on(ACTION_TAKE, NONE),
                   .refusal = refusal_of(REFUSAL_NONE, NONE)};
}
