//! A plain list, and the signs that it is really a table that has lost its header.

use super::choices::Role;
use super::context::Context;
use super::grid::{Grid, MAX_ROW, Row, SAMPLE, bare_cells, delimiter_of, rise_by_one, wholes};
use super::lines::{Line, Lines};
use super::list::{Hints, read_list};
use super::preamble::labelled_numbers;
use super::reading::{Found, PLAIN_LIST};
use super::size::{self, TIMES, is_digits, may_group_thousands};
use super::suggest::suggest;
use super::table::read_table;
use super::units::{Bin, split_unit};
use crate::model::{Error, Problem, Result};

/// Refuses columns that could be read in two ways, at their first row.
pub fn ask_for_header(grid: Grid, doubt: &str, rectangles: bool, context: &mut Context) -> Error {
    let header = Role::print_list(&suggest(&grid, rectangles)).replace('-', "id");
    let header = if header.is_empty() { "name,size" } else { &header };
    let error = Error::new(format!("{doubt}; add a first row that names its columns, such as {header}"));
    let error = grid.rows().next().map_or(error.clone(), |row| grid.place(&row, error));
    context.ask(grid, rectangles, error)
}

/// Whether a column may count the items of another: its numbers are whole, and stand out from the other's by being
/// small, or by having no unit or decimals.
fn may_count(counts: &[&str], sizes: &[&str]) -> bool {
    let Some(most) = wholes(counts).and_then(|counts| counts.into_iter().max()) else { return false };
    match wholes(sizes).and_then(|sizes| sizes.into_iter().min()) {
        Some(least) => most < least.min(20) || most <= least / 5,
        None => most < 20 || !sizes.iter().any(|size| is_digits(size)),
    }
}

/// The first rows of a list.
struct Sample<'a> {
    lines: Vec<Line<'a>>,
    delimiter: u8,
    grid: Grid,
}

impl<'a> Sample<'a> {
    fn of(lines: Lines<'a>) -> Result<Self> {
        let lines: Vec<Line<'a>> = lines.take(SAMPLE).take_while(|line| line.text.len() <= MAX_ROW).collect();
        let delimiter = delimiter_of(lines.first().map_or("", |line| line.text));
        let grid = Grid::of_lines(lines.iter().copied(), |line| bare_cells(line, delimiter))?;
        Ok(Self { lines, delimiter, grid })
    }

    /// Whether every row has words beside its numbers. In one row, a word after a number is more likely a slip.
    fn is_labelled(&self) -> bool {
        let is_table = self.lines.len() > 1 || self.lines.iter().any(|line| line.text.starts_with(char::is_alphabetic));
        is_table && self.lines.iter().all(|line| labelled_numbers(line.text).is_some())
    }

    /// Whether the rows are like `1200x600 3`, or some are and the rest are a rectangle alone.
    fn has_sides_and_number(&self) -> bool {
        let is_such = |row: Row<'_>| row.cells().any(is_digits) && row.cells().any(|cell| cell.contains(TIMES));
        let is_table = self.grid.headings.len() == 2 && (self.lines.len() > 1 || self.delimiter != b',');
        is_table && self.grid.rows().any(is_such) && self.grid.rows().all(|row| row.width() == 1 || is_such(row))
    }

    /// Whether rows of several numbers stand below a shorter one, which may be a miscounted head.
    fn has_short_top(&self) -> bool {
        let widths: Vec<usize> =
            self.lines.iter().map(|line| bare_cells(line.text, delimiter_of(line.text)).len()).collect();
        let is_numbers = self.lines.iter().all(|line| !line.text.contains(TIMES) && !line.text.contains(','));
        is_numbers && matches!(widths[..], [first, .., before, last] if first < last && before == last)
    }

    /// The columns, if there are several and every row has one number in each.
    fn columns(&self) -> Option<Vec<Vec<&str>>> {
        let width = self.grid.headings.len();
        let is_full = |row: Row<'_>| row.width() == width && row.cells().all(|cell| size::measure(cell).is_ok());
        let cells = |column: usize| self.grid.rows().map(|row| row.cell(column)).collect();
        (width > 1 && self.grid.rows().all(is_full)).then(|| (0..width).map(cells).collect())
    }

    /// Whether the commas mark decimals, as in `0,5`, `"12,5"` and `1,8 m`, and so part no columns.
    fn has_decimal_commas(&self) -> bool {
        let is_whole_part = |cell: &str| cell == "0" || (cell.starts_with('"') && cell.matches('"').count() == 1);
        let is_tenths =
            |cell: &str| matches!(split_unit(cell), (figure, Some(_)) if figure.len() == 1) || cell.ends_with('%');
        let is_decimal =
            |row: Row<'_>| is_whole_part(row.cell(0)) || (is_digits(row.cell(0)) && is_tenths(row.cell(1)));
        self.delimiter == b',' && self.grid.rows().any(is_decimal)
    }

    /// Whether the numbers are laid out as a table. One row is, only if it is a rectangle from a spreadsheet.
    fn is_table(&self, rectangles: bool) -> bool {
        (self.lines.len() > 1 || (self.delimiter == b'\t' && rectangles)) && !self.has_decimal_commas()
    }

