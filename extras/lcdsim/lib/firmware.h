/* Reads an AVR program from an ELF or Intel HEX file. */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include "util.h"

#define FIRMWARE_FILE_LIMIT (64L << 20)

typedef struct {
    uint32_t address;
    char name[96];
} symbol_t;

typedef struct {
    uint8_t flash[256 << 10], eeprom[4 << 10];
    uint32_t flash_size, eeprom_size;
    char note[1024];  /* the options of the wiring note, if any */
    char resized[64]; /* those of a size that the program sets as it runs */
    char device[32];  /* the MCU that avr-libc's start-up code names, if any */
    symbol_t *symbols;
    size_t symbol_count;
} firmware_t;

/* NULL on a failure. */
firmware_t *firmware_read(const char *path, problem_t *problem);
void firmware_free(firmware_t *firmware);

/* The function that holds this byte address, or NULL. */
const char *firmware_function(const firmware_t *firmware, uint32_t address);

/* Stores bytes at a load address; the toolchain puts the EEPROM at 0x810000. */
bool firmware_store(firmware_t *firmware, uint64_t address, const void *bytes, size_t size,
                    problem_t *problem);

/* The two formats, each from a whole file in memory that a zero byte follows. */
bool firmware_parse_elf(firmware_t *firmware, char *file, size_t size, problem_t *problem);
bool firmware_parse_hex(firmware_t *firmware, const char *text, problem_t *problem);

#endif
