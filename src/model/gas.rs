//! A composition under a model: its properties, and first-order propagation of uncertainty (GUM).

use super::lanes::{CARBON_DIOXIDE, Lanes};
use super::{Composition, Model, MolarMassError};
use crate::components::{Element, Slots};
use crate::correlation::{CheckedMatrix, LEAST_VARIANCE, Matrix};
use crate::numeric::{Dual, Linear, deviation, square};
use crate::{Cause, Component, Error, Estimates, PROPERTY_COUNT, PerComponent, Properties, Results, Warnings};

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

type Variances = [f64; PROPERTY_COUNT];

/// A checked composition under a model.
pub(crate) struct Gas<'a> {
    pub model: Model<'a>,
    pub composition: Composition<'a>,
    /// Σ x × row.
    pub sums: Lanes,
}

impl<'a> Gas<'a> {
    #[inline(never)]
    pub fn new(model: Model<'a>, x: &'a PerComponent, present: Slots) -> Self {
        let mut gas = Self { model, composition: Composition { x, present }, sums: Lanes::ZERO };
        for component in present {
            gas.sums.add_scaled(&gas.row(component), x[component]);
        }
        gas
    }

    /// ∂(sums)/∂x of a component.
    #[inline(never)]
    pub fn row(&self, component: Component) -> Lanes {
        let mut row = self.model.formulae().row(&self.model, self.composition, component);
        // All its carbon leaves as CO2, the gas's own included.
        row[CARBON_DIOXIDE] = component.atoms(Element::C) * self.model.molar_mass(Component::CarbonDioxide);
        row
    }

    /// The properties, with their slopes along `shift`.
    pub fn along(&self, shift: &Lanes) -> Properties<Dual> {
        self.model.formulae().properties(&self.model, &self.sums, shift)
    }

    /// The properties as the formulae give them, with the sums moved by `shift`.
    #[inline(never)]
    pub fn values_after(&self, shift: &Lanes) -> [f64; PROPERTY_COUNT] {
        let moved = self.model.formulae().moved(&self.model, &self.sums, shift);
        self.model.formulae().properties(&self.model, &moved, &Lanes::ZERO).into_array().map(|number| number.value)
    }

    #[inline(never)]
    fn slopes(&self, shift: &Lanes) -> [f64; PROPERTY_COUNT] {
        self.along(shift).into_array().map(|number| number.slope)
    }

    pub fn warnings(&self) -> Warnings {
        self.model.formulae().warnings(&self.model, self.composition)
    }

    #[inline(never)]
    pub fn results(&self) -> Results {
        Results::settled(Properties::from_array(self.values_after(&Lanes::ZERO)), self.warnings())
    }

    #[inline(never)]
    pub fn estimates(&self, shifts: Shifts<'_>) -> Estimates {
        self.estimates_from(&self.variances(shifts))
    }

    #[inline(never)]
    pub fn estimates_from(&self, variances: &Variances) -> Estimates {
        let values = Properties::from_array(self.values_after(&Lanes::ZERO));
        Estimates::settled(values, Properties::from_array(variances.map(deviation)), self.warnings())
    }

    #[inline(never)]
    pub fn variances(&self, shifts: Shifts<'_>) -> Variances {
        let mut variances = [0.0; PROPERTY_COUNT];
        shifts(&mut |_, shift| {
            variances.iter_mut().zip(self.slopes(shift)).for_each(|(sum, slope)| *sum += square(slope))
        });
        variances
    }

    /// The shifts of uncorrelated mole fractions, and of all the data.
    pub fn composition_shifts(&self, u_x: &PerComponent, sink: Sink<'_>) {
        self.fraction_shifts(u_x, sink);
        self.data_shifts(&|_| Lanes::ZERO, sink);
    }

    fn fraction_shifts(&self, u_x: &PerComponent, sink: Sink<'_>) {
        for component in self.composition.present {
            sink(Origin::Reading(component.slot()), &(self.row(component) * u_x[component]));
        }
    }

    /// The shifts of tables, constants and the user's own data. `through_composition` is what an
    /// error of molar mass does to the sums by changing mole fractions that came from masses.
    #[inline(never)]
    pub fn data_shifts(&self, through_composition: &dyn Fn(MolarMassError) -> Lanes, sink: Sink<'_>) {
        let (model, formulae, Composition { x, present }) = (&self.model, self.model.formulae(), self.composition);
        formulae.table_shifts(self, sink);
        for component in present & model.own.components() {
            let data = model.data(component).unwrap_or_default();
            for (source, change) in [
                (Source::CalorificValues, [data.u_gross_cv_molar, data.u_net_cv_molar, 0.0, 0.0]),
                (Source::SummationFactors, [0.0, 0.0, 0.0, data.u_summation_factor]),
            ] {
                sink(source.into(), &(formulae.own_shift(model, self.composition, component, change) * x[component]));
            }
        }

        model.molar_mass_errors(&mut |error| {
            let mut shift = through_composition(error);
            for component in present {
                let change = [0.0, 0.0, model.molar_mass_shift(error, component), 0.0];
                shift.add_scaled(&formulae.own_shift(model, self.composition, component, change), x[component]);
            }
            let of_dioxide = model.molar_mass_shift(error, Component::CarbonDioxide);
            shift[CARBON_DIOXIDE] +=
                self.sums[CARBON_DIOXIDE] * of_dioxide / model.molar_mass(Component::CarbonDioxide);
            sink(Source::MolarMasses.into(), &shift);
        });
    }

    /// The variances that correlated mole fractions give by themselves.
    pub fn correlated_variances(&self, u_x: &PerComponent, matrix: &impl Matrix) -> Result<Variances, Error> {
        let matrix = CheckedMatrix::new(matrix)?;
        let uncorrelated = self.variances(&|sink| self.fraction_shifts(u_x, sink));
        let mut variances = uncorrelated;
        matrix.cross_terms(
            u_x,
            |component| self.row(component),
            |a, b| {
                let products = self.slopes(&a).into_iter().zip(self.slopes(&b));
                variances.iter_mut().zip(products).for_each(|(sum, (a, b))| *sum += a * b);
            },
        );
        if variances
            .iter()
            .zip(uncorrelated)
            .any(|(&variance, alone)| variance + matrix.allowance() * alone < LEAST_VARIANCE)
        {
            return Err(Cause::NegativeVariance.into());
        }
        Ok(variances)
    }

    pub fn correlated_estimates(&self, u_x: &PerComponent, matrix: &impl Matrix) -> Result<Estimates, Error> {
        let mut variances = self.correlated_variances(u_x, matrix)?;
        let of_data = self.variances(&|sink| self.data_shifts(&|_| Lanes::ZERO, sink));
        variances.iter_mut().zip(of_data).for_each(|(sum, term)| *sum += term);
        Ok(self.estimates_from(&variances))
    }
}
