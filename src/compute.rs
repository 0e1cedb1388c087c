//! The properties of a composition.

use crate::components::Slots;
use crate::composition::{Greatest, check, present, sums_to_one};
use crate::correlation::{CheckedMatrix, Matrix};
use crate::four_sums::{Covariance, Edition, Sums, TableTerms};
use crate::model::{Gas, Model};
use crate::numeric::Linear;
use crate::{Basis, Cause, Correlation, Error, Estimates, PerComponent, Results};

/// The 18 properties of the gas with mole fractions `x`, which are used as given.
///
/// # Errors
/// As [`check`].
///
/// ```
/// use gascv::{Basis, Component::Methane};
///
/// let results = gascv::compute(&Basis::STANDARD, &gascv::per_component(&[(Methane, 1.0)]))?;
/// assert!(results.warnings.is_empty());
/// assert_eq!(format!("{:.3}", results.values.gross_cv_volume), "37.779");
/// # Ok::<(), gascv::Error>(())
/// ```
pub fn compute(basis: &Basis, x: &PerComponent) -> Result<Results, Error> {
    let mut results = results_by_four_sums(basis, x)?.map_or_else(|| results_by_model(basis, x), Ok)?;
    results.settle_low_z();
    Ok(results)
}

/// `None` for a method that is not four sums. A low Z is still to be settled.
#[inline(always)]
pub(crate) fn results_by_four_sums(basis: &Basis, x: &PerComponent) -> Result<Option<Results>, Error> {
    let Some(edition) = Edition::of(basis) else { return Ok(None) };
    let present = present(x, None);
    let (mut sums, mut total, mut greatest) = (Sums::ZERO, 0.0, Greatest::default());
    for component in present {
        sums = sums + edition.row(component) * x[component];
        total += x[component];
        greatest.see(x[component]);
    }
    if !is_plainly_good(basis, present, total, greatest) {
        check(basis, x, None)?;
    }
    Ok(Some(edition.results(x, sums)))
}

pub(crate) fn results_by_model(basis: &Basis, x: &PerComponent) -> Result<Results, Error> {
    by_model(basis, x, None, |gas| Ok(gas.results()))
}

/// The properties with their standard uncertainties, for mole fractions that are uncorrelated and
/// have the standard uncertainties `u_x`.
///
/// # Errors
/// As [`check`].
pub fn compute_with_uncertainty(basis: &Basis, x: &PerComponent, u_x: &PerComponent) -> Result<Estimates, Error> {
    let mut estimates = estimates_by_four_sums(basis, x, u_x)?.map_or_else(|| estimates_by_model(basis, x, u_x), Ok)?;
    estimates.settle_low_z();
    Ok(estimates)
}

/// As [`results_by_four_sums`].
#[inline(always)]
pub(crate) fn estimates_by_four_sums(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
) -> Result<Option<Estimates>, Error> {
    let Some(edition) = Edition::of(basis) else { return Ok(None) };
    let Gathered { present, sums, covariance, tables } = Gathered::new(basis, &edition, x, u_x)?;
    Ok(Some(edition.estimates(x, present, sums, covariance, tables)))
}

pub(crate) fn estimates_by_model(basis: &Basis, x: &PerComponent, u_x: &PerComponent) -> Result<Estimates, Error> {
    by_model(basis, x, Some(u_x), |gas| Ok(gas.estimates(&|sink| gas.composition_shifts(u_x, sink))))
}

/// The properties with their standard uncertainties, for correlated mole fractions.
///
/// # Errors
/// As [`check`]; then a matrix that is not square, lists a component twice, is out of range or
/// asymmetric, or gives some property a negative variance beyond what rounding to six decimals
/// explains. The matrix is not proven positive semidefinite.
///
/// ```
/// use gascv::{Basis, Component::*, Correlation, per_component};
///
/// // Whatever is not methane is nitrogen, so their errors are opposed.
/// let x = per_component(&[(Methane, 0.95), (Nitrogen, 0.05)]);
/// let u_x = per_component(&[(Methane, 0.001), (Nitrogen, 0.001)]);
/// let opposed = Correlation::new(&[Methane, Nitrogen], &[1.0, -1.0, -1.0, 1.0]);
/// let gas = gascv::compute_with_correlation(&Basis::STANDARD, &x, &u_x, &opposed)?;
/// assert_eq!(format!("{:.3}", gas.uncertainties.molar_mass), "0.012"); // 0.001 × (28.013 − 16.042)
/// # Ok::<(), gascv::Error>(())
/// ```
pub fn compute_with_correlation(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
    correlation: &Correlation<'_>,
) -> Result<Estimates, Error> {
    compute_with_matrix(basis, x, u_x, correlation)
}

#[inline(always)]
pub(crate) fn compute_with_matrix(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
    matrix: &impl Matrix,
) -> Result<Estimates, Error> {
    let Some(edition) = Edition::of(basis) else {
        return by_model(basis, x, Some(u_x), |gas| gas.correlated_estimates(u_x, matrix));
    };
    let Gathered { present, sums, covariance: uncorrelated, tables } = Gathered::new(basis, &edition, x, u_x)?;
    let matrix = CheckedMatrix::new(matrix)?;
    let mut covariance = uncorrelated;
    matrix.cross_terms(u_x, |component| edition.row(component), |a, b| covariance.add_product(a, b));

    // The little extra on the diagonal covers our own rounding, where large terms cancel.
    let allowance = matrix.allowance();
    if edition.yields_negative_variance(sums, &covariance.plus_scaled(&uncorrelated, allowance + 1e-12, allowance)) {
        return Err(Cause::NegativeVariance.into());
    }
    let mut estimates = edition.estimates(x, present, sums, covariance, tables);
    estimates.settle_low_z();
    Ok(estimates)
}

/// What one pass over a composition and its uncertainties yields.
struct Gathered {
    present: Slots,
    sums: Sums,
    covariance: Covariance,
    tables: TableTerms,
}

impl Gathered {
    #[inline(always)]
    fn new(basis: &Basis, edition: &Edition, x: &PerComponent, u_x: &PerComponent) -> Result<Self, Error> {
        let present = present(x, Some(u_x));
        let (mut sums, mut covariance, mut tables) = (Sums::ZERO, Covariance::ZERO, TableTerms::ZERO);
        let (mut total, mut greatest) = (0.0, Greatest::default());
        for component in present {
            let row = edition.row(component);
            sums = sums + row * x[component];
            covariance.add(row * u_x[component]);
            tables.add(component, x[component]);
            total += x[component];
            greatest.see(x[component]);
            greatest.see(u_x[component]);
        }
        if !is_plainly_good(basis, present, total, greatest) {
            check(basis, x, Some(u_x))?;
        }
        Ok(Self { present, sums, covariance, tables })
    }
}

/// True only if [`check`] would pass, and far cheaper.
#[inline(always)]
fn is_plainly_good(basis: &Basis, present: Slots, total: f64, greatest: Greatest) -> bool {
    greatest.is_within(1.0) && sums_to_one(total) && present.without(basis.components()).is_empty()
}

/// The way for the methods that are not four sums. A build without them does not link it.
#[cold]
#[inline(never)]
fn by_model<T>(
    basis: &Basis,
    x: &PerComponent,
    u_x: Option<&PerComponent>,
    calculate: impl FnOnce(&Gas<'_>) -> Result<T, Error>,
) -> Result<T, Error> {
    if !cfg!(feature = "old-editions") {
        return Err(Cause::MethodNotBuilt.into());
    }
    check(basis, x, u_x)?;
    calculate(&Gas::new(Model::tabulated(basis), x, present(x, u_x)))
}
