//! Numbers in columns with no header: a list laid out in rows, or a table that has lost its first line.

use super::header::Header;
use super::lines::Lines;
use super::pace::Pace;
use super::rows::{MAX_ROW, SPACES};
use super::size::{self, is_digits, may_group_thousands, opens_with_proper_fraction};
use crate::model::{Error, Problem, Result};

/// How many rows are looked at.
const SAMPLE: usize = 200;

pub enum Grid<'a> {
    /// Nothing suggests columns.
    List,
    /// This many columns, which are read as one list.
    Columns(usize),
    /// Two columns of a rectangle's sides.
    Sides(Header<'a>),
}

fn delimiter_of(line: &str) -> u8 {
    let spaced = line.contains(' ') && !line.contains(", ");
    [b'\t', b';'].into_iter().find(|mark| line.as_bytes().contains(mark)).unwrap_or(if spaced { SPACES } else { b',' })
}

/// A line's cells, if they are two or more plain numbers.
fn cells(line: &str, delimiter: u8) -> Option<Vec<&str>> {
    let cells: Vec<&str> = line.split(char::from(delimiter)).map(str::trim).filter(|cell| !cell.is_empty()).collect();
    let one_number =
        cells.len() == 2 && is_digits(cells[0]) && delimiter == SPACES && opens_with_proper_fraction(cells[1]);
    (cells.len() > 1 && !one_number && cells.iter().all(|cell| size::number(cell).is_ok())).then_some(cells)
}

/// Refuses a `1 200` among lines that otherwise hold one number each.
fn check_spaced_thousands(mut lines: Lines<'_>, pace: &mut Pace) -> Result<()> {
    let mut doubt = None;
    for _ in 0..SAMPLE {
        let Some(line) = lines.next(pace).filter(|line| line.text.len() <= MAX_ROW) else { break };
        let whole = line.text.split([',', '.']).next().unwrap_or("");
        match line.words().take(3).count() {
            1 => {}
            2 if may_group_thousands(whole, ' ') && whole.len() < "100 200".len() => doubt = doubt.or(Some(line)),
            _ => return Ok(()),
        }
    }
    doubt.map_or(Ok(()), |line| {
        let advice = "write thousands with no space, or put a comma between items";
        Err(line.refuse(format!("{} could be one size or two; {advice}", Error::quote(line.text))))
    })
}

/// Refuses columns that may hold ids or counts, which must never be packed as sizes.
pub fn survey_grid<'a>(start: &Lines<'a>, problem: Problem, pace: &mut Pace) -> Result<Grid<'a>> {
    let mut lines = start.clone();
    let Some(first) = start.clone().next(pace) else { return Ok(Grid::List) };
    let (delimiter, mut rows) = (delimiter_of(first.text), Vec::<Vec<&str>>::new());
    while let Some(line) = lines.next(pace).filter(|_| rows.len() < SAMPLE) {
        match Some(line.text).filter(|text| text.len() <= MAX_ROW).and_then(|text| cells(text, delimiter)) {
            Some(row) if rows.first().is_none_or(|first| first.len() == row.len()) => rows.push(row),
            _ => return check_spaced_thousands(start.clone(), pace).map(|()| Grid::List),
        }
    }
    let wholes = |column: usize| rows.iter().map(|row| row[column].parse().ok()).collect::<Option<Vec<usize>>>();
    let refuse = |what: &str, header: &str| {
        Err(first
            .refuse(format!("{what}; name the columns in a first row such as {header}, or put one size on a line")))
    };
    // Sides often rise by one, so for rectangles only a count from 0 or 1 is suspect.
    let counts_up = |ids: Vec<usize>| {
        (ids[0] <= 1 || problem != Problem::Rectangles)
            && ids.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
    };
    let decimal_commas = delimiter == b',' && rows.iter().any(|row| row[0] == "0" || row[0].matches('"').count() == 1);
    if wholes(0).is_some_and(counts_up) && (rows.len() > 2 || (rows.len() == 2 && rows[0][1].contains('.'))) {
        return refuse("the first column looks like ids", "id,size");
    }
    if rows.is_empty() || (rows.len() < 2 && (delimiter != b'\t' || problem != Problem::Rectangles)) || decimal_commas {
        return Ok(Grid::List);
    }
    match rows[0].len() {
        2 => {}
        _ if problem == Problem::Rectangles => {
            return refuse("any two columns could be the sides", "width,height,count");
        }
        columns => return Ok(Grid::Columns(columns)),
    }
    if problem == Problem::Rectangles {
        let headings = vec!["width".into(), "height".into()];
        return Ok(Grid::Sides(Header { headings, delimiter, line: first.number, body: start.clone() }));
    }
    // `12,5` has a doubt of its own, which the list's reader raises.
    let tight = delimiter == b',' && !first.text.contains(['.', ' ', '/']);
    let least_size = wholes(0).map_or(usize::MAX, |sizes| sizes.into_iter().min().unwrap_or(0));
    let like_counts =
        wholes(1).is_some_and(|counts| delimiter == b'\t' || counts.iter().all(|&count| count < least_size.min(20)));
    if like_counts && !tight {
        refuse("the second column could hold sizes or counts", "size,count")
    } else {
        Ok(Grid::Columns(2))
    }
}
