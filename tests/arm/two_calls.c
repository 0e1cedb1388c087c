/* A program that is only weighed: with -DCALLS, and without. */
#include "gascv.h"

int main(void)
{
#ifdef CALLS
    static gascv_basis basis;
    static double x[GASCV_COMPONENT_COUNT], u_x[GASCV_COMPONENT_COUNT];
    static double values[GASCV_PROPERTY_COUNT], uncertainties[GASCV_PROPERTY_COUNT];
    return gascv_compute(&basis, x, values, GASCV_PROPERTY_COUNT) |
           gascv_compute_with_uncertainty(&basis, x, u_x, values, uncertainties, GASCV_PROPERTY_COUNT);
#else
    return 0;
#endif
}
