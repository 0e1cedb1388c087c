//! The gases of ISO 6976:2016, Annex D, in mole percent, and the results that it prints.

pub const NAMES_1: &str = "methane,ethane,propane,nitrogen,carbon dioxide";
pub const GAS_1: &str = "93.3212,2.5656,1.5368,1.0350,1.5414";
pub const ARGUMENTS_1: &str =
    "C1=93.3212+-0.0346 C2=2.5656+-0.0243 C3=1.5368+-0.0148 N2=1.0350+/-0.0195 CO2=1.5414±0.0111";
/// Gross, by volume, at 15/15.
pub const CV_1: &str = "38.410611";

pub const ARGUMENTS_2: &str = "C1=93.1819 C2=2.5618 H2O=1.6837 N2=1.0335 CO2=1.5391";

pub const NAMES_3: &str = "C1,C2,C3,nC4,iC4,nC5,iC5,neoC5,nC6,N2,CO2";
pub const GAS_3: &str = "92.2393,2.5358,1.5190,0.0523,0.1512,0.2846,0.2832,0.1015,0.2865,1.0230,1.5236";
pub const RESULT_NAMES: &str = "Gross CV (MJ/m3),Wobbe index (MJ/m3),Relative density";
pub const RESULTS_3_AT_15_15: &str = "39.73351,50.30318,0.62391";
pub const RESULTS_3_AT_25_0: &str = "41.89360,53.02930,0.62411";

pub fn file_1() -> String {
    format!("{NAMES_1}\n{GAS_1}\n")
}
