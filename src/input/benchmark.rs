//! The benchmark formats: OR-Library, BPPLIB with its cutting-stock form, and .2bp.

use super::collect::{Collector, clean_name};
use super::lines::{Line, Lines};
use super::pace::Pace;
use super::reading::{Instance, Reading, counted};
use super::size::{self, QUOTES, is_digits};
use crate::model::{Capacity, Error, Item, MAX_ITEMS, Problem, Result};
use crate::number::Num;

/// The most instances in one file.
const MAX_INSTANCES: usize = 100_000;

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

fn read_size(line: &Line<'_>, word: &str) -> Result<Num> {
    let word = word.trim_end_matches(',');
    size::check_comma(word).and_then(|()| size::number(word)).map_err(|error| line.place(error))
}

fn cut_off(line: &Line<'_>, announced: usize, found: usize, noun: &str) -> Error {
    let advice = if found < announced { "it may be cut off" } else { "correct the count" };
    line.refuse(format!("this announces {}, but the file has {found}; {advice}", counted(announced, noun)))
}

struct Reader<'a, 'p> {
    lines: Lines<'a>,
    pace: &'p mut Pace,
    instances: Vec<Instance>,
    /// The items of all instances so far.
    total: usize,
}

impl<'a, 'p> Reader<'a, 'p> {
    fn new(lines: &Lines<'a>, pace: &'p mut Pace) -> Self {
        Self { lines: lines.clone(), pace, instances: Vec::new(), total: 0 }
    }

    fn line(&mut self) -> Option<Line<'a>> {
        let line = self.lines.next(self.pace)?;
        self.pace.reach(line.offset);
        Some(line)
    }

    /// The line that must follow `last`, and its `count` opening numbers.
    fn numbers(&mut self, last: &Line<'a>, count: usize, what: &str) -> Result<(Line<'a>, Vec<&'a str>)> {
        let line = self.line();
        let line = line.ok_or_else(|| last.refuse(format!("{what} should follow; the file may be cut off")))?;
        match fields(&line).0 {
            numbers if numbers.len() == count => Ok((line, numbers)),
            _ => Err(line.refuse(format!("{} should be {what}", Error::quote(line.text)))),
        }
    }

    fn keep(&mut self, found: Collector, name: &str, capacity: Capacity) -> Result<()> {
        if self.instances.len() == MAX_INSTANCES {
            return Err(Error::new(format!("the file has more than {MAX_INSTANCES} instances, the limit")));
        }
        self.total += found.count();
        let mut instance = found.finish();
        (instance.name, instance.capacity) = (clean_name(name).as_deref().unwrap_or("").into(), Some(capacity));
        self.instances.push(instance);
        Ok(())
    }

    /// The count of instances; then for each a name, "capacity count best", and the sizes.
    fn or_library(mut self, announcement: Option<Line<'a>>) -> Result<Reading> {
        while let Some(title) = self.line() {
            let name = title.text.trim_matches(QUOTES);
            if !self.instances.is_empty() && !bare(&title).is_empty() && !self.head_follows() {
                return Err(title.refuse("the instance above has more sizes than it announces"));
            }
            let (head, numbers) = self.numbers(&title, 3, "the capacity, the count and the best known bins")?;
            let capacity = size::capacity(numbers[0]).map_err(|error| head.place(error))?;
            let count = size::count(numbers[1]).map_err(|error| head.place(error))?;
            let mut found = Collector::after("line", self.total);
            while found.count() < count {
                let line = self.line().ok_or_else(|| cut_off(&head, count, found.count(), "size"))?;
                if line.text.starts_with(char::is_alphabetic) && self.head_follows() {
                    return Err(cut_off(&head, count, found.count(), "size"));
                }
                for word in line.words() {
                    let size = read_size(&line, word)?;
                    found.add(line.number, (Item::new(size), 1), None, self.pace)?;
                }
            }
            if found.count() > count {
                return Err(head.refuse(format!("this announces {}, but more follow", counted(count, "size"))));
            }
            self.keep(found, name, capacity)?;
        }
        if let Some(line) = announcement {
            let count = size::count(bare(&line)[0]).map_err(|error| line.place(error))?;
            if count != self.instances.len() {
                return Err(cut_off(&line, count, self.instances.len(), "instance"));
            }
        }
        Reading::of("OR-Library", self.instances)
    }

    fn head_follows(&mut self) -> bool {
        self.lines.clone().next(self.pace).is_some_and(|line| is_instance_head(&line))
    }

    /// After the count and the capacity: a size a line, or "size demand".
    fn bpplib(mut self, format: &str, capacity: Capacity) -> Result<Reading> {
        let mut found = Collector::new("line");
        while let Some(line) = self.line() {
            let mut words = line.words().map(|word| word.trim_matches(QUOTES).trim_end_matches(','));
            let size = read_size(&line, words.next().unwrap_or(""))?;
            let copies = words.next().map_or(Ok(1), size::count).map_err(|error| line.place(error))?;
            found.add(line.number, (Item::new(size), copies), None, self.pace)?;
        }
        self.keep(found, "", capacity)?;
        Reading::of(format, self.instances)
    }

    /// For each instance: class, count, two numbers of the instance, the bin and the items, height first.
    fn two_bp(mut self) -> Result<Reading> {
        while let Some(class) = self.line() {
            if fields(&class).0.len() != 1 {
                return Err(
                    class.refuse("a new instance should start here; the one above has more items than it announces")
                );
            }
            let (head, count) = self.numbers(&class, 1, "the count of items")?;
            let count = size::count(count[0]).map_err(|error| head.place(error))?;
            let (numbering, _) = self.numbers(&head, 2, "the instance's two numbers")?;
            let (mut line, bin) = self.numbers(&numbering, 2, "the bin's height and width")?;
            let capacity = size::capacity(&format!("{}x{}", bin[1], bin[0])).map_err(|error| line.place(error))?;
            let mut found = Collector::after("line", self.total);
            for index in 1..=count {
                let sides;
                (line, sides) = self.numbers(&line, 2, &format!("the height and width of item {index} of {count}"))?;
                let [height, width] = [0, 1].map(|side| read_size(&line, sides[side]));
                found.add(line.number, (Item::rectangle(width?, height?), 1), None, self.pace)?;
            }
            self.keep(found, "", capacity)?;
        }
        self.instances.iter_mut().for_each(|instance| instance.problem = Some(Problem::Rectangles));
        Reading::of(".2bp", self.instances)
    }
}

