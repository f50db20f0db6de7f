/* What is inherited widely is shared, and means what it would if each item had written it out. */
#include <string.h>

#include "base/random.h"
#include "support/content.h"

enum {
    ITEMS = 40,
    CASES = 60
};

static const Facts *facts_named(const Database *database, const char *name)
{
    return database_facts(database, database_find_in_master_list(database, name));
}

static const void *only_shared_part(const IndexSet *set)
{
    assert_int_equal(set->shared.count, 1);
    assert_in_range(set->own.count, 0, 2);
    return set->shared.at[0].at;
}

static void heirs_share_every_list_even_when_they_add_to_it(void **state)
{
    Arena *arena = *state;
    const char *wares = content_repeat(arena, "'ware #',", ITEMS);
    const char *moods = content_repeat(arena, "['ware #', 'mood #'],", ITEMS);
    const Database *database = content_database(
        arena,
        string_format(
            arena,
            "'trader': {'gives': [%s], 'requests': [%s], 'filledby': [%s], 'madeby': [%s],"
            " 'mutables': ['mood'], 'mood': [%s], 'swayedby': [%s], 'changes': [%s]}, %s %s",
            wares, wares, wares, content_repeat(arena, "['ware #', 'own 0'],", ITEMS),
            content_repeat(arena, "'mood #',", ITEMS), moods,
            content_repeat(arena, "['mood', 'mood #'],", ITEMS),
            content_repeat(arena, "'ware #': {}, 'own #': {'givenby': ['heir #']},", ITEMS),
            content_repeat(
                arena, "'heir #': {'parents': ['trader'], 'mutables': ['hat #'], 'hat #': ['on']},",
                ITEMS)));
    const Facts *a = facts_named(database, "heir 1");
    const Facts *b = facts_named(database, "heir 2");
    assert_int_equal(a->gives.count, ITEMS + 1);
    assert_ptr_equal(only_shared_part(&a->gives), only_shared_part(&b->gives));
    assert_ptr_equal(only_shared_part(&a->can_be), only_shared_part(&b->can_be));
    assert_ptr_equal(only_shared_part(&a->filled_by.named), only_shared_part(&b->filled_by.named));
    assert_ptr_equal(a->requests.at, b->requests.at);
    assert_ptr_equal(a->made_by.at, b->made_by.at);
    assert_ptr_equal(a->changes.at, b->changes.at);
    assert_ptr_equal(a->swayed_by.at, b->swayed_by.at);
    a = facts_named(database, "ware 1");
    b = facts_named(database, "ware 2");
    assert_ptr_equal(only_shared_part(&a->given_by), only_shared_part(&b->given_by));
    assert_ptr_equal(only_shared_part(&a->fills.named), only_shared_part(&b->fills.named));
    assert_ptr_equal(a->makes.at[0].results, b->makes.at[0].results);
    assert_ptr_equal(only_shared_part(&database->conditions.at[0].changers),
                     only_shared_part(&database->conditions.at[1].changers));
}

static void a_slip_in_an_inherited_list_is_reported_once_where_it_was_written(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const char *items =
        string_format(*state, "%s 'trader': {'gives': ['plum']}",
                      content_repeat(*state, "'heir #': {'parents': ['trader']},", ITEMS));
    database_run_extensions(content_written(*state, items), &diagnostics);
    assert_int_equal(diagnostics.errors, 1);
    assert_reported(&diagnostics, "'gives' of 'trader' names 'plum'");
}

static void add_lists(Text *text, Random *random, int longest, int percent)
{
    static const char *const LISTS[][2] = {
        {"gives", "'i#',"},    {"givenby", "'i#',"},        {"fills", "'i#',"},
        {"filledby", "'i#',"}, {"madeby", "['i#', 'i1'],"}, {"changes", "['hue', 'v#'],"},
        {"hue", "'v#',"},      {"requests", "'i#',"},
    };
    for (int i = 0; i < COUNT_OF(LISTS); i++) {
        if (random_chance(random, percent)) {
            text_addf(text, "'%s': [", LISTS[i][0]);
            for (int left = random_between(random, 1, longest); left > 0; left--) {
                const char *mark = strchr(LISTS[i][1], '#');
                text_addf(text, "%.*s%d%s", (int)(mark - LISTS[i][1]), LISTS[i][1],
                          random_below(random, ITEMS), mark + 1);
            }
            text_add(text, "],");
        }
    }
}

