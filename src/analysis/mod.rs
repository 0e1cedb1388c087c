//! What can be asked of one analysis beyond its 18 properties.

mod budget;
mod combustion;
mod monte_carlo;

pub use budget::Budget;
pub use combustion::{Co2Emission, Co2Factors, HeatReleased, StoichiometricAir};
pub use monte_carlo::MAX_TRIALS;

use crate::components::Slots;
use crate::composition::{check, present};
use crate::correlation::Matrix;
use crate::model::{Gas, Model, Origin, Sink};
use crate::numeric::{UNDEFINED, finite_or_undefined};
use crate::results::Computed;
use crate::stream::Cycle;
use crate::{Basis, COMPONENT_COUNT, Correlation, Error, PerComponent, Property, Results, Stream, Warnings};

/// One checked analysis: a composition, or a stream's readings, with the uncertainties.
///
/// ```
/// use gascv::{Analysis, Basis, Component::*, Property, ReadingUnit, Stream};
///
/// let mut stream = Stream::new(&Basis::STANDARD, ReadingUnit::MolePercent);
/// for component in [Methane, Ethane, Nitrogen] {
///     stream.add_channel(component)?;
/// }
/// stream.normalise(98.0, 102.0)?;
/// let analysis = Analysis::of_readings(&stream, &[93.1, 4.0, 2.5], Some(&[0.07, 0.03, 0.06]))?;
///
/// // The nitrogen peak is the one to improve.
/// let budget = analysis.budget(Property::GrossCvVolume);
/// assert!(budget.readings()[2] > 0.5 * budget.variance());
/// # Ok::<(), gascv::Error>(())
/// ```
pub struct Analysis<'a> {
    model: Model<'a>,
    x: PerComponent,
    present: Slots,
    inputs: Inputs<'a>,
}

