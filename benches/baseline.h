/* The yardstick for speed: what firmware has without this library. */
#ifndef BASELINE_H
#define BASELINE_H

#include "gascv.h"

/* Copies the 2016 tables at 15/15 from the library. Call it once. */
void baseline_init(void);

/* The 18 properties at 15/15: one loop over all 60 slots, no checks and no uncertainties. */
void baseline_compute(double pressure_kpa, const double x[60], double values[18]);

#endif