    /// Why some column may hold no sizes.
    fn doubt(&self, rectangles: bool) -> Option<&'static str> {
        if self.has_sides_and_number() {
            return Some("the lone numbers may be counts, which a list writes like 1200x600*3");
        }
        if rectangles && self.has_short_top() {
            return Some("the first row is shorter than the last, and nothing says which numbers are the sides");
        }
        let (columns, rows) = (self.columns()?, self.lines.len());
        // Sides often rise by one, so for rectangles only a count from 0 or 1 is suspect.
        let rises = wholes(&columns[0]).is_some_and(|ids| (ids[0] <= 1 || !rectangles) && rise_by_one(&ids));
        // `12,5` has a doubt of its own, which the list's reader raises.
        let tight =
            self.delimiter == b',' && self.lines[0].text.bytes().all(|byte| byte.is_ascii_digit() || byte == b',');
        let counts =
            |at: usize| (0..columns.len()).all(|other| other == at || may_count(&columns[at], &columns[other]));
        let pasted = self.delimiter == b'\t' && wholes(&columns[1]).is_some();
        match columns.len() {
            _ if rises && (rows > 2 || (rows == 2 && columns[1][0].contains('.'))) => {
                Some("the first column looks like ids")
            }
            _ if !self.is_table(rectangles) => None,
            3.. if rectangles => Some("any two columns could be the sides"),
            2 if rectangles || tight => None,
            2 if counts(0) => Some("the first column could hold sizes or counts"),
            2 if counts(1) || pasted => Some("the second column could hold sizes or counts"),
            3..=5 if rows > 2 && (0..columns.len()).any(counts) => Some("one column could hold sizes or counts"),
            _ => None,
        }
    }

    /// Refuses a `1 200` among lines that otherwise hold one number each.
    fn check_spaced_thousands(&self) -> Result<()> {
        let is_grouped = |line: &&Line<'_>| {
            let whole = line.text.split([',', '.']).next().unwrap_or("");
            line.words().count() == 2 && may_group_thousands(whole, ' ') && whole.len() < "100 200".len()
        };
        let is_lone = |line: &Line<'_>| bare_cells(line.text, b' ').len() == 1 && line.words().count() < 3;
        match self.lines.iter().find(is_grouped) {
            Some(line)
                if self.lines.iter().any(is_lone) && self.lines.iter().all(|it| is_lone(it) || is_grouped(&it)) =>
            {
                let advice = "write thousands with no space, or put a comma between items";
                Err(line.refuse(format!("{} could be one size or two; {advice}", Error::quote(line.text))))
            }
            _ => Ok(()),
        }
    }
}

/// Reads a list, unless its first rows look like a table. `doubt` says why it might be a damaged benchmark file.
pub fn read_plain(
    lines: Lines<'_>,
    bin: Option<Bin>,
    mut doubt: Option<String>,
    context: &mut Context,
) -> Result<Found> {
    let (sample, rectangles) = (Sample::of(lines.clone())?, context.problem == Problem::Rectangles);
    if sample.is_labelled() {
        let grid = Grid::split(&lines, sample.delimiter, Vec::new(), &context.progress)?;
        return Err(ask_for_header(grid, "the rows hold words and numbers, with no header", rectangles, context));
    }
    if let Some(doubt) = sample.doubt(rectangles) {
        return Err(ask_for_header(sample.grid, doubt, rectangles, context));
    }
    sample.check_spaced_thousands()?;
    let width = sample.columns().filter(|_| sample.is_table(rectangles)).map_or(1, |columns| columns.len());
    if width == 2 && rectangles {
        let grid = Grid::split(&lines, sample.delimiter, vec!["width".into(), "height".into()], &context.progress)?;
        return read_table(grid, bin, context).map(Found::table);
    }
    let mut instance = match read_list(lines, Hints::default(), bin, context) {
        Err(error) if width > 1 && error.cause().contains("comma") => {
            return Err(context.ask(sample.grid, false, error));
        }
        read => read?,
    };
    let items = &instance.items;
    if items.len() > 3 && items.get(0).size.to_integer() == Some(items.len() as i64 - 2) {
        doubt = Some("its first two numbers are taken as items, not as BPPLIB's count and capacity".into());
    }
    if rectangles && items.iter().any(|item| item.height.is_none()) {
        context.warn("a lone number is taken as a square (write a rectangle like 30x40)".into());
    }
    if let [only] = sample.lines[..]
        && items.len() == 2
        && only.text.split(',').all(is_digits)
    {
        context.warn(format!("{} is taken as two items (write a decimal with a point)", Error::quote(only.text)));
    }
    if width > 1 {
        let all = if width == 2 { "both" } else { "all" };
        context.warn(format!("{all} columns are taken as sizes, since no header names them"));
    }
    doubt.iter().for_each(|doubt| context.warn(doubt.clone()));
    instance.hint = doubt;
    Ok(Found { layout: PLAIN_LIST, instances: vec![instance] })
}
