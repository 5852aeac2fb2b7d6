/* Prints the size and speed tables, and fails if a row is over its budget: the figures that end
 * its line here, in bytes of flash and RAM or in cycles.
 * With --write FILE it puts them between the markers in that page; with --check FILE it also fails
 * unless the page has them. */
#include <stdlib.h>
#include <string.h>

#include "measure.h"

#define BEGIN_MARK "<!-- make figures: begin -->\n"
#define END_MARK   "<!-- make figures: end -->\n"

#define SOFT "pins=sda=C4,scl=C5 LCD_I2C_ADDRESS=0x27 "

static const char *tables = "";
static bool over_budget;

_Noreturn void give_up(const char *message) {
    fprintf(stderr, "bench: [%s] %s\n", setup_in_use, message);
    exit(EXIT_FAILURE);
}

static void line(const char *content) {
    puts(content);
    tables = text("%s%s\n", tables, content);
}

static void hold_to(const char *name, int64_t figure, int64_t budget) {
    if (figure > budget)
        fprintf(stderr, "OVER BUDGET: %s is %ld, and may be %ld\n", name, (long)figure,
                (long)budget);
    over_budget |= figure > budget;
}

static void size_row(const char *name, cost_t cost, int32_t flash_budget, int32_t ram_budget) {
    line(text("| %-44s | %5d | %3d | %5d |", name, cost.flash, cost.ram, cost.stack));
    hold_to(name, cost.flash, flash_budget);
    hold_to(text("%s, RAM", name), cost.ram, ram_budget);
}

static void size_head(const char *title, const char *first) {
    line(text("\n## %s\n\n| %-44s | Flash | RAM | Stack |\n|%s|------:|----:|------:|", title,
              first, "----------------------------------------------"));
}

static void time_row(const char *name, int64_t cycles, int64_t budget) {
    line(text("| %-44s | %6ld | %7.1f |%s", name, labs(cycles), (double)labs(cycles) / 16,
              cycles < 0 ? " garbled |" : " |"));
    hold_to(name, cycles, budget);
}

static void time_head(const char *title) {
    line(text("\n## %s\n\n| %-44s | Cycles |      us | |\n|%s|-------:|--------:|-|", title,
              "Build", "----------------------------------------------"));
}

static void hello_row(const char *name, const char *setup, int32_t flash, int32_t ram) {
    size_row(name, cost_of(setup, HELLO, HELLO_SCREEN), flash, ram);
}

static void hello_table(void) {
    size_head("Hello", "Build");
    hello_row("C, default options", TIMED, 160, 0);
    hello_row("C, busy flag", POLLED, 208, 0);
    hello_row("C, 8-bit bus", EIGHT, 172, 0);
    hello_row("C, KS0075 on the serial bus", SERIAL, 326, 4);
    hello_row("C, I2C through the TWI", TWI, 416, 2);
    hello_row("C, I2C in software", SOFT, 392, 2);
    size_row("Sketch", cost_of_sketch(TIMED, SKETCH_PINS, "16, 2"), 478, 19);
    size_row("Sketch, `begin(20, 4)`", cost_of_sketch(TIMED "size=20x4", SKETCH_PINS, "20, 4"), 580,
             23);
    size_row("Sketch, `LCD_COLS` 20 and `LCD_ROWS` 4",
             cost_of_sketch(TIMED "size=20x4",
                            SKETCH_PINS "#define LCD_COLS 20\n#define LCD_ROWS 4\n", "20, 4"),
             504, 19);
    size_row("Sketch, I2C through Wire", cost_of_sketch(TWI, SKETCH_I2C, "16, 2"), 2938, 237);
    size_row("avr-libc stdiodemo, busy flag", cost_of_peer(true), INT32_MAX, INT32_MAX);
    size_row("avr-libc stdiodemo, timed", cost_of_peer(false), INT32_MAX, INT32_MAX);
}

