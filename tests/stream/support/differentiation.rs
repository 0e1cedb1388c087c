//! First-order propagation by numerical differentiation: move each independent input, run everything again.

use gascv::Component::{self, Water};
use gascv::{ComponentData, Source};

use super::oracle::{AS_PRINTED, Case, ELEMENTS, TableErrors};
use super::setup::Channel;
use crate::tolerances::STEP;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Channel(usize),
    Source(Source),
}

/// An independent input, and how to move it by some number of its standard uncertainties.
pub struct Input(Origin, Box<Mover>);
type Mover = dyn Fn(&mut Case, &mut TableErrors, f64);

fn input(source: Source, mover: impl Fn(&mut Case, &mut TableErrors, f64) + 'static) -> Input {
    Input(Origin::Source(source), Box::new(mover))
}

/// The readings, shares and fixed fractions.
pub fn composition_inputs(case: &Case) -> Vec<Input> {
    let mut inputs = Vec::new();
    for (i, channel) in case.setup.channels.iter().enumerate() {
        inputs.push(Input(Origin::Channel(i), Box::new(move |case, _, k| case.readings[i] += k * case.u_readings[i])));
        let Channel::Group(members) = channel else { continue };
        inputs.extend((0..members.len()).map(|j| {
            input(Source::GroupShares, move |case, _, k| {
                let Channel::Group(members) = &mut case.setup.channels[i] else { unreachable!() };
                members[j].1 += k * members[j].2;
                let total: f64 = members.iter().map(|member| member.1).sum();
                members.iter_mut().for_each(|member| member.1 /= total);
            })
        }));
    }
    inputs.extend(
        (0..case.setup.fixed.len()).map(|i| {
            input(Source::FixedComponents, move |case, _, k| case.setup.fixed[i].1 += k * case.setup.fixed[i].2)
        }),
    );
    inputs
}

pub fn own_data_inputs(case: &Case) -> Vec<Input> {
    type DataMover = fn(&mut ComponentData, f64);
    let movers: [(_, DataMover); 3] = [
        (Source::MolarMasses, |data, k| data.molar_mass += k * data.u_molar_mass),
        (Source::SummationFactors, |data, k| data.summation_factor += k * data.u_summation_factor),
        (Source::CalorificValues, |data, k| {
            data.gross_cv_molar += k * data.u_gross_cv_molar;
            data.net_cv_molar += k * data.u_net_cv_molar;
        }),
    ];
    let of_entry = |i: usize| movers.map(|(source, f)| input(source, move |case, _, k| f(&mut case.setup.own[i].1, k)));
    (0..case.setup.own.len()).flat_map(of_entry).collect()
}

/// The tables and constants of ISO 6976:2016.
pub fn table_inputs(case: &Case) -> Vec<Input> {
    let mut inputs = vec![
        input(Source::Constants, |_, errors, k| errors.vaporisation = k * 0.004),
        input(Source::Constants, |_, errors, k| errors.gas_constant = k * 0.0000075),
        input(Source::Constants, |_, errors, k| errors.air_molar_mass = k * 0.00017),
        input(Source::Constants, |_, errors, k| errors.air_compression_factor = k * 0.000015),
    ];
    for (i, (_, u)) in ELEMENTS.into_iter().enumerate() {
        inputs.push(input(Source::MolarMasses, move |_, errors, k| errors.atomic_weight[i] = k * u));
    }
    let x = case.composition(&AS_PRINTED);
    for c in Component::ALL.into_iter().filter(|&c| x[c] != 0.0 || c == Water) {
        let data = case.setup.basis.component_data(c).unwrap();
        inputs.push(input(Source::CalorificValues, move |_, errors, k| errors.heat[c] = k * data.u_gross_cv_molar));
        inputs.push(input(Source::SummationFactors, move |_, e, k| e.summation[c] = k * data.u_summation_factor));
    }
    inputs
}

/// Some outputs, and how far one standard uncertainty of each input moves each.
pub struct Shifts {
    pub values: Vec<f64>,
    shifts: Vec<(Origin, Vec<f64>)>,
}

impl Shifts {
    /// By third-order forward differences, since an amount of zero cannot be moved backwards.
    pub fn of(case: &Case, inputs: &[Input], outputs: impl Fn(&Case, &TableErrors) -> Vec<f64>) -> Self {
        let values = outputs(case, &AS_PRINTED);
        let shift = |Input(origin, mover): &Input| {
            let [one, two, three] = [STEP, 2.0 * STEP, 3.0 * STEP].map(|k| {
                let (mut case, mut errors) = (case.clone(), AS_PRINTED);
                mover(&mut case, &mut errors, k);
                outputs(&case, &errors)
            });
            let slope = |i: usize| {
                let [one, two, three] = [&one, &two, &three].map(|moved| moved[i] - values[i]);
                (18.0 * one - 9.0 * two + 2.0 * three) / (6.0 * STEP)
            };
            (*origin, (0..values.len()).map(slope).collect())
        };
        let shifts = inputs.iter().map(shift).collect();
        Self { values, shifts }
    }

    pub fn covariance(&self, a: usize, b: usize) -> f64 {
        self.shifts.iter().map(|(_, shift)| shift[a] * shift[b]).sum()
    }

    pub fn uncertainty(&self, output: usize) -> f64 {
        self.covariance(output, output).sqrt()
    }

    /// The variance that comes from some of the inputs.
    pub fn part(&self, output: usize, counts: impl Fn(Origin) -> bool) -> f64 {
        self.shifts.iter().filter(|(origin, _)| counts(*origin)).map(|(_, shift)| shift[output].powi(2)).sum()
    }
}
