#include "content/sheets/numbers.h"

#include <string.h>

#include "base/list.h"

enum {
    SHOWN_DIGITS = 15,
    MOST_PLAIN_PLACES = 20, /* Past these, a number has an exponent. */
    FARTHEST_POINT = 100000,
    SECONDS_A_DAY = 86400,
    DAY_DIGITS = 7,
    FRACTION_DIGITS = 9
};

/* 0.DIGITS times ten to the power of `point`. The first digit is not 0. */
typedef struct {
    char digits[SHOWN_DIGITS + 1];
    int count;
    int point;
    bool negative;
} Decimal;

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/* Leaves `at` after the exponent, if there is one. */
static int parse_exponent(const char **at)
{
    if (ascii_lower(**at) != 'e') {
        return 0;
    }
    int sign = *++*at == '-' ? -1 : 1;
    *at += **at == '-' || **at == '+';
    int exponent = 0;
    for (; is_digit(**at); ++*at) {
        exponent = smaller(exponent * 10 + (**at - '0'), FARTHEST_POINT);
    }
    return sign * exponent;
}

static bool parse_decimal(const char *at, Decimal *number)
{
    *number = (Decimal){.negative = *at == '-'};
    at += *at == '-' || *at == '+';
    bool any = false;
    for (bool fraction = false; is_digit(*at) || (*at == '.' && !fraction); at++) {
        fraction |= *at == '.';
        any |= *at != '.';
        if (*at == '0' && number->count == 0) {
            number->point -= fraction;
        } else if (*at != '.') {
            number->point += !fraction;
            if (number->count <= SHOWN_DIGITS) {
                number->digits[number->count++] = *at;
            }
        }
    }
    number->point += parse_exponent(&at);
    return any && *at == '\0';
}

/* Halves go away from zero. Drops the zeros at the end. */
static void round_to(Decimal *number, int digits)
{
    bool up = digits >= 0 && digits < number->count && number->digits[digits] >= '5';
    number->count = larger(0, smaller(number->count, digits));
    while (number->count > 0 && number->digits[number->count - 1] == (up ? '9' : '0')) {
        number->count--;
    }
    if (up && number->count > 0) {
        number->digits[number->count - 1]++;
    } else if (up) {
        number->digits[number->count++] = '1';
        number->point++;
    }
    if (number->count == 0) {
        *number = (Decimal){0};
    }
}

static int digit_at(const Decimal *number, int place)
{
    return place >= 0 && place < number->count ? number->digits[place] - '0' : 0;
}

/* The digits from one place up to another, as a whole number. */
static int64_t digits_between(const Decimal *number, int from, int to)
{
    int64_t value = 0;
    for (int place = from; place < to; place++) {
        value = value * 10 + digit_at(number, place);
    }
    return value;
}

static void add_decimal(Text *text, Decimal number, int least_digits)
{
    int exponent = 0;
    if (number.point > MOST_PLAIN_PLACES || number.point < -MOST_PLAIN_PLACES) {
        exponent = number.point - 1;
        number.point = 1;
    }
    text_add(text, number.negative ? "-" : "");
    int first = smaller(0, number.point - larger(1, least_digits));
    for (int place = first; place < larger(number.count, number.point); place++) {
        text_add(text, place == number.point ? "." : "");
        text_add_char(text, (char)('0' + digit_at(&number, place)));
    }
    if (exponent != 0) {
        text_addf(text, "E%+d", exponent);
    }
}

/* Years are counted from March, so that a leap day is the last of one. */
static void add_date(Text *text, int serial, bool from_1904)
{
    /* Day 60 is 29 February 1900, which never was. The sums are days since 1 March of year 0. */
    int days = serial + (from_1904 ? 695361 : serial < 60 ? 693900 : 693899);
    int century = (4 * days + 3) / 146097;
    days -= 146097 * century / 4;
    int year = (4 * days + 3) / 1461;
    days -= 1461 * year / 4;
    int month = (5 * days + 2) / 153;
    text_addf(text, "%04d-%02d-%02d", 100 * century + year + month / 10, (month + 2) % 12 + 1,
              days - (153 * month + 2) / 5 + 1);
}

