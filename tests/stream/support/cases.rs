//! Seeded random streams, each with an analysis that it accepts.

use gascv::Component::{self, *};
use gascv::ReadingUnit::{self, *};
use gascv::{Basis, ComponentData, Method, WaterReading};

use super::oracle::{AS_PRINTED, Case};
use super::setup::{Channel, Closure, Setup};
use crate::common::Random;

#[derive(Clone, Copy, PartialEq)]
enum Wetness {
    Dry,
    Saturated,
    Channel(WaterReading),
    /// Water is measured, fixed or a member of a group, as any other component may be.
    Component,
}

const WETNESSES: [Wetness; 6] = [
    Wetness::Dry,
    Wetness::Saturated,
    Wetness::Channel(WaterReading::MoleFraction),
    Wetness::Channel(WaterReading::PartialPressure),
    Wetness::Channel(WaterReading::RelativeHumidity),
    Wetness::Component,
];

#[derive(Clone, Copy)]
struct Features {
    groups: bool,
    fixed: bool,
    own_data: bool,
    spectators: bool,
}

/// Every unit, closure and source of water, with and without each of groups, fixed components, own
/// data and spectators: 1152 cases. All else about them is random.
pub fn every_kind(method: Method, seed: u64) -> Vec<Case> {
    let (mut random, bases) = (Random::new(seed), method.conditions().collect::<Vec<_>>());
    let mut cases = Vec::new();
    for unit in [MoleFraction, MolePercent, MassFraction, MassPercent] {
        for closure in [Closure::AsGiven, Closure::Normalised(0.0, 0.0), Closure::ByDifference(Methane, 0.0, 0.0)] {
            for (wetness, bits) in WETNESSES.into_iter().flat_map(|wetness| (0..16).map(move |bits| (wetness, bits))) {
                let [groups, fixed, own_data, spectators] = [1, 2, 4, 8].map(|bit| bits & bit != 0);
                let mut basis = random.pick(&bases);
                if method == Method::Iso2016 {
                    basis =
                        Basis::new(method, basis.combustion(), basis.metering(), random.uniform(91.0, 109.0)).unwrap();
                }
                let features = Features { groups, fixed, own_data, spectators };
                let setup =
                    setup(&mut random, Setup { basis, closure, ..Setup::reading(unit, &[]) }, wetness, features);
                cases.push(analysis(&mut random, setup));
            }
        }
    }
    cases
}

/// One in `one_in` of [`every_kind`], for each method of this build.
pub fn of_every_method(seed: u64, one_in: usize) -> Vec<Case> {
    let mut random = Random::new(seed);
    let methods = Method::ALL.iter().filter(|method| method.is_built());
    methods.flat_map(|&method| every_kind(method, seed)).filter(|_| random.below(one_in) == 0).collect()
}

fn setup(random: &mut Random, mut setup: Setup, wetness: Wetness, features: Features) -> Setup {
    let has_data = |component: &Component| setup.basis.component_data(*component).is_ok();
    let minor: Vec<_> = Component::ALL.into_iter().filter(|c| ![Methane, Water].contains(c)).filter(has_data).collect();
    let mut pool = random.choose(&minor, 12);
    if features.spectators && minor.contains(&HydrogenSulfide) && !pool.contains(&HydrogenSulfide) {
        pool[random.below(12)] = HydrogenSulfide;
    }
    if wetness == Wetness::Component {
        pool[random.below(4)] = Water;
    }
    if features.own_data {
        // Among them may be components that the method lacks.
        let strangers = Component::ALL.into_iter().filter(|c| ![Methane, Water].contains(c) && !pool.contains(c));
        pool[4] = random.pick(&strangers.collect::<Vec<_>>());
        let others = [&pool[..4], &pool[5..], &[Methane]].concat();
        let mut owners = [random.choose(&others, 3), vec![pool[4]]].concat();
        owners.extend(Some(random.pick(&[Water, CarbonDioxide])).filter(|owner| !owners.contains(owner)));
        setup.own = owners.into_iter().map(|owner| (owner, own_data(random))).collect();
    }

    let (fixed, measured) = pool.split_at(if features.fixed { 1 + random.below(3) } else { 0 });
    setup.fixed = fixed.iter().map(|&c| (c, or_zero(random, 1e-4, 0.01), random.log_uniform(1e-6, 2e-4))).collect();
    // Channels may repeat a component and groups overlap, except in water.
    let repeatable: Vec<_> = measured.iter().copied().filter(|&component| component != Water).collect();
    setup.channels = measured[..5].iter().copied().map(Channel::Single).collect();
    setup.channels.extend((0..random.below(4)).map(|_| Channel::Single(random.pick(&repeatable))));
    if features.groups {
        for _ in 0..=random.below(2) {
            let count = 2 + random.below(3);
            let mut members = random.choose(&repeatable, count);
            if let Some(place) = setup.channels.iter().position(|channel| *channel == Channel::Single(Water)) {
                setup.channels.remove(place);
                members.push(Water);
            }
            setup.channels.push(group(random, &members));
        }
    }

    let whole = setup.whole();
    setup.closure = match setup.closure {
        Closure::AsGiven => Closure::AsGiven,
        Closure::Normalised(..) => Closure::Normalised(0.9 * whole, 1.1 * whole),
        Closure::ByDifference(..) => Closure::ByDifference(Methane, 0.0, 0.5 * whole),
    };
    if !matches!(setup.closure, Closure::ByDifference(..)) {
        setup.channels.push(Channel::Single(Methane));
    }
    if let Wetness::Channel(kind) = wetness {
        setup.channels.push(Channel::Water(kind));
    }
    setup.channels =
        random.choose(&Vec::from_iter(&setup.channels), setup.channels.len()).into_iter().cloned().collect();
    setup.saturated = wetness == Wetness::Saturated;
    if features.spectators {
        (setup.spectator_water, setup.spectator_h2s) = random.pick(&[(true, true), (true, false), (false, true)]);
    }
    setup
}

