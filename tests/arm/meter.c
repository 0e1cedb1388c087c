#include "meter.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))

/* Under -icount, time passes only as instructions execute. A 32-bit timer lasts for 670 million of them. */
enum { NANOSECONDS_PER_INSTRUCTION = 1 << 8 };

#if __ARM_ARCH == 6 /* TIMER0 of the micro:bit's nRF51 */
enum { TICKS_PER_MICROSECOND = 16 };

static void start_timer(void)
{
    REGISTER(0x40008508) = 3; /* 32 bits */
    REGISTER(0x40008510) = 0; /* no prescaler */
    REGISTER(0x40008000) = 1; /* start */
}

static uint32_t ticks(void)
{
    REGISTER(0x40008040) = 1; /* capture */
    return REGISTER(0x40008540);
}
#else /* timer 0 of the MPS2, which counts down */
enum { TICKS_PER_MICROSECOND = 25 };

static void start_timer(void)
{
    REGISTER(0x40000008) = UINT32_MAX; /* reload */
    REGISTER(0x40000000) = 1;          /* start */
}

static uint32_t ticks(void)
{
    return ~REGISTER(0x40000004);
}
#endif

__attribute__((noipa)) static measurement gross(int32_t (*call)(void))
{
    measurement measured;
    const uint32_t *top = meter_paint();
    const uint32_t start = ticks();
    measured.status = call();
    const uint32_t elapsed = ticks() - start;
    measured.stack_bytes = meter_depth(top);

    const uint32_t ticks_per_thousand = TICKS_PER_MICROSECOND * NANOSECONDS_PER_INSTRUCTION;
    measured.instructions = (uint32_t)((elapsed * UINT64_C(1000) + ticks_per_thousand / 2) / ticks_per_thousand);
    return measured;
}

__attribute__((naked)) static int32_t nothing(void)
{
    __asm__("bx lr");
}

/* 4 + 2 * 2^20 + 1 instructions, and 400 bytes. */
__attribute__((naked)) static int32_t known(void)
{
    __asm__(".syntax unified\n sub sp, #400\n str r0, [sp]\n movs r0, #1\n lsls r0, r0, #20\n"
            "1: subs r0, #1\n bne 1b\n"
            "add sp, #400\n bx lr");
}

measurement meter_measure(int32_t (*call)(void))
{
    measurement measured = gross(call);
    measured.instructions -= gross(nothing).instructions;
    return measured;
}

bool meter_start(void)
{
    start_timer();
    const measurement measured = meter_measure(known);
    return measured.instructions == 5 + (2u << 20) && measured.stack_bytes == 400;
}
