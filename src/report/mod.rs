//! Runs as JSON and CSV, tables as CSV, and frames as a GIF.

#[cfg(feature = "kit")]
mod animation;
mod run;
mod table;
#[cfg(test)]
mod tests;

#[cfg(feature = "kit")]
pub use animation::Animation;
pub use run::{Export, Interval, Stop, run_csv, run_for_spreadsheets};
pub use table::{BYTE_ORDER_MARK, table_csv};
