//! The state as a link: `problem=squares&algorithm=modified-harmonic&delta=0.37&items=0.6,0.35*7`.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::rc::Rc;

use super::collect::clean_name;
use super::list::{parse_items, parse_listed};
use super::print::{print_runs, print_up_to};
use super::size::{self, parse_capacity};
use crate::catalog::{Algorithm, Arrivals, DIMENSION, Resolved, SCRIPT, SEQUENCES, Setup, Snapshot, algorithms};
use crate::model::{Capacity, Error, Item, Items, Problem, Result, Space};
use crate::number::Num;

/// The longest link that browsers, mail and slides all carry.
pub const MAX_LINK: usize = 8_000;
/// A list longer than this is announced by `count`, so that a link that loses its end can be told from a whole one.
const LONG_LIST: usize = 80;
/// What a value may hold unescaped, beside letters and digits.
const READABLE: &str = "-._~+*,/:";
/// The same without `,` and `*`, which part names and repeat them.
const READABLE_IN_A_NAME: &str = "-._~+/:";

fn encode(text: &str, readable: &str) -> String {
    let mut encoded = String::with_capacity(text.len());
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || readable.as_bytes().contains(&byte) {
            encoded.push(char::from(byte));
        } else {
            let _ = write!(encoded, "%{byte:02X}");
        }
    }
    encoded
}

/// Undoes percent-encoding. In a list written by hand, the `%` of `35%,20%` stands for itself.
fn unescape(text: &str) -> Result<String> {
    let cut_off = || Error::new("a % escape is broken; the link may be cut off");
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap_or("").as_bytes().to_vec();
    for piece in pieces {
        match piece.bytes().take(2).take_while(u8::is_ascii_hexdigit).count() {
            2 => bytes.extend(u8::from_str_radix(&piece[..2], 16).into_iter().chain(piece[2..].bytes())),
            0 if bytes.last().is_some_and(u8::is_ascii_digit) => bytes.extend(b"%".iter().chain(piece.as_bytes())),
            _ => return Err(cut_off()),
        }
    }
    String::from_utf8(bytes).map_err(|_| cut_off())
}

pub fn is_parameter(name: &str) -> bool {
    let lists =
        algorithms().chain([&SCRIPT]).map(|entry| entry.params).chain(SEQUENCES.iter().map(|entry| entry.params));
    name == DIMENSION.name || lists.flatten().any(|param| param.name == name)
}

/// Whether a link would hand this key to the page.
pub fn is_view_key(key: &str) -> bool {
    let own = ["problem", "algorithm", "items", "sequence", "capacity", "step", "count", "names"];
    !own.contains(&key) && !is_parameter(key)
}

/// A link's keys, with their values still encoded.
struct Keys<'a>(BTreeMap<String, &'a str>);

impl<'a> Keys<'a> {
    fn of(fragment: &'a str) -> Result<Self> {
        let mut keys = BTreeMap::new();
        for pair in fragment.split('&').map(|pair| pair.trim_start_matches("amp;")).filter(|pair| !pair.is_empty()) {
            let Some((key, value)) = pair.split_once('=') else {
                return Err(Error::new(format!("{} has no value; the link may be cut off", Error::quote(pair))));
            };
            if keys.insert(unescape(key)?, value).is_some() {
                return Err(Error::new(format!("the key {} is given twice", Error::quote(key))));
            }
        }
        Ok(Self(keys))
    }

    fn take(&mut self, key: &str) -> Result<Option<String>> {
        self.0.remove(key).map(|value| unescape(value).map_err(|error| error.at(key))).transpose()
    }

    fn take_count(&mut self, key: &str) -> Result<Option<usize>> {
        self.take(key)?.map(|text| size::count(&text).map_err(|error| error.at(key))).transpose()
    }
}

fn name_items(items: &mut Items, names: &str) -> Result<()> {
    let mut index = 0;
    for entry in names.split(',') {
        let (name, copies) = entry.split_once('*').unwrap_or((entry, "1"));
        let (name, end) = (clean_name(&unescape(name)?), index + size::count(copies)?);
        if end > items.len() {
            return Err(Error::new("there are more names than items; the link may be cut off"));
        }
        (index..end).for_each(|named| items.set_name(named, name.clone()));
        index = end;
    }
    Ok(())
}

fn check_whole(text: &str, items: &Items, count: Option<usize>) -> Result<()> {
    match count {
        Some(count) if items.len() < count => Err(Error::new(format!(
            "the link is cut off after {} of its {count} items (if you took some out, take out count={count} too)",
            items.len()
        ))),
        _ if text.ends_with(',') => Err(Error::new("the list ends with a comma; the link may be cut off")),
        _ => Ok(()),
    }
}

/// Refuses a step that lies beyond the given items.
pub fn check_step(snapshot: &Snapshot) -> Result<()> {
    match (&snapshot.setup.source, snapshot.step) {
        (Arrivals::Items(items), Some(step)) if step > items.len() => {
            Err(Error::new(format!("{step} is past the end, which is step {}", items.len())).at("step"))
        }
        _ => Ok(()),
    }
}

/// The step, unless it lies beyond the given items, where it means the same as none.
pub fn written_step(snapshot: &Snapshot) -> Option<usize> {
    snapshot.step.filter(|_| check_step(snapshot).is_ok())
}

fn is_address(text: &str) -> bool {
    ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme))
}

