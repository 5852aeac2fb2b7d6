/* Leaves the wiring in an ELF note for lcdsim, and checks that all source files agree on it. A note
 * is not loaded: it costs no flash and no RAM. extras/docs/lcdsim.md has the format. */
#ifndef LEANLCD_NOTE_H
#define LEANLCD_NOTE_H

/* clang-format off */
#define LEANLCD_NOTE_BEGIN(type)                                                                   \
    ".pushsection .note.leanlcd, \"\", @note \n .balign 4 \n"                                      \
    ".long 8, 8f - 7f, " type " \n .asciz \"LeanLCD\" \n 7:"
#define LEANLCD_NOTE_END ".byte 0 \n 8: .balign 4 \n .popsection \n"

#if LEANLCD_I2C
#define LEANLCD_ADDRESS (LCD_I2C_ADDRESS)
#else
#define LEANLCD_ADDRESS 0
#endif

/* One number for all that decides the driver's code and the shape of its state. */
#define LEANLCD_EACH_OPTION(each)                                                                  \
    each(F_CPU) each(LCD_COLS) each(LCD_ROWS) each(LCD_LINEAR) each(LCD_FONT_5X10)                 \
    each(LCD_CONTROLLER) each(LCD_FOSC_KHZ) each(LCD_POWER_ON_MS) each(LCD_BUSY_FLAG)              \
    each(LCD_TEXT) each(LCD_UTF8) each(LCD_ROM) each(LCD_UTF8_SLOTS) each(LCD_BUFFER)              \
    each(LCD_AUTO_REPAINT) each(LCD_BACKLIGHT_ACTIVE_LOW) each(LEANLCD_ADDRESS) each(LCD_I2C_KHZ)  \
    each(LCD_I2C_MAP) each(LCD_I2C_WIRE) each(LEANLCD_RESIZABLE)                                   \
    each(LCD_BLOCK_SLOT) each(LCD_BIG_SLOT) each(LCD_LEVEL_SLOT) each(LCD_LEVEL_STEP)
#define LEANLCD_OPEN(unused)     (
#define LEANLCD_MIX(value)       + (uint32_t)(value)) * 0x01000193UL
#define LEANLCD_MIX_LINE(line)   LEANLCD_MIX(LEANLCD_##line)
#define LEANLCD_FINGERPRINT                                                                        \
    (LEANLCD_EACH_OPTION(LEANLCD_OPEN) LEANLCD_EACH_LINE(LEANLCD_OPEN) 0UL                         \
     LEANLCD_EACH_OPTION(LEANLCD_MIX) LEANLCD_EACH_LINE(LEANLCD_MIX_LINE))

