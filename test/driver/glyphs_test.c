/* Custom characters. */
#include "check.h"

#define ARROW "04 0E 15 04 04 00 11 1F"

static const char arrow[] =
    CODE(static const uint8_t arrow[] = {LCD_ROW(__X__), LCD_ROW(_XXX_), LCD_ROW(X_X_X),
                                         LCD_ROW(__X__), LCD_ROW(__X__), LCD_ROW(_____),
                                         LCD_ROW(X___X), LCD_ROW(XXXXX), 9, 10};
         static const uint8_t stairs[] PROGMEM = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};);

static void run_with_glyphs(const char *setup, const char *body) {
    run(setup, text("%s (void)arrow, (void)stairs; lcd_init(); %s", arrow, body));
}

Test(glyphs, from_ram_and_flash_with_slots_that_wrap) {
    EACH(bus, ALL_BUSES) {
        run_with_glyphs(bus,
                        "lcd_glyph(0, arrow); lcd_entry_mode(LCD_LEFT); lcd_glyph_P(15, stairs);"
                        "lcd_entry_mode(LCD_RIGHT); lcd_write(0); lcd_puts(\"\\010\\007\");");
        CHECK_SCREEN("₀₀₇");
        CHECK_TEXT(dots_at(0, 0), ARROW);
        CHECK_TEXT(dots_at(1, 0), ARROW);
        CHECK_TEXT(dots_at(2, 0), "01 02 03 04 05 06 07 08");
    }
}

static const char go_on[] = "lcd_goto(5, 1); lcd_glyph(1, arrow); lcd_write(1); lcd_putc('X');";

Test(glyphs, text_goes_on_in_place_where_the_place_is_known) {
    EACH(bus, READING_BUSES, TIMED "LCD_TEXT=LCD_TEXT_LINES", TIMED BUFFER) {
        run_with_glyphs(bus, go_on);
        CHECK_SCREEN("\n     ₁X");
    }
}

Test(glyphs, text_goes_on_at_the_top_left_otherwise) {
    EACH(bus, TIMED, BARE_SERIAL,
         TWI "LCD_I2C_MAP=LCD_I2C_PINS(0,LCD_I2C_NONE,2,4,5,6,7,3)"
             " i2c-map=rs=0,e=2,bl=3,d4=4,d5=5,d6=6,d7=7") {
        run_with_glyphs(bus, go_on);
        CHECK_SCREEN("₁X");
    }
}

Test(glyphs, the_tracked_place_survives_text_that_ran_off_its_line) {
    run_with_glyphs(TIMED "LCD_TEXT=LCD_TEXT_LINES size=20x4",
                    "for (uint16_t i = 0; i < 80 * 4 + 43; i++) lcd_putc(' ');"
                    "lcd_glyph(1, arrow); lcd_putc('X');");
    CHECK_SCREEN("\n   X");
}

Test(glyphs, the_tall_font_has_four_slots_of_ten_rows) {
    EACH(bus, TIMED, POLLED, TWI, TIMED BUFFER) {
        run_with_glyphs(text("%s size=8x1 LCD_FONT_5X10=1", bus),
                        "lcd_glyph(1, arrow); lcd_glyph_P(7, stairs);"
                        "lcd_write(LCD_GLYPH_CODE(1)); lcd_write(LCD_GLYPH_CODE(3));");
        CHECK_SCREEN("₁₃");
        CHECK_TEXT(dots_at(0, 0), ARROW " 09 0A 00");
        CHECK_TEXT(dots_at(1, 0), "01 02 03 04 05 06 07 08 09 0A 00");
    }
}