static const Database *random_family(Arena *arena, Random *random)
{
    Text text = {.arena = arena};
    for (int i = 0; i < ITEMS; i++) {
        int parent = random_below(random, 2);
        int size = random_below(random, 3);
        int kind = random_below(random, 8);
        text_addf(&text, "'i%d': {'parents': ['p%d'], 'size': %d, %s", i, parent, size,
                  kind == 0  ? "'knowledge': true,"
                  : kind < 3 ? "'container': true,"
                             : "");
        add_lists(&text, random, 3, 15);
        text_add(&text, "},");
    }
    for (int i = 0; i < 2; i++) {
        text_addf(&text, "'p%d': {'abstract': true, 'mutables': ['hue'],", i);
        add_lists(&text, random, ITEMS, 70);
        text_add(&text, "},");
    }
    return content_database(arena, text_string(&text));
}

static const Database *written_out(Arena *arena, const Database *family)
{
    Database *flat = database_copy(arena, family);
    for (ItemId item = 0; item < ITEMS; item++) {
        const PropertyList *properties = &family->items.at[item].properties;
        for (int i = 0; i < properties->count; i++) {
            Property own = property_copy(arena, properties->at[i]);
            own.inherited = false;
            item_set_property(flat, item, own);
        }
    }
    Diagnostics diagnostics = {.arena = arena};
    assert_true(database_run_extensions(flat, &diagnostics));
    return flat;
}

static void assert_alike(IntList a, IntList b)
{
    assert_int_equal(a.count, b.count);
    for (int i = 0; i < a.count; i++) {
        assert_int_equal(a.at[i], b.at[i]);
    }
}

static void assert_sets_alike(Arena *arena, const IndexSet *shared, const IndexSet *flat)
{
    assert_int_equal(flat->shared.count, 0);
    assert_alike(index_set_list(arena, shared), flat->own);
    for (int i = 0; i <= flat->own.count; i++) {
        int before = i > 0 ? flat->own.at[i - 1] : NONE;
        assert_int_equal(index_set_next(shared, before),
                         i < flat->own.count ? flat->own.at[i] : NONE);
    }
}

static void shared_lists_mean_what_written_ones_do(void **state)
{
    Arena *arena = *state;
    int shared_parts = 0;
    for (int number = 0; number < CASES; number++) {
        arena_reset(arena);
        Random random = random_from_seed(string_format(arena, "%d", number), STREAM_BOT);
        const Database *family = random_family(arena, &random);
        const Database *flat = written_out(arena, family);
        for (ItemId item = 0; item < ITEMS; item++) {
            const Facts *a = database_facts(family, item);
            const Facts *b = database_facts(flat, item);
            assert_sets_alike(arena, &a->gives, &b->gives);
            assert_sets_alike(arena, &a->given_by, &b->given_by);
            assert_sets_alike(arena, &a->can_be, &b->can_be);
            assert_sets_alike(arena, facts_results_with(a, 1), facts_results_with(b, 1));
            assert_alike(a->requests, b->requests);
            assert_alike(database_boxes(arena, family, item), database_boxes(arena, flat, item));
            assert_alike(database_fillers(arena, family, item),
                         database_fillers(arena, flat, item));
            for (ItemId box = 0; box < ITEMS; box++) {
                assert_int_equal(database_fits(family, item, box), database_fits(flat, item, box));
            }
            shared_parts += a->gives.shared.count;
        }
        for (ConditionId id = 0; id < family->conditions.count; id++) {
            assert_sets_alike(arena, &family->conditions.at[id].changers,
                              &flat->conditions.at[id].changers);
        }
    }
    assert_true(shared_parts > CASES * ITEMS / 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(heirs_share_every_list_even_when_they_add_to_it),
        ARENA_TEST(a_slip_in_an_inherited_list_is_reported_once_where_it_was_written),
        ARENA_TEST(shared_lists_mean_what_written_ones_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
