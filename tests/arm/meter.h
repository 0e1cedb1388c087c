/* Measures one call on an emulated Cortex-M. QEMU must run with -icount shift=8. */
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

extern uint32_t stack_bottom[];

#define METER_PAINT 0xC5AC5AC5u

/* Paints the stack below the caller's frame, and returns where that ends. */
__attribute__((always_inline)) static inline uint32_t *meter_paint(void)
{
    uint32_t *top;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (volatile uint32_t *word = stack_bottom; word < top; word++)
        *word = METER_PAINT;
    return top;
}

/* How many bytes of that have been used since. */
__attribute__((always_inline)) static inline uint32_t meter_depth(const uint32_t *top)
{
    const volatile uint32_t *word = stack_bottom;
    while (word < top && *word == METER_PAINT)
        word++;
    return (uint32_t)(top - word) * sizeof *word;
}

#endif
