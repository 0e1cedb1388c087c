//! What is refused of a correlation matrix, and what must not be.

use gascv::Component::{self, *};
use gascv::{Basis, Cause};

use crate::against_oracle::assert_estimates;
use crate::bad_input::{Fault, fault};
use crate::common::{Gas, Random, assert_close, assert_same_properties, assert_within, example_1, example_3};
use crate::matrices::Matrix;
use crate::oracle::Oracle;
use crate::tolerances::{SIX_DECIMALS, UNCERTAINTY};
use crate::{estimate, random_basis};

const TRIO: [Component; 3] = [Nitrogen, Methane, Ethane];

fn verdict(matrix: &Matrix) -> Fault {
    fault(matrix.estimate(&Basis::STANDARD, &example_1()))
}

/// Equal parts, with equal uncertainties.
fn even(components: &[Component], u_x: f64) -> Gas {
    Gas::new(&components.iter().map(|&component| (component, 1.0 / components.len() as f64, u_x)).collect::<Vec<_>>())
}

#[test]
fn a_matrix_that_does_not_fit_its_list_is_refused() {
    for (order, cells) in [(3, 0), (3, 3), (3, 6), (3, 8), (3, 10), (0, 1)] {
        let matrix = Matrix { components: TRIO[..order].to_vec(), coefficients: vec![1.0; cells] };
        assert_eq!(verdict(&matrix), Some((Cause::Order, None)), "{cells} cells");
    }
    assert_eq!(verdict(&Matrix::uniform(&[Methane; 61], 0.0)), Some((Cause::Order, None)));
    assert_eq!(verdict(&Matrix::uniform(&Component::ALL, 0.0)), None);
}

#[test]
fn a_component_listed_twice_is_refused_even_if_absent() {
    for component in Component::ALL {
        let other = if component == Ethane { Propane } else { Ethane };
        let matrix = Matrix::uniform(&[component, other, component], 0.0);
        assert_eq!(verdict(&matrix), Some((Cause::RepeatedComponent, Some(component))));
    }
}

#[test]
fn a_coefficient_out_of_range_is_refused_by_its_row() {
    let list = [Nitrogen, Methane, Benzene];
    for (row, column) in (0..9).map(|cell| (cell / 3, cell % 3)) {
        for r in [1.00001, -1.00001, 65.7, f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            let matrix = Matrix::uniform(&list, 0.0).with(row, column, r);
            assert_eq!(verdict(&matrix), Some((Cause::CorrelationRange, Some(list[row]))), "{r}");
        }
    }
}

#[test]
fn a_diagonal_that_is_not_1_is_refused() {
    for (row, component) in TRIO.into_iter().enumerate() {
        for r in [0.999998, 1.2e-7, 0.0, -1.0] {
            let matrix = Matrix::uniform(&TRIO, 0.0).with(row, row, r);
            assert_eq!(verdict(&matrix), Some((Cause::CorrelationDiagonal, Some(component))), "{r}");
        }
    }
}

#[test]
fn a_diagonal_within_0_000001_of_1_is_taken() {
    for r in [0.999999, 1.0 + f64::EPSILON, f64::from(1.0 + f32::EPSILON), 1.000001] {
        assert_eq!(verdict(&Matrix::uniform(&TRIO, 0.0).with(1, 1, r)), None, "{r}");
    }
}

#[test]
fn an_asymmetry_beyond_the_sixth_decimal_is_refused() {
    for (row, column) in [(0, 1), (1, 0), (0, 2), (2, 0), (1, 2), (2, 1)] {
        let with = |r| verdict(&Matrix::uniform(&TRIO, -0.3).with(row, column, r));
        for r in [-0.300002, -0.299998, 0.0, 0.3] {
            assert_eq!(with(r), Some((Cause::CorrelationAsymmetric, Some(TRIO[row.max(column)]))), "{r}");
        }
        assert_eq!((with(-0.300001), with(-0.299999)), (None, None));
    }
}

#[test]
fn a_tolerated_asymmetry_gives_the_double_sum_in_either_triangle() {
    let gas = even(&[NButane, Isobutane], 0.01);
    for (r, other) in [(-1.0, -0.999999), (1.0, 0.999999), (0.5, 0.500001)] {
        for (row, column) in [(0, 1), (1, 0)] {
            let matrix = Matrix::uniform(&gas.components(), r).with(row, column, other);
            assert_estimates(&matrix.estimate(&Basis::STANDARD, &gas).unwrap(), &Basis::STANDARD, &gas, &matrix);
        }
    }
}

#[test]
fn faults_of_a_matrix_are_reported_in_order() {
    let gas = even(&TRIO, 0.001);
    let cause = |matrix: &Matrix| matrix.estimate(&Basis::STANDARD, &gas).unwrap_err().cause();
    let mut matrix = Matrix::uniform(&TRIO, -1.0);
    assert_eq!(cause(&matrix), Cause::NegativeVariance);
    matrix = matrix.with(2, 0, 0.0);
    assert_eq!(cause(&matrix), Cause::CorrelationAsymmetric);
    matrix = matrix.with(2, 2, 0.0);
    assert_eq!(cause(&matrix), Cause::CorrelationDiagonal);
    matrix = matrix.with(2, 1, 2.0);
    assert_eq!(cause(&matrix), Cause::CorrelationRange);
    matrix.components[2] = Nitrogen;
    assert_eq!(cause(&matrix), Cause::RepeatedComponent);
    matrix.coefficients.pop();
    assert_eq!(cause(&matrix), Cause::Order);
}

