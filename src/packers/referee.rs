//! Packers from outside: a person, or someone's program. Each of their moves is checked before it is recorded.

use std::rc::Rc;

use super::beats::{Lines, Script};
use super::given::plain_account;
use super::{Beat, Board, Explanation, Packer, Placement};
use crate::model::{BinId, Bins, Error, Reason, Result, Run, Size, Space, Step};

/// Someone who proposes moves, and is not trusted to keep the rules.
pub trait Player: Clone + 'static {
    /// How a sentence starts that tells of a move, such as "You".
    const NAME: &'static str;

    fn choose(&mut self, size: &Size, board: &Board) -> Result<Placement>;

    /// The error that tells of a move which the referee has refused for this fault.
    fn refusal(&self, _placement: &Placement, fault: Error) -> Error {
        fault
    }
}

/// Makes a [`Packer`] of a player.
#[derive(Clone)]
pub struct Referee<P> {
    pub player: P,
    board: Board,
    /// The moves of the run that the player takes over. They were legal there, so they are not checked again.
    inherited: Rc<[Placement]>,
}

impl<P: Player> Referee<P> {
    /// For a player who starts with no bins.
    pub fn new(space: &Space, player: P) -> Self {
        Self { player, board: Board::new(space.clone()), inherited: Rc::new([]) }
    }

    /// Repeats the moves of a run, and then lets the player go on. Reservations and closings were the earlier
    /// packer's own affair, so the player may use any free space.
    pub fn after(run: &Run, player: P) -> Self {
        Self::after_step(run, run.len(), player)
    }

    /// The same for the run's first moves only.
    pub fn after_step(run: &Run, step: usize, player: P) -> Self {
        Self { inherited: Placement::all_of(run).into_iter().take(step).collect(), ..Self::new(&run.space, player) }
    }

    pub fn board(&self) -> &Board {
        &self.board
    }
}

impl<P: Player> Packer for Referee<P> {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let (region, placement) = match self.inherited.get(bins.len()) {
            Some(placement) => (self.board.region(size, placement)?, placement.clone()),
            None => {
                let placement = self.player.choose(size, &self.board)?;
                let region = self.board.check(size, &placement);
                (region.map_err(|fault| self.player.refusal(&placement, fault))?, placement)
            }
        };
        let bin = if placement.bin == bins.bin_count() { bins.open() } else { placement.bin as BinId };
        let site = placement.position.clone().into_site(bins);
        let step = Step { turned: placement.turned, ..Step::new(bin, site, Reason::Given) };
        self.board.add(size, placement, region);
        Ok(step)
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        plain_account(if item < self.inherited.len() { "The earlier packer" } else { P::NAME }, run, item)
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        Script::new(run, item).finish(Lines::all(1))
    }

    fn pseudocode(&self) -> Vec<String> {
        vec!["look at the item and the bins".into(), "put it anywhere that it fits".into()]
    }
}
