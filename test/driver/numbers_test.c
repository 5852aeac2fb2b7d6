/* Numbers, against the host's printf. */
#include <inttypes.h>

#include "check.h"

Test(numbers, a_shorter_number_covers_a_longer_one) {
    EACH(bus, ALL_BUSES) {
        run(bus,
            "lcd_init(); lcd_put_uint(100, 3); SHOW(); lcd_goto(0, 0); lcd_put_uint(7, 3); SHOW();"
            "lcd_goto(0, 0); lcd_put_int(-100, 3); lcd_put_hex(0xA, 2); lcd_put_fixed(-5, 2, 6);");
        CHECK_SCREEN("100");
        CHECK_NEXT("  7");
        CHECK_NEXT("###0A -0.05");
    }
}

static char *fixed(int32_t value, uint8_t decimals) {
    const char *const digits = text("%0*" PRId64, decimals + 1, imaxabs(value));
    const int whole = (int)strlen(digits) - decimals;
    return text("%s%.*s%s%s", value < 0 ? "-" : "", whole, digits, decimals ? "." : "",
                digits + whole);
}

Test(numbers, random_values_and_the_extremes) {
    static const uint32_t extremes[] = {0,      1,      9,          10,         0x7FFF,    0x8000,
                                        0xFFFF, 100000, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF};
    enum { KINDS = 7, CASES = 420 };
    const char *expected[CASES];
    char *body = text("%s", "lcd_init();");
    uint64_t seed = 1;
    for (size_t i = 0; i < CASES; i++) {
        const bool extreme = i / KINDS < COUNT(extremes);
        const uint32_t value = extreme
                                   ? extremes[i / KINDS]
                                   : random_below(&seed, UINT32_MAX) >> random_below(&seed, 32) ^
                                         (random_below(&seed, 4) ? 0 : UINT32_MAX);
        const uint8_t width = extreme ? 0 : (uint8_t)random_below(&seed, 14);
        const uint8_t decimals = (uint8_t)random_below(&seed, 13);
        const char *const cases[KINDS][2] = {
            {"uint((uint16_t)v", text("%*u", width, (uint16_t)value)},
            {"int((int16_t)v", text("%*d", width, (int16_t)value)},
            {"uint32(v", text("%*" PRIu32, width, value)},
            {"int32((int32_t)v", text("%*" PRId32, width, (int32_t)value)},
            {"hex((uint16_t)v", text("%0*X", width, (uint16_t)value)},
            {"hex32(v", text("%0*" PRIX32, width, value)},
            {text("fixed((int32_t)v, %u", decimals),
             text("%*s", width, fixed((int32_t)value, decimals))},
        };
        const char *const *const chosen = cases[i % KINDS];
        expected[i] =
            width && strlen(chosen[1]) > width ? text("%.*s", width, "##############") : chosen[1];
        body = text("%s { const uint32_t v = %" PRIu32
                    "UL; lcd_clear(); lcd_put_%s, %u); lcd_putc('|'); MARK(); }",
                    body, value, chosen[0], width);
    }
    load(TIMED "mcu=atmega2560 size=20x2", build(TIMED "mcu=atmega2560 size=20x2", "", body));
    for (size_t i = 0; i < CASES; i++)
        CHECK_NEXT(text("%s|", expected[i]));
}
