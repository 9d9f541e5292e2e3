//! CSV whose text stays text in a spreadsheet.

use std::borrow::Cow;

use crate::input::looks_like_formula;
use crate::number::Num;

/// Without this at its start, Excel does not read a file as UTF-8. The page's files have it, and the command's do not.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// One cell, quoted where it must be. An apostrophe goes before text that a spreadsheet would run as a formula.
pub fn csv_cell(text: &str) -> Cow<'_, str> {
    let is_plain_number = || text.parse::<Num>().is_ok_and(|number| !number.has_epsilon() && !text.contains('/'));
    let guard = if looks_like_formula(text.trim_start()) && !is_plain_number() { "'" } else { "" };
    match text.contains([',', ';', '"', '#', '\t', '\n', '\r']) {
        true => format!("\"{guard}{}\"", text.replace('"', "\"\"")).into(),
        false if guard.is_empty() => text.into(),
        false => format!("{guard}{text}").into(),
    }
}

pub fn table_csv(header: &[String], rows: &[Vec<String>]) -> String {
    let line = |cells: &[String]| cells.iter().map(|cell| csv_cell(cell)).collect::<Vec<_>>().join(",") + "\n";
    std::iter::once(header).chain(rows.iter().map(Vec::as_slice)).map(line).collect()
}
