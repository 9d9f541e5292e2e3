//! Items in JSON: an array of sizes, pairs or objects, alone or in an object with its capacity.

use std::borrow::Cow;
use std::rc::Rc;

use super::collect::{Collector, clean_name};
use super::columns::{Columns, Ignored, Role, among, heading_words, list_headings};
use super::json::{Json, Object};
use super::pace::Pace;
use super::reading::{Document, Instance, Reading};
use super::saved;
use super::size::{self, Entry};
use crate::model::{Capacity, Error, Problem, Result};

/// The `format` of a run's JSON export.
pub const RUN_FORMAT: &str = "packlab-run";
const LESSON_FORMAT: &str = "packlab-lesson";

/// A value as an item's text: `[0.3, 0.4]` is `0.3x0.4`, and equal sides beyond two are a cube's one.
fn sides_text<'a>(value: &mut Json<'a>) -> Result<Cow<'a, str>> {
    if !value.eat(b'[') {
        return Ok(value.scalar()?.unwrap_or_default());
    }
    let mut sides = Vec::new();
    while value.has_member(sides.is_empty(), b']')? {
        sides.push(value.scalar()?.unwrap_or_default());
        if sides.len() > 10 || (sides.len() > 2 && sides.iter().any(|side| *side != sides[0])) {
            return Err(value.refuse("an inner array must be one item: [width, height], or a cube's equal sides"));
        }
    }
    sides.truncate(if sides.len() == 2 { 2 } else { 1 });
    Ok(sides.join("x").into())
}

/// Reads the members of an array as items.
struct Members<'a> {
    found: Collector,
    problem: Problem,
    /// The keys of the last object, and their meaning.
    keys: Vec<Cow<'a, str>>,
    columns: Option<Columns>,
    place: usize,
    ignored: Ignored,
}

impl<'a> Members<'a> {
    fn new(problem: Problem) -> Self {
        Self {
            found: Collector::new("entry"),
            problem,
            keys: Vec::new(),
            columns: None,
            place: 0,
            ignored: Ignored::default(),
        }
    }

    fn finish(self) -> Instance {
        let mut instance = self.found.finish();
        instance.remarks.extend(self.ignored.remark());
        instance
    }

    fn describe(&mut self, object: &Object<'a>) -> Result<(Entry, Option<Rc<str>>)> {
        let alike = object.0.iter().map(|(key, _)| key).eq(&self.keys);
        let columns = match &mut self.columns {
            Some(columns) if alike => columns,
            stale => {
                self.keys = object.0.iter().map(|(key, _)| key.clone()).collect();
                stale.insert(Columns::of(&self.keys.iter().map(|key| &**key).collect::<Vec<_>>(), self.problem)?)
            }
        };
        for &column in columns.spare.iter().filter(|_| !alike || self.place <= Ignored::SAMPLE) {
            let (key, value) = &object.0[column];
            self.ignored.note(key, &sides_text(&mut { *value }).unwrap_or_default());
        }
        let mut cells = vec![Cow::Borrowed(""); object.0.len()];
        for column in columns.sides.iter().chain(&columns.count).chain(&columns.name).chain(&columns.id) {
            cells[*column] = sides_text(&mut { object.0[*column].1 })?;
        }
        let cell = |column: usize| cells[column].trim();
        columns.sides.iter().try_for_each(|&side| size::check_comma(cell(side)))?;
        Ok((columns.entry(&cell)?, columns.name(&cell)))
    }

    fn add(&mut self, json: &mut Json<'a>, pace: &mut Pace) -> Result<()> {
        let start = json.at;
        self.place += 1;
        let described = if json.peek() == Some(b'{') {
            self.describe(&json.object(pace)?)
        } else {
            match &*sides_text(json)? {
                "" => Err(Error::new("the size is missing")),
                text => size::check_comma(text).and_then(|()| size::entry(text)).map(|entry| (entry, None)),
            }
        };
        let (entry, name) = described.map_err(|error| error.at(format!("entry {}", self.place)))?;
        pace.reach(json.at);
        self.found.add(self.place, entry, name, pace)
    }
}

pub fn read_array(json: &mut Json<'_>, problem: Problem, pace: &mut Pace) -> Result<Instance> {
    if !json.eat(b'[') {
        return Err(json.expected("an array of items"));
    }
    let mut members = Members::new(problem);
    json.check_count(pace)?;
    loop {
        json.pass_blanks(pace);
        let parted = members.place == 0 || json.eat(b',');
        json.pass_blanks(pace);
        if !json.has_member(parted, b']')? {
            return Ok(members.finish());
        }
        members.add(json, pace)?;
    }
}

const BINS: &str = "bin container sheet stock";

/// What a key says of the bin: `bin`, `capacity`, `bin_width`, `height`.
fn bin_role(key: &str) -> Option<Role> {
    match &heading_words(key)[..] {
        [bin] if among(bin, BINS) => Some(Role::Capacity),
        [bin, noun] if among(bin, BINS) => Role::of(noun),
        _ => Role::of(key),
    }
}

