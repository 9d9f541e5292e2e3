//! Cells in rows and columns: what delimited text, a sheet and JSON's arrays all become.

use csv::{ReaderBuilder, StringRecord};

use super::headings::Meaning;
use super::lines::{Line, Lines};
use super::size::is_error_cell;
use super::spacing::belongs;
use crate::model::{Error, MAX_ITEMS, Progress, Result};

/// The longest line of a table, in bytes.
pub const MAX_ROW: usize = 65_536;
/// The most cells in a table, blank ones between others included.
const MAX_CELLS: usize = 50_000_000;
/// How many rows are looked at to tell what a column holds.
pub const SAMPLE: usize = 200;

/// The delimiter that stands for any run of spaces and tabs.
pub const SPACES: u8 = b' ';
/// The delimiter that stands for a tab, or two spaces or more. No text holds this byte.
pub const GAPS: u8 = 0;
/// The cell of a key that one JSON object lacks and another has.
pub const ABSENT: &str = "\0";

/// The cells are kept in one string, since a table may have many millions.
#[derive(Default)]
pub struct Grid {
    /// One for each column. It is blank where the input has none.
    pub headings: Vec<String>,
    /// The line of the headings, if they stand in one.
    pub header_line: Option<usize>,
    /// What parts the cells. `None` if the rows are the entries of an array.
    pub delimiter: Option<u8>,
    text: String,
    /// Where in `text` each cell ends.
    ends: Vec<u32>,
    rows: Vec<RowStart>,
    /// How many rows hold a digit.
    figured: usize,
}

struct RowStart {
    place: u32,
    first_cell: u32,
    commented: bool,
    /// Whether it holds a digit, and is no comment.
    figured: bool,
}

#[derive(Clone, Copy)]
pub struct Row<'g> {
    /// The number of its line or entry.
    pub place: usize,
    /// Whether it opens with a comment's sign that is not in quotes.
    pub commented: bool,
    text: &'g str,
    start: u32,
    ends: &'g [u32],
}

impl<'g> Row<'g> {
    /// How many cells there are, up to the last that is not blank.
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// The cell, unless the row lacks it.
    pub fn get(&self, column: usize) -> Option<&'g str> {
        let end = *self.ends.get(column)?;
        let start = column.checked_sub(1).map_or(self.start, |before| self.ends[before]);
        Some(&self.text[start as usize..end as usize]).filter(|cell| *cell != ABSENT)
    }

    /// The cell, which is blank if the row lacks it.
    pub fn cell(&self, column: usize) -> &'g str {
        self.get(column).unwrap_or("")
    }

    pub fn cells(self) -> impl Iterator<Item = &'g str> {
        (0..self.width()).map(move |column| self.cell(column))
    }
}

