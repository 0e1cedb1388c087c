/* Runs the same-bits cases, and prints each function's deepest stack: by ISO 6976:2016 and by any method. */
#include "meter.h"

static void note(const char *name, uint32_t bytes);

#define WATCH(name, call)                         \
    __extension__({                               \
        const uint32_t *top = meter_paint();      \
        const int32_t watched_status = call;      \
        note(name, meter_depth(top));             \
        watched_status;                           \
    })
#define ROUNDS 250
#define main run_cases
#include "../same_bits/same_bits.c"
#undef main

static struct { uint32_t by_2016, by_any_method; } deepest[MAX_TALLIES];

static void note(const char *name, uint32_t bytes)
{
    const ptrdiff_t index = tally_of(name) - tallies;
    if (m->basis->method == GASCV_ISO6976_2016 && bytes > deepest[index].by_2016)
        deepest[index].by_2016 = bytes;
    if (bytes > deepest[index].by_any_method)
        deepest[index].by_any_method = bytes;
}

int main(void)
{
    const int status = run_cases();
    for (int i = 0; i < MAX_TALLIES; i++)
        if (deepest[i].by_any_method > 0)
            printf("seeded\t`%s`\t%lu\t%lu\n", tallies[i].name, (unsigned long)deepest[i].by_2016,
                   (unsigned long)deepest[i].by_any_method);
    return status;
}
