//! Turns the rows of a grid into items, by the roles of its columns.

use std::rc::Rc;

use super::choices::Role;
use super::collect::{Collector, clean_name};
use super::columns::{Columns, Heading};
use super::commas::Mark;
use super::context::{Context, Shown};
use super::grid::{GAPS, Grid, Row, SPACES, counts_up};
use super::headings::{Meaning, heading_unit, heading_words};
use super::instance::Instance;
use super::quoting::subject;
use super::size::{self, Entry, doubt_thousands};
use super::suggest::suggest;
use super::totals::{Totals, check_label};
use super::units::{Bin, Unit};
use crate::model::{Error, Items, Problem, Result};

/// What a spreadsheet takes for the start of a formula. An export puts an apostrophe before it.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// Whether text needs an apostrophe to stay text in a spreadsheet, or to keep the apostrophes that it has.
pub fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

/// Reads a grid, and keeps it for the preview. `stated` is the bin that the input gives outside the grid.
pub fn read_table(grid: Grid, stated: Option<Bin>, context: &mut Context) -> Result<Instance> {
    let mut table = Table::new(&grid, context);
    let read = table.read(stated, context);
    let (mut roles, fault) = (table.first_roles.unwrap_or_default(), table.column);
    if !roles.is_empty() {
        roles.resize(grid.headings.len(), Role::Ignored);
    }
    // Of several instances, the preview shows the first, or the one at fault.
    if context.shown.is_none() || read.is_err() {
        let rectangles = context.problem == Problem::Rectangles || roles.contains(&Role::Height);
        let suggestion = if read.is_err() && table.roles_in_doubt { suggest(&grid, rectangles) } else { Vec::new() };
        context.shown = Some(Shown { grid, roles, fault, suggestion });
    }
    read
}

struct Table<'g> {
    grid: &'g Grid,
    headings: Vec<Heading>,
    /// Each column's unit, from its heading or from a row of units.
    units: Vec<Option<Unit>>,
    columns: Columns,
    /// Which columns the last row had. Only JSON's objects can differ in that.
    present: Vec<bool>,
    first_roles: Option<Vec<Role>>,
    /// Whether other roles might settle a refusal that came now.
    roles_in_doubt: bool,
    /// The column being read, so that a refusal can point at its cell.
    column: Option<usize>,
    /// Whether each column has had a number that was not used.
    passed_over: Vec<bool>,
    /// The first line with a number in a comment, and the first row with a count of 0.
    commented: Option<usize>,
    uncounted: Option<usize>,
    /// Whether it is an export of a run, which has no totals and loses nothing by its other columns.
    is_export: bool,
    totals: Totals,
    comma: Mark,
    point: Mark,
}

impl<'g> Table<'g> {
    fn new(grid: &'g Grid, context: &Context) -> Self {
        let width = grid.headings.len();
        Self {
            grid,
            headings: (0..width).map(|column| Heading::of(grid, column, context)).collect(),
            units: grid.headings.iter().map(|heading| heading_unit(heading)).collect(),
            columns: Columns::default(),
            present: Vec::new(),
            first_roles: None,
            roles_in_doubt: false,
            column: None,
            passed_over: vec![false; width],
            commented: None,
            uncounted: None,
            is_export: false,
            totals: Totals::default(),
            comma: Mark::default(),
            point: Mark::default(),
        }
    }

    fn read(&mut self, stated: Option<Bin>, context: &mut Context) -> Result<Instance> {
        let (grid, is_text) = (self.grid, self.grid.delimiter.is_some());
        let setting = |column: Option<usize>| grid.sample(column?).first().copied().filter(|_| is_text);
        let problem = setting(self.find(Meaning::Problem)).and_then(|id| Problem::from_id(id).ok());
        self.is_export = problem.is_some();
        if is_text || !context.choices.columns.is_empty() {
            let at_header = |error: Error| match grid.header_line.filter(|_| error.place().is_empty()) {
                Some(line) => error.at(format!("line {line}")),
                None => error,
            };
            self.assign_roles(vec![true; grid.headings.len()], context).map_err(at_header)?;
        }
        let mut found = context.collector(grid.noun(), self.stated_bin(context)?.or(stated));
        let count = grid.rows().len();
        for (index, row) in grid.rows().enumerate().filter(|(_, row)| !context.skips(row.place)) {
            self.take(row, &mut found, context).map_err(|error| grid.place(&row, error))?;
            if index.is_multiple_of(1024) {
                context.progress.set(count + index, 2 * count);
            }
        }
        if !context.from_sheet {
            self.check_marks()?;
        }
        let mut instance = found.finish();
        if self.is_export {
            instance.problem = problem;
            instance.dimension = setting(grid.headings.iter().position(|heading| heading == "d")).map(String::from);
        } else {
            self.report(context)?;
        }
        Ok(instance)
    }

