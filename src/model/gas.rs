//! A composition under a model: its properties, and first-order propagation of uncertainty (GUM).

use super::lanes::{CARBON_DIOXIDE, Lanes};
use super::{Composition, Duals, Model, MolarMassError};
use crate::components::{Element, Slots};
use crate::correlation::{CheckedMatrix, LEAST_VARIANCE, Matrix};
use crate::numeric::{Linear, deviation, square};
use crate::results::Computed;
use crate::{Cause, Component, Error, PerComponent, Property};

/// The number of [`Source`]s. A later release may add more, at the end of the list.
pub const SOURCE_COUNT: usize = 6;

/// A kind of input, other than a reading, that adds to an uncertainty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The mole fractions of a stream's fixed components.
    FixedComponents,
    /// The shares by which a stream's groups are split.
    GroupShares,
    /// The components' calorific values.
    CalorificValues,
    /// Their summation factors, or virial coefficients.
    SummationFactors,
    /// Their molar masses.
    MolarMasses,
    /// R, the enthalpy of vaporisation and vapour pressure of water, and the properties of air.
    Constants,
}

impl Source {
    /// Every source, in the C interface's order.
    pub const ALL: &'static [Self] = &[
        Self::FixedComponents,
        Self::GroupShares,
        Self::CalorificValues,
        Self::SummationFactors,
        Self::MolarMasses,
        Self::Constants,
    ];

    /// Its name, for a report.
    pub const fn name(self) -> &'static str {
        ["fixed components", "group shares", "calorific values", "summation factors", "molar masses", "constants"]
            [self as usize]
    }
}

/// Where a shift comes from.
#[derive(Clone, Copy)]
pub(crate) enum Origin {
    /// A stream's channel, or a composition's slot.
    Reading(usize),
    Other(Source),
}

impl From<Source> for Origin {
    fn from(source: Source) -> Self {
        Self::Other(source)
    }
}

/// Takes the shift of each independent input.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(Origin, &Lanes);

/// Hands every independent input's shift to a sink.
pub(crate) type Shifts<'a> = &'a dyn Fn(Sink<'_>);

/// A checked composition under a model.
pub(crate) struct Gas<'a> {
    pub model: Model<'a>,
    pub composition: Composition<'a>,
    /// Σ x × row.
    pub sums: Lanes,
    dioxide_molar_mass: f64,
}

impl<'a> Gas<'a> {
    #[inline(never)]
    pub fn new(model: Model<'a>, x: &'a PerComponent, present: Slots) -> Self {
        let dioxide_molar_mass = model.molar_mass(Component::CarbonDioxide);
        let mut gas = Self { dioxide_molar_mass, model, composition: Composition { x, present }, sums: Lanes::ZERO };
        // An absent component's row counts in the uncertainty alone, even if it is undefined.
        for component in present.into_iter().filter(|&component| x[component] != 0.0) {
            gas.sums.add_scaled(&gas.row(component), x[component]);
        }
        gas
    }

    /// ∂(sums)/∂x of a component.
    #[inline(never)]
    pub fn row(&self, component: Component) -> Lanes {
        let mut row = self.model.formulae().row(&self.model, self.composition, component);
        // All its carbon leaves as CO2, the gas's own included.
        row[CARBON_DIOXIDE] = component.atoms(Element::C) * self.dioxide_molar_mass;
        row
    }

    /// The properties, with their slopes along `shift`.
    pub fn along(&self, shift: &Lanes) -> Duals {
        self.model.formulae().properties(&self.model, &self.sums, shift)
    }

    /// Moves the sums by a finite shift.
    pub fn move_by(&mut self, shift: &Lanes) {
        self.model.formulae().move_sums(&self.model, &mut self.sums, shift);
    }

    /// Completes `out`, which holds variances in place of uncertainties.
    #[inline(never)]
    pub fn finish(&self, out: &mut Computed) {
        let properties = self.along(&Lanes::ZERO);
        for &property in Property::ALL {
            out.values[property] = properties[property].value;
            out.uncertainties[property] = deviation(out.uncertainties[property]);
        }
        out.warnings |= self.model.formulae().warnings(&self.model, self.composition);
        out.settle();
    }

