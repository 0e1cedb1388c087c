//! NBSIR 82-2401: the real gas by additive volumes (section 12.2) or as a virial mixture (12.3).

use super::lanes::*;
use super::nbs_heat::{heats, u_gross_heat, u_vaporisation, water_formed};
use super::nbs_virial::{Virial, summation_scale};
use super::{ComponentData, Composition, Duals, Formulae, Gas, Model, MolarMassError, Sink, Source, Terms};
use crate::Component::{self, CarbonDioxide, Methane, Oxygen};
use crate::components::{Element, Slots};
use crate::mixture::{Conditions, Mixture};
use crate::numeric::{Dual, Linear, Real, UNDEFINED, sqrt, square, sum_of_squares};
use crate::tables::nbs1982::*;
use crate::{Basis, Method, Property, Temperature, Warnings};

// By additive volumes, IMPERFECTION is Z and CORRECTION is all of δ. In a virial mixture a row holds
// ∂B/∂x and ∂B′/∂x, and as these are quadratic forms, Σ x × row is 2B and 2B′.
/// δ, the real less the ideal enthalpy of combustion, J/mol; in a virial mixture, without −h of the fuel.
const CORRECTION: Lane = SPARE[0];
const VIRIAL_SLOPE: Lane = SPARE[1];

pub(super) struct Nbs1982;

/// The tables' column for a temperature. The report has no 20 °C, and a basis refuses it.
#[inline]
pub(super) fn column(temperature: Temperature) -> usize {
    (temperature as usize).min(3)
}

pub(super) fn kelvin(basis: &Basis) -> f64 {
    TEMPERATURES[column(basis.metering())]
}

/// A standard uncertainty from one of the report's 95 % limits.
pub(super) fn standard(limit: f64) -> f64 {
    limit / 2.0
}

/// Of water, kPa: Wexler's equation.
pub(super) fn vapour_pressure(basis: &Basis) -> f64 {
    let ([powers @ .., g7], t) = (&WEXLER, kelvin(basis));
    let polynomial = powers.iter().rev().fold(0.0, |sum, g| sum * t + g);
    let log_of_pascals = polynomial / (t * t) + g7 * libm::log(t);
    // Newton's method undoes the logarithm, and spares firmware the kilobyte of `exp`. From this
    // start, seven steps reach the last digit at every temperature of the report.
    (0..7).fold(1000.0, |p: f64, _| p + p * (log_of_pascals - libm::log(p))) / 1000.0
}

fn is_virial(model: &Model<'_>) -> bool {
    model.basis.method() == Method::Nbs1982Virial
}

/// 1/V0 = p / (R T), kmol/m³.
fn molar_density(basis: &Basis) -> f64 {
    basis.pressure_kpa() / (GAS_CONSTANT * kelvin(basis))
}

/// Z = V/V0 from p V / (R T) = 1 + B/V: formula (11.2).
fn compression_factor(b: Dual, basis: &Basis) -> Dual {
    ((b * (4e-3 * molar_density(basis)) + 1.0.into()).root() + 1.0.into()) * 0.5
}

/// h = H − H(ideal) = (R T / V) (B − T B′), J/mol.
fn enthalpy_departure(b: Dual, slope: Dual, basis: &Basis) -> Dual {
    (b - slope * kelvin(basis)) * (1e-3 * basis.pressure_kpa()) / compression_factor(b, basis)
}

/// h from Table A9c, which is for 101.325 kPa, in proportion to the pressure.
fn printed_departure(component: Component, basis: &Basis) -> Option<f64> {
    Some(ENTHALPY_DEPARTURE.at(component, column(basis.metering()))? * basis.pressure_kpa() / PRESSURES[1])
}

/// h of a pure gas that Table A9c lacks.
fn estimated_departure(component: Component, basis: &Basis) -> f64 {
    let [b, slope] = Virial::tabulated(basis, component).with_slope();
    let departure = enthalpy_departure(b.into(), slope.into(), basis).value;
    // From about nonane on, the virial equation has no real root; the ideal volume then stands in.
    if departure.is_nan() { (b - slope * kelvin(basis)) * (1e-3 * basis.pressure_kpa()) } else { departure }
}

/// The report corrects the heats of hydrocarbons only.
fn is_hydrocarbon(component: Component) -> bool {
    let others = Element::N.slots() | Element::O.slots() | Element::S.slots();
    Element::C.slots().without(others).contains(component)
}

