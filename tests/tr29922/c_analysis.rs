//! The C functions for precision, Monte Carlo, CO2, air and heat released: each gives the bits of
//! the Rust interface, and all keep the header's rules.

use std::ptr::{null, null_mut};

use gascv::Component::{Methane, NHeptane};
use gascv::ffi::*;
use gascv::{Analysis, Basis};

use crate::co2::listed;
use crate::common::*;
use crate::support::*;

use Pointer::*;

/// A stream's functions take it as `Setup`, and its readings as `Amounts`.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Pointer {
    Setup,
    Amounts,
    Deviations,
    First,
    Second,
}

#[derive(Clone, Copy)]
struct Arguments {
    pointers: [*mut f64; 5],
    n: i32,
    count: i32,
    trials: i32,
    air: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Question {
    Precision,
    MonteCarlo,
    Co2,
    Air,
    Heat,
}

/// One C function: a question about a composition, or about a stream.
#[derive(Clone, Copy, Debug)]
struct Function {
    question: Question,
    of_stream: bool,
}

const UNTOUCHED: f64 = -7.0;
type Outputs = [[f64; 24]; 2];

fn functions() -> impl Iterator<Item = Function> {
    use Question::*;
    [Precision, MonteCarlo, Co2, Air, Heat]
        .into_iter()
        .flat_map(|question| [false, true].map(|of_stream| Function { question, of_stream }))
}

impl Function {
    /// The pointers that must not be null, and those that may.
    fn pointers(self) -> (&'static [Pointer], &'static [Pointer]) {
        match self.question {
            Question::Precision => (&[Setup, Amounts, Deviations, First], &[]),
            Question::MonteCarlo => (&[Setup, Amounts, First, Second], &[Deviations]),
            Question::Co2 => (&[Setup, Amounts, First], &[Deviations, Second]),
            Question::Air => (&[Setup, Amounts, First], &[Second]),
            Question::Heat => (&[Setup, Amounts, First, Second], &[]),
        }
    }

    /// How many results it has, if it takes a count.
    fn count(self) -> Option<usize> {
        match self.question {
            Question::Precision | Question::MonteCarlo => Some(18),
            Question::Co2 => Some(5),
            Question::Air | Question::Heat => None,
        }
    }

    fn in_rust(self, gas: &Gas) -> [Vec<f64>; 2] {
        let metered = Metered::new(&Basis::STANDARD, gas);
        let analysis = if self.of_stream {
            metered.analysis()
        } else {
            Analysis::of_composition(&Basis::STANDARD, &gas.x, Some(&gas.u_x)).unwrap()
        };
        let (sampled, co2) = (analysis.monte_carlo(50, 9).unwrap(), analysis.co2_emission());
        let (air, heat) = (analysis.stoichiometric_air(), analysis.heat_released(60.0, 0.5).unwrap());
        match self.question {
            Question::Precision => [to_array(&analysis.precision().values).into(), vec![]],
            Question::MonteCarlo => [sampled.values, sampled.uncertainties].map(|numbers| to_array(&numbers).into()),
            Question::Co2 => [co2.values, co2.uncertainties].map(|factors| listed(&factors).into()),
            Question::Air => [vec![air.by_mole], vec![air.by_volume]],
            Question::Heat => [vec![heat.all_condensed], vec![heat.exhaust_saturated]],
        }
    }

