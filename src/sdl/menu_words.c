#include "sdl/menu_words.h"

#include "platform/system.h"

static const char *stated_language(const Database *database)
{
    return database ? properties_text(&database->about, "language", "") : "";
}

MenuWords menu_words_create(Arena *arena, SearchPath path, const Database *database)
{
    Diagnostics unheard = {.arena = arena}; /* A session reports these when its game begins. */
    return (MenuWords){
        .arena = arena,
        .path = path,
        .stated = arena_strdup(arena, stated_language(database)),
        .own = database ? words_load_for(arena, &path, database, &unheard)
                        : words_load(arena, &path, NULL, &unheard),
        .other_codes = names_create(arena),
    };
}

bool menu_words_suit(const MenuWords *menus, const Database *database)
{
    return string_equal(menus->stated, stated_language(database));
}

static const char *code_of(const MenuWords *menus, const char *language, const char *otherwise)
{
    const char *code = *language ? language_find(menus->arena, &menus->path, language) : NULL;
    return code ? code : otherwise;
}

const Words *menu_words_choose(MenuWords *menus, const char *setting, Diagnostics *faults)
{
    /* A language that the game lacks is still the world's own: its words.csv provides it. */
    const char *world =
        *menus->stated ? code_of(menus, menus->stated, menus->stated) : BASE_LANGUAGE;
    UserLanguage local = system_language();
    const char *automatic = *menus->stated ? world : code_of(menus, local.code, BASE_LANGUAGE);
    const char *code = code_of(menus, setting, automatic);
    if (string_equal(code, world)) {
        return menus->own;
    }
    int index = names_add(&menus->other_codes, code);
    if (index == menus->others.count) {
        Diagnostics found = {.arena = menus->arena};
        const Words *words = words_load(menus->arena, &menus->path, code, &found);
        LIST_PUSH(menus->arena, &menus->others, words);
        diagnostics_append(faults, &found, true);
    }
    return menus->others.at[index];
}
