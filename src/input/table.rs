//! CSV and TSV, from a file or pasted from a spreadsheet.

use super::collect::Collector;
use super::columns::{Columns, Ignored, Role, is_unit, list_headings};
use super::commas::Mark;
use super::header::Header;
use super::pace::Pace;
use super::reading::Reading;
use super::rows::{GAPS, Row, Rows, SPACES};
use super::size::{self, doubt_thousands, is_digits, is_error_cell};
use super::totals::{Totals, check_label};
use crate::model::{Capacity, Error, Problem, Result};

/// What a spreadsheet takes for the start of a formula. An export puts an apostrophe before it.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// Whether text needs an apostrophe to stay text in a spreadsheet, or to keep the apostrophes that it has.
pub fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

#[derive(Default)]
struct Table<'h> {
    headings: &'h [String],
    delimiter: u8,
    rows: usize,
    ignored: Ignored,
    totals: Totals,
    dimension: Option<String>,
    columns: Columns,
    comma: Mark,
    point: Mark,
    capacity: Option<(String, Capacity)>,
    problem: Option<Problem>,
}

impl Table<'_> {
    /// Whether the row is blank, a rule, a comment, the header again, or the units under it.
    fn holds_no_item(&self, row: &Row<'_>, first: bool) -> Result<bool> {
        let (raw, size) = (row.raw.trim_start(), row.cell(self.columns.sides[0]));
        if is_error_cell(row.cell(0)) {
            return Ok(raw.starts_with("###") && row.cells.len() == 1 && self.headings.len() > 1);
        }
        if raw.starts_with(['#', '%']) || raw.starts_with("//") {
            let mark_only = raw.trim_start_matches(['#', '%', '/']).starts_with(' ');
            let labelled = [self.columns.name, self.columns.id].contains(&Some(0)) && size::entry(size).is_ok();
            return match labelled && !mark_only {
                true if raw[1..].starts_with(|c: char| c.is_ascii_digit()) => Ok(false),
                true => Err(Error::new(
                    "this row could be a comment or an item; put a space after its first sign, or quote its name",
                )),
                false => Ok(true),
            };
        }
        if size.starts_with(|c: char| c.is_ascii_digit()) {
            return Ok(false);
        }
        let names_a_unit = |cell: &&str| is_unit(cell.trim_matches(['(', ')', '[', ']']));
        let is_rule = |cell: &&str| cell.is_empty() || (cell.len() > 2 && cell.chars().all(|c| "-=:+".contains(c)));
        Ok(row.cells.iter().all(is_rule)
            || Role::of(size).is_some_and(|role| Some(role) == Role::of(&self.headings[self.columns.sides[0]]))
            || (first
                && (names_a_unit(&size)
                    || (row.cells.len() > 1
                        && row.cells.iter().all(|cell| cell.len() < 2 && !is_digits(cell) || names_a_unit(cell))))))
    }

    fn check_shape(&self, row: &Row<'_>) -> Result<()> {
        if row.cells.len() > self.headings.len() && !row.cells[self.headings.len()].starts_with('#') {
            return Err(Error::new(format!(
                "the row has {} cells and the header {}; quote any cell that holds a comma, or write decimals with a point",
                row.cells.len(),
                self.headings.len()
            )));
        }
        if row.cells.len() < self.headings.len() && matches!(self.delimiter, SPACES | GAPS) {
            return Err(Error::new(
                "the row has fewer cells than the header, and spaces do not show which is blank; part the cells with commas",
            ));
        }
        // An export, which names its problem, has no row of totals.
        if self.columns.problem.is_some() { Ok(()) } else { check_label(row, &self.columns) }
    }

    fn note_settings(&mut self, row: &Row<'_>) -> Result<()> {
        if let Some(column) = self.columns.problem.filter(|_| self.problem.is_none()) {
            self.problem = Problem::from_id(row.cell(column)).ok();
            self.dimension = self.headings.iter().position(|heading| heading == "d").map(|d| row.cell(d).into());
        }
        let text = self.columns.capacity.map_or("", |column| row.cell(column));
        match &self.capacity {
            _ if text.is_empty() => {}
            None => self.capacity = Some((text.into(), size::capacity(text)?)),
            Some((known, capacity)) if known == text || *capacity == size::capacity(text)? => {}
            Some((known, _)) => {
                return Err(Error::new(format!("the capacity changes from {known} to {text}; all bins must be alike")));
            }
        }
        Ok(())
    }

    fn take(&mut self, row: &Row<'_>, found: &mut Collector, pace: &mut Pace) -> Result<()> {
        let place = |error: Error| error.at(format!("line {}", row.line));
        if self.holds_no_item(row, found.count() == 0).map_err(place)? {
            return Ok(());
        }
        self.check_shape(row).and_then(|()| self.note_settings(row)).map_err(place)?;
        let figure = |column: usize| match row.cell(column).split_once(" #") {
            Some((figure, _comment)) => figure.trim_end(),
            None => row.cell(column),
        };
        for size in self.columns.sides.iter().map(|&column| figure(column)) {
            self.comma.note(',', size, row.line);
            self.point.note('.', size, row.line);
        }
        let entry = self.columns.entry(&figure).map_err(place)?;
        self.totals.note(row, &entry);
        self.rows += 1;
        for &column in self.columns.spare.iter().filter(|_| self.rows <= Ignored::SAMPLE) {
            self.ignored.note(&self.headings[column], figure(column));
        }
        let name = self.columns.name(&|column| {
            let cell = row.cell(column);
            cell.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(cell)
        });
        found.add(row.line, entry, name, pace)
    }

    /// `1.250` is a decimal unless other sizes have decimal commas; `1,250` is one only if they do, or if semicolons
    /// part the cells.
    fn check_marks(&self) -> Result<()> {
        let commas_are_decimal = self.comma.decimal || (self.delimiter == b';' && !self.point.decimal);
        let doubt = if commas_are_decimal && (self.comma.decimal || self.comma.doubt.is_some()) {
            &self.point.doubt
        } else {
            &self.comma.doubt
        };
        doubt.as_ref().map_or(Ok(()), |(size, line)| Err(doubt_thousands(size).at(format!("line {line}"))))
    }
}

