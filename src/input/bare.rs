//! Text with no header: a benchmark file, a plain list, or a table that has lost its first line.

use super::benchmark::{read_captioned, read_uncaptioned_2bp};
use super::choices::Role;
use super::columns::{counts_up, suggest, wholes};
use super::context::{Context, Shown};
use super::grid::{Grid, MAX_ROW, SAMPLE, SPACES, delimiter_of, split};
use super::head::{Head, Verdict, find_head, numbers_of};
use super::header::{DELIMITERS, is_phrase, meanings};
use super::headings::Meaning;
use super::lines::{Line, Lines};
use super::list::{Hints, read_list};
use super::preamble::{Preamble, is_numbered_title, labelled_numbers, warn_of_titles};
use super::reading::Instance;
use super::size::{self, TIMES, is_date, is_digits, is_numeric, may_group_thousands};
use super::table::read_table;
use super::units::Bin;
use crate::model::{Error, Problem, Result};

/// The name of a layout, and the instances that were read in it.
pub type Found = (String, Vec<Instance>);

pub const PLAIN_LIST: &str = "a plain list";

pub fn read_bare(lines: Lines<'_>, context: &mut Context) -> Result<Found> {
    let mut preamble = Preamble::of(lines);
    if let Some(date) = preamble.titles.iter().find(|title| context.from_sheet && is_date(title.text)) {
        size::measure(date.text).map_err(|error| date.place(error))?;
    }
    // `12 shelves` is a title above a benchmark file, and a mistake in a list.
    let mut below = preamble.body.clone();
    if let Some(title) = below.next().filter(|line| is_numbered_title(line.text))
        && !title.text.to_ascii_lowercase().contains("class")
        && let Ok(found) = read_benchmark(&Preamble::of(below), context).or_else(|_| Ok::<_, Error>(Err(None)))
        && let Ok(found) = found
    {
        warn_of_titles(&[title], context);
        return Ok(found);
    }
    let doubt = match read_benchmark(&preamble, context)? {
        Ok(found) => return Ok(found),
        Err(doubt) => doubt,
    };
    let Some(first) = preamble.body.peek() else {
        return Err(preamble.titles.first().map_or(Error::new("there are no items in it"), no_size));
    };
    if let Some((line, headings, delimiter)) = unknown_header(&preamble, &first) {
        preamble.titles.pop();
        let mut grid = Grid::split(&preamble.body, delimiter, headings, &context.progress)?;
        grid.header_line = Some(line);
        let bin = preamble.take_bin(context)?;
        return Ok(("a table".into(), vec![read_table(grid, bin, context)?]));
    }
    let bin = preamble.take_bin(context)?;
    let plain_titles: Vec<_> =
        preamble.titles.iter().filter(|it| !it.text.contains(char::is_numeric)).copied().collect();
    warn_of_titles(&plain_titles, context);
    if !context.choices.columns.is_empty() {
        let mut grid = Grid::split(&preamble.body, delimiter_of(first.text), Vec::new(), &context.progress)?;
        grid.widen();
        return Ok(("a table".into(), vec![read_table(grid, bin, context)?]));
    }
    read_plain(preamble.body, bin, doubt, context)
}

fn no_size(line: &Line<'_>) -> Error {
    let advice = "a table needs a first row that names its columns, such as name,size";
    line.refuse(format!("{} is not a number or a header; {advice}", Error::quote(line.text)))
}

