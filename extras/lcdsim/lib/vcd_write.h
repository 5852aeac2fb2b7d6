/* Writes the wires as VCD, in nanoseconds. Every call does nothing while `file` is NULL. */
#ifndef VCD_WRITE_H
#define VCD_WRITE_H

#include <stdio.h>

#include "config.h"

/* The header comment that marks our own traces, with the format's version. */
#define VCD_MARK    "lcdsim-trace"
#define VCD_VERSION 1

typedef struct {
    FILE *file;
    lines_t wired;
    uint64_t ns;
    char values[LINE_COUNT];
} vcd_writer_t;

void vcd_write_header(vcd_writer_t *vcd, const config_t *config, lines_t wired);

/* A line that fights is written as x; one that floats as z. */
void vcd_write_levels(vcd_writer_t *vcd, ps_t time, levels_t levels);
void vcd_write_fault(vcd_writer_t *vcd, ps_t time, const char *name);
void vcd_write_time(vcd_writer_t *vcd, ps_t time);

#endif
