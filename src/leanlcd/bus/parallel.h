/* The parallel bus, four or eight bits wide. Between calls E, RS and R/W are low. */
#ifndef LEANLCD_PARALLEL_H
#define LEANLCD_PARALLEL_H

/* What must pass between a byte's last pulse and the next one's first. */
#define LEANLCD_SETTLE_NS \
    (LCD_BUFFER ? 0 : LCD_BUSY_FLAG ? LEANLCD_STATUS_PAUSE_NS : LEANLCD_EXECUTE_NS)

/* clang-format off */
LEANLCD_EMITTER leanlcd_emit_parallel(void) {
    LEANLCD_EACH_LINE(LEANLCD_EXPORT_WIRE)
    LEANLCD_EXPORT("toggles", LEANLCD_CAN_TOGGLE);
    LEANLCD_EXPORT("polls", LEANLCD_POLLS);
    LEANLCD_EXPORT("cycle", LEANLCD_CYCLES(LEANLCD_E_CYCLE_NS));
    LEANLCD_EXPORT("high", LEANLCD_CYCLES(LEANLCD_E_HIGH_NS));
    LEANLCD_EXPORT("low", LEANLCD_CYCLES(LEANLCD_E_LOW_NS));
    LEANLCD_EXPORT("setup", LEANLCD_CYCLES(LEANLCD_DATA_SETUP_NS));
    /* The input synchroniser shows a pin as it was up to 1.5 cycles before. */
    LEANLCD_EXPORT("valid", LEANLCD_CYCLES(LEANLCD_READ_DELAY_NS) + 2);
    LEANLCD_EXPORT("gap", LEANLCD_CYCLES(LEANLCD_FLAG_GAP_NS));
    LEANLCD_EXPORT("settle", LEANLCD_CYCLES(LEANLCD_SETTLE_NS));
    LEANLCD_EXPORT("timeout", LEANLCD_CYCLES(LEANLCD_TIMEOUT_NS));
    LEANLCD_EXPORT("wake", LEANLCD_CYCLES(LEANLCD_WAKE_NS));
    __asm__ volatile(LEANLCD_MACROS LEANLCD_BEGIN("parallel")

        /* Sets .Lrow if four wires are neighbours on one port, in order. */
        ".macro lcd_find_row a, b, c, d                         \n"
        "    .set .Lrow, (\\b == \\a + 1) && (\\c == \\a + 2) && (\\d == \\a + 3) && ((\\a & 7) <= 4) \n"
        ".endm                                                  \n"

        /* Moves a nibble of r25 up by so many bits, or down. */
        ".macro lcd_align bits                                  \n"
        "    .set .Lbits, \\bits                                \n"
        "    .if (.Lbits == 4) || (.Lbits == -4)                \n"
        "        swap r25                                       \n"
        "        lcd_took 1                                     \n"
        "    .elseif .Lbits > 0                                 \n"
        "        .rept .Lbits \n lsl r25 \n .endr               \n"
        "        lcd_took .Lbits                                \n"
        "    .else                                              \n"
        "        .rept -.Lbits \n lsr r25 \n .endr              \n"
        "        lcd_took -.Lbits                               \n"
        "    .endif                                             \n"
        ".endm                                                  \n"

        /* Puts four bits of r24, from bit `from` up, on four wires. A row flips the pins that
         * differ in one write, which an interrupt on the same port cannot disturb. */
        ".macro lcd_put_nibble from, a, b, c, d                 \n"
        "    lcd_find_row \\a, \\b, \\c, \\d                    \n"
        "    .if .Lrow && ((\\a & 7) == \\from)                 \n"
        "        lcd_load r25, \\a/8                            \n"
        "        eor r25, r24                                   \n"
        "    .elseif .Lrow                                      \n"
        "        mov r25, r24                                   \n"
        "        lcd_took 1                                     \n"
        "        lcd_align (\\a&7)-\\from                       \n"
        "        lcd_load r23, \\a/8                            \n"
        "        eor r25, r23                                   \n"
        "    .endif                                             \n"
        "    .if .Lrow                                          \n"
        "        andi r25, 15 << (\\a & 7)                      \n"
        "        lcd_took 2                                     \n"
        "        .if .Ltoggles                                  \n"
        "            lcd_store \\a/8-2, r25                     \n"
        "        .else                                          \n"
        "            in r0, __SREG__                            \n"
        "            cli                                        \n"
        "            lcd_load r23, \\a/8                        \n"
        "            eor r23, r25                               \n"
        "            lcd_store \\a/8, r23                       \n"
        "            out __SREG__, r0                           \n"
        "            lcd_took 3                                 \n"
        "        .endif                                         \n"
        "    .else                                              \n"
        "        lcd_put_bit \\a, \\from                        \n"
        "        lcd_put_bit \\b, \\from+1                      \n"
        "        lcd_put_bit \\c, \\from+2                      \n"
        "        lcd_put_bit \\d, \\from+3                      \n"
        "    .endif                                             \n"
        ".endm                                                  \n"

        /* Reads the data wires into r25, D7 in bit 7. */
        ".macro lcd_sample                                      \n"
        "    lcd_find_row .LD4, .LD5, .LD6, .LD7                \n"
        "    .if .Lrow && (.LD0 == 0)                           \n"
        "        lcd_find_input .LD4                            \n"
        "        lcd_load r25, .Linput                          \n"
        "        .set .Lsampled, .Lnow                          \n"
        "        lcd_align 4-(.LD4&7)                           \n"
        "    .else                                              \n"
        "        clr r25                                        \n"
        "        .irp bit, 7, 6, 5, 4, 3, 2, 1, 0               \n"
        "            .if .LD\\bit                               \n"
        "                lcd_if_high .LD\\bit                   \n"
        "                ori r25, 1 << \\bit                    \n"
        "            .endif                                     \n"
        "            .if \\bit == 7                             \n"
        "                .set .Lsampled, .Lnow                  \n"
        "            .endif                                     \n"
        "        .endr                                          \n"
        "    .endif                                             \n"
        ".endm                                                  \n"

        ".macro lcd_data_direction output                       \n"
        "    .irp bit, 0, 1, 2, 3, 4, 5, 6, 7                   \n"
        "        lcd_put .LD\\bit, \\output, 1                  \n"
        "    .endr                                              \n"
        ".endm                                                  \n"

        /* One pulse of E, for a write or a read; r21 picks the controller. It sends the high
         * nibble of r24 and swaps it away, or all of r24. The data is put while E is high, which
         * fills the pulse's width: the controller takes it at the fall. */
        "lcd_entry leanlcd_bus_pulse                            \n"
        ".Lleanlcd_pulse:                                       \n"
        "    .if .LE2                                           \n"
        "        sbrs r21, 0                                    \n"
        "        rjmp 1f                                        \n"
        "        lcd_put .LE2, 1                                \n"
        "        rjmp 2f                                        \n"
        "    .endif                                             \n"
        "1:  lcd_put .LE, 1                                     \n"
        "2:  .set .Lnow, 0                                      \n"
        "    lcd_put_nibble 4, .LD4, .LD5, .LD6, .LD7           \n"
        "    .if .LD0                                           \n"
        "        lcd_put_nibble 0, .LD0, .LD1, .LD2, .LD3       \n"
        "    .endif                                             \n"
        "    .set .Lput, .Lnow                                  \n"
        "    .if .LD0 == 0                                      \n"
        "        swap r24                                       \n"
        "        lcd_took 1                                     \n"
        "    .endif                                             \n"
        "    .if .LRW                                           \n"
        "        lcd_until .Lvalid                              \n"
        "        lcd_sample                                     \n"
        "    .endif                                             \n"
        /* E falls 2 cycles after these, and rises no sooner than 9 later: ret, rcall, sbi. The
         * data gets a cycle to spare, for traces that stamp an edge at its instruction's start. */
        "    .set .Lfall, .Lnow                                 \n"
        "    .irp least, .Lhigh-2, .Lput+.Lsetup-1, .Lcycle-11  \n"
        "        .if .Lfall < \\least                           \n"
        "            .set .Lfall, \\least                       \n"
        "        .endif                                         \n"
        "    .endr                                              \n"
        "    lcd_until .Lfall                                   \n"
        "    lcd_put .LE, 0                                     \n"
        "    .set .Lfall, .Lnow                                 \n"
        "    lcd_put .LE2, 0                                    \n"
        "    .set .Lidle_from, .Lnow                            \n"
        "    lcd_until .Lnow+.Llow-9                            \n"
        "    ret                                                \n"
        /* From the rcall to the fall, from the fall to the return, and all of it. */
        "    .set .Lbefore, 3 + 2 + .Lfall                      \n"
        "    .set .Lafter, .Lnow - .Lidle_from + 4              \n"
        "    .set .Lwhole, 3 + 2 + .Lnow + 4                    \n"

        /* Reads until bit 7 is low, X times at most. The first transfer ends in r22 and the second
         * in r25; r24 is kept. The data pins are inputs for as long as R/W is high. */
        ".macro lcd_reader call                                 \n"
        "    .set .Lpoll, .Lwhole + 7                           \n"
        "    .if .LD0 == 0                                      \n"
        "        .set .Lpoll, .Lpoll + .Lwhole                  \n"
        "    .endif                                             \n"
        "    .if .Lpolls                                        \n"
        "lcd_entry leanlcd_bus_ready                            \n"
        ".Lleanlcd_ready:                                       \n"
        "        lcd_count .Ltimeout/.Lpoll+2                   \n"
        "    .endif                                             \n"
        "lcd_entry leanlcd_bus_fetch                            \n"
        "    lcd_data_direction 0                               \n"
        "    lcd_put .LRW, 1                                    \n"
        "1:  \\call leanlcd_bus_pulse                           \n"
        "    mov r22, r25                                       \n"
        "    .set .Lnow, .Lfall - .Lsampled + .Lafter + 6       \n"
        "    .if .LD0 == 0                                      \n"
        "        \\call leanlcd_bus_pulse                       \n"
        "        lcd_took .Lwhole                               \n"
        "    .endif                                             \n"
        "    sbiw r26, 1                                        \n"
        "    breq 2f                                            \n"
        "    sbrc r22, 7                                        \n"
        "    rjmp 1b                                            \n"
        "2:  lcd_put .LRW, 0                                    \n"
        "    lcd_data_direction 1                               \n"
        "    lcd_took -1                                        \n" /* if X ran out */
        "    lcd_until .Lgap-4-.Lbefore                         \n"
        "    ret                                                \n"
        ".endm                                                  \n"
        ".if .Lpolls                                            \n"
        "    lcd_reader rcall                                   \n"
        ".endif                                                 \n"

        "lcd_entry leanlcd_bus_send_slowly                      \n"
        "    rcall 1f                                           \n"
        "1:  .set .Llaps, .Lwake / 4 / 0xFFFF + 1               \n"
        "    .rept .Llaps                                       \n"
        "        lcd_count .Lwake/4/.Llaps                      \n"
        "        rcall leanlcd_delay                            \n"
        "    .endr                                              \n"
        "    rjmp .Lleanlcd_half                                \n"

        "lcd_entry leanlcd_bus_send_data                        \n"
        "    .if .Lpolls                                        \n"
        "        rcall .Lleanlcd_ready                          \n"
        "        lcd_put .LRS, 1                                \n"
        "        rjmp 1f                                        \n"
        "lcd_entry leanlcd_bus_send_command                     \n"
        "        rcall .Lleanlcd_ready                          \n"
        "    .else                                              \n"
        "        lcd_put .LRS, 1                                \n"
        "lcd_entry leanlcd_bus_send_command                     \n"
        "    .endif                                             \n"
        "1:                                                     \n"
        "    .if .LD0 == 0                                      \n"
        "        rcall .Lleanlcd_pulse                          \n"
        "    .endif                                             \n"
        "lcd_entry leanlcd_bus_send_half                        \n"
        ".Lleanlcd_half:                                        \n"
        "    rcall .Lleanlcd_pulse                              \n"
        /* The wait runs from fall to fall, so it is short by all that must happen between them:
         * the loop's set-up (1), RS (2), the return (4), the next byte's load and call (4). */
        "    .set .Lspent, .Lafter + 11                         \n"
        "    .if .Lpolls == 0                                   \n"
        "        .set .Lspent, .Lspent + .Lbefore               \n"
        "    .endif                                             \n"
        "    lcd_count (.Lsettle-.Lspent+3)/4                   \n"
        "    lcd_delay_loop                                     \n"
        "    lcd_put .LRS, 0                                    \n"
        "    ret                                                \n"
        LEANLCD_END

        /* Where writes do not poll, a program that never reads leaves the reader out. */
        ".if .LRW && (.Lpolls == 0)                             \n"
        LEANLCD_BEGIN("reader") "lcd_reader " LEANLCD_JSR "\n" LEANLCD_END
        ".endif" ::);
}
/* clang-format on */

