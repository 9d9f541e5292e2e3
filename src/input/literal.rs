//! JSON, JSON Lines and the lines of a program, as a whole: the values that they hold, and the names of those.

use super::context::Context;
use super::header::find_header;
use super::headings::Meaning;
use super::holder::{is_one_item, read_holder, read_values};
use super::json::{Json, Kind, Object};
use super::lines::Lines;
use super::preamble::{MAX_TITLES, is_title};
use super::quoting::subject;
use super::reading::{Document, Found, Reading};
use super::saved;
use crate::model::{Error, Items, Result};

/// The `format` of a run's JSON export.
pub const RUN_FORMAT: &str = "packlab-run";
pub const LESSON_FORMAT: &str = "packlab-lesson";
pub const ANSWERS_FORMAT: &str = "packlab-answers";
const PROGRAM: &str = "a list in brackets";

/// The name that a statement assigns to, and the place of its value: `int sizes[] =`, `data["weights"] <-`,
/// `sizes: list[int] =` or `Stock length:`.
fn assignment(start: Json<'_>) -> Option<(&str, Json<'_>)> {
    let rest = start.rest();
    let line = &rest
        [..rest.char_indices().take(200).take_while(|&(_, c)| c != '\n').last().map(|(at, c)| at + c.len_utf8())?];
    let (left, right) = line.split_once('=').or(line.split_once("<-")).or(line.split_once(':'))?;
    let is_plain = |c: char| c.is_alphanumeric() || " \t_.:[]<>'\"$&;".contains(c);
    if !left.starts_with(|c: char| c.is_alphabetic() || c == '_') || !left.chars().all(is_plain) {
        return None;
    }
    let untyped = left.split_once(": ").map_or(left, |(name, _)| name).trim_end();
    // Brackets at the end hold a length, unless they hold a key in quotes.
    let is_sized = untyped.ends_with(']') && !untyped.contains(['"', '\'']);
    let label = if is_sized { untyped.rsplit_once('[').map_or(untyped, |(name, _)| name) } else { untyped };
    let last_word = label.rsplit(|c: char| !c.is_alphanumeric() && c != '_').find(|word| !word.is_empty())?;
    let name = if Meaning::of_bin(label).is_some() { label } else { last_word };
    Some((name, Json { at: start.at + line.len() - right.len(), ..start }))
}

/// Whether a list or an object of data starts here, and not words in brackets.
fn opens_data(mut value: Json<'_>) -> bool {
    let opening = value.peek();
    let inside = value.rest().trim_start_matches(['(', '[', '⟨']).trim_start();
    let is_worded = inside.starts_with(char::is_alphabetic) && !inside.starts_with("np.");
    value.kind() != Kind::Scalar && !(is_worded && matches!(opening, Some('(' | '[')))
}

/// Whether the text is JSON or a program: below any titles, data opens with a bracket or is assigned to a name.
pub fn is_literal(text: &str) -> bool {
    let mut top = Json { text, at: 0 };
    let is_closed = text.trim_end_matches([';', ',', '.']).ends_with([']', '}', ')', '⟩']);
    match top.peek() {
        Some('{') => return true,
        Some('[') if opens_data(top) || (is_closed && !text.trim().contains('\n')) => return true,
        _ => {}
    }
    for line in Lines::new(text).take(MAX_TITLES) {
        let start = Json { text, at: line.offset };
        // A table's row may hold brackets too.
        let is_row = || find_header(Lines::new(text)).is_some_and(|it| it.headings.len() > 1 && it.line < line.number);
        match assignment(start) {
            Some((_, value)) if opens_data(value) => return !is_row(),
            None if opens_data(start) && is_closed => return line.text.starts_with(['{', '[']) || !is_row(),
            None if !is_title(line.text) && !line.text.starts_with(char::is_alphabetic) => return false,
            _ => {}
        }
    }
    false
}

