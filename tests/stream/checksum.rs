//! The configuration checksum changes with every setting that can change a result, and with nothing else.

use std::collections::HashMap;

use gascv::Component::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, ComponentData, Method, ReadingUnit, WaterReading};

use crate::common::*;
use crate::support::cases::{every_field, of_every_method};
use crate::support::setup::Setting::{self, *};
use crate::support::setup::{Channel, Closure, LABORATORY_DATA, Portion, Setup, record_of};

/// The least change that a number can have.
fn nudge(number: &mut f64) {
    *number = f64::from_bits(number.to_bits() + 1);
}

fn members(setup: &mut Setup) -> &mut Vec<Portion> {
    let Channel::Group(members) = &mut setup.channels[1] else { panic!("not the group") };
    members
}

#[test]
fn every_single_change_of_a_setting_gives_another_checksum() {
    let changes: &[fn(&mut Setup)] = &[
        |_| (),
        |s| s.basis = Basis::new(Method::Iso2016, Celsius20, Celsius0, 100.5).unwrap(),
        |s| s.basis = Basis::new(Method::Iso2016, Celsius25, Celsius15, 100.5).unwrap(),
        |s| s.basis = Basis::new(Method::Iso2016, Celsius25, Celsius0, 100.500_000_000_000_01).unwrap(),
        |s| s.unit = ReadingUnit::MassFraction,
        |s| s.unit = ReadingUnit::MolePercent,
        |s| s.channels.swap(0, 3),
        |s| s.channels.swap(1, 2),
        |s| s.channels.push(Channel::Single(Methane)),
        |s| s.channels[0] = Channel::Single(Oxygen),
        |s| s.channels[2] = Channel::Water(WaterReading::MoleFraction),
        |s| s.channels[2] = Channel::Water(WaterReading::PartialPressure),
        |s| s.channels[2] = Channel::Single(Water),
        |s| drop(s.channels.remove(2)),
        |s| (_, s.saturated) = (s.channels.remove(2), true),
        |s| members(s)[2].0 = NNonane,
        |s| nudge(&mut members(s)[0].1),
        |s| nudge(&mut members(s)[2].1),
        |s| nudge(&mut members(s)[1].2),
        |s| members(s).push((NDecane, 0.0, 0.01)),
        |s| s.fixed[1].0 = Argon,
        |s| nudge(&mut s.fixed[0].1),
        |s| nudge(&mut s.fixed[1].2),
        |s| s.fixed.truncate(1),
        |s| s.fixed.push((Oxygen, 0.0, 1e-6)),
        |s| s.closure = Closure::AsGiven,
        |s| s.closure = Closure::Normalised(80.0, 99.0),
        |s| s.closure = Closure::ByDifference(Propane, 80.0, 99.0),
        |s| s.closure = Closure::ByDifference(Ethane, 80.000_000_000_000_01, 99.0),
        |s| s.closure = Closure::ByDifference(Ethane, 80.0, 99.000_000_000_000_01),
        |s| s.own.clear(),
        |s| s.own[0].0 = NHexane,
        |s| nudge(&mut s.own[0].1.molar_mass),
        |s| nudge(&mut s.own[0].1.summation_factor),
        |s| nudge(&mut s.own[0].1.gross_cv_molar),
        |s| nudge(&mut s.own[0].1.net_cv_molar),
        |s| nudge(&mut s.own[0].1.u_molar_mass),
        |s| nudge(&mut s.own[0].1.u_summation_factor),
        |s| nudge(&mut s.own[0].1.u_gross_cv_molar),
        |s| nudge(&mut s.own[0].1.u_net_cv_molar),
        |s| s.spectator_water = false,
        |s| s.spectator_h2s = false,
    ];
    let mut setups = vec![every_field().setup; changes.len()];
    setups.iter_mut().zip(changes).for_each(|(setup, change)| change(setup));
    let bases = Method::ALL.iter().flat_map(|method| method.conditions());
    setups.extend(bases.map(|basis| Setup { basis, ..every_field().setup }));

    let mut seen = HashMap::new();
    for (index, setup) in setups.iter().enumerate() {
        assert_eq!(seen.insert(setup.stream().checksum().unwrap(), index), None, "change {index}: {setup:?}");
    }
}

