//! ISO 6976:1995.
#![cfg(feature = "old-editions")]

use gascv::Component::*;
use gascv::Method::Iso1995;
use gascv::Temperature::*;
use gascv::{PerComponent, Property, per_component};

use crate::common::*;
use crate::oracle::iso::{FILE_1995, TABLE_1995};
use crate::support::*;
use crate::table::rows;
use crate::tolerances::*;

fn gas_of_the_vectors() -> PerComponent {
    per_component(&[
        (Methane, 0.9247),
        (Ethane, 0.0350),
        (Propane, 0.0098),
        (NButane, 0.0022),
        (Isobutane, 0.0034),
        (NPentane, 0.0006),
        (Nitrogen, 0.0175),
        (CarbonDioxide, 0.0068),
    ])
}

#[test]
fn every_property_matches_the_independent_vectors() {
    let conditions = [
        (Celsius15, Celsius15),
        (Celsius0, Celsius0),
        (Celsius15, Celsius0),
        (Celsius25, Celsius0),
        (Celsius20, Celsius20),
        (Celsius25, Celsius20),
    ];
    let vectors = rows(FILE_1995, "vectors");
    assert_eq!(vectors.len(), Property::ALL.len());
    for (column, (t1, t2)) in conditions.into_iter().enumerate() {
        let basis = basis(Iso1995, t1, t2);
        let results = gascv::compute(&basis, &gas_of_the_vectors()).unwrap();
        assert!(results.warnings.is_empty());
        for ((_, got), row) in results.values.iter().zip(&vectors) {
            assert_close(got, row.number(column), VECTORS, format_args!("{basis}: {}", row.key));
        }
    }
}

#[test]
fn the_figures_in_the_tests_of_neqsim_come_out() {
    let values = values(&metric(Iso1995), &gas_of_the_vectors());
    assert_printed(values.compression_factor, "0.99770997554", "Z");
    assert_close(values.gross_cv_volume, 38.959473378295, ROUNDING, "gross value");
}

#[test]
fn every_cell_of_the_tables_is_given_as_it_stands() {
    let temperatures = [Celsius0, Celsius15, Celsius20, Celsius25];
    for component in TABLE_1995.components() {
        for (t1, t2) in (0..4).flat_map(|t1| (0..3).map(move |t2| (t1, t2))) {
            let data = basis(Iso1995, temperatures[t1], temperatures[t2]).component_data(component).unwrap();
            let got = [data.molar_mass, data.summation_factor, data.gross_cv_molar, data.net_cv_molar];
            assert_eq!(got, [0, 1 + t2, 4 + t1, 8 + t1].map(|column| TABLE_1995.cell(component, column).unwrap()));
            assert_eq!(
                [data.u_molar_mass, data.u_summation_factor, data.u_gross_cv_molar, data.u_net_cv_molar],
                [0.0; 4]
            );
        }
    }
}

#[test]
fn n_butane_at_0_c_is_kept_off_its_trend() {
    assert_eq!(pure(&basis(Iso1995, Celsius0, Celsius0), NButane).gross_cv_molar, 2883.82);
}

#[test]
fn air_is_the_editions_own() {
    let methane = pure(&metric(Iso1995), Methane);
    assert_close(methane.ideal_relative_density, 16.043 / 28.9626, ROUNDING, "M_air");
    let z_air = methane.relative_density / methane.ideal_relative_density * methane.compression_factor;
    assert_close(z_air, 0.99958, ROUNDING, "Z_air");
}
