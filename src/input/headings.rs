//! What a column's heading, a JSON key or the label of a line means.

use super::size;
use super::units::{Bin, Unit};
use crate::model::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// The exact text beside the floats of a JSON export.
    Exact,
    Size,
    /// Another word for the size, which `Size` outranks.
    Measure,
    Length,
    Width,
    Height,
    Depth,
    X,
    Y,
    Z,
    Count,
    /// A word for the count, which `Count` outranks.
    Tally,
    /// A count or an id; the cells must show which.
    Number,
    Unit,
    Name,
    Id,
    Capacity,
    Problem,
}

const HEADINGS: &[(Meaning, &str)] = &[
    (Meaning::Exact, "exact"),
    (Meaning::Size, "size"),
    (Meaning::Measure, "weight side sidelength edge mass volume gewicht"),
    (Meaning::Length, "length len l länge"),
    (Meaning::Width, "width w breadth breite"),
    (Meaning::Height, "height h höhe"),
    (Meaning::Depth, "depth"),
    (Meaning::X, "x"),
    (Meaning::Y, "y"),
    (Meaning::Z, "z"),
    (Meaning::Count, "count quantity quantities qty demand copies amount pcs pieces multiplicity frequency"),
    (Meaning::Count, "anzahl menge stück"),
    (Meaning::Tally, "rolls orders ordered required req reqd needed q qnty cnt cuts bars boards sheets units"),
    (Meaning::Number, "number num n"),
    (Meaning::Unit, "unit measure unitofmeasure einheit"),
    (Meaning::Name, "name label description title"),
    (Meaning::Id, "id # no nr index idx item part piece row sku"),
    (Meaning::Capacity, "capacity capacities bincapacity binsize"),
    (Meaning::Problem, "problem"),
];

/// The order of an item's or a bin's sides: across, then upright. So a height is always upright.
pub const SIDES: [Meaning; 4] = [Meaning::Width, Meaning::Length, Meaning::Depth, Meaning::Height];

/// Words for the bin.
const BINS: &str = "bin container sheet stock roll bar";
/// Words that make a heading speak of something other than one item, as in `Stock length` or `Qty on hand`.
const ELSEWHERE: &str = "bin container sheet stock max maximum min minimum limit kerf price cost hand available by and";

/// Whether the word is in a list that spaces part.
pub fn among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The words of a short heading in lower case. A capital starts one, as in `orderQty`.
fn all_words(heading: &str) -> Vec<String> {
    let (mut words, mut last) = (Vec::<String>::new(), ' ');
    let in_word = |c: char| c.is_alphanumeric() || c == '#';
    for c in heading.chars().take_while(|_| heading.len() < 60) {
        if in_word(c) {
            match words.last_mut().filter(|_| in_word(last) && !(last.is_ascii_lowercase() && c.is_ascii_uppercase())) {
                Some(word) => word.push(c.to_ascii_lowercase()),
                None => words.push(c.to_ascii_lowercase().into()),
            }
        }
        last = c;
    }
    words
}

/// The words of a heading without its unit, or anything else in brackets.
pub fn heading_words(heading: &str) -> Vec<String> {
    let mut words = all_words(heading.split(['(', '[']).next().unwrap_or(""));
    while words.len() > 1 && words.last().is_some_and(|word| Unit::named(word).is_some() || among(word, "unit units")) {
        words.pop();
    }
    words
}

/// The unit that a heading ends with, as `Length (mm)`, `length_in_cm` and `Width ["]` do.
pub fn heading_unit(heading: &str) -> Option<Unit> {
    let sign = heading.trim_end_matches([' ', ')', ']']).chars().last().filter(|c| !c.is_alphanumeric());
    let word = all_words(heading).into_iter().skip(1).last().filter(|word| word != "s");
    sign.and_then(|sign| Unit::named(sign.encode_utf8(&mut [0; 4]))).or_else(|| Unit::named(&word?))
}

/// Whether a key or a label names the list of items.
pub fn names_items(label: &str) -> bool {
    among(&heading_words(label).concat(), "items parts pieces") || Meaning::plain(label).is_some_and(Meaning::is_side)
}

/// Whether a key names a list of bins, as `Objects` does in OR-Datasets.
pub fn names_bins(key: &str) -> bool {
    among(key, "objects bins containers sheets stocks")
}

