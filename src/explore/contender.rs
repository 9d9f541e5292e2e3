//! An algorithm at one setting, to be set against others.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::catalog::{Algorithm, Kind, Resolved, Setup, algorithms};
use crate::model::{Error, Result};

/// A label leaves out a list of more letters than this.
const LONG_LIST: usize = 40;

/// As text, `first-fit` or `modified-harmonic:delta=0.37,m=6`. In a list they are separated by semicolons.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Contender {
    pub algorithm: String,
    pub params: BTreeMap<String, String>,
    /// What a packer of a person's own is called, in place of its text.
    pub name: Option<String>,
}

/// The pieces between separators. A table's JSON stays whole.
fn pieces(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut depth = 0usize;
    let is_cut = move |letter: char| {
        depth = (depth + usize::from(letter == '{')).saturating_sub(usize::from(letter == '}'));
        letter == separator && depth == 0
    };
    text.split(is_cut).map(str::trim).filter(|piece| !piece.is_empty())
}

/// Whether a parameter is a list, and so goes on past a comma.
fn takes_items(name: &str) -> bool {
    algorithms().flat_map(|entry| entry.params).any(|param| param.name == name && param.kind == Kind::Items)
}

impl Contender {
    pub fn new(algorithm: &str) -> Self {
        Self { algorithm: algorithm.into(), params: BTreeMap::new(), name: None }
    }

    pub fn parse_list(text: &str) -> Result<Vec<Self>> {
        pieces(text, ';').map(str::parse).collect()
    }

    pub fn print_list(contenders: &[Self]) -> String {
        contenders.iter().map(Self::to_string).collect::<Vec<_>>().join(";")
    }

    /// The setup with this algorithm. The setup's own algorithm keeps its settings; they do not pass to another, where
    /// a name such as `m` means something else. A setup keeps its script under any algorithm.
    pub fn apply(&self, setup: &Setup) -> Setup {
        let mut applied = Setup { algorithm: self.algorithm.clone(), ..setup.clone() };
        if self.algorithm != setup.algorithm {
            let params = Algorithm::find(setup.problem, &self.algorithm).into_iter().flat_map(|entry| entry.params);
            params.filter(|param| !param.is_authored()).for_each(|param| drop(applied.params.remove(param.name)));
        }
        applied.params.extend(self.params.clone());
        applied
    }

    /// Applies and checks it. It may set only its algorithm's parameters, so that all contenders get the same items.
    pub fn resolve(&self, setup: &Setup) -> Result<Resolved> {
        let resolved = self.apply(setup).resolve()?;
        let known: Vec<&str> =
            resolved.algorithm.iter().flat_map(|entry| entry.params).map(|param| param.name).collect();
        if let Some(name) = self.params.keys().find(|name| !known.contains(&name.as_str())) {
            let advice = if known.is_empty() { "it has none".into() } else { format!("it has {}", known.join(", ")) };
            return Err(Error::new(format!("{} has no parameter {}; {advice}", self.algorithm, Error::quote(name))));
        }
        if resolved.algorithm.is_some() {
            resolved.packer().map_err(|error| error.at(&self.algorithm))?;
        }
        Ok(resolved)
    }

    /// For a legend or a table: the same as its text, but for a table or a long list of the person's own.
    pub fn label(&self) -> String {
        if let Some(name) = &self.name {
            return name.clone();
        }
        let mut short = self.clone();
        let is_long =
            |name: &str, value: &str| value.starts_with('{') || (takes_items(name) && value.len() > LONG_LIST);
        short
            .params
            .iter_mut()
            .filter(|(name, value)| is_long(name, value))
            .for_each(|(_, value)| *value = "custom".into());
        short.to_string()
    }

    pub fn is_offline(&self) -> bool {
        algorithms().any(|entry| entry.id == self.algorithm && entry.is_offline())
    }

    /// The label, with a mark if it sees all the items in advance.
    pub fn title(&self) -> String {
        self.label() + if self.is_offline() { " (offline)" } else { "" }
    }
}

impl fmt::Display for Contender {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.algorithm)?;
        let mut params = self.params.iter().enumerate();
        params.try_for_each(|(index, (name, value))| write!(f, "{}{name}={value}", if index == 0 { ':' } else { ',' }))
    }
}

impl FromStr for Contender {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |cause: String| Error::new(format!("{cause}; write it like harmonic:m=5")).at(Error::quote(text));
        let (algorithm, settings) = text.split_once(':').unwrap_or((text, ""));
        let mut contender = Self::new(algorithm.trim());
        if contender.algorithm.is_empty() {
            return Err(refuse("it names no algorithm".into()));
        }
        let mut settings = pieces(settings, ',').peekable();
        while let Some(setting) = settings.next() {
            let (name, value) =
                setting.split_once('=').ok_or_else(|| refuse(format!("{} has no value", Error::quote(setting))))?;
            let mut value = value.to_owned();
            while let Some(more) = settings.next_if(|next| !next.contains('=') && takes_items(name.trim())) {
                value.extend([",", more]);
            }
            if contender.params.insert(name.trim().into(), value.trim().into()).is_some() {
                return Err(refuse(format!("{} is set twice", Error::quote(name.trim()))));
            }
        }
        Ok(contender)
    }
}
