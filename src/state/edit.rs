//! Changes to what is packed. One that would not resolve is refused whole, so nothing is lost.

use std::rc::Rc;

use super::FIRST_VISIT;
use super::view::{GameMode, Scope, Tab, ViewState};
use crate::catalog::{
    Algorithm, Arrivals, DIMENSION, Kind, OPTIMUM, Param, REACT, SCRIPT, SCRIPT_TEXT, STOP, Sequence, Setup,
};
use crate::game::Move;
use crate::input::{example_items, parse_link};
use crate::model::{Capacity, Error, Item, Items, Problem, Result};
use crate::number::{MAX_DIGITS, Num};
use crate::sequences::Forced;

/// Rescaling more items than this would hold up the page.
const MOST_RESCALED: usize = 100_000;
/// So would printing this many sizes to count their digits.
const MOST_CHECKED: usize = 100_000;
/// The packer that runs a table of a person's own.
const TABLE_PACKER: &str = "super-harmonic";

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Problem(Problem),
    Algorithm(String),
    /// Sets parameters; `None` resets one.
    Params(Vec<(&'static str, Option<String>)>),
    /// One move of a slider.
    Drag(&'static str, String),
    /// Has Super Harmonic pack with this table, which is given as JSON. If it `is_drag`, it is one move of a slider.
    Table {
        json: String,
        is_drag: bool,
    },
    Sequence(&'static str),
    /// Puts these in place of all the items.
    Items(Rc<Items>),
    Example,
    Clear,
    /// Puts `with` in place of one item, or after the last.
    Splice {
        at: Option<usize>,
        with: Rc<Items>,
    },
    Capacity(Capacity),
    /// The moves of a game. They are part of the view, but they are work, and so undo covers them.
    Moves(Vec<Move>),
    /// Starts a game from the packer's bins after so many items.
    TakeOver(usize),
    /// Sends an adversary down one branch of its game, or leaves the choice to it again; and shows how that ends.
    Branch(Forced),
}

/// A setup with its view. An edit works on a copy, which takes the place of the old only if all goes well.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub setup: Setup,
    pub view: ViewState,
}

fn example(setup: &Setup) -> Result<Arrivals> {
    let without_items = Setup { source: Arrivals::Items(Rc::default()), ..setup.clone() };
    Ok(Arrivals::Items(Rc::new(example_items(&without_items.resolve()?)?)))
}

/// Whether the items are a person's own, and not just an example.
pub fn has_own_items(setup: &Setup) -> bool {
    let first_visit = parse_link(FIRST_VISIT).map(|first| first.setup.source);
    let is_example = [example(setup), first_visit].into_iter().flatten().any(|items| items == setup.source);
    setup.given_items() > 0 && !is_example
}

/// Refuses to make a list of a sequence's sizes if its link could not be read again. Only two sequences have such sizes.
fn check_digits(sequence: &str, items: &Items) -> Result<()> {
    let is_readable = |item: Item| item.size.to_string().parse::<Num>().is_ok();
    if ["bisection", "first-fit-trap"].contains(&sequence)
        && items.len() < MOST_CHECKED
        && !items.iter().all(is_readable)
    {
        let cause =
            format!("these sizes have more than {MAX_DIGITS} digits, so they cannot be edited; try a smaller n");
        return Err(Error::new(cause));
    }
    Ok(())
}

/// The least power of ten, from 100 to a million, that makes every size whole; and the items multiplied by it.
fn in_whole_units(items: &Items) -> Option<(Num, Items)> {
    let makes_whole = |factor: &Num| items.iter().all(|item| (item.size * factor).to_integer().is_some());
    let mut factors = (2..=6).map(|zeros| Num::int(10).pow(zeros)).filter(|_| items.len() <= MOST_RESCALED);
    let factor = factors.find(makes_whole)?;
    let mut whole: Items = items.iter().map(|item| Item::new(Num::int((item.size * &factor).floor()))).collect();
    for index in (0..items.len()).filter(|_| items.has_names()) {
        whole.set_name(index, items.name(index).map(Rc::from));
    }
    Some((factor, whole))
}

fn algorithm_params(setup: &Setup) -> &'static [Param] {
    Algorithm::find(setup.problem, &setup.algorithm).map_or(&[], |entry| entry.params)
}

impl Draft {
    /// Whether the ids, the parameters, any table of the person's own and the items are sound.
    pub fn check(&self) -> Result<()> {
        let resolved = self.setup.resolve()?;
        if let Arrivals::Items(items) = &self.setup.source {
            resolved.check_items(items)?;
        }
        if self.view.takeover > 0 && resolved.is_offline() {
            return Err(Error::new(
                "an offline packer's bins depend on items yet to come, so they cannot be taken over",
            ));
        }
        // A script with a fault in it is kept, so that it can be mended.
        if resolved.algorithm.is_some() && !resolved.is_script() { resolved.packer().map(drop) } else { Ok(()) }
    }

    /// One name can mean different things to two algorithms, or to two sequences. A script is a person's work, so it stays.
    fn forget_params(&mut self, params: &[Param]) {
        self.setup.params.retain(|name, _| params.iter().all(|param| param.name != name || param.kind == Kind::Script));
    }

    fn forget_sequence_params(&mut self) {
        if let Arrivals::Sequence(id) = &self.setup.source {
            self.forget_params(Sequence::find(self.setup.problem, id).map_or(&[], |entry| entry.params));
        }
    }

    /// Gives the setup other items, at their last step.
    pub fn set_source(&mut self, source: Arrivals) {
        self.forget_sequence_params();
        self.setup.source = source;
        self.view.forget(Scope::Items);
    }

    /// An adversary that is chosen on the page watches, even if its links do not by default.
    fn choose_sequence(&mut self, id: &str) -> Result<()> {
        self.set_source(Arrivals::Sequence(id.into()));
        let resolved = self.setup.resolve()?;
        if resolved.sequence.is_some_and(|entry| entry.adversary) && !resolved.reacts() {
            self.setup.params.insert(REACT.name.into(), "on".into());
        }
        Ok(())
    }

    /// In a unit bin, sizes are mere shares. So for a packer that needs whole numbers, 0.35 can become 35 in a bin of 100.
    fn measure_in_whole_units(&mut self) {
        let Ok(resolved) = self.setup.resolve() else { return };
        if !resolved.algorithm.is_some_and(Algorithm::needs_whole_sizes) || !self.setup.capacity.is_unit() {
            return;
        }
        let is_set_size = |param: &&Param| param.kind == Kind::Length && self.setup.params.contains_key(param.name);
        let has_set_sizes = resolved.params().iter().any(is_set_size);
        if let Arrivals::Items(items) = &self.setup.source {
            let Some((side, whole)) = in_whole_units(items) else { return };
            self.setup.source = Arrivals::Items(Rc::new(whole));
            self.setup.capacity = Capacity { width: side.clone(), height: side };
        } else if !has_set_sizes && resolved.sequence.is_some_and(|entry| !entry.adversary) {
            self.setup.leave_unit_bin();
        }
        self.view.forget(Scope::Sizes);
    }

    /// Moves to another problem, with the same algorithm and the same items where they suit it.
    pub fn set_problem(&mut self, problem: Problem) -> Result<()> {
        let worth_keeping = match &self.setup.source {
            Arrivals::Items(_) => has_own_items(&self.setup),
            Arrivals::Sequence(id) => Sequence::find(problem, id).is_ok(),
        };
        let step = self.view.step;
        self.forget_params(algorithm_params(&self.setup));
        self.setup.params.remove(DIMENSION.name);
        self.view.forget(Scope::Problem);
        self.setup.problem = problem;
        if self.setup.algorithm != OPTIMUM && Algorithm::find(problem, &self.setup.algorithm).is_err() {
            self.setup.algorithm = Algorithm::default_id(problem).into();
        }
        if worth_keeping && self.check().is_ok() {
            self.view.step = step;
            return Ok(());
        }
        self.setup.capacity = Capacity::UNIT;
        self.setup.params.retain(|name, _| name == SCRIPT_TEXT.name);
        self.setup.source = example(&self.setup)?;
        Ok(())
    }

    fn set_params<'a>(&mut self, changes: impl Iterator<Item = (&'static str, Option<&'a String>)>) {
        for (name, value) in changes {
            match value {
                Some(value) if name == SCRIPT_TEXT.name => self.setup.params.insert(name.into(), value.clone()),
                Some(value) => self.setup.params.insert(name.into(), value.trim().into()),
                None => self.setup.params.remove(name),
            };
            if algorithm_params(&self.setup).iter().all(|param| param.name != name) {
                self.view.forget(Scope::Sizes);
            }
        }
    }

    /// `old` are the items as they are now, which a sequence has generated.
    fn splice(&mut self, old: &Items, at: Option<usize>, with: &Items) -> Result<()> {
        let gone = at.filter(|&index| index < old.len()).map_or(old.len()..old.len(), |index| index..index + 1);
        Items::check_count((old.len() - gone.len() + with.len()) as u128)?;
        if let Arrivals::Sequence(id) = &self.setup.source {
            check_digits(id, old)?;
        }
        // A change among the placed items keeps the same ones placed. An addition shows at once.
        let moved = |step: usize| if gone.start < step { step + with.len() - gone.len() } else { step };
        let step = self.view.step.filter(|_| at.is_some()).map(moved);
        let items = Arrivals::Items(Rc::new(old.spliced(gone, with)));
        match self.setup.source {
            Arrivals::Sequence(_) => self.set_source(items),
            Arrivals::Items(_) => self.setup.source = items,
        }
        self.view.forget(Scope::Sizes);
        self.view.step = step;
        Ok(())
    }

    /// `items` are the setup's items, if they are at hand yet.
    pub fn apply(&mut self, edit: &Edit, items: Result<&Items>) -> Result<()> {
        match edit {
            Edit::Problem(problem) => self.set_problem(*problem)?,
            Edit::Algorithm(id) => {
                self.forget_params(algorithm_params(&self.setup));
                self.view.forget(Scope::Algorithm);
                self.setup.algorithm.clone_from(id);
                self.measure_in_whole_units();
                if id == SCRIPT.id && self.view.tab == Tab::Pack {
                    self.view.tab = Tab::Explore;
                }
            }
            Edit::Params(changes) => self.set_params(changes.iter().map(|(name, value)| (*name, value.as_ref()))),
            Edit::Drag(name, value) => self.set_params(std::iter::once((*name, Some(value)))),
            Edit::Table { json, .. } => {
                if self.setup.algorithm != TABLE_PACKER {
                    self.apply(&Edit::Algorithm(TABLE_PACKER.into()), items)?;
                }
                self.set_params(std::iter::once(("table", Some(json))));
            }
            Edit::Sequence(id) => self.choose_sequence(id)?,
            Edit::Example => {
                self.setup.leave_unit_bin();
                self.set_source(example(&self.setup)?);
            }
            Edit::Items(items) => self.set_source(Arrivals::Items(Rc::clone(items))),
            Edit::Clear => self.set_source(Arrivals::Items(Rc::default())),
            Edit::Splice { at, with } => self.splice(items?, *at, with)?,
            Edit::Capacity(capacity) => {
                self.setup.capacity = capacity.clone();
                self.view.forget(Scope::Sizes);
            }
            Edit::Moves(moves) => self.view.moves.clone_from(moves),
            Edit::TakeOver(step) => {
                self.view.forget(Scope::Sizes);
                (self.view.tab, self.view.game, self.view.takeover) = (Tab::Games, GameMode::Algorithm, *step);
            }
            Edit::Branch(Forced { ending, stop }) => {
                let [ending, stop] = [ending, stop].map(|number| number.map(|number| number.to_string()));
                self.set_params([("ending", ending.as_ref()), (STOP.name, stop.as_ref())].into_iter());
                self.view.step = None;
            }
        }
        // Moves that follow a packer's own make no sense after another's.
        if self.view.takeover > 0
            && matches!(edit, Edit::Algorithm(_) | Edit::Params(_) | Edit::Drag(..) | Edit::Table { .. })
        {
            self.view.forget(Scope::Sizes);
        }
        self.check()
    }
}

impl Edit {
    pub fn param(name: &'static str, value: impl ToString) -> Self {
        Self::Params(vec![(name, Some(value.to_string()))])
    }

    /// Adds items after the last.
    pub fn append(items: Items) -> Self {
        Self::Splice { at: None, with: Rc::new(items) }
    }

    /// The parameter that it drags, if it is one move of a slider. Undo takes back a whole drag.
    pub(super) fn dragged(&self) -> Option<&'static str> {
        match self {
            Self::Drag(name, _) => Some(name),
            Self::Table { is_drag: true, .. } => Some("table"),
            _ => None,
        }
    }

    pub(super) fn replaces_items(&self) -> bool {
        matches!(self, Self::Problem(_) | Self::Sequence(_) | Self::Items(_) | Self::Example | Self::Clear)
    }
}
