/* LCD_PIN, and Arduino pin numbers in its terms. */
#ifndef LEANLCD_BOARDS_H
#define LEANLCD_BOARDS_H

#if LEANLCD_ARDUINO
#include <Arduino.h>
#endif

/* A pin by its port's letter and its bit: LCD_PIN(B, 0) is PB0. */
#define LCD_PIN(port, bit) (LEANLCD_LETTER_##port * 0x100 + (bit))

#define LEANLCD_LETTER_A 1
#define LEANLCD_LETTER_B 2
#define LEANLCD_LETTER_C 3
#define LEANLCD_LETTER_D 4
#define LEANLCD_LETTER_E 5
#define LEANLCD_LETTER_F 6
#define LEANLCD_LETTER_G 7
#define LEANLCD_LETTER_H 8
#define LEANLCD_LETTER_J 10
#define LEANLCD_LETTER_K 11
#define LEANLCD_LETTER_L 12

/* LEANLCD_BOARD_PIN(n) is the LCD_PIN of Arduino pin n, or 0. */
/* clang-format off */
#if defined(ARDUINO_AVR_UNO) || defined(ARDUINO_AVR_NANO) || defined(ARDUINO_AVR_PRO) ||           \
    defined(ARDUINO_AVR_MINI) || defined(ARDUINO_AVR_DUEMILANOVE)
#define LEANLCD_BOARD_PIN(n)                                                                       \
    ((n) <  8 ? LCD_PIN(D, n)        : (n) < 14 ? LCD_PIN(B, (n) - 8)  :                           \
     (n) < 20 ? LCD_PIN(C, (n) - 14) : 0)

#elif defined(ARDUINO_AVR_MEGA2560) || defined(ARDUINO_AVR_MEGA) || defined(ARDUINO_AVR_ADK)
#define LEANLCD_BOARD_PIN(n)                                                                       \
    ((n) <  2 ? LCD_PIN(E, n)        : (n) <  4 ? LCD_PIN(E, (n) + 2)  :                           \
     (n) <  5 ? LCD_PIN(G, 5)        : (n) <  6 ? LCD_PIN(E, 3)        :                           \
     (n) < 10 ? LCD_PIN(H, (n) - 3)  : (n) < 14 ? LCD_PIN(B, (n) - 6)  :                           \
     (n) < 16 ? LCD_PIN(J, 15 - (n)) : (n) < 18 ? LCD_PIN(H, 17 - (n)) :                           \
     (n) < 22 ? LCD_PIN(D, 21 - (n)) : (n) < 30 ? LCD_PIN(A, (n) - 22) :                           \
     (n) < 38 ? LCD_PIN(C, 37 - (n)) : (n) < 39 ? LCD_PIN(D, 7)        :                           \
     (n) < 42 ? LCD_PIN(G, 41 - (n)) : (n) < 50 ? LCD_PIN(L, 49 - (n)) :                           \
     (n) < 54 ? LCD_PIN(B, 53 - (n)) : (n) < 62 ? LCD_PIN(F, (n) - 54) :                           \
     (n) < 70 ? LCD_PIN(K, (n) - 62) : 0)

#elif defined(ARDUINO_AVR_LEONARDO) || defined(ARDUINO_AVR_MICRO)
#define LEANLCD_BOARD_PIN(n)                                                                       \
    ((n) <  2 ? LCD_PIN(D, (n) + 2)  : (n) <  4 ? LCD_PIN(D, 3 - (n))  :                           \
     (n) <  5 ? LCD_PIN(D, 4)        : (n) <  6 ? LCD_PIN(C, 6)        :                           \
     (n) <  7 ? LCD_PIN(D, 7)        : (n) <  8 ? LCD_PIN(E, 6)        :                           \
     (n) < 12 ? LCD_PIN(B, (n) - 4)  : (n) < 13 ? LCD_PIN(D, 6)        :                           \
     (n) < 14 ? LCD_PIN(C, 7)        : (n) < 15 ? LCD_PIN(B, 3)        :                           \
     (n) < 17 ? LCD_PIN(B, (n) - 14) : (n) < 18 ? LCD_PIN(B, 0)        :                           \
     (n) < 22 ? LCD_PIN(F, 25 - (n)) : (n) < 24 ? LCD_PIN(F, 23 - (n)) :                           \
     (n) < 25 ? LCD_PIN(D, 4)        : (n) < 26 ? LCD_PIN(D, 7)        :                           \
     (n) < 29 ? LCD_PIN(B, (n) - 22) : (n) < 31 ? LCD_PIN(D, 35 - (n)) : 0)

