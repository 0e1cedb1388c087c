//! ISO 6976:2016 through the Rust interface.

#[path = "../common/mod.rs"]
mod common;

mod annex_d;

use gascv::{Basis, Method, Temperature};

/// The 2016 edition at 101.325 kPa.
fn basis(combustion: Temperature, metering: Temperature) -> Basis {
    Basis::new(Method::Iso2016, combustion, metering, 101.325).unwrap()
}