/// The text's assignments as one object, and the values that stand alone. Other lines are titles or code.
fn statements<'a>(text: &'a str, context: &mut Context) -> Result<(Object<'a>, Vec<Json<'a>>)> {
    let (mut assigned, mut alone, mut titles) = (Object::default(), Vec::new(), Vec::new());
    let mut json = Json { text, at: 0 };
    while let Some(next) = json.peek() {
        let is_number = |mut value: Json<'_>| value.peek().is_some_and(|c| c.is_numeric() || ".\"'".contains(c));
        let is_first = alone.is_empty() && assigned.0.is_empty();
        let line = || json.rest().lines().next().unwrap_or("");
        match assignment(json).filter(|&(_, value)| opens_data(value) || is_number(value)) {
            Some((name, value)) => {
                assigned.insert(name.into(), value)?;
                json = value;
            }
            None if opens_data(json) || (json.kind() != Kind::Scalar && !json.rest().contains('\n')) => {
                alone.push(json)
            }
            None if alone.is_empty()
                && starts_line(json)
                && (next.is_alphabetic() || (is_first && is_title(line()))) =>
            {
                let line = line();
                titles.extend(Some(line).filter(|line| line.contains(char::is_numeric)));
                json.at += line.len();
                continue;
            }
            None => return Err(json.expected("nothing more")),
        }
        json.skip()?;
        Items::check_count(alone.len() as u128).map_err(|error| json.refuse(error.cause()))?;
        while json.eat(';') || json.eat(',') || json.eat('.') {}
    }
    if !titles.is_empty() {
        context.warn(format!("{} passed over", subject(&titles)));
    }
    Ok((assigned, alone))
}

fn starts_line(json: Json<'_>) -> bool {
    json.text[..json.at].trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| c == '\n')
}

pub fn read_literal(text: &str, context: &mut Context) -> Result<Document> {
    let (mut assigned, values) = statements(text, context)?;
    let (layout, instances) = match values[..] {
        [] => (PROGRAM, read_holder(assigned, None, 0, context)?),
        [only] if only.kind() == Kind::Object => return read_object(only, assigned, context),
        [only] if !assigned.0.is_empty() => {
            assigned.insert("items".into(), only)?;
            (PROGRAM, read_holder(assigned, None, 0, context)?)
        }
        [only] => (if only.rest().starts_with('[') { "JSON" } else { PROGRAM }, read_values(only.list()?, context)?),
        [_, second, ..] if !assigned.0.is_empty() => return Err(second.expected("nothing more")),
        [first, ..] => {
            (if first.kind() == Kind::Object { "JSON Lines" } else { PROGRAM }, read_values(values, context)?)
        }
    };
    Reading::of(Found { layout, instances }, context).map(Document::Instances)
}

/// Reads one object: one of Packlab's own files, an item, or a holder of items. Lines above it may add keys to it.
fn read_object<'a>(value: Json<'a>, above: Object<'a>, context: &mut Context) -> Result<Document> {
    let mut object = { value }.object()?;
    above.0.into_iter().try_for_each(|(key, value)| object.insert(key, value))?;
    let found = match object.text("format").ok().flatten().as_deref() {
        Some(LESSON_FORMAT) => return Ok(Document::Lesson(value.text.into())),
        Some(ANSWERS_FORMAT) => return Ok(Document::Answers(value.text.into())),
        None if object.get("pages").is_some_and(|pages| pages.rest().contains("\"text\""))
            && object.get("items").is_none() =>
        {
            let cause = format!("this looks like a lesson, but it has no format; add \"format\": \"{LESSON_FORMAT}\"");
            return Err(Error::new(cause));
        }
        Some(saved::FORMAT) => return saved::open(&object, &context.progress).map(Document::Setup),
        Some(RUN_FORMAT) => {
            saved::check_version(&object)?;
            let instances = read_holder(object, None, 0, context)?;
            // An export says where its items lie, which is no loss.
            (context.remarks, context.remarkable) = (Vec::new(), false);
            Found { layout: "a Packlab run", instances }
        }
        _ if is_one_item(&object) => Found { layout: "JSON", instances: read_values(vec![value], context)? },
        _ => Found { layout: "JSON", instances: read_holder(object, None, 0, context)? },
    };
    Reading::of(found, context).map(Document::Instances)
}
