//! Lessons: pages of text, each with a link to a live state. The format is in docs/lessons.md.

mod exercise;
mod fact;
pub mod glossary;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use exercise::Exercise;
use fact::Fact;
use serde_json::Value;

use crate::catalog::Snapshot;
use crate::input::parse_link;
use crate::model::{Error, Result};

const VERSION: u64 = 1;
const MOST_PAGES: usize = 200;

macro_rules! shipped {
    ($($id:literal),*) => { [$(($id, include_str!(concat!("../../lessons/", $id, ".json")))),*] };
}

/// In the order to take them.
const BUILT_IN: [(&str, &str); 10] = shipped!(
    "online",
    "fits",
    "harmonic",
    "weights",
    "three-halves",
    "red-blue",
    "squares",
    "cubes",
    "triangles",
    "rectangles"
);

thread_local! {
    static PARSED: Vec<(&'static str, Rc<Lesson>)> =
        BUILT_IN.map(|(id, text)| (id, Rc::new(Lesson::parse(text).expect("a built-in lesson is sound")))).to_vec();
}

pub fn all() -> Vec<(&'static str, Rc<Lesson>)> {
    PARSED.with(Clone::clone)
}

pub fn built_in(id: &str) -> Option<Rc<Lesson>> {
    (!id.is_empty()).then(all)?.into_iter().find(|(known, _)| *known == id).map(|(_, lesson)| lesson)
}

pub struct Lesson {
    pub title: String,
    pub summary: String,
    /// At least one.
    pub pages: Vec<Page>,
    /// The file's text.
    pub source: String,
}

pub struct Page {
    pub text: String,
    /// The figures in the text that the core can check, each as written.
    claims: Vec<(Fact, String)>,
    pub state: Snapshot,
    /// The step after which a clicker turns the page, if that is not the last one.
    pub until: Option<usize>,
    pub exercise: Option<Exercise>,
}

fn optional<'a>(object: &'a Value, key: &str) -> Result<Option<&'a str>> {
    let wrong = || Error::new("it must be text, in quotation marks").at(key);
    object.get(key).map(|value| value.as_str().ok_or_else(wrong)).transpose()
}

fn required<'a>(object: &'a Value, key: &str) -> Result<&'a str> {
    optional(object, key)?.ok_or_else(|| Error::new(format!("it has no {key}")))
}

/// Takes each `{fact=figure}` out of a text, and leaves the figure.
fn unmark(marked: &str, claims: &mut Vec<(Fact, String)>) -> Result<String> {
    let (mut text, mut rest) = (String::new(), marked);
    while let Some((before, after)) = rest.split_once('{') {
        let claim = after.split_once('}').and_then(|(claim, after)| Some((claim.split_once('=')?, after)));
        let Some(((fact, figure), after)) = claim else {
            return Err(Error::new(format!(
                "a claim is written like {{bins=7}}, not {}",
                Error::quote(&rest[before.len()..])
            )));
        };
        claims.push((fact.parse()?, figure.into()));
        text.extend([before, figure]);
        rest = after;
    }
    Ok(text + rest)
}

impl Page {
    fn parse(page: &Value) -> Result<Self> {
        let mut claims = Vec::new();
        let text = unmark(required(page, "text")?, &mut claims).map_err(|error| error.at("text"))?;
        let state = parse_link(required(page, "link")?).map_err(|error| error.at("link"))?;
        let exercise = page.get("exercise").map(|exercise| Exercise::parse(exercise, &state)).transpose();
        let whole = |step: &Value| {
            step.as_u64().map(|step| step as usize).ok_or_else(|| Error::new("it must be a whole number").at("until"))
        };
        Ok(Self {
            text,
            claims,
            until: page.get("until").map(whole).transpose()?,
            exercise: exercise.map_err(|error| error.at("exercise"))?,
            state,
        })
    }

    /// Refuses the first figure in the text that is not what the core finds.
    pub fn check_claims(&self) -> Result<()> {
        for (fact, figure) in &self.claims {
            let found = fact.of(&self.state)?;
            if !found.iter().any(|value| value.reads_as(figure)) {
                let found: Vec<String> = found.iter().take(8).map(ToString::to_string).collect();
                return Err(Error::new(format!(
                    "the text says {figure} for {fact}, but Packlab finds {}",
                    found.join(", ")
                )));
            }
        }
        Ok(())
    }
}

impl Lesson {
    pub fn parse(source: &str) -> Result<Self> {
        let file: Value =
            serde_json::from_str(source).map_err(|fault| Error::new(format!("it is not JSON: {fault}")))?;
        if file.get("version").and_then(Value::as_u64) != Some(VERSION) {
            return Err(Error::new(format!("this Packlab reads lessons of version {VERSION}")).at("version"));
        }
        let pages = file.get("pages").and_then(Value::as_array).filter(|pages| (1..=MOST_PAGES).contains(&pages.len()));
        let pages =
            pages.ok_or_else(|| Error::new(format!("it must be a list of 1 to {MOST_PAGES} pages")).at("pages"))?;
        let mut items = 0;
        let page = |(index, page): (usize, &Value)| {
            let page = Page::parse(page).and_then(|page| {
                items += page.state.setup.given_items() + page.exercise.as_ref().map_or(0, Exercise::given_items);
                crate::model::Items::check_count(items as u128).map(|_| page)
            });
            page.map_err(|error| error.at(format!("page {}", index + 1)))
        };
        Ok(Self {
            title: required(&file, "title")?.into(),
            summary: optional(&file, "summary")?.unwrap_or_default().into(),
            pages: pages.iter().enumerate().map(page).collect::<Result<_>>()?,
            source: source.into(),
        })
    }
}
