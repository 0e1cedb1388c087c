//! The results of one analysis cycle.

use super::{Cycle, Stream};
use crate::components::Slots;
use crate::four_sums::{Edition, Gathered};
use crate::model::Gas;
use crate::numeric::Linear;
use crate::results::Computed;
use crate::{COMPONENT_COUNT, Error, Estimates, PerComponent, Results};

impl Stream {
    /// The properties of the gas that these readings describe, one for each channel.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn cycle(&self, readings: &[f64]) -> Result<Results, Error> {
        Computed::by(|out| self.cycle_into(readings, None, false, out)).map(Computed::results)
    }

    /// The same with standard uncertainties. Those of the readings, in their own unit, are taken as
    /// independent and carried through groups, closure and water; `None` means that they have none.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn cycle_with_uncertainty(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<Estimates, Error> {
        Computed::by(|out| self.cycle_into(readings, u_readings, true, out)).map(Computed::estimates)
    }

    /// Uncertainties that are given are checked, even if none is asked for.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn cycle_into(
        &self,
        readings: &[f64],
        u_readings: Option<&[f64]>,
        with_uncertainty: bool,
        out: &mut Computed,
    ) -> Result<(), Error> {
        // Readings by mass bring the errors of the molar masses into the composition's uncertainty.
        match &self.model()?.edition().filter(|_| !(with_uncertainty && self.is_by_mass())) {
            Some(edition) => self.by_four_sums(edition, readings, u_readings, with_uncertainty, out),
            None => self.by_model(readings, u_readings, with_uncertainty, out),
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn by_four_sums(
        &self,
        edition: &Edition,
        readings: &[f64],
        u_readings: Option<&[f64]>,
        with_uncertainty: bool,
        out: &mut Computed,
    ) -> Result<(), Error> {
        let mut x = [0.0; COMPONENT_COUNT];
        let checked = Cycle::checked(self, readings, u_readings, &mut x);
        let cycle = checked.as_ref().map_err(|error| *error)?;
        let mut gathered = Gathered::NOTHING;
        if with_uncertainty {
            cycle.gather(edition, &x, &mut gathered);
            edition.estimates(&x, &mut gathered, out);
        } else {
            for component in cycle.present {
                gathered.sums.add_scaled(&edition.row(component), x[component]);
            }
            edition.results(&x, &gathered.sums, out);
        }
        out.warnings |= cycle.warnings();
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn by_model(
        &self,
        readings: &[f64],
        u_readings: Option<&[f64]>,
        with_uncertainty: bool,
        out: &mut Computed,
    ) -> Result<(), Error> {
        let mut x = [0.0; COMPONENT_COUNT];
        let checked = Cycle::checked_apart(self, readings, u_readings, &mut x);
        let cycle = checked.as_ref().map_err(|error| *error)?;
        let gas = Gas::new(cycle.model, &x, if with_uncertainty { cycle.present } else { Slots::nonzero(&x) });
        if with_uncertainty {
            gas.add_variances(&|sink| cycle.shifts(&gas, sink), out);
        }
        out.warnings = cycle.warnings();
        gas.finish(out);
        Ok(())
    }

    /// Checks readings as a cycle would. The error names the channel at fault, if one is.
    ///
    /// # Errors
    /// The first of: the wrong number of readings; one that is NaN, infinite or negative; a component
    /// without data; a total outside the window, or not the whole; too much water; a bad uncertainty.
    #[inline(never)]
    pub fn check(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<(), Error> {
        Cycle::checked_apart(self, readings, u_readings, &mut [0.0; COMPONENT_COUNT]).map(|_| ())
    }
}

impl Cycle<'_> {
    /// Out of line on bare metal, so that its stack is free again for the formulae.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn gather(&self, edition: &Edition, x: &PerComponent, gathered: &mut Gathered) {
        gathered.present = self.present;
        for component in self.present {
            gathered.add(edition, component, x[component]);
        }
        let Gathered { sums, covariance, .. } = gathered;
        self.input_shifts(
            sums,
            #[inline(always)]
            |component| edition.row(component),
            #[inline(always)]
            |_, shift| covariance.add(shift),
        );
    }
}
