/* Custom characters. */
#ifndef LEANLCD_GLYPHS_H
#define LEANLCD_GLYPHS_H

/* A glyph is this many bytes, from the top; bit 4 is the leftmost dot. */
#define LCD_GLYPH_ROWS (LCD_FONT_5X10 ? 10 : 8)

/* The character code that shows a slot. In a string, where 0 ends it, the same code plus 8. */
#define LCD_GLYPH_CODE(slot) ((uint8_t)(LCD_FONT_5X10 ? (slot) % 4 * 2 : (slot) % 8))

/* A row as it looks, packed at compile time: LCD_ROW(_X_X_) is 0x0A. */
#define LCD_ROW(dots) LEANLCD_DOTS##dots

#define LEANLCD_ROWS_1(row) row##_, row##X
#define LEANLCD_ROWS_2(row) LEANLCD_ROWS_1(row##_), LEANLCD_ROWS_1(row##X)
#define LEANLCD_ROWS_3(row) LEANLCD_ROWS_2(row##_), LEANLCD_ROWS_2(row##X)
#define LEANLCD_ROWS_4(row) LEANLCD_ROWS_3(row##_), LEANLCD_ROWS_3(row##X)
enum { LEANLCD_ROWS_4(LEANLCD_DOTS_), LEANLCD_ROWS_4(LEANLCD_DOTSX) };

/* Loads `count` rows; the rest of the glyph, down to the cursor's line, is blank. */
LEANLCD_FUNCTION void leanlcd_load_glyph(uint8_t slot, const uint8_t *rows, uint8_t count,
                                         bool in_flash) {
    const bool tall = leanlcd_is_tall();
    const uint8_t first = (uint8_t)(slot * (tall ? 16 : 8)) & 0x3F;
#if LEANLCD_READS && !LEANLCD_TRACKED
    const uint8_t address = lcd_address();
#else
    const uint8_t address = 0;
#endif
    leanlcd_out_glyphs();
    leanlcd_out_open();
    for (uint8_t row = 0; row < (tall ? 11 : 8); row++) {
        const uint8_t dots = row >= count ? 0 : in_flash ? pgm_read_byte(&rows[row]) : rows[row];
        leanlcd_out_glyph_row(first | row, dots);
    }
    leanlcd_leave_cgram(leanlcd_screen());
    if (LEANLCD_TRACKED)
        leanlcd_out_seek();
    else
        leanlcd_instruct(LEANLCD_DDRAM | address);
    leanlcd_out_close();
}

/* The same for the program's own glyphs, whose slots LCD_UTF8 then leaves alone. */
LEANLCD_INLINE void leanlcd_define_glyph(uint8_t slot, const uint8_t *rows, uint8_t count,
                                         bool in_flash) {
    if (LCD_UTF8) {
        uint8_t *const own = &leanlcd_own_slots[leanlcd_screen()];
        *own = (uint8_t)(*own | 1 << (slot & (leanlcd_is_tall() ? 3 : 7)));
    }
    leanlcd_load_glyph(slot, rows, count, in_flash);
}

/* Defines a slot from LCD_GLYPH_ROWS bytes; slots wrap at 8, or at 4 in the tall font. Text then
 * goes on where it was if the driver tracks the cursor or can read it, and else at the top left. */
LEANLCD_INLINE void lcd_glyph(uint8_t slot, const uint8_t *rows) {
    leanlcd_define_glyph(slot, rows, LCD_GLYPH_ROWS, false);
}

LEANLCD_INLINE void lcd_glyph_P(uint8_t slot, const uint8_t *rows) {
    leanlcd_define_glyph(slot, rows, LCD_GLYPH_ROWS, true);
}

/* LCD_GLYPH_CODE for a font that may be chosen at run time. */
LEANLCD_INLINE uint8_t leanlcd_glyph_code(uint8_t slot) {
    return (uint8_t)(leanlcd_is_tall() ? slot * 2 : slot) & 7;
}

#endif
