/* The datasheets' times, and their length in CPU cycles. Every conversion rounds up. */
#ifndef LEANLCD_TIMING_H
#define LEANLCD_TIMING_H

#define LEANLCD_HERTZ      ((int64_t)(F_CPU))
#define LEANLCD_CYCLES(ns) ((int32_t)LEANLCD_DIVIDE_UP((ns)*LEANLCD_HERTZ, 1000000000))

LEANLCD_ASSERT(LEANLCD_HERTZ >= 10000 && LEANLCD_HERTZ <= 32000000,
               "F_CPU must be the CPU clock in hertz, 10000 to 32000000");

/* ---- Execution: given at 270 kHz, and longer on a slower oscillator ---- */

/* Polling follows the oscillator, so its timed steps allow for the slowest external clock, 125 kHz
 * (HD44780U, SPLC780D). */
#define LEANLCD_SLOWEST_KHZ (LCD_BUSY_FLAG && LCD_FOSC_KHZ > 125 ? 125 : LCD_FOSC_KHZ)
#define LEANLCD_SCALED(ns)  LEANLCD_DIVIDE_UP((ns)*270LL, LEANLCD_SLOWEST_KHZ)

/* The instruction tables of all five modules. One wait serves data, 43 us, and the short
 * instructions, 39 us. The WS0010's clear is from lcdproc's notes on its datasheet. */
#define LEANLCD_EXECUTE_NS LEANLCD_SCALED(43000)
#define LEANLCD_HOME_NS    LEANLCD_SCALED(1530000)
#define LEANLCD_CLEAR_NS   (LCD_CONTROLLER == LCD_WS0010 ? LEANLCD_SCALED(6200000) : LEANLCD_HOME_NS)

/* Half a clock from the busy flag's fall to the next transfer (MI1602M 7.1); one and a half to
 * the address counter's update (HD44780U p. 25). */
#define LEANLCD_FLAG_GAP_NS    LEANLCD_DIVIDE_UP(500000LL, LEANLCD_SLOWEST_KHZ)
#define LEANLCD_ADDRESS_LAG_NS LEANLCD_DIVIDE_UP(1500000LL, LEANLCD_SLOWEST_KHZ)

/* From a write to a status read, as other drivers quote the ST7066U's datasheet. */
#define LEANLCD_STATUS_PAUSE_NS (LCD_CONTROLLER == LCD_ST7066U ? 80000LL : 0)

/* A flag that stays up this long is stuck: the longest instruction and an eighth, 5 ms at least. */
#define LEANLCD_TIMEOUT_NS LEANLCD_MAX(5000000LL, LEANLCD_CLEAR_NS * 9 / 8)

/* ---- Initialisation ---- */

#define LEANLCD_POWER_ON_NS ((LCD_POWER_ON_MS)*1000000LL)

/* A resync can put the KS0073 into its low-power mode, up to four times slower (KS0073 p. 35). */
#define LEANLCD_SLOWDOWN (LCD_CONTROLLER == LCD_KS0073 ? 4 : 1)

/* The init chart's two waits (HD44780U p. 46). The first must also outlast any instruction that a
 * reset left running, or that a stray nibble completes. */
#define LEANLCD_WAKE_NS       LEANLCD_MAX(4100000LL, LEANLCD_CLEAR_NS *LEANLCD_SLOWDOWN)
#define LEANLCD_SHORT_WAKE_NS LEANLCD_MAX(100000LL, LEANLCD_EXECUTE_NS *LEANLCD_SLOWDOWN)

/* ---- The parallel bus: the worst of each figure, at 3 V ---- */

#define LEANLCD_E_CYCLE_NS    1200 /* ST7066U: C204, write cycle */
#define LEANLCD_E_HIGH_NS     480  /* ST7066U, unconfirmed; 450 in HD44780U p. 49 */
#define LEANLCD_E_LOW_NS      450  /* MI1602M 5.1 */
#define LEANLCD_DATA_SETUP_NS 195  /* HD44780U p. 49 */
#define LEANLCD_READ_DELAY_NS 360  /* HD44780U p. 49; for SOD, MS-10-2004F 5.3 */
/* The 60 ns of address set-up and the 20 ns of hold are less than the call and the return that
 * surround every pulse, at any F_CPU. */

/* ---- The serial bus, at 3 V (MS-10-2004F 5.3) ---- */

#define LEANLCD_SCLK_HALF_NS    500 /* of the 1 us cycle; covers the widths and the hold */
#define LEANLCD_SID_SETUP_NS    200
#define LEANLCD_SCLK_LONGEST_NS 20000 /* the cycle's maximum */

/* ---- I2C ---- */

/* Each half of the clock. The least low time, in standard and in fast mode, is also the longest of
 * the I2C specification's START, STOP and bus-free times. */
#define LEANLCD_SCL_LOW_NS  (LCD_I2C_KHZ > 100 ? 1300 : 4700)
#define LEANLCD_SCL_HALF_NS LEANLCD_MAX(LEANLCD_SCL_LOW_NS, LEANLCD_DIVIDE_UP(500000L, LCD_I2C_KHZ))

/* A byte and its acknowledge take no less than this. */
#define LEANLCD_I2C_BYTE_NS (9000000L / (LCD_I2C_KHZ))

#endif
