//! The old editions worked out afresh from `data/`, in the plainest way. Nothing here checks its
//! input, so that it can be differentiated numerically.
#![cfg(feature = "old-editions")]

pub mod iso;
pub mod nbs;

use gascv::{Basis, Component, Method, PROPERTY_COUNT, PerComponent, Temperature};

/// The properties in their order; NaN for one that is undefined.
pub type Values = [f64; PROPERTY_COUNT];

pub const OLD_METHODS: [Method; 4] = [Method::Iso1995, Method::Iso1983, Method::Nbs1982Virial, Method::Nbs1982Additive];
pub const NBS_METHODS: [Method; 2] = [Method::Nbs1982Virial, Method::Nbs1982Additive];

pub fn old_bases() -> impl Iterator<Item = Basis> {
    OLD_METHODS.into_iter().flat_map(Method::conditions)
}

pub fn values(basis: &Basis, x: &PerComponent) -> Values {
    match basis.method() {
        Method::Iso1995 => iso::values_1995(basis, x),
        Method::Iso1983 => iso::values_1983(basis, x),
        _ => nbs::Report::new(basis).values(x),
    }
}

/// The components that an old edition has data for at these conditions.
pub fn components(basis: &Basis) -> Vec<Component> {
    let mut components = match basis.method() {
        Method::Iso1995 => iso::TABLE_1995.components(),
        Method::Iso1983 => iso::MOLAR.components(),
        _ => nbs::MOLAR_MASS.components(),
    };
    if NBS_METHODS.contains(&basis.method()) && basis.combustion() == Temperature::Celsius0 {
        components.retain(|&component| component != Component::HydrogenSulfide);
    }
    components
}

/// What each edition finds in its own way. A pair is gross and net.
struct Found {
    molar_mass: f64,
    z: f64,
    molar: [f64; 2],
    ideal_by_volume: [f64; 2],
    real_by_volume: [f64; 2],
    ideal_density: f64,
    ideal_relative_density: f64,
    z_air: f64,
}

impl Found {
    fn values(&self) -> Values {
        let (mass, [gross, net], [ideal_gross, ideal_net]) = (self.molar_mass, self.molar, self.ideal_by_volume);
        let in_scope = if self.z > 0.9 { 1.0 } else { f64::NAN };
        let (z, [real_gross, real_net]) = (self.z * in_scope, self.real_by_volume.map(|heat| heat * in_scope));
        let (ideal_g, g) = (self.ideal_relative_density, self.ideal_relative_density * self.z_air / z);
        [
            mass,
            z,
            gross,
            net,
            gross / mass,
            net / mass,
            real_gross,
            real_net,
            self.ideal_density / z,
            g,
            real_gross / g.sqrt(),
            real_net / g.sqrt(),
            ideal_gross,
            ideal_net,
            self.ideal_density,
            ideal_g,
            ideal_gross / ideal_g.sqrt(),
            ideal_net / ideal_g.sqrt(),
        ]
    }
}
