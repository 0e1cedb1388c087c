//! The names that instruments give their own results.

use gascv::Property::{self, *};

use super::{Unit, is_among, words};
use crate::values::UNITS;

const GROSS: &str = "gross superior sup higher upper gcv ghv hhv hs ho ws wo pcs";
const NET: &str = "net inferior inf lower ncv nhv lhv hi hu wu pci";
const HEAT: &str = "cv hv calorific heating gcv ghv hhv hs ho pcs ncv nhv lhv hi hu pci btu";
const WOBBE: &str = "wobbe wobbeindex wi ws wo wu";
const OTHER_WORDS: &str = "ideal relative rel density dens den rd sg specific spec sp gravity grav gr compression \
                           compressibility z zb zmix molar molecular mol mass weight wt mw volume volumetric";
/// These tell no property from another.
const FILLERS: &str =
    "value index idx number no factor real dry gas at c f n iso base standard std normal kpa psia bar";

/// In North America, "BTU" alone is the calorific value of a cubic foot.
pub fn implied_unit(name: &str) -> Option<Unit> {
    let is_bare_btu = !name.contains('/') && words(name).iter().any(|word| word == "btu");
    is_bare_btu.then_some(Unit::Result("Btu/ft³", 1.0))
}

/// The property that a heading names. Unless it says otherwise, that is the gross value of the real gas.
pub fn property(name: &str, unit: Option<Unit>) -> Option<Property> {
    // "S.G." and "G.C.V." are each one word.
    let is_initials = name.trim().split('.').all(|letter| letter.len() <= 1);
    let words = words(&if is_initials { name.replace('.', "") } else { name.into() });
    let has = |list: &str| words.iter().any(|word| is_among(word, list));
    let is_known = |word: &String| {
        word.trim_start_matches("iso").starts_with(|c: char| c.is_ascii_digit())
            || [GROSS, NET, HEAT, WOBBE, OTHER_WORDS, FILLERS].iter().any(|list| is_among(word, list))
    };
    if !words.iter().all(is_known) || (has(GROSS) && has(NET)) {
        return None;
    }
    let either = |gross, net| if has(NET) { net } else { gross };
    let real_or_ideal = |real, ideal| if has("ideal") { ideal } else { real };
    let candidates = if has(WOBBE) {
        vec![real_or_ideal(either(GrossWobbe, NetWobbe), either(IdealGrossWobbe, IdealNetWobbe))]
    } else if has(HEAT) {
        let by_volume = real_or_ideal(either(GrossCvVolume, NetCvVolume), either(IdealGrossCvVolume, IdealNetCvVolume));
        let (by_mass, by_mole) = (either(GrossCvMass, NetCvMass), either(GrossCvMolar, NetCvMolar));
        match (has("mass weight wt"), has("molar mol")) {
            (true, _) => vec![by_mass],
            (_, true) => vec![by_mole],
            _ => vec![by_volume, by_mass, by_mole],
        }
    } else if has("rd sg gravity grav gr") || (has("relative rel") && has("density dens den")) {
        vec![real_or_ideal(RelativeDensity, IdealRelativeDensity)]
    } else if has("density dens den") {
        vec![real_or_ideal(Density, IdealDensity)]
    } else if has("z zb zmix compression compressibility") {
        vec![CompressionFactor]
    } else if has("mw") || (has("molar molecular mol") && has("mass weight wt")) {
        vec![MolarMass]
    } else {
        vec![]
    };
    candidates.into_iter().find(|&property| match unit {
        None => true,
        Some(Unit::Result(unit, _)) => UNITS.iter().any(|(_, units)| units.unit(property) == unit),
        Some(Unit::Amount(_)) => false,
    })
}
