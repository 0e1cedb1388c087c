#include "instrument.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const gascv_basis BASIS = {
    .method = GASCV_ISO6976_2016, .combustion = GASCV_15C, .metering = GASCV_15C, .pressure_kpa = 101.325};

static int32_t configure(gascv_stream *stream)
{
    static const int32_t peaks[CHANNELS - 1] = {
        GASCV_METHANE,   GASCV_ETHANE,     GASCV_PROPANE,    GASCV_N_BUTANE, GASCV_ISOBUTANE,
        GASCV_N_PENTANE, GASCV_ISOPENTANE, GASCV_NEOPENTANE, GASCV_NITROGEN, GASCV_CARBON_DIOXIDE};
    static const int32_t c6_plus[] = {GASCV_N_HEXANE, GASCV_N_HEPTANE, GASCV_N_OCTANE};
    static const double shares[] = {0.47466, 0.35340, 0.17194};

    int32_t status = gascv_stream_init(stream, sizeof *stream, &BASIS, GASCV_MOLE_PERCENT);
    for (int i = 0; i < CHANNELS - 1 && status == GASCV_OK; i++) status = gascv_stream_add_channel(stream, peaks[i]);
    if (status == GASCV_OK) status = gascv_stream_add_group(stream, c6_plus, shares, 3);
    /* Readings come as floats, whose rounding must not push a total of exactly 98 or 102 outside. */
    if (status == GASCV_OK) status = gascv_stream_normalise(stream, 98 * (1.0 - FLT_EPSILON), 102 * (1.0 + FLT_EPSILON));
    return status;
}

/* Words are packed here, because modbus_set_float_abcd() of libmodbus 3.1.6 orders them wrongly. */
static void put_integer(instrument *self, int address, uint32_t bits)
{
    self->inputs[address + self->low_word_first] = (uint16_t)(bits >> 16);
    self->inputs[address + !self->low_word_first] = (uint16_t)bits;
}

static void put_float(instrument *self, int address, double number)
{
    const float single = (float)number;
    uint32_t bits;
    memcpy(&bits, &single, sizeof bits);
    put_integer(self, address, bits);
}

static double get_float(const instrument *self, const uint16_t words[2])
{
    const uint32_t bits = (uint32_t)words[self->low_word_first] << 16 | words[!self->low_word_first];
    float single;
    memcpy(&single, &bits, sizeof single);
    return single;
}

/* Checks the program and the configuration as they lie in memory, and shows their checksums. */
static int32_t check_memory(instrument *self)
{
    uint32_t checksum = 0;
    const int32_t of_library = gascv_self_test();
    const int32_t of_stream = gascv_stream_checksum(&self->stream, &checksum);
    put_integer(self, INPUT_TABLE_CHECKSUM, gascv_table_checksum());
    put_integer(self, INPUT_STREAM_CHECKSUM, checksum);
    return of_library != GASCV_OK ? of_library : of_stream;
}

int32_t instrument_start(instrument *self, bool low_word_first)
{
    *self = (instrument){.low_word_first = low_word_first};
    /* Until the first good analysis there is nothing to totalise, and the registers say so. */
    put_integer(self, INPUT_STATUS, GASCV_WARNING_UNDEFINED);
    put_integer(self, INPUT_CHANNEL, (uint32_t)-1);
    for (int address = INPUT_LATEST_NUMBER; address < INPUT_COUNT; address += 2) put_float(self, address, NAN);

    put_integer(self, INPUT_VERSION, (uint32_t)gascv_version());
    put_integer(self, INPUT_METHOD, (uint32_t)BASIS.method);
    put_integer(self, INPUT_COMBUSTION, (uint32_t)BASIS.combustion);
    put_integer(self, INPUT_METERING, (uint32_t)BASIS.metering);
    put_float(self, INPUT_PRESSURE, BASIS.pressure_kpa);

    const int32_t status = configure(&self->stream);
    return status != GASCV_OK ? status : check_memory(self);
}

void instrument_cycle(instrument *self, const uint16_t holding[HOLDING_COUNT])
{
    const gascv_stream *stream = &self->stream;
    const double number = get_float(self, &holding[HOLDING_NUMBER]);
    double readings[CHANNELS], u[CHANNELS];
    for (int i = 0; i < CHANNELS; i++) {
        readings[i] = get_float(self, &holding[HOLDING_READINGS + 2 * i]);
        u[i] = get_float(self, &holding[HOLDING_UNCERTAINTIES + 2 * i]);
    }

    double x[GASCV_COMPONENT_COUNT], raw_total, values[PROPERTIES], uncertainties[PROPERTIES];
    int32_t channel = -1;
    int32_t status = check_memory(self);
    if (status >= 0) status = gascv_stream_check(stream, readings, u, CHANNELS, &channel);
    if (status >= 0) status = gascv_stream_composition(stream, readings, u, CHANNELS, x, NULL, &raw_total);
    if (status >= 0) status = gascv_stream_cycle(stream, readings, u, CHANNELS, values, uncertainties, PROPERTIES);

    put_integer(self, INPUT_STATUS, (uint32_t)status);
    put_integer(self, INPUT_CHANNEL, (uint32_t)channel);
    put_float(self, INPUT_LATEST_NUMBER, number);
    if (status < 0) {
        put_integer(self, INPUT_REFUSALS, ++self->refusals);
        return;
    }
    put_integer(self, INPUT_CYCLES, ++self->cycles);
    put_float(self, INPUT_GOOD_NUMBER, number);
    put_float(self, INPUT_RAW_TOTAL, raw_total);
    for (int i = 0; i < PROPERTIES; i++) {
        put_float(self, INPUT_VALUES + 2 * i, values[i]);
        put_float(self, INPUT_UNCERTAINTIES + 2 * i, uncertainties[i]);
    }
}
