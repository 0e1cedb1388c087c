//! Each bad input has its own status and writes no result, and of two faults the first is reported.

use gascv::Component::*;
use gascv::ffi::*;

use crate::call::{Argument, Call};
use crate::common::{EXAMPLE_3_MATRIX, Gas, example_3};
use crate::functions::{BASIS, call, calls_taking, slots};

/// The good arguments that a fault spoils.
struct Inputs {
    basis: gascv_basis,
    gas: Gas,
    components: [i32; 11],
    matrix: [f64; 121],
    order: i32,
    count: Option<i32>,
}

/// The parameter at fault, the status, the slot that gascv_check() names, and how to bring it about.
type Fault = (&'static str, i32, i32, fn(&mut Inputs));

fn spoiled(call: &Call, faults: &[&Fault]) -> Call {
    let mut inputs = Inputs {
        basis: BASIS,
        gas: example_3(),
        components: slots(),
        matrix: EXAMPLE_3_MATRIX,
        order: 11,
        count: None,
    };
    faults.iter().for_each(|(.., spoil)| spoil(&mut inputs));
    [
        ("basis", Argument::input(&[inputs.basis])),
        ("x", Argument::input(&inputs.gas.x)),
        ("u_x", Argument::input(&inputs.gas.u_x)),
        ("components", Argument::input(&inputs.components)),
        ("correlation", Argument::input(&inputs.matrix)),
        ("order", Argument::Number(inputs.order.into())),
    ]
    .into_iter()
    .chain(inputs.count.map(|count| ("count", Argument::Number(count.into()))))
    .filter(|(name, _)| call.takes(name))
    .fold(call.clone(), |call, (name, argument)| call.with(name, argument))
}

/// Every pair at -0.9, which no three quantities can be.
fn all_opposed(inputs: &mut Inputs) {
    inputs.matrix = std::array::from_fn(|i| if i % 12 == 0 { 1.0 } else { -0.9 });
    inputs.components.iter().for_each(|&slot| inputs.gas.u_x[slot as usize] = 0.001);
}

/// In the order that the header gives.
const IN_ORDER: &[Fault] = &[
    ("count", GASCV_ERROR_COUNT, -1, |i| i.count = Some(0)),
    ("basis", GASCV_ERROR_METHOD, -1, |i| i.basis.method = 0),
    ("basis", GASCV_ERROR_COMBUSTION, -1, |i| i.basis.combustion = 0),
    ("basis", GASCV_ERROR_METERING, -1, |i| i.basis.metering = 0),
    ("basis", GASCV_ERROR_PRESSURE, -1, |i| i.basis.pressure_kpa = 0.0),
    ("x", GASCV_ERROR_FRACTION_NEGATIVE, GASCV_ETHANE, |i| i.gas.x[Ethane] = -0.5),
    ("x", GASCV_ERROR_FRACTION_NOT_FINITE, GASCV_PROPANE, |i| i.gas.x[Propane] = f64::NAN),
    ("x", GASCV_ERROR_FRACTION_NEGATIVE, GASCV_N_PENTADECANE, |i| i.gas.x[NPentadecane] = -1e-300),
    ("x", GASCV_ERROR_SUM, -1, |i| i.gas.x[Methane] -= 0.005),
    ("u_x", GASCV_ERROR_UNCERTAINTY_NEGATIVE, GASCV_METHANE, |i| i.gas.u_x[Methane] = -1e-6),
    ("u_x", GASCV_ERROR_UNCERTAINTY_NOT_FINITE, GASCV_HELIUM, |i| i.gas.u_x[Helium] = f64::NAN),
    ("correlation", GASCV_ERROR_CORRELATION_ASYMMETRIC, -1, |i| i.matrix[1] = 0.0),
];

const OTHERS: &[Fault] = &[
    ("basis", GASCV_ERROR_METHOD, -1, |i| i.basis.method = 6976),
    ("basis", GASCV_ERROR_COMBUSTION, -1, |i| i.basis.combustion = 15),
    ("basis", GASCV_ERROR_METERING, -1, |i| i.basis.metering = GASCV_25C),
    ("basis", GASCV_ERROR_PRESSURE, -1, |i| i.basis.pressure_kpa = 90.0),
    ("basis", GASCV_ERROR_PRESSURE, -1, |i| i.basis.pressure_kpa = 110.0),
    ("basis", GASCV_ERROR_PRESSURE, -1, |i| i.basis.pressure_kpa = f64::NAN),
    ("basis", GASCV_ERROR_RESERVED, -1, |i| i.basis.reserved = 1),
    #[cfg(feature = "old-editions")]
    ("basis", GASCV_ERROR_TEMPERATURE_PAIR, -1, |i| (i.basis.method, i.basis.combustion) = (1983, GASCV_25C)),
    #[cfg(not(feature = "old-editions"))]
    ("basis", GASCV_ERROR_METHOD_NOT_BUILT, -1, |i| i.basis.method = GASCV_ISO6976_1995),
    ("x", GASCV_ERROR_FRACTION_NOT_FINITE, GASCV_METHANE, |i| i.gas.x[Methane] = f64::INFINITY),
    ("x", GASCV_ERROR_FRACTION_NOT_FINITE, GASCV_ARGON, |i| i.gas.x[Argon] = f64::NEG_INFINITY),
    ("x", GASCV_ERROR_FRACTION_NEGATIVE, GASCV_ETHANE, |i| i.gas = Gas::exact(&[(Methane, 1.5), (Ethane, -0.5)])),
    ("x", GASCV_ERROR_SUM, -1, |i| i.gas.x = [0.0; 60]),
    ("x", GASCV_ERROR_SUM, -1, |i| i.gas.x[Methane] += 1.1e-5),
    ("x", GASCV_ERROR_SUM, -1, |i| i.gas.x[..2].fill(f64::MAX)),
    ("x", GASCV_ERROR_SUM_IS_PERCENT, -1, |i| i.gas.x = i.gas.x.map(|x| 100.0 * x)),
    ("u_x", GASCV_ERROR_UNCERTAINTY_NOT_FINITE, GASCV_ETHANE, |i| i.gas.u_x[Ethane] = f64::INFINITY),
    ("u_x", GASCV_ERROR_UNCERTAINTY_TOO_LARGE, GASCV_NEON, |i| i.gas.u_x[Neon] = 1.001),
    ("order", GASCV_ERROR_ORDER, -1, |i| i.order = -1),
    ("order", GASCV_ERROR_ORDER, -1, |i| i.order = 61),
    ("order", GASCV_ERROR_ORDER, -1, |i| i.order = i32::MAX),
    ("components", GASCV_ERROR_UNKNOWN_COMPONENT, -1, |i| i.components[10] = -1),
    ("components", GASCV_ERROR_UNKNOWN_COMPONENT, -1, |i| i.components[0] = 60),
    ("components", GASCV_ERROR_REPEATED_COMPONENT, -1, |i| i.components[10] = GASCV_METHANE),
    ("correlation", GASCV_ERROR_CORRELATION_RANGE, -1, |i| (i.matrix[1], i.matrix[11]) = (1.01, 1.01)),
    ("correlation", GASCV_ERROR_CORRELATION_RANGE, -1, |i| i.matrix[119] = f64::NAN),
    ("correlation", GASCV_ERROR_CORRELATION_DIAGONAL, -1, |i| i.matrix[120] = 0.5),
    ("correlation", GASCV_ERROR_NEGATIVE_VARIANCE, -1, all_opposed),
];

#[test]
fn each_fault_has_its_status_in_every_function_and_no_result_is_written() {
    for (row, fault @ &(parameter, status, slot, _)) in IN_ORDER.iter().chain(OTHERS).enumerate() {
        for call in calls_taking(parameter) {
            spoiled(&call, &[fault]).run().assert_refused(status, slot, &format!("fault {row}"));
        }
    }
}

#[test]
fn of_two_faults_the_first_in_the_headers_order_is_reported() {
    for (row, first @ &(parameter, status, slot, _)) in IN_ORDER.iter().enumerate() {
        for (later_row, later) in IN_ORDER.iter().enumerate().skip(row + 1) {
            for call in calls_taking(parameter).iter().filter(|call| call.takes(later.0)) {
                let case = format!("faults {row} and {later_row}");
                spoiled(call, &[first, later]).run().assert_refused(status, slot, &case);
            }
        }
    }
}

#[test]
fn a_null_pointer_is_reported_before_any_other_fault() {
    for fault in IN_ORDER {
        for call in calls_taking(fault.0) {
            for (name, _) in call.pointers().into_iter().filter(|(name, _)| !call.function.optional.contains(name)) {
                let outcome = spoiled(&call, &[fault]).with(name, Argument::Null).run();
                outcome.assert_refused(GASCV_ERROR_NULL_POINTER, -1, name);
            }
        }
    }
}

#[cfg(feature = "old-editions")]
#[test]
fn an_unsupported_component_is_reported_after_a_bad_fraction_and_before_the_sum() {
    let unsupported: Fault = ("x", 0, 0, |i| (i.basis.method, i.gas.x[NUndecane]) = (GASCV_ISO6976_1995, 0.1));
    let negative: Fault = ("x", 0, 0, |i| i.gas.x[NPentadecane] = -0.1);
    for call in calls_taking("x").iter().filter(|call| call.takes("basis")) {
        let outcome = spoiled(call, &[&unsupported]).run();
        outcome.assert_refused(GASCV_ERROR_UNSUPPORTED_COMPONENT, GASCV_N_UNDECANE, "with a wrong sum");
        let outcome = spoiled(call, &[&unsupported, &negative]).run();
        outcome.assert_refused(GASCV_ERROR_FRACTION_NEGATIVE, GASCV_N_PENTADECANE, "with a negative fraction");
    }
}

#[test]
fn a_number_out_of_its_range_is_refused_by_every_function_that_takes_it() {
    const NAN: f64 = f64::NAN;
    let (least, most) = (i32::MIN.into(), i32::MAX.into());
    let cases: [(&str, i32, &[f64]); 10] = [
        ("component", GASCV_ERROR_UNKNOWN_COMPONENT, &[least, -1.0, 60.0, 256.0, most]),
        ("property", GASCV_ERROR_UNKNOWN_PROPERTY, &[least, -1.0, 18.0, 256.0, most]),
        ("method", GASCV_ERROR_METHOD, &[least, 0.0, 2017.0, most]),
        ("units", GASCV_ERROR_UNITS, &[least, 0.0, 5.0, 257.0]),
        ("encoding", GASCV_ERROR_ENCODING, &[least, 0.0, 3.0, 257.0]),
        ("trials", GASCV_ERROR_TRIALS, &[least, -1.0, 0.0, 1.0, 10_000_001.0]),
        ("value", GASCV_ERROR_VALUE, &[f64::INFINITY, f64::NEG_INFINITY]),
        ("coverage", GASCV_ERROR_COVERAGE_FACTOR, &[NAN, -2.0, 0.0, 101.0]),
        ("air", GASCV_ERROR_AIR_AMOUNT, &[NAN, -20.0, 1.0, 1001.0]),
        ("relative_humidity", GASCV_ERROR_AIR_HUMIDITY, &[NAN, -0.01, 50.0]),
    ];
    for (parameter, status, numbers) in cases {
        for call in calls_taking(parameter) {
            for &number in numbers {
                call.with_number(parameter, number).run().assert_refused(status, -1, &format!("{parameter} {number}"));
            }
        }
    }
}

#[test]
fn the_heat_at_any_temperature_needs_the_old_editions_and_a_temperature_in_range() {
    let status =
        if cfg!(feature = "old-editions") { GASCV_ERROR_HEAT_TEMPERATURE } else { GASCV_ERROR_METHOD_NOT_BUILT };
    for kelvin in [f64::NAN, 15.0, 308.1] {
        call("gascv_nbs_heat_at").with_number("kelvin", kelvin).run().assert_refused(status, -1, &kelvin.to_string());
    }
}

#[test]
fn a_check_names_no_slot_for_a_good_gas_and_gives_no_warning() {
    for gas in [example_3(), Gas::pure(NHeptane)] {
        let outcome = call("gascv_check").with("x", Argument::input(&gas.x)).run();
        assert_eq!((outcome.status, outcome.integer("found")), (GASCV_OK, -1));
    }
}