/// What follows two lines that could be BPPLIB's count and capacity.
struct Body {
    rows: usize,
    /// Rows of two words.
    pairs: usize,
    /// The line of the last row of one word.
    lone: usize,
    /// Rows of one word with a comma in it.
    commas: usize,
    /// Rows whose size is above the capacity.
    over: usize,
    /// Whether every size is a whole number below the capacity.
    below: bool,
    descending: bool,
}

impl Body {
    /// `None` if some line is no row of BPPLIB.
    fn survey(mut lines: Lines<'_>, capacity: f64, pace: &mut Pace) -> Option<Self> {
        let (mut body, mut last) =
            (Self { rows: 0, pairs: 0, lone: 0, commas: 0, over: 0, below: true, descending: true }, capacity);
        while let Some(line) = lines.next(pace).filter(|_| body.rows <= MAX_ITEMS) {
            let mut words = line.words();
            let (first, second) = (words.next()?, words.next());
            if words.next().is_some()
                || first.contains(['*', '/', 'x'])
                || second.is_some_and(|word| word.contains('/'))
            {
                return None;
            }
            let size = first.parse::<crate::number::Num>().map_or(0.0, |size| size.to_f64());
            body.rows += 1;
            body.commas += usize::from(second.is_none() && first.contains(','));
            body.pairs += usize::from(second.is_some());
            body.lone = if second.is_none() { line.number } else { body.lone };
            body.over += usize::from(size > capacity);
            body.below &= size < capacity && is_digits(first);
            body.descending &= size <= std::mem::replace(&mut last, size);
        }
        Some(body)
    }
}

pub enum Verdict {
    Read(Reading),
    /// Not a benchmark file, unless it is a damaged one; the text says why it might be.
    Doubtful(String),
    Other,
}

