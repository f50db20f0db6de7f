#include "editor/document/merge.h"

#include <string.h>

#include "base/encoding.h"
#include "base/hash.h"
#include "editor/document/outline.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    Text text;
    FileFormat format;
} Merger;

/* One part as the author wrote it, as the game writes it, and as the game writes it edited. */
typedef struct {
    const Outline *original;
    const Outline *before;
    const Outline *after;
} Versions;

/* How the parts of one such part correspond. Each array gives indices, or NONE. */
typedef struct {
    Versions whole;
    int *before_of_original;
    int *after_of_before;
    int *before_of_after;
    int *original_of_before;
    int written;
} Correspondence;

static void merge_part(Merger *merger, Versions versions);

static void add_span(Merger *merger, const char *start, const char *end)
{
    text_add_bytes(&merger->text, start, (size_t)(end - start));
}

static bool spans_equal(const char *a, const char *a_end, const char *b, const char *b_end)
{
    return a_end - a == b_end - b && memcmp(a, b, (size_t)(a_end - a)) == 0;
}

static bool outlines_equal(const Outline *a, const Outline *b)
{
    return spans_equal(a->start, a->end, b->start, b->end);
}

/* Links each part of `a` with the first free one of `b` that has its key. */
static void pair_by_key(Arena *arena, const Outline *a, const Outline *b, int **b_of_a,
                        int **a_of_b)
{
    *b_of_a = indices_create(arena, a->parts.count);
    *a_of_b = indices_create(arena, b->parts.count);
    int *next_alike = indices_create(arena, b->parts.count);
    IndexMap first_free = {.arena = arena};
    for (int i = b->parts.count - 1; i >= 0; i--) {
        next_alike[i] = index_map_get(&first_free, b->parts.at[i].key);
        index_map_put(&first_free, b->parts.at[i].key, i);
    }
    for (int i = 0; i < a->parts.count; i++) {
        int match = index_map_get(&first_free, a->parts.at[i].key);
        if (match == NONE || (*a_of_b)[match] != NONE) {
            continue;
        }
        (*b_of_a)[i] = match;
        (*a_of_b)[match] = i;
        if (next_alike[match] != NONE) {
            index_map_put(&first_free, a->parts.at[i].key, next_alike[match]);
        }
    }
}

/* A new part that stands where an old one has gone is that one renamed. */
static void pair_renamed(Correspondence *pairing)
{
    int expected = 0;
    for (int after = 0; after < pairing->whole.after->parts.count; after++) {
        if (pairing->before_of_after[after] == NONE &&
            expected < pairing->whole.before->parts.count &&
            pairing->after_of_before[expected] == NONE) {
            pairing->before_of_after[after] = expected;
            pairing->after_of_before[expected] = after;
        }
        if (pairing->before_of_after[after] != NONE) {
            expected = pairing->before_of_after[after] + 1;
        }
    }
}

/* Adds what separates a new part from the last, after the manner of the author's part `like`. */
static void add_new_gap(Merger *merger, const Outline *original, int like)
{
    const char *gap = like > 0 ? original->parts.at[like - 1].end : original->body;
    const char *end = original->parts.at[like].start;
    const char *indent = end;
    while (indent > gap && indent[-1] != '\n' && ascii_is_space(indent[-1])) {
        indent--;
    }
    bool json = merger->format == FORMAT_JSON;
    text_add(&merger->text, json ? "," : "");
    if (!json || (indent > gap && indent[-1] == '\n')) {
        text_add_char(&merger->text, '\n');
        add_span(merger, indent, end);
    } else {
        text_add_char(&merger->text, ' ');
    }
}

/* Adds the parts from `after` on that the author's file lacks, as far as the next that it has. */
static void add_new_parts(Merger *merger, Correspondence *pairing, int after, int like)
{
    for (; after < pairing->whole.after->parts.count; after++) {
        const Outline *part = &pairing->whole.after->parts.at[after];
        int before = pairing->before_of_after[after];
        if (before != NONE && pairing->original_of_before[before] != NONE) {
            return;
        }
        if (before != NONE && outlines_equal(&pairing->whole.before->parts.at[before], part)) {
            continue; /* The writer's own addition, which the author did without. */
        }
        if (pairing->written++ > 0) {
            add_new_gap(merger, pairing->whole.original, like);
        }
        add_span(merger, part->start, part->end);
    }
}