    fn find(&self, meaning: Meaning) -> Option<usize> {
        self.headings.iter().position(|heading| heading.meaning == Some(meaning))
    }

    fn assign_roles(&mut self, present: Vec<bool>, context: &Context) -> Result<()> {
        self.roles_in_doubt = true;
        self.columns = if context.choices.columns.is_empty() {
            let headings: Vec<_> = self.headings.iter().zip(&present).map(|(it, has)| has.then_some(*it)).collect();
            Columns::named(&self.grid.headings[..present.len()], &headings, context)?
        } else {
            Columns::with_roles(&context.choices.columns, present.len())?
        };
        self.first_roles.get_or_insert_with(|| self.columns.roles.clone());
        (self.present, self.roles_in_doubt) = (present, false);
        Ok(())
    }

    /// The column that gives the capacity, unless it was chosen for something else.
    fn capacity_column(&self) -> Option<usize> {
        let is_free = |column: &usize| self.columns.roles.get(*column).is_none_or(|role| *role == Role::Ignored);
        self.find(Meaning::Capacity).filter(is_free)
    }

    /// The bin that a column gives, which must be the same in every row that has one.
    fn stated_bin(&mut self, context: &Context) -> Result<Option<Bin>> {
        self.column = self.capacity_column().filter(|_| !context.fixed);
        let (Some(column), mut known) = (self.column, None::<(&str, Bin)>) else { return Ok(None) };
        for row in self.grid.rows().filter(|row| !row.commented && !context.skips(row.place)) {
            let text = row.cell(column);
            if !text.contains(char::is_numeric) || known.as_ref().is_some_and(|(first, _)| *first == text) {
                continue;
            }
            let mut bin = size::bin(text).map_err(|error| self.grid.place(&row, error))?;
            bin.unit = bin.unit.or(self.units[column]);
            let (first, first_bin) = known.get_or_insert((text, bin.clone()));
            if *first_bin != bin && context.given.is_none() {
                let cause = format!("the capacity changes from {first} to {text}; all bins must be alike, so give one");
                return Err(self.grid.place(&row, Error::new(cause)));
            }
        }
        self.column = None;
        Ok(known.map(|(_, bin)| bin))
    }

    fn size_column(&self) -> usize {
        self.columns.sizes.first().or(self.columns.sides.first()).copied().unwrap_or(0)
    }

    /// Whether a row of text is a comment, a rule, the header again, or the units under it.
    fn holds_no_item(&mut self, row: Row<'_>, is_first: bool) -> Result<bool> {
        let (size, opening) = (row.cell(self.size_column()), row.cell(0));
        if row.commented {
            let is_labelled = [self.columns.name, self.columns.id].contains(&Some(0)) && size::entry(size).is_ok();
            let after_sign = opening.trim_start_matches(['#', '%', '/']);
            let spaced = after_sign.starts_with(' ') || (after_sign.is_empty() && self.is_aligned());
            if !is_labelled || spaced {
                let has_number = row.cells().any(|cell| cell.contains(char::is_numeric));
                self.commented = self.commented.or(has_number.then_some(row.place));
                return Ok(true);
            }
            let doubt = "this row could be a comment or an item; put a space after its first sign, or quote its name";
            return if after_sign.starts_with(char::is_numeric) { Ok(false) } else { Err(Error::new(doubt)) };
        }
        if size.starts_with(|c: char| c.is_ascii_digit()) {
            return Ok(false);
        }
        let is_rule = |cell: &str| match cell.len() {
            0 => true,
            1 | 2 => is_first && row.width() > 1 && !cell.contains(char::is_alphanumeric),
            _ => {
                cell.chars().all(|c| "-=:+".contains(c))
                    || (self.headings.len() > 1 && row.width() == 1 && cell.chars().all(|c| c == '#'))
            }
        };
        let heading = &self.grid.headings[self.size_column()];
        let repeats_header = (!size.is_empty() && size.eq_ignore_ascii_case(heading))
            || (size.len() > 1 && Meaning::plain(size).is_some_and(|it| Some(it) == Meaning::plain(heading)));
        // One letter beside a name, as in `shirt,M`, is more likely a size that is no number.
        let beside_units = |cell: &str| Unit::named(cell).is_some() || is_rule(cell) || Meaning::plain(cell).is_some();
        let is_units = is_first
            && Unit::named(size).is_some()
            && !row.cells().any(size::is_numeric)
            && (size.len() > 1 || (size != size.to_uppercase() && row.cells().all(beside_units)));
        if is_units {
            self.units.iter_mut().zip(row.cells()).for_each(|(unit, cell)| *unit = Unit::named(cell).or(*unit));
            return Ok(true);
        }
        Ok(repeats_header || row.cells().all(is_rule))
    }

