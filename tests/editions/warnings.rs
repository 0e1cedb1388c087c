//! What an old edition leaves undefined, and what it warns of.
#![cfg(feature = "old-editions")]

use gascv::Component::*;
use gascv::Method::*;
use gascv::Property::{self, *};
use gascv::Temperature::*;
use gascv::ffi::*;
use gascv::{Basis, PROPERTY_COUNT, PerComponent, Warnings, per_component};

use crate::common::*;
use crate::oracle::old_bases;
use crate::support::*;

const BY_MOLE_AND_MASS: [Property; 4] = [GrossCvMolar, NetCvMolar, GrossCvMass, NetCvMass];

fn is_defined(basis: &Basis, property: Property) -> bool {
    let at_60_f =
        [MolarMass, IdealGrossCvVolume, IdealNetCvVolume, IdealRelativeDensity, IdealGrossWobbe, IdealNetWobbe];
    let needs_air = [RelativeDensity, GrossWobbe, NetWobbe, IdealRelativeDensity, IdealGrossWobbe, IdealNetWobbe];
    match (basis.method(), basis.combustion()) {
        (Iso1995, _) | (Iso1983, Celsius25) => true,
        (Iso1983, Fahrenheit60) => at_60_f.contains(&property),
        (Iso1983, _) => !BY_MOLE_AND_MASS.contains(&property),
        _ => !needs_air.contains(&property),
    }
}

/// A gas for which NBSIR 82-2401 has every coefficient.
fn plain_gas() -> Gas {
    Gas::new(&[(Methane, 0.92, 0.001), (Ethane, 0.05, 0.0005), (Nitrogen, 0.03, 0.0003)])
}

/// The status that both C functions give.
fn status(basis: &Basis, x: &PerComponent, count: usize) -> i32 {
    let (basis, count, mut values, mut u) = (gascv_basis::from(basis), count as i32, [0.0; 20], [0.0; 20]);
    let (x, values, u) = (x.as_ptr(), values.as_mut_ptr(), u.as_mut_ptr());
    // SAFETY: no count here exceeds the arrays.
    unsafe {
        let status = gascv_compute(&basis, x, values, count);
        assert_eq!(gascv_compute_with_uncertainty(&basis, x, [0.0; 60].as_ptr(), values, u, count), status);
        status
    }
}

#[test]
fn an_undefined_property_is_nan_in_value_and_uncertainty_with_a_warning() {
    let gas = plain_gas();
    for basis in old_bases() {
        let estimates = gascv::compute_with_uncertainty(&basis, &gas.x, &gas.u_x).unwrap();
        for &property in Property::ALL {
            for number in [estimates.values[property], estimates.uncertainties[property]] {
                if is_defined(&basis, property) {
                    assert!(number > 0.0, "{basis}: {property:?}");
                } else {
                    assert_undefined(number, format_args!("{basis}: {property:?}"));
                }
            }
        }
        let has_all = Property::ALL.iter().all(|&property| is_defined(&basis, property));
        assert_eq!(estimates.warnings, if has_all { Warnings::NONE } else { Warnings::UNDEFINED }, "{basis}");
        assert_eq!(gascv::compute(&basis, &gas.x).unwrap().warnings, estimates.warnings);
    }
}

#[test]
fn in_c_it_warns_only_if_it_is_among_the_count_asked_for() {
    for basis in old_bases() {
        let defined = Property::ALL.iter().take_while(|&&property| is_defined(&basis, property)).count();
        for count in 1..=PROPERTY_COUNT + 2 {
            let expected = if count <= defined { GASCV_OK } else { GASCV_WARNING_UNDEFINED };
            assert_eq!(status(&basis, &plain_gas().x, count), expected, "{basis}, count {count}");
        }
    }
}

#[test]
fn a_warning_about_the_whole_gas_comes_whatever_the_count() {
    let lean = per_component(&[(Methane, 0.4), (Nitrogen, 0.6)]);
    assert_eq!(status(&metric(Iso1995), &lean, 1), GASCV_WARNING_LOW_METHANE);
    assert_eq!(status(&metric(Nbs1982Virial), &example_1().x, 1), GASCV_WARNING_ESTIMATED);
    assert_eq!(status(&metric(Nbs1982Virial), &example_1().x, 18), GASCV_WARNING_ESTIMATED | GASCV_WARNING_UNDEFINED);
}

#[test]
fn only_1995_and_the_virial_mixture_warn_below_half_methane() {
    for method in built_methods() {
        for (methane, ethane) in [(0.5, 0.1), (0.499_999, 0.1), (0.499_999, 0.0), (0.1, 0.0), (0.0, 0.0)] {
            let gas = Gas::exact(&[(Methane, methane), (Ethane, ethane), (Nitrogen, 1.0 - methane - ethane)]);
            let expected = methane < 0.5 && [Iso1995, Nbs1982Virial].contains(&method);
            let results = gascv::compute(&metric(method), &gas.x).unwrap();
            assert_eq!(results.warnings.contains(Warnings::LOW_METHANE), expected, "{method:?}, {methane} methane");
            assert!(results.values.gross_cv_volume.is_finite());
            assert_eq!(Metered::new(&metric(method), &gas).estimates().warnings, results.warnings);
        }
    }
}

#[test]
fn a_low_z_takes_away_the_real_gas_by_volume_under_every_edition() {
    for (method, isomer) in
        [(Iso1995, NHexane), (Iso1983, NHexane), (Nbs1982Virial, Methylpentane2), (Nbs1982Additive, Methylpentane2)]
    {
        let (basis, hexane) = (basis(method, Celsius0, Celsius0), Gas::pure(isomer).x);
        let results = gascv::compute(&basis, &hexane).unwrap();
        assert!(results.warnings.contains(Warnings::LOW_Z), "{basis}: {results:?}");
        for (property, number) in results.values.iter() {
            let needs_z = property == CompressionFactor || (GrossCvVolume..=NetWobbe).contains(&property);
            assert_eq!(number.is_nan(), needs_z || !is_defined(&basis, property), "{basis}: {property:?}");
        }
        assert_eq!(status(&basis, &hexane, 1) & GASCV_WARNING_LOW_Z, 0);
        assert_eq!(status(&basis, &hexane, 2) & (GASCV_WARNING_LOW_Z | GASCV_WARNING_UNDEFINED), GASCV_WARNING_LOW_Z);
    }
}

#[test]
fn the_data_query_marks_what_1983_does_not_tabulate() {
    for (t1, t2) in [(Celsius25, Celsius0), (Celsius15, Celsius15), (Fahrenheit60, Fahrenheit60)] {
        let (basis, mut data) = (gascv_basis::from(&basis(Iso1983, t1, t2)), gascv_data::default());
        // SAFETY: both pointers lead to their structs.
        let status = unsafe { gascv_component_data(&basis, GASCV_METHANE, &mut data) };
        assert_eq!(status, if t1 == Celsius25 { GASCV_OK } else { GASCV_WARNING_UNDEFINED });
        assert_eq!(data.molar_mass, 16.0426);
        assert_eq!(data.gross_cv_molar.is_nan(), t1 != Celsius25);
        assert_eq!(data.summation_factor.is_nan(), t2 == Fahrenheit60);
    }
}
