//! The whole state as a versioned JSON file, for work too long for a link.

use std::collections::BTreeMap;

use super::arrays::read_saved_items;
use super::decode::{is_invisible, is_line_end};
use super::json::Object;
use super::link::{check_step, is_parameter, is_view_key, written_step};
use super::list::{print_item, runs, write_repeat};
use super::size::{self, parse_capacity};
use crate::catalog::{Setup, Source};
use crate::model::Progress;
use crate::model::{Error, Items, Problem, Result};

pub const FORMAT: &str = "packlab";
/// The version of saved files and exported runs.
pub const VERSION: usize = 1;

/// Text as a JSON string, with escapes for what the reader would tidy away.
pub fn json_string(text: &str) -> String {
    let quoted = serde_json::to_string(text).unwrap_or_default();
    let is_tidied = |c: char| is_invisible(c) || is_line_end(c);
    if !quoted.contains(is_tidied) {
        return quoted;
    }
    quoted.chars().map(|c| if is_tidied(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() }).collect()
}

fn object_of(map: &BTreeMap<String, String>) -> String {
    let members: Vec<String> =
        map.iter().map(|(key, value)| format!("{}: {}", json_string(key), json_string(value))).collect();
    format!("{{{}}}", members.join(", "))
}

fn write_items(out: &mut String, items: &Items, progress: &Progress) {
    for run in runs(items.len(), |a, b| items.get(a) == items.get(b) && items.name(a) == items.name(b)) {
        let name = items.name(run.start);
        out.push_str(if run.start == 0 { "\n    " } else { ",\n    " });
        out.push_str(if name.is_some() { "{\"size\": \"" } else { "\"" });
        write_repeat(out, &print_item(items, run.start), run.len());
        out.push('"');
        if let Some(name) = name {
            out.extend([", \"name\": ", &json_string(name), "}"]);
        }
        progress.set(run.end, items.len());
    }
}

/// [`save`], as work that can be sliced.
pub fn save_sliced(setup: &Setup, progress: &Progress) -> String {
    let mut fields = vec![
        ("format", json_string(FORMAT)),
        ("version", VERSION.to_string()),
        ("problem", json_string(setup.problem.id())),
        ("algorithm", json_string(&setup.algorithm)),
        ("params", object_of(&setup.params)),
        ("capacity", json_string(&setup.capacity.to_string())),
        ("view", object_of(&setup.view)),
    ];
    fields.extend(written_step(setup).map(|step| ("step", step.to_string())));
    let mut out = String::from("{\n");
    fields.iter().for_each(|(key, value)| out.extend(["  \"", key, "\": ", value, ",\n"]));
    match &setup.source {
        Source::Sequence(id) => out.extend(["  \"sequence\": ", &json_string(id)]),
        Source::Items(items) => {
            out.push_str("  \"items\": [");
            write_items(&mut out, items, progress);
            out.push_str("\n  ]");
        }
    }
    out + "\n}\n"
}

/// The text of a file that [`read`](super::read) opens as the same setup.
pub fn save(setup: &Setup) -> String {
    save_sliced(setup, &Progress::default())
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

pub fn open(object: &Object<'_>, progress: &Progress) -> Result<Setup> {
    check_version(object)?;
    let mut setup = Setup::new(Problem::from_id(&required(object, "problem")?)?, &required(object, "algorithm")?);
    setup.params = map_of(object, "params")?;
    if let Some(name) = setup.params.keys().find(|name| !is_parameter(name)) {
        return Err(Error::new(format!("there is no parameter {}", Error::quote(name))).at("params"));
    }
    setup.view = map_of(object, "view")?;
    if let Some(key) = setup.view.keys().find(|key| !is_view_key(key)) {
        return Err(Error::new(format!("{} is not a key of the view", Error::quote(key))).at("view"));
    }
    if let Some(text) = object.text("capacity")? {
        setup.capacity = parse_capacity(&text)?;
    }
    setup.step = object.text("step")?.map(|text| size::count(&text)).transpose().map_err(|error| error.at("step"))?;
    match (object.get("items"), object.text("sequence")?) {
        (Some(array), None) => {
            let space = setup.resolve()?.space;
            let instance = read_saved_items(array, setup.problem, progress)?;
            instance.check(&space)?;
            setup.source = Source::Items(instance.items);
        }
        (None, Some(id)) => {
            setup.source = Source::Sequence(id.into());
            setup.resolve()?;
        }
        _ => return Err(Error::new("a saved file must have either items or a sequence")),
    }
    check_step(&setup)?;
    Ok(setup)
}