/* The routines take the controller in r21. Where there is only one, that register stays free. */
#if LEANLCD_DUAL
#define LEANLCD_PICK_CHIP register uint8_t r21 __asm__("r21") = leanlcd_enabled
#define LEANLCD_CHIP      "r"(r21)
#else
#define LEANLCD_PICK_CHIP (void)0
#define LEANLCD_CHIP      "n"(0)
#endif

#define LEANLCD_SEND(routine, byte)                            \
    do {                                                       \
        LEANLCD_PICK_CHIP;                                     \
        register uint8_t r24 __asm__("r24") = (byte);          \
        __asm__ volatile(LEANLCD_JSR "leanlcd_bus_" routine    \
                         : "+r"(r24)                           \
                         : LEANLCD_CHIP                        \
                         : "r22", "r23", "r25", "r26", "r27"); \
    } while (0)

LEANLCD_INLINE void leanlcd_bus_command(uint8_t code) {
    LEANLCD_SEND("send_command", code);
}

LEANLCD_INLINE void leanlcd_bus_data(uint8_t data) {
    LEANLCD_SEND("send_data", data);
}

LEANLCD_INLINE void leanlcd_bus_half(uint8_t code) {
    LEANLCD_SEND("send_half", code);
}

LEANLCD_INLINE void leanlcd_bus_wake(uint8_t code) {
    LEANLCD_SEND("send_slowly", code);
}

