// Compiles only if the wizard's header declares what gascv.h does. labview-header.sh defines FUNCTIONS.

#include <cstddef>
#include <type_traits>

#include "gascv.h"

// Its constants are defined a second time here, which is an error unless each has the same value.
namespace wizard {
#include "gascv_labview.h"
}

// What a type of gascv.h should have become.
template <class T> struct Translated { using type = T; };
template <class T> using translated = typename Translated<T>::type;
template <class T> struct Translated<const T> { using type = const translated<T>; };
template <class T> struct Translated<T *> { using type = translated<T> *; };
template <class R, class... A> struct Translated<R(A...)> { using type = translated<R>(translated<A>...); };
template <> struct Translated<gascv_stream> { using type = std::remove_extent<decltype(gascv_stream::opaque)>::type; };

#define FUNCTION(name) static_assert(std::is_same<translated<decltype(name)>, decltype(wizard::name)>::value, #name);

#define CLUSTER(name)                                                    \
    template <> struct Translated<name> { using type = wizard::name; }; \
    static_assert(sizeof(name) == sizeof(wizard::name), #name);

#define FIELD(name, field)                                                                   \
    static_assert(std::is_same<decltype(name::field), decltype(wizard::name::field)>::value, #field); \
    static_assert(offsetof(name, field) == offsetof(wizard::name, field), #field);

CLUSTER(gascv_basis)
FIELD(gascv_basis, pressure_kpa)
FIELD(gascv_basis, method)
FIELD(gascv_basis, combustion)
FIELD(gascv_basis, metering)
FIELD(gascv_basis, reserved)

CLUSTER(gascv_data)
FIELD(gascv_data, molar_mass)
FIELD(gascv_data, summation_factor)
FIELD(gascv_data, gross_cv_molar)
FIELD(gascv_data, net_cv_molar)
FIELD(gascv_data, u_molar_mass)
FIELD(gascv_data, u_summation_factor)
FIELD(gascv_data, u_gross_cv_molar)
FIELD(gascv_data, u_net_cv_molar)

CLUSTER(gascv_conditions)
FIELD(gascv_conditions, combustion_kelvin)
FIELD(gascv_conditions, metering_kelvin)
FIELD(gascv_conditions, pressure_kpa)

FUNCTIONS
