/* LabVIEW's data in memory: packed to 1 byte on 32-bit Windows, and naturally aligned on 64-bit. */

#include <stdlib.h>
#include <string.h>

#include "check.h"

#ifndef _WIN64
#pragma pack(push, 1)
#endif
typedef struct { double pressure_kpa; int method, combustion, metering, reserved; } basis_cluster;
typedef struct { double combustion_kelvin, metering_kelvin, pressure_kpa; } conditions_cluster;
typedef struct { double molar_mass, summation_factor, gross, net, u[4]; } data_cluster;

/* What an array's handle leads to. A node passes the address of `data`. */
typedef struct { int length; double data[]; } dbl_array;
typedef struct { int rows, columns; double data[]; } dbl_matrix;
typedef struct { int length; int data[]; } i32_array;
typedef struct { int length; unsigned char data[]; } u8_array;
typedef struct { int length; basis_cluster data[]; } basis_array;

/* Clusters that hold a basis after something else. */
typedef struct { int id; basis_cluster basis; } after_i32;
typedef struct { unsigned char enabled; basis_cluster basis; } after_boolean;
#ifndef _WIN64
#pragma pack(pop)
#endif

enum { GUARD_SIZE = 16, GUARD_BYTE = 0xA5, MAX_BLOCKS = 64 };

static unsigned char *guards[MAX_BLOCKS];
static int blocks;

/* Zeroed, 8-byte aligned, and followed by a guard, like a block under "Maximum" error checking. */
static void *block(size_t size)
{
    unsigned char *memory = calloc(size + GUARD_SIZE, 1);
    CHECK(memory && (size_t)memory % 8 == 0 && blocks < MAX_BLOCKS);
    guards[blocks++] = memset(memory + size, GUARD_BYTE, GUARD_SIZE);
    return memory;
}

static void check_guards(void)
{
    for (int i = 0; i < blocks; i++)
        for (int byte = 0; byte < GUARD_SIZE; byte++)
            CHECK(guards[i][byte] == GUARD_BYTE);
}

/* The array data pointer of a new array of `n` zeros. */
#define ARRAY(type, n) ((void *)((type *)block(sizeof(type) + (n) * sizeof(((type *)0)->data[0])))->data)

/* The same, of a copy of a C array. */
#define ARRAY_OF(type, elements) memcpy(ARRAY(type, sizeof elements / sizeof *elements), elements, sizeof elements)
