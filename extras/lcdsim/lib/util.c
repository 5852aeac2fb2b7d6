#include "util.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool fail(problem_t *problem, const char *format, ...) {
    problem_t next; /* an argument may be the old text */
    va_list args;
    va_start(args, format);
    vsnprintf(next.text, sizeof next.text, format, args);
    va_end(args);
    *problem = next;
    return false;
}

void append(char *text, size_t size, const char *format, ...) {
    const size_t used = strlen(text);
    va_list args;
    va_start(args, format);
    vsnprintf(text + used, size - used, format, args);
    va_end(args);
}

void make_printable(char *text) {
    for (; *text; text++)
        if (*text < ' ' || *text > '~')
            *text = '?';
}

bool parse_number(const char *text, uint64_t least, uint64_t most, uint64_t *number) {
    char *end;
    errno = 0;
    *number = strtoull(text, &end, strncasecmp(text, "0x", 2) == 0 ? 16 : 10);
    return isdigit((unsigned char)*text) && !*end && !errno && *number >= least && *number <= most;
}

typedef struct {
    const char *name;
    double factor;
} unit_t;

/* The digits are read here because strtod follows the host program's locale. */
static bool parse_quantity(const char *text, const unit_t *units, size_t count, double *value) {
    double digits = 0;
    double divisor = 1;
    if (!isdigit((unsigned char)*text))
        return false;
    for (; isdigit((unsigned char)*text); text++)
        digits = digits * 10 + (*text - '0');
    if (*text == '.')
        for (text++; isdigit((unsigned char)*text); text++) {
            digits = digits * 10 + (*text - '0');
            divisor *= 10;
        }
    text += strspn(text, " ");
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(text, units[i].name) == 0) {
            *value = digits * units[i].factor / divisor;
            return isfinite(*value);
        }
    return false;
}

bool parse_time(const char *text, ps_t *time) {
    static const unit_t units[] = {{"ps", 1},   {"ns", 1e3}, {"us", 1e6},
                                   {"µs", 1e6}, {"ms", 1e9}, {"s", 1e12}};
    double ps;
    if (!parse_quantity(text, units, COUNT(units), &ps) || ps > (double)TIME_LIMIT)
        return false;
    *time = (ps_t)(ps + 0.5);
    return true;
}

bool parse_hertz(const char *text, double bare_unit, double *hertz) {
    const unit_t units[] = {{"", bare_unit}, {"Hz", 1}, {"kHz", 1e3}, {"MHz", 1e6}, {"GHz", 1e9}};
    return parse_quantity(text, units, COUNT(units), hertz);
}

bool parse_name(const char *name, const char *const *names, size_t count, size_t *index,
                problem_t *problem) {
    for (*index = 0; *index < count; ++*index)
        if (strcasecmp(name, names[*index]) == 0)
            return true;
    fail(problem, "'%.40s' is not one of", name);
    for (size_t i = 0; i < count; i++)
        append(problem->text, sizeof problem->text, "%s %s", i ? "," : "", names[i]);
    return false;
}

label_t time_label(double ns) {
    static const char *const units[] = {"ns", "us", "ms", "s"};
    size_t unit = 0;
    for (; unit + 1 < COUNT(units) && (ns >= 1000 || ns <= -1000); unit++)
        ns /= 1000;
    label_t label;
    snprintf(label.text, sizeof label.text, "%.6g %s", ns, units[unit]);
    return label;
}

uint32_t utf8_take(const char **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t lead = (uint8_t)(*text)[0];
    ++*text;
    if (lead < 0x80)
        return lead;
    if (lead < 0xC0 || lead > 0xF4)
        return UTF8_BROKEN;
    const uint8_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    uint32_t character = lead & (0x3FU >> more);
    for (uint8_t i = 0; i < more; i++, ++*text) {
        if (((uint8_t)(*text)[0] & 0xC0) != 0x80)
            return UTF8_BROKEN;
        character = character << 6 | ((uint8_t)(*text)[0] & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    return character < least[more] || character > 0x10FFFF || surrogate ? UTF8_BROKEN : character;
}

void utf8_append(char *text, size_t size, uint32_t character) {
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    const uint8_t more = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : character >= 0x80;
    char bytes[5] = {0};
    for (uint8_t i = more; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(leads[more] | character);
    append(text, size, "%s", bytes);
}
