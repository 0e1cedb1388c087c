/* A chromatograph's controller, with no heap, operating system or printf. */
#ifndef CONTROLLER_H
#define CONTROLLER_H

#include <stdbool.h>

enum { CONTROLLER_CHANNELS = 11 };

/* Tests the library, and loads the stream or configures it. False if the instrument is out of service. */
bool controller_power_up(void);

/* Takes one analysis, in mole percent, and shows the results. False if it was refused. */
bool controller_cycle(const double readings[CONTROLLER_CHANNELS]);

#endif
