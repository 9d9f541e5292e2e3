//! Tables and paragraphs for a terminal.

use crate::explore::TextTable;
use crate::report::table_csv;

const WIDTH: usize = 100;

impl TextTable {
    pub fn new<T: ToString>(header: impl IntoIterator<Item = T>) -> Self {
        Self { header: header.into_iter().map(|heading| heading.to_string()).collect(), rows: Vec::new() }
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = String>) {
        self.rows.push(row.into_iter().collect());
    }

    pub fn csv(&self) -> String {
        table_csv(&self.header, &self.rows)
    }

    /// Columns of figures are set to the right, and others to the left. A column with nothing in it is left out.
    pub fn text(&self) -> String {
        let mut lines = vec![String::new(); self.rows.len() + 1];
        for (column, heading) in self.header.iter().enumerate() {
            let cells = || self.rows.iter().map(|row| row.get(column).map_or("", String::as_str));
            if cells().all(str::is_empty) {
                continue;
            }
            let figures = cells().all(|cell| cell.chars().all(|c| c.is_ascii_digit() || "./%".contains(c)));
            let all = || std::iter::once(heading.as_str()).chain(cells());
            let width = all().map(|cell| cell.chars().count()).max().unwrap_or(0);
            for (line, cell) in lines.iter_mut().zip(all()) {
                *line += &if figures { format!("  {cell:>width$}") } else { format!("  {cell:<width$}") };
            }
        }
        lines.iter().flat_map(|line| [line.trim_end(), "\n"]).collect()
    }
}

/// Wrapped text, with a line end.
pub fn paragraph(text: &str) -> String {
    let (mut wrapped, mut column) = (String::new(), 0);
    for word in text.split_whitespace() {
        let length = word.chars().count();
        if column > 0 {
            let fits = column + 1 + length <= WIDTH;
            wrapped.push(if fits { ' ' } else { '\n' });
            column = if fits { column + 1 } else { 0 };
        }
        wrapped += word;
        column += length;
    }
    wrapped + "\n"
}