    fn is_aligned(&self) -> bool {
        matches!(self.grid.delimiter, Some(SPACES | GAPS))
    }

    fn check_shape(&mut self, row: Row<'_>) -> Result<()> {
        let (cells, headings) = (row.width(), self.headings.len());
        if cells > headings && !row.cell(headings).starts_with('#') {
            let advice = "quote any cell that holds a comma or a space, or write decimals with a point";
            return Err(Error::new(format!("the row has {cells} cells and the header {headings}; {advice}")));
        }
        if cells < headings && self.is_aligned() && self.columns.sizes.len() < 2 {
            return Err(Error::new(
                "the row has fewer cells than others, and spaces do not show which is blank; part them with commas",
            ));
        }
        if row.cells().skip(headings).any(|cell| cell.contains(char::is_numeric)) {
            self.commented = self.commented.or(Some(row.place));
        }
        if self.is_export { Ok(()) } else { check_label(row, &self.columns) }
    }

    /// The text of a cell that must be filled, without a comment after it.
    fn filled(&mut self, row: Row<'g>, column: usize, what: &str) -> Result<&'g str> {
        self.column = Some(column);
        let cell = row.cell(column);
        let (text, comment) = if cell.contains('#') { cell.split_once(" #").unwrap_or((cell, "")) } else { (cell, "") };
        self.commented = self.commented.or(comment.contains(char::is_numeric).then_some(row.place));
        match text.trim_end() {
            "" => Err(Error::new(format!("the {what} is blank or missing; fill it in, or remove this item"))),
            text => Ok(text),
        }
    }

    /// The item or the side in a cell, in the unit that the cell, its row or its column gives.
    fn entry(&mut self, row: Row<'g>, column: usize, context: &Context) -> Result<Entry> {
        self.column = self.columns.unit;
        let row_unit = self.columns.unit.map(|unit| row.cell(unit)).filter(|cell| !cell.is_empty());
        let unit = row_unit.map(Unit::parse).transpose()?.or(self.units[column]);
        let text = self.filled(row, column, "size")?;
        if self.grid.delimiter.is_none() {
            size::check_comma(text)?;
        }
        self.comma.note(',', text, row.place);
        self.point.note('.', text, row.place);
        if context.fixed {
            return size::fixed_entry(text);
        }
        let mut entry = size::entry(text)?;
        entry.sides().for_each(|side| side.inherit(unit));
        Ok(entry)
    }

    /// The item whose sides stand in several columns.
    fn entry_of_sides(&mut self, row: Row<'g>, context: &Context) -> Result<Entry> {
        let mut sides = Vec::new();
        for index in 0..self.columns.sides.len() {
            match self.entry(row, self.columns.sides[index], context)? {
                Entry { width, others, copies: 1 } if others.is_empty() => sides.push(width),
                _ => return Err(Error::new("a width, a height or a depth must be a single number")),
            }
        }
        self.column = None;
        Ok(Entry { width: sides.remove(0), others: sides, copies: 1 })
    }

    fn name(&self, row: Row<'_>) -> Option<Rc<str>> {
        let id = self.columns.id.map(|id| row.cell(id)).filter(|id| id.contains(char::is_alphabetic));
        let name = self.columns.name.map(|name| row.cell(name)).or(id)?;
        let guarded = name.strip_prefix('\'').filter(|rest| self.grid.delimiter.is_some() && looks_like_formula(rest));
        clean_name(guarded.unwrap_or(name))
    }

    fn take(&mut self, row: Row<'g>, found: &mut Collector, context: &Context) -> Result<()> {
        self.column = None;
        let (is_text, width) = (self.grid.delimiter.is_some(), self.headings.len());
        let present = (0..row.width()).map(|column| row.get(column).is_some());
        if is_text {
            if self.holds_no_item(row, found.count() == 0)? {
                return Ok(());
            }
            self.check_shape(row)?;
        } else if context.choices.columns.is_empty()
            && (self.present.is_empty() || !present.clone().eq(self.present.iter().copied()))
        {
            self.assign_roles(present.collect(), context)?;
        }
        let copies = match self.columns.count.filter(|&column| is_text || row.get(column).is_some()) {
            Some(column) => size::count(self.filled(row, column, "count")?)?,
            None => 1,
        };
        self.uncounted = self.uncounted.or((copies == 0).then_some(row.place));
        for index in 0..self.columns.sizes.len().max(1) {
            let mut entry = match self.columns.sizes.get(index) {
                Some(&column) if self.columns.sizes.len() > 1 && row.cell(column).is_empty() => continue,
                Some(&column) => self.entry(row, column, context)?,
                None => self.entry_of_sides(row, context)?,
            };
            self.roles_in_doubt = self.columns.lone_side || self.columns.sides.len() > 2;
            if self.columns.lone_side && entry.others.is_empty() {
                return Err(Error::new(
                    "only one column names a side; call two of them width and height, or this one size for squares",
                ));
            }
            entry.copies = Items::check_count(entry.copies as u128 * copies as u128)?;
            self.totals.note(row, &entry);
            found.add(row.place, entry, self.name(row))?;
            self.roles_in_doubt = false;
        }
        for (column, cell) in row.cells().enumerate().take(width) {
            let is_ignored = self.columns.roles.get(column).is_none_or(|role| *role == Role::Ignored);
            self.passed_over[column] = self.passed_over[column] || (is_ignored && opens_with_number(cell));
        }
        Ok(())
    }

    /// `1.250` is a decimal unless other sizes have decimal commas; `1,250` is one only if they do, or if semicolons
    /// part the cells.
    fn check_marks(&self) -> Result<()> {
        let by_semicolons = self.grid.delimiter == Some(b';') && !self.point.decimal && self.comma.doubt.is_some();
        let doubt = if self.comma.decimal || by_semicolons { &self.point.doubt } else { &self.comma.doubt };
        match doubt.as_ref().filter(|_| self.grid.delimiter.is_some()) {
            Some((size, line)) => Err(doubt_thousands(size).at(format!("line {line}"))),
            None => Ok(()),
        }
    }

    /// Tells of every number that was not used, and of what is in doubt.
    fn report(&self, context: &mut Context) -> Result<()> {
        let (mut ids, mut others) = (Vec::new(), Vec::new());
        for column in (0..self.headings.len()).filter(|&at| self.passed_over[at] && Some(at) != self.capacity_column())
        {
            let text = &self.grid.headings[column];
            // Further right, `No` or `Parts` may well hold copies.
            let is_id = (column == 0 && (text.is_empty() || self.headings[0].meaning == Some(Meaning::Id)))
                || heading_words(text).last().is_some_and(|word| word == "id")
                || counts_up(&self.grid.sample(column));
            let heading = if text.is_empty() { format!("column {}", column + 1) } else { text.clone() };
            if is_id || !context.choices.columns.is_empty() { &mut ids } else { &mut others }.push(heading);
        }
        if !ids.is_empty() {
            context.mention(format!("{} passed over", subject(&ids)));
        }
        if !others.is_empty() {
            context.warn(format!("{} ignored (copies go under count, sides under width and height)", subject(&others)));
        }
        if let Some(place) = self.uncounted {
            context.mention(format!("an item with a count of 0 is left out, as in {} {place}", self.grid.noun()));
        }
        if self.grid.delimiter.is_some() {
            self.commented.into_iter().for_each(|line| context.mention_comment(line));
            let marks = [self.point.remark(), self.comma.remark()].into_iter().filter(|_| !context.from_sheet);
            let remarks: Vec<String> = marks.chain([self.totals.verdict()?]).flatten().collect();
            remarks.into_iter().for_each(|remark| context.warn(remark));
        }
        Ok(())
    }
}

/// Whether a cell opens with a figure, perhaps after a sign, a bracket or a currency's symbol.
fn opens_with_number(cell: &str) -> bool {
    cell.trim_start_matches(|c: char| !c.is_alphanumeric()).starts_with(char::is_numeric)
}
