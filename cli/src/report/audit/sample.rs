//! The rows that an audit keeps, in bounded memory, to draw its conclusions from.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::rc::Rc;

use super::digits::Claim;

const MAX_CASES: usize = 1024;

pub struct Case {
    pub readings: Vec<f64>,
    /// For each logged column.
    pub claims: Vec<Option<Claim>>,
}

/// The rows with the lowest hashes: a repeated row counts once, and no rhythm of the log can bias the choice.
#[derive(Default)]
pub struct Sample(BTreeMap<u64, Rc<Case>>);

impl Sample {
    pub fn cases(&self) -> Vec<&Case> {
        self.0.values().map(Rc::as_ref).collect()
    }

    fn offer(&mut self, hash: u64, case: impl FnOnce() -> Rc<Case>) {
        if self.0.len() < MAX_CASES || self.0.last_key_value().is_some_and(|(&highest, _)| hash < highest) {
            self.0.entry(hash).or_insert_with(case);
            if self.0.len() > MAX_CASES {
                self.0.pop_last();
            }
        }
    }
}

#[derive(Default)]
pub struct Samples {
    pub all: Sample,
    /// From the first row that differs to the last, with those between them that agree.
    pub stretch: Sample,
    /// Those that join the stretch if another row differs.
    pending: Sample,
    /// The lines of its ends.
    pub lines: Option<(u64, u64)>,
    pub differing: u64,
    /// How many of those have an agreeing row on either side.
    pub isolated: u64,
    /// Whether each of the last two rows differed.
    recent: [Option<bool>; 2],
}

impl Samples {
    pub fn add(&mut self, line: u64, readings: &[f64], claims: &[Option<Claim>], differs: bool) {
        let mut hasher = DefaultHasher::new();
        let numbers = readings.iter().chain(claims.iter().flatten().map(|claim| &claim.value));
        numbers.for_each(|number| hasher.write_u64(number.to_bits()));
        let (hash, mut made) = (hasher.finish(), None);
        let make = || Rc::new(Case { readings: readings.into(), claims: claims.into() });
        let mut case = || Rc::clone(made.get_or_insert_with(make));

        self.all.offer(hash, &mut case);
        if differs {
            std::mem::take(&mut self.pending.0).into_iter().for_each(|(hash, case)| self.stretch.offer(hash, || case));
            self.stretch.offer(hash, case);
            self.lines.get_or_insert((line, line)).1 = line;
            self.differing += 1;
        } else if self.lines.is_some() {
            self.pending.offer(hash, case);
        }
        self.isolated += u64::from(!differs && self.recent == [Some(false), Some(true)]);
        self.recent = [self.recent[1], Some(differs)];
    }
}
