//! Text with no header: a benchmark file, a table whose columns are chosen, or else a plain list.

use super::benchmark::{read_captioned, read_uncaptioned_2bp};
use super::context::Context;
use super::grid::{Grid, counts_up, delimiter_of};
use super::head::{Head, Verdict, find_head, numbers_of};
use super::header::as_unknown_header;
use super::lines::Lines;
use super::list::{Hints, read_list};
use super::plain::{ask_for_header, read_plain};
use super::preamble::{Preamble, has_number, is_numbered_title, warn_of_titles};
use super::reading::Found;
use super::size::{self, is_date};
use super::table::read_table;
use super::units::Bin;
use crate::model::{Error, Problem, Result};

pub fn read_bare(lines: Lines<'_>, context: &mut Context) -> Result<Found> {
    let mut preamble = Preamble::of(lines);
    // In a sheet, a date above a list may be its first size.
    if let Some(date) = preamble.titles.iter().find(|title| context.from_sheet && is_date(title.text)) {
        size::measure(date.text).map_err(|error| date.place(error))?;
    }
    let (mut below, mut doubt) = (preamble.body.clone(), None);
    let Some(first) = below.next() else {
        let Some(title) = preamble.titles.first() else { return Err(Error::new("there are no items in it")) };
        let advice = "a table needs a first row that names its columns, such as name,size";
        return Err(title.refuse(format!("{} is not a number or a header; {advice}", Error::quote(title.text))));
    };
    if let Some(found) = read_benchmark(&preamble, &mut doubt, context)? {
        return Ok(found);
    }
    // `12 shelves` is a title above a benchmark file, and a mistake in a list.
    if is_numbered_title(first.text)
        && let Ok(Some(found)) = read_benchmark(&Preamble::of(below), &mut None, context)
    {
        warn_of_titles(preamble.titles.iter().filter(has_number).chain([&first]), context);
        return Ok(found);
    }
    let header = preamble.titles.last().and_then(|title| as_unknown_header(title.text, first.text));
    let header_line = preamble.titles.pop_if(|_| header.is_some()).map(|title| title.number);
    let bin = preamble.take_bin(context)?;
    if header.is_none() && context.choices.columns.is_empty() {
        warn_of_titles(preamble.titles.iter().filter(|title| !has_number(title)), context);
        return read_plain(preamble.body, bin, doubt, context);
    }
    let (headings, delimiter) = header.unwrap_or((Vec::new(), delimiter_of(first.text)));
    let mut grid = Grid::split(&preamble.body, delimiter, headings, &context.progress)?;
    grid.header_line = header_line;
    Ok(Found::table(read_table(grid, bin, context)?))
}

/// Reads the lines if they are a benchmark file. Otherwise it may set `doubt` to why they could be a damaged one.
fn read_benchmark(preamble: &Preamble<'_>, doubt: &mut Option<String>, context: &mut Context) -> Result<Option<Found>> {
    let is_free = !preamble.states_bin() && context.choices.columns.is_empty();
    // The last title may be the name of an instance.
    let from_title = preamble.titles.split_last().map(|(_, above)| (&preamble.from_last_title, above));
    for (start, titles) in from_title.into_iter().chain([(&preamble.body, &preamble.titles[..])]).filter(|_| is_free) {
        if let Some(found) = read_captioned(start, context)? {
            warn_of_titles(titles.iter().filter(has_number), context);
            return Ok(Some(found));
        }
    }
    let verdict = find_head(&preamble.body, preamble.states_bin(), context);
    if let Ok(Verdict::Head(head)) = verdict {
        let bin = preamble.take_bin(context)?;
        return read_counted(&head, head.bin.clone().or(bin), context).map(Some);
    }
    if is_free && let Some(found) = read_uncaptioned_2bp(&preamble.body, context) {
        warn_of_titles(preamble.titles.iter().filter(has_number), context);
        return Ok(Some(found));
    }
    if let Verdict::Doubtful(why) = verdict? {
        *doubt = Some(why);
    }
    Ok(None)
}

/// Reads what lies below a head.
fn read_counted(head: &Head<'_>, bin: Option<Bin>, context: &mut Context) -> Result<Found> {
    let (layout, problem) = (head.describe(context), context.problem);
    let Some(width) = head.row_width else {
        return Ok(Found { layout, instances: vec![read_list(head.body.clone(), Hints::default(), bin, context)?] });
    };
    let mut grid = Grid::of_lines(head.body.clone(), |line| numbers_of(line, problem))?;
    let rectangles = head.is_flat || problem == Problem::Rectangles;
    let has_ids = matches!(&grid.sample(0)[..], ids @ ["0" | "1", _, _, ..] if counts_up(ids));
    let headings: &[&str] = match (width, head.bin.is_some()) {
        _ if !context.choices.columns.is_empty() => &[],
        (1, _) => &["size"],
        (2, has_bin) if head.is_flat || (rectangles && !has_bin) => &["width", "height"],
        (2, true) if !rectangles && !has_ids => &["size", "demand"],
        _ => return Err(ask_for_header(grid, "nothing says which columns hold the sizes", rectangles, context)),
    };
    grid.headings.iter_mut().zip(headings).for_each(|(blank, heading)| blank.push_str(heading));
    Ok(Found { layout, instances: vec![read_table(grid, bin, context)?] })
}
