//! Sorts the header's constants into enums, and names their members as the Rust interface does.

use crate::header::{Constant, Documented, Header};

/// How the header marks the members of a family.
enum Members {
    /// They follow the constant that counts them.
    CountedBy(&'static str),
    /// Their comments start with this.
    Labelled(&'static str),
    /// Their names start with the family's prefix.
    Prefixed,
}
use Members::*;

pub struct Family {
    pub cpp: &'static str,
    /// Chosen not to clash with System.ComponentModel.Component, System.Text.Encoding and the like.
    pub csharp: &'static str,
    pub doc: &'static str,
    /// What the members' names start with in C, and leave out elsewhere.
    prefix: &'static str,
    members: Members,
}

const fn family(names: [&'static str; 2], prefix: &'static str, members: Members, doc: &'static str) -> Family {
    Family { cpp: names[0], csharp: names[1], doc, prefix, members }
}

pub const METHOD: Family = family(["Method"; 2], "", Labelled("Method: "), "A method of calculation.");
pub const TEMPERATURE: Family = family(["Temperature"; 2], "", Labelled("Temperature: "), "A reference temperature.");
pub const COMPONENT: Family =
    family(["Component", "GasComponent"], "", CountedBy("COMPONENT_COUNT"), "A component of a gas.");
pub const PROPERTY: Family =
    family(["Property", "GasProperty"], "", CountedBy("PROPERTY_COUNT"), "A property of a gas.");
pub const SOURCE: Family = family(
    ["Source", "BudgetSource"],
    "SOURCE_",
    CountedBy("SOURCE_COUNT"),
    "A source of uncertainty other than a channel.",
);
pub const CO2_FACTOR: Family = family(["Co2Factor"; 2], "CO2_", CountedBy("CO2_COUNT"), "A CO2 emission factor.");
pub const WARNING: Family =
    family(["Warning", "Warnings"], "WARNING_", Labelled("Warning bit: "), "What a result should be read with.");
pub const ERROR: Family = family(["Error", "Status"], "ERROR_", Prefixed, "Why a call was refused.");

pub const ALL: [Family; 12] = [
    METHOD,
    TEMPERATURE,
    COMPONENT,
    PROPERTY,
    family(["Encoding", "TextEncoding"], "", Labelled("Encoding: "), "The characters that a text may use."),
    family(["Units"; 2], "UNITS_", Labelled("Units: "), "A system of units."),
    family(["ReadingUnit"; 2], "", Labelled("Readings: "), "The unit of a stream's readings."),
    family(["WaterReading"; 2], "WATER_", Labelled("Water channel: "), "What a water channel reads."),
    SOURCE,
    CO2_FACTOR,
    WARNING,
    ERROR,
];

/// The families that index an array of results, with the name of that array's type in C++ and in C#.
pub const RESULTS: [(Family, [&str; 2]); 3] =
    [(PROPERTY, ["Properties", "GasProperties"]), (SOURCE, ["SourceVariances"; 2]), (CO2_FACTOR, ["Co2Factors"; 2])];

impl Family {
    pub fn members<'a>(&self, header: &'a Header) -> Vec<&'a Documented<Constant>> {
        let mut constants = header.constants.iter();
        match self.members {
            CountedBy(name) => {
                let count = constants.find(|constant| constant.item.name == name).unwrap().item.value;
                let members: Vec<_> = constants.take(count as usize).collect();
                assert!(members.iter().map(|member| member.item.value).eq(0..count), "{name} counts no run of indices");
                members
            }
            Labelled(label) => constants.filter(|constant| constant.doc[0].starts_with(label)).collect(),
            Prefixed => constants.filter(|constant| constant.item.name.starts_with(self.prefix)).collect(),
        }
    }

    /// The constant that counts a family of indices.
    pub fn count(&self) -> &'static str {
        let CountedBy(name) = self.members else { panic!("{} is not counted", self.cpp) };
        name
    }

    /// A member's name, in snake case. No identifier may start with a digit.
    pub fn name_of(&self, member: &Constant) -> String {
        let name = member.name.strip_prefix(self.prefix).unwrap().to_lowercase().replace("iso6976_", "iso");
        let (locants, stem) = name.split_at(name.find(char::is_alphabetic).unwrap());
        let number = locants.replace('_', "");
        match stem {
            "c" => format!("celsius{number}"),
            "f" => format!("fahrenheit{number}"),
            "kwh" => "kilowatt_hour".into(),
            "kcal" => "kilocalorie".into(),
            _ => format!("{stem}{number}"),
        }
    }
}

/// "gross_cv_mass" as "GrossCvMass".
pub fn pascal_case(snake_case: &str) -> String {
    snake_case.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}