#else
#define LEANLCD_BOARD_PIN(n) 0
#endif
/* clang-format on */

/* The TWI's own pins, through which the driver frees a bus that a reset has left jammed. */
#if defined(__AVR_ATmega8__) || defined(__AVR_ATmega8A__) || defined(__AVR_ATmega48__) ||        \
    defined(__AVR_ATmega48A__) || defined(__AVR_ATmega48P__) || defined(__AVR_ATmega48PA__) ||   \
    defined(__AVR_ATmega88__) || defined(__AVR_ATmega88A__) || defined(__AVR_ATmega88P__) ||     \
    defined(__AVR_ATmega88PA__) || defined(__AVR_ATmega168__) || defined(__AVR_ATmega168A__) ||  \
    defined(__AVR_ATmega168P__) || defined(__AVR_ATmega168PA__) || defined(__AVR_ATmega328__) || \
    defined(__AVR_ATmega328P__) || defined(__AVR_ATtiny48__) || defined(__AVR_ATtiny88__)
#define LEANLCD_TWI_SDA LCD_PIN(C, 4)
#define LEANLCD_TWI_SCL LCD_PIN(C, 5)
#elif defined(__AVR_ATmega16__) || defined(__AVR_ATmega16A__) || defined(__AVR_ATmega32__) ||     \
    defined(__AVR_ATmega32A__) || defined(__AVR_ATmega8535__) || defined(__AVR_ATmega164A__) ||   \
    defined(__AVR_ATmega164P__) || defined(__AVR_ATmega164PA__) || defined(__AVR_ATmega324A__) || \
    defined(__AVR_ATmega324P__) || defined(__AVR_ATmega324PA__) || defined(__AVR_ATmega644__) ||  \
    defined(__AVR_ATmega644A__) || defined(__AVR_ATmega644P__) || defined(__AVR_ATmega644PA__) || \
    defined(__AVR_ATmega1284__) || defined(__AVR_ATmega1284P__)
#define LEANLCD_TWI_SDA LCD_PIN(C, 1)
#define LEANLCD_TWI_SCL LCD_PIN(C, 0)
#elif defined(__AVR_ATmega64__) || defined(__AVR_ATmega64A__) || defined(__AVR_ATmega128__) ||   \
    defined(__AVR_ATmega128A__) || defined(__AVR_ATmega640__) || defined(__AVR_ATmega1280__) ||  \
    defined(__AVR_ATmega1281__) || defined(__AVR_ATmega2560__) || defined(__AVR_ATmega2561__) || \
    defined(__AVR_ATmega16U4__) || defined(__AVR_ATmega32U4__)
#define LEANLCD_TWI_SDA LCD_PIN(D, 1)
#define LEANLCD_TWI_SCL LCD_PIN(D, 0)
#elif LEANLCD_I2C && !defined(LCD_SDA)
#error "LeanLCD knows no TWI on this MCU: define LCD_SDA and LCD_SCL for software I2C"
#endif

/* Either kind of pin as an LCD_PIN, or 0. */
#define LEANLCD_RESOLVE(pin) ((pin) < 0 ? 0 : (pin) < 0x100 ? LEANLCD_BOARD_PIN(pin) : (pin))

#endif
