//! A program of someone else's that depends on the crate.

use gascv::{Basis, Component::*, Method, Temperature::Celsius15, per_component};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let basis = Basis::new(Method::Iso2016, Celsius15, Celsius15, 101.325)?;
    let x = per_component(&[
        (Methane, 0.933212),
        (Ethane, 0.025656),
        (Propane, 0.015368),
        (Nitrogen, 0.010350),
        (CarbonDioxide, 0.015414),
    ]);
    println!("{:.6}", gascv::compute(&basis, &x)?.values.gross_cv_volume);
    Ok(())
}
