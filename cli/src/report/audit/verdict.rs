//! What an audit concludes, and how it says so.

use super::Audit;
use super::mean::{Finding, Mean, Means};
use super::search::{Fit, Trial};
use crate::failure::{Failure, quoted};
use crate::output::rows;
use crate::output::table::{self, Align, Grid};
use crate::report::{Tally, strings};

/// The most settings that are named.
const SHOWN: usize = 4;
/// A fit is weak evidence unless the difference that it explains is this many times what rounding leaves open.
const DECISIVE: f64 = 3.0;

pub struct Verdict {
    pub means: Means,
    pub fits: Vec<Fit>,
    pub lines: Vec<String>,
}

impl Audit<'_> {
    /// How each column was understood, and how it fared.
    pub(super) fn findings_table(&self, means: &Means, out: &mut String) {
        let log = self.frame.log;
        let mut lines = vec![strings(&[
            "column",
            "taken as",
            "unit",
            "compared",
            "differ",
            "most off %",
            "most allowed %",
            "mean off %",
        ])];
        for ((logged, findings), mean) in log.columns.logged.iter().zip(&self.findings).zip(&means.columns) {
            let percent = |value| table::number(value, Some(5));
            lines.push(vec![
                log.headings[logged.column].text.clone(),
                logged.property.name().into(),
                table::unit(logged.units.unit(logged.property)).into(),
                findings.compared.to_string(),
                findings.differing.to_string(),
                percent(findings.largest_difference),
                percent(findings.widest_allowed),
                format!("{} ± {}", percent(mean.value), percent(mean.standard_error)),
            ]);
        }
        out.push('\n');
        Grid::block(out, [Align::Left; 3].into_iter().chain([Align::Right; 5]), &lines);
        out.push('\n');
    }

    pub(super) fn verdict(&self, tally: &Tally) -> Result<Verdict, Failure> {
        let cases = self.samples.all.cases();
        let whole = Trial::new(self.frame.log, self.frame.basis, &cases, &self.digits.halves)?;
        let means = whole.means(&self.streams);
        let mut lines = vec![self.count_of_rows(&means)];
        lines.extend(self.remarks_on(&means));
        if tally.refused > 0 || !tally.is_complete {
            lines.push("Part of the log could not be audited; see the messages.".into());
        }
        let unaudited: Vec<_> = self.unaudited().into_iter().map(quoted).collect();
        if !unaudited.is_empty() {
            lines.push(format!("Not audited: {}. If one is a result, name it with --column.", unaudited.join(", ")));
        }
        let mut verdict = Verdict { means, fits: Vec::new(), lines };
        if self.samples.differing > 0 || verdict.means.are_systematic() {
            self.explain(&whole, &mut verdict)?;
        } else if self.doubtful > 0 {
            verdict.lines.push(format!(
                "In {}, a difference is small enough to come from the rounding of the printed composition. If the \
                 instrument computes from those very digits, add --exact-readings.",
                rows(self.doubtful)
            ));
            let exact = vec![0.0; self.digits.halves.len()];
            let closer = Trial::new(self.frame.log, self.frame.basis, &cases, &exact)?.fits()?;
            if let Some(fit) = closer.first().filter(|fit| fit.rows == fit.rows_tried) {
                verdict.lines.push(format!("There would be none under {}: {}", fit.basis, fit.options));
            }
        }
        Ok(verdict)
    }

    fn count_of_rows(&self, means: &Means) -> String {
        let (differing, audited) = (self.samples.differing, rows(self.audited));
        let limit = format!("{} %, or what the printed digits allow", self.frame.log.options.tolerance);
        match self.samples.lines {
            None if self.audited == 0 => "No row could be audited.".into(),
            None if means.are_systematic() => {
                format!("A systematic difference in {audited}, though no single value differs.")
            }
            None => format!("No difference in {audited} beyond {limit}."),
            Some((first, last)) => {
                let place = if first == last { format!("line {first}") } else { format!("lines {first} to {last}") };
                format!("Differences in {differing} of {audited} ({place}) beyond {limit}.")
            }
        }
    }

    fn remarks_on(&self, means: &Means) -> Vec<String> {
        let log = self.frame.log;
        let name = |index: usize| quoted(&log.headings[log.columns.logged[index].column].text);
        let remark = |(index, mean): (usize, &Mean)| {
            let cause = match mean.finding {
                Finding::Agrees => return None,
                Finding::Truncated => "which is too much unless the log cuts its digits off instead of rounding".into(),
                Finding::Systematic => format!("of which rounding and chance explain at most {:.5} %", mean.margin),
            };
            Some(format!("{} is off by {:+.5} % on average, {cause}.", name(index), mean.value))
        };
        let at_odds = means.at_odds.map(|(a, b)| {
            format!("No rounding of the composition explains the means of both {} and {}.", name(a), name(b))
        });
        means.columns.iter().enumerate().filter_map(remark).chain(at_odds).collect()
    }

    /// Tries other settings on the whole log if its means are off, and then on the stretch that differs.
    fn explain(&self, whole: &Trial<'_>, Verdict { means, fits, lines }: &mut Verdict) -> Result<(), Failure> {
        let cases = self.samples.stretch.cases();
        let stretch = Trial::new(self.frame.log, self.frame.basis, &cases, &self.digits.halves)?;
        let of_stretch = stretch.means(&self.streams);
        // A setting does not change for one analysis, and among so many settings one would fit by chance.
        let is_stray =
            self.samples.isolated == self.samples.differing && (cases.len() < 3 || !of_stretch.are_systematic());
        if is_stray && !means.are_systematic() && !means.show(Finding::Truncated) {
            lines.push("Each row that differs stands between rows that agree: a bad value, not a setting.".into());
            return Ok(());
        }
        let trials =
            [means.are_systematic().then_some((whole, &*means)), (!is_stray).then_some((&stretch, &of_stretch))];
        for (trial, before) in trials.into_iter().flatten() {
            *fits = trial.fits()?;
            if !fits.is_empty() {
                lines.extend(described(fits, before));
                return Ok(());
            }
        }
        lines.push("No other edition or reference conditions fit.".into());
        let other_meaning =
            |index| trials.iter().flatten().find_map(|trial| trial.0.other_meaning(&self.streams, index));
        let meanings: Vec<_> = (0..self.findings.len()).filter_map(other_meaning).collect();
        if meanings.is_empty() {
            lines.push("Check the instrument's C6+ split, fixed components, water and normalisation.".into());
        }
        lines.extend(meanings);
        Ok(())
    }
}

/// `before` has the means of the same rows under the given settings.
fn described(fits: &[Fit], before: &Means) -> Vec<String> {
    let is_decisive = |fit: &Fit| {
        fit.means.iter().zip(&before.columns).any(|(after, before)| before.value.abs() > DECISIVE * after.margin)
    };
    let mut lines = Vec::new();
    for (rank, fit) in fits.iter().take(SHOWN).enumerate() {
        let lead = match rank {
            0 if is_decisive(fit) => "Best fit",
            0 => "Possible fit",
            _ if fit.is_level => "Cannot be told from it",
            _ => "Fits less closely",
        };
        lines.push(format!("{lead}: {}", fit.basis));
        lines.push(format!("  {} of {} tried agree, within {:.5} %", fit.rows, rows(fit.rows_tried), fit.worst));
        lines.push(format!("  {}", fit.options));
    }
    if fits.len() > SHOWN {
        lines.push(format!("{} more settings fit; --format json lists them all.", fits.len() - SHOWN));
    }
    if !fits.first().is_some_and(is_decisive) {
        lines.push("The log has too few digits to tell a setting from another cause, such as a plain bias.".into());
    }
    lines
}
