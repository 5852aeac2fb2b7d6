/* SDA and SCL as plain pins, open drain: a line is pulled low by making it an output. Software I2C
 * is made of these routines; the other two ways need them only to free a jammed bus. */
#ifndef LEANLCD_I2C_LINES_H
#define LEANLCD_I2C_LINES_H

/* clang-format off */
LEANLCD_EMITTER leanlcd_emit_i2c(void) {
    LEANLCD_EACH_LINE(LEANLCD_EXPORT_WIRE)
    /* Between two edges, the code around a pause takes at least 11 cycles; around both pauses of a
     * clock, 32. */
    LEANLCD_EXPORT("pause", LEANLCD_MAX(LEANLCD_CYCLES(LEANLCD_SCL_LOW_NS) - 11,
                                        LEANLCD_CYCLES(LEANLCD_SCL_HALF_NS) - 16));
    LEANLCD_EXPORT("soft", LEANLCD_SOFT_I2C);
    __asm__ volatile(LEANLCD_MACROS LEANLCD_BEGIN("i2c")

        /* Shifts r24 out and SDA into it, then a ninth bit that is left high, into the carry.
         * SCL is high on entry and at the end. */
        ".if .Lsoft                                             \n"
        "lcd_entry leanlcd_i2c_send_start                       \n"
        "    lcd_put .LSDA, 1, 1                                \n"
        "    rcall .Lleanlcd_pause                              \n"
        "lcd_entry leanlcd_i2c_send_byte                        \n"
        "    ldi r25, 9                                         \n"
        "    sec                                                \n"
        "1:  lcd_put .LSCL, 1, 1                                \n"
        "    rol r24                                            \n"
        "    brcs 2f                                            \n"
        "    lcd_put .LSDA, 1, 1                                \n"
        "    rjmp 3f                                            \n"
        "2:  lcd_put .LSDA, 0, 1                                \n"
        "3:  rcall .Lleanlcd_rise                               \n"
        "    lcd_if_high .LSDA                                  \n" /* the pause cleared the carry */
        "    sec                                                \n"
        "    dec r25                                            \n"
        "    brne 1b                                            \n"
        "    sbc r25, r25                                       \n"
        "    ret                                                \n"
        ".endif                                                 \n"

        /* The rest of a clock's low half, and its high half. */
        ".Lleanlcd_rise:                                        \n"
        "    rcall .Lleanlcd_pause                              \n"
        "    lcd_put .LSCL, 0, 1                                \n"
        "    rjmp .Lleanlcd_pause                               \n"

        /* One clock with SDA low, then a STOP. */
        "lcd_entry leanlcd_i2c_send_stop                        \n"
        "    lcd_put .LSCL, 1, 1                                \n"
        "    lcd_put .LSDA, 1, 1                                \n"
        "    rcall .Lleanlcd_rise                               \n"
        "    lcd_put .LSDA, 0, 1                                \n"
        ".Lleanlcd_pause:                                       \n"
        "    lcd_count (.Lpause+3)/4                            \n"
        "    lcd_delay_loop                                     \n"
        "    ret                                                \n"
        LEANLCD_END ::);
}
/* clang-format on */

LEANLCD_INLINE void leanlcd_i2c_clock_stop(void) {
    __asm__ volatile(LEANLCD_JSR "leanlcd_i2c_send_stop" ::: "r23", "r26", "r27");
}

LEANLCD_INLINE bool leanlcd_i2c_is_idle(void) {
    return LEANLCD_IS_HIGH(LEANLCD_SDA) && LEANLCD_IS_HIGH(LEANLCD_SCL);
}

/* After a reset in mid-transfer the expander may hold SDA low. It lets go within nine clocks, and
 * the STOP tried after each then gets through. A free bus gets no clock, which could complete a
 * broken byte; the next START drops that. The TWI must be off. */
LEANLCD_INLINE void leanlcd_i2c_unjam(void) {
    LEANLCD_PUT(LEANLCD_SDA, LEANLCD_LEVEL, 0);
    LEANLCD_PUT(LEANLCD_SCL, LEANLCD_LEVEL, 0);
    for (uint8_t left = 9; !LEANLCD_IS_HIGH(LEANLCD_SDA) && left; left--)
        leanlcd_i2c_clock_stop();
}

#endif
