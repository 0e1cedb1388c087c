/* Measures one call on an emulated Cortex-M. QEMU must run with -icount shift=10. */
#ifndef METER_H
#define METER_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int32_t status;
    uint32_t instructions, stack_bytes;
} measurement;

/* Starts the timer. False unless a routine of known length and depth measures exactly that. */
bool meter_start(void);

/* What `call` takes beyond a function that returns at once. */
measurement meter_measure(int32_t (*call)(void));

#endif
