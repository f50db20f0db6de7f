/* A patch in a save. Each value is checked here; patch_swap checks that they make a state. */
#include "save/archive.h"

static ThingRecord archive_thing(Archive *archive, const Game *game, ThingRecord thing,
                                 InstanceId lowest, int thing_count)
{
    static const char *const PLACES[] = {[PLACE_UNMADE] = "unmade",
                                         [PLACE_AREA] = "area",
                                         [PLACE_BAG] = "bag",
                                         [PLACE_INSIDE] = "inside",
                                         [PLACE_LOCK] = "lock",
                                         [PLACE_GONE] = "gone",
                                         NULL};
    const Puzzle *puzzle = game->puzzle;
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    thing.id = (InstanceId)archive_number(archive, "id", thing.id, lowest, thing_count - 1);
    thing.item = thing.id < puzzle->instances.count
                     ? puzzle->instances.at[thing.id].item
                     : archive_item(archive, "item", puzzle->database, thing.item);
    thing.place = (Place)archive_word(archive, "place", (int)thing.place, PLACES);
    thing.holder = archive_optional(archive, "in", thing.holder, INT32_MAX);
    if (thing.place == PLACE_AREA) {
        thing.site = archive_site(archive, "site", thing.site, game->world->rooms.count);
        archive_require(archive, thing.site.room != NONE, "a thing that lies about is nowhere");
    } else {
        thing.site = (Site){.room = NONE};
    }
    thing.rank = archive_count(archive, "rank", thing.rank);
    archive_conditions(archive, puzzle->database, &thing.conditions);
    archive_close(archive);
    return thing;
}

static StepRecord archive_step(Archive *archive, const Puzzle *puzzle, StepRecord step)
{
    archive_open_list(archive, NULL, 2, 2, JSON_ONE_LINE);
    step.relationship =
        archive_index(archive, NULL, step.relationship, puzzle->relationships.count);
    step.progress = archive_index(archive, NULL, step.progress, UINT8_MAX + 1);
    archive_close(archive);
    return step;
}

void archive_patch(Archive *archive, const Game *game, Patch *patch)
{
    const Puzzle *puzzle = game->puzzle;
    patch->thing_count = (int)archive_number(archive, "thing_count", patch->thing_count,
                                             puzzle->instances.count, FIRST_PROP);
    patch->anchor = archive_index(archive, "anchor", patch->anchor, puzzle->areas.count);
    patch->winner = archive_optional(archive, "winner", patch->winner, patch->thing_count);
    ARCHIVE_OPEN_LIST(archive, "things", &patch->things, JSON_LINE_EACH);
    for (int i = 0; i < patch->things.count; i++) {
        InstanceId lowest = i > 0 ? patch->things.at[i - 1].id + 1 : 0;
        patch->things.at[i] =
            archive_thing(archive, game, patch->things.at[i], lowest, patch->thing_count);
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "progress", &patch->steps, JSON_ONE_LINE);
    for (int i = 0; i < patch->steps.count; i++) {
        patch->steps.at[i] = archive_step(archive, puzzle, patch->steps.at[i]);
    }
    archive_close(archive);
}
