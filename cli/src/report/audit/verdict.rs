//! What an audit concludes, in words.

use super::search::Fit;
use super::{Audit, Findings};
use crate::failure::Failure;
use crate::log::Logged;
use crate::output::rows;
use crate::output::table::{self, Align, Grid};
use crate::report::{Tally, strings};

/// The most settings that are named.
const SHOWN: usize = 4;

impl Audit<'_> {
    /// How each column was understood, and how it fared.
    pub(super) fn findings_table(&self, out: &mut String) {
        let log = self.frame.log;
        let line = |(logged, findings): (&Logged, &Findings)| {
            vec![
                log.headings[logged.column].text.clone(),
                logged.property.name().into(),
                table::unit(logged.units.unit(logged.property)).into(),
                findings.compared.to_string(),
                findings.differing.to_string(),
                table::number(findings.largest_difference, Some(5)),
                table::number(findings.widest_allowed, Some(5)),
            ]
        };
        let mut lines =
            vec![strings(&["column", "taken as", "unit", "compared", "differ", "most off %", "most allowed %"])];
        lines.extend(log.columns.logged.iter().zip(&self.findings).map(line));
        out.push('\n');
        Grid::block(out, [Align::Left; 3].into_iter().chain([Align::Right; 4]), &lines);
        out.push('\n');
    }

    pub(super) fn verdict(&self, fits: &[Fit], tally: &Tally) -> Result<Vec<String>, Failure> {
        let log = self.frame.log;
        let (differing, audited) = (self.differing.offered, rows(self.audited));
        let limit = format!("{} %, or what the printed digits allow", log.options.tolerance);
        let mut lines = vec![match self.span {
            None if self.audited == 0 => "No row could be audited.".into(),
            None => format!("No difference in {audited} beyond {limit}."),
            Some((first, last)) => {
                let place = if first == last { format!("line {first}") } else { format!("lines {first} to {last}") };
                format!("Differences in {differing} of {audited} ({place}) beyond {limit}.")
            }
        }];
        if tally.refused > 0 || !tally.is_complete {
            lines.push("Part of the log could not be audited; see the messages.".into());
        }
        if differing > 0 {
            lines.extend(self.explanation(fits));
        }
        if self.doubtful.offered > 0 {
            lines.push(format!(
                "In {}, a difference is small enough to come from the rounding of the printed composition. If the \
                 instrument computes from those very digits, add --exact-readings.",
                rows(self.doubtful.offered)
            ));
            let closer = self.doubtful.fits(log, &self.frame.basis)?;
            if let Some(fit) = closer.first().filter(|fit| differing == 0 && fit.rows == self.doubtful.tried()) {
                lines.push(format!("There would be none under {}: {}", fit.basis, fit.options));
            }
        }
        Ok(lines)
    }

    fn explanation(&self, fits: &[Fit]) -> Vec<String> {
        let (log, tried) = (self.frame.log, self.differing.tried());
        let mut lines = Vec::new();
        for (rank, fit) in fits.iter().take(SHOWN).enumerate() {
            let (lead, Fit { basis, worst, options, .. }) = (if rank == 0 { "Best fit" } else { "Also fits" }, fit);
            lines.push(format!("{lead}: {basis}"));
            lines.push(format!("  {} of {tried} differing rows tried agree, within {worst:.5} %", fit.rows));
            lines.push(format!("  {options}"));
        }
        if fits.len() > SHOWN {
            lines.push(format!("{} more settings fit; --format json lists them all.", fits.len() - SHOWN));
        }
        if fits.is_empty() {
            lines.push("No other edition or reference conditions fit.".into());
            let meanings =
                (0..self.findings.len()).filter_map(|index| self.differing.other_meaning(log, &self.stream, index));
            lines.extend(meanings);
            if lines.len() == 1 {
                lines.push("Check the instrument's C6+ split, fixed components, water and normalisation.".into());
            }
        }
        lines
    }
}
