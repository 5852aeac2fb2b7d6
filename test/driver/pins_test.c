/* Any pins on any part, and nobody else's. */
#include <avr_ioport.h>

#include "check.h"

static const char text_and_reads[] = CODE({
    lcd_init();
    lcd_puts("Any pins: 0189AZ");
    lcd_goto(0, 1);
    lcd_write(0xF4);
    lcd_write(0xE0);
});

#define MEGA "mcu=atmega2560 "

Test(pins, any_order_on_any_part) {
    EACH(wiring, "pins=rs=D0,e=C5,d4=B3,d5=D7,d6=C0,d7=B2,rw=C3",
         "pins=rs=B0,e=B1,d4=D7,d5=D6,d6=D5,d7=D4,rw=B2",
         "pins=rs=D0,e=D1,d4=C0,d5=C1,d6=C2,d7=C3,rw=D6",
         "pins=rs=D0,e=D1,d4=D2,d5=D3,d6=D4,d7=D5,rw=D6",
         "pins=rs=D0,e=D1,d4=B1,d5=B2,d6=B3,d7=B4,rw=D6",
         "pins=rs=D0,e=D1,d4=B6,d5=B7,d6=C0,d7=C1,rw=D6",
         "pins=rs=B0,e=B1,d0=D4,d1=D5,d2=D6,d3=D7,d4=C0,d5=C1,d6=C2,d7=C3,rw=B2",
         "pins=rs=B0,e=B1,d0=D7,d1=C5,d2=D6,d3=B4,d4=C3,d5=D0,d6=C2,d7=B5,rw=B2",
         MEGA "pins=rs=H0,e=J1,d4=L4,d5=L5,d6=L6,d7=L7,rw=K3",
         MEGA "pins=rs=A0,e=H6,d4=K1,d5=J0,d6=G5,d7=L2,rw=H3",
         MEGA "pins=rs=H4,e=E4,d4=H0,d5=H1,d6=H2,d7=H3,rw=F7",
         MEGA "controller=ks0075 pins=cs=H0,sclk=J1,sid=K2,sod=L3",
         MEGA "LCD_I2C_ADDRESS=0x27 pins=sda=H0,scl=L7", MEGA TWI "pins=sda=D1,scl=D0",
         "mcu=atmega32u4 pins=rs=E6,e=C7,d4=F4,d5=F5,d6=F6,d7=F7,rw=D6",
         "mcu=atmega128 pins=rs=F0,e=G1,d4=F4,d5=F5,d6=F6,d7=F7,rw=G0", "mcu=atmega8 " POLLED,
         "mcu=atmega8 " TWI, "mcu=atmega32 " TWI "pins=sda=C1,scl=C0",
         "mcu=atmega8 pins=rs=D0,e=D1,d4=C1,d5=C2,d6=C3,d7=C4,rw=D6",
         "mcu=attiny85 LCD_I2C_ADDRESS=0x27 pins=sda=B0,scl=B2") {
        EACH(hertz, "1000000", "20000000") {
            if (strstr(wiring, "sclk") && atoi(hertz) == 1000000)
                hertz = "2200000";
            const char *const setup = text("%s freq=%s", wiring, hertz);
            run(setup, text("%s lcd_goto(9, 0); REPORT(lcd_read()); REPORT(lcd_read()); "
                            "REPORT(lcd_address()); REPORT(lcd_present());",
                            text_and_reads));
            CHECK_SCREEN("Any pins: 0189AZ\nΩα");
            CHECK_REPORTS("32 48 11 1");
        }
    }
}

Test(pins, timed_builds_on_every_part_and_clock) {
    EACH(part, MEGA "pins=rs=H0,e=J1,d4=L4,d5=L5,d6=L6,d7=L7", MEGA TIMED, "mcu=atmega8 " TIMED,
         "mcu=atmega32u4 " TIMED, "mcu=attiny85 pins=rs=B4,e=B5,d4=B0,d5=B1,d6=B2,d7=B3") {
        EACH(hertz, "1000000", "7372800", "8000000", "16000000", "20000000") {
            run(text("%s freq=%s", part, hertz), text_and_reads);
            CHECK_SCREEN("Any pins: 0189AZ\nΩα");
        }
    }
}

/* Some paddings only come to exist above the rated 20 MHz. */
Test(pins, overclocked) {
    EACH(bus, DIRECT_BUSES, MEGA "controller=ks0075 pins=sclk=B1,sid=L0") {
        EACH(hertz, "24000000", "32000000") {
            run(text("%s freq=%s", bus, hertz), text_and_reads);
            CHECK_SCREEN("Any pins: 0189AZ\nΩα");
        }
    }
}

Test(pins, hello_on_the_smallest_parts) {
    EACH(part, "mcu=attiny13 freq=9600000 pins=rs=B4,e=B5,d4=B0,d5=B1,d6=B2,d7=B3",
         "mcu=attiny2313 freq=8000000 pins=rs=D0,e=D1,d4=B4,d5=B5,d6=B6,d7=B7") {
        run(text("%s -Os", part), "lcd_init(); lcd_puts_P(PSTR(\"Hello, world!\"));");
        CHECK_SCREEN("Hello, world!");
    }
}

