#include "editor/document/history.h"

#include <assert.h>
#include <string.h>

static char *place_of(AnyList list, int index)
{
    if (!list.count) {
        return list.at;
    }
    char *elements;
    memcpy(&elements, list.at, sizeof elements);
    return elements + (size_t)index * list.size;
}

static void make_room(Arena *arena, AnyList list)
{
    if (*list.count >= *list.capacity) {
        void *elements;
        memcpy(&elements, list.at, sizeof elements);
        elements =
            list_grow(arena, elements, *list.count, list.capacity, *list.count + 1, list.size);
        memcpy(list.at, &elements, sizeof elements);
    }
}

static void apply(History *history, const LoggedChange *change, bool forwards)
{
    AnyList list = change->list;
    const void *from = forwards ? change->before : change->after;
    const void *to = forwards ? change->after : change->before;
    if (list.count && !from) {
        make_room(history->arena, list);
        size_t tail = (size_t)((*list.count)++ - change->index) * list.size;
        memmove(place_of(list, change->index + 1), place_of(list, change->index), tail);
    }
    if (to) {
        memcpy(place_of(list, change->index), to, list.size);
    } else if (list.count) {
        size_t tail = (size_t)(--*list.count - change->index) * list.size;
        memmove(place_of(list, change->index), place_of(list, change->index + 1), tail);
    }
}

static void record(History *history, AnyList list, int index, const void *before, const void *after)
{
    assert(history->depth > 0);
    LoggedChange change = {
        .list = list,
        .index = index,
        .before = before ? arena_copy(history->arena, before, 1, 1, list.size) : NULL,
        .after = after ? arena_copy(history->arena, after, 1, 1, list.size) : NULL,
    };
    LIST_PUSH(history->arena, &history->changes, change);
    apply(history, &change, true);
}

int history_begin(History *history, const char *label)
{
    if (history->depth++ == 0) {
        history->open = (HistoryStep){.label = label, .first_change = history->changes.count};
    }
    return history->changes.count;
}

void history_end(History *history)
{
    if (--history->depth > 0 || history->changes.count == history->open.first_change) {
        return;
    }
    if (history->saved > history->done) {
        history->saved = NONE;
    }
    history->open.end_change = history->changes.count;
    history->steps.count = history->done++;
    LIST_PUSH(history->arena, &history->steps, history->open);
    history->revision++;
}

void history_cancel(History *history, int mark)
{
    while (history->changes.count > mark) {
        apply(history, &LIST_POP(&history->changes), false);
    }
    history_end(history);
}

void history_insert(History *history, AnyList list, int index, const void *element)
{
    /* Room is made first, so that running out of memory cannot log what did not happen. */
    make_room(history->arena, list);
    record(history, list, index, NULL, element);
}

void history_append(History *history, AnyList list, const void *element)
{
    history_insert(history, list, *list.count, element);
}

void history_replace(History *history, AnyList list, int index, const void *element)
{
    record(history, list, index, place_of(list, index), element);
}

void history_remove(History *history, AnyList list, int index)
{
    record(history, list, index, place_of(list, index), NULL);
}

void history_assign(History *history, void *field, const void *value, size_t size)
{
    record(history, (AnyList){.at = field, .size = size}, 0, field, value);
}

void history_join(History *history)
{
    if (history->done < 2 || history->done < history->steps.count ||
        history->saved >= history->done - 1) {
        return;
    }
    HistoryStep *last = &LIST_LAST(&history->steps);
    if (last[-1].end_change == last->first_change) {
        last[-1].end_change = last->end_change;
        history->steps.count = --history->done;
    }
}

HistoryStep *history_next_undo(const History *history)
{
    return history->done > 0 ? &history->steps.at[history->done - 1] : NULL;
}

HistoryStep *history_next_redo(const History *history)
{
    return history->done < history->steps.count ? &history->steps.at[history->done] : NULL;
}

bool history_undo(History *history)
{
    const HistoryStep *step = history_next_undo(history);
    if (!step) {
        return false;
    }
    for (int i = step->end_change - 1; i >= step->first_change; i--) {
        apply(history, &history->changes.at[i], false);
    }
    history->done--;
    history->revision++;
    return true;
}

bool history_redo(History *history)
{
    const HistoryStep *step = history_next_redo(history);
    if (!step) {
        return false;
    }
    for (int i = step->first_change; i < step->end_change; i++) {
        apply(history, &history->changes.at[i], true);
    }
    history->done++;
    history->revision++;
    return true;
}
