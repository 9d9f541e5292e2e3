//! A pass over a bin's pieces that picks out what is worth drawing in one view. In a crowded bin it takes several
//! pictures. Its result serves every step, so stepping does not go over the pieces again.

use std::cell::RefCell;
use std::rc::Rc;

use super::allowance::Allowance;
use super::piece::Piece;

/// The passes for so many views are kept: the bin's own, and a magnifier's or an export's.
const VIEWS_KEPT: usize = 2;

/// What a pass has picked out so far.
pub trait Sieve: Clone {
    type View: PartialEq;
    /// How much of the picture's [`Allowance`] one piece takes.
    const EFFORT: usize;

    fn new(view: &Self::View, piece_count: usize) -> Self;
    fn sift(&mut self, view: &Self::View, index: u32, piece: &Piece);
}

struct Pass<S: Sieve> {
    view: S::View,
    /// How many pieces it has been over.
    seen: usize,
    sieve: Rc<S>,
}

/// The passes for the latest views of one bin.
pub struct Passes<S: Sieve>(RefCell<Vec<Pass<S>>>);

impl<S: Sieve> Default for Passes<S> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<S: Sieve> Passes<S> {
    /// Takes the pass for a view as far as the allowance lets it go.
    pub fn advance(&self, view: S::View, pieces: &[Piece], allowance: &Allowance) -> Rc<S> {
        let mut passes = self.0.borrow_mut();
        let mut pass = match passes.iter().position(|pass| pass.view == view) {
            Some(index) => passes.remove(index),
            None => Pass { sieve: Rc::new(S::new(&view, pieces.len())), view, seen: 0 },
        };
        let end = pass.seen + allowance.grant(pieces.len() - pass.seen, S::EFFORT);
        let sieve = Rc::make_mut(&mut pass.sieve);
        for (index, piece) in (pass.seen as u32..).zip(&pieces[pass.seen..end]) {
            sieve.sift(&pass.view, index, piece);
        }
        pass.seen = end;
        let so_far = Rc::clone(&pass.sieve);
        passes.insert(0, pass);
        passes.truncate(VIEWS_KEPT);
        so_far
    }
}
