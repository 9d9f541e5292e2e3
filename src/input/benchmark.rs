//! The benchmark formats that hold several instances: OR-Library and .2bp.

use super::collect::{Collector, instance_name};
use super::context::Context;
use super::instance::Instance;
use super::lines::{Line, Lines};
use super::reading::Found;
use super::size::{self, Entry, QUOTES, is_digits};
use super::units::Measure;
use crate::model::{Error, Items, Problem, Result};
use crate::number::counted;

/// The most instances in one file.
const MAX_INSTANCES: usize = 100_000;

/// Refuses a further instance if there are already so many, or if it brings the file's items to so many.
pub fn check_totals(instances: usize, items: usize) -> Result<()> {
    if instances >= MAX_INSTANCES {
        return Err(Error::new(format!("the file has more than {MAX_INSTANCES} instances, the limit")));
    }
    Items::check_count(items as u128).map(drop)
}

/// The numbers that open a line, up to four, and whether a caption follows them.
fn fields<'a>(line: &Line<'a>) -> (Vec<&'a str>, bool) {
    let mut words = line.words().map(|word| word.trim_matches(QUOTES).trim_end_matches(',')).peekable();
    let is_number = |word: &&str| {
        word.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == '-')
            && word.bytes().all(|byte| byte.is_ascii_digit() || b".,-+eE".contains(&byte))
            && word.matches(',').count() < 2
    };
    (std::iter::from_fn(|| words.next_if(is_number)).take(4).collect(), words.next().is_some())
}

/// The numbers of a line that holds nothing else.
fn bare<'a>(line: &Line<'a>) -> Vec<&'a str> {
    match fields(line) {
        (numbers, false) => numbers,
        _ => Vec::new(),
    }
}

fn is_whole(line: &Line<'_>) -> bool {
    matches!(bare(line)[..], [only] if is_digits(only))
}

/// Whether it is OR-Library's "capacity count best".
fn is_instance_head(line: &Line<'_>) -> bool {
    matches!(bare(line)[..], [_, count, _] if is_digits(count))
}

/// The item whose sides are these words.
fn entry_of(width: &str, height: Option<&str>) -> Result<Entry> {
    let side = |word: &str| {
        let word = word.trim_end_matches(',');
        size::check_comma(word).and_then(|()| size::number(word)).map(Measure::bare)
    };
    Ok(Entry { width: side(width)?, others: Vec::from_iter(height.map(side).transpose()?), copies: 1 })
}

pub fn cut_off(line: &Line<'_>, announced: usize, found: usize, noun: &str) -> Error {
    let advice = if found < announced { "it may be cut off" } else { "correct the count" };
    line.refuse(format!("this announces {}, but the file has {found}; {advice}", counted(announced, noun)))
}

struct Reader<'a, 'p> {
    lines: Lines<'a>,
    context: &'p Context,
    instances: Vec<Instance>,
    /// The items of all instances so far.
    total: usize,
}

impl<'a, 'p> Reader<'a, 'p> {
    fn new(lines: &Lines<'a>, context: &'p Context) -> Self {
        Self { lines: lines.clone(), context, instances: Vec::new(), total: 0 }
    }

    /// Starts an instance whose bin is `bin`, which stands in `line`.
    fn collector(&self, line: &Line<'_>, bin: &str) -> Result<Collector> {
        self.context.progress.set(line.offset, self.lines.length());
        let mut found = self.context.collector("line", Some(size::bin(bin).map_err(|error| line.place(error))?));
        found.earlier = self.total;
        Ok(found)
    }

    /// The line that must follow `last`, and its `count` opening numbers.
    fn numbers(&mut self, last: &Line<'a>, count: usize, what: &str) -> Result<(Line<'a>, Vec<&'a str>)> {
        let line = self.lines.next();
        let line = line.ok_or_else(|| last.refuse(format!("{what} should follow; the file may be cut off")))?;
        match fields(&line).0 {
            numbers if numbers.len() == count => Ok((line, numbers)),
            _ => Err(line.refuse(format!("{} should be {what}", Error::quote(line.text)))),
        }
    }

    fn keep(&mut self, found: Collector, name: &str) -> Result<()> {
        self.total += found.count();
        check_totals(self.instances.len(), self.total)?;
        let mut instance = found.finish();
        instance.name = instance_name(name);
        self.instances.push(instance);
        Ok(())
    }