impl Grid {
    /// What the numbers of places count.
    pub fn noun(&self) -> &'static str {
        if self.delimiter.is_some() { "line" } else { "entry" }
    }

    pub fn place(&self, row: &Row<'_>, error: Error) -> Error {
        error.at(format!("{} {}", self.noun(), row.place))
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        self.rows.iter().enumerate().map(|(index, row)| {
            let first = row.first_cell as usize;
            let end = self.rows.get(index + 1).map_or(self.ends.len(), |next| next.first_cell as usize);
            let start = first.checked_sub(1).map_or(0, |before| self.ends[before]);
            Row {
                place: row.place as usize,
                commented: row.commented,
                text: &self.text,
                start,
                ends: &self.ends[first..end],
            }
        })
    }

    /// The filled cells of a column in the first rows that hold a digit.
    pub fn sample(&self, column: usize) -> Vec<&str> {
        let figured = self.rows().zip(&self.rows).take(SAMPLE).filter(|(_, start)| start.figured);
        figured.map(|(row, _)| row.cell(column)).filter(|cell| !cell.is_empty()).collect()
    }

    pub fn push(&mut self, place: usize, cells: &[impl AsRef<str>], commented: bool) -> Result<()> {
        let (start, first_cell) = (self.text.len(), self.ends.len() as u32);
        for cell in cells {
            self.text.push_str(cell.as_ref());
            self.ends.push(self.text.len() as u32);
        }
        let figured = !commented && self.text[start..].contains(char::is_numeric);
        self.rows.push(RowStart { place: place as u32, first_cell, commented, figured });
        self.figured += usize::from(figured);
        let cause = if self.figured > MAX_ITEMS {
            format!("the table has too many rows; the limit is {MAX_ITEMS}")
        } else if self.ends.len() + self.rows.len() > MAX_CELLS {
            format!("the table has too many cells; the limit is {MAX_CELLS}")
        } else {
            return Ok(());
        };
        Err(Error::new(cause).at(format!("{} {place}", self.noun())))
    }

    /// Gives every column of a grid with no header a blank heading.
    fn widened(mut self) -> Self {
        let widest = self.rows().filter(|row| !row.commented).map(|row| row.width()).max().unwrap_or(0);
        self.headings.resize(widest, String::new());
        self
    }

    /// Lines with no header, each parted by `cells`.
    pub fn of_lines<'a>(
        lines: impl Iterator<Item = Line<'a>>,
        cells: impl Fn(&'a str) -> Vec<&'a str>,
    ) -> Result<Self> {
        let mut grid = Self { delimiter: Some(b'\t'), ..Self::default() };
        for line in lines {
            grid.push(line.number, &cells(line.text), false)?;
        }
        Ok(grid.widened())
    }

    /// Parts the rest of the lines into cells. `headings` is empty if there is no header.
    pub fn split(lines: &Lines<'_>, delimiter: u8, headings: Vec<String>, progress: &Progress) -> Result<Self> {
        let mut grid = Self { headings, delimiter: Some(delimiter), ..Self::default() };
        let (text, mut line) = lines.rest();
        // In a first column of units, % is one.
        let has_units = grid.headings.first().is_some_and(|first| Meaning::plain(first) == Some(Meaning::Unit));
        let signs = if has_units { &['#'][..] } else { &['#', '%'] };
        let mut builder = ReaderBuilder::new();
        let mut reader = builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
        let (mut record, mut at) = (StringRecord::new(), 0);
        loop {
            let rest = text[at..].trim_start_matches('\n');
            let start = text.len() - rest.len();
            line += start - at;
            let refuse = |cause: &str| Error::new(cause).at(format!("line {line}"));
            if rest.len() > MAX_ROW && !rest.as_bytes()[..MAX_ROW].contains(&b'\n') {
                return Err(refuse(&format!("the row is longer than {MAX_ROW} bytes, the limit")));
            }
            if !reader.read_record(&mut record).map_err(|error| refuse(&error.to_string()))? {
                return Ok(if grid.headings.is_empty() { grid.widened() } else { grid });
            }
            at = reader.position().byte() as usize;
            let raw = &text[start..at];
            if raw.trim_end().contains('\n') && (raw.matches('"').count() % 2 == 1 || raw.len() > MAX_ROW) {
                return Err(refuse("a quotation mark opens a cell here and is never closed"));
            }
            let cells = grid.cells_of(raw, &record);
            let opening = raw.trim();
            let commented = (opening.starts_with(signs) || opening.starts_with("//")) && !is_error_cell(opening);
            if !cells.is_empty() {
                grid.push(line, &cells, commented)?;
            }
            line += raw.bytes().filter(|&byte| byte == b'\n').count();
            if line.is_multiple_of(1024) {
                // Making the items is the other half of the work.
                progress.set(at, 2 * text.len());
            }
        }
    }

    /// A record's cells, trimmed, with no blank ones at the end.
    fn cells_of<'r>(&self, raw: &'r str, record: &'r StringRecord) -> Vec<&'r str> {
        let filled = |cell: &&str| !cell.is_empty();
        let by_gaps = || raw.split("  ").flat_map(|cell| cell.split('\t')).map(str::trim).filter(filled).collect();
        let mut cells: Vec<&str> = match self.delimiter {
            Some(SPACES) => record.iter().flat_map(|cell| cell.split('\t')).filter(filled).collect(),
            Some(GAPS) => by_gaps(),
            _ => record.iter().map(trim_cell).collect(),
        };
        // A row with too many words may have spaces inside its cells.
        let quoted = || raw.split(' ').any(|word| word.starts_with('"'));
        if self.delimiter == Some(SPACES) && cells.len() > self.headings.len() && !quoted() {
            cells =
                Some(by_gaps()).filter(|cells| cells.len() == self.headings.len()).unwrap_or_else(|| spaced_cells(raw));
        }
        cells.truncate(cells.iter().rposition(filled).map_or(0, |last| last + 1));
        cells
    }
}

