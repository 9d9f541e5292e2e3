//! What a person is shown of a file, to check how it was read or to see why it was refused.

use serde::{Deserialize, Serialize};

use super::choices::Role;
use super::context::{Context, Shown};
use super::grid::{bare_cells, delimiter_of};
use super::instance::FITS_TURNED;
use super::lines::Lines;
use super::reading::Document;
use crate::model::{Error, Result};

/// How many rows are shown, and how many of them stand above a fault.
const ROWS: usize = 12;
const ROWS_ABOVE_FAULT: usize = 5;
/// How many columns are shown, and how many characters of a cell.
const COLUMNS: usize = 100;
const CHARACTERS: usize = 60;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Preview {
    /// What was understood, as in `Reading::summary`. Blank after a refusal, and for a saved state or a lesson.
    pub summary: String,
    /// Whether it was a plain list with nothing passed over, which needs no preview.
    pub plain: bool,
    /// One for each column. It is blank where the input has none.
    pub headings: Vec<String>,
    /// One for each column; or none, where the layout fixes them or they could not be worked out.
    pub roles: Vec<Role>,
    /// The first rows, or those round the fault.
    pub rows: Vec<PreviewRow>,
    /// A workbook's sheets, and the index of the one that was read.
    pub sheets: Vec<String>,
    pub sheet: usize,
    /// The first instance's capacity, if the file or the person gave one, and the unit that it and the items are in.
    pub capacity: Option<String>,
    pub unit: Option<String>,
    /// Why the input was refused. If it was read, why its first instance cannot be packed as it stands.
    pub fault: Option<Fault>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PreviewRow {
    /// The number of its line, row or entry, as messages and `Choices::skip` have it.
    pub number: usize,
    pub cells: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    /// The place and the cause.
    pub message: String,
    /// The `number` of the row at fault, and the index of the column, where they are known.
    pub row: Option<usize>,
    pub column: Option<usize>,
    /// Roles that are likely to settle it, if any.
    pub suggestion: Vec<Role>,
    /// Whether all that is missing is a capacity.
    pub needs_capacity: bool,
}

/// The last number in a place such as "line 3" or "“b”, entry 7".
fn row_of(error: &Error) -> Option<usize> {
    let (noun, number) = error.place().rsplit(", ").next()?.split_once(' ')?;
    number.parse().ok().filter(|_| ["line", "row", "entry"].contains(&noun))
}

fn shorten<'a>(cells: impl Iterator<Item = &'a str>) -> Vec<String> {
    cells.take(COLUMNS).map(|cell| cell.chars().take(CHARACTERS).collect()).collect()
}

impl Preview {
    /// Fills in all but the sheets, from the text and from what came of reading it.
    pub(super) fn complete(&mut self, text: &str, document: &Result<Document>, mut context: Context) {
        let mut needs_capacity = false;
        self.capacity = context.given.as_ref().map(|bin| bin.capacity.to_string());
        let error = match document {
            Ok(Document::Setup(_) | Document::Lesson(_) | Document::Answers(_)) => return,
            Ok(Document::Instances(reading)) => {
                let first = &reading.instances[0];
                let problem = first.problem.unwrap_or(context.problem);
                self.summary = reading.summary.clone();
                self.capacity = first.capacity.as_ref().map(ToString::to_string);
                self.unit = first.unit.map(|unit| unit.name().into());
                self.plain =
                    context.is_plain && context.remarks.is_empty() && !context.from_sheet && first.unit.is_none();
                needs_capacity = first.needs_capacity(problem);
                first.fit(problem, None).err()
            }
            Err(error) => Some(error.clone()),
        };
        let row = error.as_ref().and_then(row_of);
        let shown = context.shown.take();
        match &shown {
            Some(shown) => self.show_grid(shown, row),
            None => self.show_lines(text, row, context.is_plain),
        }
        let Shown { fault: column, mut suggestion, .. } = shown.unwrap_or_default();
        if error.as_ref().is_some_and(|error| error.cause().ends_with(FITS_TURNED))
            && self.roles.contains(&Role::Height)
        {
            let turned = |role: &Role| match role {
                Role::Width => Role::Height,
                Role::Height => Role::Width,
                other => *other,
            };
            suggestion = self.roles.iter().map(turned).collect();
        }
        let column = column.filter(|_| document.is_err()).or_else(|| self.quoted_column(error.as_ref()?, row?));
        self.fault = error.map(|error| Fault { message: error.to_string(), row, column, suggestion, needs_capacity });
    }

    /// The column of the cell that an error opens with.
    fn quoted_column(&self, error: &Error, row: usize) -> Option<usize> {
        let cells = &self.rows.iter().find(|shown| shown.number == row)?.cells;
        let opens =
            |cell: &String| [Error::quote(cell), format!("{cell} ")].iter().any(|it| error.cause().starts_with(it));
        cells.iter().position(opens)
    }

    fn show_grid(&mut self, Shown { grid, roles, .. }: &Shown, fault: Option<usize>) {
        let above = grid.rows().take_while(|row| Some(row.place) < fault).count();
        let rows = grid.rows().skip(first_shown(above)).take(ROWS);
        self.rows = rows.map(|row| PreviewRow { number: row.place, cells: shorten(row.cells()) }).collect();
        self.headings = shorten(grid.headings.iter().map(String::as_str));
        self.roles = roles.iter().copied().take(COLUMNS).collect();
    }

    /// Shows text that was not read as a table, parted as it would be if it were.
    fn show_lines(&mut self, text: &str, fault: Option<usize>, is_list: bool) {
        let above = Lines::new(text).take_while(|line| Some(line.number) < fault).count();
        for line in Lines::new(text).skip(first_shown(above)).take(ROWS) {
            let cells = bare_cells(line.text, delimiter_of(line.text));
            self.rows.push(PreviewRow { number: line.number, cells: shorten(cells.into_iter()) });
        }
        let width = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        self.headings = vec![String::new(); width];
        self.roles = vec![Role::Size; if is_list { width } else { 0 }];
    }
}

/// The index of the first row to show, when so many stand above the fault.
fn first_shown(above: usize) -> usize {
    if above < ROWS { 0 } else { above - ROWS_ABOVE_FAULT }
}
