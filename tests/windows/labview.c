/*
 * Calls the DLL as a Call Library Function Node set up by docs/labview.md would: loaded at run time,
 * by name, with the wizard's prototypes and LabVIEW's memory layouts.
 */

#include <windows.h>

#include "gascv_labview.h"
#include "labview_memory.h"

enum { STREAM_LENGTH = GASCV_STREAM_SIZE / sizeof(double), CHANNELS = 5, IS_32_BIT = sizeof(void *) == 4 };

/* ISO 6976:2016, Annex D, example 1. */
static const char *const names[CHANNELS] = {"C1", "C2", "C3", "N2", "CO2"};
static const int slots[CHANNELS] = {GASCV_METHANE, GASCV_ETHANE, GASCV_PROPANE, GASCV_NITROGEN, GASCV_CARBON_DIOXIDE};
static const double percent[CHANNELS] = {93.3212, 2.5656, 1.5368, 1.0350, 1.5414};
static const double u_percent[CHANNELS] = {0.0346, 0.0243, 0.0148, 0.0195, 0.0111};
static const char gross_cv[] = "38.410611", u_gross_cv[] = "0.026267";
static const basis_cluster standard = {101.325, GASCV_ISO6976_2016, GASCV_15C, GASCV_15C, 0};

static HMODULE library;

static void (*find(const char *name))(void)
{
    FARPROC function = GetProcAddress(library, name);
    CHECK(function);
    return (void (*)(void))function;
}

#define NODE(name) ((__typeof__(&name))find(#name))

/* Whether a number rounds to the one that the standard prints. */
static int prints_as(double number, const char *printed)
{
    char text[32];
    snprintf(text, sizeof text, "%.*f", (int)strlen(strchr(printed, '.') + 1), number);
    return strcmp(text, printed) == 0;
}

static void *basis(void)
{
    return memcpy(&((after_i32 *)block(sizeof(after_i32)))->basis, &standard, sizeof standard);
}

static double *dbl(int length)
{
    return ARRAY(dbl_array, length);
}

static double *fractions(const double in_percent[CHANNELS])
{
    double *x = dbl(GASCV_COMPONENT_COUNT);
    for (int i = 0; i < CHANNELS; i++)
        x[slots[i]] = in_percent[i] / 100;
    return x;
}

/* LabVIEW may move an array between any two nodes, and reuse its old place. */
static double *moved(double *stream)
{
    double *copy = memcpy(dbl(STREAM_LENGTH), stream, GASCV_STREAM_SIZE);
    memset(stream, 0xFF, GASCV_STREAM_SIZE);
    return copy;
}

static void check_example_1(const double *values, const double *uncertainties)
{
    CHECK(prints_as(values[GASCV_GROSS_CV_VOLUME], gross_cv));
    CHECK(prints_as(uncertainties[GASCV_GROSS_CV_VOLUME], u_gross_cv));
}

static void check_cycle(const double *stream)
{
    double *values = dbl(GASCV_PROPERTY_COUNT), *uncertainties = dbl(GASCV_PROPERTY_COUNT);
    CHECK(NODE(gascv_stream_cycle)(stream, ARRAY_OF(dbl_array, percent), ARRAY_OF(dbl_array, u_percent), CHANNELS,
                                   values, uncertainties, GASCV_PROPERTY_COUNT) == GASCV_OK);
    check_example_1(values, uncertainties);
}

static void doubles_lie_at_4_mod_8_in_32_bit_labview(void)
{
    CHECK((size_t)dbl(1) % 8 == (IS_32_BIT ? 4 : 0));
    CHECK((size_t)basis() % 8 == (IS_32_BIT ? 4 : 0));
}

static void a_cluster_and_arrays_give_example_1(void)
{
    double *values = dbl(GASCV_PROPERTY_COUNT), *uncertainties = dbl(GASCV_PROPERTY_COUNT);
    CHECK(NODE(gascv_compute)(basis(), fractions(percent), values, GASCV_PROPERTY_COUNT) == GASCV_OK);
    CHECK(prints_as(values[GASCV_GROSS_CV_VOLUME], gross_cv));

    values = dbl(GASCV_PROPERTY_COUNT);
    CHECK(NODE(gascv_compute_with_uncertainty)(basis(), fractions(percent), fractions(u_percent), values,
                                               uncertainties, GASCV_PROPERTY_COUNT) == GASCV_OK);
    check_example_1(values, uncertainties);
}

