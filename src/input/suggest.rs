//! The roles to offer for the columns of a grid that was refused.

use super::choices::Role;
use super::grid::{Grid, counts_up, wholes};
use super::headings::Meaning;
use super::size::{self, TIMES, is_numeric};
use super::units::Unit;

/// The likeliest roles. They are a guess, so a person must choose them before they are used.
pub fn suggest(grid: &Grid, rectangles: bool) -> Vec<Role> {
    const WIDEST: usize = 100;
    let samples: Vec<Vec<&str>> = (0..grid.headings.len().min(WIDEST)).map(|column| grid.sample(column)).collect();
    let meaning = |column: usize| Meaning::of(&grid.headings[column]);
    let is_figured = |column: usize| samples[column].iter().any(|cell| is_numeric(cell));
    let is_id = |column: usize| meaning(column) == Some(Meaning::Id) || (column == 0 && counts_up(&samples[0]));
    let is_count = |column: usize| matches!(meaning(column), Some(Meaning::Count | Meaning::Tally | Meaning::Number));
    let has_sides = |column: usize| samples[column].iter().any(|cell| cell.contains(TIMES));
    let total = |column: usize| -> f64 {
        samples[column].iter().filter_map(|cell| size::entry(cell).ok()).map(|entry| entry.width.value.to_f64()).sum()
    };

    let mut roles = vec![Role::Ignored; samples.len()];
    let mut figured: Vec<usize> = (0..samples.len()).filter(|&column| is_figured(column) && !is_id(column)).collect();
    let pair = rectangles && figured.len() > 1 && !figured.iter().any(|&column| has_sides(column));
    if !pair {
        figured.sort_by(|&a, &b| total(b).total_cmp(&total(a)));
    }
    figured
        .sort_by_key(|&column| (!meaning(column).is_some_and(Meaning::is_side), !has_sides(column), is_count(column)));
    let sides = if pair { &[Role::Width, Role::Height][..] } else { &[Role::Size] };
    let Some((chosen, others)) = figured.split_at_checked(sides.len()) else { return Vec::new() };
    chosen.iter().zip(sides).for_each(|(&column, &role)| roles[column] = role);

    let is_unnamed = |column: usize| grid.headings[column].is_empty() || grid.headings[column].starts_with("column ");
    let may_count = |column: &usize| is_count(*column) || (is_unnamed(*column) && wholes(&samples[*column]).is_some());
    let count = others.iter().copied().filter(may_count).min_by(|&a, &b| total(a).total_cmp(&total(b)));
    let worded = || {
        (0..samples.len()).filter(|&column| {
            !is_figured(column) && samples[column].iter().any(|cell| cell.contains(char::is_alphabetic))
        })
    };
    let unit = worded().find(|&column| samples[column].iter().all(|cell| Unit::named(cell).is_some()));
    let name = worded().find(|&column| Some(column) != unit);
    for (column, role) in [(count, Role::Count), (unit, Role::Unit), (name, Role::Name)] {
        column.into_iter().for_each(|column| roles[column] = role);
    }
    roles
}
