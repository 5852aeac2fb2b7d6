/* Text, position and modes, on every bus. */
#include "check.h"

Test(text, raw_bytes_are_character_codes) {
    EACH(bus, ALL_BUSES) {
        run(bus, "lcd_init(); lcd_puts(\"A\\r\\nB\\010\"); lcd_write(0); lcd_putc((char)0xDF);");
        CHECK_SCREEN("A₅₂B₀₀°");
    }
}

Test(text, line_ends_move_the_cursor) {
    EACH(bus, ALL_BUSES) {
        run(text("%s LCD_TEXT=LCD_TEXT_LINES size=20x4", bus), CODE({
                lcd_init();
                lcd_puts("A\r\nB");
                SHOW();
                lcd_puts("cd\rE\n\n4\n1");
                lcd_write('\n');
            }));
        CHECK_SCREEN("A\nB");
        CHECK_NEXT("1₂\nEcd\n\n4");
    }
}

Test(text, wraps_in_reading_order) {
    static const char *const sizes[] = {"8x1",  "8x2",  "16x1", "16x2", "16x4",
                                        "20x2", "20x4", "24x2", "40x2", "40x4"};
    EACH(bus, TIMED, TIMED BUFFER, POLLED "controller=ks0075") {
        for (size_t i = 0; i < COUNT(sizes); i++) {
            const char *const wiring = i + 1 == COUNT(sizes) ? DUAL : "";
            run(text("%s %s LCD_TEXT=LCD_TEXT_WRAP size=%s", bus, wiring, sizes[i]),
                "lcd_init(); for (uint8_t i = 0; i <= LCD_COLS * LCD_ROWS; i++) "
                "lcd_putc((char)('A' + i % 23));");
            const int32_t cells = lcdsim_cols(sim) * lcdsim_rows(sim);
            CHECK_CLEAN();
            for (int32_t cell = 0; cell < cells; cell++)
                CHECK_THAT(lcdsim_cell(sim, (uint8_t)(cell % lcdsim_cols(sim)),
                                       (uint8_t)(cell / lcdsim_cols(sim)))
                               ->code,
                           ==, 'A' + (cell ? cell : cells) % 23);
        }
    }
}

Test(text, a_full_row_and_a_line_end_move_down_once) {
    EACH(bus, ALL_BUSES) {
        run(text("%s LCD_TEXT=LCD_TEXT_WRAP size=20x4", bus), CODE({
                lcd_init();
                lcd_display(LCD_ON | LCD_CURSOR);
                lcd_puts("abcdefghijklmnopqrst");
                SHOW();
                lcd_puts("\r\nX");
            }));
        CHECK_TEXT(cursor_at(), "0,1");
        CHECK_NEXT("abcdefghijklmnopqrst\nX");
    }
}

Test(text, wrap_follows_moves_and_direction) {
    EACH(bus, TIMED, TIMED BUFFER) {
        run(text("%s LCD_TEXT=LCD_TEXT_WRAP size=8x2", bus), CODE({
                lcd_init();
                lcd_puts("12345678");
                lcd_move_cursor(LCD_LEFT);
                lcd_putc('<');
                lcd_move_cursor(LCD_RIGHT);
                lcd_putc('>');
                lcd_home();
                lcd_move_cursor(LCD_LEFT);
                lcd_putc('!');
                SHOW();
                lcd_clear();
                lcd_goto(2, 0);
                lcd_entry_mode(LCD_LEFT);
                lcd_puts("abcde\nf");
            }));
        CHECK_SCREEN("1234567<\n >     !");
        CHECK_NEXT("cba    f\n      ed");
    }
}

Test(text, eighty_characters_on_a_slow_display) {
    EACH(bus, DIRECT_BUSES) {
        run(text("%s size=40x2", bus),
            "lcd_init(); for (uint8_t i = 0; i < 8; i++) lcd_puts(\"0123456789\");");
        CHECK_SCREEN("0123456789012345678901234567890123456789\n"
                     "0123456789012345678901234567890123456789");
    }
}