fn try_bpplib(start: &Lines<'_>, pace: &mut Pace) -> Result<Verdict> {
    let mut reader = Reader::new(start, pace);
    let (Some(head), Some(bin)) = (reader.line(), reader.line()) else { return Ok(Verdict::Other) };
    let (Ok(count), [bin]) = (bare(&head)[0].parse::<usize>(), &bare(&bin)[..]) else { return Ok(Verdict::Other) };
    // A list for a unit bin, such as 1, 1, 0.5, must not lose its first two items.
    let Some(capacity) = size::capacity(bin).ok().filter(|capacity| capacity.width.to_f64() > 1.0 || count > 1) else {
        return Ok(Verdict::Other);
    };
    let side = capacity.width.to_f64();
    let Some(body) = Body::survey(reader.lines.clone(), side, reader.pace) else { return Ok(Verdict::Other) };
    let noun = if body.pairs == 0 { "size" } else { "row" };
    Ok(match (body.rows == count, body.pairs) {
        _ if body.rows == 0 => Verdict::Other,
        // A plain list may open with its own length less two, but then its second item is seldom its largest.
        (true, _) if body.over * 10 >= count => Verdict::Other,
        (true, 0) if body.commas == count => {
            let cause = "the commas in the rows below could mark decimals or part a size from its demand";
            return Err(head.refuse(format!("{cause}; write decimals with a point, and a space before a demand")));
        }
        (true, 0) => Verdict::Read(reader.bpplib("BPPLIB", capacity)?),
        (true, pairs) if pairs == count => Verdict::Read(reader.bpplib("BPPLIB cutting stock", capacity)?),
        (_, pairs) if body.below && pairs > 1 && pairs + 1 == body.rows => {
            let cause = "this row has a size but no demand, unlike the others; add it, or remove the row";
            return Err(Error::new(cause).at(format!("line {}", body.lone)));
        }
        (_, pairs) if body.below && pairs > 1 && pairs == body.rows => {
            return Err(cut_off(&head, count, pairs, noun));
        }
        (_, 0) if body.below && body.descending && body.rows >= 8 && (count as f64) < side => {
            return Err(cut_off(&head, count, body.rows, noun));
        }
        (_, 0) if body.below && body.rows >= 3 && (body.rows >= 20 || count.abs_diff(body.rows) <= 2) => {
            Verdict::Doubtful(format!("as BPPLIB it would need {}, not {}", counted(count, noun), body.rows))
        }
        _ => Verdict::Other,
    })
}

/// Reads the lines if they have the shape of a benchmark file.
pub fn read_benchmark(start: &Lines<'_>, pace: &mut Pace) -> Result<Verdict> {
    let (mut ahead, mut head) = (start.clone(), Vec::new());
    while let Some(line) = ahead.next(pace).filter(|line| head.len() < 5 && line.text.len() < 1_000) {
        head.push(line);
    }
    let is_name = |line: &Line<'_>| line.text.contains(char::is_alphabetic) && size::entry(line.text).is_err();
    let shape: Vec<usize> = head.iter().map(|line| fields(line).0.len()).collect();
    let mut reader = Reader::new(start, pace);
    match &head[..] {
        [count, name, instance, ..] if is_whole(count) && is_name(name) && is_instance_head(instance) => {
            let announcement = reader.line();
            reader.or_library(announcement).map(Verdict::Read)
        }
        [name, instance, size, ..] if is_name(name) && is_instance_head(instance) && bare(size).len() == 1 => {
            reader.or_library(None).map(Verdict::Read)
        }
        [class, ..]
            if shape[0] == 1 && class.text.to_ascii_lowercase().contains("class") && shape.get(1) == Some(&1) =>
        {
            reader.two_bp().map(Verdict::Read)
        }
        [count, ..] if is_whole(count) => {
            // With a number for a name, only a whole sound file tells OR-Library from a list.
            if shape.get(1..3) == Some(&[1, 3]) {
                let announcement = reader.line();
                if let Ok(reading) = reader.or_library(announcement) {
                    return Ok(Verdict::Read(reading));
                }
            }
            let verdict = try_bpplib(start, pace);
            if shape == [1, 1, 2, 2, 2]
                && !matches!(verdict, Ok(Verdict::Read(_)))
                && let Ok(reading) = Reader::new(start, pace).two_bp()
            {
                return Ok(Verdict::Read(reading));
            }
            verdict
        }
        _ => Ok(Verdict::Other),
    }
}
