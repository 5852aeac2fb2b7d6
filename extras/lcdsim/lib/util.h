/* Times, numbers, UTF-8 and error texts. Inside the library a time is in picoseconds. */
#ifndef UTIL_H
#define UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef uint64_t ps_t;

#define NS     UINT64_C(1000)
#define US     (1000 * NS)
#define MS     (1000 * US)
#define SECOND (1000 * MS)
/* The latest time that a run or a trace may reach. */
#define TIME_LIMIT (100 * 86400 * SECOND)

typedef struct {
    char text[4096];
} problem_t;

/* Records a message and returns false. */
bool fail(problem_t *problem, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Adds to a string, cutting at `size`. */
void append(char *text, size_t size, const char *format, ...) __attribute__((format(printf, 3, 4)));

/* Replaces what is not printable ASCII, so that a name from a file is safe in any output. */
void make_printable(char *text);

/* A whole decimal or 0x number within bounds. */
bool parse_number(const char *text, uint64_t least, uint64_t most, uint64_t *number);

/* "200ms", "1.5 s": the unit is required. */
bool parse_time(const char *text, ps_t *time);

/* "16000000", "16 MHz"; a bare number counts in `bare_unit` hertz. */
bool parse_hertz(const char *text, double bare_unit, double *hertz);

/* The index of `name`, in any letter case; else false, with the choices listed. */
bool parse_name(const char *name, const char *const *names, size_t count, size_t *index,
                problem_t *problem);

typedef struct {
    char text[32];
} label_t;

/* "437.5 ns", "40.12 ms". */
label_t time_label(double ns);

/* Takes one character off `*text`; UTF8_BROKEN for a malformed one. */
#define UTF8_BROKEN UINT32_MAX
uint32_t utf8_take(const char **text);
void utf8_append(char *text, size_t size, uint32_t character);

/* Whether it must be kept from a terminal. */
static inline bool is_control(uint32_t character) {
    return character < ' ' || (character >= 0x7F && character < 0xA0) || character == UTF8_BROKEN;
}

#endif
