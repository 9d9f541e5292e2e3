//! A setup's parameters, for a heading and for JSON.

use serde_json::{Map, Value as Json, json};

use crate::catalog::Resolved;
use crate::model::Value;

/// A heading leaves out a value of more letters than this.
const LONG_VALUE: usize = 60;

/// A parameter's value in a line of text.
fn shown(value: &Value) -> String {
    match value {
        Value::Text(text) if text.starts_with('{') || text.len() > LONG_VALUE => "(given)".into(),
        _ => value.to_string(),
    }
}

/// Such as "squares, capacity 150, m = 5, delta = 0.37", without the parameters in `except`.
pub fn settings(resolved: &Resolved, except: &[&str]) -> String {
    let space = &resolved.space;
    let capacity = (!space.capacity.is_unit()).then(|| format!("capacity {}", space.capacity));
    let values = resolved.stated_values().into_iter().filter(|(name, _)| !except.contains(name));
    let values = values.map(|(name, value)| format!("{name} = {}", shown(value)));
    [space.problem.id().to_owned()].into_iter().chain(capacity).chain(values).collect::<Vec<_>>().join(", ")
}

/// The parameters' exact values.
pub fn params_json(resolved: &Resolved) -> Json {
    resolved
        .stated_values()
        .into_iter()
        .map(|(name, value)| (name.to_string(), json!(value.to_string())))
        .collect::<Map<_, _>>()
        .into()
}
