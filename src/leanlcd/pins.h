/* Checks the user's pins and turns each into a wire: its PORT register's address times 8, plus its
 * bit. LEANLCD_RS is the wire of LCD_RS, and so on; 0 means not wired. */
#ifndef LEANLCD_PINS_H
#define LEANLCD_PINS_H

/* avr-libc defines a register only on the parts that have it. While _MMIO_BYTE yields two
 * arguments, the second of "PORTA, 0" is the address if there is a port A, and 0 if not. Likewise
 * PORTA3 becomes a one-digit string only if that pin exists. */
#pragma push_macro("_MMIO_BYTE")
#undef _MMIO_BYTE
#define _MMIO_BYTE(address)                ~, (address)
#define LEANLCD_SECOND(first, second, ...) second
#define LEANLCD_ADDRESS_OF(name)           LEANLCD_SECOND(name, 0, ~)
#define LEANLCD_HAS(name, bit)             ((sizeof LEANLCD_STRING(name) == 2) << (bit))
#define LEANLCD_PORT(letter)                                                                  \
    LEANLCD_CONSTANT(LEANLCD_PORT_##letter,                                                   \
                     LEANLCD_ADDRESS_OF(DDR##letter) ? LEANLCD_ADDRESS_OF(PORT##letter) : 0); \
    LEANLCD_CONSTANT(LEANLCD_BITS_##letter,                                                   \
                     LEANLCD_HAS(PORT##letter##0, 0) | LEANLCD_HAS(PORT##letter##1, 1) |      \
                         LEANLCD_HAS(PORT##letter##2, 2) | LEANLCD_HAS(PORT##letter##3, 3) |  \
                         LEANLCD_HAS(PORT##letter##4, 4) | LEANLCD_HAS(PORT##letter##5, 5) |  \
                         LEANLCD_HAS(PORT##letter##6, 6) | LEANLCD_HAS(PORT##letter##7, 7))
LEANLCD_PORT(A);
LEANLCD_PORT(B);
LEANLCD_PORT(C);
LEANLCD_PORT(D);
LEANLCD_PORT(E);
LEANLCD_PORT(F);
LEANLCD_PORT(G);
LEANLCD_PORT(H);
LEANLCD_PORT(J);
LEANLCD_PORT(K);
LEANLCD_PORT(L);
#pragma pop_macro("_MMIO_BYTE")

/* The LEANLCD_PORT_ or LEANLCD_BITS_ constant of a pin's port. */
#define LEANLCD_IF_ON(pin, table, letter) ((pin) / 0x100 == LEANLCD_LETTER_##letter) * table##letter
#define LEANLCD_LOOK_UP(pin, table)                                                               \
    (LEANLCD_IF_ON(pin, table, A) + LEANLCD_IF_ON(pin, table, B) + LEANLCD_IF_ON(pin, table, C) + \
     LEANLCD_IF_ON(pin, table, D) + LEANLCD_IF_ON(pin, table, E) + LEANLCD_IF_ON(pin, table, F) + \
     LEANLCD_IF_ON(pin, table, G) + LEANLCD_IF_ON(pin, table, H) + LEANLCD_IF_ON(pin, table, J) + \
     LEANLCD_IF_ON(pin, table, K) + LEANLCD_IF_ON(pin, table, L))
#define LEANLCD_EXISTS(pin)                                      \
    (LEANLCD_LOOK_UP(pin, LEANLCD_PORT_) && (pin) % 0x100 < 8 && \
     (LEANLCD_LOOK_UP(pin, LEANLCD_BITS_) >> (pin) % 8 & 1))

#define LEANLCD_WIRE_AT(line, pin)                                                               \
    LEANLCD_CONSTANT(LEANLCD_PIN_##line, LEANLCD_RESOLVE(pin));                                  \
    LEANLCD_ASSERT(LEANLCD_PIN_##line != 0,                                                      \
                   "LCD_" #line " is no pin number of this board, or LeanLCD has no map of the " \
                   "board: write LCD_PIN(port, bit)");                                           \
    LEANLCD_ASSERT(LEANLCD_PIN_##line == 0 || LEANLCD_EXISTS(LEANLCD_PIN_##line),                \
                   "LCD_" #line " is a pin that this MCU does not have: correct its "            \
                   "LCD_PIN(port, bit)");                                                        \
    LEANLCD_CONSTANT(LEANLCD_##line, LEANLCD_LOOK_UP(LEANLCD_PIN_##line, LEANLCD_PORT_) * 8 +    \
                                         LEANLCD_PIN_##line % 8)
#define LEANLCD_NO_WIRE(line)                \
    LEANLCD_CONSTANT(LEANLCD_PIN_##line, 0); \
    LEANLCD_CONSTANT(LEANLCD_##line, 0)

#if LEANLCD_PARALLEL
LEANLCD_WIRE_AT(RS, LCD_RS);
LEANLCD_WIRE_AT(E, LCD_E);
LEANLCD_WIRE_AT(D4, LCD_D4);
LEANLCD_WIRE_AT(D5, LCD_D5);
LEANLCD_WIRE_AT(D6, LCD_D6);
LEANLCD_WIRE_AT(D7, LCD_D7);
#else
LEANLCD_NO_WIRE(RS);
LEANLCD_NO_WIRE(E);
LEANLCD_NO_WIRE(D4);
LEANLCD_NO_WIRE(D5);
LEANLCD_NO_WIRE(D6);
LEANLCD_NO_WIRE(D7);
#endif

#if LEANLCD_EIGHT_WIRES
LEANLCD_WIRE_AT(D0, LCD_D0);
LEANLCD_WIRE_AT(D1, LCD_D1);
LEANLCD_WIRE_AT(D2, LCD_D2);
LEANLCD_WIRE_AT(D3, LCD_D3);
#else
LEANLCD_NO_WIRE(D0);
LEANLCD_NO_WIRE(D1);
LEANLCD_NO_WIRE(D2);
LEANLCD_NO_WIRE(D3);
#endif

#ifdef LCD_RW
LEANLCD_WIRE_AT(RW, LCD_RW);
#else
LEANLCD_NO_WIRE(RW);
#endif

#ifdef LCD_E2
LEANLCD_WIRE_AT(E2, LCD_E2);
#else
LEANLCD_NO_WIRE(E2);
#endif

#ifdef LCD_BACKLIGHT
LEANLCD_WIRE_AT(BACKLIGHT, LCD_BACKLIGHT);
#else
LEANLCD_NO_WIRE(BACKLIGHT);
#endif

#if LEANLCD_SERIAL
LEANLCD_WIRE_AT(SCLK, LCD_SCLK);
LEANLCD_WIRE_AT(SID, LCD_SID);
#else
LEANLCD_NO_WIRE(SCLK);
LEANLCD_NO_WIRE(SID);
#endif

#ifdef LCD_CS
LEANLCD_WIRE_AT(CS, LCD_CS);
#else
LEANLCD_NO_WIRE(CS);
#endif

#ifdef LCD_SOD
LEANLCD_WIRE_AT(SOD, LCD_SOD);
#else
LEANLCD_NO_WIRE(SOD);
#endif

#if defined(LCD_SDA)
LEANLCD_WIRE_AT(SDA, LCD_SDA);
LEANLCD_WIRE_AT(SCL, LCD_SCL);
#elif LEANLCD_I2C
LEANLCD_WIRE_AT(SDA, LEANLCD_TWI_SDA);
LEANLCD_WIRE_AT(SCL, LEANLCD_TWI_SCL);
#else
LEANLCD_NO_WIRE(SDA);
LEANLCD_NO_WIRE(SCL);
#endif

/* clang-format off */
#define LEANLCD_EACH_LINE(each)                                                                    \
    each(RS) each(RW) each(E) each(E2) each(D0) each(D1) each(D2) each(D3) each(D4) each(D5)       \
    each(D6) each(D7) each(BACKLIGHT) each(CS) each(SCLK) each(SID) each(SOD) each(SDA) each(SCL)
/* clang-format on */

#define LEANLCD_IS(pin, line) !((pin)-LEANLCD_PIN_##line)
#define LEANLCD_USERS_OF(pin)                                                                \
    (LEANLCD_IS(pin, RS) + LEANLCD_IS(pin, RW) + LEANLCD_IS(pin, E) + LEANLCD_IS(pin, E2) +  \
     LEANLCD_IS(pin, D0) + LEANLCD_IS(pin, D1) + LEANLCD_IS(pin, D2) + LEANLCD_IS(pin, D3) + \
     LEANLCD_IS(pin, D4) + LEANLCD_IS(pin, D5) + LEANLCD_IS(pin, D6) + LEANLCD_IS(pin, D7) + \
     LEANLCD_IS(pin, BACKLIGHT) + LEANLCD_IS(pin, CS) + LEANLCD_IS(pin, SCLK) +              \
     LEANLCD_IS(pin, SID) + LEANLCD_IS(pin, SOD) + LEANLCD_IS(pin, SDA) + LEANLCD_IS(pin, SCL))
#define LEANLCD_CHECK_ALONE(line)                                                        \
    LEANLCD_ASSERT(LEANLCD_PIN_##line == 0 || LEANLCD_USERS_OF(LEANLCD_PIN_##line) == 1, \
                   "LCD_" #line " shares its pin with another line: give each a pin of its own");
LEANLCD_EACH_LINE(LEANLCD_CHECK_ALONE)

/* Whether writing a 1 to PINx toggles PORTx. That came with the generation that has GPIOR0. */
#if defined(GPIOR0) || defined(__AVR_ATtiny13__) || defined(__AVR_ATtiny13A__)
#define LEANLCD_CAN_TOGGLE 1
#else
#define LEANLCD_CAN_TOGGLE 0
#endif

/* A wire's registers, by their distance below its PORT. */
#define LEANLCD_LEVEL     0
#define LEANLCD_DIRECTION 1

/* Whether sbi and cbi reach the wire's port. */
#define LEANLCD_IS_NEAR(wire) ((wire) / 8 < 0x40)

/* PINx lies two below PORTx, but for port F of the ATmega64 and 128. */
#define LEANLCD_INPUT_OF(wire) ((wire) / 8 == 0x62 ? 0x20 : (wire) / 8 - 2)
#define LEANLCD_IS_HIGH(wire)  (_MMIO_BYTE(LEANLCD_INPUT_OF(wire)) & 1 << (wire) % 8)

LEANLCD_FUNCTION void leanlcd_change_far(volatile uint8_t *reg, uint8_t clear, uint8_t set) {
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
        *reg = (uint8_t)((*reg & ~clear) | set);
    }
}

/* Sets a wire's bit in one of its registers to a constant, atomically at any optimisation level.
 * A line that is not wired is left out. */
#define LEANLCD_PUT(wire, reg, value)                                                       \
    do {                                                                                    \
        if ((wire) != 0 && LEANLCD_IS_NEAR(wire) && (value))                                \
            __asm__ volatile("sbi %0, %1" ::"n"((wire) / 8 - (reg)-0x20), "n"((wire) % 8)); \
        else if ((wire) != 0 && LEANLCD_IS_NEAR(wire))                                      \
            __asm__ volatile("cbi %0, %1" ::"n"((wire) / 8 - (reg)-0x20), "n"((wire) % 8)); \
        else if ((wire) != 0)                                                               \
            leanlcd_change_far(&_MMIO_BYTE((wire) / 8 - (reg)), 1 << (wire) % 8,            \
                               (value) << (wire) % 8);                                      \
    } while (0)

#endif
