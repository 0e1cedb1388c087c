//! Null, misaligned and overlapping pointers, in every place of every C function that takes a stream.

use std::ptr::null_mut;

use gascv::Component::*;
use gascv::ReadingUnit::MolePercent;
use gascv::ffi::*;

use crate::support::calls::{Call, UNWRITTEN, all_calls};
use crate::support::guarded::Guarded;
use crate::support::oracle::Case;
use crate::support::setup::{Closure, Setup};

/// Every one of these succeeds until it is spoilt.
fn calls() -> Vec<Call> {
    let setup = Setup { closure: Closure::Normalised(98.0, 102.0), ..Setup::reading(MolePercent, &[Methane, Ethane]) };
    let mut calls = all_calls(&Case { setup, readings: vec![95.0, 4.5], u_readings: vec![0.1, 0.02] });
    for call in &mut calls {
        assert_eq!(call.run().status, GASCV_OK, "{}", call.name);
    }
    calls
}

#[test]
fn a_null_pointer_is_refused_unless_the_header_allows_it() {
    for mut call in calls() {
        for index in 0..call.parameters.len() {
            let outcome = call.run_with(|pointers| pointers[index] = null_mut());
            let expected = if call.parameters[index].is_optional { GASCV_OK } else { GASCV_ERROR_NULL_POINTER };
            assert_eq!(outcome.status, expected, "pointer {index} of {}", call.name);
            call.assert_kept_its_promises(&outcome);
        }
    }
}

#[test]
fn a_null_output_changes_no_other_and_null_uncertainties_are_zeros() {
    for mut call in calls() {
        for index in (0..call.parameters.len()).filter(|&index| call.parameters[index].is_optional).collect::<Vec<_>>()
        {
            if !call.parameters[index].is_written {
                call.parameters[index].bytes.fill(0);
            }
            let [mut without, mut with] = [call.run_with(|pointers| pointers[index] = null_mut()), call.run()];
            without.memory.remove(index);
            with.memory.remove(index);
            assert!(without == with, "pointer {index} of {}", call.name);
        }
    }
}

#[test]
fn a_misaligned_pointer_is_refused() {
    for mut call in calls() {
        for index in 0..call.parameters.len() {
            let alignment = call.parameters[index].alignment.min(if cfg!(target_arch = "x86") { 4 } else { 8 });
            for offset in 1..alignment {
                let outcome = call.run_with(|pointers| pointers[index] = pointers[index].wrapping_sub(offset));
                assert_eq!(outcome.status, GASCV_ERROR_MISALIGNED, "pointer {index} of {}, by {offset}", call.name);
                call.assert_kept_its_promises(&outcome);
            }
        }
    }
}

#[test]
fn a_bad_pointer_leaves_no_channel_named() {
    let mut check = calls().into_iter().find(|call| call.name == "gascv_stream_check").unwrap();
    for index in [0, 1] {
        assert_eq!(check.run_with(|pointers| pointers[index] = null_mut()).memory[3], (-1i32).to_ne_bytes());
    }
}

#[test]
fn an_output_may_lie_on_any_input() {
    for mut call in calls() {
        let (apart, parameters) = (call.run(), call.parameters.clone());
        let indices =
            |is_written| Vec::from_iter((0..parameters.len()).filter(|&i| parameters[i].is_written == is_written));
        for (input, output) in indices(false).into_iter().flat_map(|i| indices(true).into_iter().map(move |o| (i, o))) {
            // A setting reads the stream that it writes, so its input lies in the unused end of that.
            let is_setting = output == 0 && !call.starts_a_stream();
            let (from, to) = (&parameters[input].bytes, &parameters[output].bytes);
            for (input_at, output_at) in if is_setting { vec![(4032, 0)] } else { vec![(0, 0), (8, 0), (0, 8)] } {
                let mut memory = vec![UNWRITTEN; 4096 + 8];
                memory[output_at..][..to.len()].copy_from_slice(to);
                memory[input_at..][..from.len()].copy_from_slice(from);
                let mut shared = Guarded::new(&memory);
                let outcome = call.run_with(|pointers| {
                    pointers[input] = shared.pointer().wrapping_add(input_at);
                    pointers[output] = shared.pointer().wrapping_add(output_at);
                });

                let written = match call.name {
                    _ if is_setting => input_at,
                    "gascv_stream_save" if output == 1 => {
                        i32::from_ne_bytes(apart.memory[2][..].try_into().unwrap()) as usize
                    }
                    _ => to.len(),
                };
                let what = format!("{}: {output} at {output_at} on {input} at {input_at}", call.name);
                assert_eq!(outcome.status, GASCV_OK, "{what}");
                assert!(shared.bytes()[output_at..][..written] == apart.memory[output][..written], "{what}");
                for other in indices(true).into_iter().filter(|&other| other != output) {
                    assert!(outcome.memory[other] == apart.memory[other], "{what}");
                }
            }
        }
    }
}

#[test]
fn a_pointer_is_the_first_fault_reported() {
    for mut call in calls() {
        call.parameters[0].bytes.fill(0);
        let last = call.parameters.iter().rposition(|parameter| !parameter.is_optional).unwrap();
        assert_eq!(call.run_with(|pointers| pointers[last] = null_mut()).status, GASCV_ERROR_NULL_POINTER);
    }
}