/// The last title as a header, if it has the cells of one, though it names no size: its line, headings and delimiter.
fn unknown_header(preamble: &Preamble<'_>, first: &Line<'_>) -> Option<(usize, Vec<String>, u8)> {
    let title = preamble.titles.last().filter(|title| title.text.split_whitespace().all(|word| !is_numeric(word)))?;
    DELIMITERS.into_iter().chain([SPACES]).find_map(|delimiter| {
        let headings = split(title.text, delimiter);
        let labels = meanings(&headings).any(|it| matches!(it, Meaning::Id | Meaning::Count | Meaning::Name));
        let is_header = match headings.len() {
            0 | 1 => {
                title.text.eq_ignore_ascii_case("id")
                    || Meaning::plain(title.text) == Some(Meaning::Count) && !title.text.eq_ignore_ascii_case("pieces")
            }
            count => {
                let sized = meanings(&headings).any(Meaning::is_side);
                split(first.text, delimiter).len() == count
                    && !sized
                    && (delimiter != SPACES || (labels && !is_phrase(title.text)))
            }
        };
        is_header.then_some((title.number, headings, delimiter))
    })
}

/// Reads the lines if they are a benchmark file. Otherwise it may give a reason why they could be a damaged one.
fn read_benchmark(
    preamble: &Preamble<'_>,
    context: &mut Context,
) -> Result<std::result::Result<Found, Option<String>>> {
    let is_free = !preamble.states_bin() && context.choices.columns.is_empty();
    let titles = &preamble.titles[..];
    // The last title may be the name of an instance.
    let from_title = titles.split_last().map(|(_, above)| (&preamble.from_last_title, above));
    for (start, titles) in from_title.into_iter().chain([(&preamble.body, titles)]).filter(|_| is_free) {
        if let Some(found) = read_captioned(start, context)? {
            let numbered: Vec<_> = titles.iter().filter(|it| it.text.contains(char::is_numeric)).copied().collect();
            warn_of_titles(&numbered, context);
            return Ok(Ok(found));
        }
    }
    let verdict = find_head(&preamble.body, preamble.states_bin(), context);
    if let Ok(Verdict::Head(head)) = verdict {
        let bin = preamble.take_bin(context)?;
        return read_counted(&head, head.bin.clone().or(bin), context).map(Ok);
    }
    if let Some(found) = is_free.then(|| read_uncaptioned_2bp(&preamble.body, context)).flatten() {
        return preamble.take_bin(context).map(|_| Ok(found));
    }
    Ok(Err(if let Verdict::Doubtful(why) = verdict? { Some(why) } else { None }))
}

/// The lines as a grid with no blank cells, each line parted by `cells`.
fn grid_of<'a>(lines: impl Iterator<Item = Line<'a>>, cells: impl Fn(&'a str) -> Vec<&'a str>) -> Result<Grid> {
    let mut grid = Grid::default();
    grid.delimiter = Some(b'\t');
    for line in lines {
        grid.push(line.number, &cells(line.text), false)?;
    }
    grid.widen();
    Ok(grid)
}

/// Refuses columns that could be read in two ways, and keeps them for the preview with the likelier roles.
fn ask(grid: Grid, doubt: &str, rectangles: bool, context: &mut Context) -> Error {
    let suggestion = suggest(&grid, rectangles);
    let header = Role::print_list(&suggestion).replace('-', "id");
    let advice = if header.is_empty() { "name,size" } else { &header };
    let error = Error::new(format!("{doubt}; add a first row that names its columns, such as {advice}"));
    let error = grid.rows().next().map_or(error.clone(), |row| grid.place(&row, error));
    context.shown = Some(Shown { grid, suggestion, ..Shown::default() });
    error
}

/// Reads what lies below a head.
fn read_counted(head: &Head<'_>, bin: Option<Bin>, context: &mut Context) -> Result<Found> {
    let (layout, problem) = (head.describe(context).to_owned(), context.problem);
    let Some(width) = head.row_width else {
        return Ok((layout, vec![read_list(head.body.clone(), Hints::default(), bin, context)?]));
    };
    let mut grid = grid_of(head.body.clone(), |line| numbers_of(line, problem))?;
    let rectangles = head.is_flat || problem == Problem::Rectangles;
    let has_ids =
        grid.rows().len() > 2 && grid.sample(0)[..].first().is_some_and(|id| *id <= "1") && counts_up(&grid.sample(0));
    let headings: &[&str] = match (width, head.bin.is_some()) {
        _ if !context.choices.columns.is_empty() => &[],
        (1, _) => &["size"],
        (2, has_bin) if head.is_flat || (rectangles && !has_bin) => &["width", "height"],
        (2, true) if !rectangles && !has_ids => &["size", "demand"],
        _ => {
            return Err(ask(grid, "nothing says which columns hold the sizes, and which a count", rectangles, context));
        }
    };
    grid.headings.iter_mut().zip(headings).for_each(|(blank, heading)| blank.push_str(heading));
    Ok((layout, vec![read_table(grid, bin, context)?]))
}

