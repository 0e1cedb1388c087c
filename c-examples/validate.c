/*
 * Checks gascv on your own target against all 64 results printed in ISO 6976:2016, Annex D, to the
 * printed digit, and runs the library's self-test. The exit status is 0 if all hold, and 1 if not.
 *
 * Plain C99. It uses no heap, and printf only for strings and integers.
 */

#include <stdio.h>
#include <string.h>

#include "gascv.h"

enum { PRINTED_NUMBERS = 64, MAX_COMPONENTS = 11, MAX_RESULTS = 6 };

struct gas {
    int32_t components;
    struct {
        int32_t slot;
        double x, u_x;
    } component[MAX_COMPONENTS];
};

/* The results are text, so that they keep the number of decimals that the standard prints. */
struct result {
    int32_t property;
    const char *value, *uncertainty;
};

struct clause {
    const char *number;
    const struct gas *gas;
    const double *correlation;
    int32_t combustion, metering;
    int results;
    struct result result[MAX_RESULTS];
};

static const struct gas example_1 = {5, {
    {GASCV_METHANE, 0.933212, 0.000346},
    {GASCV_ETHANE, 0.025656, 0.000243},
    {GASCV_PROPANE, 0.015368, 0.000148},
    {GASCV_NITROGEN, 0.010350, 0.000195},
    {GASCV_CARBON_DIOXIDE, 0.015414, 0.000111},
}};

static const struct gas example_2 = {5, {
    {GASCV_METHANE, 0.931819, 0.000350},
    {GASCV_ETHANE, 0.025618, 0.000243},
    {GASCV_WATER, 0.016837, 0.000162},
    {GASCV_NITROGEN, 0.010335, 0.000195},
    {GASCV_CARBON_DIOXIDE, 0.015391, 0.000111},
}};

static const struct gas example_3 = {11, {
    {GASCV_METHANE, 0.922393, 0.000348},
    {GASCV_ETHANE, 0.025358, 0.000247},
    {GASCV_PROPANE, 0.015190, 0.000149},
    {GASCV_N_BUTANE, 0.000523, 0.000018},
    {GASCV_ISOBUTANE, 0.001512, 0.000027},
    {GASCV_N_PENTANE, 0.002846, 0.000007},
    {GASCV_ISOPENTANE, 0.002832, 0.000009},
    {GASCV_NEOPENTANE, 0.001015, 0.000004},
    {GASCV_N_HEXANE, 0.002865, 0.000008},
    {GASCV_NITROGEN, 0.010230, 0.000195},
    {GASCV_CARBON_DIOXIDE, 0.015236, 0.000112},
}};

/* The correlation of example 3's mole fractions, in the order above. */
static const double example_3_correlation[MAX_COMPONENTS * MAX_COMPONENTS] = {
     1.000000, -0.657246, -0.377458, -0.041205, -0.056924,  0.099228,  0.061961,  0.064295,  0.080202, -0.512347, -0.265664,
    -0.657246,  1.000000, -0.035617, -0.007450, -0.013720, -0.085690, -0.063295, -0.054908, -0.074061, -0.030668, -0.038371,
    -0.377458, -0.035617,  1.000000, -0.004442, -0.007810, -0.039877, -0.029677, -0.025538, -0.034574, -0.024994, -0.023925,
    -0.041205, -0.007450, -0.004442,  1.000000, -0.000824, -0.000592, -0.000551, -0.000372, -0.000567, -0.005703, -0.003373,
    -0.056924, -0.013720, -0.007810, -0.000824,  1.000000,  0.002803,  0.001827,  0.001811,  0.002303, -0.010740, -0.005392,
     0.099228, -0.085690, -0.039877, -0.000592,  0.002803,  1.000000,  0.079557,  0.071180,  0.094670, -0.072794, -0.014019,
     0.061961, -0.063295, -0.029677, -0.000551,  0.001827,  0.079557,  1.000000,  0.051085,  0.067927, -0.053627, -0.010845,
     0.064295, -0.054908, -0.025538, -0.000372,  0.001811,  0.071180,  0.051085,  1.000000,  0.060788, -0.046653, -0.008952,
     0.080202, -0.074061, -0.034574, -0.000567,  0.002303,  0.094670,  0.067927,  0.060788,  1.000000, -0.062845, -0.012357,
    -0.512347, -0.030668, -0.024994, -0.005703, -0.010740, -0.072794, -0.053627, -0.046653, -0.062845,  1.000000, -0.028699,
    -0.265664, -0.038371, -0.023925, -0.003373, -0.005392, -0.014019, -0.010845, -0.008952, -0.012357, -0.028699,  1.000000,
};

