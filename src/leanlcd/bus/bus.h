/* Chooses the bus. Each one provides:
 *
 *   leanlcd_bus_init()         once, before the power-on wait
 *   leanlcd_bus_recover()      before a resync: brings the wires themselves to rest
 *   leanlcd_bus_command(b)     sends an instruction
 *   leanlcd_bus_data(b)        sends a data byte
 *   leanlcd_bus_half(b)        sends one transfer of an instruction: on four wires, the high nibble
 *   leanlcd_bus_wake(b)        sends both, each after the long init wait
 *   leanlcd_bus_read(rs)       reads the status or a data byte, at once
 *   leanlcd_bus_open(), leanlcd_bus_close()
 *                              bracket bytes that may travel together; they nest
 *   leanlcd_bus_backlight(on)
 *
 * After an instruction or a data byte the controller is ready for the next, or that one polls
 * first. Under LCD_BUFFER neither waits. */
#ifndef LEANLCD_BUS_H
#define LEANLCD_BUS_H

#define LEANLCD_FOUR_BITS (!LEANLCD_EIGHT_WIRES && !LEANLCD_SERIAL)
#define LEANLCD_POLLS     (LCD_BUSY_FLAG && !LCD_BUFFER)

#if defined(LCD_RW) || defined(LCD_SOD) || (LEANLCD_I2C && LEANLCD_MAP_MASK(1))
#define LEANLCD_READS 1
#else
#define LEANLCD_READS 0
#endif

/* The controller that the bus speaks to, where there are two. */
LEANLCD_SHARED_IF(LEANLCD_DUAL) uint8_t leanlcd_enabled;

LEANLCD_INLINE uint8_t leanlcd_chip(void) {
    return LEANLCD_DUAL ? leanlcd_enabled : 0;
}

LEANLCD_INLINE void leanlcd_enable(uint8_t chip) {
    if (LEANLCD_DUAL)
        leanlcd_enabled = chip;
}

#if LEANLCD_I2C
#include "expander.h"
#else
/* Levels first: a pin that becomes an output must not glitch. */
LEANLCD_INLINE void leanlcd_backlight_init(void) {
    LEANLCD_PUT(LEANLCD_BACKLIGHT, LEANLCD_LEVEL, !LCD_BACKLIGHT_ACTIVE_LOW);
    LEANLCD_PUT(LEANLCD_BACKLIGHT, LEANLCD_DIRECTION, 1);
}

LEANLCD_INLINE void leanlcd_bus_backlight(bool on) {
    if (on)
        LEANLCD_PUT(LEANLCD_BACKLIGHT, LEANLCD_LEVEL, !LCD_BACKLIGHT_ACTIVE_LOW);
    else
        LEANLCD_PUT(LEANLCD_BACKLIGHT, LEANLCD_LEVEL, LCD_BACKLIGHT_ACTIVE_LOW);
}

LEANLCD_INLINE void leanlcd_bus_open(void) {}

LEANLCD_INLINE void leanlcd_bus_close(void) {}

#if LEANLCD_SERIAL
#include "serial.h"
#else
#include "parallel.h"
#endif
#endif

#if !LEANLCD_PARALLEL
LEANLCD_FUNCTION void leanlcd_bus_wake_half(uint8_t code) {
    LEANLCD_WAIT(LEANLCD_WAKE_NS);
    leanlcd_bus_half(code);
}

LEANLCD_INLINE void leanlcd_bus_wake(uint8_t code) {
    leanlcd_bus_wake_half(code);
    leanlcd_bus_wake_half(LEANLCD_FOUR_BITS ? (uint8_t)(code << 4) : code);
}
#endif

#endif