static void a_two_dimensional_array_is_a_correlation_matrix(void)
{
    double *values = dbl(GASCV_PROPERTY_COUNT), *uncertainties = dbl(GASCV_PROPERTY_COUNT);
    double *identity = ARRAY(dbl_matrix, CHANNELS * CHANNELS);
    for (int i = 0; i < CHANNELS; i++)
        identity[i * CHANNELS + i] = 1;
    CHECK(NODE(gascv_compute_with_correlation)(basis(), fractions(percent), fractions(u_percent),
                                               ARRAY_OF(i32_array, slots), identity, CHANNELS, values, uncertainties,
                                               GASCV_PROPERTY_COUNT) == GASCV_OK);
    check_example_1(values, uncertainties);
}

static void a_stream_lives_in_a_dbl_array_and_its_record_in_a_u8_array(void)
{
    double *stream = dbl(STREAM_LENGTH);
    CHECK(NODE(gascv_stream_init)(stream, GASCV_STREAM_SIZE, basis(), GASCV_MOLE_PERCENT) == GASCV_OK);
    for (int i = 0; i < CHANNELS; i++) {
        int slot = -1;
        stream = moved(stream);
        CHECK(NODE(gascv_component_find)(names[i], &slot) == GASCV_OK && slot == slots[i]);
        CHECK(NODE(gascv_stream_add_channel)(stream, slot) == GASCV_OK);
    }
    stream = moved(stream);
    check_cycle(stream);

    unsigned char *record = ARRAY(u8_array, GASCV_MAX_RECORD_SIZE);
    int length = 0;
    CHECK(NODE(gascv_stream_save)(stream, record, GASCV_MAX_RECORD_SIZE, &length) == GASCV_OK);
    double *loaded = dbl(STREAM_LENGTH);
    CHECK(NODE(gascv_stream_load)(loaded, GASCV_STREAM_SIZE, memcpy(ARRAY(u8_array, length), record, length),
                                  length) == GASCV_OK);
    check_cycle(loaded);
}

static void doubles_by_value_set_a_window_and_zeros_stand_for_null(void)
{
    static const int heavy[] = {GASCV_N_HEXANE, GASCV_N_HEPTANE, GASCV_N_OCTANE};
    static const double shares[] = {0.47466, 0.35340, 0.17194}, low[] = {99.301, 0.199}, too_low[] = {97.7, 0.199};
    double *stream = dbl(STREAM_LENGTH), *values = dbl(GASCV_PROPERTY_COUNT), *unused = dbl(GASCV_PROPERTY_COUNT);
    CHECK(NODE(gascv_stream_init)(stream, GASCV_STREAM_SIZE, basis(), GASCV_MOLE_PERCENT) == GASCV_OK);
    CHECK(NODE(gascv_stream_add_channel)(stream, GASCV_METHANE) == GASCV_OK);
    CHECK(NODE(gascv_stream_add_group)(stream, ARRAY_OF(i32_array, heavy), ARRAY_OF(dbl_array, shares), 3) == GASCV_OK);
    CHECK(NODE(gascv_stream_normalise)(stream, 98, 102) == GASCV_OK);

    CHECK(NODE(gascv_stream_cycle)(stream, ARRAY_OF(dbl_array, low), dbl(2), 2, values, unused,
                                   GASCV_PROPERTY_COUNT) == GASCV_OK);
    CHECK(NODE(gascv_stream_cycle)(stream, ARRAY_OF(dbl_array, too_low), dbl(2), 2, values, unused,
                                   GASCV_PROPERTY_COUNT) == GASCV_ERROR_TOTAL_OUTSIDE_WINDOW);
    /* Methane with 0.2 % of this C6+, left in place by the refusal. */
    CHECK(prints_as(values[GASCV_GROSS_CV_VOLUME], "38.1004"));
}

