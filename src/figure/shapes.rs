//! One bin's shapes as floats, for all steps at once. Stepping then only filters them.

use std::cell::RefCell;
use std::rc::Rc;

use super::detail::Detail;
use super::piece::{Piece, Role};
use super::sieve::Passes;
use super::solid_detail::SolidDetail;
use super::tally::Tally;
use crate::model::{BinId, CutId};
use crate::packers::{Guide, Packing};

/// A bin with more items has no guides: they could not be told apart, and would take too long to work out.
const MOST_GUIDED: usize = 300;

/// Everything that is ever drawn in one bin.
#[derive(Default)]
pub struct Shapes {
    /// Cuts first, then items, each in the order made.
    pub pieces: Vec<Piece>,
    /// Every item of the bin, in the slice or not.
    pub(super) items: Vec<u32>,
    /// What is worth drawing in the latest views, if the bin is flat and if it is solid.
    pub(super) details: Passes<Detail>,
    pub(super) solid_details: Passes<SolidDetail>,
    pub(super) tally: RefCell<Tally>,
    /// The guides that were last asked for, with the number of items that the bin then held.
    guides: RefCell<Option<(usize, Rc<[Guide]>)>>,
}

impl Shapes {
    /// The bin's items at a step.
    pub fn items_at(&self, step: usize) -> &[u32] {
        &self.items[..self.items.partition_point(|&item| (item as usize) < step)]
    }

    /// The packer's guides for this bin at a step. They are kept, because the packer replays the bin to give them.
    pub fn guides(&self, packing: &Packing, bin: BinId, step: usize) -> Rc<[Guide]> {
        let (held, mut kept) = (self.items_at(step).len(), self.guides.borrow_mut());
        kept.take_if(|(count, _)| *count != held);
        let work_out = || if held <= MOST_GUIDED { packing.packer.guides(&packing.run, bin, step) } else { Vec::new() };
        Rc::clone(&kept.get_or_insert_with(|| (held, work_out().into())).1)
    }

    /// The first piece that a cut made in this bin.
    pub fn piece_of_cut(&self, cut: CutId) -> Option<&Piece> {
        self.pieces.get(self.pieces.partition_point(|piece| piece.cut < cut)).filter(|piece| piece.cut == cut)
    }

    /// The pieces that are items, in the order of arrival.
    pub fn item_pieces(&self) -> &[Piece] {
        &self.pieces[self.pieces.partition_point(|piece| piece.role != Role::Item)..]
    }

    pub fn piece_of(&self, item: usize) -> Option<&Piece> {
        let items = self.item_pieces();
        items.binary_search_by_key(&(item as u32), |piece| piece.item).ok().map(|index| &items[index])
    }
}