/// Whether the text of a file or a paste is a link.
pub fn is_link(text: &str) -> bool {
    (is_address(text) || text.starts_with("#problem=") || text.starts_with("problem=")) && !text.contains('\n')
}

/// Reads a link: a whole address, or just what follows its `#`.
pub fn parse_link(fragment: &str) -> Result<Snapshot> {
    let fragment = fragment.trim();
    let without_hash = if is_address(fragment) { "" } else { fragment };
    let mut keys = Keys::of(fragment.split_once('#').map_or(without_hash, |(_, after)| after))?;
    let problem = keys.take("problem")?.map_or(Ok(Problem::Line), |id| Problem::from_id(&id));
    let problem = problem.map_err(|error| error.at("problem"))?;
    let algorithm = keys.take("algorithm")?.unwrap_or_else(|| Algorithm::default_id(problem).into());
    let mut setup = Setup::new(problem, &algorithm);
    if let Some(text) = keys.take("capacity")? {
        setup.capacity = parse_capacity(&text)?;
    }
    let (step, mut view) = (keys.take_count("step")?, BTreeMap::new());
    let (list, count, names) = (keys.take("items")?, keys.take_count("count")?, keys.0.remove("names"));
    if let Some(id) = keys.take("sequence")? {
        if list.is_some() {
            return Err(Error::new("a link has items or a sequence, not both").at("sequence"));
        }
        setup.source = Arrivals::Sequence(id);
    }
    for (key, value) in keys.0 {
        let value = unescape(value).map_err(|error| error.at(Error::quote(&key)))?;
        if is_parameter(&key) { &mut setup.params } else { &mut view }.insert(key, value);
    }
    if list.is_none() && count.is_none() && matches!(setup.source, Arrivals::Items(_)) {
        setup.leave_unit_bin();
    }
    let resolved = setup.resolve()?;
    if resolved.sequence.is_none() {
        let mut items = match &list {
            Some(text) => parse_listed(text, &resolved.space),
            None if count.is_some() => Ok(Items::default()),
            None => example_items(&resolved),
        }
        .and_then(|items| check_whole(list.as_deref().unwrap_or(""), &items, count).map(|()| items))
        .map_err(|error| error.at("items"))?;
        names.map_or(Ok(()), |names| name_items(&mut items, names)).map_err(|error| error.at("names"))?;
        setup.source = Arrivals::Items(Rc::new(items));
    }
    let snapshot = Snapshot { setup, step, view };
    check_step(&snapshot).map(|()| snapshot)
}

/// The algorithm's example, scaled to the capacity. The optimum borrows that of the problem's usual algorithm.
pub fn example_items(resolved: &Resolved) -> Result<Items> {
    let space = &resolved.space;
    let usual = || Algorithm::find(space.problem, Algorithm::default_id(space.problem));
    let algorithm = resolved.algorithm.map_or_else(usual, Ok)?;
    let unit = Space { capacity: Capacity::UNIT, ..space.clone() };
    let shorter = usize::from(space.capacity.height < space.capacity.width);
    let scaled = |item: Item| match item.height {
        Some(height) => Item::rectangle(space.in_units(&item.size, 0), space.in_units(&height, 1)),
        None if algorithm.needs_whole_sizes() => {
            Item::new(Num::int(space.in_units(&item.size, 0).ceil()).min(space.largest()))
        }
        None => Item::new(space.in_units(&item.size, shorter)),
    };
    Ok(parse_items((algorithm.example)(space.problem), &unit)?.iter().map(scaled).collect())
}

fn print_names(items: &Items, limit: usize) -> String {
    let name = |index: usize| encode(items.name(index).unwrap_or(""), READABLE_IN_A_NAME);
    print_runs(items, |a, b| items.name(a) == items.name(b), name, limit)
}

/// The link; but lists stop once they are longer than `limit`. The items come last, so any cut falls in them.
fn print_link_up_to(snapshot: &Snapshot, limit: usize) -> String {
    let setup = &snapshot.setup;
    let mut link = format!("problem={}", setup.problem.id());
    let mut add = |key: &str, encoded: &str| link.extend(["&", &encode(key, READABLE), "=", encoded]);
    add("algorithm", &encode(&setup.algorithm, READABLE));
    if let Arrivals::Sequence(id) = &setup.source {
        add("sequence", &encode(id, READABLE));
    }
    if !setup.capacity.is_unit() {
        add("capacity", &setup.capacity.to_string());
    }
    for (key, value) in setup.params.iter().chain(&snapshot.view) {
        add(key, &encode(value, READABLE));
    }
    if let Some(step) = written_step(snapshot) {
        add("step", &step.to_string());
    }
    if let Arrivals::Items(items) = &setup.source {
        let list = print_up_to(items, limit);
        if list.len() > LONG_LIST || items.has_names() {
            add("count", &items.len().to_string());
        }
        if items.has_names() {
            add("names", &print_names(items, limit));
        }
        add("items", &list);
    }
    link
}

/// What follows the `#`.
pub fn print_link(snapshot: &Snapshot) -> String {
    print_link_up_to(snapshot, usize::MAX)
}

/// Whether the link is short enough to use. It prints no more of the items than it must.
pub fn link_fits(snapshot: &Snapshot) -> bool {
    print_link_up_to(snapshot, MAX_LINK).len() <= MAX_LINK
}
