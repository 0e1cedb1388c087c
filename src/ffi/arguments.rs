//! The caller's integers and structs as the safe interface's types, and its results as statuses.

use super::pointers::Pointer;
use super::{GASCV_MAX_COUNT, gascv_basis, gascv_stream};
use crate::correlation::Matrix;
use crate::{
    Basis, Cause, Component, Encoding, Error, Estimates, MAX_CHANNELS, Method, PROPERTY_COUNT, Properties, Property,
    Results, Stream, Units, Warnings,
};

#[inline(always)]
pub(super) fn status(call: impl FnOnce() -> Result<Warnings, Error>) -> i32 {
    call().map_or_else(|error| error.cause().code(), Warnings::bits)
}

/// For a call that has no warnings.
#[inline(always)]
pub(super) fn outcome(call: impl FnOnce() -> Result<(), Error>) -> i32 {
    status(|| call().map(|()| Warnings::NONE))
}

/// For a call that names a slot or a channel: `culprit` is written whatever happens, with −1 for none.
pub(super) unsafe fn naming(culprit: *mut i32, call: impl FnOnce() -> (Result<(), Error>, Option<usize>)) -> i32 {
    outcome(|| {
        // SAFETY: the caller's promise is passed on.
        let culprit = unsafe { Pointer::new(culprit) }?;
        let (result, index) = call();
        culprit.write(index.map_or(-1, |index| index as i32));
        result
    })
}

#[inline(always)]
pub(super) fn count_of(count: i32) -> Result<usize, Cause> {
    if (1..=GASCV_MAX_COUNT).contains(&count) { Ok(count as usize) } else { Err(Cause::Count) }
}

pub(super) fn component_of(slot: i32) -> Result<Component, Cause> {
    Component::from_slot(slot as usize).ok_or(Cause::UnknownComponent)
}

pub(super) fn property_of(index: i32) -> Result<Property, Cause> {
    Property::from_index(index as usize).ok_or(Cause::UnknownProperty)
}

pub(super) fn units_of(code: i32) -> Result<Units, Cause> {
    Units::from_code(code).ok_or(Cause::Units)
}

pub(super) fn encoding_of(code: i32) -> Result<Encoding, Cause> {
    Encoding::from_code(code).ok_or(Cause::Encoding)
}

#[inline(always)]
pub(super) fn method_of(code: i32) -> Result<Method, Cause> {
    Some(Method::from_code(code).ok_or(Cause::Method)?).filter(|method| method.is_built()).ok_or(Cause::MethodNotBuilt)
}

impl Pointer<gascv_basis> {
    #[inline(always)]
    pub(super) fn basis(self) -> Result<Basis, Error> {
        let gascv_basis { pressure_kpa, method, combustion, metering, reserved } = self.read();
        let basis = Basis::from_codes(method, combustion, metering, pressure_kpa)?;
        if reserved == 0 { Ok(basis) } else { Err(Cause::Reserved.into()) }
    }
}

impl Pointer<gascv_stream> {
    /// It must be dropped before any output is written.
    #[inline(always)]
    pub(super) fn stream<'a>(self) -> &'a Stream {
        // SAFETY: a `Stream` fits in the block, needs 4-byte alignment, and is valid whatever its bits.
        unsafe { &*self.raw() }
    }

    /// Every other input must have been copied first, since it may lie inside the block.
    pub(super) fn stream_mut<'a>(self) -> &'a mut Stream {
        // SAFETY: as in `stream`; no other reference to the caller's memory is alive.
        unsafe { &mut *self.raw() }
    }