static void add_moment(Text *text, const Decimal *number, NumberFormat format)
{
    const int64_t whole_day = 1000000000;
    int64_t fraction = digits_between(number, number->point, number->point + FRACTION_DIGITS);
    int64_t seconds = digits_between(number, 0, number->point) * SECONDS_A_DAY +
                      (fraction * SECONDS_A_DAY + whole_day / 2) / whole_day;
    if (format.shown != SHOWN_TIME) {
        add_date(text, (int)(seconds / SECONDS_A_DAY), format.from_1904);
        seconds %= SECONDS_A_DAY;
    }
    if (format.shown != SHOWN_DATE) {
        text_addf(text, "%s%02d:%02d:%02d", format.shown == SHOWN_TIME ? "" : " ",
                  (int)(seconds / 3600), (int)(seconds / 60 % 60), (int)(seconds % 60));
    }
}

const char *number_show(Arena *arena, const char *stored, NumberFormat format)
{
    Decimal number;
    if (!parse_decimal(stored, &number)) {
        return stored;
    }
    number.point += format.shown == SHOWN_PERCENT ? 2 : 0;
    round_to(&number, SHOWN_DIGITS);
    if (format.shown == SHOWN_WHOLE) {
        round_to(&number, number.point);
    }
    Text text = {.arena = arena};
    if (format.shown >= SHOWN_DATE && !number.negative && number.point <= DAY_DIGITS) {
        add_moment(&text, &number, format);
    } else {
        add_decimal(&text, number, format.least_digits);
        text_add(&text, format.shown == SHOWN_PERCENT ? "%" : "");
    }
    return text_string(&text);
}

const char *number_show_date(Arena *arena, const char *stored)
{
    char *date = arena_strndup(arena, stored, strcspn(stored, ".Z"));
    char *time = strchr(date, 'T');
    if (time) {
        *time = string_equal(time, "T00:00:00") ? '\0' : ' ';
    }
    return date;
}

/* The last byte of what is shown as it is, or names a colour or a locale; else `at` itself. */
static const char *skip_literal(const char *at)
{
    if (*at == '"' || *at == '[') {
        const char *end = strchr(at + 1, *at == '"' ? '"' : ']');
        return end ? end : at + strlen(at) - 1;
    }
    return strchr("\\_*", *at) && at[1] ? at + 1 : at;
}

NumberFormat number_format_of_code(const char *code)
{
    size_t zeros = strspn(code, "0");
    if (zeros > 0 && zeros <= MOST_PLAIN_PLACES && code[zeros] == '\0') {
        return (NumberFormat){.shown = SHOWN_WHOLE, .least_digits = (int)zeros};
    }
    bool has[UINT8_MAX + 1] = {false};
    for (const char *at = code; *at && *at != ';'; at = skip_literal(at) + 1) {
        has[(unsigned char)ascii_lower(*at)] = true;
    }
    bool time = has['h'] || has['s'] || has[':'];
    bool date = has['y'] || has['d'] || (has['m'] && !time);
    NumberShown shown = has['%'] ? SHOWN_PERCENT : SHOWN_PLAIN;
    if (date || time) {
        shown = !time ? SHOWN_DATE : date ? SHOWN_DATE_AND_TIME : SHOWN_TIME;
    }
    return (NumberFormat){.shown = shown};
}

NumberFormat number_format_built_in(int id)
{
    static const struct {
        int first;
        int last;
        NumberShown shown;
    } RANGES[] = {
        {1, 1, SHOWN_WHOLE},  {3, 3, SHOWN_WHOLE},  {9, 10, SHOWN_PERCENT},
        {14, 17, SHOWN_DATE}, {18, 21, SHOWN_TIME}, {22, 22, SHOWN_DATE_AND_TIME},
        {27, 31, SHOWN_DATE}, {32, 33, SHOWN_TIME}, {34, 36, SHOWN_DATE},
        {45, 47, SHOWN_TIME}, {50, 58, SHOWN_DATE},
    };
    NumberFormat format = {.shown = SHOWN_PLAIN};
    for (int i = 0; i < COUNT_OF(RANGES); i++) {
        if (id >= RANGES[i].first && id <= RANGES[i].last) {
            format.shown = RANGES[i].shown;
        }
    }
    return format;
}
