//! The few operations that have a faster form on some processor. Each form gives the same bits.
//!
//! A [`Pair`] holds two *different* sums side by side, so vector lanes never reorder an addition.

use core::ops::{Add, Mul, Sub};

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) use portable::{Pair, nonzero_mask, sqrt};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use sse2::{Pair, nonzero_mask, sqrt};

macro_rules! pair_operators {
    ($($trait:ident $operator:ident $method:ident;)*) => {$(
        impl $trait for Pair {
            type Output = Self;
            #[inline(always)]
            fn $operator(self, other: Self) -> Self {
                self.$method(other)
            }
        }

        impl $trait<f64> for Pair {
            type Output = Self;
            #[inline(always)]
            fn $operator(self, number: f64) -> Self {
                self.$method(Self::new([number; 2]))
            }
        }
    )*};
}

pair_operators! {
    Add add plus;
    Sub sub minus;
    Mul mul times;
}

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable {
    #[derive(Clone, Copy)]
    pub(crate) struct Pair([f64; 2]);

    impl Pair {
        #[inline(always)]
        pub const fn new(lanes: [f64; 2]) -> Self {
            Self(lanes)
        }

        #[inline(always)]
        pub const fn lanes(self) -> [f64; 2] {
            self.0
        }

        #[inline(always)]
        pub fn plus(self, other: Self) -> Self {
            Self([self.0[0] + other.0[0], self.0[1] + other.0[1]])
        }

        #[inline(always)]
        pub fn minus(self, other: Self) -> Self {
            Self([self.0[0] - other.0[0], self.0[1] - other.0[1]])
        }

        #[inline(always)]
        pub fn times(self, other: Self) -> Self {
            Self([self.0[0] * other.0[0], self.0[1] * other.0[1]])
        }

        /// [`crate::numeric::deviation`] of each lane.
        #[inline(always)]
        pub fn deviations(self) -> Self {
            let root = |variance: f64| if variance > 0.0 { sqrt(variance) } else { 0.0 };
            Self([root(self.0[0]), root(self.0[1])])
        }
    }

    #[cfg(not(gascv_vsqrt_f64))]
    pub(crate) fn sqrt(number: f64) -> f64 {
        libm::sqrt(number)
    }

    /// libm does not use the Cortex-M7's instruction, and stable Rust cannot tell that it is there.
    #[cfg(gascv_vsqrt_f64)]
    #[allow(unsafe_code)]
    #[inline]
    pub(crate) fn sqrt(mut number: f64) -> f64 {
        // SAFETY: the build sets this option only for a processor with double precision.
        unsafe { core::arch::asm!("vsqrt.f64 {0}, {0}", inout(dreg_low16) number, options(pure, nomem, nostack)) };
        number
    }

    /// Bit j is set if number j is not ±0. Integer tests spare a soft-float target 60 calls.
    pub(crate) fn nonzero_mask(numbers: &[f64; 60]) -> u64 {
        let half = |numbers: &[f64]| {
            numbers.iter().rev().fold(0_u32, |mask, number| mask << 1 | u32::from(number.to_bits() << 1 != 0))
        };
        u64::from(half(&numbers[32..])) << 32 | u64::from(half(&numbers[..32]))
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod sse2 {
    use core::arch::x86_64::*;
    use core::mem::transmute;

    #[derive(Clone, Copy)]
    pub(crate) struct Pair(__m128d);

    impl Pair {
        #[inline(always)]
        pub const fn new(lanes: [f64; 2]) -> Self {
            // SAFETY: both types are two doubles, and any bits are valid in either.
            Self(unsafe { transmute::<[f64; 2], __m128d>(lanes) })
        }

        #[inline(always)]
        pub const fn lanes(self) -> [f64; 2] {
            // SAFETY: as in `new`.
            unsafe { transmute::<__m128d, [f64; 2]>(self.0) }
        }

        #[inline(always)]
        pub fn plus(self, other: Self) -> Self {
            // SAFETY: this module is compiled only where SSE2 is enabled.
            Self(unsafe { _mm_add_pd(self.0, other.0) })
        }

        #[inline(always)]
        pub fn minus(self, other: Self) -> Self {
            // SAFETY: SSE2 is enabled.
            Self(unsafe { _mm_sub_pd(self.0, other.0) })
        }

        #[inline(always)]
        pub fn times(self, other: Self) -> Self {
            // SAFETY: SSE2 is enabled.
            Self(unsafe { _mm_mul_pd(self.0, other.0) })
        }

        #[inline(always)]
        pub fn deviations(self) -> Self {
            // SAFETY: SSE2 is enabled.
            Self(unsafe { _mm_sqrt_pd(_mm_max_pd(self.0, _mm_setzero_pd())) })
        }
    }

    #[inline(always)]
    pub(crate) fn sqrt(number: f64) -> f64 {
        // SAFETY: SSE2 is enabled.
        unsafe { _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set_sd(number))) }
    }

    /// Compares two numbers at a time, and narrows each answer to a bit, 16 at a time.
    #[inline(always)]
    pub(crate) fn nonzero_mask(numbers: &[f64; 60]) -> u64 {
        let number = |slot: usize| numbers.get(slot).copied().unwrap_or(0.0);
        let pair = |slot| Pair::new([number(slot), number(slot + 1)]).0;
        // SAFETY: SSE2 is enabled.
        unsafe {
            let two = |slot| _mm_castpd_si128(_mm_cmpneq_pd(pair(slot), _mm_setzero_pd()));
            let four = |slot| _mm_packs_epi32(two(slot), two(slot + 2));
            let eight = |slot| _mm_packs_epi32(four(slot), four(slot + 4));
            let sixteen = |slot| (_mm_movemask_epi8(_mm_packs_epi16(eight(slot), eight(slot + 8))) as u64) << slot;
            sixteen(0) | sixteen(16) | sixteen(32) | sixteen(48)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const AWKWARD: [f64; 9] = [0.0, -0.0, 5e-324, 0.1, -3.0, 1e300, f64::MAX, f64::INFINITY, f64::NAN];

    #[test]
    fn the_mask_has_a_bit_for_each_number_that_is_not_zero() {
        for slot in 0..60 {
            for number in AWKWARD {
                let mut numbers = [-0.0; 60];
                numbers[slot] = number;
                let expected = u64::from(number != 0.0) << slot;
                assert_eq!((nonzero_mask(&numbers), portable::nonzero_mask(&numbers)), (expected, expected));
            }
        }
    }

    #[test]
    fn pairs_give_the_portable_bits() {
        let bits = |lanes: [f64; 2]| lanes.map(|lane| crate::numeric::finite_or_undefined(lane).to_bits());
        for (a, b) in AWKWARD.into_iter().flat_map(|a| AWKWARD.map(|b| (a, b))) {
            let (fast, other) = (Pair::new([a, b]), Pair::new([b, 0.7]));
            let (plain, plain_other) = (portable::Pair::new([a, b]), portable::Pair::new([b, 0.7]));
            assert_eq!(bits((fast + other).lanes()), bits(plain.plus(plain_other).lanes()));
            assert_eq!(bits((fast - other).lanes()), bits(plain.minus(plain_other).lanes()));
            assert_eq!(bits((fast * other).lanes()), bits(plain.times(plain_other).lanes()));
            assert_eq!(bits(fast.deviations().lanes()), bits(plain.deviations().lanes()));
        }
    }
}
