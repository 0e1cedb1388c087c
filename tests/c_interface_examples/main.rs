//! The programs in c-examples, compiled with the cc crate under AddressSanitizer and UBSan, and linked
//! against the static library as it is shipped.

// That library is built for Linux and has every edition, so other builds would only repeat these tests.
#![cfg(all(target_os = "linux", feature = "old-editions"))]

mod harness;
mod program;

use program::Program;

#[test]
fn the_minimal_program_prints_example_1_with_its_method_conditions_and_unit() {
    let run = Program::compile("minimal", &["c-examples/minimal.c"], &[]).run(&[]);
    let expected = "ISO 6976:2016, combustion 15 C, metering 15 C and 101.325 kPa\n\
                    Gross calorific value: 38.410611 MJ/m3\n";
    assert_eq!((run.status, run.out.as_str(), run.err.as_str()), (0, expected, ""));
}

#[test]
fn c_gets_all_64_numbers_of_annex_d_to_the_printed_digit() {
    let run = Program::compile("validate", &["c-examples/validate.c"], &[]).run(&[]);
    assert_eq!((run.status, run.err.as_str()), (0, ""), "{}", run.out);
    assert_eq!(run.out.lines().filter(|line| line.starts_with("  ok ")).count(), 64);
    assert!(run.out.ends_with("PASS: 64 of 64 numbers of Annex D agree to the printed digit\n"));
}

#[test]
fn the_validation_program_fails_a_faulty_library() {
    let sources = ["c-examples/validate.c", "tests/c_interface_examples/faulty.c"];
    let wrap = "-Wl,--wrap=main,--wrap=gascv_compute,--wrap=gascv_compute_with_correlation,--wrap=gascv_self_test";
    let program = Program::compile("validate-faulty", &sources, &[wrap]);
    // Two clauses use the correlation, and each prints twelve numbers.
    for (fault, status, verdict) in [
        ("none", 0, "PASS: 64 of 64"),
        ("last-digit", 1, "FAIL: 62 of 64"),
        ("nan", 1, "FAIL: 62 of 64"),
        ("infinity", 1, "FAIL: 62 of 64"),
        ("sign", 1, "FAIL: 62 of 64"),
        ("warning", 1, "FAIL: 40 of 64"),
        // Examples 1 and 2 print the molar mass.
        ("values-alone", 1, "FAIL: 62 of 64"),
        ("self-test", 1, "FAIL: 64 of 64"),
    ] {
        let run = program.run(&[fault.as_ref()]);
        assert_eq!((run.status, run.err.as_str()), (status, ""), "{fault}");
        assert!(run.out.lines().last().unwrap().starts_with(verdict), "{fault}: {}", run.out);
    }
}
