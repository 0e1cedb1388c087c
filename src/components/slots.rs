//! A set of components. A real gas has about 11 of the 60, and every loop visits only those.

use core::ops::{BitAnd, BitOr};

use super::{COMPONENT_COUNT, Component, PerComponent};
use crate::numeric::nonzero_mask;

/// A set of components, which iterates in slot order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Slots(u64);

impl Slots {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << COMPONENT_COUNT) - 1);

    #[cfg(feature = "old-editions")]
    pub const fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    /// The slots whose number is not zero. NaN counts; −0 does not.
    #[inline]
    pub fn nonzero(numbers: &PerComponent) -> Self {
        Self(nonzero_mask(numbers))
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub const fn with(self, component: Component) -> Self {
        Self(self.0 | 1 << component.slot())
    }

    #[inline]
    pub const fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub const fn contains(self, component: Component) -> bool {
        self.0 >> component.slot() & 1 == 1
    }

    /// How many of the set come before this component.
    pub const fn rank(self, component: Component) -> usize {
        crate::numeric::bits_below(self.0, component.slot())
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl IntoIterator for Slots {
    type Item = Component;
    type IntoIter = InSlotOrder;
    #[inline]
    fn into_iter(self) -> InSlotOrder {
        InSlotOrder(self.0)
    }
}

pub(crate) struct InSlotOrder(u64);

impl Iterator for InSlotOrder {
    type Item = Component;
    // A 32-bit processor needs a dozen instructions for this, and there are many loops.
    #[cfg_attr(target_os = "none", inline(never))]
    fn next(&mut self) -> Option<Component> {
        let lowest = Component::from_slot(self.0.trailing_zeros() as usize)?;
        self.0 &= self.0.wrapping_sub(1);
        Some(lowest)
    }
}

impl FromIterator<Component> for Slots {
    fn from_iter<I: IntoIterator<Item = Component>>(components: I) -> Self {
        components.into_iter().fold(Self::NONE, Self::with)
    }
}

impl BitOr for Slots {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Slots {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}
