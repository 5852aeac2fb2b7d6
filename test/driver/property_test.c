/* Seeded random call sequences, against a plain reference screen that knows nothing of addresses.
 */
#include "check.h"

typedef struct {
    int32_t cols, rows;
    enum { RAW, LINES, WRAP } mode;
    uint8_t cells[4][40];
    int32_t col, row, step;
    bool on, cursor, keeps_place;
    char *program;
    uint64_t seed;
} reference_t;

static int32_t pick(reference_t *ref, int32_t bound) {
    return (int32_t)random_below(&ref->seed, (uint32_t)bound);
}

static void call(reference_t *ref, const char *statement) {
    ref->program = text("%s%s\n", ref->program, statement);
}

static void go(reference_t *ref, int32_t col, int32_t row) {
    ref->col = col;
    ref->row = row < ref->rows ? row : ref->rows - 1;
}

static bool off_row(const reference_t *ref) {
    return ref->col < 0 || ref->col >= ref->cols;
}

static void go_somewhere(reference_t *ref) {
    const int32_t col = pick(ref, ref->cols);
    const int32_t row = pick(ref, ref->rows + 1);
    call(ref, text("lcd_goto(%s%d, %d);", pick(ref, 2) ? "GIVEN() | " : "", col, row));
    go(ref, col, row);
}

static void put_text(reference_t *ref) {
    char *string = text("%s", "");
    for (int32_t left = pick(ref, 30); left > 0 && (ref->mode == WRAP || !off_row(ref)); left--) {
        const int32_t code = pick(ref, 8) ? 'a' + pick(ref, 26) : pick(ref, 2) ? '\n' : '\r';
        string = text("%s\\%03o", string, code);
        if (ref->mode != RAW && code < ' ') {
            go(ref, ref->step > 0 ? 0 : ref->cols - 1, (ref->row + (code == '\n')) % ref->rows);
            continue;
        }
        if (off_row(ref))
            go(ref, ref->col < 0 ? ref->cols - 1 : 0, (ref->row + 1) % ref->rows);
        ref->cells[ref->row][ref->col] = (uint8_t)code;
        ref->col += ref->step;
    }
    call(ref, text(pick(ref, 2) ? "lcd_puts(\"%s\");" : "lcd_puts_P(PSTR(\"%s\"));", string));
}

static void random_call(reference_t *ref) {
    const int32_t choice = pick(ref, 16);
    const int32_t way = pick(ref, 3) ? 1 : -1;
    const char *const direction = way > 0 ? "LCD_RIGHT" : "LCD_LEFT";
    if (choice == 0) {
        call(ref, "lcd_clear();");
        memset(ref->cells, ' ', sizeof ref->cells);
        go(ref, 0, 0);
        ref->step = 1;
    } else if (choice == 1) {
        call(ref, "lcd_home();");
        go(ref, 0, 0);
    } else if (choice == 2) {
        go(ref, 0, pick(ref, ref->rows));
        call(ref, text("lcd_clear_row(%d);", ref->row));
        memset(ref->cells[ref->row], ' ', sizeof ref->cells[0]);
    } else if (choice == 3) {
        call(ref, text("lcd_entry_mode(%s);", direction));
        ref->step = way;
    } else if (choice == 4 && !off_row(ref) && ref->col + way >= 0 && ref->col + way < ref->cols) {
        call(ref, text("lcd_move_cursor(%s);", direction));
        ref->col += way;
    } else if (choice == 5) {
        ref->on = pick(ref, 5);
        ref->cursor = pick(ref, 2);
        call(ref, text("lcd_display(%s%s);", ref->on ? "LCD_ON" : "LCD_OFF",
                       ref->cursor ? " | LCD_CURSOR" : ""));
    } else if (choice == 6) {
        call(ref, text("lcd_glyph_P(%d, a_glyph);", pick(ref, 8)));
        if (!ref->keeps_place)
            go(ref, 0, 0);
    } else if (choice == 7) {
        call(ref, "lcd_shift_display(LCD_LEFT); lcd_shift_display(LCD_RIGHT);");
    } else if (choice < 11) {
        go_somewhere(ref);
    } else {
        put_text(ref);
    }
}

static void check_against(const reference_t *ref) {
    CHECK_CLEAN();
    for (uint8_t row = 0; row < ref->rows; row++)
        for (uint8_t col = 0; col < ref->cols; col++)
            CHECK_THAT(lcdsim_cell(sim, col, row)->code, ==, ref->on ? ref->cells[row][col] : -1);
    if (!off_row(ref))
        CHECK_TEXT(cursor_at(), ref->on && ref->cursor ? text("%d,%d", ref->col, ref->row) : "");
}

static void random_sequences(uint8_t mode, const char *mode_name) {
    static const int32_t sizes[][2] = {{16, 2}, {20, 4}, {16, 1}, {8, 1}, {16, 4}, {40, 2}, {8, 2}};
    enum { CHECKS = 25 };
    uint64_t seed = 100U * mode;
    EACH(bus, ALL_BUSES, EIGHT_POLLED, DUAL, DUAL_POLLED BUFFER, TIMED "freq=1000000") {
        const int32_t *const size =
            strstr(bus, "e2=") ? (const int32_t[]){40, 4} : sizes[++seed % COUNT(sizes)];
        const bool reads = strstr(bus, "rw=") || strstr(bus, "sod=") || strstr(bus, "sda=");
        reference_t states[CHECKS];
        reference_t ref = {.cols = size[0],
                           .rows = size[1],
                           .mode = mode,
                           .step = 1,
                           .on = true,
                           .program = text("%s", "lcd_init();"),
                           .seed = seed};
        ref.keeps_place = mode != RAW || reads || strstr(bus, "BUFFER") || size[0] * size[1] > 80 ||
                          (size[0] == 16 && size[1] == 1);
        memset(ref.cells, ' ', sizeof ref.cells);
        for (size_t i = 0; i < CHECKS; i++) {
            for (uint8_t calls = 0; calls < 6; calls++)
                random_call(&ref);
            call(&ref, "SHOW();");
            states[i] = ref;
        }
        const char *const setup =
            text("%s size=%dx%d LCD_TEXT=%s", bus, ref.cols, ref.rows, mode_name);
        load(setup, build(setup, "const uint8_t a_glyph[8] PROGMEM = {1};", ref.program));
        for (size_t i = 0; i < CHECKS; i++) {
            next_mark();
            check_against(&states[i]);
        }
    }
}

Test(property, raw_text) {
    random_sequences(RAW, "LCD_TEXT_RAW");
}

Test(property, lines) {
    random_sequences(LINES, "LCD_TEXT_LINES");
}

Test(property, wrapped_text) {
    random_sequences(WRAP, "LCD_TEXT_WRAP");
}
