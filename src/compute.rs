//! The properties of a composition.

use crate::components::Slots;
use crate::composition::{Greatest, check, present, sums_to_one};
use crate::correlation::{CheckedMatrix, Matrix};
use crate::four_sums::{Covariance, Edition, Gathered, Sums};
use crate::model::{Gas, Model};
use crate::numeric::Linear;
use crate::results::Computed;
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
    Computed::by(|out| values_into(basis, x, out)).map(Computed::results)
}

#[cfg_attr(not(target_os = "none"), inline(always))]
pub(crate) fn values_into(basis: &Basis, x: &PerComponent, out: &mut Computed) -> Result<(), Error> {
    let Some(edition) = &Edition::of(basis) else {
        require_old_editions()?;
        return by_model(basis, x, None, out, &|_, _| Ok(()));
    };
    let present = present(x, None);
    let (mut sums, mut total, mut greatest) = (Sums::ZERO, 0.0, Greatest::default());
    for component in present {
        sums.add_scaled(&edition.row(component), x[component]);
        total += x[component];
        greatest.see(x[component]);
    }
    if !is_plainly_good(basis, present, total, greatest) {
        check(basis, x, None)?;
    }
    edition.results(x, &sums, out);
    Ok(())
}

/// The properties with their standard uncertainties, for mole fractions that are uncorrelated and
/// have the standard uncertainties `u_x`.
///
/// # Errors
/// As [`check`].
pub fn compute_with_uncertainty(basis: &Basis, x: &PerComponent, u_x: &PerComponent) -> Result<Estimates, Error> {
    Computed::by(|out| estimates_into(basis, x, u_x, out)).map(Computed::estimates)
}

#[cfg_attr(not(target_os = "none"), inline(always))]
pub(crate) fn estimates_into(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
    out: &mut Computed,
) -> Result<(), Error> {
    let Some(edition) = &Edition::of(basis) else {
        require_old_editions()?;
        return by_model(basis, x, Some(u_x), out, &|gas, out| {
            gas.add_variances(&|sink| gas.composition_shifts(Some(u_x), sink), out);
            Ok(())
        });
    };
    let mut gathered = Gathered::NOTHING;
    gather(basis, edition, x, u_x, &mut gathered)?;
    edition.estimates(x, &mut gathered, out);
    Ok(())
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
    Computed::by(|out| correlated_estimates_into(basis, x, u_x, correlation, out)).map(Computed::estimates)
}

pub(crate) fn correlated_estimates_into(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
    matrix: &impl Matrix,
    out: &mut Computed,
) -> Result<(), Error> {
    let Some(edition) = &Edition::of(basis) else {
        require_old_editions()?;
        return by_model(basis, x, Some(u_x), out, &|gas, out| {
            gas.correlated_variances(u_x, matrix, out)?;
            gas.add_variances(&|sink| gas.composition_shifts(None, sink), out);
            Ok(())
        });
    };
    let mut gathered = Gathered::NOTHING;
    gather(basis, edition, x, u_x, &mut gathered)?;
    let matrix = CheckedMatrix::new(matrix)?;

    // What rounding could have taken away; the little extra is for our own, where large terms cancel.
    let allowance = matrix.allowance();
    let mut allowed = Covariance::ZERO;
    allowed.add_scaled(&gathered.covariance, allowance + 1e-12, allowance);
    matrix.cross_terms(u_x, |component| edition.row(component), |a, b| gathered.covariance.add_product(a, b));
    allowed.add_scaled(&gathered.covariance, 1.0, 1.0);
    if edition.yields_negative_variance(&gathered.sums, &allowed, out) {
        return Err(Cause::NegativeVariance.into());
    }
    edition.estimates(x, &mut gathered, out);
    Ok(())
}

/// One pass over a composition and its uncertainties, taken as uncorrelated.
#[cfg_attr(not(target_os = "none"), inline(always))]
fn gather(
    basis: &Basis,
    edition: &Edition,
    x: &PerComponent,
    u_x: &PerComponent,
    gathered: &mut Gathered,
) -> Result<(), Error> {
    gathered.present = present(x, Some(u_x));
    let (mut total, mut greatest) = (0.0, Greatest::default());
    for component in gathered.present {
        gathered.add(edition, component, x[component]);
        gathered.covariance.add(&edition.row(component).scaled(u_x[component]));
        total += x[component];
        greatest.see(x[component]);
        greatest.see(u_x[component]);
    }
    if is_plainly_good(basis, gathered.present, total, greatest) { Ok(()) } else { check(basis, x, Some(u_x)) }
}

/// True only if [`check`] would pass, and far cheaper.
#[inline]
fn is_plainly_good(basis: &Basis, present: Slots, total: f64, greatest: Greatest) -> bool {
    greatest.is_within(1.0) && sums_to_one(total) && present.without(basis.components()).is_empty()
}

/// Lets the compiler drop the general model from a build without the old editions.
#[inline]
fn require_old_editions() -> Result<(), Cause> {
    if cfg!(feature = "old-editions") { Ok(()) } else { Err(Cause::MethodNotBuilt) }
}

/// The way for the methods that are not four sums.
#[cold]
#[inline(never)]
fn by_model(
    basis: &Basis,
    x: &PerComponent,
    u_x: Option<&PerComponent>,
    out: &mut Computed,
    variances: Variances<'_>,
) -> Result<(), Error> {
    check(basis, x, u_x)?;
    let gas = Gas::new(Model::tabulated(basis), x, present(x, u_x));
    variances(&gas, out)?;
    gas.finish(out);
    Ok(())
}

type Variances<'a> = &'a dyn Fn(&Gas<'_>, &mut Computed) -> Result<(), Error>;