/// The filled cells of a line with no header.
pub fn bare_cells(line: &str, delimiter: u8) -> Vec<&str> {
    let line = line.get(..MAX_ROW).unwrap_or(line);
    match delimiter {
        SPACES => super::grid::spaced_cells(line),
        _ => line.split(char::from(delimiter)).map(str::trim).filter(|cell| !cell.is_empty()).collect(),
    }
}

/// Whether a column may count the items of another: its numbers are whole, and small beside the other's.
fn may_count(counts: &[&str], sizes: &[&str]) -> bool {
    let most = wholes(counts).and_then(|counts| counts.into_iter().max()).unwrap_or(u64::MAX) as f64;
    let least = sizes.iter().filter_map(|cell| size::measure(cell).ok()).fold(f64::INFINITY, |least, size| {
        // Beside sizes with units or with decimals, any whole numbers stand out.
        least.min(if size.unit.is_some() || size.value.to_integer().is_none() {
            f64::INFINITY
        } else {
            size.value.to_f64()
        })
    });
    let stands_out = least == f64::INFINITY || wholes(sizes).is_some();
    stands_out && (most < least.min(20.0) || (most < 1e6 && 5.0 * most <= least))
}

/// Why the first rows of a list may be a table, in which some column holds no sizes.
fn column_doubt(grid: &Grid, first: &str, problem: Problem) -> Option<&'static str> {
    let (rows, width, delimiter) = (grid.rows().len(), grid.headings.len(), delimiter_of(first));
    let sides_and_number =
        |row: super::grid::Row<'_>| row.cells().any(is_digits) && row.cells().any(|it| it.contains(TIMES));
    if width == 2
        && (rows > 1 || delimiter != b',')
        && grid.rows().any(sides_and_number)
        && grid.rows().all(|row| row.width() == 1 || sides_and_number(row))
    {
        return Some("the lone numbers may be counts, so write a repeat like 1200x600*3");
    }
    let is_number = |cell: &str| size::measure(cell).is_ok();
    if width < 2 || !grid.rows().all(|row| row.width() == width && row.cells().all(is_number)) {
        return None;
    }
    let columns: Vec<Vec<&str>> = (0..width).map(|column| grid.sample(column)).collect();
    // Sides often rise by one, so for rectangles only a count from 0 or 1 is suspect.
    let rises = wholes(&columns[0]).is_some_and(|ids| {
        (ids[0] <= 1 || problem != Problem::Rectangles)
            && ids.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
    });
    // `12,5` has a doubt of its own, which the list's reader raises.
    let tight = delimiter == b',' && !first.contains(['.', ' ', '/']);
    let counts =
        |column: usize| (0..width).all(|other| other == column || may_count(&columns[column], &columns[other]));
    match width {
        _ if rises && (rows > 2 || (rows == 2 && columns[1][0].contains('.'))) => {
            Some("the first column looks like ids")
        }
        _ if rows < 2 && (delimiter != b'\t' || problem != Problem::Rectangles) => None,
        3.. if problem == Problem::Rectangles => Some("any two columns could be the sides"),
        2 if problem == Problem::Rectangles || tight => None,
        2 if counts(0) => Some("the first column could hold sizes or counts"),
        2 if counts(1) || (delimiter == b'\t' && wholes(&columns[1]).is_some()) => {
            Some("the second column could hold sizes or counts")
        }
        3.. if rows > 2 && width < 6 && (0..width).any(counts) => Some("one column could hold sizes or counts"),
        _ => None,
    }
}

