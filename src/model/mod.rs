//! Any method, with any data of the user's own, as one general model.
//!
//! A gas is a vector of sums over its components ([`Lanes`]). Each independent input moves those
//! sums by a *shift* for one standard uncertainty, and the formulae, run on dual numbers, turn a
//! shift into the change of every property. Uncertainties, budgets, covariances and Monte Carlo
//! are all made of shifts. For the tabulated 2016 and 1995 data `four_sums` is a faster way to the
//! same values, bit for bit.

mod data;
mod gas;
mod iso;
#[cfg(feature = "old-editions")]
mod iso1983;
mod lanes;
#[cfg(feature = "old-editions")]
mod nbs1982;
#[cfg(feature = "old-editions")]
mod nbs_heat;
#[cfg(feature = "old-editions")]
mod nbs_virial;

pub use data::ComponentData;
pub(crate) use data::{OwnData, OwnEntry};
pub(crate) use gas::{Gas, Origin, Sink};
pub use gas::{SOURCE_COUNT, Source};
pub(crate) use lanes::{CARBON_DIOXIDE, Lane, Lanes};
#[cfg(feature = "old-editions")]
pub use nbs_heat::nbs_heat_at;

use crate::components::{Element, Slots};
use crate::four_sums::Edition;
use crate::numeric::{Dual, Linear, UNDEFINED};
use crate::tables::tr29922::SATURATION_PRESSURE;
use crate::{Basis, Component, PROPERTY_COUNT, PerComponent, Warnings};

/// Gross heat, net heat, molar mass and summation factor, or a change in them.
type Terms = [f64; 4];

/// The properties, each with its slope along some shift.
pub(crate) type Duals = [Dual; PROPERTY_COUNT];

/// What differs between the editions. A function that takes a component gets only one that the
/// edition or the user has data for.
trait Formulae {
    /// The component's printed [`Terms`]; NaN where the edition has none at these conditions.
    fn terms(&self, basis: &Basis, component: Component) -> Terms;

    /// Adds to those what only a user who asks for the data needs: their uncertainties.
    fn complete(&self, _basis: &Basis, _component: Component, _data: &mut ComponentData) {}

    /// ∂(sums)/∂x of the component. Where the sums are linear, that is just its data.
    fn row(&self, model: &Model<'_>, composition: Composition<'_>, component: Component) -> Lanes;

    /// How the sums move with the heats, molar mass and summation factor of a component's own data,
    /// per unit of its mole fraction.
    fn own_shift(&self, model: &Model<'_>, composition: Composition<'_>, component: Component, change: Terms) -> Lanes;

    fn properties(&self, model: &Model<'_>, sums: &Lanes, shift: &Lanes) -> Duals;

    /// Moves the sums by a finite shift.
    fn move_sums(&self, _model: &Model<'_>, sums: &mut Lanes, shift: &Lanes) {
        sums.add_scaled(shift, 1.0);
    }

    /// The shifts from tabulated heats, summation factors and constants.
    fn table_shifts(&self, _gas: &Gas<'_>, _sink: Sink<'_>) {}

    /// The independent errors of the tabulated molar masses.
    fn molar_mass_errors(&self, _model: &Model<'_>, _each: &mut dyn FnMut(MolarMassError)) {}

    fn warnings(&self, _model: &Model<'_>, _composition: Composition<'_>) -> Warnings {
        Warnings::NONE
    }
}

/// Mole fractions, and the slots among them that count.
#[derive(Clone, Copy)]
pub(crate) struct Composition<'a> {
    pub x: &'a PerComponent,
    pub present: Slots,
}

/// One standard uncertainty of one input behind the molar masses.
#[derive(Clone, Copy)]
pub(crate) enum MolarMassError {
    /// Of an atomic weight, kg/kmol.
    Atomic(Element, f64),
    /// Of all tabulated molar masses together, relative.
    #[cfg(feature = "old-editions")]
    Common(f64),
    /// Of one that the user gave, kg/kmol.
    Own(Component, f64),
}

/// A basis, with the user's own data if there are any.
#[derive(Clone, Copy)]
pub(crate) struct Model<'a> {
    pub basis: Basis,
    own: OwnData<'a>,
}

impl<'a> Model<'a> {
    #[inline]
    pub fn new(basis: &Basis, own: OwnData<'a>) -> Self {
        Self { basis: *basis, own }
    }

