//! Everything that a person has chosen, and the way from it to a packing.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Algorithm, DIMENSION, OPTIMUM, Param, Request, Sequence};
use crate::model::Progress;
use crate::model::{Capacity, Error, Items, Problem, Result, Space, Values};
use crate::packers::{Packer, Packing};
use crate::sequences::Feed;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Items(Rc<Items>),
    /// The id of a sequence.
    Sequence(String),
}

/// The whole state. A link and a saved file are its two written forms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setup {
    pub problem: Problem,
    pub algorithm: String,
    /// Only the parameters that were set, as written.
    pub params: BTreeMap<String, String>,
    pub source: Source,
    pub capacity: Capacity,
    /// How many items are placed; all of them if `None`.
    pub step: Option<usize>,
    /// How the page shows it. The core carries these keys and does not read them.
    pub view: BTreeMap<String, String>,
}

/// A setup whose ids are known and whose parameters are in range.
#[derive(Clone)]
pub struct Resolved {
    pub space: Space,
    /// `None` for an adversary's optimum.
    pub algorithm: Option<&'static Algorithm>,
    pub sequence: Option<&'static Sequence>,
    pub values: Values,
    source: Source,
}

impl Setup {
    /// No items yet, in a unit bin.
    pub fn new(problem: Problem, algorithm: &str) -> Self {
        Self {
            problem,
            algorithm: algorithm.into(),
            params: BTreeMap::new(),
            source: Source::Items(Rc::default()),
            capacity: Capacity::UNIT,
            step: None,
            view: BTreeMap::new(),
        }
    }

    /// How many items it lists. A sequence lists none.
    pub fn given_items(&self) -> usize {
        if let Source::Items(items) = &self.source { items.len() } else { 0 }
    }

    pub fn with_param(mut self, name: &str, value: impl ToString) -> Self {
        self.params.insert(name.into(), value.to_string());
        self
    }

    /// Looks up the ids and checks the parameters. One that does not apply is ignored: see [`Resolved::params`].
    pub fn resolve(&self) -> Result<Resolved> {
        let sequence = match &self.source {
            Source::Sequence(id) => Some(Sequence::find(self.problem, id)?),
            Source::Items(_) => None,
        };
        let algorithm = match self.algorithm.as_str() {
            OPTIMUM if sequence.is_some_and(|sequence| sequence.adversary) => None,
            OPTIMUM => return Err(Error::new("the algorithm opt is an adversary's optimum, so it needs an adversary")),
            id => Some(Algorithm::find(self.problem, id)?),
        };
        if !self.capacity.is_square()
            && !algorithm.map_or(self.problem == Problem::Rectangles, |entry| entry.oblong_bins)
        {
            let cause = format!("{} needs a bin with equal sides, not {}", self.algorithm, self.capacity);
            return Err(Error::new(cause).at("capacity"));
        }
        let space = Space::new(self.problem, 3, self.capacity.clone());
        let mut resolved =
            Resolved { space, algorithm, sequence, values: Values::default(), source: self.source.clone() };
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

    pub fn algorithm_name(&self) -> &'static str {
        self.algorithm.map_or("The optimum", |entry| entry.name)
    }

    /// A fresh packer of the algorithm.
    pub fn packer(&self) -> Result<Box<dyn Packer>> {
        let entry = self.algorithm.ok_or_else(|| Error::new("opt is not an online packer; choose an algorithm"))?;
        (entry.build)(&self.space, &self.values)
    }

    /// The items: generated, or those given, each checked against the bin.
    pub fn feed(&self, progress: &Progress) -> Result<Feed> {
        match (&self.source, self.sequence) {
            (_, Some(sequence)) => (sequence.generate)(Request { setup: self, progress }),
            (Source::Sequence(_), None) => Ok(Feed::default()),
            (Source::Items(items), None) => {
                for (index, item) in items.iter().enumerate() {
                    self.space.check(&item).map_err(|error| error.at(format!("item {}", index + 1)))?;
                }
                Ok(Feed::plain(Rc::clone(items)))
            }
        }
    }

    /// Packs the whole feed. For `opt` it is the optimum's packing at the last stop.
    pub fn pack(&self, feed: &Feed, progress: &Progress) -> Result<Packing> {
        if self.algorithm.is_none() {
            return self.optimum(feed, feed.items.len(), progress);
        }
        Ok(Packing::of(self.packer()?, self.space.clone(), Rc::clone(&feed.items), feed.items.len(), progress))
    }

    /// The optimum's packing at the first stop that is at or after `step`.
    pub fn optimum(&self, feed: &Feed, step: usize, progress: &Progress) -> Result<Packing> {
        let (Some(optimum), Some(stop)) = (&feed.optimum, feed.batch_at(step)) else {
            return Err(Error::new("only an adversary comes with its optimum's packing"));
        };
        let count = feed.batches[stop].end;
        Ok(Packing::of(optimum(stop), self.space.clone(), Rc::clone(&feed.items), count, progress))
    }
}