impl Meaning {
    /// Case, plurals, units and a leading "item" do not matter: `Item_Weights (kg)` is a weight.
    pub fn plain(heading: &str) -> Option<Self> {
        let known = |word: &str| {
            let matches = |name: &str| name == word || (name.len() > 2 && word.strip_suffix('s') == Some(name));
            HEADINGS.iter().find(|(_, names)| names.split(' ').any(matches)).map(|(meaning, _)| *meaning)
        };
        let word = heading_words(heading).concat();
        let after_item = || match ["item", "part", "piece"].iter().find_map(|item| known(word.strip_prefix(item)?)) {
            Some(Self::Number) => Some(Self::Id),
            meaning => meaning,
        };
        known(&word).or_else(after_item)
    }

    /// What a longer heading's words suggest, as those of `Cut length` and `Number of pieces` do.
    pub fn suggested(heading: &str) -> Option<Self> {
        let words = heading_words(heading);
        let has = |list: &str| words.iter().any(|word| among(word, list));
        let counts = |first: &str| among(first, "number num no nr n # total");
        let noun = match &words[..] {
            _ if has(ELSEWHERE) => return None,
            [first, .., last] if counts(first) && among(last, "items parts pieces of off") => return Some(Self::Count),
            [first, .., last] if counts(first) && Self::plain(last) == Some(Self::Tally) => return Some(Self::Tally),
            [first, second, ..] if among(second, "of per required needed ordered each") => first,
            _ => words.last()?,
        };
        match Self::plain(noun) {
            Some(meaning @ (Self::Id | Self::Name)) if !has("qty quantity count") => Some(meaning),
            _ if has("qty quantity quantities count demand copies pcs pieces") => Some(Self::Count),
            _ if has("total") || among(noun, "side edge") => None,
            Some(meaning @ (Self::Size | Self::Measure | Self::Length | Self::Width | Self::Height | Self::Depth)) => {
                Some(meaning)
            }
            Some(Self::Tally | Self::Number) if has("required needed ordered") => Some(Self::Tally),
            Some(Self::Number) if noun == "number" => Some(Self::Id),
            _ => None,
        }
    }

    pub fn of(heading: &str) -> Option<Self> {
        Self::plain(heading).or_else(|| Self::suggested(heading))
    }

    /// What a key or a label outside the items says of the bin: `capacity`, `bin`, `Stock length`, `sheet_width`.
    pub fn of_bin(label: &str) -> Option<Self> {
        let is_about_size = |meaning: &Self| meaning.is_side() || *meaning == Self::Capacity;
        match &heading_words(label)[..] {
            [only] if among(only, BINS) || among(only, "c cap") => Some(Self::Capacity),
            [bin, noun] if among(bin, BINS) => Self::plain(noun).filter(is_about_size),
            [_, noun] if noun == "capacity" && !label.to_ascii_lowercase().contains("total") => Some(Self::Capacity),
            _ => Self::plain(label).filter(|meaning| *meaning == Self::Capacity),
        }
    }

    /// Whether it gives an item's size, or one of its sides.
    pub fn is_side(self) -> bool {
        use Meaning::*;
        matches!(self, Exact | Size | Measure | Length | Width | Height | Depth | X | Y | Z)
    }
}

/// Something that the input says of its bin.
#[derive(Clone, Copy)]
pub struct BinFact<'a> {
    pub meaning: Meaning,
    pub label: &'a str,
    pub value: &'a str,
}

/// The bin that the facts give, and the indices of those that give it. A capacity outranks sides, and sides a size.
pub fn bin_of(facts: &[BinFact<'_>]) -> Result<Option<(Bin, Vec<usize>)>> {
    for meanings in [&[Meaning::Capacity][..], &SIDES, &[Meaning::Size], &[Meaning::Measure]] {
        let last_with = |meaning: &Meaning| facts.iter().rposition(|fact| fact.meaning == *meaning);
        let used: Vec<usize> = meanings.iter().filter_map(last_with).collect();
        if used.is_empty() {
            continue;
        }
        let with_unit = |fact: &BinFact<'_>| match heading_unit(fact.label) {
            Some(unit) if fact.value.ends_with(char::is_numeric) => format!("{} {}", fact.value, unit.name()),
            _ => fact.value.into(),
        };
        let mut sides: Vec<String> = used.iter().map(|&index| with_unit(&facts[index])).collect();
        if sides.iter().all(|side| *side == sides[0]) {
            sides.truncate(1);
        }
        return Ok(Some((size::bin(&sides.join("x"))?, used)));
    }
    Ok(None)
}
