//! A lesson as its file has it, before its links and claims are read. The editor works on this.

use serde::Serialize;
use serde_json::Value;

use super::text::{as_markdown, check_braces};
use crate::input::LESSON_FORMAT;
use crate::model::{Error, Result};

const VERSION: u64 = 2;
pub const MOST_PAGES: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct PageFile {
    /// Markdown, with claims.
    pub text: String,
    /// More of the same, which is held back until the reader has had a guess.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub then: String,
    pub link: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Value>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct LessonFile {
    pub title: String,
    pub summary: String,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub homework: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minutes: Option<usize>,
    /// The ids of the course's chapters that should come first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<String>,
    /// Where to read on, each entry as Markdown.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub reading: Vec<String>,
    pub pages: Vec<PageFile>,
}

pub(super) fn optional<'a>(object: &'a Value, key: &str) -> Result<Option<&'a str>> {
    let wrong = || Error::new("it must be text, in quotation marks").at(key);
    object.get(key).map(|value| value.as_str().ok_or_else(wrong)).transpose()
}

pub(super) fn required<'a>(object: &'a Value, key: &str) -> Result<&'a str> {
    optional(object, key)?.ok_or_else(|| Error::new(format!("it has no {key}")))
}

fn whole(object: &Value, key: &str) -> Result<Option<usize>> {
    let wrong = || Error::new("it must be a whole number").at(key);
    object.get(key).map(|value| value.as_u64().map(|number| number as usize).ok_or_else(wrong)).transpose()
}

pub(super) fn texts(object: &Value, key: &str) -> Result<Vec<String>> {
    let read = |list: &Value| list.as_array()?.iter().map(|entry| entry.as_str().map(String::from)).collect();
    object.get(key).map_or(Some(Vec::new()), read).ok_or_else(|| Error::new("it must be a list of texts").at(key))
}

pub(super) fn read_json(source: &str) -> Result<Value> {
    serde_json::from_str(source).map_err(|fault| Error::new(format!("it is not JSON: {fault}")))
}

impl PageFile {
    fn read(page: &Value, is_first_version: bool) -> Result<Self> {
        let (text, until, mut exercise) =
            (required(page, "text")?, whole(page, "until")?, page.get("exercise").cloned());
        if is_first_version {
            check_braces(text).map_err(|error| error.at("text"))?;
            // That version passed over the fields that it did not know.
            exercise.iter_mut().filter_map(Value::as_object_mut).for_each(|fields| _ = fields.remove("kind"));
            return Ok(Self {
                text: as_markdown(text),
                then: String::new(),
                link: required(page, "link")?.into(),
                until,
                exercise,
            });
        }
        let [then, link] =
            ["then", "link"].map(|key| optional(page, key).map(|text| text.unwrap_or_default().to_owned()));
        Ok(Self { text: text.into(), then: then?, link: link?, until, exercise })
    }
}

impl LessonFile {
    /// Reads either version, and gives the newest. It may have no pages yet.
    pub fn read(source: &str) -> Result<Self> {
        let file = read_json(source)?;
        let Some(version @ 1..=VERSION) = file.get("version").and_then(Value::as_u64) else {
            return Err(Error::new(format!("this Packlab reads lessons of versions 1 to {VERSION}")).at("version"));
        };
        let pages =
            file.get("pages").and_then(Value::as_array).ok_or_else(|| Error::new("it must be a list").at("pages"))?;
        let page =
            |(index, page)| PageFile::read(page, version == 1).map_err(|error| error.at(format!("page {}", index + 1)));
        let common = Self {
            title: required(&file, "title")?.into(),
            summary: optional(&file, "summary")?.unwrap_or_default().into(),
            pages: pages.iter().enumerate().map(page).collect::<Result<_>>()?,
            ..Self::default()
        };
        if version == 1 {
            return Ok(common);
        }
        let homework = file.get("homework").map_or(Some(false), Value::as_bool);
        Ok(Self {
            homework: homework.ok_or_else(|| Error::new("it must be true or false").at("homework"))?,
            minutes: whole(&file, "minutes")?,
            needs: texts(&file, "needs")?,
            reading: texts(&file, "reading")?,
            ..common
        })
    }

    pub fn write(&self) -> String {
        #[derive(Serialize)]
        struct Whole<'a> {
            format: &'static str,
            version: u64,
            #[serde(flatten)]
            lesson: &'a LessonFile,
        }
        serde_json::to_string_pretty(&Whole { format: LESSON_FORMAT, version: VERSION, lesson: self })
            .expect("it is plain data")
            + "\n"
    }
}
