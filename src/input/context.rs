//! What the stages of reading share: the person's choices, and what has been noticed so far.

use super::choices::{Choices, Role};
use super::collect::Collector;
use super::grid::Grid;
use super::size;
use super::suggest::suggest;
use super::units::{Bin, Scale, Unit};
use crate::model::{Error, Problem, Progress, Result};

/// A file of many instances could otherwise have a remark for each.
const MAX_REMARKS: usize = 12;

/// The table that a preview shows.
#[derive(Default)]
pub struct Shown {
    pub grid: Grid,
    pub roles: Vec<Role>,
    /// The column of the cell that was refused.
    pub fault: Option<usize>,
    /// Roles that would settle a refusal.
    pub suggestion: Vec<Role>,
}

impl Shown {
    /// The columns that make the items, each with its role unless its heading says as much.
    pub fn used_columns(&self) -> String {
        let mut used = Vec::new();
        for role in [Role::Size, Role::Width, Role::Height, Role::Depth, Role::Count] {
            for column in (0..self.roles.len()).filter(|&column| self.roles[column] == role).take(8) {
                used.push(match self.grid.headings[column].as_str() {
                    "" => format!("column {} as the {}", column + 1, role.id()),
                    heading if heading.eq_ignore_ascii_case(role.id()) => Error::quote(heading),
                    heading => format!("{} as the {}", Error::quote(heading), role.id()),
                });
            }
        }
        used.join(", ")
    }
}

pub struct Context {
    /// It settles what the text cannot, such as whether two columns are two sides.
    pub problem: Problem,
    pub choices: Choices,
    /// The capacity that the person gave.
    pub given: Option<Bin>,
    unit: Option<Unit>,
    pub progress: Progress,
    /// Whether the items are those of a saved file, whose meaning is fixed. They have no units or sums, and 60% is 0.6
    /// whatever the capacity.
    pub fixed: bool,
    /// Whether the text was made from a workbook's sheet.
    pub from_sheet: bool,
    /// Whether every line had a bullet or a number before it, and so is likely to be one item.
    pub is_marked: bool,
    /// Whether the text was read as a plain list.
    pub is_plain: bool,
    /// What was passed over or in doubt.
    pub remarks: Vec<String>,
    /// Whether a remark tells of something that may well have been meant otherwise.
    pub remarkable: bool,
    pub shown: Option<Shown>,
}

impl Context {
    pub fn new(problem: Problem, progress: &Progress) -> Self {
        Self {
            problem,
            choices: Choices::default(),
            given: None,
            unit: None,
            progress: progress.clone(),
            fixed: false,
            from_sheet: false,
            is_marked: false,
            is_plain: false,
            remarks: Vec::new(),
            remarkable: false,
            shown: None,
        }
    }

    pub fn choose(&mut self, choices: &Choices) -> Result<()> {
        self.choices = choices.clone();
        self.choices.skip.sort_unstable();
        self.given = choices.capacity.as_deref().map(size::bin).transpose().map_err(|error| error.at("capacity"))?;
        self.unit = choices.unit.as_deref().map(Unit::parse).transpose().map_err(|error| error.at("unit"))?;
        Ok(())
    }

    pub fn skips(&self, place: usize) -> bool {
        self.choices.skip.binary_search(&place).is_ok()
    }

    /// A collector for items whose places are counted in `noun`s, and whose file states the bin `stated`.
    pub fn collector(&self, noun: &'static str, stated: Option<Bin>) -> Collector {
        Collector::new(noun, Scale::new(self.given.clone(), stated, self.unit))
    }

    /// Records something that was passed over, and that nobody would miss, such as a column of ids.
    pub fn mention(&mut self, remark: String) {
        if self.remarks.len() < MAX_REMARKS && !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    /// Refuses a grid that could be read in two ways, and keeps it for the preview with the likelier roles.
    pub fn ask(&mut self, grid: Grid, rectangles: bool, doubt: Error) -> Error {
        self.shown = Some(Shown { suggestion: suggest(&grid, rectangles), grid, ..Shown::default() });
        doubt
    }

    pub fn mention_comment(&mut self, line: usize) {
        self.mention(format!("numbers in comments are passed over, as in line {line}"));
    }

    /// Records something that a person should check.
    pub fn warn(&mut self, remark: String) {
        self.remarkable = true;
        self.mention(remark);
    }
}
