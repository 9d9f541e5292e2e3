//! Recognises a file's format by its content.

use super::arrays::read_json;
use super::benchmark::{Verdict, read_benchmark};
use super::decode::{Decoded, decode};
use super::grid::{Grid, survey_grid};
use super::header::{Preamble, assigned_array, find_header, is_numbered_title, stated_capacity};
use super::json::Json;
use super::lines::{Line, Lines, WINDOW, window};
use super::link::parse_link;
use super::list::{Hints, read_list};
use super::pace::Pace;
use super::reading::{Document, Reading};
use super::table::read_table;
use crate::model::Progress;
use crate::model::{Error, Problem, Result};

const FENCE: &str = "```";

/// Drops the blank end of the text, and gives the length of its blank start.
fn trim(text: &mut String, pace: &mut Pace) -> usize {
    let blank = |bytes: &mut dyn Iterator<Item = u8>| bytes.take(WINDOW).take_while(u8::is_ascii_whitespace).count();
    let mut start = 0;
    loop {
        let end = blank(&mut text[start..].bytes().rev());
        text.truncate(text.len() - end);
        let more = blank(&mut text[start..].bytes());
        if end + more == 0 {
            return start;
        }
        start += more;
    }
}

/// Blanks what stands round data copied from Markdown or a program: fences, and `weights =` before an array. Lines keep
/// their numbers.
fn unwrap(text: &mut String, pace: &mut Pace) -> usize {
    let mut start = trim(text, pace);
    let opening = |text: &str| window(text).split('\n').next().map_or(0, str::len);
    if text[start..].starts_with(FENCE) {
        let length = opening(&text[start..]);
        if text[start + length..].ends_with(FENCE) {
            text.truncate(text.len() - FENCE.len());
        }
        text.replace_range(start..start + length, &" ".repeat(length));
        start = trim(text, pace);
    }
    if let Some(length) = assigned_array(&text[start..][..opening(&text[start..])]) {
        text.replace_range(start..start + length, &" ".repeat(length));
        text.truncate(text.trim_end_matches(';').len());
    }
    start
}

fn is_link(text: &str) -> bool {
    let opens = ["http://", "https://", "file://", "#problem=", "problem="].iter().any(|start| text.starts_with(start));
    opens && !text.contains('\n')
}

/// Reads a file, or pasted text. `problem` settles what the text cannot, such as whether two columns are two sides.
pub fn read(bytes: &[u8], problem: Problem, progress: &Progress) -> Result<Document> {
    let Decoded { mut text, guessed } = decode(bytes)?;
    let pace = &mut Pace::new(progress, text.len());
    let start = unwrap(&mut text, pace);
    let (mut json, mut above) = (Json::new(&text), None);
    json.pass_blanks(pace);
    if text.ends_with([']', '}']) && !matches!(json.peek(), Some(b'[' | b'{')) {
        let mut preamble = Preamble::of(Lines::new(&text), pace)?;
        let first = preamble.body.next(pace).filter(|line| line.text.starts_with(['[', '{']));
        if let Some(first) = first.filter(|_| preamble.capacity.is_none()) {
            (json.at, above) = (first.offset, preamble.titles.pop());
        }
    }
    let mut document = match json.peek() {
        _ if is_link(&text[start..]) => parse_link(&text[start..]).map(Document::Setup),
        Some(b'[' | b'{') => read_json(json, problem, pace),
        Some(b'<') => Err(Error::new("this is HTML or XML; give the sizes as a plain list, CSV or JSON")),
        _ => read_lines(Lines::new(&text), problem, pace).map(Document::Instances),
    }?;
    if let Document::Instances(reading) = document {
        document = Document::Instances(with_title(reading, above));
    }
    if let Document::Instances(reading) = &mut document
        && guessed
        && reading.instances[0].items.has_names()
    {
        reading.remark("the names are taken as Windows-1252; if they look wrong, save the file as UTF-8");
    }
    Ok(document)
}

