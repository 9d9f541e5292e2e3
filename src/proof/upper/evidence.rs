//! The searches and the long run that a proof needs. They may take a while, so the page leaves them to a worker.

use serde::{Deserialize, Serialize};

use super::packer::proved_packer;
use super::runs::pack;
use crate::bounds::upper::{Argument, BUDGET, Limit, Piece, Specimen, Upper};
use crate::catalog::{Resolved, Setup};
use crate::model::{BinId, Class, Item, Progress, Result};
use crate::number::Num;
use crate::packers::{Position, mixed_triangles};

/// Only the largest items of a bin are copied, so that the long run is quick.
const MOST_COPIED: usize = 330;
/// Of rectangles, the copied grid has at most so many widths, and as many heights.
const MOST_ALONG_AN_EDGE: usize = 4;

#[derive(Clone, Serialize, Deserialize)]
pub struct Evidence {
    pub upper: Upper,
    /// The heaviest bin under each weighting.
    pub(super) heaviest: Vec<Specimen>,
    /// A heavy bin that really packs, largest item first.
    pub(super) hard_bin: Vec<Piece>,
    /// For squares and cubes, what that bin costs with exact sand; and all its other items.
    pub(super) limit: Option<(Limit, Vec<Piece>)>,
    /// How many times its items are sent in the long run.
    pub(super) copies: usize,
    /// The packer's bins in that run, counted by the class of the item that opened them.
    pub(super) bins_by_class: Vec<usize>,
}

impl Evidence {
    fn bare(upper: Upper) -> Self {
        Self { upper, heaviest: Vec::new(), hard_bin: Vec::new(), limit: None, copies: 0, bins_by_class: Vec::new() }
    }

    /// R. Where the search gives no exact value, it is rounded up.
    pub(super) fn bound(&self) -> Num {
        self.upper.exact.clone().unwrap_or_else(|| Num::rounded(self.upper.value + 1e-8, 8))
    }

    pub fn find(setup: &Setup, progress: &Progress) -> Result<Self> {
        let resolved = proved_packer(setup)?;
        let Ok(scheme) = resolved.scheme() else {
            let upper = resolved.upper_bound(progress)?;
            return if upper.product.is_some() { Self::of_product(&resolved, upper) } else { Ok(Self::bare(upper)) };
        };
        let (upper, mut hard_bin, limit) = match scheme.argument {
            Argument::Triangles => (scheme.bound(BUDGET, progress), three_triangles(&scheme.classes), None),
            _ => scheme.bound_with_hard_bin(progress).map(|(upper, bin)| (upper, bin.pieces, bin.limit))?,
        };
        let mut upper = resolved.labelled(upper);
        scheme.prefer_unmixed(&mut upper, progress);
        let heaviest = upper.weightings.iter().map(|heaviest| scheme.specimen(heaviest, progress)).collect();
        hard_bin.sort_by(|a, b| b.size.cmp(&a.size));
        let typed = hard_bin.iter().filter(|piece| scheme.classes[piece.class].per_bin.is_some());
        let limit = limit.map(|(limit, _)| (limit, typed.cloned().collect()));
        hard_bin.truncate(MOST_COPIED);

        // The types up to 7 divide both numbers, so they leave no bin part-filled.
        let copies = if hard_bin.len() <= 50 { 840 } else { 420 };
        let run = pack(&resolved, copies_smallest_first(&hard_bin, copies))?.run;
        let mut bins_by_class = vec![0; scheme.classes.len()];
        for bin in 0..run.bin_count() as BinId {
            bins_by_class[usize::from(run.step(run.opened_by(bin)).class)] += 1;
        }
        Ok(Self { upper, heaviest, hard_bin, limit, copies, bins_by_class })
    }

    /// The heaviest bins of the line for widths and for heights, and a long run on the grid that they make.
    fn of_product(resolved: &Resolved, upper: Upper) -> Result<Self> {
        const COPIES: usize = 1764;
        let line = resolved.product()?.line;
        let filled = |heaviest| {
            let mut bin = line.filled_line(heaviest, &Progress::default());
            bin.pieces.truncate(MOST_ALONG_AN_EDGE);
            bin
        };
        let heaviest: Vec<Specimen> = upper.weightings.iter().map(filled).collect();
        let cells = grid_of(&heaviest[0].pieces, &heaviest[1].pieces);
        let items = cells.iter().rev().flat_map(|(item, _)| std::iter::repeat_n(item.clone(), COPIES));
        let bins_by_class = vec![resolved.pack_items(items)?.run.bin_count()];
        Ok(Self { heaviest, copies: COPIES, bins_by_class, ..Self::bare(upper) })
    }
}

/// One rectangle for each of these widths with each of these heights, as they lie in one bin. The largest comes first.
pub(super) fn grid_of(widths: &[Piece], heights: &[Piece]) -> Vec<(Item, Position)> {
    let start = |pieces: &[Piece], index: usize| pieces[..index].iter().map(|piece| piece.size.clone()).sum();
    let cell = |index: usize| {
        let (column, row) = (index / heights.len(), index % heights.len());
        let item = Item::rectangle(widths[column].size.clone(), heights[row].size.clone());
        (item, Position::At(vec![start(widths, column), start(heights, row)]))
    };
    (0..widths.len() * heights.len()).map(cell).collect()
}

/// The heaviest bin of triangles is only an estimate, so the adversary's last bin stands in: an L1, an L2 and an L5.
fn three_triangles(classes: &[Class]) -> Vec<Piece> {
    let layout = &mixed_triangles()[2];
    let piece = |(size, triangle): (&Num, _)| Piece {
        size: size.clone(),
        class: Class::find(classes, size),
        position: Position::Triangle(triangle),
    };
    layout.sides.iter().zip(layout.triangles.iter().copied()).map(piece).collect()
}

/// All the copies of the last piece, then those of the one before, and so on.
pub(super) fn copies_smallest_first(pieces: &[Piece], copies: usize) -> impl Iterator<Item = Num> {
    pieces.iter().rev().flat_map(move |piece| std::iter::repeat_n(piece.size.clone(), copies))
}