Test(text, display_cursor_and_blink) {
    EACH(bus, ALL_BUSES) {
        run(bus, CODE({
                lcd_init();
                lcd_puts("abc");
                lcd_display(LCD_OFF);
                SHOW();
                lcd_display(LCD_ON | LCD_CURSOR);
                SHOW();
                lcd_display(LCD_ON | LCD_BLINK);
                lcd_move_cursor(LCD_LEFT);
                lcd_move_cursor(LCD_LEFT);
                lcd_move_cursor(LCD_RIGHT);
                SHOW();
                lcd_display(LCD_ON);
            }));
        CHECK_SCREEN("");
        CHECK_NEXT("abc");
        CHECK_TEXT(dots_at(3, 0), "00 00 00 00 00 00 00 1F");
        CHECK(!lcdsim_cell(sim, 3, 0)->blinks);
        CHECK_NEXT("abc");
        CHECK_TEXT(cursor_at(), "2,0");
        CHECK(lcdsim_cell(sim, 2, 0)->blinks);
        CHECK_NEXT("abc");
        CHECK_TEXT(cursor_at(), "");
    }
}

Test(text, entry_modes_and_shifts) {
    EACH(bus, ALL_BUSES) {
        run(bus, CODE({
                lcd_init();
                lcd_goto(5, 0);
                lcd_entry_mode(LCD_LEFT);
                lcd_puts("abc");
                lcd_shift_display(LCD_RIGHT);
                SHOW();
                lcd_shift_display(LCD_LEFT);
                lcd_shift_display(LCD_LEFT);
                SHOW();
                lcd_home();
                lcd_goto(10, 1);
                lcd_entry_mode(LCD_RIGHT | LCD_AUTOSCROLL);
                lcd_puts("xy");
                SHOW();
                lcd_entry_mode(LCD_LEFT);
                lcd_clear();
                lcd_puts("right");
            }));
        CHECK_SCREEN("    cba");
        CHECK_NEXT("  cba");
        CHECK_NEXT(" cba\n        xy");
        CHECK_NEXT("right");
    }
}

Test(text, clear_row_in_either_direction) {
    EACH(bus, ALL_BUSES) {
        run(text("%s size=20x4", bus), CODE({
                lcd_init();
                for (uint8_t row = 0; row < 4; row++) {
                    lcd_goto(0, row);
                    lcd_puts("abcdefghijklmnopqrst");
                }
                lcd_clear_row(0);
                lcd_putc('0');
                lcd_entry_mode(LCD_LEFT);
                lcd_clear_row(9);
                lcd_putc('3');
            }));
        CHECK_SCREEN("0\nabcdefghijklmnopqrst\nabcdefghijklmnopqrst\n3");
    }
}

Test(text, clear_row_does_not_autoscroll_where_the_mode_is_known) {
    EACH(bus, TIMED "LCD_TEXT=LCD_TEXT_LINES", TIMED BUFFER) {
        run(bus,
            "lcd_init(); lcd_puts(\"stay\"); lcd_entry_mode(LCD_RIGHT | LCD_AUTOSCROLL); lcd_clear_row(1);");
        CHECK_SCREEN("stay");
    }
}

Test(text, raw_commands_keep_the_tracking_right) {
    EACH(bus, TIMED, TIMED BUFFER) {
        run(text("%s LCD_TEXT=LCD_TEXT_LINES size=20x4", bus), CODE({
                lcd_init();
                lcd_command(0x80 | 0x16);
                lcd_puts("a\nb");
                lcd_command(0x40 | 8);
                lcd_puts("\n\r\n\r\n\r\n\r");
                lcd_command(0x80 | 0x41);
                lcd_command(0x10);
                lcd_command(0x0E);
                lcd_puts("\001");
                lcd_command(0x1C);
                lcd_command(0x18);
                lcd_command(0x28);
            }));
        CHECK_SCREEN("\n₁\n  a\nb");
        CHECK_TEXT(dots_at(0, 1), "0A 0D 0A 0D 0A 0D 0A 0D");
        CHECK_TEXT(cursor_at(), "1,1");
    }
}

Test(text, printf_through_the_stream) {
    EACH(bus, TIMED, TWI, TIMED BUFFER) {
        run(text("%s LCD_TEXT=LCD_TEXT_LINES", bus),
            "lcd_init(); stdout = lcd_stream(); printf_P(PSTR(\"%3d%%\\n%s\"), 42, \"done\");");
        CHECK_SCREEN(" 42%\ndone");
    }
}
