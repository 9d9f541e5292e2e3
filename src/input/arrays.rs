//! An array's members as the rows of a grid. A member is a size, a tuple or an object.

use std::borrow::Cow;
use std::collections::HashMap;

use super::context::Context;
use super::grid::{ABSENT, Grid};
use super::instance::Instance;
use super::json::{Json, Kind};
use super::size;
use super::table::read_table;
use super::units::Bin;
use crate::model::{Problem, Progress, Result};

/// The most columns that the keys of an array's objects may make.
const MAX_COLUMNS: usize = 1_000;

/// A value as a cell: `[0.3, 0.4]` is `0.3x0.4`. Anything deeper is shown by its start.
pub fn cell_of(mut value: Json<'_>) -> Result<Cow<'_, str>> {
    let members = match value.kind() {
        Kind::Scalar => return Ok(value.scalar()?.unwrap_or_default()),
        Kind::List => value.list()?,
        Kind::Object => vec![value],
    };
    if members.len() > 10 || members.iter().any(|member| member.kind() != Kind::Scalar) {
        let mut end = value;
        end.skip()?;
        let has_number = value.text[value.at..end.at].contains(|c: char| c.is_ascii_digit());
        return Ok(if has_number { "[0…9]" } else { "[…]" }.into());
    }
    Ok(members.into_iter().map(cell_of).collect::<Result<Vec<_>>>()?.join("x").into())
}

/// The cells of one member of an array, each with its heading.
fn cells_of(mut member: Json<'_>) -> Result<Vec<(Cow<'_, str>, Cow<'_, str>)>> {
    let cells: Vec<Cow<'_, str>> = match member.kind() {
        Kind::Object => return member.object()?.0.into_iter().map(|(key, value)| Ok((key, cell_of(value)?))).collect(),
        Kind::Scalar => vec![cell_of(member)?],
        Kind::List => member.list()?.into_iter().map(cell_of).collect::<Result<_>>()?,
    };
    let is_word = |cell: &Cow<'_, str>| cell.starts_with(char::is_alphabetic) && size::entry(cell).is_err();
    let headings: &[&str] = match &cells[..] {
        [] => return Ok(vec![("size".into(), "".into())]),
        [_] => &["size"],
        [name, _] if is_word(name) => &["name", "size"],
        [_, name] if is_word(name) => &["size", "name"],
        [_, _] | [_, _, _] if !cells.iter().any(is_word) => &["width", "height", "depth"],
        [first, ..] if cells.len() <= 10 && cells.iter().all(|side| side == first) => {
            return Ok(vec![("size".into(), cells.join("x").into())]);
        }
        _ => &[],
    };
    let heading =
        |index: usize| headings.get(index).map_or_else(|| format!("column {}", index + 1).into(), |&it| it.into());
    Ok(cells.into_iter().enumerate().map(|(index, cell)| (heading(index), cell)).collect())
}

/// A grid with a row for each member, and a column for each key. A member may come with a name.
pub fn grid_of<'a>(
    members: impl Iterator<Item = (Option<Cow<'a, str>>, Json<'a>)>,
    progress: &Progress,
) -> Result<Grid> {
    let (mut grid, mut columns, mut row) = (Grid::default(), HashMap::new(), Vec::new());
    for (place, (name, member)) in (1..).zip(members) {
        let mut cells = cells_of(member)?;
        if let Some(name) = name.filter(|_| cells.iter().all(|(heading, _)| heading != "name")) {
            cells.insert(0, ("name".into(), name));
        }
        row.clear();
        for (heading, cell) in cells {
            // As a rule the keys come in the same order each time.
            let column = match grid.headings.get(row.len()) {
                Some(expected) if *expected == heading => row.len(),
                _ => *columns.entry(heading).or_insert_with_key(|heading: &Cow<'a, str>| {
                    grid.headings.push(heading.to_string());
                    grid.headings.len() - 1
                }),
            };
            if column == MAX_COLUMNS {
                return Err(member.refuse(format!("the items have more than {MAX_COLUMNS} keys or numbers each")));
            }
            row.resize(row.len().max(column + 1), Cow::Borrowed(ABSENT));
            row[column] = cell;
        }
        grid.push(place, &row, false)?;
        if place.is_multiple_of(1024) {
            progress.set(member.at, 2 * member.text.len());
        }
    }
    Ok(grid)
}

pub fn read_members(members: Vec<Json<'_>>, bin: Option<Bin>, context: &mut Context) -> Result<Instance> {
    let grid = grid_of(members.into_iter().map(|member| (None, member)), &context.progress)?;
    read_table(grid, bin, context)
}

/// The items of a saved file, whose meaning is fixed.
pub fn read_saved_items(array: Json<'_>, problem: Problem, progress: &Progress) -> Result<Instance> {
    let mut context = Context::new(problem, progress);
    context.fixed = true;
    read_members(array.list()?, None, &mut context)
}