    /// Runs `call` on the stream and its readings, which it must not keep.
    #[inline(always)]
    pub(super) fn with_readings<T>(
        self,
        readings: Pointer<f64>,
        u_readings: Option<Pointer<f64>>,
        n: i32,
        call: impl FnOnce(&Stream, &[f64], Option<&[f64]>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        // Nothing is read unless the number is right, and the stream then says why.
        let n =
            usize::try_from(n).ok().filter(|&n| n == self.stream().channel_count() && n <= MAX_CHANNELS).unwrap_or(0);
        let (readings, u_readings) = (readings.readings(n), u_readings.map(|u| u.readings(n)));
        call(self.stream(), readings.as_slice(), u_readings.as_ref().map(|u| u.as_slice()))
    }
}

/// The caller's correlation matrix, read where it lies.
pub(super) struct CallersMatrix {
    lists: Option<(Pointer<i32>, Pointer<f64>)>,
    order: i32,
}

impl CallersMatrix {
    /// The lists may be null only if `order` is 0.
    #[inline(always)]
    pub(super) fn new(
        components: Option<Pointer<i32>>,
        coefficients: Option<Pointer<f64>>,
        order: i32,
    ) -> Result<Self, Cause> {
        let lists = components.zip(coefficients);
        if lists.is_none() && order != 0 { Err(Cause::NullPointer) } else { Ok(Self { lists, order }) }
    }
}

// The indices come from `CheckedMatrix`, which keeps them below the order.
impl Matrix for CallersMatrix {
    fn order(&self) -> Option<usize> {
        usize::try_from(self.order).ok()
    }

    fn component(&self, index: usize) -> Option<Component> {
        component_of(self.lists?.0.get(index)).ok()
    }

    fn coefficient(&self, row: usize, column: usize) -> f64 {
        self.lists.map_or(0.0, |(_, coefficients)| coefficients.get(row * self.order as usize + column))
    }
}

/// Where the caller wants the first `count` properties.
#[derive(Clone, Copy)]
pub(super) struct Outputs {
    values: Pointer<f64>,
    count: usize,
}

impl Outputs {
    #[inline(always)]
    pub(super) fn new(values: Pointer<f64>, count: i32) -> Result<Self, Cause> {
        Ok(Self { values, count: count_of(count)? })
    }

    #[inline(never)]
    pub(super) fn write(self, results: &Results) -> Warnings {
        self.values.write_padded(&results.values.into_array(), self.count);
        results.warnings.among_first(self.count, &results.values)
    }

    #[inline(never)]
    pub(super) fn write_estimates(self, uncertainties: Pointer<f64>, estimates: &Estimates) -> Warnings {
        self.values.write_padded(&estimates.values.into_array(), self.count);
        // An uncertainty is NaN wherever its value is.
        Self { values: uncertainties, ..self }
            .write(&Results { values: estimates.uncertainties, warnings: estimates.warnings })
    }

    /// Settles and writes what four sums gave. The usual results go from registers straight to the caller.
    #[inline(always)]
    pub(super) fn deliver(self, results: Results) -> Warnings {
        if !self.is_usual(&results.values) {
            let mut unusual = results;
            unusual.settle_low_z();
            return self.write(&unusual);
        }
        self.values.write_all(results.values);
        results.warnings
    }

    #[inline(always)]
    pub(super) fn deliver_estimates(self, uncertainties: Pointer<f64>, estimates: Estimates) -> Warnings {
        if !self.is_usual(&estimates.values) {
            let mut unusual = estimates;
            unusual.settle_low_z();
            return self.write_estimates(uncertainties, &unusual);
        }
        self.values.write_all(estimates.values);
        uncertainties.write_all(estimates.uncertainties);
        estimates.warnings
    }

    /// On bare metal the short cut would cost more flash than it saves time.
    #[inline(always)]
    fn is_usual(self, values: &Properties) -> bool {
        !cfg!(target_os = "none") && self.count == PROPERTY_COUNT && !Results::is_low_z(values)
    }
}

impl From<&Basis> for gascv_basis {
    fn from(basis: &Basis) -> Self {
        Self {
            pressure_kpa: basis.pressure_kpa(),
            method: basis.method().code(),
            combustion: basis.combustion().code(),
            metering: basis.metering().code(),
            reserved: 0,
        }
    }
}
