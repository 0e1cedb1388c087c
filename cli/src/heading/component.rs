//! Headings that name a component, or nearly do.

use gascv::{Cause, Component};

use super::{is_among, key, words};

/// Names that the library knows beside the standard's, and that people misspell too.
const COMMON_NAMES: &str = "isobutane isopentane neopentane butane pentane hexane heptane octane nonane decane \
                            ethylene propylene acetylene iC4 nC4 iC5 nC5 neoC5 nC6";

/// What one column of amounts measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peak {
    Single(Component),
    /// Such as C6+: all from this number of carbon atoms up.
    Plus(usize),
}

pub fn alkane(carbons: usize) -> Option<Component> {
    Component::find(&format!("nC{carbons}")).ok()
}

pub fn peak(name: &str) -> Option<Peak> {
    if let Ok(component) = Component::find(name) {
        return Some(Peak::Single(component));
    }
    // "x(CH4)", "x_CH4" and "Methane (CH4)".
    let bracketed = name.strip_suffix([')', ']']).and_then(|rest| rest.split_once(['(', '[']));
    if let Some((outer, inner)) = bracketed.filter(|(_, inner)| inner.contains(char::is_alphabetic)) {
        let (of_outer, of_inner) = (peak(outer), peak(inner));
        let is_its_formula =
            matches!(of_outer, Some(Peak::Single(component)) if key(component.formula()) == key(inner));
        let adds_nothing =
            of_outer == of_inner || is_its_formula || is_among(&key(inner), "norm normalised normalized");
        return if key(outer) == "x" { of_inner } else { of_outer.filter(|_| adds_nothing) };
    }
    if let Some(rest) = name.strip_prefix(['x', 'X']).and_then(|rest| rest.strip_prefix(['_', ' '])) {
        return peak(rest);
    }
    // "Propane C3" and "C3 - Propane".
    let find = |name: &str| Component::find(name.trim_matches([' ', '-', ':'])).ok();
    let twice = |(at, _)| find(&name[..at]).filter(|&first| find(&name[at..]) == Some(first));
    if let Some(component) = name.match_indices([' ', '-', ':']).find_map(twice) {
        return Some(Peak::Single(component));
    }
    // In "C6+ 47/35/17" the shares are rounded, so they are still for the user to give.
    let key = match name.split_once('+') {
        Some((lightest, shares)) if !shares.contains(char::is_alphabetic) => key(lightest) + "+",
        _ => key(name),
    };
    let lightest = key.strip_suffix('+').or(key.strip_suffix("plus"))?.trim_end_matches('s');
    let named = Component::find(lightest).ok();
    (4..=15).find(|&n| lightest == format!("c{n}") || named == alkane(n)).map(Peak::Plus)
}

/// The component that a name may be a slip for.
pub fn nearest_component(name: &str) -> Option<&'static str> {
    let typed = key(name);
    if let Ok(component) = Component::find(&typed.replace('0', "o")) {
        return Some(component.name());
    }
    let allowed = match typed.chars().count() {
        8.. => 2,
        4.. => 1,
        3 if typed.contains(|c: char| c.is_ascii_digit()) && !typed.starts_with("gc") => 1,
        _ => return None,
    };
    let names = Component::ALL.iter().flat_map(|component| [component.name(), component.formula()]);
    let distances =
        names.chain(COMMON_NAMES.split_whitespace()).map(|known| (strsim::osa_distance(&typed, &key(known)), known));
    distances.min_by_key(|&(distance, _)| distance).filter(|&(distance, _)| distance <= allowed).map(|(_, known)| known)
}

pub fn is_family(name: &str) -> bool {
    Component::find(name).is_err_and(|error| error.cause() == Cause::AmbiguousName)
}

/// A component among other words, as in "GC1 methane" or "H2S (mg/m3)".
pub fn mentioned(name: &str) -> Option<Component> {
    let words = words(name);
    // The longest run first, or "iso butane" would be butane.
    let mut runs = (1..=3).rev().flat_map(|length| words.windows(length));
    runs.find_map(|run| Component::find(&run.concat()).ok())
}
