/* Stands between the validation program and the library, and adds the fault named on the command line. */

#include <math.h>
#include <string.h>

#include "gascv.h"

int __real_main(void);
__typeof__(gascv_self_test) __real_gascv_self_test;
__typeof__(gascv_compute) __real_gascv_compute;
__typeof__(gascv_compute_with_correlation) __real_gascv_compute_with_correlation;

static const char *fault;

static int is(const char *name)
{
    return strcmp(fault, name) == 0;
}

int __wrap_main(int argc, char **argv)
{
    fault = argv[argc - 1];
    return __real_main();
}

int32_t __wrap_gascv_self_test(void)
{
    return is("self-test") ? GASCV_ERROR_TABLES_DAMAGED : __real_gascv_self_test();
}

int32_t __wrap_gascv_compute(const gascv_basis *basis, const double x[60], double values[], int32_t count)
{
    const int32_t status = __real_gascv_compute(basis, x, values, count);

    values[GASCV_MOLAR_MASS] += is("values-alone") ? 1e-14 : 0.0;
    return status;
}

int32_t __wrap_gascv_compute_with_correlation(const gascv_basis *basis, const double x[60], const double u_x[60],
                                              const int32_t components[], const double correlation[], int32_t order,
                                              double values[], double uncertainties[], int32_t count)
{
    const int32_t status = __real_gascv_compute_with_correlation(basis, x, u_x, components, correlation, order, values,
                                                                 uncertainties, count);

    uncertainties[GASCV_NET_WOBBE] += is("last-digit") ? 1e-6 : is("infinity") ? INFINITY : 0.0;
    values[GASCV_DENSITY] *= is("nan") ? NAN : is("sign") ? -1.0 : 1.0;
    return is("warning") ? GASCV_WARNING_UNDEFINED : status;
}
