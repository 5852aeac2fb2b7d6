/* The result of a run, for people, for programs and as a picture. `corners` may be NULL. */
#ifndef VIEWS_H
#define VIEWS_H

#include "corners.h"
#include "run.h"

void report_text(const run_t *run, const corners_t *corners, bool passed);
void report_json(const run_t *run, const corners_t *corners, bool passed);
void write_svg(lcdsim_t *sim, FILE *file);

#endif
