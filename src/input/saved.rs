//! The whole state as a versioned JSON file, for work too long for a link.

use std::collections::BTreeMap;

use serde::Serialize;

use super::arrays::read_saved_items;
use super::json::Object;
use super::json_writer::{Streamed, write_json};
use super::link::{check_step, is_parameter, is_view_key, written_step};
use super::print::{print_item, write_repeat};
use super::size::{self, parse_capacity};
use crate::catalog::{Arrivals, Setup, Snapshot};
use crate::model::{Error, Items, Problem, Progress, Result};

pub const FORMAT: &str = "packlab";
/// The version of saved files and exported runs.
pub const VERSION: usize = 1;

#[derive(Serialize)]
struct SavedFile<'a, I> {
    format: &'static str,
    version: usize,
    problem: &'static str,
    algorithm: &'a str,
    params: &'a BTreeMap<String, String>,
    capacity: String,
    view: &'a BTreeMap<String, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sequence: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    items: Option<I>,
}

/// Equal neighbours, as one size with its repeat.
#[derive(Serialize)]
#[serde(untagged)]
enum SavedItems<'a> {
    Plain(String),
    Named { size: String, name: &'a str },
}

fn saved_items<'a>(items: &'a Items, progress: &'a Progress) -> impl Iterator<Item = SavedItems<'a>> {
    items.runs(|a, b| items.get(a) == items.get(b) && items.name(a) == items.name(b)).map(|run| {
        progress.set(run.end, items.len());
        let mut size = String::new();
        write_repeat(&mut size, &print_item(items, run.start), run.len());
        match items.name(run.start) {
            Some(name) => SavedItems::Named { size, name },
            None => SavedItems::Plain(size),
        }
    })
}

/// The text of a file that [`read`](super::read) opens as the same snapshot.
pub fn save(snapshot: &Snapshot, progress: &Progress) -> String {
    let setup = &snapshot.setup;
    let (sequence, items) = match &setup.source {
        Arrivals::Sequence(id) => (Some(id.as_str()), None),
        Arrivals::Items(items) => (None, Some(Streamed(|| saved_items(items, progress)))),
    };
    write_json(&SavedFile {
        format: FORMAT,
        version: VERSION,
        problem: setup.problem.id(),
        algorithm: &setup.algorithm,
        params: &setup.params,
        capacity: setup.capacity.to_string(),
        view: &snapshot.view,
        step: written_step(snapshot),
        sequence,
        items,
    })
}

fn required(object: &Object<'_>, key: &str) -> Result<String> {
    object.text(key)?.map(String::from).ok_or_else(|| Error::new(format!("the saved file has no {key}")))
}

pub fn check_version(object: &Object<'_>) -> Result<()> {
    let version = required(object, "version")?;
    if size::count(&version) == Ok(VERSION) {
        return Ok(());
    }
    let version = Error::quote(&version);
    Err(Error::new(format!(
        "the file is of version {version}, and this Packlab reads version {VERSION}; use a newer one"
    )))
}

fn map_of(object: &Object<'_>, key: &str) -> Result<BTreeMap<String, String>> {
    let mut map = BTreeMap::new();
    if let Some(mut json) = object.get(key) {
        for (key, mut value) in json.object()?.0 {
            map.insert(key.into(), value.scalar()?.unwrap_or_default().into());
        }
    }
    Ok(map)
}

pub fn open(object: &Object<'_>, progress: &Progress) -> Result<Snapshot> {
    check_version(object)?;
    let mut setup = Setup::new(Problem::from_id(&required(object, "problem")?)?, &required(object, "algorithm")?);
    setup.params = map_of(object, "params")?;
    if let Some(name) = setup.params.keys().find(|name| !is_parameter(name)) {
        return Err(Error::new(format!("there is no parameter {}", Error::quote(name))).at("params"));
    }
    let view = map_of(object, "view")?;
    if let Some(key) = view.keys().find(|key| !is_view_key(key)) {
        return Err(Error::new(format!("{} is not a key of the view", Error::quote(key))).at("view"));
    }
    if let Some(text) = object.text("capacity")? {
        setup.capacity = parse_capacity(&text)?;
    }
    let step = object.text("step")?.map(|text| size::count(&text)).transpose().map_err(|error| error.at("step"))?;
    match (object.get("items"), object.text("sequence")?) {
        (Some(array), None) => {
            let space = setup.resolve()?.space;
            let instance = read_saved_items(array, setup.problem, progress)?;
            instance.check(&space)?;
            setup.source = Arrivals::Items(instance.items);
        }
        (None, Some(id)) => {
            setup.source = Arrivals::Sequence(id.into());
            setup.resolve()?;
        }
        _ => return Err(Error::new("a saved file must have either items or a sequence")),
    }
    let snapshot = Snapshot { setup, step, view };
    check_step(&snapshot).map(|()| snapshot)
}
