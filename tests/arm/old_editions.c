/* Exits with 0 if the compute call and a stream answer every old edition with the status EXPECTED. */
#include "gascv.h"

int main(void)
{
    static const int32_t methods[] = {GASCV_ISO6976_1995, GASCV_ISO6976_1983, GASCV_NBS1982_VIRIAL,
                                      GASCV_NBS1982_ADDITIVE};
    static const double methane[GASCV_COMPONENT_COUNT] = {1};
    static gascv_stream stream;
    for (unsigned i = 0; i < sizeof methods / sizeof *methods; i++) {
        const gascv_basis basis = {101.325, methods[i], GASCV_15C, GASCV_15C, 0};
        double molar_mass;
        if (gascv_compute(&basis, methane, &molar_mass, 1) != EXPECTED ||
            gascv_stream_init(&stream, sizeof stream, &basis, GASCV_MOLE_PERCENT) != EXPECTED)
            return 1;
    }
    return 0;
}