/// Now and then zero: an absent amount may still have an uncertainty.
fn or_zero(random: &mut Random, low: f64, high: f64) -> f64 {
    if random.below(8) == 0 { 0.0 } else { random.log_uniform(low, high) }
}

fn group(random: &mut Random, components: &[Component]) -> Channel {
    let mut weights: Vec<_> = components.iter().map(|_| or_zero(random, 0.1, 1.0)).collect();
    weights[0] += 0.5;
    let total: f64 = weights.iter().sum();
    let members = components.iter().zip(weights).map(|(&c, weight)| (c, weight / total, or_zero(random, 1e-3, 0.05)));
    Channel::Group(members.collect())
}

fn own_data(random: &mut Random) -> ComponentData {
    let (molar_mass, gross_cv_molar) = (random.uniform(15.0, 60.0), random.uniform(500.0, 2000.0));
    ComponentData {
        molar_mass,
        summation_factor: random.uniform(-0.02, 0.15),
        gross_cv_molar,
        net_cv_molar: gross_cv_molar * random.uniform(0.85, 0.95),
        u_molar_mass: or_zero(random, 1e-3, 0.1),
        u_summation_factor: or_zero(random, 1e-4, 0.005),
        u_gross_cv_molar: or_zero(random, 0.1, 20.0),
        u_net_cv_molar: or_zero(random, 0.1, 20.0),
    }
}

fn analysis(random: &mut Random, setup: Setup) -> Case {
    let whole = setup.whole();
    let draw = |channel: &Channel| {
        let (reading, scale) = match channel {
            Channel::Single(Methane) => (random.uniform(0.8, 0.95), whole),
            Channel::Water(WaterReading::MoleFraction) => (or_zero(random, 1e-4, 0.005), 1.0),
            Channel::Water(WaterReading::PartialPressure) => (or_zero(random, 1e-4, 0.005), 100.0),
            Channel::Water(_) => (or_zero(random, 0.05, 0.95), 1.0),
            _ => (or_zero(random, 1e-4, 0.02), whole),
        };
        (reading * scale, or_zero(random, 1e-6, 1e-3) * scale)
    };
    let (readings, u_readings) = setup.channels.iter().map(draw).unzip();
    let mut case = Case { setup, readings, u_readings };

    let total = match case.setup.closure {
        Closure::AsGiven => whole * (1.0 - fixed_part(&case)),
        Closure::Normalised(..) => whole * random.uniform(0.95, 1.05),
        Closure::ByDifference(..) => return case,
    };
    let scale = total / case.raw_total();
    for (channel, reading) in case.setup.channels.iter().zip(&mut case.readings) {
        *reading *= if matches!(channel, Channel::Water(_)) { 1.0 } else { scale };
    }
    case
}

/// The part of the dry gas that is fixed, by mole or by mass as the readings are.
fn fixed_part(case: &Case) -> f64 {
    let setup = &case.setup;
    let x = Case { setup: Setup { closure: Closure::Normalised(0.0, 0.0), ..setup.clone() }, ..case.clone() }
        .dry_composition(&AS_PRINTED);
    let weight = |component: Component| match setup.own.iter().find(|own| own.0 == component) {
        _ if !setup.by_mass() || x[component] == 0.0 => x[component],
        Some((_, data)) => x[component] * data.molar_mass,
        None => x[component] * setup.basis.component_data(component).unwrap().molar_mass,
    };
    setup.fixed.iter().map(|fixed| weight(fixed.0)).sum::<f64>() / Component::ALL.map(weight).iter().sum::<f64>()
}

/// A small stream that leaves no field of the record at zero, with an analysis.
pub fn every_field() -> Case {
    use gascv::Temperature::{Celsius0, Celsius25};
    let setup = Setup {
        basis: Basis::new(Method::Iso2016, Celsius25, Celsius0, 100.5).unwrap(),
        unit: ReadingUnit::MassPercent,
        channels: vec![
            Channel::Single(Nitrogen),
            Channel::Group(vec![(NHexane, 0.5, 0.05), (NHeptane, 0.375, 0.04), (NOctane, 0.125, 0.02)]),
            Channel::Water(WaterReading::RelativeHumidity),
            Channel::Single(Methane),
        ],
        fixed: vec![(HydrogenSulfide, 0.001, 0.0001), (Helium, 0.0005, 0.00005)],
        closure: Closure::ByDifference(Ethane, 80.0, 99.0),
        saturated: false,
        own: vec![(NOctane, super::setup::LABORATORY_DATA)],
        spectator_water: true,
        spectator_h2s: true,
    };
    Case { setup, readings: vec![2.5, 0.75, 0.4, 88.0], u_readings: vec![0.03, 0.02, 0.05, 0.1] }
}

/// A stream with every list at its capacity, with an analysis.
pub fn full() -> Case {
    Case { setup: Setup::full(), readings: [vec![3.75; 24], vec![0.25; 40]].concat(), u_readings: vec![0.01; 64] }
}