/// The parser keeps the quotes of a cell that has a space before them.
fn trim_cell(cell: &str) -> &str {
    let trimmed = cell.trim();
    let unquoted = trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    unquoted.filter(|_| !cell.starts_with('"')).map_or(trimmed, str::trim)
}

/// The words of a line, with those of one size kept together, as in `720 mm` and `30 x 40`.
pub fn spaced_cells(line: &str) -> Vec<&str> {
    let (mut cells, mut last_start, mut start) = (Vec::<&str>::new(), 0, 0);
    for word in line.split([' ', '\t', '\n']) {
        match cells.last_mut() {
            _ if word.is_empty() => {}
            Some(last)
                if last_start + last.len() + 1 == start
                    && line[..start].ends_with(' ')
                    && belongs(last, word, &line[start..]) =>
            {
                *last = &line[last_start..start + word.len()];
            }
            _ => {
                last_start = start;
                cells.push(word);
            }
        }
        start += word.len() + 1;
    }
    cells
}

/// The cells of one line. Spaces part them as little as they can.
pub fn split(line: &str, delimiter: u8) -> Vec<String> {
    split_under(0, line, delimiter)
}

/// The cells of one line under a header of this width.
pub fn split_under(width: usize, line: &str, delimiter: u8) -> Vec<String> {
    let headings = vec![String::new(); width];
    // A CSV parser is slow to set up, and only quotes need one.
    if !line.contains('"') && line.len() <= MAX_ROW {
        let (grid, record) = (
            Grid { headings, delimiter: Some(delimiter), ..Grid::default() },
            line.split(char::from(delimiter)).collect(),
        );
        return grid.cells_of(line, &record).into_iter().map(String::from).collect();
    }
    let grid = Grid::split(&Lines::new(line), delimiter, headings, &Progress::default()).unwrap_or_default();
    grid.rows().next().map_or(Vec::new(), |row| row.cells().map(String::from).collect())
}

/// The filled cells of a line with no header, in which quotes mean nothing.
pub fn bare_cells(line: &str, delimiter: u8) -> Vec<&str> {
    let line = line.get(..MAX_ROW).unwrap_or(line);
    match delimiter {
        SPACES => spaced_cells(line),
        _ => line.split(char::from(delimiter)).map(str::trim).filter(|cell| !cell.is_empty()).collect(),
    }
}

/// What parts the cells of a line that has no header above it.
pub fn delimiter_of(line: &str) -> u8 {
    let marked = [b'\t', b';', b'|'].into_iter().find(|mark| line.as_bytes().contains(mark));
    // In `12,5 13,5` the commas mark decimals, and in `side panel,720` the space is part of a name.
    let by_commas =
        line.contains(", ") || !line.contains(' ') || line.split(',').any(|cell| cell.ends_with(char::is_alphabetic));
    marked.unwrap_or(if by_commas && line.contains(',') { b',' } else { SPACES })
}

/// The cells as whole numbers, if they all are.
pub fn wholes(cells: &[&str]) -> Option<Vec<u64>> {
    cells.iter().map(|cell| cell.parse().ok()).collect()
}

pub fn rise_by_one(numbers: &[u64]) -> bool {
    numbers.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
}

/// Whether the cells rise by one from row to row, as ids do. Two rows show that only if they start at 0 or 1.
pub fn counts_up(cells: &[&str]) -> bool {
    wholes(cells).is_some_and(|ids| {
        let enough = ids.len() > 2 || (ids.len() == 2 && ids[0] <= 1) || ids == [0];
        enough && rise_by_one(&ids)
    })
}
