//! Fuzzes the loader with records whose fields are mutated and whose length and CRC are then repaired.
//!
//! For a long run: `GASCV_FUZZ_RUNS=5000000 GASCV_FUZZ_SEED=2 cargo test --test stream fuzz -- --nocapture`.

use gascv::ffi::*;
use gascv::{Analysis, Property, Stream, Warnings};

use crate::common::{Random, assert_undefined};
use crate::support::calls::{Loader, save, verify};
use crate::support::cases::{every_field, full, of_every_method};
use crate::support::encoder::Field::{self, *};
use crate::support::encoder::{enveloped, fields, settings_bytes};
use crate::support::oracle::Case;

const BYTES: [u8; 22] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 24, 25, 41, 42, 59, 60, 61, 64, 65, 80, 81, 254, 255];
const INTEGERS: [i32; 18] =
    [-1, 0, 41, 42, 53, 59, 60, 256, 2016, 1995, 1983, 1982, 19821, 27315, 28815, 28871, 29815, i32::MIN];
const DOUBLES: [f64; 20] = [
    0.0,
    -0.0,
    5e-324,
    1e-300,
    1e-150,
    1e-12,
    0.5,
    1.0 - 2e-12,
    1.0,
    -1.0,
    10.0,
    -10.0,
    100.0,
    101.325,
    1000.0,
    1e5,
    1e150,
    f64::MAX,
    f64::INFINITY,
    f64::NAN,
];
/// The fields that hold the lengths of the lists.
const COUNTS: std::ops::Range<usize> = 11..15;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} must be a number")))
}

fn mutated(random: &mut Random, field: Field) -> Field {
    let step = random.pick(&[-1, 1]);
    match (field, random.below(3)) {
        (Byte(_), 0) => Byte(random.pick(&BYTES)),
        (Byte(number), 1) => Byte(number.wrapping_add_signed(step)),
        (Byte(_), _) => Byte(random.below(60) as u8),
        (Integer(_), 0) => Integer(random.pick(&INTEGERS)),
        (Integer(number), 1) => Integer(number.wrapping_add(step.into())),
        (Integer(_), _) => Integer(random.below(60) as i32),
        (Double(_), 0) => Double(random.pick(&DOUBLES)),
        (Double(number), 1) => Double(number * (1.0 + f64::from(step) * random.log_uniform(1e-16, 1.0))),
        (Double(number), _) => Double(f64::from_bits(number.to_bits() ^ (1 << random.below(64)))),
    }
}

fn mutate(random: &mut Random, fields: &mut Vec<Field>, donor: &[Field]) {
    // Runs as long as a channel, a member and a set of own data.
    let run = random.pick(&[1, 2, 3, 9]);
    let Some(last) = fields.len().checked_sub(run) else { return };
    let place = random.below(last + 1);
    let step = match random.below(10) {
        0 => {
            fields.drain(place..place + run);
            -1
        }
        1 => {
            let start = random.below(donor.len() - run + 1);
            fields.splice(place..place, donor[start..start + run].iter().copied());
            1
        }
        2 => {
            let other = random.below(last + 1);
            return (0..run).for_each(|offset| fields.swap(place + offset, other + offset));
        }
        _ => return fields[place] = mutated(random, fields[place]),
    };
    if let Some(Byte(count)) = fields.get_mut(COUNTS.start + random.below(COUNTS.len())) {
        *count = count.wrapping_add_signed(step);
    }
}

/// Whatever settings were accepted, a result is a number, or our NaN with a warning.
fn assert_usable(stream: &Stream, case: &Case) {
    let (readings, u) = (&case.readings, Some(&case.u_readings[..]));
    let result = stream.cycle_with_uncertainty(readings, u);
    assert_eq!(result.err(), stream.check(readings, u).err());
    let Ok(estimates) = result else { return };
    for (property, number) in estimates.values.iter().chain(estimates.uncertainties.iter()) {
        if !number.is_finite() {
            assert_undefined(number, property.name());
            assert!(estimates.warnings.contains(Warnings::LOW_Z) || estimates.warnings.contains(Warnings::UNDEFINED));
        }
    }
    let analysis = Analysis::of_readings(stream, readings, u).unwrap();
    let x = analysis.composition();
    assert!(x.iter().all(|&x| x >= 0.0) && (x.iter().sum::<f64>() - 1.0).abs() <= crate::tolerances::SUM, "{x:?}");
    let variance = analysis.budget(Property::GrossWobbe).variance();
    assert_eq!(variance.is_nan(), estimates.uncertainties.gross_wobbe.is_nan());
}

#[test]
fn a_mutated_record_is_refused_cleanly_or_is_exactly_that_of_a_usable_stream() {
    let (runs, seed) = (setting("GASCV_FUZZ_RUNS", 10_000), setting("GASCV_FUZZ_SEED", 1));
    let mut cases = of_every_method(seed, 16);
    cases.push(every_field());
    cases.push(full());
    let corpus: Vec<_> = cases.iter().map(|case| fields(&case.setup)).collect();

    let (mut random, mut loader, mut accepted) = (Random::new(seed), Loader::new(), 0);
    for run in 0..runs {
        let (origin, donor) = (random.below(corpus.len()), &corpus[random.below(corpus.len())]);
        let mut fields = corpus[origin].clone();
        (0..random.pick(&[1, 1, 2, 3, 8])).for_each(|_| mutate(&mut random, &mut fields, donor));
        let mut settings = settings_bytes(&fields);
        if random.below(20) == 0 {
            settings.resize(random.below(2 * settings.len() + 1), random.pick(&BYTES));
        }
        let record = enveloped(1, &settings);

        let checks = std::panic::AssertUnwindSafe(|| match loader.load(&record) {
            Err(status) => assert!([GASCV_ERROR_RECORD_FORMAT, GASCV_ERROR_METHOD_NOT_BUILT].contains(&status)),
            Ok(block) => {
                accepted += 1;
                assert_eq!((verify(&block), save(&block).as_ref()), (GASCV_OK, Ok(&record)));
                assert_usable(&Stream::load(&record).unwrap(), &cases[origin]);
            }
        });
        assert!(std::panic::catch_unwind(checks).is_ok(), "run {run} of seed {seed}: {fields:?}");
    }
    println!("{runs} records, of which {accepted} were accepted");
    assert!((runs / 10..=runs * 9 / 10).contains(&accepted), "the mutations must reach both outcomes");
}