/// The bin's size among an object's keys, and the keys that gave it.
fn stated_bin<'o>(object: &'o Object<'_>, inner: bool) -> Result<Option<(Capacity, Vec<&'o str>)>> {
    let sides = [Role::Width, Role::Height, Role::Length, Role::Depth];
    for roles in [&[Role::Capacity][..], &sides, &[Role::Size], &[Role::Measure]] {
        let (mut keys, mut texts) = (Vec::new(), Vec::new());
        for role in roles {
            // Beside the items, a bare `size` or `length` may be their number.
            let vague = |key: &str| {
                !inner && Role::of(key).is_some() && !matches!(role, Role::Capacity | Role::Width | Role::Height)
            };
            let is_list =
                |value: &Json<'_>| *role != Role::Capacity && *role != Role::Size && { *value }.peek() == Some(b'[');
            if let Some((key, value)) =
                object.0.iter().find(|(key, value)| bin_role(key) == Some(*role) && !vague(key) && !is_list(value))
            {
                keys.push(&**key);
                texts.push(sides_text(&mut { *value })?);
            }
        }
        if texts.iter().all(|text| *text == texts[0]) {
            texts.truncate(1);
        }
        if !keys.is_empty() {
            return Ok(Some((size::parse_capacity(&texts.join("x"))?, keys)));
        }
    }
    Ok(None)
}

/// Takes the capacity from the object that holds the items, and tells of other keys that may have been meant for it.
fn note_bin(object: &Object<'_>, items: Json<'_>, instance: &mut Instance, pace: &mut Pace) -> Result<()> {
    let nested = object.0.iter().find(|(key, value)| {
        matches!(bin_role(key), Some(Role::Capacity | Role::Size)) && { *value }.peek() == Some(b'{')
    });
    let stated = match nested {
        Some((key, value)) => {
            let unclear =
                || Error::new("it gives no size; give it a capacity, or a width and a height").at(Error::quote(key));
            Some((stated_bin(&{ *value }.object(pace)?, true)?.ok_or_else(unclear)?.0, vec![&**key]))
        }
        None => stated_bin(object, false)?,
    };
    let used = stated.as_ref().map_or(&[][..], |(_, keys)| keys);
    let spare = object.0.iter().filter(|(key, value)| {
        let figures = matches!({ *value }.peek(), Some(b'0'..=b'9' | b'[' | b'{'));
        figures && value.at != items.at && !used.contains(&&**key) && !among(key, "id name version d")
    });
    let spare = list_headings(spare.map(|(key, _)| &**key));
    if !spare.is_empty() {
        instance.remarks.push(format!("no use is made of {spare} (the bin's size goes under capacity)"));
    }
    instance.capacity = stated.map(|(capacity, _)| capacity);
    Ok(())
}

/// An object that holds the items, and perhaps their capacity and problem.
fn read_holder(object: &Object<'_>, problem: Problem, pace: &mut Pace) -> Result<Instance> {
    let arrays: Vec<_> = object.0.iter().filter(|(_, value)| { *value }.peek() == Some(b'[')).collect();
    let with_role = |wanted: fn(Role) -> bool| arrays.iter().filter(move |(key, _)| Role::of(key).is_some_and(wanted));
    let parallel = with_role(|role| role.is_dimension() || role == Role::Count).count() > 1;
    let sole = arrays.first().filter(|(key, _)| arrays.len() == 1 && Role::of(key).is_none());
    let array = object.get("items").or(with_role(Role::is_dimension).next().or(sole).map(|(_, value)| *value));
    let Some(array) = array.filter(|_| !parallel) else {
        let keys = list_headings(object.0.iter().map(|(key, _)| &**key));
        return Err(Error::new(format!(
            "the JSON should list the items in one array called items; its keys are [{keys}]"
        )));
    };
    let stated = object.text("problem")?.and_then(|id| Problem::from_id(&id).ok());
    let mut instance = read_array(&mut { array }, stated.unwrap_or(problem), pace)?;
    instance.problem = stated.or(instance.problem);
    instance.dimension = object.text("d").ok().flatten().map(String::from);
    note_bin(object, array, &mut instance, pace)?;
    instance.name =
        object.text("name").ok().flatten().and_then(|name| clean_name(&name)).as_deref().unwrap_or("").into();
    Ok(instance)
}

pub fn read_json(start: Json<'_>, problem: Problem, pace: &mut Pace) -> Result<Document> {
    let (mut json, mut format) = (start, "JSON");
    let mut instance = if json.peek() == Some(b'{') {
        let object = json.object(pace)?;
        if json.peek().is_some() {
            return read_json_lines(start, problem, pace);
        }
        match object.text("format").ok().flatten().as_deref() {
            Some(LESSON_FORMAT) => return Ok(Document::Lesson(start.text.into())),
            Some(saved::FORMAT) => return saved::open(&object, pace).map(Document::Setup),
            Some(RUN_FORMAT) => format = saved::check_version(&object).map(|()| "a Packlab run")?,
            _ if object.0.iter().all(|(_, value)| { *value }.peek() != Some(b'[')) => {
                return read_json_lines(start, problem, pace);
            }
            _ => {}
        }
        read_holder(&object, problem, pace)?
    } else {
        read_array(&mut json, problem, pace)?
    };
    if json.peek().is_some() {
        return Err(json.expected("nothing more"));
    }
    // An export says where its items lie, which is no loss.
    instance.remarks.retain(|_| format == "JSON");
    Reading::of(format, vec![instance]).map(Document::Instances)
}

/// One object an item, with no array round them.
fn read_json_lines(mut json: Json<'_>, problem: Problem, pace: &mut Pace) -> Result<Document> {
    let mut members = Members::new(problem);
    json.check_count(pace)?;
    while json.peek() == Some(b'{') {
        members.add(&mut json, pace)?;
        json.pass_blanks(pace);
    }
    if json.peek().is_some() {
        return Err(json.expected("nothing more"));
    }
    Reading::of("JSON Lines", vec![members.finish()]).map(Document::Instances)
}
