//! What of a crowded three-dimensional bin is worth drawing in one view. Small items become the cells of a coarse grid.

use std::collections::BTreeSet;

use super::camera::View;
use super::drawing::extent;
use super::piece::{Block, Form, Piece, Role};
use super::sieve::Sieve;
use super::{Camera, Lens};

/// With more items than this in view, the small ones are drawn as the cells that they occupy.
pub const MOST_SOLIDS: usize = 750;
/// No more items and cells than this are drawn.
pub const MOST_BODIES: usize = 2 * MOST_SOLIDS;
const MOST_LATTICES: usize = 300;
const CELLS_ACROSS: f64 = 9.0;
/// Sub-bins narrower than this many pixels are not drawn.
const LEAST_SUB_BIN: f64 = 6.0;

/// All that decides which pieces are in view.
#[derive(PartialEq)]
pub struct Viewpoint {
    lens: Lens,
    layer: f64,
    /// Without a zoom the whole bin is in view, however it is turned.
    zoomed: Option<View>,
}

impl Viewpoint {
    pub fn new(lens: Lens, camera: &Camera) -> Self {
        let view = View::new(&Camera { explode: 0.0, ..*camera });
        Self { lens, layer: camera.layer, zoomed: (lens.window.zoom > 1.0).then_some(view) }
    }

    fn sees(&self, block: &Block) -> bool {
        let is_in_window = |view: &View| self.lens.sees(extent(&view.extent(block).map(|at| self.lens.pixel(at))));
        block[0][1] < self.layer && self.zoomed.as_ref().is_none_or(is_in_window)
    }
}

/// The coarse grid, which gets finer with the zoom.
#[derive(Clone)]
pub struct Cells {
    side: f64,
    occupied: BTreeSet<[i64; 3]>,
    /// Neighbours in a list mostly share a cell.
    latest: Option<[i64; 3]>,
}

impl Cells {
    pub fn new(lens: &Lens) -> Self {
        let side = 1.0 / (CELLS_ACROSS * lens.window.zoom.log2().floor().exp2());
        Self { side, occupied: BTreeSet::new(), latest: None }
    }

    /// Whether a box is too large for a cell to stand for it.
    pub fn is_outgrown_by(&self, block: &Block) -> bool {
        block[1][0] - block[0][0] > self.side * 0.9
    }

    /// The cell round a box's centre, unless an earlier box occupies it.
    pub fn occupy(&mut self, block: &Block) -> Option<Block> {
        let cell = [0, 1, 2].map(|axis| ((block[0][axis] + block[1][axis]) / 2.0 / self.side) as i64);
        let is_first = self.latest.replace(cell) != Some(cell) && self.occupied.insert(cell);
        is_first.then(|| [0, 1].map(|end| cell.map(|at| (at + end) as f64 * self.side)))
    }
}

/// The pieces in view that are drawn at some step.
#[derive(Clone)]
pub struct SolidDetail {
    /// Their indices.
    pub shown: Vec<u32>,
    lattices: usize,
    items: usize,
    cells: Cells,
}

impl Sieve for SolidDetail {
    type View = Viewpoint;
    const EFFORT: usize = 4;

    fn new(view: &Viewpoint, _piece_count: usize) -> Self {
        Self { shown: Vec::new(), lattices: 0, items: 0, cells: Cells::new(&view.lens) }
    }

    fn sift(&mut self, view: &Viewpoint, index: u32, piece: &Piece) {
        let Form::Block(block) = &piece.form else { return };
        let is_shown = match piece.role {
            Role::Lattice { parts, .. } => {
                let pixels = (block[1][0] - block[0][0]) * view.lens.window.zoom * view.lens.size[0];
                self.lattices < MOST_LATTICES && pixels > LEAST_SUB_BIN * f64::from(parts[0]) && view.sees(block)
            }
            // The first items are drawn one by one, at the steps before the bin is crowded.
            Role::Item if self.items <= MOST_SOLIDS + MOST_BODIES && view.sees(block) => {
                self.cells.is_outgrown_by(block) || self.cells.occupy(block).is_some() || self.items <= MOST_SOLIDS
            }
            Role::Item => false,
            Role::Spot { .. } | Role::Strip { .. } | Role::Kept { .. } => view.sees(block),
        };
        if is_shown {
            self.shown.push(index);
            self.lattices += usize::from(matches!(piece.role, Role::Lattice { .. }));
            self.items += usize::from(piece.role == Role::Item);
        }
    }
}