/// Refuses a `1 200` among lines that otherwise hold one number each.
fn check_spaced_thousands(lines: &[Line<'_>]) -> Result<()> {
    let is_lone = |line: &&Line<'_>| line.words().nth(1).is_none();
    let is_grouped = |line: &Line<'_>| {
        let whole = line.text.split([',', '.']).next().unwrap_or("");
        line.words().nth(2).is_none() && may_group_thousands(whole, ' ') && whole.len() < "100 200".len()
    };
    let mut others = lines.iter().filter(|line| !is_lone(line));
    match others.clone().next() {
        Some(line) if lines.iter().any(|line| is_lone(&line)) && others.all(is_grouped) => {
            let advice = "write thousands with no space, or put a comma between items";
            Err(line.refuse(format!("{} could be one size or two; {advice}", Error::quote(line.text))))
        }
        _ => Ok(()),
    }
}

/// Reads a list, unless its first rows look like a table. `doubt` says why it might be a damaged benchmark file.
fn read_plain(lines: Lines<'_>, bin: Option<Bin>, mut doubt: Option<String>, context: &mut Context) -> Result<Found> {
    let sample: Vec<Line<'_>> = lines.clone().take(SAMPLE).take_while(|line| line.text.len() <= MAX_ROW).collect();
    let first = sample.first().map_or("", |line| line.text);
    let (delimiter, rectangles) = (delimiter_of(first), context.problem == Problem::Rectangles);
    let grid = grid_of(sample.iter().copied(), |line| bare_cells(line, delimiter))?;
    let (rows, width) = (grid.rows().len(), grid.headings.len());
    if rows > 0
        && sample.iter().all(|line| labelled_numbers(line.text).is_some())
        && (rows > 1 || !is_numeric(grid.sample(0)[..].first().unwrap_or(&"")))
    {
        let grid = Grid::split(&lines, delimiter, Vec::new(), &context.progress).map(|mut grid| {
            grid.widen();
            grid
        })?;
        return Err(ask(grid, "the rows hold words and numbers, and there is no header", rectangles, context));
    }
    let decimal_commas = delimiter == b','
        && grid
            .rows()
            .any(|row| row.cell(0) == "0" || row.cell(0).matches('"').count() == 1 && row.cell(0).starts_with('"'));
    if let Some(doubt) =
        column_doubt(&grid, first, context.problem).filter(|doubt| !decimal_commas || doubt.ends_with("ids"))
    {
        return Err(ask(grid, doubt, rectangles, context));
    }
    check_spaced_thousands(&sample)?;
    let is_number = |cell: &str| size::measure(cell).is_ok();
    let in_columns =
        width > 1 && !decimal_commas && grid.rows().all(|row| row.width() == width && row.cells().all(is_number));
    if in_columns && rectangles && (rows > 1 || delimiter == b'\t') {
        let headings = vec!["width".into(), "height".into()];
        let grid = Grid::split(&lines, delimiter, headings, &context.progress)?;
        return Ok(("a table".into(), vec![read_table(grid, bin, context)?]));
    }
    let mut instance = match read_list(lines, Hints::default(), bin, context) {
        Err(error) if in_columns && rows > 1 && error.cause().contains("comma") => {
            context.shown = Some(Shown { suggestion: suggest(&grid, rectangles), grid, ..Shown::default() });
            return Err(error);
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
    if in_columns && rows > 1 && items.len() >= rows * width {
        let all = if width == 2 { "both" } else { "all" };
        context.warn(format!("{all} columns are taken as sizes, since no header names them"));
    }
    doubt.iter().for_each(|doubt| context.warn(doubt.clone()));
    instance.hint = doubt;
    Ok((PLAIN_LIST.into(), vec![instance]))
}
