//! `packlab list`, and the part of the help that comes from the catalog.

use clap::Args;
use serde_json::{Value as Json, json};

use super::{Output, TextOrJson};
use crate::catalog::{Algorithm, DIMENSION, Guarantee, OPTIMUM, Param, Sequence, Setup, algorithms_for, sequences_for};
use crate::explore::TextTable;
use crate::input::example_items;
use crate::model::{Capacity, Problem, Space, Values};

#[derive(Args)]
pub struct List {
    /// The form of the result
    #[arg(short, long, value_enum, default_value = "text")]
    format: TextOrJson,
}

/// The ids of every problem, for the help.
pub fn ids() -> String {
    let mut text = String::new();
    for problem in Problem::ALL {
        let algorithms: Vec<&str> = algorithms_for(problem).map(|entry| entry.id).collect();
        let sequences: Vec<&str> = sequences_for(problem).map(|entry| entry.id).collect();
        let (algorithms, sequences) = (algorithms.join(", "), sequences.join(", "));
        text += &format!("{}:\n  algorithms: {algorithms}\n  sequences:  {sequences}\n", problem.id());
    }
    text + &format!("In every problem, the algorithm {OPTIMUM} is the best packing with hindsight.")
}

/// A parameter with its range and default in a unit bin.
struct Described {
    param: &'static Param,
    range: String,
    default: String,
}

fn describe(problem: Problem, params: impl IntoIterator<Item = &'static Param>) -> Vec<Described> {
    let (space, mut values) = (Space::new(problem, 3, Capacity::UNIT), Values::default());
    let own = (problem == Problem::Cubes).then_some(&DIMENSION);
    let described = own.into_iter().chain(params).map(|param| {
        let default = (param.default)(&space, &values);
        values.set(param.name, param.read(&default, &space).expect("a default is in range"));
        Described { param, range: param.range(&space), default }
    });
    described.skip(usize::from(own.is_some())).collect()
}

/// The parameters of the problem itself.
fn problem_params(problem: Problem) -> Vec<Described> {
    describe(Problem::Line, (problem == Problem::Cubes).then_some(&DIMENSION))
}

fn params_json(params: &[Described]) -> Json {
    let one = |Described { param, range, default }: &Described| {
        let Param { name, symbol, about, .. } = param;
        json!({"name": name, "symbol": symbol, "description": about, "range": range, "default": default})
    };
    params.iter().map(one).collect()
}

/// In the units of its usual bin.
fn example(problem: Problem, entry: &Algorithm) -> String {
    let in_whole_units = || {
        let setup = Setup { capacity: entry.usual_capacity(), ..Setup::new(problem, entry.id) };
        let items = example_items(&setup.resolve().ok().filter(|_| entry.needs_whole_sizes())?).ok()?;
        Some(items.iter().map(|item| item.brief()).collect::<Vec<_>>().join(", "))
    };
    in_whole_units().unwrap_or_else(|| (entry.example)(problem).into())
}

fn algorithm_json(problem: Problem, entry: &Algorithm) -> Json {
    let settings = |pairs: &[(&str, &str)]| pairs.iter().copied().collect::<Json>();
    json!({
        "id": entry.id,
        "name": entry.name,
        "description": entry.idea,
        "params": params_json(&describe(problem, entry.params)),
        "presets": entry.presets.iter().map(|(name, pairs)| json!({"name": name, "params": settings(pairs)})).collect::<Json>(),
        "example": example(problem, entry),
        "example_capacity": entry.usual_capacity().to_string(),
        "offline": entry.is_offline(),
        "whole_sizes": entry.needs_whole_sizes(),
        "bound": match entry.guarantee {
            Guarantee::Computed(_) => Some("computed"),
            Guarantee::Cited { .. } | Guarantee::CitedForK { .. } | Guarantee::Certified { .. } => Some("cited"),
            Guarantee::None(_) => None,
        },
    })
}

fn sequence_json(problem: Problem, entry: &Sequence) -> Json {
    let params = params_json(&describe(problem, entry.params));
    json!({
        "id": entry.id,
        "name": entry.name,
        "description": entry.idea,
        "adversary": entry.adversary,
        "rebuilt": entry.is_rebuilt,
        "params": params,
    })
}

fn problem_json(problem: Problem) -> Json {
    json!({
        "id": problem.id(),
        "params": params_json(&problem_params(problem)),
        "default_algorithm": Algorithm::default_id(problem),
        "algorithms": algorithms_for(problem).map(|entry| algorithm_json(problem, entry)).collect::<Json>(),
        "sequences": sequences_for(problem).map(|entry| sequence_json(problem, entry)).collect::<Json>(),
    })
}

fn push_params(table: &mut TextTable, params: Vec<Described>) {
    for Described { param, range, default } in params {
        table.push([format!("  {}={default}", param.name), format!("{}; {range}", param.about)]);
    }
}

fn problem_text(problem: Problem) -> String {
    let mut table = TextTable::new(["ALGORITHM", ""]);
    for entry in algorithms_for(problem) {
        table.push([entry.id.into(), format!("{}. {}", entry.name, entry.idea)]);
        push_params(&mut table, describe(problem, entry.params));
    }
    for (heading, adversary) in [("ADVERSARY", true), ("RANDOM SEQUENCE", false)] {
        table.push([]);
        table.push([heading.into()]);
        for entry in sequences_for(problem).filter(|entry| entry.adversary == adversary) {
            table.push([entry.id.into(), entry.idea.into()]);
            push_params(&mut table, describe(problem, entry.params));
        }
    }
    let own =
        problem_params(problem).into_iter().map(|own| format!(" ({}={}: {})", own.param.name, own.default, own.range));
    format!("--problem {}{}\n\n{}", problem.id(), own.collect::<String>(), table.text())
}

impl List {
    pub fn run(&self) -> Output {
        match self.format {
            TextOrJson::Text => Output::of(Problem::ALL.map(problem_text).join("\n")),
            TextOrJson::Json => Output::json(&json!({"problems": Problem::ALL.map(problem_json)})),
        }
    }
}
