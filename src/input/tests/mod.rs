//! Input as people bring it: each form gives the clean result, or a message that names the cause.

mod doubts;
mod files;
mod limits;
mod links;
mod properties;
mod typed;

use super::{Document, Reading, print_items, read};
use crate::model::Progress;
use crate::model::{Problem, Result};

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

/// Each instance's items, and its capacity if it has one.
#[track_caller]
fn content(bytes: impl AsRef<[u8]>, problem: Problem) -> String {
    let show = |instance: &super::Instance| match &instance.capacity {
        Some(capacity) => format!("{} in {capacity}", print_items(&instance.items)),
        None => print_items(&instance.items),
    };
    reading(bytes, problem).instances.iter().map(show).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T>, input: &str, expected: &str) {
    match result {
        Err(error) => assert!(error.to_string().contains(expected), "{input:?} gave “{error}”, not “{expected}”"),
        Ok(value) => panic!("{input:?} was read as {value:?}"),
    }
}