/// `capacity` is one that a line above the header gave.
pub fn read_table(
    header: Header<'_>,
    capacity: Option<Capacity>,
    problem: Problem,
    pace: &mut Pace,
) -> Result<Reading> {
    let headings: Vec<&str> = header.headings.iter().map(String::as_str).collect();
    let columns = Columns::of(&headings, problem).map_err(|error| error.at(format!("line {}", header.line)))?;
    let mut table = Table { headings: &header.headings, delimiter: header.delimiter, columns, ..Table::default() };
    let ((text, line), mut found) = (header.body.rest(), Collector::new("line"));
    let mut rows = Rows::new(text, line, header.delimiter);
    rows.check_count(pace)?;
    loop {
        rows.skip_blanks(pace);
        let Some(row) = rows.next()? else { break };
        table.take(&row, &mut found, pace)?;
        pace.reach(text.len() - rows.left());
    }
    table.check_marks()?;
    let mut instance = found.finish();
    if table.problem.is_none() {
        let remarks = [table.ignored.remark(), table.point.remark(), table.comma.remark(), table.totals.verdict()?];
        instance.remarks.extend(remarks.into_iter().flatten());
    }
    instance.dimension = table.dimension;
    instance.capacity = table.capacity.map(|(_, capacity)| capacity).or(capacity);
    instance.problem = table.problem.or(instance.problem);
    let used = table.columns.sides.iter().chain(&table.columns.count).map(|&column| headings[column]);
    Reading::of(&format!("a table ({})", list_headings(used)), vec![instance])
}