/* Polls until the busy flag is low, or for LEANLCD_TIMEOUT_NS. */
LEANLCD_INLINE void leanlcd_bus_poll(void) {
    LEANLCD_SEND("ready", 0);
}

LEANLCD_INLINE uint8_t leanlcd_bus_read(bool rs) {
    if (rs)
        LEANLCD_PUT(LEANLCD_RS, LEANLCD_LEVEL, 1);
    uint16_t once = 1;
    LEANLCD_PICK_CHIP;
    register uint8_t r22 __asm__("r22");
    register uint8_t r25 __asm__("r25");
    __asm__ volatile(LEANLCD_JSR "leanlcd_bus_fetch"
                     : "=r"(r22), "=r"(r25), "+x"(once)
                     : LEANLCD_CHIP
                     : "r23", "r24");
    const uint8_t first = r22;
    const uint8_t second = r25;
    if (rs)
        LEANLCD_PUT(LEANLCD_RS, LEANLCD_LEVEL, 0);
    return LEANLCD_FOUR_BITS ? (uint8_t)((first & 0xF0) | second >> 4) : first;
}

LEANLCD_INLINE void leanlcd_bus_recover(void) {}

/* The power-on wait that follows lowers RS. */
LEANLCD_INLINE void leanlcd_bus_init(void) {
    LEANLCD_PUT(LEANLCD_E, LEANLCD_LEVEL, 0);
    LEANLCD_PUT(LEANLCD_E2, LEANLCD_LEVEL, 0);
    LEANLCD_PUT(LEANLCD_RW, LEANLCD_LEVEL, 0);
#define LEANLCD_MAKE_OUTPUT(line) LEANLCD_PUT(LEANLCD_##line, LEANLCD_DIRECTION, 1)
    LEANLCD_MAKE_OUTPUT(E);
    LEANLCD_MAKE_OUTPUT(E2);
    LEANLCD_MAKE_OUTPUT(RS);
    LEANLCD_MAKE_OUTPUT(RW);
    LEANLCD_MAKE_OUTPUT(D0);
    LEANLCD_MAKE_OUTPUT(D1);
    LEANLCD_MAKE_OUTPUT(D2);
    LEANLCD_MAKE_OUTPUT(D3);
    LEANLCD_MAKE_OUTPUT(D4);
    LEANLCD_MAKE_OUTPUT(D5);
    LEANLCD_MAKE_OUTPUT(D6);
    LEANLCD_MAKE_OUTPUT(D7);
    leanlcd_backlight_init();
}

#endif