static void frame_table(void) {
    time_head("Frame");
    time_row("Default options, at 190 kHz", frame_cycles(TIMED), 34238);
    time_row("`LCD_FOSC_KHZ` 270, at 270 kHz", frame_cycles(TIMED "LCD_FOSC_KHZ=270 fosc=270"),
             24446);
    time_row("Busy flag, at 270 kHz", frame_cycles(POLLED "fosc=270"), 26478);
    time_row("Busy flag, at 190 kHz", frame_cycles(POLLED), 35690);
    time_row("8-bit bus, at 190 kHz", frame_cycles(EIGHT), 33626);
    time_row("Serial bus, at 190 kHz", frame_cycles(SERIAL), 38948);
    time_row("I2C through the TWI, 100 kHz", frame_cycles(TWI), 214716);
    time_row("I2C in software, 100 kHz", frame_cycles(SOFT), 223970);
    time_row("Sketch, at 190 kHz", sketch_frame_cycles(TIMED, SKETCH_PINS), 36419);
    time_row("Sketch, I2C through Wire", sketch_frame_cycles(TWI, SKETCH_I2C), 245947);
    time_row("avr-libc stdiodemo, busy flag, at 270 kHz", peer_frame_cycles(true, "fosc=270"),
             INT64_MAX);
    time_row("avr-libc stdiodemo, busy flag, at 190 kHz", peer_frame_cycles(true, "fosc=190"),
             INT64_MAX);
    time_row("avr-libc stdiodemo, timed, at 270 kHz", peer_frame_cycles(false, "fosc=270"),
             INT64_MAX);
}

static void poll_table(void) {
    time_head("The longest `lcd_poll()` on a 20x4");
    time_row("Timed", longest_poll_cycles(TIMED BUFFER "size=20x4"), 220);
    time_row("Busy flag", longest_poll_cycles(POLLED BUFFER "size=20x4"), 226);
    time_row("Serial bus", longest_poll_cycles(SERIAL BUFFER "size=20x4"), 699);
    time_row("I2C through the TWI", longest_poll_cycles(TWI BUFFER "size=20x4"), 9406);
}

/* Arguments come from GIVEN(), which the compiler cannot fold. */
static const struct {
    const char *name, *options, *calls;
    int32_t flash, ram;
} features[] = {
    {"`lcd_goto` with variables", "", "lcd_goto(GIVEN(), GIVEN());", 22, 0},
    {"`lcd_resync`", "", "lcd_resync();", 16, 0},
    {"`lcd_clear_row`", "", "lcd_clear_row(GIVEN());", 60, 0},
    {"`lcd_glyph_P`, with its glyph", "",
     "static const uint8_t g[8] PROGMEM = {1}; lcd_glyph_P(1, g);", 52, 0},
    {"`lcd_put_uint`", "", "lcd_put_uint(GIVEN(), 3);", 208, 0},
    {"`lcd_put_fixed`", "", "lcd_put_fixed(GIVEN() - 9L, GIVEN(), 6);", 398, 0},
    {"`fprintf_P` on `lcd_stream()`", "", "fprintf_P(lcd_stream(), PSTR(\"%d\"), GIVEN());", 1580,
     14},
    {"`lcd_bar`", "", "lcd_bar(0, 1, 16, GIVEN(), 0);", 182, 0},
    {"`lcd_level`", "", "lcd_level_init(); lcd_level(GIVEN(), 1, 2, GIVEN());", 236, 0},
    {"`lcd_big_putc`", "", "lcd_big_init(); lcd_big_putc(GIVEN(), 0, (char)GIVEN());", 408, 0},
    {"`lcd_marquee_P`", "", "lcd_marquee_P(0, PSTR(\"ab\"), GIVEN());", 88, 0},
    {"`LCD_RW` and `lcd_present`", POLLED, "REPORT(lcd_present());", 134, 0},
    {"`LCD_BACKLIGHT`", "pins=" WIRES ",bl=B3", "lcd_backlight(false);", 6, 0},
    {"A split 16x1", "size=16x1", "", 106, 3},
    {"A 40x4", DUAL "size=40x4", "", 206, 5},
    {"`LCD_KS0075` and `lcd_scroll_dots`", "controller=ks0075", "lcd_scroll_dots(1, GIVEN());", 264,
     4},
    {"`LCD_TEXT_LINES`", "LCD_TEXT=LCD_TEXT_LINES", "", 126, 3},
    {"`LCD_TEXT_WRAP`", "LCD_TEXT=LCD_TEXT_WRAP", "", 232, 3},
    {"`LCD_UTF8` on A00, `LCD_UTF8_SLOTS` 0", "LCD_UTF8=1 LCD_UTF8_SLOTS=0", "", 932, 9},
    {"`LCD_UTF8` on A00", "LCD_UTF8=1", "", 1968, 18},
    {"`LCD_BUFFER` and `lcd_poll`", BUFFER, "while (lcd_poll()) _delay_us(100);", 762, 49},
    {"`LCD_BUFFER` and `lcd_glyph_P`", BUFFER,
     "static const uint8_t g[8] PROGMEM = {1}; lcd_glyph_P(1, g); lcd_flush();", 1032, 116},
    {"`LCD_BUFFER` and `LCD_AUTO_REPAINT`", BUFFER "LCD_AUTO_REPAINT=1",
     "while (lcd_poll()) _delay_us(100);", 856, 51},
};

