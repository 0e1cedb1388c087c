//! What a calculation returns, and the rule for what is undefined in it.

use crate::numeric::{UNDEFINED, finite_or_undefined};
use crate::tables::iso2016::LEAST_COMPRESSION_FACTOR;
use crate::{Properties, Property, Warnings};

/// The properties of a gas. One that is undefined is NaN, and raises a warning.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Results {
    /// In the units of [`Property::unit`].
    pub values: Properties,
    /// Look at these before using a value.
    pub warnings: Warnings,
}

/// The properties of a gas with their uncertainties. One that is undefined is NaN in both.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimates {
    /// In the units of [`Property::unit`].
    pub values: Properties,
    /// Standard uncertainties (k = 1), in the same units.
    pub uncertainties: Properties,
    /// Look at these before using a value.
    pub warnings: Warnings,
}

impl Results {
    /// Whether the real gas lies outside the standard's scope (ISO 6976:2016, clause 1).
    #[inline(always)]
    pub(crate) fn is_low_z(values: &Properties) -> bool {
        values.compression_factor <= LEAST_COMPRESSION_FACTOR
    }

    /// Makes NaN, with a warning, of what the formulae gave but the method does not define.
    #[inline(never)]
    fn settle(values: &mut Properties, warnings: &mut Warnings) {
        let low_z = Self::is_low_z(values);
        for &property in Property::ALL {
            let value = &mut values[property];
            if low_z && property.needs_compression_factor() {
                *value = UNDEFINED;
                *warnings |= Warnings::LOW_Z;
            } else if !value.is_finite() {
                *value = UNDEFINED;
                *warnings |= Warnings::UNDEFINED;
            }
        }
    }

    pub(crate) fn settled(mut values: Properties, mut warnings: Warnings) -> Self {
        Self::settle(&mut values, &mut warnings);
        Self { values, warnings }
    }

    /// Four sums give finite results, which need settling only where Z is low.
    pub(crate) fn settle_low_z(&mut self) {
        if Self::is_low_z(&self.values) {
            Self::settle(&mut self.values, &mut self.warnings);
        }
    }
}

impl Estimates {
    /// As [`Results::settle`]; an undefined value has an undefined uncertainty.
    #[inline(never)]
    fn settle(&mut self) {
        Results::settle(&mut self.values, &mut self.warnings);
        for &property in Property::ALL {
            let uncertainty = &mut self.uncertainties[property];
            if self.values[property].is_nan() {
                *uncertainty = UNDEFINED;
            } else {
                *uncertainty = finite_or_undefined(*uncertainty);
                self.warnings |= Warnings::UNDEFINED.when(uncertainty.is_nan());
            }
        }
    }

    pub(crate) fn settled(values: Properties, uncertainties: Properties, warnings: Warnings) -> Self {
        let mut estimates = Self { values, uncertainties, warnings };
        estimates.settle();
        estimates
    }

    /// As [`Results::settle_low_z`].
    pub(crate) fn settle_low_z(&mut self) {
        if Results::is_low_z(&self.values) {
            self.settle();
        }
    }
}

impl Warnings {
    /// The warnings that concern a caller who asked for only the first `count` properties.
    pub(crate) fn among_first(self, count: usize, numbers: &Properties) -> Self {
        let low_z = self.contains(Self::LOW_Z);
        let mut raised = self.without(Self::LOW_Z | Self::UNDEFINED);
        for (property, _) in numbers.iter().take(count).filter(|(_, number)| number.is_nan()) {
            raised |= if low_z && property.needs_compression_factor() { Self::LOW_Z } else { Self::UNDEFINED };
        }
        raised | Self::UNDEFINED.when(count > Property::ALL.len())
    }
}