/// a h(CO2) − (a + b/4) h(O2), J/mol.
fn correction_for_air_and_products(component: Component, basis: &Basis) -> f64 {
    let departure = |gas| printed_departure(gas, basis).unwrap_or(UNDEFINED);
    component.atoms(Element::C) * departure(CarbonDioxide) - component.oxygen_demand() * departure(Oxygen)
}

fn besides_methane(composition: Composition<'_>) -> Slots {
    composition.present.without(Slots::NONE.with(Methane))
}

/// ∂B/∂x and ∂B′/∂x of B = Σ xᵢ² Bᵢ + 2 x₁ Σ xᵢ B₁ᵢ: formulae (12.9) and (12.10).
fn virial_gradient(model: &Model<'_>, composition: Composition<'_>, component: Component) -> [f64; 2] {
    let mut gradient = [0.0; 2];
    let mut add = |x: f64, virial: Virial| {
        gradient.iter_mut().zip(virial.with_slope()).for_each(|(sum, term)| *sum += 2.0 * x * term);
    };
    add(composition.x[component], Virial::pure(model, component));
    if component == Methane {
        for other in besides_methane(composition) {
            add(composition.x[other], Virial::with_methane(&model.basis, other));
        }
    } else {
        add(composition.x[Methane], Virial::with_methane(&model.basis, component));
    }
    gradient
}

/// How a pure gas's B moves `IMPERFECTION`, per unit of its mole fraction.
fn effect_of_virial(model: &Model<'_>, composition: Composition<'_>, component: Component, change: f64) -> f64 {
    if is_virial(model) {
        return composition.x[component] * change;
    }
    let b = Dual { value: Virial::pure(model, component).b, slope: change };
    compression_factor(b, &model.basis).slope
}

impl Formulae for Nbs1982 {
    /// The formulae use B, and no summation factor.
    fn terms(&self, basis: &Basis, component: Component) -> Terms {
        let [gross, net] = heats(component, basis.combustion());
        [gross, net, MOLAR_MASSES.at(component, 0).unwrap_or(UNDEFINED), UNDEFINED]
    }

    /// With the summation factor that B implies.
    fn complete(&self, basis: &Basis, component: Component, data: &mut ComponentData) {
        let Virial { b, u_b, .. } = Virial::tabulated(basis, component);
        let magnitude = sqrt(b.abs() / summation_scale(basis));
        data.summation_factor = if b > 0.0 { -magnitude } else { magnitude };
        data.u_summation_factor = magnitude * u_b / (2.0 * b.abs());
        data.u_molar_mass = data.molar_mass * standard(LIMIT_MOLAR_MASS);
        data.u_gross_cv_molar = u_gross_heat(component, basis.combustion());
        data.u_net_cv_molar =
            sqrt(sum_of_squares(&[data.u_gross_cv_molar, water_formed(component) * u_vaporisation()]));
    }

    fn row(&self, model: &Model<'_>, composition: Composition<'_>, component: Component) -> Lanes {
        let (basis, [gross, net, mass, _]) = (&model.basis, model.terms(component));
        let mut row = Lanes::of(&[(GROSS, gross), (NET, net), (MOLAR_MASS, mass)]);
        if is_hydrocarbon(component) {
            row[CORRECTION] = correction_for_air_and_products(component, basis);
        }
        if is_virial(model) {
            [row[IMPERFECTION], row[VIRIAL_SLOPE]] = virial_gradient(model, composition, component);
            return row;
        }
        row[IMPERFECTION] = compression_factor(Virial::pure(model, component).b.into(), basis).value;
        if is_hydrocarbon(component) {
            row[CORRECTION] -=
                printed_departure(component, basis).unwrap_or_else(|| estimated_departure(component, basis));
        }
        row
    }

    fn own_shift(&self, model: &Model<'_>, composition: Composition<'_>, component: Component, change: Terms) -> Lanes {
        let [gross, net, mass, summation] = change;
        let mut shift = Lanes::of(&[(GROSS, gross), (NET, net), (MOLAR_MASS, mass)]);
        if summation != 0.0 {
            let of_b = -2.0 * model.terms(component)[3].abs() * summation * summation_scale(&model.basis);
            shift[IMPERFECTION] = effect_of_virial(model, composition, component, of_b);
        }
        shift
    }

