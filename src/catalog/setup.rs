//! Everything that a person has chosen, and its check against the catalog.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Algorithm, DIMENSION, OPTIMUM, Param, SCRIPT, SCRIPT_TEXT, Sequence};
use crate::model::{Capacity, Error, Items, Problem, Result, Space, Value, Values};
use crate::packers::Packer;
use crate::packers::own::{Own, Recording};

/// How long the optimum is searched for, unless someone says otherwise.
pub const SEARCH_TIME: Duration = Duration::from_secs(10);

/// Which items arrive.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Arrivals {
    Items(Rc<Items>),
    /// The id of a sequence.
    Sequence(String),
}

/// What is packed, by whom, and into what.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setup {
    pub problem: Problem,
    pub algorithm: String,
    /// Only the parameters that were set, as written.
    pub params: BTreeMap<String, String>,
    pub source: Arrivals,
    pub capacity: Capacity,
}

/// A setup, and how the page shows it. A link and a saved file are its two written forms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    pub setup: Setup,
    /// How many items are placed; all of them if `None`.
    pub step: Option<usize>,
    /// The keys of the view, as written. The page gives them their types.
    pub view: BTreeMap<String, String>,
}

impl From<Setup> for Snapshot {
    fn from(setup: Setup) -> Self {
        Self { setup, step: None, view: BTreeMap::new() }
    }
}

/// A setup whose ids are known and whose parameters are in range.
#[derive(Clone)]
pub struct Resolved {
    pub space: Space,
    /// `None` for the optimum.
    pub algorithm: Option<&'static Algorithm>,
    pub sequence: Option<&'static Sequence>,
    pub values: Values,
    /// How long the optimum of a list is searched for.
    pub search_time: Duration,
    /// Set where a script is not run, but what it did in a worker is played again.
    pub recording: Option<Recording>,
    pub(super) source: Arrivals,
}

impl Setup {
    /// No items yet, in a unit bin.
    pub fn new(problem: Problem, algorithm: &str) -> Self {
        Self {
            problem,
            algorithm: algorithm.into(),
            params: BTreeMap::new(),
            source: Arrivals::Items(Rc::default()),
            capacity: Capacity::UNIT,
        }
    }

    /// A unit bin is of no use to an algorithm that needs whole sizes. This gives such an algorithm its usual one.
    pub fn leave_unit_bin(&mut self) {
        if let Ok(entry) = Algorithm::find(self.problem, &self.algorithm)
            && self.capacity.is_unit()
        {
            self.capacity = entry.usual_capacity();
        }
    }

    /// How many items it lists. A sequence lists none.
    pub fn given_items(&self) -> usize {
        if let Arrivals::Items(items) = &self.source { items.len() } else { 0 }
    }

    pub fn with_param(mut self, name: &str, value: impl ToString) -> Self {
        self.params.insert(name.into(), value.to_string());
        self
    }

    /// The same with no items, and without the sequence's parameters: all that the algorithm's bound depends on.
    pub fn algorithm_only(&self) -> Self {
        let mut setup = Self { source: Arrivals::Items(Rc::default()), ..self.clone() };
        setup.params.retain(|name, _| !self.is_sequence_param(name));
        setup
    }

    /// The same with no algorithm, and without its parameters.
    pub fn without_packer(&self) -> Self {
        let mut setup = Self { algorithm: OPTIMUM.into(), ..self.clone() };
        setup.params.retain(|name, _| name == DIMENSION.name || self.is_sequence_param(name));
        setup
    }

    fn is_sequence_param(&self, name: &str) -> bool {
        let Arrivals::Sequence(id) = &self.source else { return false };
        Sequence::find(self.problem, id).is_ok_and(|entry| entry.params.iter().any(|param| param.name == name))
    }

