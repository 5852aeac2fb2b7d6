/* How test firmware talks to the rig: through two EEPROM registers, which every AVR has. */
#ifndef PROBE_H
#define PROBE_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <avr/wdt.h>
#include <util/delay.h>

/* Adds a byte to the rig's reports. */
#define REPORT(byte) (EEDR = (uint8_t)(byte))

/* The byte that the rig has given. */
#define GIVEN() EEDR

/* Hands control to the rig. */
#ifdef EEARL
#define MARK() (EEARL = 0)
#else
#define MARK() (EEAR = 0)
#endif

/* The same, with everything on the display. */
#define SHOW() (lcd_flush(), MARK())

/* Calls lcd_poll so many times, 100 us apart. */
#define POLL(times)                            \
    for (uint8_t left = (times); left; left--) \
    lcd_poll(), _delay_loop_2(F_CPU / 40000)

#endif
