/* The instrument behind the registers: one stream, and its latest results. docs/scada.md has the map. */
#ifndef INSTRUMENT_H
#define INSTRUMENT_H

#include <stdbool.h>
#include <stdint.h>

#include "gascv.h"

/* The map must not move when a later library has more properties. */
enum { CHANNELS = 11, PROPERTIES = 18 };

/* Holding registers, two to a float. Writing the last one submits the analysis. */
enum {
    HOLDING_READINGS = 0,
    HOLDING_UNCERTAINTIES = HOLDING_READINGS + 2 * CHANNELS,
    HOLDING_NUMBER = HOLDING_UNCERTAINTIES + 2 * CHANNELS,
    HOLDING_COUNT = HOLDING_NUMBER + 2
};

/* Input registers, two to a number. One request can read them all, and so sees a single cycle. */
enum {
    INPUT_STATUS = 0,
    INPUT_CHANNEL = 2,
    INPUT_CYCLES = 4,
    INPUT_REFUSALS = 6,
    INPUT_VERSION = 8,
    INPUT_TABLE_CHECKSUM = 10,
    INPUT_STREAM_CHECKSUM = 12,
    INPUT_METHOD = 14,
    INPUT_COMBUSTION = 16,
    INPUT_METERING = 18,
    INPUT_PRESSURE = 20,
    INPUT_LATEST_NUMBER = 22,
    INPUT_GOOD_NUMBER = 24,
    INPUT_RAW_TOTAL = 26,
    INPUT_VALUES = 28,
    INPUT_UNCERTAINTIES = INPUT_VALUES + 2 * PROPERTIES,
    INPUT_COUNT = INPUT_UNCERTAINTIES + 2 * PROPERTIES
};

typedef struct {
    gascv_stream stream;
    bool low_word_first;
    uint32_t cycles, refusals;
    uint16_t inputs[INPUT_COUNT];
} instrument;

/* Tests the library and sets the stream up. Returns a gascv status. */
int32_t instrument_start(instrument *self, bool low_word_first);

/* Runs one cycle on a complete analysis. A refused one leaves the last good results in place. */
void instrument_cycle(instrument *self, const uint16_t holding[HOLDING_COUNT]);

#endif