static void merge_parts(Merger *merger, Correspondence *pairing)
{
    const Outline *original = pairing->whole.original;
    add_new_parts(merger, pairing, 0, 0);
    for (int i = 0; i < original->parts.count; i++) {
        const Outline *part = &original->parts.at[i];
        int before = pairing->before_of_original[i];
        int after = before == NONE ? NONE : pairing->after_of_before[before];
        if (before != NONE && after == NONE) {
            continue;
        }
        if (pairing->written > 0 && i > 0) {
            add_span(merger, part[-1].end, part->start);
        } else if (pairing->written > 0) {
            add_new_gap(merger, original, 0);
        }
        pairing->written++;
        if (before == NONE) {
            add_span(merger, part->start, part->end); /* The reader passes over it. */
            continue;
        }
        merge_part(merger, (Versions){part, &pairing->whole.before->parts.at[before],
                                      &pairing->whole.after->parts.at[after]});
        add_new_parts(merger, pairing, after + 1, i);
    }
}

/* Whether the three are lists, objects or elements of one kind, with something in them. */
static bool can_enter(const Merger *merger, Versions versions)
{
    const Outline *original = versions.original;
    const Outline *after = versions.after;
    if (original->parts.count == 0 || after->parts.count == 0) {
        return false;
    }
    if (merger->format == FORMAT_XML && original->body > original->start) {
        size_t type_length = strcspn(original->start, " \t\n>");
        return strncmp(original->start, after->start, type_length) == 0;
    }
    return original->body == original->start || original->end[-1] == after->end[-1];
}

static void merge_part(Merger *merger, Versions versions)
{
    const Outline *original = versions.original;
    const Outline *before = versions.before;
    const Outline *after = versions.after;
    if (outlines_equal(before, after)) {
        add_span(merger, original->start, original->end);
        return;
    }
    if (!can_enter(merger, versions)) {
        add_span(merger, after->start, after->end);
        return;
    }
    Arena *arena = merger->text.arena;
    Correspondence pairing = {.whole = versions};
    pair_by_key(arena, original, before, &pairing.before_of_original, &pairing.original_of_before);
    pair_by_key(arena, before, after, &pairing.after_of_before, &pairing.before_of_after);
    pair_renamed(&pairing);

    bool same_head = spans_equal(before->start, before->body, after->start, after->body);
    const Outline *head = same_head ? original : after;
    add_span(merger, head->start, head->body);
    add_span(merger, original->body, original->parts.at[0].start);
    merge_parts(merger, &pairing);
    add_span(merger, LIST_LAST(&original->parts).end, original->end);
}

static Outline outline_of(Arena *arena, Bytes bytes, FileFormat format)
{
    Diagnostics ignored = {.arena = arena};
    const char *text = encoding_decode(arena, bytes, "", &ignored);
    return outline_read(arena, text ? text : "", format);
}

Bytes merge_edits(Arena *arena, FileFormat format, Bytes original, const char *before,
                  const char *after)
{
    if (strlen(original.at) != original.length || !utf8_is_valid(original.at)) {
        return bytes_of_string(after); /* Every byte changes with the encoding. */
    }
    Outline outlines[] = {outline_of(arena, original, format),
                          outline_of(arena, bytes_of_string(before), format),
                          outline_of(arena, bytes_of_string(after), format)};
    Merger merger = {.text = {.arena = arena}, .format = format};
    merge_part(&merger, (Versions){&outlines[0], &outlines[1], &outlines[2]});

    Text result = {.arena = arena};
    bool carriage_returns = strstr(original.at, "\r\n") != NULL;
    text_add(&result, string_starts_with(original.at, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "");
    for (const char *at = text_string(&merger.text); *at; at++) {
        if (*at == '\n' && carriage_returns) {
            text_add_char(&result, '\r');
        }
        text_add_char(&result, *at);
    }
    return bytes_of_text(&result);
}
