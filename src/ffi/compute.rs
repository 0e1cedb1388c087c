//! The properties of a composition, and the library's check of itself.

use core::borrow::Borrow;

use super::arguments::*;
use super::gascv_basis;
use super::pointers::pointers;
use crate::compute::{
    compute_with_matrix, estimates_by_four_sums, estimates_by_model, results_by_four_sums, results_by_model,
};
use crate::{Component, Error};

/// Computes the first `count` properties of a gas.
///
/// `x` holds its mole fractions by slot, and is used as given: each must be finite and not negative,
/// and their sum within 0.00001 of 1. To normalise, use a stream.
/// cbindgen:ptrs-as-arrays=[[x; 60], [values;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gascv_compute(basis: *const gascv_basis, x: *const f64, values: *mut f64, count: i32) -> i32 {
    status(|| {
        pointers!(basis, x, values);
        let (outputs, basis, x) = (Outputs::new(values, count)?, basis.basis()?, x.per_component());
        Ok(match results_by_four_sums(&basis, x.borrow())? {
            Some(results) => outputs.deliver(results),
            None => outputs.write(&results_by_model(&basis, x.borrow())?),
        })
    })
}

/// As gascv_compute(), with the standard uncertainty (k = 1) of each property in its own unit.
///
/// `u_x` holds those of the mole fractions, from 0 to 1, which are taken as uncorrelated. An absent
/// component's uncertainty counts. So do those of the method's tables and constants, if it has any.
/// cbindgen:ptrs-as-arrays=[[x; 60], [u_x; 60], [values;], [uncertainties;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gascv_compute_with_uncertainty(
    basis: *const gascv_basis,
    x: *const f64,
    u_x: *const f64,
    values: *mut f64,
    uncertainties: *mut f64,
    count: i32,
) -> i32 {
    status(|| {
        pointers!(basis, x, u_x, values, uncertainties);
        let (outputs, basis) = (Outputs::new(values, count)?, basis.basis()?);
        let (x, u_x) = (x.per_component(), u_x.per_component());
        Ok(match estimates_by_four_sums(&basis, x.borrow(), u_x.borrow())? {
            Some(estimates) => outputs.deliver_estimates(uncertainties, estimates),
            None => outputs.write_estimates(uncertainties, &estimates_by_model(&basis, x.borrow(), u_x.borrow())?),
        })
    })
}

/// As gascv_compute_with_uncertainty(), for mole fractions that are correlated.
///
/// `correlation` is `order` by `order`, by rows, over the slots in `components`; all other pairs are
/// uncorrelated. `order` is from 0 to 60, and at 0 both arrays may be null. The matrix must be
/// symmetric with 1 on its diagonal (within 0.000001), and must not give any property a negative
/// variance beyond what rounding to six decimals explains. It is not proven positive semidefinite.
/// cbindgen:ptrs-as-arrays=[[x; 60], [u_x; 60], [components;], [correlation;], [values;], [uncertainties;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gascv_compute_with_correlation(
    basis: *const gascv_basis,
    x: *const f64,
    u_x: *const f64,
    components: *const i32,
    correlation: *const f64,
    order: i32,
    values: *mut f64,
    uncertainties: *mut f64,
    count: i32,
) -> i32 {
    status(|| {
        pointers!(basis, x, u_x, values, uncertainties; components?, correlation?);
        let matrix = CallersMatrix::new(components, correlation, order)?;
        let outputs = Outputs::new(values, count)?;
        let estimates =
            compute_with_matrix(&basis.basis()?, x.per_component().borrow(), u_x.per_component().borrow(), &matrix)?;
        Ok(outputs.write_estimates(uncertainties, &estimates))
    })
}

/// Returns the status that these inputs would be refused with, or 0; it gives no warnings.
///
/// `component` always gets the slot at fault, or -1 if none is. `u_x` may be null.
/// cbindgen:ptrs-as-arrays=[[x; 60], [u_x; 60]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gascv_check(
    basis: *const gascv_basis,
    x: *const f64,
    u_x: *const f64,
    component: *mut i32,
) -> i32 {
    let check = || -> Result<(), Error> {
        pointers!(basis, x; u_x?);
        let u_x = u_x.map(|u_x| u_x.per_component());
        crate::check(&basis.basis()?, x.per_component().borrow(), u_x.as_ref().map(Borrow::borrow))
    };
    // SAFETY: the caller's promise is passed on.
    unsafe {
        naming(component, || {
            let result = check();
            (result, result.err().and_then(|error| error.component()).map(Component::slot))
        })
    }
}

/// Checks the library as it lies in memory: the checksum of its tables, the rounding mode, and the
/// three examples of ISO 6976:2016, Annex D. Call it at power-up, and as often after as you like.
///
/// Returns 0, GASCV_ERROR_TABLES_DAMAGED or GASCV_ERROR_KNOWN_ANSWER.
#[unsafe(no_mangle)]
pub extern "C" fn gascv_self_test() -> i32 {
    outcome(crate::self_test)
}

/// The CRC-32 of the library's tables, recomputed from memory, for an instrument to display. It is
/// the same on every platform, but differs in a build without the old editions.
#[unsafe(no_mangle)]
pub extern "C" fn gascv_table_checksum() -> u32 {
    crate::table_checksum()
}