static const struct clause clauses[] = {
    {"D.2", &example_1, NULL, GASCV_15C, GASCV_15C, 5, {
        {GASCV_MOLAR_MASS, "17.388430", NULL},
        {GASCV_COMPRESSION_FACTOR, "0.99776224", NULL},
        {GASCV_GROSS_CV_MOLAR, "906.179959", "0.615609872"},
        {GASCV_GROSS_CV_MASS, "52.113961", "0.024301"},
        {GASCV_GROSS_CV_VOLUME, "38.410611", "0.026267"},
    }},
    {"D.3", &example_2, NULL, GASCV_60F, GASCV_60F, 5, {
        {GASCV_MOLAR_MASS, "16.989170", NULL},
        {GASCV_COMPRESSION_FACTOR, "0.9975690", NULL},
        {GASCV_GROSS_CV_MOLAR, "871.443916", "0.522493911"},
        {GASCV_GROSS_CV_MASS, "51.294085", "0.025938"},
        {GASCV_GROSS_CV_VOLUME, "36.874304", "0.022289"},
    }},
    {"D.4.3.1", &example_3, NULL, GASCV_15C, GASCV_15C, 6, {
        {GASCV_GROSS_CV_VOLUME, "39.73351", "0.026917"},
        {GASCV_NET_CV_VOLUME, "35.86811", "0.024757"},
        {GASCV_DENSITY, "0.76462", "0.000586"},
        {GASCV_RELATIVE_DENSITY, "0.62391", "0.000478"},
        {GASCV_GROSS_WOBBE, "50.30318", "0.021588"},
        {GASCV_NET_WOBBE, "45.40954", "0.020151"},
    }},
    {"D.4.3.2", &example_3, example_3_correlation, GASCV_15C, GASCV_15C, 6, {
        {GASCV_GROSS_CV_VOLUME, "39.73351", "0.016316"},
        {GASCV_NET_CV_VOLUME, "35.86811", "0.015305"},
        {GASCV_DENSITY, "0.76462", "0.000277"},
        {GASCV_RELATIVE_DENSITY, "0.62391", "0.000226"},
        {GASCV_GROSS_WOBBE, "50.30318", "0.019823"},
        {GASCV_NET_WOBBE, "45.40954", "0.018498"},
    }},
    {"D.4.4.1", &example_3, NULL, GASCV_25C, GASCV_0C, 6, {
        {GASCV_GROSS_CV_VOLUME, "41.89360", "0.028425"},
        {GASCV_NET_CV_VOLUME, "37.85228", "0.026164"},
        {GASCV_DENSITY, "0.80701", "0.000619"},
        {GASCV_RELATIVE_DENSITY, "0.62411", "0.000479"},
        {GASCV_GROSS_WOBBE, "53.02930", "0.022783"},
        {GASCV_NET_WOBBE, "47.91376", "0.021278"},
    }},
    {"D.4.4.2", &example_3, example_3_correlation, GASCV_25C, GASCV_0C, 6, {
        {GASCV_GROSS_CV_VOLUME, "41.89360", "0.017241"},
        {GASCV_NET_CV_VOLUME, "37.85228", "0.016181"},
        {GASCV_DENSITY, "0.80701", "0.000293"},
        {GASCV_RELATIVE_DENSITY, "0.62411", "0.000227"},
        {GASCV_GROSS_WOBBE, "53.02930", "0.020914"},
        {GASCV_NET_WOBBE, "47.91376", "0.019528"},
    }},
};

