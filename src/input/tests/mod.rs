//! Input as people bring it: each form gives the clean result, or a message that names the cause.

mod doubts;
mod files;
mod kinds;
mod layouts;
mod limits;
mod links;
mod properties;
mod typed;

use super::{Choices, Content, Document, Preview, Reading, Role, examine, print_items, read};
use crate::model::{Problem, Progress, Result};

fn open(bytes: impl AsRef<[u8]>, problem: Problem) -> Result<Document> {
    read(bytes.as_ref(), problem, &Progress::default())
}

#[track_caller]
fn reading(bytes: impl AsRef<[u8]>, problem: Problem) -> Reading {
    match open(&bytes, problem) {
        Ok(Document::Instances(reading)) => reading,
        other => panic!("{:?} gave {other:?}", String::from_utf8_lossy(bytes.as_ref())),
    }
}

fn preview(text: impl AsRef<[u8]>, problem: Problem, choices: &Choices) -> (Preview, Result<Document>) {
    examine(Content::Bytes(text.as_ref()), problem, choices, &Progress::default())
}

/// A capacity and the columns' roles, either of which may be blank.
fn chosen(capacity: &str, columns: &str) -> Choices {
    let capacity = Some(capacity.to_owned()).filter(|text| !text.is_empty());
    Choices { capacity, columns: Role::parse_list(columns).unwrap_or_default(), ..Choices::default() }
}

/// Each instance's items, and its capacity if it has one.
#[track_caller]
fn content(bytes: impl AsRef<[u8]>, problem: Problem) -> String {
    content_with(bytes, problem, &Choices::default())
}

#[track_caller]
fn content_with(bytes: impl AsRef<[u8]>, problem: Problem, choices: &Choices) -> String {
    let show = |instance: &super::Instance| match &instance.capacity {
        Some(capacity) => format!("{} in {capacity}", print_items(&instance.items)),
        None => print_items(&instance.items),
    };
    match preview(bytes, problem, choices).1 {
        Ok(Document::Instances(reading)) => reading.instances.iter().map(show).collect::<Vec<_>>().join(" | "),
        other => format!("{other:?}"),
    }
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T>, input: &str, expected: &str) {
    match result {
        Err(error) => assert!(error.to_string().contains(expected), "{input:?} gave “{error}”, not “{expected}”"),
        Ok(value) => panic!("{input:?} was read as {value:?}"),
    }
}