LEANLCD_EMITTER leanlcd_emit_note(void) {
    LEANLCD_EACH_LINE(LEANLCD_EXPORT_WIRE)
#define LEANLCD_EXPORT_PIN(line) LEANLCD_EXPORT("pin_" #line, LEANLCD_PIN_##line);
    LEANLCD_EACH_LINE(LEANLCD_EXPORT_PIN)
    LEANLCD_EXPORT("address", LEANLCD_ADDRESS % LCD_I2C_AUTO);
    __asm__ volatile(
        /* The linker allows a constant to be defined twice only with the same value. */
        ".ifndef LeanLCD_options_must_be_the_same_in_every_file         \n"
        ".global LeanLCD_options_must_be_the_same_in_every_file         \n"
        ".set LeanLCD_options_must_be_the_same_in_every_file, %[print]  \n"

        ".macro lcd_note_choice value, names:vararg                     \n"
        "    .set .Lchoice, 1                                           \n"
        "    .irp name, \\names                                         \n"
        "        .if .Lchoice == \\value                                \n"
        "            .ascii \"\\name\"                                  \n"
        "        .endif                                                 \n"
        "        .set .Lchoice, .Lchoice + 1                            \n"
        "    .endr                                                      \n"
        ".endm                                                          \n"

        LEANLCD_NOTE_BEGIN("1")
        ".ascii \"version=1 mcu=" LEANLCD_STRING(__AVR_DEVICE_NAME__) " freq=%[hertz]\" \n"
        ".ascii \" size=%[cols]x%[rows] layout=\"                       \n"
        "lcd_note_choice 1+%[linear], split, linear                     \n"
        ".ascii \" controller=\"                                        \n"
        "lcd_note_choice %[chip], hd44780, ks0066, st7066u, splc780, ks0073, ks0075, ws0010 \n"
        ".ascii \" rom=\"                                               \n"
        "lcd_note_choice %[rom], a00, a02, european, cyrillic, hebrew, ks0073 \n"
        ".ascii \" backlight=\"                                         \n"
        "lcd_note_choice 1+%[low], high, low                            \n"

        ".ascii \" pins=\"                                              \n"
        ".irp tag, RS, RW, E, E2, D0, D1, D2, D3, D4, D5, D6, D7, CS, SCLK, SID, SOD, SDA, SCL \n"
        "    .if .Lpin_\\tag                                           \n"
        "        .ascii \"\\tag=\"                                     \n"
        "        .byte 0x40 + .Lpin_\\tag / 0x100, 0x30 + (.Lpin_\\tag & 7), 0x2C \n"
        "    .endif                                                     \n"
        ".endr                                                          \n"
        ".if .Lpin_BACKLIGHT                                            \n"
        "    .ascii \"BL=\"                                             \n"
        "    .byte 0x40 + .Lpin_BACKLIGHT / 0x100, 0x30 + (.Lpin_BACKLIGHT & 7) \n"
        ".endif                                                         \n"

        ".if .Lpin_SDA                                                  \n"
        "    .ascii \" i2c-khz=%[khz] i2c-map=\"                        \n"
        "    .set .Lmap, %[map]                                         \n"
        "    .irp tag, RS, RW, E, D4, D5, D6, D7, BL                   \n"
        "        .if (.Lmap & 15) < 8                                   \n"
        "            .ascii \"\\tag=\"                                 \n"
        "            .byte 0x30 + (.Lmap & 7), 0x2C                     \n"
        "        .endif                                                 \n"
        "        .set .Lmap, .Lmap >> 4                                 \n"
        "    .endr                                                      \n"
        "    .if .Laddress                                              \n"
        "        .ascii \" i2c-address=0x\"                             \n"
        "        .byte 0x30 + .Laddress / 16                            \n"
        "        lcd_note_choice 1+(.Laddress&15), 0,1,2,3,4,5,6,7,8,9,A,B,C,D,E,F \n"
        "    .endif                                                     \n"
        ".endif                                                         \n"
        LEANLCD_NOTE_END

        ".elseif LeanLCD_options_must_be_the_same_in_every_file != %[print] \n"
        ".error \"LeanLCD options must be the same in every file: define them in one header\" \n"
        ".endif"
        :
        : [print] "n"((int32_t)(LEANLCD_FINGERPRINT % 0x7FFFFFFF)), [hertz] "n"((int32_t)(F_CPU)),
          [cols] "n"(LCD_COLS), [rows] "n"(LCD_ROWS), [linear] "n"(LCD_LINEAR),
          [chip] "n"(LCD_CONTROLLER), [rom] "n"(LCD_ROM), [low] "n"(LCD_BACKLIGHT_ACTIVE_LOW),
          [khz] "n"(LCD_I2C_KHZ), [map] "n"((int32_t)((LCD_I2C_MAP) & 0xFFFFFFFF)));
}
/* clang-format on */

/* For a size that a sketch chooses with constants. */
#define LEANLCD_NOTE_SIZE(cols, rows, linear)                                                    \
    __asm__ volatile(                                                                            \
        LEANLCD_NOTE_BEGIN("2") ".ascii \"size=%0x%1\" \n .if %2 \n"                             \
                                ".ascii \" layout=linear\" \n .endif \n" LEANLCD_NOTE_END ::"n"( \
                                    cols),                                                       \
        "n"(rows), "n"(linear))

#endif