/// Three isomers that share r have a variance of M in proportion to 1 + 2r.
#[test]
fn a_negative_variance_is_refused_however_small_beside_that_of_the_tables() {
    let pentanes = [NPentane, Isopentane, Neopentane];
    for u_x in [1e-12, 1e-4, 0.1] {
        let with = |r| fault(Matrix::uniform(&pentanes, r).estimate(&Basis::STANDARD, &even(&pentanes, u_x)));
        assert_eq!((with(-0.5), with(-0.5 - SIX_DECIMALS)), (None, None), "{u_x}");
        assert_eq!([with(-0.500001), with(-1.0)], [Some((Cause::NegativeVariance, None)); 2], "{u_x}");
    }
}

/// The matrix is judged by the 18 variances alone.
#[test]
fn an_indefinite_matrix_is_refused_just_when_a_property_has_a_negative_variance() {
    let (mut random, mut counts) = (Random::new(30), [0; 2]);
    for _ in 0..400 {
        let (basis, size) = (random_basis(&mut random), 3 + random.below(4));
        let components = random.choose(&Component::ALL[..8], size);
        let gas = even(&components, 0.01);
        let cells: Vec<_> = (0..36).map(|_| random.uniform(-1.0, 1.0)).collect();
        let matrix = Matrix::from_fn(&components, |i, j| if i == j { 1.0 } else { cells[6 * i.min(j) + i.max(j)] });

        // The tables add the same to both variances; the root of a negative one is NaN.
        let floor = estimate(&basis, &Gas { u_x: [0.0; 60], ..gas }).uncertainties;
        let all = Oracle::new(&basis, &gas).uncertainties(&matrix);
        let is_negative = floor.iter().zip(all).any(|((_, floor), u)| u.is_nan() || u < floor);
        assert_eq!(fault(matrix.estimate(&basis, &gas)), is_negative.then_some((Cause::NegativeVariance, None)));
        counts[usize::from(is_negative)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}

/// Rounding moves a variance by at most order × 0.0000005 of the uncorrelated one.
#[track_caller]
fn assert_survives_rounding(basis: &Basis, gas: &Gas, matrix: &Matrix) {
    let exact = matrix.estimate(basis, gas).unwrap().uncertainties;
    let rounded = matrix.rounded_to_six_decimals().estimate(basis, gas).unwrap().uncertainties;
    for (property, uncorrelated) in estimate(basis, gas).uncertainties.iter().filter(|(_, u)| !u.is_nan()) {
        let allowed = (matrix.components.len() as f64 * SIX_DECIMALS + UNCERTAINTY) * uncorrelated.powi(2);
        assert_within(rounded[property].powi(2), exact[property].powi(2), allowed, property.name());
    }
}

#[test]
fn singular_matrices_rounded_to_six_decimals_are_taken() {
    let mut random = Random::new(31);
    for size in (2..=60).chain(2..=12).chain(2..=12) {
        let (basis, components) = (random_basis(&mut random), random.choose(&Component::ALL, size));
        let (gas, matrix) = Matrix::of_normalising(&random.gas_of(&components));
        assert_survives_rounding(&basis, &gas, &matrix);
        assert_survives_rounding(&basis, &gas, &Matrix::random(&mut random));
    }
}

/// Normalised isomers are the hard case: their M has no variance, so rounding makes half of them negative.
#[test]
fn rounded_matrices_of_normalised_isomers_are_taken() {
    let families: [&[Component]; 4] = [
        &[NButane, Isobutane],
        &[NPentane, Isopentane, Neopentane],
        &[Butene1, Cis2Butene, Trans2Butene, Isobutene],
        &[NHexane, Methylpentane2, Methylpentane3, Dimethylbutane22, Dimethylbutane23],
    ];
    let mut random = Random::new(32);
    for isomers in families.repeat(100) {
        let (gas, matrix) = Matrix::of_normalising(&random.gas_of(isomers));
        assert_survives_rounding(&random_basis(&mut random), &gas, &matrix);
    }
}

#[test]
fn an_identity_matrix_gives_the_uncorrelated_bits() {
    let mut random = Random::new(33);
    for order in 0..=60 {
        let (basis, gas) = (random_basis(&mut random), random.gas(&Component::ALL));
        let got = Matrix::uniform(&random.choose(&Component::ALL, order), 0.0).estimate(&basis, &gas).unwrap();
        assert_same_properties(&got.uncertainties, &estimate(&basis, &gas).uncertainties, order);
    }
}

#[test]
fn the_order_of_the_list_and_absent_components_on_it_do_not_matter() {
    let (printed, mut random) = (Matrix::example_3(), Random::new(34));
    let expected = printed.estimate(&Basis::STANDARD, &example_3()).unwrap().uncertainties;
    for _ in 0..10 {
        let list = random.choose(&Component::ALL, 60);
        let matrix = Matrix::from_fn(&list, |i, j| match (printed.index(list[i]), printed.index(list[j])) {
            (Some(row), Some(column)) => printed.at(row, column),
            _ => 1.0,
        });
        for (property, got) in matrix.estimate(&Basis::STANDARD, &example_3()).unwrap().uncertainties.iter() {
            assert_close(got, expected[property], UNCERTAINTY, property.name());
        }
    }
}

#[test]
fn a_possible_matrix_is_taken_however_small_the_uncertainties() {
    let mut random = Random::new(35);
    for exponent in (0..=3230).step_by(3) {
        let u_x = 10_f64.powf(f64::from(-exponent) / 10.0);
        for size in [1, 2] {
            let gas = even(&random.choose(&Component::ALL, size), u_x);
            for matrix in [Matrix::default(), Matrix::uniform(&gas.components(), -1.0)] {
                assert_eq!(fault(matrix.estimate(&Basis::STANDARD, &gas)), None, "{u_x:e}, {:?}", gas.components());
            }
        }
    }
}
