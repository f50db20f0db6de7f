#include "session/seeds.h"

#include "platform/system.h"

const char *fresh_seed(Arena *arena)
{
    return string_format(arena, "%d", 100000 + (int)(system_entropy() % 900000));
}

const char *daily_seed(Arena *arena, int64_t seconds_since_1970)
{
    struct tm day = {0};
    system_date(seconds_since_1970, ZONE_UTC, &day);
    return string_format(arena, "daily-%04d-%02d-%02d", day.tm_year + 1900, day.tm_mon + 1,
                         day.tm_mday);
}