    /// Looks up the ids and checks the parameters. One that does not apply is ignored: see [`Resolved::params`].
    pub fn resolve(&self) -> Result<Resolved> {
        let sequence = match &self.source {
            Arrivals::Sequence(id) => Some(Sequence::find(self.problem, id)?),
            Arrivals::Items(_) => None,
        };
        let algorithm = match self.algorithm.as_str() {
            OPTIMUM => None,
            id => Some(Algorithm::find(self.problem, id)?),
        };
        let is_flat = matches!(self.problem, Problem::Squares | Problem::Rectangles);
        if !self.capacity.is_square() && !algorithm.map_or(is_flat, |entry| entry.oblong_bins) {
            let cause = format!("{} needs a bin with equal sides, not {}", self.algorithm, self.capacity);
            return Err(Error::new(cause).at("capacity"));
        }
        let space = Space::new(self.problem, 3, self.capacity.clone());
        let mut resolved = Resolved {
            space,
            algorithm,
            sequence,
            values: Values::default(),
            search_time: SEARCH_TIME,
            recording: None,
            source: self.source.clone(),
        };
        for param in resolved.params() {
            let text = match self.params.get(param.name) {
                Some(text) => text.clone(),
                None => (param.default)(&resolved.space, &resolved.values),
            };
            resolved.values.set(param.name, param.read(&text, &resolved.space)?);
            if param.name == DIMENSION.name {
                resolved.space.dims = resolved.values.whole(param.name);
            }
        }
        Ok(resolved)
    }
}

impl Resolved {
    /// The parameters that apply: the problem's, the algorithm's, then the sequence's.
    pub fn params(&self) -> Vec<&'static Param> {
        let own = (self.space.problem == Problem::Cubes).then_some(&DIMENSION);
        let algorithm = self.algorithm.into_iter().flat_map(|entry| entry.params);
        own.into_iter().chain(algorithm).chain(self.sequence.into_iter().flat_map(|entry| entry.params)).collect()
    }

    /// The values worth stating in a heading.
    pub fn stated_values(&self) -> Vec<(&'static str, &Value)> {
        let stated = |param: &'static Param| {
            let value = self.values.get(param.name)?;
            param.is_worth_stating(value, &self.space, &self.values).then_some((param.name, value))
        };
        self.params().into_iter().filter_map(stated).collect()
    }

    /// Whether each item is placed before the next is known. Only then can an adversary watch the packer.
    pub fn is_online(&self) -> bool {
        self.algorithm.is_some_and(|entry| !entry.is_offline())
    }

    /// Whether it is an algorithm, not the optimum, that sees all the items in advance.
    pub fn is_offline(&self) -> bool {
        self.algorithm.is_some_and(Algorithm::is_offline)
    }

    pub fn is_script(&self) -> bool {
        self.algorithm.is_some_and(|entry| entry.id == SCRIPT.id)
    }

    /// A fresh packer of the algorithm.
    pub fn packer(&self) -> Result<Box<dyn Packer>> {
        let entry = self.algorithm.ok_or_else(|| Error::new("opt is not an online packer; choose an algorithm"))?;
        match self.recording.clone().filter(|_| self.is_script()) {
            Some(recording) => Ok(Box::new(Own::recorded(&self.space, self.values.text(SCRIPT_TEXT.name), recording))),
            None => (entry.build)(&self.space, &self.values),
        }
    }

    /// The setup of another algorithm, with its usual parameters, in the same space.
    pub fn with_algorithm(&self, id: &str) -> Result<Self> {
        let setup = Setup { capacity: self.space.capacity.clone(), ..Setup::new(self.space.problem, id) };
        setup.with_param(DIMENSION.name, self.space.dims).resolve()
    }

    /// Whether the packer may turn rectangles. An adversary's bound and the best packing assume that it may not.
    pub fn turns_items(&self) -> bool {
        self.values.get("rotate") == Some(&Value::Text("on".into()))
    }

    pub fn algorithm_name(&self) -> &'static str {
        self.algorithm.map_or("The optimum", |entry| entry.name)
    }
}
