//! Checked pointers: all the reading and writing of the caller's memory.
//!
//! Making one is unsafe, and stands for the promise in the module's comment; using it is then safe.

use core::borrow::Borrow;
use core::ffi::c_char;

use crate::numeric::UNDEFINED;
use crate::{Cause, PerComponent, Properties, Text};

/// 32-bit x86 callers, LabVIEW and .NET among them, align doubles to 4 bytes, where Rust wants 8.
const MAY_BE_UNDERALIGNED: bool = cfg!(target_arch = "x86");

/// A pointer that is neither null nor too misaligned for the platform.
#[derive(Clone, Copy)]
pub(super) struct Pointer<T>(*mut T);

impl<T: Copy> Pointer<T> {
    #[inline(always)]
    pub(super) unsafe fn new(pointer: *const T) -> Result<Self, Cause> {
        // SAFETY: the caller's promise is passed on.
        unsafe { Self::optional(pointer) }?.ok_or(Cause::NullPointer)
    }

    #[inline(always)]
    pub(super) unsafe fn optional(pointer: *const T) -> Result<Option<Self>, Cause> {
        let alignment = if MAY_BE_UNDERALIGNED { align_of::<T>().min(4) } else { align_of::<T>() };
        match pointer.addr() {
            0 => Ok(None),
            address if address & (alignment - 1) != 0 => Err(Cause::Misaligned),
            _ => Ok(Some(Self(pointer.cast_mut()))),
        }
    }

    /// `index` must be below the length that the function's comment gives.
    #[inline(always)]
    pub(super) fn get(self, index: usize) -> T {
        // SAFETY: the element is there by the promise, and is aligned as far as the read needs.
        unsafe { if MAY_BE_UNDERALIGNED { self.0.add(index).read_unaligned() } else { self.0.add(index).read() } }
    }

    /// As [`get`](Self::get), and only for an output.
    #[inline(always)]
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

    #[inline(always)]
    pub(super) fn read(self) -> T {
        self.get(0)
    }

    #[inline(always)]
    pub(super) fn write(self, element: T) {
        self.set(0, element);
    }

    #[inline(always)]
    pub(super) fn raw<U>(self) -> *mut U {
        self.0.cast()
    }
}

impl Pointer<f64> {
    /// An array of 60, which must be dropped before any output is written.
    #[inline(always)]
    pub(super) fn per_component<'a>(self) -> impl Borrow<PerComponent> + 'a {
        #[cfg(target_arch = "x86")]
        return Pointer::<PerComponent>(self.raw()).read();
        #[cfg(not(target_arch = "x86"))]
        // SAFETY: it is there and aligned, and nothing writes it while the reference lives.
        unsafe {
            &*self.raw::<PerComponent>()
        }
    }

    /// An array of `len`, at most 64, which must be dropped before any output is written.
    #[inline(always)]
    pub(super) fn readings<'a>(self, len: usize) -> Readings<'a> {
        #[cfg(target_arch = "x86")]
        return Readings(
            core::array::from_fn(|i| if i < len { self.get(i) } else { 0.0 }),
            len,
            core::marker::PhantomData,
        );
        #[cfg(not(target_arch = "x86"))]
        // SAFETY: as in `per_component`.
        Readings(unsafe { core::slice::from_raw_parts(self.0, len) })
    }

    #[inline(always)]
    pub(super) fn write_all(self, numbers: Properties) {
        Pointer::<Properties>(self.raw()).write(numbers);
    }

    /// Writes `count` results. Those that this library does not know are undefined.
    #[inline(never)]
    pub(super) fn write_padded(self, results: &[f64], count: usize) {
        (0..count).for_each(|index| self.set(index, results.get(index).copied().unwrap_or(UNDEFINED)));
    }
}

#[cfg(not(target_arch = "x86"))]
pub(super) struct Readings<'a>(&'a [f64]);
#[cfg(target_arch = "x86")]
pub(super) struct Readings<'a>([f64; crate::MAX_CHANNELS], usize, core::marker::PhantomData<&'a f64>);

impl Readings<'_> {
    #[inline(always)]
    pub(super) fn as_slice(&self) -> &[f64] {
        #[cfg(target_arch = "x86")]
        return self.0.get(..self.1).unwrap_or_default();
        #[cfg(not(target_arch = "x86"))]
        self.0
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

/// Checks pointer arguments in their order, and rebinds each as a [`Pointer`]; one marked `?` may be
/// null. It belongs at the top of an exported function's body, inside [`status`](super::arguments::status).
macro_rules! pointers {
    ($($name:ident),* $(; $($optional:ident?),+)?) => {
        // SAFETY: the exported function's caller has made the promise in the module's comment.
        $(let $name = unsafe { super::pointers::Pointer::new($name) }?;)*
        // SAFETY: likewise.
        $($(let $optional = unsafe { super::pointers::Pointer::optional($optional) }?;)+)?
    };
}
pub(super) use pointers;

impl Pointer<super::gascv_data> {
    /// Its eight doubles, which `types.rs` pins in the order of `ComponentData`.
    pub(super) fn fields(self) -> Pointer<[f64; 8]> {
        Pointer(self.raw())
    }
}