fn read_lines(mut lines: Lines<'_>, problem: Problem, pace: &mut Pace) -> Result<Reading> {
    if let Some(header) = find_header(lines.clone(), pace) {
        let (mut capacity, mut numbered) = (None, None);
        while let Some(line) = lines.next(pace).filter(|line| line.number < header.line) {
            match stated_capacity(&line) {
                Some(stated) => capacity = Some(stated?),
                None if line.text.contains(|c: char| c.is_ascii_digit()) => numbered = Some(line),
                None => {}
            }
        }
        return Ok(with_title(read_table(header, capacity, problem, pace)?, numbered));
    }
    let preamble = Preamble::of(lines.clone(), pace)?;
    let first = preamble.body.clone().next(pace);
    if let Some(line) = first.filter(|line| assigned_array(window(line.text)).is_some()) {
        return Err(
            line.refuse("this is a line of a program; give only the array, such as [20, 30], with nothing above it")
        );
    }
    if let Some(title) = preamble.titles.first().filter(|_| first.is_none_or(|line| opens_with_word(line.text))) {
        preamble.check_not_a_table(&first.unwrap_or(*title), problem)?;
        return Err(no_size(&first.unwrap_or(*title)));
    }
    let mut doubt = None;
    if preamble.capacity.is_none() {
        let titled = Some(&preamble.from_last_title).filter(|_| !preamble.titles.is_empty());
        for start in titled.into_iter().chain([&preamble.body]) {
            match read_benchmark(start, pace)? {
                Verdict::Read(reading) => return Ok(reading),
                Verdict::Doubtful(why) => doubt = Some(why),
                Verdict::Other => {}
            }
        }
        let mut below = preamble.body.clone();
        if below.next(pace).is_some_and(|line| is_numbered_title(line.text))
            && let Ok(Verdict::Read(reading)) = read_benchmark(&below, pace)
        {
            return Ok(with_title(reading, first));
        }
    }
    first.map_or(Ok(()), |first| preamble.check_not_a_table(&first, problem))?;
    read_plain(preamble, doubt, problem, pace)
}

/// Tells of a title with a number in it, which may have been meant as an item or as the bin's size.
fn with_title(mut reading: Reading, title: Option<Line<'_>>) -> Reading {
    if let Some(title) = title {
        reading.remark(&format!("{} is taken as a title", Error::quote(title.text)));
    }
    reading
}

fn opens_with_word(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() && c != 'e' && c != 'ε')
}

fn no_size(line: &Line<'_>) -> Error {
    let advice = "a table needs a first row that names its columns, such as name,size";
    line.refuse(format!("{} is not a number or a header; {advice}", Error::quote(line.text)))
}

/// `doubt` says why the list might be a damaged benchmark file.
fn read_plain(preamble: Preamble<'_>, mut doubt: Option<String>, problem: Problem, pace: &mut Pace) -> Result<Reading> {
    let grid = survey_grid(&preamble.body, problem, pace)?;
    let columns = if let Grid::Columns(count) = grid { count } else { 1 };
    let mut reading = match grid {
        Grid::Sides(header) => read_table(header, preamble.capacity, problem, pace)?,
        Grid::List | Grid::Columns(_) => {
            let mut instance = read_list(preamble.body, Hints::default(), pace)?;
            let items = &instance.items;
            if items.len() > 3 && items.get(0).size.to_integer() == Some(items.len() as i64 - 2) {
                doubt = Some("its first two numbers are taken as items, not as BPPLIB's count and capacity".into());
            }
            if problem == Problem::Rectangles && items.iter().take(1_000).any(|item| item.height.is_none()) {
                instance.remarks.push("a lone number is taken as a square (write a rectangle like 30x40)".into());
            }
            (instance.capacity, instance.hint) = (preamble.capacity, doubt.clone());
            Reading::of("a plain list", vec![instance])?
        }
    };
    if let [title, others @ ..] = &preamble.titles[..] {
        let more =
            if others.is_empty() { "a title".into() } else { format!("the first of {} titles", others.len() + 1) };
        reading.remark(&format!("{} is taken as {more}", Error::quote(title.text)));
    }
    if columns > 1 {
        let all = if columns == 2 { "both" } else { "all" };
        reading.remark(&format!("{all} columns are taken as sizes, since no header names them"));
    }
    if let Some(doubt) = doubt {
        reading.remark(&doubt);
    }
    Ok(reading)
}
