//! Calls any C function with arguments chosen by name, in memory where every stray write shows.

use crate::functions::Function;

/// What memory holds until something writes it.
const UNTOUCHED: u8 = 0xA5;
/// The bytes from one argument to the next: room for the largest count, with a margin on each side.
const SPACING: usize = 34 * 1024;
const MARGIN: usize = 512;

#[derive(Clone)]
pub enum Argument {
    Number(f64),
    Input { bytes: Vec<u8>, alignment: usize },
    Output { alignment: usize },
    Null,
}

impl Argument {
    /// `T` must have no padding, as is true of every type in the header.
    pub fn input<T: Copy>(elements: &[T]) -> Self {
        // SAFETY: these are the slice's own bytes, and all are initialised.
        let bytes = unsafe { std::slice::from_raw_parts(elements.as_ptr().cast(), size_of_val(elements)) };
        Self::Input { bytes: bytes.to_vec(), alignment: align_of::<T>() }
    }

    pub fn output<T>() -> Self {
        Self::Output { alignment: align_of::<T>() }
    }
}

/// An argument as it is passed.
#[derive(Clone, Copy)]
pub struct Passed(f64, *mut u8);

macro_rules! passed_as {
    ($($generic:ident)? : $type:ty, $passed:ident => $value:expr) => {
        impl$(<$generic>)? From<Passed> for $type {
            fn from($passed: Passed) -> Self {
                $value
            }
        }
    };
}
passed_as!(: f64, passed => passed.0);
passed_as!(: i32, passed => passed.0 as i32);
passed_as!(: u32, passed => passed.0 as u32);
passed_as!(T: *const T, passed => passed.1.cast_const().cast());
passed_as!(T: *mut T, passed => passed.1.cast());

#[derive(Clone)]
struct Parameter {
    name: &'static str,
    argument: Argument,
    offset: usize,
}

#[derive(Clone)]
pub struct Call {
    pub function: &'static Function,
    parameters: Vec<Parameter>,
}

impl Call {
    pub fn new(function: &'static Function, argument: impl Fn(&str) -> Argument) -> Self {
        let parameter = |(i, &name)| Parameter { name, argument: argument(name), offset: i * SPACING + MARGIN };
        Self { function, parameters: function.parameters.iter().enumerate().map(parameter).collect() }
    }

    pub fn takes(&self, name: &str) -> bool {
        self.function.parameters.contains(&name)
    }

    /// The pointer parameters, each with its type's alignment.
    pub fn pointers(&self) -> Vec<(&'static str, usize)> {
        let pointer = |parameter: &Parameter| match parameter.argument {
            Argument::Input { alignment, .. } | Argument::Output { alignment } => Some((parameter.name, alignment)),
            _ => None,
        };
        self.parameters.iter().filter_map(pointer).collect()
    }

    pub fn inputs(&self) -> Vec<&'static str> {
        self.parameters.iter().filter(|p| matches!(p.argument, Argument::Input { .. })).map(|p| p.name).collect()
    }

    pub fn outputs(&self) -> Vec<&'static str> {
        self.parameters.iter().filter(|p| matches!(p.argument, Argument::Output { .. })).map(|p| p.name).collect()
    }

    fn index(&self, name: &str) -> usize {
        self.parameters.iter().position(|p| p.name == name).unwrap_or_else(|| panic!("{self} has no {name}"))
    }

    pub fn with(&self, name: &str, argument: Argument) -> Self {
        let mut call = self.clone();
        call.parameters[self.index(name)].argument = argument;
        call
    }

    pub fn with_number(&self, name: &str, number: impl Into<f64>) -> Self {
        self.with(name, Argument::Number(number.into()))
    }

    /// Puts the memory of `name` at `shift` bytes from where that of `place` is.
    pub fn moved(&self, name: &str, place: &str, shift: isize) -> Self {
        let mut call = self.clone();
        let offset = self.parameters[self.index(place)].offset.checked_add_signed(shift).unwrap();
        call.parameters[self.index(name)].offset = offset;
        call
    }

    pub fn run(&self) -> Outcome {
        let size = self.parameters.len() * SPACING;
        let mut before = vec![UNTOUCHED; size];
        for Parameter { argument, offset, .. } in &self.parameters {
            if let Argument::Input { bytes, .. } = argument {
                before[*offset..][..bytes.len()].copy_from_slice(bytes);
            }
        }

        let mut storage = vec![0; size + 16];
        let start = storage.as_ptr().align_offset(16);
        let memory = &mut storage[start..][..size];
        memory.copy_from_slice(&before);
        let base = memory.as_mut_ptr();
        let status = (self.function.call)(&|name| match &self.parameters[self.index(name)] {
            Parameter { argument: Argument::Number(number), .. } => Passed(*number, std::ptr::null_mut()),
            Parameter { argument: Argument::Null, .. } => Passed(0.0, std::ptr::null_mut()),
            Parameter { offset, .. } => Passed(0.0, base.wrapping_add(*offset)),
        });
        Outcome { status, call: self.clone(), before, after: memory.to_vec() }
    }
}

impl std::fmt::Display for Call {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.function.name)
    }
}

pub struct Outcome {
    pub status: i32,
    call: Call,
    before: Vec<u8>,
    after: Vec<u8>,
}

impl Outcome {
    fn offset(&self, name: &str) -> usize {
        self.call.parameters[self.call.index(name)].offset
    }

    pub fn bytes(&self, name: &str, length: usize) -> &[u8] {
        &self.after[self.offset(name)..][..length]
    }

    /// An output that overlaps nothing, up to the last byte that was written.
    pub fn written(&self, name: &str) -> &[u8] {
        let mut bytes = self.bytes(name, SPACING - 2 * MARGIN);
        while let Some(shorter) = bytes.strip_suffix(&[UNTOUCHED; 256]) {
            bytes = shorter;
        }
        &bytes[..bytes.iter().rposition(|&byte| byte != UNTOUCHED).map_or(0, |last| last + 1)]
    }

    /// The bits of the doubles written.
    pub fn bits(&self, name: &str) -> Vec<u64> {
        self.written(name).chunks(8).map(|bytes| u64::from_ne_bytes(bytes.try_into().unwrap())).collect()
    }

    pub fn integer(&self, name: &str) -> i32 {
        i32::from_ne_bytes(self.written(name).try_into().expect("one integer is written"))
    }

    pub fn text(&self, name: &str) -> &str {
        std::ffi::CStr::from_bytes_with_nul(self.written(name)).expect("the text is terminated").to_str().unwrap()
    }

    pub fn wrote_only(&self, outputs: &[&str]) -> bool {
        let mut expected = self.before.clone();
        for name in outputs {
            let written = self.written(name);
            expected[self.offset(name)..][..written.len()].copy_from_slice(written);
        }
        expected == self.after
    }

    /// The call gave this status, put `slot` in any output that names one, and wrote nothing else.
    #[track_caller]
    pub fn assert_refused(&self, status: i32, slot: i32, case: &str) {
        let call = &self.call;
        assert_eq!(self.status, status, "{call}: {case}");
        let naming: Vec<_> = call.outputs().into_iter().filter(|&name| name == "found").collect();
        assert!(self.wrote_only(&naming), "{call} wrote on a refusal: {case}");
        naming.iter().for_each(|name| assert_eq!(self.integer(name), slot, "{call}: {case}"));
    }
}
