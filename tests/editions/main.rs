//! The old editions: ISO 6976:1995, ISO 6976:1983 and NBSIR 82-2401.

#![allow(unsafe_code, reason = "the C interface is called too")]

#[path = "../common/mod.rs"]
mod common;

mod support;
mod table;

// Each of these says whether it is for the build with the old editions or the one without.
mod oracle;
mod tolerances;

mod iso1983;
mod iso1995;
mod manual;
mod nbs_heat;
mod nbs_mixtures;
mod nbs_printed;
mod not_built;
mod scope;
mod streams;
mod uncertainty;
mod warnings;
