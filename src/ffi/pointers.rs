//! Checked pointers: all the reading and writing of the caller's memory.
//!
//! Making one is unsafe, and stands for the promise in the module's comment; using it is then safe.

use core::ffi::c_char;
use core::ptr::NonNull;

use crate::numeric::UNDEFINED;
use crate::{Cause, MAX_CHANNELS, PROPERTY_COUNT, PerComponent, Text};

/// 32-bit x86 callers, LabVIEW and .NET among them, align doubles to 4 bytes, where Rust wants 8.
const MAY_BE_UNDERALIGNED: bool = cfg!(target_arch = "x86");

/// Room for an aligned copy of an array, on the platform that needs one.
pub(super) type Scratch = [f64; if MAY_BE_UNDERALIGNED { MAX_CHANNELS } else { 0 }];
pub(super) const SCRATCH: Scratch = [0.0; size_of::<Scratch>() / size_of::<f64>()];

/// The low bits of a pointer that must be zero and are not.
#[inline]
pub(super) fn misalignment<T>(pointer: *const T) -> usize {
    pointer.addr() & (if MAY_BE_UNDERALIGNED { align_of::<T>().min(4) } else { align_of::<T>() } - 1)
}

/// A pointer that is neither null nor too misaligned for the platform.
#[derive(Clone, Copy)]
pub(super) struct Pointer<T>(NonNull<T>);

impl<T: Copy> Pointer<T> {
    /// `None` if it is null. It must not be used unless its [`misalignment`] is 0.
    #[inline]
    pub(super) unsafe fn new(pointer: *const T) -> Option<Self> {
        NonNull::new(pointer.cast_mut()).map(Self)
    }

    /// `index` must be below the length that the function's comment gives.
    #[inline]
    pub(super) fn get(self, index: usize) -> T {
        // SAFETY: the element is there by the promise, and is aligned as far as the read needs.
        unsafe { if MAY_BE_UNDERALIGNED { self.0.add(index).read_unaligned() } else { self.0.add(index).read() } }
    }

    /// As [`get`](Self::get), and only for an output.
    #[inline]
    pub(super) fn set(self, index: usize, element: T) {
        // SAFETY: as in `get`; an output is writable by the promise.
        unsafe {
            if MAY_BE_UNDERALIGNED {
                self.0.add(index).write_unaligned(element)
            } else {
                self.0.add(index).write(element)
            }
        }
    }

    #[inline]
    pub(super) fn read(self) -> T {
        self.get(0)
    }

    #[inline]
    pub(super) fn write(self, element: T) {
        self.set(0, element);
    }

    #[inline]
    pub(super) fn raw<U>(self) -> *mut U {
        self.0.as_ptr().cast()
    }
}

impl Pointer<f64> {
    /// An array of `len`, at most 64. Its last use must come before any output is written.
    #[inline]
    pub(super) fn numbers(self, len: usize, scratch: &mut Scratch) -> &[f64] {
        if MAY_BE_UNDERALIGNED {
            let copy = scratch.get_mut(..len).unwrap_or_default();
            copy.iter_mut().enumerate().for_each(|(index, number)| *number = self.get(index));
            return copy;
        }
        // SAFETY: it is there and aligned, and nothing writes it while the reference is in use.
        unsafe { core::slice::from_raw_parts(self.raw(), len) }
    }

    /// The same for an array of 60.
    #[inline]
    pub(super) fn per_component(self, scratch: &mut Scratch) -> &PerComponent {
        let numbers = self.numbers(crate::COMPONENT_COUNT, scratch);
        // SAFETY: that gave 60 numbers, since the scratch has room for them wherever it is used.
        unsafe { &*numbers.as_ptr().cast() }
    }

    /// Writes all the properties. In halves, the compiler copies them without calling `memcpy`.
    #[inline]
    pub(super) fn write_all(self, numbers: &[f64; PROPERTY_COUNT]) {
        let halves = Pointer::<[f64; PROPERTY_COUNT / 2]>(self.0.cast());
        numbers.first_chunk().inspect(|&&half| halves.set(0, half));
        numbers.last_chunk().inspect(|&&half| halves.set(1, half));
    }

    /// Writes `count` results. Those that this library does not know are undefined.
    #[inline(never)]
    pub(super) fn write_padded(self, results: &[f64], count: usize) {
        (0..count).for_each(|index| self.set(index, results.get(index).copied().unwrap_or(UNDEFINED)));
    }
}

impl Pointer<c_char> {
    /// The characters before the terminator, which must be dropped before any output is written.
    /// Reading stops at 256, so a missing terminator cannot run on for ever; no name is that long.
    pub(super) fn name<'a>(self) -> &'a [u8] {
        let len = (0..256).find(|&index| self.get(index) == 0).unwrap_or(0);
        // SAFETY: those characters were just read.
        unsafe { core::slice::from_raw_parts(self.raw(), len) }
    }

    /// Writes the text and its terminator, or nothing.
    pub(super) fn write_text(self, text: &Text, capacity: i32) -> Result<(), Cause> {
        let bytes = text.as_bytes();
        if !usize::try_from(capacity).is_ok_and(|capacity| capacity > bytes.len()) {
            return Err(Cause::BufferTooSmall);
        }
        bytes.iter().chain(&[0]).enumerate().for_each(|(index, &byte)| self.set(index, byte as c_char));
        Ok(())
    }
}

/// Checks pointer arguments, and rebinds each as a [`Pointer`]; one marked `?` may be null. It belongs
/// at the top of an exported function's body, inside [`status`](super::arguments::status).
macro_rules! pointers {
    ($($name:ident),+ $(; $($optional:ident?),+)?) => {
        let misaligned = 0 $(| super::pointers::misalignment($name))+ $($(| super::pointers::misalignment($optional))+)?;
        // SAFETY: the exported function's caller has made the promise in the module's comment.
        let ($(Some($name),)+) = (unsafe { ($(super::pointers::Pointer::new($name),)+) }) else {
            return Err(crate::Cause::NullPointer.into());
        };
        // SAFETY: likewise.
        $($(let $optional = unsafe { super::pointers::Pointer::new($optional) };)+)?
        if misaligned != 0 {
            return Err(crate::Cause::Misaligned.into());
        }
    };
}
pub(super) use pointers;

impl Pointer<super::gascv_data> {
    /// Its eight doubles, which `types.rs` pins in the order of `ComponentData`.
    pub(super) fn fields(self) -> Pointer<[f64; 8]> {
        Pointer(self.0.cast())
    }
}