static void feature_table(void) {
    const cost_t hello = cost_of(TIMED, HELLO, HELLO_SCREEN);
    size_head("What each feature adds to hello", "Feature");
    for (size_t i = 0; i < COUNT(features); i++) {
        cost_t cost = cost_of(text(TIMED "%s", features[i].options),
                              text("%s %s", HELLO, features[i].calls), NULL);
        cost.flash -= hello.flash;
        size_row(features[i].name, cost, features[i].flash, features[i].ram);
    }
}

static void files_table(void) {
    static const char *const builds[][2] = {{"C, with LTO", "-flto"},
                                            {"C, without LTO", "-fno-lto"},
                                            {"C++, with LTO", "-flto -xc++"},
                                            {"C++, without LTO", "-fno-lto -xc++"}};
    line(
        "\n## Three source files instead of one\n\n| Build            | More flash |\n|------------------|-----------:|");
    for (size_t i = 0; i < COUNT(builds); i++)
        line(text("| %-16s | %10d |", builds[i][0],
                  cost_of_two_more_files(text(TIMED "%s", builds[i][1]))));
    line("");
}

/* It depends on the host, so it is printed and never judged or published. */
static void print_overhead(void) {
    const char *const builds[][2] = {
        {"timed", TIMED}, {"busy flag", POLLED}, {"I2C in software", SOFT}};
    for (size_t i = 0; i < COUNT(builds); i++)
        printf("lcdsim takes %.2f times as long as bare simavr: %s\n",
               simulator_overhead(builds[i][1]), builds[i][0]);
}

static bool update_page(const char *path, bool write) {
    const char *const page = must("cat %s", path);
    const char *const begin = strstr(page, BEGIN_MARK);
    const char *const end = strstr(page, END_MARK);
    if (!begin || !end)
        give_up("the page lacks its markers");
    const char *const current =
        text("%.*s" BEGIN_MARK "%s%s", (int)(begin - page), page, tables, end);
    if (write)
        must("cp %s %s", scratch_file("page", current), path);
    else if (strcmp(page, current) != 0)
        return fprintf(stderr, "%s is out of date: run make figures\n", path), false;
    return true;
}

int main(int argc, char **argv) {
    hello_table();
    frame_table();
    poll_table();
    feature_table();
    files_table();
    print_overhead();
    const bool current = argc < 3 || update_page(argv[2], strcmp(argv[1], "--write") == 0);
    return current && !over_budget ? EXIT_SUCCESS : EXIT_FAILURE;
}