static void clusters_and_arrays_of_them_come_back_filled(void)
{
    data_cluster *methane = block(sizeof *methane);
    CHECK(NODE(gascv_component_data)(basis(), GASCV_METHANE, (void *)methane) == GASCV_OK);
    CHECK(prints_as(methane->molar_mass, "16.04246") && prints_as(methane->gross, "891.51"));

    /* ISO 6976:2016 has five combustion and four metering temperatures. */
    basis_cluster *bases = ARRAY(basis_array, 20);
    int length = 0, found = 0;
    CHECK(NODE(gascv_method_conditions)(GASCV_ISO6976_2016, (void *)bases, 20, &length) == GASCV_OK && length == 20);
    for (int i = 0; i < length; i++)
        found += memcmp(&bases[i], &standard, sizeof standard) == 0;
    CHECK(found == 1);
}

static void doubles_come_back_through_a_pointer_and_as_a_return_value(void)
{
    conditions_cluster from = {298.15, 288.15, 101.325}, to = {298.15, 273.15, 100};
    double *density = dbl(1);
    CHECK(NODE(gascv_convert_by_equations)(GASCV_IDEAL_DENSITY, 1, (void *)&from, (void *)&to, density) == GASCV_OK);
    /* 288.15 / 273.15 * 100 / 101.325 */
    CHECK(prints_as(*density, "1.041120"));

    /* More calls than the x87 has registers, which carry this result on 32-bit Windows. */
    for (int i = 0; i < 9; i++)
        CHECK(NODE(gascv_kpa_from_psia)(14.696) == standard.pressure_kpa);
}

static void text_arrives_as_c_strings(void)
{
    char *text = ARRAY(u8_array, GASCV_TEXT_SIZE);
    CHECK(NODE(gascv_result_text)(GASCV_GROSS_CV_VOLUME, 38.410611, 0.026267, 2, GASCV_UNITS_SI, GASCV_ASCII, text,
                                  GASCV_TEXT_SIZE) == GASCV_OK);
    CHECK(strcmp(text, "38.411 +/- 0.053 MJ/m3 (k = 2)") == 0);
    CHECK(strstr(NODE(gascv_status_text)(GASCV_ERROR_SUM_IS_PERCENT), "percent"));
}

static void the_mistakes_in_the_guide_get_their_statuses(void)
{
    double *x = fractions(percent), *values = dbl(GASCV_PROPERTY_COUNT), *stream = dbl(STREAM_LENGTH);

    struct { int method, combustion, metering, reserved; double pressure_kpa; } out_of_order = {
        GASCV_ISO6976_2016, GASCV_15C, GASCV_15C, 0, 101.325};
    CHECK(NODE(gascv_compute)((void *)&out_of_order, x, values, GASCV_PROPERTY_COUNT) == GASCV_ERROR_METHOD);

    void *nested = memcpy(&((after_boolean *)block(sizeof(after_boolean)))->basis, &standard, sizeof standard);
    CHECK(NODE(gascv_compute)(nested, x, values, GASCV_PROPERTY_COUNT) == (IS_32_BIT ? GASCV_ERROR_MISALIGNED : GASCV_OK));

    CHECK(NODE(gascv_stream_init)(ARRAY(u8_array, GASCV_STREAM_SIZE), GASCV_STREAM_SIZE, basis(), GASCV_MOLE_PERCENT) ==
          (IS_32_BIT ? GASCV_OK : GASCV_ERROR_MISALIGNED));
    CHECK(NODE(gascv_stream_init)(stream, STREAM_LENGTH, basis(), GASCV_MOLE_PERCENT) == GASCV_ERROR_STREAM_SIZE);
    CHECK(NODE(gascv_stream_add_channel)(stream, GASCV_METHANE) == GASCV_ERROR_STREAM_NOT_INITIALISED);
}

int main(void)
{
    library = LoadLibraryA(IS_32_BIT ? "gascv32.dll" : "gascv64.dll");
    CHECK(library);

    doubles_lie_at_4_mod_8_in_32_bit_labview();
    a_cluster_and_arrays_give_example_1();
    a_two_dimensional_array_is_a_correlation_matrix();
    a_stream_lives_in_a_dbl_array_and_its_record_in_a_u8_array();
    doubles_by_value_set_a_window_and_zeros_stand_for_null();
    clusters_and_arrays_of_them_come_back_filled();
    doubles_come_back_through_a_pointer_and_as_a_return_value();
    text_arrives_as_c_strings();
    the_mistakes_in_the_guide_get_their_statuses();

    check_guards();
    CHECK(FreeLibrary(library));
    return 0;
}