    /// The report has no molar mass of air, so relative density and Wobbe index are undefined.
    fn properties(&self, model: &Model<'_>, sums: &Lanes, shift: &Lanes) -> Duals {
        let (basis, sum) = (&model.basis, |lane| sums.along(shift, lane));
        let (z, correction) = if is_virial(model) {
            let halved = |lane| Dual { value: 0.5 * sums[lane], slope: shift[lane] };
            let (b, slope) = (halved(IMPERFECTION), halved(VIRIAL_SLOPE));
            (compression_factor(b, basis), sum(CORRECTION) - enthalpy_departure(b, slope, basis))
        } else {
            (sum(IMPERFECTION), sum(CORRECTION))
        };
        let conditions = Conditions {
            ideal_molar_density: (sum(MOLAR_DENSITY_ERROR) + 1.0.into()) * molar_density(basis),
            pressure_ratio: 1.0,
            air_molar_mass: UNDEFINED.into(),
            air_compression_factor: UNDEFINED.into(),
        };
        let (gross, net) = (sum(GROSS) - correction * 1e-3, sum(NET) - correction * 1e-3);
        let mut properties = Mixture::from_molar(gross, net, sum(MOLAR_MASS), z, &conditions).properties();
        properties[Property::IdealGrossCvVolume] = sum(GROSS) * conditions.ideal_molar_density;
        properties[Property::IdealNetCvVolume] = sum(NET) * conditions.ideal_molar_density;
        properties
    }

    fn move_sums(&self, model: &Model<'_>, sums: &mut Lanes, shift: &Lanes) {
        sums.add_scaled(shift, 1.0);
        if is_virial(model) {
            sums[IMPERFECTION] += shift[IMPERFECTION];
            sums[VIRIAL_SLOPE] += shift[VIRIAL_SLOPE];
        }
    }

    /// Section 13, where all inputs count as independent.
    fn table_shifts(&self, Gas { model, composition, .. }: &Gas<'_>, sink: Sink<'_>) {
        let (basis, x) = (&model.basis, composition.x);
        let (mut heat, mut water, mut imperfection) = (0.0, 0.0, 0.0);
        for component in composition.present {
            if model.has_tabulated_heat(component) {
                heat += square(x[component] * u_gross_heat(component, basis.combustion()));
                water += x[component] * water_formed(component);
            }
            let u_b = Virial::pure(model, component).u_b;
            imperfection += square(x[component] * effect_of_virial(model, *composition, component, u_b));
            if is_virial(model) && component != Methane {
                imperfection += square(2.0 * x[Methane] * x[component] * Virial::with_methane(basis, component).u_b);
            }
        }
        let of_volume = sqrt(square(LIMIT_GAS_CONSTANT) + square(LIMIT_TEMPERATURE[column(basis.metering())]));
        sink(Source::CalorificValues.into(), &Lanes::of(&[(GROSS, sqrt(heat)), (NET, sqrt(heat))]));
        sink(Source::SummationFactors.into(), &Lanes::of(&[(IMPERFECTION, sqrt(imperfection))]));
        sink(Source::Constants.into(), &Lanes::of(&[(NET, water * u_vaporisation())]));
        sink(Source::Constants.into(), &Lanes::of(&[(MOLAR_DENSITY_ERROR, standard(of_volume))]));
    }

    fn molar_mass_errors(&self, _: &Model<'_>, each: &mut dyn FnMut(MolarMassError)) {
        each(MolarMassError::Common(standard(LIMIT_MOLAR_MASS)));
    }

    fn warnings(&self, model: &Model<'_>, composition: Composition<'_>) -> Warnings {
        let (basis, present) = (&model.basis, composition.present);
        let is_printed = |component| {
            let pure = Virial::pure(model, component);
            if !is_virial(model) {
                return !pure.b_is_estimated
                    && (!is_hydrocarbon(component) || printed_departure(component, basis).is_some());
            }
            let has_pair = component != Methane && present.contains(Methane);
            pure.is_complete() && (!has_pair || Virial::with_methane(basis, component).is_complete())
        };
        // A virial mixture drops the pairs without methane, which must therefore dominate (section 12.3).
        Warnings::ESTIMATED.when(!present.into_iter().all(is_printed))
            | Warnings::LOW_METHANE.when(is_virial(model) && composition.x[Methane] < 0.5)
    }
}
