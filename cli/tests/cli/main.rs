//! The tool, run as a user runs it.

mod audit;
mod composition;
mod files;
mod formats;
mod fuzz;
mod gases;
mod headings;
mod long_logs;
mod refusals;
mod run;
mod streaming;
mod tasks;
