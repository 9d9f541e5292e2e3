//! A workbook's sheet as plain data. `sheets` takes one out of its file; nothing here needs that large reader.

use serde::{Deserialize, Serialize};

use super::decode::tidy;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cell {
    #[default]
    Blank,
    /// Words, or a number written out exactly.
    Text(String),
    /// A date, as year-month-day. A spreadsheet makes one of a typed `1/3`.
    Date(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sheet {
    /// The names of all the workbook's sheets, and the index of this one.
    pub names: Vec<String>,
    pub index: usize,
    /// The rows that hold anything, in order, each with its number from 1. They start at the first column in use.
    pub rows: Vec<(usize, Vec<Cell>)>,
}

/// The most rows that any spreadsheet has.
pub const MAX_SHEET_ROWS: usize = 1 << 20;

/// Whether the bytes are an .xlsx, .ods or .xls workbook. It looks only at their two ends.
pub fn is_workbook(bytes: &[u8]) -> bool {
    const END: usize = 1 << 16;
    // A zip file names its first members at its start, and all of them at its end.
    let ends = [&bytes[..bytes.len().min(END)], &bytes[bytes.len().saturating_sub(END)..]];
    let holds = |name: &[u8]| ends.iter().any(|end| end.windows(name.len()).any(|window| window == name));
    is_compound(bytes) || (bytes.starts_with(b"PK\x03\x04") && (holds(b"xl/") || holds(b"opendocument.spreadsheet")))
}

/// Whether the bytes are in Microsoft's older container, as .xls is.
pub fn is_compound(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

impl Sheet {
    /// The sheet as its cells would be pasted: a line for each row, with tabs between the cells. So every rule for
    /// text holds for a sheet too.
    pub(super) fn text(&self) -> String {
        let (mut text, mut line) = (String::new(), 1);
        for (number, cells) in &self.rows {
            while line < MAX_SHEET_ROWS.min(*number) {
                text.push('\n');
                line += 1;
            }
            for (column, cell) in cells.iter().enumerate() {
                text.push_str(if column == 0 { "" } else { "\t" });
                let (Cell::Text(content) | Cell::Date(content)) = cell else { continue };
                let content = tidy(content).replace(char::is_control, " ");
                match content.contains([',', ';', '|']) || content.starts_with('"') {
                    true => text.extend(["\"", &content.replace('"', "\"\""), "\""]),
                    false => text.push_str(&content),
                }
            }
        }
        text
    }
}