    pub fn tabulated(basis: &Basis) -> Self {
        Self::new(basis, OwnData::NONE)
    }

    fn formulae(&self) -> &'static dyn Formulae {
        #[cfg(feature = "old-editions")]
        match self.basis.method() {
            crate::Method::Iso1983 => return &iso1983::Iso1983,
            method if method.is_nbs() => return &nbs1982::Nbs1982,
            _ => {}
        }
        &iso::Iso
    }

    /// The way of four sums, if it serves.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn edition(&self) -> Option<Edition> {
        if self.own.is_empty() { Edition::of(&self.basis) } else { None }
    }

    /// The components that have data.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn components(&self) -> Slots {
        self.basis.components() | self.own.components()
    }

    pub fn own_components(&self) -> Slots {
        self.own.components()
    }

    /// The method's data for a component, if it has any.
    fn tabulated_data(&self, component: Component) -> Option<ComponentData> {
        if !self.basis.components().contains(component) {
            return None;
        }
        let [gross_cv_molar, net_cv_molar, molar_mass, summation_factor] = self.terms(component);
        let mut data =
            ComponentData { molar_mass, summation_factor, gross_cv_molar, net_cv_molar, ..Default::default() };
        self.formulae().complete(&self.basis, component, &mut data);
        Some(data)
    }

    /// Those in force. A component without data is refused unless its amount is zero, and gets a
    /// molar mass of 1 so that the amount stays zero.
    #[inline(never)]
    fn terms(&self, component: Component) -> Terms {
        let mut terms = match self.own.find(component) {
            Some(own) => [own.gross_cv_molar, own.net_cv_molar, own.molar_mass, own.summation_factor],
            None if self.basis.components().contains(component) => self.formulae().terms(&self.basis, component),
            None => [0.0, 0.0, 1.0, 0.0],
        };
        // A spectator dilutes and adds no heat (ISO/TR 29922, 10.6).
        if self.is_spectator(component) {
            (terms[0], terms[1]) = (0.0, 0.0);
        }
        terms
    }

    pub fn gross_heat(&self, component: Component) -> f64 {
        self.terms(component)[0]
    }

    pub fn molar_mass(&self, component: Component) -> f64 {
        self.terms(component)[2]
    }

    /// The independent errors behind all the molar masses.
    pub fn molar_mass_errors(&self, each: &mut dyn FnMut(MolarMassError)) {
        self.formulae().molar_mass_errors(self, each);
        for component in self.own.components() {
            each(MolarMassError::Own(component, self.own.find(component).unwrap_or_default().u_molar_mass));
        }
    }

    /// Whether the component dilutes without burning.
    pub fn is_spectator(&self, component: Component) -> bool {
        self.own.spectators.contains(component)
    }

    /// How far an error moves this component's molar mass.
    pub fn molar_mass_shift(&self, error: MolarMassError, component: Component) -> f64 {
        match error {
            MolarMassError::Own(owner, u) if owner == component => u,
            _ if self.own.has(component) => 0.0,
            MolarMassError::Atomic(element, u) => component.atoms(element) * u,
            #[cfg(feature = "old-editions")]
            MolarMassError::Common(relative) => self.molar_mass(component) * relative,
            MolarMassError::Own(..) => 0.0,
        }
    }

    /// Whether the component's heats, and so their uncertainties, are the tabulated ones.
    fn has_tabulated_heat(&self, component: Component) -> bool {
        !self.own.has(component) && !self.is_spectator(component)
    }

    /// The mole fraction of water in gas that is saturated at the metering conditions, p_s / p2.
    #[inline(never)]
    pub fn saturation(&self) -> f64 {
        #[cfg(feature = "old-editions")]
        if self.basis.method().is_nbs() {
            return nbs1982::vapour_pressure(&self.basis) / self.basis.pressure_kpa();
        }
        SATURATION_PRESSURE.get(self.basis.metering() as usize).map_or(UNDEFINED, |p_s| p_s / self.basis.pressure_kpa())
    }

    /// The standard uncertainty of that. Only NBSIR 82-2401 gives one.
    pub fn u_saturation(&self) -> f64 {
        #[cfg(feature = "old-editions")]
        if self.basis.method().is_nbs() {
            return nbs1982::standard(crate::tables::nbs1982::LIMIT_VAPOUR_PRESSURE) / self.basis.pressure_kpa();
        }
        0.0
    }
}