    /// The count of instances; then for each a name, "capacity count best", and the sizes.
    fn or_library(mut self, announcement: Option<Line<'a>>) -> Result<Found> {
        while let Some(title) = self.lines.next() {
            let name = title.text.trim_matches(QUOTES);
            if !self.instances.is_empty() && !bare(&title).is_empty() && !self.head_follows() {
                return Err(title.refuse("the instance above has more sizes than it announces"));
            }
            let (head, numbers) = self.numbers(&title, 3, "the capacity, the count and the best known bins")?;
            let mut found = self.collector(&head, numbers[0])?;
            let count = size::count(numbers[1]).map_err(|error| head.place(error))?;
            while found.count() < count {
                let line = self.lines.next().ok_or_else(|| cut_off(&head, count, found.count(), "size"))?;
                if line.text.starts_with(char::is_alphabetic) && self.head_follows() {
                    return Err(cut_off(&head, count, found.count(), "size"));
                }
                for word in line.words() {
                    let added = entry_of(word, None).and_then(|entry| found.add(line.number, entry, None));
                    added.map_err(|error| line.place(error))?;
                }
            }
            if found.count() > count {
                return Err(head.refuse(format!("this announces {}, but more follow", counted(count, "size"))));
            }
            self.keep(found, name)?;
        }
        if let Some(line) = announcement {
            let count = size::count(bare(&line)[0]).map_err(|error| line.place(error))?;
            if count != self.instances.len() {
                return Err(cut_off(&line, count, self.instances.len(), "instance"));
            }
        }
        Ok(Found { layout: "OR-Library", instances: self.instances })
    }

    fn head_follows(&self) -> bool {
        self.lines.peek().is_some_and(|line| is_instance_head(&line))
    }

    /// For each instance: class, count, two numbers of the instance, the bin and the items, height first.
    fn two_bp(mut self) -> Result<Found> {
        while let Some(class) = self.lines.next() {
            if fields(&class).0.len() != 1 {
                return Err(
                    class.refuse("a new instance should start here; the one above has more items than it announces")
                );
            }
            let (head, count) = self.numbers(&class, 1, "the count of items")?;
            let count = size::count(count[0]).map_err(|error| head.place(error))?;
            let (numbering, _) = self.numbers(&head, 2, "the instance's two numbers")?;
            let (mut line, bin) = self.numbers(&numbering, 2, "the bin's height and width")?;
            let mut found = self.collector(&line, &format!("{}x{}", bin[1], bin[0]))?;
            for index in 1..=count {
                let sides;
                (line, sides) = self.numbers(&line, 2, &format!("the height and width of item {index} of {count}"))?;
                let added = entry_of(sides[1], Some(sides[0])).and_then(|entry| found.add(line.number, entry, None));
                added.map_err(|error| line.place(error))?;
            }
            self.keep(found, "")?;
        }
        self.instances.iter_mut().for_each(|instance| instance.problem = Some(Problem::Rectangles));
        Ok(Found { layout: ".2bp", instances: self.instances })
    }
}

/// The first five lines, and how many numbers open each.
fn opening<'a>(start: &Lines<'a>) -> (Vec<Line<'a>>, Vec<usize>) {
    start.clone().take(5).take_while(|line| line.text.len() < 1_000).map(|line| (line, fields(&line).0.len())).unzip()
}

/// Reads the lines if they open as OR-Library does, or with the captions of .2bp.
pub fn read_captioned(start: &Lines<'_>, context: &Context) -> Result<Option<Found>> {
    let is_name = |line: &Line<'_>| line.text.contains(char::is_alphabetic) && size::entry(line.text).is_err();
    let ((head, shape), mut reader) = (opening(start), Reader::new(start, context));
    match &head[..] {
        [count, name, instance, ..] if is_whole(count) && is_name(name) && is_instance_head(instance) => {
            let announcement = reader.lines.next();
            reader.or_library(announcement).map(Some)
        }
        [name, instance, size, ..] if is_name(name) && is_instance_head(instance) && bare(size).len() == 1 => {
            reader.or_library(None).map(Some)
        }
        [class, ..] if shape.starts_with(&[1, 1]) && class.text.to_ascii_lowercase().contains("class") => {
            reader.two_bp().map(Some)
        }
        // With a number for a name, only a whole sound file tells OR-Library from a list.
        [count, ..] if is_whole(count) && shape.starts_with(&[1, 1, 3]) => {
            let announcement = reader.lines.next();
            Ok(reader.or_library(announcement).ok())
        }
        _ => Ok(None),
    }
}

/// Reads the lines if they are a whole sound .2bp file, which is all that tells one with no captions from a list.
pub fn read_uncaptioned_2bp(start: &Lines<'_>, context: &Context) -> Option<Found> {
    (opening(start).1 == [1, 1, 2, 2, 2]).then(|| Reader::new(start, context).two_bp().ok())?
}
