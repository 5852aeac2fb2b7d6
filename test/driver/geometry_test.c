/* Every size, and two controllers on one bus. */
#include "check.h"

Test(geometry, rows_start_at_the_datasheets_addresses) {
    static const char *const cases[][2] = {
        {"size=16x2", "0 64 64 64"}, {"size=16x4", "0 64 16 80"},
        {"size=20x4", "0 64 20 84"}, {"size=20x4 controller=ks0075", "0 32 64 96"},
        {"size=8x1", "0 0 0 0"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        run(text(POLLED "%s", cases[i][0]), "lcd_init(); for (uint8_t row = 0; row < 4; row++) "
                                            "{ lcd_goto(0, row); REPORT(lcd_address()); }");
        CHECK_REPORTS(cases[i][1]);
    }
}

Test(geometry, every_cell_of_every_size) {
    EACH(size, "8x1", "8x2", "16x1", "16x1 LCD_LINEAR=1 layout=linear", "16x2", "16x4", "20x2",
         "20x4", "24x2", "40x2", "20x4 controller=ks0073", "40x4 " DUAL, "40x4 " DUAL_POLLED,
         "40x4 pins=" WIRES LOW_WIRES ",e2=B3") {
        EACH(output_to, "", BUFFER) {
            run(text(TIMED "%s size=%s", output_to, size), CODE({
                    lcd_init();
                    for (uint8_t col = lcd_cols(); col--;)
                        for (uint8_t row = 0; row < lcd_rows(); row++) {
                            lcd_goto(col, row);
                            lcd_write((uint8_t)(' ' + row * 40 + col));
                        }
                }));
            CHECK_CLEAN();
            for (uint8_t row = 0; row < lcdsim_rows(sim); row++)
                for (uint8_t col = 0; col < lcdsim_cols(sim); col++)
                    CHECK_THAT(lcdsim_cell(sim, col, row)->code, ==, ' ' + row * 40 + col);
        }
    }
}

Test(geometry, no_goto_reaches_an_address_without_ram) {
    EACH(size, "8x1", "16x1", "16x2", "20x4", "16x4", "20x4 controller=ks0075", "40x4 " DUAL,
         "20x4 LCD_TEXT=LCD_TEXT_WRAP") {
        run(text(TIMED "freq=1000000 size=%s", size), CODE({
                lcd_init();
                for (uint16_t col = 0; col < 256; col++)
                    for (uint16_t row = 0; row < 256; row = row < 5 ? row + 1 : row + 125) {
                        lcd_goto((uint8_t)col, (uint8_t)row);
                        lcd_putc('x');
                    }
            }));
        CHECK_CLEAN();
        CHECK_THAT(lcdsim_rule_named(sim, "ram-address")->checks, ==, 256 * 8);
    }
}

Test(geometry, hidden_columns_scroll_into_view) {
    EACH(bus, DIRECT_BUSES) {
        run(bus, CODE({
                lcd_init();
                lcd_goto(16, 7);
                lcd_puts("in");
                SHOW();
                lcd_shift_display(LCD_LEFT);
                lcd_shift_display(LCD_LEFT);
            }));
        CHECK_SCREEN("");
        CHECK_NEXT("\n              in");
    }
}

Test(geometry, a_constant_goto_is_one_command) {
    CHECK_THAT(
        size_of(build(TIMED "size=20x4 -Os", "", "lcd_goto(3, 2); lcd_goto(1, 9);")).flash, ==,
        size_of(build(TIMED "size=20x4 -Os", "", "lcd_command(0x97); lcd_command(0xD5);")).flash);
}

Test(geometry, sixteen_letters_on_either_16x1) {
    EACH(bus, ALL_BUSES, TIMED "LCD_LINEAR=1 layout=linear") {
        run(text("%s size=16x1", bus), CODE({
                lcd_init();
                lcd_puts("ABCDEFGHIJKLMNOP and hidden");
                SHOW();
                lcd_goto(10, 0);
                lcd_entry_mode(LCD_LEFT);
                lcd_puts("abcde");
                lcd_move_cursor(LCD_RIGHT);
                lcd_move_cursor(LCD_RIGHT);
                lcd_move_cursor(LCD_RIGHT);
                lcd_putc('!');
            }));
        CHECK_SCREEN("ABCDEFGHIJKLMNOP");
        CHECK_NEXT("ABCDEFed!baLMNOP");
    }
}

Test(geometry, a_40x4_acts_as_one_display) {
    EACH(bus, DUAL, DUAL_POLLED, DUAL BUFFER, DUAL_POLLED BUFFER) {
        run(text("%s size=40x4", bus), CODE({
                static const uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7, 8};
                lcd_init();
                lcd_display(LCD_ON | LCD_CURSOR);
                lcd_puts("top\001");
                lcd_goto(1, 3);
                lcd_glyph(1, rows);
                lcd_puts("low\001");
                lcd_shift_display(LCD_RIGHT);
                SHOW();
                lcd_clear();
                lcd_putc('x');
            }));
        CHECK_SCREEN(" top₁\n\n\n  low₁");
        CHECK_TEXT(cursor_at(), "6,3");
        CHECK_TEXT(dots_at(4, 0), "01 02 03 04 05 06 07 08");
        CHECK_TEXT(dots_at(5, 3), "01 02 03 04 05 06 07 08");
        CHECK_NEXT("x");
        CHECK_TEXT(cursor_at(), "1,0");
    }
}

Test(geometry, two_displays_keep_their_own_state) {
    EACH(bus, DUAL, DUAL_POLLED, DUAL "LCD_TEXT=LCD_TEXT_WRAP", DUAL BUFFER) {
        run(bus, CODE({
                static const uint8_t rows[9] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
                lcd_init();
                lcd_glyph(1, rows);
                lcd_puts("one");
                lcd_select(1);
                lcd_puts("gone");
                lcd_clear();
                lcd_glyph(1, rows + 1);
                lcd_goto(2, 1);
                lcd_puts("two\001");
                lcd_display(LCD_ON | LCD_CURSOR);
                lcd_shift_display(LCD_LEFT);
                lcd_select(0);
                lcd_puts("\001");
            }));
        CHECK_SCREEN("one₁\n\n\n two₁");
        CHECK_TEXT(cursor_at(), "5,3");
        CHECK_TEXT(dots_at(3, 0), "01 02 03 04 05 06 07 08");
        CHECK_TEXT(dots_at(4, 3), "02 03 04 05 06 07 08 09");
    }
}
