#include "story/hint_text.h"

#include "run/hint.h"
#include "story/labels.h"

static const char *row_for_where(Story story, RoomId room)
{
    RoomView here = view_room(story.run);
    if (room == NONE || room == here.id) {
        return room == NONE ? "hint.bag" : "hint.here";
    }
    if (run_discoveries(story.run)->visited_at[room] == NONE) {
        return "hint.unseen";
    }
    bool same_area = here.room->kind == ROOM_AREA &&
                     run_game(story.run)->world->rooms.at[room].area == here.room->area;
    return same_area ? "hint.next-door" : "hint.elsewhere";
}

/* A front end shows the exact place on a board, in its own way. */
static const char *remark_on(Story story, const Event *hint)
{
    Saying line = {.id = hint->remark};
    if (hint->kind) {
        line.arguments[0] =
            text_for("shape", SAY(story.voice, "piece.*.letter", .kind = hint->kind));
        line.arguments[1] =
            text_for("direction", SAY(story.voice, "direction.*", .kind = hint->kind));
    }
    return say(story.voice, &line);
}

const char *story_hint(Story story, const Event *hint)
{
    if (hint->other == NONE) {
        return remark_on(story, hint);
    }
    RoomId room = hint->from.room;
    bool elsewhere = room != NONE && room != run_witch(story.run).site.room;
    Argument where = text_for("where", elsewhere ? story_where(story, room) : "");
    if (hint->number == HINT_WHERE) {
        return SAY(story.voice, row_for_where(story, room), {where});
    }
    if (hint->number == HINT_WHAT) {
        return SAY(story.voice, elsewhere ? "hint.what-elsewhere" : "hint.what",
                   {thing_for(story, "thing", hint->other), where});
    }
    Argument action = text_for("action", story_action(story, hint->action));
    if (hint->remark) {
        action = text_for("action", SAY(story.voice, hint->remark, {action}));
    }
    return SAY(story.voice, elsewhere ? "hint.exact-elsewhere" : "hint.exact", {action, where});
}