    /// Calls it with good arguments, after `change` has had its way with them.
    fn in_c(self, gas: &Gas, change: impl FnOnce(&mut Arguments)) -> (i32, Outputs) {
        let (mut basis, mut stream) = (gascv_basis::from(&Basis::STANDARD), gascv_stream { opaque: [0.0; 512] });
        let (Gas { mut x, mut u_x }, mut outputs, components) = (*gas, [[UNTOUCHED; 24]; 2], gas.components());
        if self.of_stream {
            // SAFETY: both pointers lead to their structs.
            assert_eq!(unsafe { gascv_stream_init(&mut stream, GASCV_STREAM_SIZE, &basis, GASCV_MOLE_FRACTION) }, 0);
            for (channel, &component) in components.iter().enumerate() {
                // SAFETY: as above.
                assert_eq!(unsafe { gascv_stream_add_channel(&mut stream, component.slot() as i32) }, 0);
                (x[channel], u_x[channel]) = (gas.x[component], gas.u_x[component]);
            }
        }
        let setup = if self.of_stream { (&raw mut stream).cast() } else { (&raw mut basis).cast() };
        let [first, second] = outputs.each_mut().map(|output| output.as_mut_ptr());
        let mut arguments = Arguments {
            pointers: [setup, x.as_mut_ptr(), u_x.as_mut_ptr(), first, second],
            n: components.len() as i32,
            count: self.count().unwrap_or(0) as i32,
            trials: 50,
            air: 60.0,
        };
        change(&mut arguments);
        let Arguments { pointers: [setup, x, u, first, second], n, count, trials, air } = arguments;
        let (basis, stream) = (setup.cast(), setup.cast());
        // SAFETY: each pointer is null, misaligned, or leads to enough elements for any count that is accepted here.
        let status = unsafe {
            match (self.question, self.of_stream) {
                (Question::Precision, false) => gascv_precision(basis, x, u, null(), null(), 0, first, count),
                (Question::Precision, true) => gascv_stream_precision(stream, x, u, n, first, count),
                (Question::MonteCarlo, false) => gascv_monte_carlo(basis, x, u, trials, 9, first, second, count),
                (Question::MonteCarlo, true) => {
                    gascv_stream_monte_carlo(stream, x, u, n, trials, 9, first, second, count)
                }
                (Question::Co2, false) => gascv_co2_emission(basis, x, u, first, second, count),
                (Question::Co2, true) => gascv_stream_co2_emission(stream, x, u, n, first, second, count),
                (Question::Air, false) => gascv_stoichiometric_air(basis, x, first, second),
                (Question::Air, true) => gascv_stream_stoichiometric_air(stream, x, n, first, second),
                (Question::Heat, false) => gascv_heat_released(basis, x, air, 0.5, first, second),
                (Question::Heat, true) => gascv_stream_heat_released(stream, x, n, air, 0.5, first, second),
            }
        };
        (status, outputs)
    }