Test(pins, four_neighbours_get_shorter_code) {
    EACH(part, "mcu=atmega328p", "mcu=atmega8") {
        const char *const reversed = "pins=rs=B0,e=B1,d4=D7,d5=D6,d6=D5,d7=D4";
        CHECK_THAT(size_of(build(text(TIMED "%s", part), "", text_and_reads)).flash, <,
                   size_of(build(text("%s %s", reversed, part), "", text_and_reads)).flash);
    }
}

static void count_write(avr_irq_t *irq, uint32_t value, void *count) {
    (void)irq, (void)value;
    ++*(uint32_t *)count;
}

/* simavr lets every part toggle through PINx; an ATmega8 cannot. */
Test(pins, an_old_part_never_writes_its_pin_register) {
    load("mcu=atmega8 " TIMED, build("mcu=atmega8 " TIMED, "", text_and_reads));
    uint32_t writes = 0;
    avr_irq_register_notify(avr_iomem_getirq(lcdsim_avr(sim), 0x30, NULL, AVR_IOMEM_IRQ_ALL),
                            count_write, &writes);
    CHECK_NEXT("Any pins: 0189AZ\nΩα");
    CHECK_THAT(writes, ==, 0);
}

/* The handler flips bit 0 of PORT and DDR, and counts each flip that it finds undone. Bit 1 is an
 * input with its pull-up. The timer's period drifts, so that it strikes at every phase. */
static void share_port(const char *setup, char port) {
    const char *const mask = strstr(setup, "atmega8") ? "TIMSK" : "TIMSK1";
    const char *const handler =
        text("static volatile uint8_t lost, state; static volatile uint16_t runs;"
             "ISR(TIMER1_COMPA_vect) {"
             "  if ((PORT%c & 3) != (2 | state) || (DDR%c & 3) != state) lost = 1;"
             "  state ^= 1; PORT%c ^= 1; DDR%c ^= 1; OCR1A = 251 + runs++ %% 16; }",
             port, port, port, port);
    load(
        setup,
        build(
            setup, handler,
            text(
                "PORT%c = 2; OCR1A = 251; TCCR1B = _BV(WGM12) | _BV(CS10); %s = _BV(OCIE1A); sei();"
                "lcd_init(); for (uint8_t i = 0; i < 40; i++) { lcd_goto(0, 0);"
                "lcd_puts(\"Shared port 0189\"); lcd_backlight(i & 1); }"
                "REPORT(lost); REPORT(runs > 500); REPORT(SREG >> 7);"
                "cli(); lcd_init(); lcd_puts(\"done\"); REPORT(SREG >> 7);",
                port, mask)));
    CHECK_NEXT("done");
    CHECK_REPORTS("0 1 1 0");
}

Test(pins, an_interrupt_handler_may_share_the_port) {
    share_port("pins=rs=D2,e=D3,d4=D4,d5=D5,d6=D6,d7=D7", 'D');
    share_port("pins=rw=D2,bl=D3,rs=B0,e=B1,d4=D4,d5=D5,d6=D6,d7=D7", 'D');
    share_port("pins=rs=D7,e=D6,d4=D5,d5=D4,d6=D3,d7=D2", 'D');
    share_port("mcu=atmega8 pins=rs=D2,e=D3,d4=D4,d5=D5,d6=D6,d7=D7,rw=B0", 'D');
    share_port(MEGA "pins=rs=L2,e=L3,d4=L4,d5=L5,d6=L6,d7=L7,rw=A0", 'L');
    share_port(MEGA "pins=rw=H2,bl=H3,d4=H7,d5=H6,d6=H5,d7=H4,rs=A0,e=A1", 'H');
    share_port("controller=ks0075 pins=cs=D2,sclk=D3,sid=D4,sod=D5", 'D');
    share_port("LCD_I2C_ADDRESS=0x27 pins=sda=D2,scl=D3", 'D');
}

Test(pins, init_copes_with_pins_left_high) {
    EACH(bus, TIMED, POLLED, DUAL "size=40x4", SOFT_I2C) {
        run(bus, "PORTB = PORTD = 0xFF; MARK(); lcd_init(); lcd_puts(\"fine\");");
        lcdsim_run(sim, LCDSIM_MS); /* ending the pull-up's pulse is no fault of init's */
        lcdsim_clear_verdict(sim);
        CHECK_NEXT("fine");
    }
}

Test(pins, backlight_in_both_polarities) {
    EACH(setup, "pins=" WIRES ",bl=B5",
         "pins=" WIRES ",bl=B5 LCD_BACKLIGHT_ACTIVE_LOW=1 backlight=low",
         SERIAL "pins=sclk=B1,sid=B2,bl=C0", TWI, SOFT_I2C, TWI BUFFER) {
        run(setup, CODE({
                lcd_init();
                SHOW();
                lcd_putc('a');
                lcd_backlight(false);
                lcd_putc('b');
                lcd_resync();
                SHOW();
                lcd_backlight(true);
            }));
        CHECK(lcdsim_backlight(sim));
        CHECK_NEXT("ab");
        CHECK(!lcdsim_backlight(sim));
        CHECK_NEXT("ab");
        CHECK(lcdsim_backlight(sim));
    }
}
