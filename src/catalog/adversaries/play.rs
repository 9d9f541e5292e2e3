//! An adversary that watches, and its game against the setup's packer.

use std::rc::Rc;

use super::construction::Construction;
use crate::bounds::{Binds, Lower, Omit};
use crate::catalog::{Arrivals, HEAVIEST_BIN, REACT, Resolved, STOP, Sequence, Setup};
use crate::model::{Error, Progress, Result, Value};
use crate::number::Num;
use crate::packers::Packer;
use crate::sequences::bisection::{LineBisection, SquareBisection};
use crate::sequences::{Duel, Feed, Forced, Opponent, RedBlueLimit, Stopper, Strategy};
use crate::simulation::{Simulation, Watching};

/// A game that is ready to be played.
pub struct Match {
    /// The adversary facing the packer. When it has run to its end, [`Self::into_feed`] gives the items.
    pub simulation: Simulation,
    opponent: Rc<dyn Opponent>,
}

impl Match {
    pub fn into_feed(self) -> Feed {
        let record = self.simulation.record().expect("its source is an adversary that watches");
        Feed { opponent: Some(self.opponent), ..record }
    }
}

impl Sequence {
    pub fn has_endings(&self) -> bool {
        self.params.iter().any(|param| param.name == "ending")
    }
}

impl Setup {
    /// The same with all left out that does not bear on the items, so that two setups with the same items are equal.
    pub fn items_only(&self) -> Self {
        let depends_on_packer = match &self.source {
            Arrivals::Sequence(id) => id == HEAVIEST_BIN || self.resolve().is_ok_and(|resolved| resolved.reacts()),
            Arrivals::Items(_) => false,
        };
        if depends_on_packer { self.clone() } else { self.without_packer() }
    }
}

impl Resolved {
    fn is_asked_to_react(&self) -> bool {
        self.values.get(REACT.name) == Some(&Value::Text("on".into()))
    }

    /// The choices that the parameters take out of the adversary's hands.
    pub fn forced(&self) -> Forced {
        let number = |name: &str| self.values.get(name)?.to_string().parse().ok().filter(|&number| number > 0);
        Forced { ending: number("ending"), stop: number(STOP.name) }
    }

    /// Whether the items depend on what the packer does, or the game is cut short.
    pub fn reacts(&self) -> bool {
        self.is_asked_to_react() || self.forced().stop.is_some() || self.sequence.is_some_and(Sequence::has_endings)
    }

    /// Whether a contender gets items of its own, because the adversary watches it.
    pub fn has_own_game(&self) -> bool {
        self.is_online() && self.reacts()
    }

    /// The bound that an adversary plays for, if it has one.
    pub fn stake(&self, progress: &Progress) -> Result<Option<Lower>> {
        let has_bound = self.sequence.is_some_and(Sequence::has_lower_bound);
        has_bound.then(|| self.lower_bound(&Omit::default(), progress)).transpose()
    }

    /// The packer that the adversary watches. An offline one cannot be watched, since it moves only when all has come. So
    /// it is given the items of a game against Harmonic, or for rectangles against First Fit Shelves.
    fn watched_packer(&self) -> Result<Box<dyn Packer>> {
        match self.is_online() {
            true => self.packer(),
            false => self.with_algorithm("harmonic").or_else(|_| self.with_algorithm("shelf-first-fit"))?.packer(),
        }
    }

    fn strategy(&self, bound: Num, packer: &dyn Packer) -> Result<Rc<dyn Strategy>> {
        let (space, n) = (&self.space, self.values.whole("n"));
        Ok(match self.construction()? {
            Construction::LineBisection => {
                Rc::new(LineBisection::new(space, self.values.whole("t"), n, bound, self.is_asked_to_react())?)
            }
            Construction::SquareBisection => Rc::new(SquareBisection::new(space, n, bound)?),
            _ => Rc::new(RedBlueLimit::new(space, n, packer.classes().last().map(|sand| &sand.up_to))?),
        })
    }

    /// Sets up the game. `whole` is what [`Self::generator`] has made, and `stake` what [`Self::stake`] gives.
    pub fn start_match(&self, whole: Option<Feed>, stake: Option<&Lower>) -> Result<Match> {
        let packer = self.watched_packer()?;
        let opponent: Rc<dyn Opponent> = match whole {
            Some(whole) => {
                // A bound on some packers only is reached at the last stop. Against the optimum none is ever reached.
                let may_stop = self.is_asked_to_react() && self.is_online();
                let target = stake.filter(|lower| may_stop && lower.binds == Binds::EveryPacker).map(Lower::target);
                Rc::new(Stopper::new(whole, target, self.forced()))
            }
            None => {
                let bound = stake.ok_or_else(|| Error::new("this adversary needs its bound to play"))?.target();
                Rc::new(Duel::new(self.strategy(bound, &*packer)?, self.forced()))
            }
        };
        Ok(Match { simulation: Simulation::new(self.space.clone(), Watching::new(&*opponent), packer), opponent })
    }

    /// A sequence's items. If it reacts, they are those that it sends to the setup's packer.
    pub(in crate::catalog) fn sequence_feed(&self, progress: &Progress) -> Result<Feed> {
        let whole = self.generator(progress)?.map(|generator| generator.finish(progress));
        match whole {
            Some(whole) if !self.reacts() => Ok(whole),
            whole => {
                let mut game = self.start_match(whole, self.stake(progress)?.as_ref())?;
                game.simulation.advance(usize::MAX)?;
                Ok(game.into_feed())
            }
        }
    }
}