    /// Adds the variances that these inputs give, in place of uncertainties.
    #[inline(never)]
    pub fn add_variances(&self, shifts: Shifts<'_>, out: &mut Computed) {
        shifts(&mut |_, shift| {
            let moved = self.along(shift);
            out.uncertainties.iter_mut().zip(&moved).for_each(|(sum, property)| *sum += square(property.slope));
        });
    }

    /// The shifts of uncorrelated mole fractions, and of all the data.
    pub fn composition_shifts(&self, u_x: Option<&PerComponent>, sink: Sink<'_>) {
        u_x.inspect(|u_x| self.fraction_shifts(u_x, sink));
        self.data_shifts(&|_| Lanes::ZERO, sink);
    }

    fn fraction_shifts(&self, u_x: &PerComponent, sink: Sink<'_>) {
        for component in self.composition.present {
            sink(Origin::Reading(component.slot()), &self.row(component).scaled(u_x[component]));
        }
    }

    /// The shifts of tables, constants and the user's own data. `through_composition` is what an
    /// error of molar mass does to the sums by changing mole fractions that came from masses.
    #[inline(never)]
    pub fn data_shifts(&self, through_composition: &dyn Fn(MolarMassError) -> Lanes, sink: Sink<'_>) {
        let (model, formulae, Composition { x, present }) = (&self.model, self.model.formulae(), self.composition);
        formulae.table_shifts(self, sink);
        for component in present & model.own.components() {
            let data = model.own.find(component).unwrap_or_default();
            let burns = if model.is_spectator(component) { 0.0 } else { 1.0 };
            for &(source, change) in &[
                (Source::CalorificValues, [burns * data.u_gross_cv_molar, burns * data.u_net_cv_molar, 0.0, 0.0]),
                (Source::SummationFactors, [0.0, 0.0, 0.0, data.u_summation_factor]),
            ] {
                sink(
                    source.into(),
                    &formulae.own_shift(model, self.composition, component, change).scaled(x[component]),
                );
            }
        }

        model.molar_mass_errors(&mut |error| {
            let mut shift = through_composition(error);
            // Molar masses enter every edition's sums alike for all components.
            let mass = present.into_iter().fold(0.0, |sum, c| sum + x[c] * model.molar_mass_shift(error, c));
            shift.add_scaled(
                &formulae.own_shift(model, self.composition, Component::Methane, [0.0, 0.0, 1.0, 0.0]),
                mass,
            );
            let of_dioxide = model.molar_mass_shift(error, Component::CarbonDioxide);
            shift[CARBON_DIOXIDE] += self.sums[CARBON_DIOXIDE] * of_dioxide / self.dioxide_molar_mass;
            sink(Source::MolarMasses.into(), &shift);
        });
    }

    /// Puts the variances that correlated mole fractions give into a blank `out`.
    pub fn correlated_variances(
        &self,
        u_x: &PerComponent,
        matrix: &impl Matrix,
        out: &mut Computed,
    ) -> Result<(), Error> {
        let matrix = CheckedMatrix::new(matrix)?;
        self.add_variances(&|sink| self.fraction_shifts(u_x, sink), out);
        let uncorrelated = out.uncertainties;
        let add = |a: &Lanes, b: &Lanes| {
            let a = self.along(a);
            let b = self.along(b);
            Property::ALL
                .iter()
                .for_each(|&property| out.uncertainties[property] += a[property].slope * b[property].slope);
        };
        matrix.cross_terms(u_x, |component| self.row(component), add);
        let is_negative = |(variance, alone): (&f64, &f64)| variance + matrix.allowance() * alone < LEAST_VARIANCE;
        if out.uncertainties.iter().zip(&uncorrelated).any(is_negative) {
            Err(Cause::NegativeVariance.into())
        } else {
            Ok(())
        }
    }
}
