#include "platform/system.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <unistd.h>

enum {
    NANOSECONDS_A_SECOND = 1000000000,
    NANOSECONDS_A_MILLISECOND = 1000000,
};

const char *system_variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static const char *locale_of_messages(void)
{
    const char *locale = system_variable("LC_ALL");
    locale = locale ? locale : system_variable("LC_MESSAGES");
    return locale ? locale : system_variable("LANG");
}

/* Of a name such as "es_MX.UTF-8@euro", or of the first in a list such as "gl:es". */
static UserLanguage language_of(const char *name)
{
    UserLanguage language = {""};
    name += strspn(name, ":");
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz");
    if (length >= 2 && length < sizeof language.code && strchr("_-.@:", name[length])) {
        memcpy(language.code, name, length);
    }
    return language;
}

/* As in gettext, LANGUAGE comes first unless the locale asks for no translation, which is how a
 * script gets output that it can read. */
UserLanguage system_language(void)
{
    const char *locale = locale_of_messages();
    const char *preferred = system_variable("LANGUAGE");
    bool plain = locale && (strcmp(locale, "C") == 0 || strcmp(locale, "POSIX") == 0);
    UserLanguage language = language_of(preferred && !plain ? preferred : "");
    return language.code[0] || !locale ? language : language_of(locale);
}

/* A path that is cut short here is still too long to open, so no file goes astray. */
void system_user_folder(UserFolder folder, PathBuffer *path)
{
    static const struct {
        const char *variable;
        const char *under_home;
    } PLACES[] = {
        [USER_DATA] = {"XDG_DATA_HOME", ".local/share"},
        [USER_SETTINGS] = {"XDG_CONFIG_HOME", ".config"},
    };
    const char *chosen = system_variable(PLACES[folder].variable);
    /* The XDG specification has relative paths ignored. */
    if (chosen && path_root_length(chosen) > 0) {
        snprintf(path->text, sizeof path->text, "%s", chosen);
        return;
    }
    const char *home = system_variable("HOME");
    const char *slash = home && home[strlen(home) - 1] != '/' ? "/" : "";
    snprintf(path->text, sizeof path->text, "%s%s%s", home ? home : "", slash,
             PLACES[folder].under_home);
}

bool system_program(PathBuffer *path)
{
    ssize_t length = readlink("/proc/self/exe", path->text, sizeof path->text);
    bool whole = length > 0 && (size_t)length < sizeof path->text;
    path->text[whole ? length : 0] = '\0';
    return whole;
}

int64_t system_seconds(void)
{
    return time(NULL);
}

int64_t system_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * NANOSECONDS_A_SECOND + now.tv_nsec;
}

bool system_date(int64_t seconds, TimeZone zone, struct tm *date)
{
    time_t moment = (time_t)seconds;
    tzset();
    return (zone == ZONE_LOCAL ? localtime_r : gmtime_r)(&moment, date) != NULL;
}

void system_pause(int milliseconds)
{
    int64_t length = (int64_t)milliseconds * NANOSECONDS_A_MILLISECOND;
    nanosleep(&(struct timespec){length / NANOSECONDS_A_SECOND, length % NANOSECONDS_A_SECOND},
              NULL);
}

/* A sandbox may refuse the system's entropy, and a seed is no secret, so the clock will do. */
uint64_t system_entropy(void)
{
    uint64_t bits = 0;
    if (getentropy(&bits, sizeof bits) != 0) {
        bits = (uint64_t)system_nanoseconds() ^ (uint64_t)getpid() << 32;
    }
    return bits;
}