#[test]
fn the_order_of_the_settings_changes_no_record_checksum_or_result() {
    let mut random = Random::new(60);
    for case in of_every_method(61, 12) {
        let (channels, mut others): (Vec<_>, Vec<_>) =
            case.setup.settings().into_iter().partition(|s| matches!(s, Add(_)));
        // Channels keep their order among themselves; a group's members need not.
        let mut shuffled = channels;
        for setting in &mut shuffled {
            if let Add(Channel::Group(members)) = setting {
                *members = random.choose(members, members.len());
            }
        }
        while !others.is_empty() {
            shuffled.insert(random.below(shuffled.len() + 1), others.swap_remove(random.below(others.len())));
        }
        let [a, b] = [case.setup.stream(), case.setup.stream_from(&shuffled)];
        assert_eq!((record_of(&a), a.checksum()), (record_of(&b), b.checksum()), "{shuffled:?}");
        let [a, b] =
            [a, b].map(|stream| stream.cycle_with_uncertainty(&case.readings, Some(&case.u_readings)).unwrap());
        assert_same_properties(&a.values, &b.values, "values");
        assert_same_properties(&a.uncertainties, &b.uncertainties, "uncertainties");
    }
}

#[test]
fn settings_that_mean_the_same_have_the_same_checksum() {
    let group = |members: &[Portion]| Add(Channel::Group(members.to_vec()));
    let halves = [(NHexane, 0.5, 0.0), (NHeptane, 0.5, 0.0)];
    let inert = |zero| Own(Neon, ComponentData { molar_mass: 20.0, summation_factor: zero, ..Default::default() });
    let pairs: [(&[Setting], &[Setting]); 12] = [
        (&[group(&[(Ethane, 1.0, 0.0)])], &[Add(Channel::Single(Ethane))]),
        (&[group(&[(Ethane, 0.999_995, 0.1), (Propane, 0.0, 0.0)])], &[Add(Channel::Single(Ethane))]),
        (&[group(&[halves[0], halves[1], (NOctane, 0.0, 0.0)])], &[group(&halves)]),
        (&[group(&[(NHexane, 0.500_004, -0.0), (NHeptane, 0.500_004, 0.0)])], &[group(&halves)]),
        (&[Fix(Helium, 0.0, 0.0), Fix(Neon, -0.0, -0.0)], &[]),
        (&[Fix(Helium, -0.0, 0.1)], &[Fix(Helium, 0.0, 0.1)]),
        (&[Normalise(-0.0, 1.0)], &[Normalise(0.0, 1.0)]),
        (&[ByDifference(Ethane, 1.0, 2.0), Normalise(98.0, 102.0)], &[Normalise(98.0, 102.0)]),
        (&[Normalise(98.0, 102.0), ByDifference(Ethane, 1.0, 2.0)], &[ByDifference(Ethane, 1.0, 2.0)]),
        (&[inert(-0.0)], &[inert(0.0)]),
        (&[Own(Neon, LABORATORY_DATA), inert(0.0)], &[inert(0.0)]),
        (&[SpectatorWater, SpectatorH2s, SpectatorWater], &[SpectatorH2s, SpectatorWater]),
    ];
    let empty = Setup::reading(ReadingUnit::MolePercent, &[]);
    for (a, b) in pairs {
        assert_eq!(empty.stream_from(a).checksum().unwrap(), empty.stream_from(b).checksum().unwrap(), "{a:?}");
    }
}

#[test]
fn fixed_components_that_were_replaced_or_removed_leave_no_trace() {
    let (mut random, mut setup) = (Random::new(62), Setup::reading(ReadingUnit::MolePercent, &[Methane]));
    let mut stream = setup.stream();
    for _ in 0..500 {
        let component = random.pick(&Component::ALL[1..25]);
        let x = if random.below(6) == 0 { 0.0 } else { random.uniform(0.0, 0.01) };
        stream.fix_component(component, x, x / 10.0).unwrap();
        setup.fixed.retain(|fixed| fixed.0 != component);
        setup.fixed.push((component, x, x / 10.0));
        assert_eq!(record_of(&stream), crate::support::encoder::encode(&setup));
    }
}

#[test]
#[cfg(feature = "old-editions")]
fn a_pressure_that_an_old_edition_takes_for_its_own_has_the_same_checksum() {
    let [a, b] = [101.325, 101.3255].map(|kpa| Basis::new(Method::Iso1995, Celsius15, Celsius15, kpa).unwrap());
    let checksum = |basis| gascv::Stream::new(&basis, ReadingUnit::MolePercent).checksum().unwrap();
    assert_eq!(checksum(a), checksum(b));
}