/* Prints `number` beside `printed`, rounded to as many decimals. Returns 1 if they are the same. */
static int agrees(const char *kind, int32_t property, double number, const char *printed)
{
    char name[GASCV_TEXT_SIZE] = "", unit[GASCV_TEXT_SIZE] = "", rounded[24] = "no number";
    int decimals = (int)strlen(strchr(printed, '.') + 1), same;
    unsigned long scale = 1;
    double scaled;

    for (int i = 0; i < decimals; i++) {
        scale *= 10;
    }
    scaled = number * (double)scale + 0.5;
    if (scaled >= 0.0 && scaled < 4e9) { /* False for NaN. */
        unsigned long digits = (unsigned long)scaled;
        char fraction[24];
        /* A leading 1, which is then skipped, keeps the fraction's leading zeros. */
        snprintf(fraction, sizeof fraction, "%lu", scale + digits % scale);
        snprintf(rounded, sizeof rounded, "%lu.%.9s", digits / scale, fraction + 1);
    }
    same = strcmp(rounded, printed) == 0;

    gascv_property_name(property, name, sizeof name);
    gascv_property_unit(property, GASCV_UNITS_SI, GASCV_ASCII, unit, sizeof unit);
    printf("  %-4s %-18s %-11s %-7s printed %-11s computed %s\n", same ? "ok" : "FAIL", name, kind, unit, printed,
           rounded);
    return same;
}

/* Returns how many of a clause's printed numbers the library gives. */
static int check(const struct clause *clause)
{
    /* Static, to spare a small stack. */
    static double x[GASCV_COMPONENT_COUNT], u_x[GASCV_COMPONENT_COUNT];
    static double values[GASCV_PROPERTY_COUNT], uncertainties[GASCV_PROPERTY_COUNT], plain[GASCV_PROPERTY_COUNT];
    static char conditions[GASCV_TEXT_SIZE];
    const gascv_basis basis = {101.325, GASCV_ISO6976_2016, clause->combustion, clause->metering, 0};
    const struct gas *gas = clause->gas;
    int32_t slots[MAX_COMPONENTS], status;
    int agreed = 0;

    for (int slot = 0; slot < GASCV_COMPONENT_COUNT; slot++) {
        x[slot] = u_x[slot] = 0.0;
    }
    for (int i = 0; i < gas->components; i++) {
        slots[i] = gas->component[i].slot;
        x[slots[i]] = gas->component[i].x;
        u_x[slots[i]] = gas->component[i].u_x;
    }

    status = gascv_basis_text(&basis, GASCV_ASCII, conditions, sizeof conditions);
    if (status == GASCV_OK && clause->correlation) {
        status = gascv_compute_with_correlation(&basis, x, u_x, slots, clause->correlation, gas->components, values,
                                                uncertainties, GASCV_PROPERTY_COUNT);
    } else if (status == GASCV_OK) {
        status = gascv_compute_with_uncertainty(&basis, x, u_x, values, uncertainties, GASCV_PROPERTY_COUNT);
    }
    if (status == GASCV_OK) {
        status = gascv_compute(&basis, x, plain, GASCV_PROPERTY_COUNT);
    }
    if (status != GASCV_OK) {
        printf("%s: FAIL, status %ld: %s\n", clause->number, (long)status, gascv_status_text(status));
        return 0;
    }

    printf("%s: %s%s\n", clause->number, conditions, clause->correlation ? "; correlated fractions" : "");
    for (int i = 0; i < clause->results; i++) {
        const struct result *result = &clause->result[i];
        /* gascv_compute() must give the very same number; if it does not, -1 fails. */
        const double value = plain[result->property] == values[result->property] ? plain[result->property] : -1.0;
        agreed += agrees("value", result->property, value, result->value);
        if (result->uncertainty) {
            agreed += agrees("u (k = 1)", result->property, uncertainties[result->property], result->uncertainty);
        }
    }
    return agreed;
}

int main(void)
{
    const int32_t self_test = gascv_self_test();
    int agreed = 0, passed;

    printf("gascv %s, table checksum %08lX\n", gascv_version_text(), (unsigned long)gascv_table_checksum());
    for (size_t i = 0; i < sizeof clauses / sizeof clauses[0]; i++) {
        agreed += check(&clauses[i]);
    }
    passed = agreed == PRINTED_NUMBERS && self_test == GASCV_OK;
    printf("Self-test: %s\n", self_test == GASCV_OK ? "ok" : gascv_status_text(self_test));
    printf("%s: %d of %d numbers of Annex D agree to the printed digit\n", passed ? "PASS" : "FAIL", agreed,
           PRINTED_NUMBERS);
    return passed ? 0 : 1;
}
