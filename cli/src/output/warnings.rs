//! The library's warnings, under names that a program can test for.

use gascv::Warnings;

const NAMES: [(Warnings, &str); 5] = [
    (Warnings::LOW_Z, "low_z"),
    (Warnings::UNDEFINED, "undefined"),
    (Warnings::LOW_METHANE, "low_methane"),
    (Warnings::ESTIMATED, "estimated"),
    (Warnings::SUPERSATURATED, "supersaturated"),
];

pub fn names(raised: Warnings) -> impl Iterator<Item = &'static str> {
    NAMES.iter().filter(move |entry| raised.contains(entry.0)).map(|entry| entry.1)
}

/// `undefined` is no concern of a user who is shown no undefined number.
pub fn concerning(raised: Warnings, mut shown: impl Iterator<Item = f64>) -> Warnings {
    if !raised.contains(Warnings::UNDEFINED) || shown.any(f64::is_nan) {
        return raised;
    }
    let others = NAMES.iter().filter(|entry| entry.0 != Warnings::UNDEFINED && raised.contains(entry.0));
    others.fold(Warnings::NONE, |all, entry| all | entry.0)
}

pub fn listed(raised: Warnings) -> String {
    names(raised).collect::<Vec<_>>().join(" ")
}

/// How many rows raised each.
#[derive(Default)]
pub struct Counts([u64; NAMES.len()]);

impl Counts {
    pub fn add(&mut self, raised: Warnings) {
        for (count, (warning, _)) in self.0.iter_mut().zip(NAMES) {
            *count += u64::from(raised.contains(warning));
        }
    }

    pub fn explanations(&self) -> impl Iterator<Item = String> {
        self.0.into_iter().zip(NAMES).filter(|&(count, _)| count > 0).map(|(count, (warning, name))| {
            let text: String = warning.texts().collect();
            format!("warning {name}, in {}: {}", super::rows(count), text.replace("NaN", "left out"))
        })
    }
}