    #[track_caller]
    fn assert_refused(self, gas: &Gas, status: i32, change: impl FnOnce(&mut Arguments)) {
        assert_eq!(self.in_c(gas, change), (status, [[UNTOUCHED; 24]; 2]), "{self:?}");
    }
}

/// The outputs begin with these numbers, and are untouched beyond them.
#[track_caller]
fn assert_written(outputs: &Outputs, expected: &[Vec<f64>; 2], function: Function) {
    for (output, expected) in outputs.iter().zip(expected) {
        for (index, &got) in output.iter().enumerate() {
            assert_same_bits(
                got,
                expected.get(index).copied().unwrap_or(UNTOUCHED),
                format_args!("{function:?}, {index}"),
            );
        }
    }
}

#[test]
fn each_gives_the_bits_of_the_rust_interface() {
    for function in functions() {
        let (status, outputs) = function.in_c(&example_3(), |_| {});
        assert_eq!(status, GASCV_OK, "{function:?}");
        assert_written(&outputs, &function.in_rust(&example_3()), function);
    }
}

#[test]
fn a_null_or_misaligned_pointer_is_refused() {
    for function in functions() {
        let (required, optional) = function.pointers();
        for &pointer in required {
            function.assert_refused(&example_1(), GASCV_ERROR_NULL_POINTER, |given| {
                given.pointers[pointer as usize] = null_mut()
            });
        }
        for &pointer in required.iter().chain(optional) {
            let index = pointer as usize;
            function.assert_refused(&example_1(), GASCV_ERROR_MISALIGNED, |given| {
                given.pointers[index] = given.pointers[index].wrapping_byte_add(1)
            });
        }
    }
}

#[test]
fn an_optional_pointer_may_be_null() {
    for function in functions() {
        for &pointer in function.pointers().1 {
            let (status, outputs) = function.in_c(&example_1(), |given| given.pointers[pointer as usize] = null_mut());
            let expected = match pointer {
                Deviations => function.in_rust(&Gas { u_x: [0.0; 60], ..example_1() }),
                _ => [function.in_rust(&example_1())[0].clone(), vec![]],
            };
            assert_eq!(status, GASCV_OK);
            assert_written(&outputs, &expected, function);
        }
    }
}

#[test]
fn just_count_results_are_written_and_those_unknown_are_nan_with_a_warning() {
    for (function, known) in functions().filter_map(|function| Some((function, function.count()?))) {
        for count in 1..=known + 2 {
            let mut expected = function.in_rust(&example_1());
            for numbers in expected.iter_mut().filter(|numbers| !numbers.is_empty()) {
                numbers.resize(count, f64::from_bits(UNDEFINED_BITS));
            }
            let (status, outputs) = function.in_c(&example_1(), |given| given.count = count as i32);
            assert_eq!(status, if count > known { GASCV_WARNING_UNDEFINED } else { GASCV_OK });
            assert_written(&outputs, &expected, function);
        }
        for count in [0, -1, GASCV_MAX_COUNT + 1, i32::MIN] {
            function.assert_refused(&example_1(), GASCV_ERROR_COUNT, |given| given.count = count);
        }
    }
}

#[test]
fn a_low_z_warns_only_if_it_costs_a_result_that_was_asked_for() {
    let heavy = Gas::pure(NHeptane);
    for function in functions() {
        let (status, outputs) = function.in_c(&heavy, |_| {});
        assert_eq!(
            status,
            if function.question == Question::Heat { GASCV_OK } else { GASCV_WARNING_LOW_Z },
            "{function:?}"
        );
        assert_written(&outputs, &function.in_rust(&heavy), function);
        let ask_for_less = |given: &mut Arguments| match function.question {
            Question::Air => given.pointers[Second as usize] = null_mut(),
            Question::Co2 => given.count = 2,
            _ => given.count = 1,
        };
        assert_eq!(function.in_c(&heavy, ask_for_less).0, GASCV_OK, "{function:?}");
    }
}

#[test]
fn a_bad_analysis_is_refused() {
    for function in functions() {
        let [half, not_a_number] = match function.of_stream {
            true => [GASCV_ERROR_READINGS_TOTAL, GASCV_ERROR_READING_NOT_FINITE],
            false => [GASCV_ERROR_SUM, GASCV_ERROR_FRACTION_NOT_FINITE],
        };
        function.assert_refused(&Gas::exact(&[(Methane, 0.5)]), half, |_| {});
        function.assert_refused(&Gas::exact(&[(Methane, f64::NAN)]), not_a_number, |_| {});
        if function.count().is_some() {
            function.assert_refused(&Gas::new(&[(Methane, 1.0, -0.1)]), GASCV_ERROR_UNCERTAINTY_NEGATIVE, |_| {});
        }
        for n in [0, 4, 6, -5, i32::MAX].into_iter().filter(|_| function.of_stream) {
            function.assert_refused(&example_1(), GASCV_ERROR_CHANNEL_COUNT, |given| given.n = n);
        }
        let mut zeros = [0.0; 512];
        let forgotten = if function.of_stream { GASCV_ERROR_STREAM_NOT_INITIALISED } else { GASCV_ERROR_METHOD };
        function.assert_refused(&example_1(), forgotten, |given| given.pointers[Setup as usize] = zeros.as_mut_ptr());
    }
}

#[test]
fn a_bad_number_of_trials_or_amount_of_air_is_refused() {
    for function in functions().filter(|function| function.question == Question::MonteCarlo) {
        for trials in [1, 0, -1, -50, GASCV_MAX_TRIALS + 1, i32::MIN] {
            function.assert_refused(&example_1(), GASCV_ERROR_TRIALS, |given| given.trials = trials);
        }
    }
    for function in functions().filter(|function| function.question == Question::Heat) {
        function.assert_refused(&example_1(), GASCV_ERROR_AIR_AMOUNT, |given| given.air = 1.2);
    }
}

#[test]
fn results_may_overwrite_the_analysis() {
    for function in functions() {
        let (status, outputs) =
            function.in_c(&example_1(), |given| given.pointers[First as usize] = given.pointers[Amounts as usize]);
        assert_eq!(status, GASCV_OK);
        assert_written(&outputs, &[vec![], function.in_rust(&example_1())[1].clone()], function);
    }
}

#[test]
fn precision_takes_a_correlation_matrix() {
    let (gas, slots) = (example_3(), EXAMPLE_3_COMPONENTS.map(|component| component.slot() as i32));
    let call = |slots, matrix, order| {
        let (basis, mut limits) = (gascv_basis::from(&Basis::STANDARD), [UNTOUCHED; 18]);
        // SAFETY: each pointer is null or leads to enough elements for any order that is accepted here.
        let status = unsafe {
            gascv_precision(&basis, gas.x.as_ptr(), gas.u_x.as_ptr(), slots, matrix, order, limits.as_mut_ptr(), 18)
        };
        (status, limits)
    };
    let (slots, matrix) = (slots.as_ptr(), EXAMPLE_3_MATRIX.as_ptr());
    let expected =
        gascv::precision_with_correlation(&Basis::STANDARD, &gas.x, &gas.u_x, &example_3_correlation()).unwrap();
    assert_eq!(call(slots, matrix, 11), (GASCV_OK, to_array(&expected.values)));
    assert_eq!(call(null(), matrix, 11), (GASCV_ERROR_NULL_POINTER, [UNTOUCHED; 18]));
    assert_eq!(call(slots, null(), 11), (GASCV_ERROR_NULL_POINTER, [UNTOUCHED; 18]));
    for order in [-1, 61] {
        assert_eq!(call(slots, matrix, order), (GASCV_ERROR_ORDER, [UNTOUCHED; 18]));
    }
}