enum Inputs<'a> {
    /// Uncorrelated mole fractions, with these uncertainties if they have any.
    Fractions(Option<&'a PerComponent>),
    Readings(Cycle<'a>),
}

impl<'a> Analysis<'a> {
    /// Of uncorrelated mole fractions; `None` means that they have no uncertainty.
    ///
    /// # Errors
    /// As [`check`].
    pub fn of_composition(basis: &Basis, x: &PerComponent, u_x: Option<&'a PerComponent>) -> Result<Self, Error> {
        check(basis, x, u_x)?;
        let inputs = Inputs::Fractions(u_x);
        Ok(Self { model: Model::tabulated(basis), x: *x, present: present(x, u_x), inputs })
    }

    /// Of one cycle of a stream.
    ///
    /// # Errors
    /// As [`Stream::check`].
    #[inline(never)]
    pub fn of_readings(stream: &'a Stream, readings: &'a [f64], u_readings: Option<&'a [f64]>) -> Result<Self, Error> {
        let mut x = [0.0; COMPONENT_COUNT];
        let cycle = Cycle::checked_apart(stream, readings, u_readings, &mut x)?;
        Ok(Self { model: cycle.model, x, present: cycle.present, inputs: Inputs::Readings(cycle) })
    }

    /// The mole fractions that the properties are computed from: closed, split and wet.
    pub fn composition(&self) -> &PerComponent {
        &self.x
    }

    /// Their standard uncertainties. Those of a stream are correlated, so do not feed them back in
    /// as if they were not.
    pub fn composition_uncertainties(&self) -> PerComponent {
        let mut u_x = [0.0; COMPONENT_COUNT];
        self.composition_uncertainties_into(&mut u_x);
        u_x
    }

    pub(crate) fn composition_uncertainties_into(&self, zeroed: &mut PerComponent) {
        match &self.inputs {
            Inputs::Fractions(Some(u_x)) => self.present.into_iter().for_each(|c| zeroed[c] = u_x[c]),
            Inputs::Fractions(None) => {}
            Inputs::Readings(cycle) => cycle.composition_uncertainties(&self.x, zeroed),
        }
    }

    /// The total before closure: of the measured readings in their unit, or of the mole fractions.
    pub fn raw_total(&self) -> f64 {
        match &self.inputs {
            Inputs::Fractions(_) => self.x.iter().sum(),
            Inputs::Readings(cycle) => cycle.raw_total,
        }
    }

    /// The properties, with the same bits as [`compute`](crate::compute) or [`Stream::cycle`] gives.
    pub fn results(&self) -> Results {
        self.computed().results()
    }

    #[inline(never)]
    fn computed(&self) -> Computed {
        let mut out = Computed::blank();
        out.warnings = self.input_warnings();
        self.gas().finish(&mut out);
        out
    }

    /// The covariance of two properties, in the product of their units; NaN if either is undefined.
    /// The uncertainty of an energy flow needs that of calorific value and density.
    pub fn covariance(&self, a: Property, b: Property) -> f64 {
        if !self.are_defined(&[a, b]) {
            return UNDEFINED;
        }
        let gas = self.gas();
        let mut covariance = 0.0;
        self.shifts(&gas, &mut |_, shift| {
            let moved = gas.along(shift);
            covariance += moved[a].slope * moved[b].slope;
        });
        finite_or_undefined(covariance)
    }

    /// The repeatability of each property, if the uncertainties given were standard deviations
    /// under repeatability conditions; likewise the reproducibility (ISO/TR 29922, 16.6).
    ///
    /// Only readings count. Tables, constants, shares and fixed components do not vary between analyses.
    pub fn precision(&self) -> Results {
        let mut out = Computed::blank();
        self.precision_into(&mut out);
        limits(out)
    }

    pub(crate) fn precision_into(&self, out: &mut Computed) {
        let gas = self.gas();
        let of_readings = |sink: Sink<'_>| {
            self.shifts(&gas, &mut |origin, shift| {
                if let Origin::Reading(_) = origin {
                    sink(origin, shift);
                }
            });
        };
        gas.add_variances(&of_readings, out);
        out.warnings = self.input_warnings();
        finish_precision(&gas, out);
    }

    #[inline(never)]
    fn are_defined(&self, properties: &[Property]) -> bool {
        let gas = self.computed();
        !properties.iter().any(|&property| gas.values[property].is_nan())
    }

    #[inline(never)]
    fn warnings(&self) -> Warnings {
        self.computed().warnings
    }

    #[inline(never)]
    fn gas(&self) -> Gas<'_> {
        Gas::new(self.model, &self.x, self.present)
    }

    fn shifts(&self, gas: &Gas<'_>, sink: Sink<'_>) {
        match &self.inputs {
            Inputs::Fractions(u_x) => gas.composition_shifts(*u_x, sink),
            Inputs::Readings(cycle) => cycle.shifts(gas, sink),
        }
    }

    pub(crate) fn input_warnings(&self) -> Warnings {
        match &self.inputs {
            Inputs::Fractions(_) => Warnings::NONE,
            Inputs::Readings(cycle) => cycle.warnings(),
        }
    }

    /// The warnings for a number that is derived from these properties: why it is NaN if it is, and
    /// what concerns the gas as a whole.
    pub(crate) fn warnings_for(&self, properties: &[Property], number: f64) -> Warnings {
        self.warnings().for_number(properties.iter().any(|property| property.needs_compression_factor()), number)
    }
}

/// [`Analysis::precision`] for mole fractions that are correlated, as normalised ones are.
///
/// # Errors
/// As [`compute_with_correlation`](crate::compute_with_correlation).
pub fn precision_with_correlation(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
    correlation: &Correlation<'_>,
) -> Result<Results, Error> {
    Computed::by(|out| correlated_precision_into(basis, x, u_x, correlation, out)).map(limits)
}

pub(crate) fn correlated_precision_into(
    basis: &Basis,
    x: &PerComponent,
    u_x: &PerComponent,
    matrix: &impl Matrix,
    out: &mut Computed,
) -> Result<(), Error> {
    check(basis, x, Some(u_x))?;
    let gas = Gas::new(Model::tabulated(basis), x, present(x, Some(u_x)));
    gas.correlated_variances(u_x, matrix, out)?;
    finish_precision(&gas, out);
    Ok(())
}

/// Puts 1.96 √2 u in place of each uncertainty, formula (188): two results differ by less in 95
/// cases out of 100.
fn finish_precision(gas: &Gas<'_>, out: &mut Computed) {
    out.uncertainties.iter_mut().for_each(|variance| *variance *= 1.96 * 1.96 * 2.0);
    gas.finish(out);
}

fn limits(computed: Computed) -> Results {
    Computed { values: computed.uncertainties, ..computed }.results()
}
