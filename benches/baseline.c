#include "baseline.h"

#include <math.h>

static struct { double gross, net, mass, summation; } table[60];

void baseline_init(void)
{
    const gascv_basis basis = {101.325, GASCV_ISO6976_2016, GASCV_15C, GASCV_15C, 0};
    for (int j = 0; j < 60; j++) {
        gascv_data data;
        if (gascv_component_data(&basis, j, &data) == GASCV_OK) {
            table[j].gross = data.gross_cv_molar;
            table[j].net = data.net_cv_molar;
            table[j].mass = data.molar_mass;
            table[j].summation = data.summation_factor;
        }
    }
}

void baseline_compute(double pressure_kpa, const double x[60], double values[18])
{
    double gross = 0, net = 0, mass = 0, summation = 0;
    for (int j = 0; j < 60; j++) {
        gross += x[j] * table[j].gross;
        net += x[j] * table[j].net;
        mass += x[j] * table[j].mass;
        summation += x[j] * table[j].summation;
    }
    const double ratio = pressure_kpa / 101.325;
    const double z = 1 - ratio * summation * summation;
    const double n = pressure_kpa / (8.3144621 * 288.15), real_n = n / z;
    const double ideal_g = mass / 28.96546, g = ideal_g * (1 - ratio * (1 - 0.999595)) / z;
    const double root_g = sqrt(g), root_ideal_g = sqrt(ideal_g);

    values[0] = mass;
    values[1] = z;
    values[2] = gross;
    values[3] = net;
    values[4] = gross / mass;
    values[5] = net / mass;
    values[6] = gross * real_n;
    values[7] = net * real_n;
    values[8] = mass * real_n;
    values[9] = g;
    values[10] = gross * real_n / root_g;
    values[11] = net * real_n / root_g;
    values[12] = gross * n;
    values[13] = net * n;
    values[14] = mass * n;
    values[15] = ideal_g;
    values[16] = gross * n / root_ideal_g;
    values[17] = net * n / root_ideal_g;
}
