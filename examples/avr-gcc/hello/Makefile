# make          builds hello.hex
# make flash    writes it to an Arduino Uno; set PROGRAMMER and PORT for another board
MCU ?= atmega328p
F_CPU ?= 16000000
PROGRAMMER ?= arduino
PORT ?= /dev/ttyACM0
# The folder of LeanLCD.h. After `make install` that is /usr/local/include.
LEANLCD ?= ../../../src
TARGET ?= hello

AVR_FLAGS = -mmcu=$(MCU) -DF_CPU=$(F_CPU)UL -std=gnu99 -Os -Wall -Wextra -I$(LEANLCD) \
    -flto -ffunction-sections -fdata-sections -Wl,--gc-sections

$(TARGET).hex: $(TARGET).elf
	avr-objcopy -O ihex -R .eeprom $< $@

$(TARGET).elf: $(wildcard *.c *.h) Makefile
	avr-gcc $(AVR_FLAGS) $(filter %.c,$^) -o $@

flash: $(TARGET).hex
	avrdude -p $(MCU) -c $(PROGRAMMER) -P $(PORT) -U flash:w:$<:i

clean:
	rm -f $(TARGET).elf $(TARGET).hex

.PHONY: flash clean
