//! Uncertainties against numerical differentiation, which needs no formula from Annex B.

use gascv::{Basis, Component, PROPERTY_COUNT, Property};

use crate::against_oracle::assert_agrees;
use crate::common::{Gas, Random, assert_close, central_difference, to_array};
use crate::matrices::Matrix;
use crate::oracle::{self, Oracle};
use crate::tolerances::{DIFFERENTIATED, STEP};
use crate::{estimate, random_basis};

/// Moves every input of the oracle in turn, and adds up the effects by the GUM.
fn differentiated(oracle: &Oracle, matrix: &Matrix) -> [f64; PROPERTY_COUNT] {
    let slopes = |scale: f64, input: &dyn Fn(&mut Oracle) -> &mut f64| {
        central_difference(STEP * scale, |step| {
            let mut moved = oracle.clone();
            *input(&mut moved) += step;
            moved.values()
        })
    };
    let mut independent = vec![
        (slopes(100.0, &|oracle| &mut oracle.l), oracle::U_L),
        (slopes(10.0, &|oracle| &mut oracle.r), oracle::U_R),
        (slopes(10.0, &|oracle| &mut oracle.m_air), oracle::U_M_AIR),
        (slopes(1.0, &|oracle| &mut oracle.z_air), oracle::U_Z_AIR),
    ];
    for (element, u) in oracle::U_ATOMIC_WEIGHTS.into_iter().enumerate() {
        independent.push((slopes(10.0, &|oracle| &mut oracle.atomic_weights[element]), u));
    }
    let mut of_fractions = [[0.0; PROPERTY_COUNT]; 60];
    for (j, part) in oracle.parts.iter().enumerate() {
        independent.push((slopes(1000.0, &|oracle| &mut oracle.parts[j].hc), part.u_hc));
        independent.push((slopes(10.0, &|oracle| &mut oracle.parts[j].s), part.u_s));
        of_fractions[part.component] = slopes(1.0, &|oracle| &mut oracle.parts[j].x);
    }
    std::array::from_fn(|property| {
        let of_data: f64 = independent.iter().map(|(slopes, u)| (slopes[property] * u).powi(2)).sum();
        (of_data + oracle.double_sum(matrix, |part| of_fractions[part.component][property])).sqrt()
    })
}

#[track_caller]
pub fn assert_equals_differentiation(basis: &Basis, gas: &Gas, matrix: &Matrix) {
    let (got, oracle) = (matrix.estimate(basis, gas).unwrap(), Oracle::new(basis, gas));
    assert_agrees(&got.uncertainties, differentiated(&oracle, matrix), &oracle, DIFFERENTIATED, basis);
}

#[test]
fn random_gases_have_the_differentiated_uncertainties() {
    let mut random = Random::new(10);
    for size in 1..=60 {
        let components = random.choose(&Component::ALL, size);
        let matrix = if size % 2 == 0 { Matrix::random(&mut random) } else { Matrix::default() };
        assert_equals_differentiation(&random_basis(&mut random), &random.gas_of(&components), &matrix);
    }
}

#[test]
fn each_pure_gas_has_the_differentiated_uncertainties() {
    let mut random = Random::new(11);
    for component in Component::ALL {
        assert_equals_differentiation(&random_basis(&mut random), &Gas::pure(component), &Matrix::default());
    }
}

#[test]
fn gases_without_heat_have_the_differentiated_uncertainties() {
    use Component::*;
    let mut random = Random::new(12);
    for _ in 0..40 {
        let mut gas = random.gas(&[Water, Helium, Neon, Argon, Nitrogen, Oxygen, CarbonDioxide, SulfurDioxide]);
        gas.u_x[Methane] = random.pick(&[0.0, 1e-4]);
        assert_equals_differentiation(&random_basis(&mut random), &gas, &Matrix::random(&mut random));
    }
}

/// Here the library is differentiated, not the oracle.
#[test]
fn the_analysis_adds_the_variance_that_the_slopes_of_compute_imply() {
    let mut random = Random::new(13);
    for _ in 0..100 {
        let size = 2 + random.below(12);
        let (basis, among) = (random_basis(&mut random), random.choose(&Component::ALL[..55], size));
        let gas = random.natural_gas(&among);
        let mut variances = to_array(&estimate(&basis, &Gas { u_x: [0.0; 60], ..gas }).uncertainties).map(|u| u * u);
        for component in gas.components() {
            let slopes = central_difference(STEP.min(gas.x[component]), |step| {
                let mut x = gas.x;
                x[component] += step;
                to_array(&gascv::compute(&basis, &x).unwrap().values)
            });
            for (variance, slope) in variances.iter_mut().zip(slopes) {
                *variance += (slope * gas.u_x[component]).powi(2);
            }
        }
        let got = estimate(&basis, &gas).uncertainties;
        for (&property, variance) in Property::ALL.iter().zip(variances) {
            assert_close(got[property], variance.sqrt(), DIFFERENTIATED, property.name());
        }
    }
}
