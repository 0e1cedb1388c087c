//! Null, misaligned and overlapping pointers.

use gascv::ffi::*;

use crate::call::{Argument, Call, Outcome};
use crate::functions::{call, calls, calls_taking};

/// What the header asks of a pointer to a type of this alignment.
fn needed(alignment: usize) -> usize {
    if cfg!(target_arch = "x86") { alignment.min(4) } else { alignment }
}

#[track_caller]
fn assert_same_results(changed: &Call, usual: &Outcome, case: &str) {
    let outcome = changed.run();
    assert_eq!(outcome.status, usual.status, "{changed}: {case}");
    for output in changed.outputs() {
        let expected = usual.written(output);
        assert_eq!(outcome.bytes(output, expected.len()), expected, "{changed}: {case}");
    }
}

#[test]
fn a_good_call_writes_each_of_its_outputs_and_nothing_else() {
    for call in calls() {
        let outcome = call.run();
        assert_eq!(outcome.status, GASCV_OK, "{call}");
        assert!(call.outputs().iter().all(|output| !outcome.written(output).is_empty()), "{call}");
        assert!(outcome.wrote_only(&call.outputs()), "{call}");
    }
}

#[test]
fn each_required_pointer_is_refused_if_null() {
    for call in calls() {
        for (name, _) in call.pointers().into_iter().filter(|(name, _)| !call.function.optional.contains(name)) {
            call.with(name, Argument::Null).run().assert_refused(GASCV_ERROR_NULL_POINTER, -1, name);
        }
    }
}

#[test]
fn a_null_optional_output_changes_no_other_and_null_uncertainties_are_zeros() {
    for call in calls() {
        for &name in call.function.optional {
            let usual = if name == "u_x" { call.with(name, Argument::input(&[0.0; 60])).run() } else { call.run() };
            assert_same_results(&call.with(name, Argument::Null), &usual, name);
        }
    }
}

#[test]
fn at_order_zero_the_correlation_may_be_null_and_the_fractions_are_independent() {
    for call in calls_taking("order") {
        let empty = call.with_number("order", 0);
        let null = empty.with("components", Argument::Null).with("correlation", Argument::Null);
        assert_same_results(&null, &empty.run(), "null at order 0");
    }
    let empty = call("gascv_compute_with_correlation").with_number("order", 0);
    assert_same_results(&empty, &call("gascv_compute_with_uncertainty").run(), "order 0");
}

#[test]
fn each_misaligned_pointer_is_refused_even_an_optional_one() {
    for call in calls() {
        for (name, alignment) in call.pointers() {
            for shift in 1..needed(alignment) {
                let outcome = call.moved(name, name, shift as isize).run();
                if name == "found" {
                    assert!(outcome.status == GASCV_ERROR_MISALIGNED && outcome.wrote_only(&[]), "{call}");
                } else {
                    outcome.assert_refused(GASCV_ERROR_MISALIGNED, -1, name);
                }
            }
        }
    }
}

#[test]
fn no_pointer_needs_more_alignment_than_its_type() {
    for call in calls() {
        for (name, alignment) in call.pointers() {
            assert_same_results(&call.moved(name, name, needed(alignment) as isize), &call.run(), name);
        }
    }
}

#[test]
fn any_output_may_overlap_any_input() {
    for call in calls() {
        let apart = call.run();
        for output in call.outputs() {
            for input in call.inputs() {
                for shift in [-8, 0, 8, 400] {
                    let case = format!("{output} at {shift} bytes from {input}");
                    assert_same_results(&call.moved(output, input, shift), &apart, &case);
                }
            }
        }
    }
}

#[test]
fn results_may_replace_both_the_fractions_and_their_uncertainties() {
    for call in calls_taking("uncertainties") {
        for (first, second) in [("x", "u_x"), ("u_x", "x")] {
            let overlapped = call.moved(call.outputs()[0], first, 0).moved("uncertainties", second, 0);
            assert_same_results(&overlapped, &call.run(), first);
        }
    }
}
