//! What of a crowded bin is worth drawing at one zoom. Items too small to see become grains of a coarse raster.

use super::drawing::corners;
use super::piece::{Form, Piece, Role};
use super::sieve::Sieve;
use super::{Lens, Path, Xy};

/// A bin with no more pieces than this is drawn whole.
const FEW_PIECES: usize = 300;
const MOST_GRAINS_ACROSS: f64 = 72.0;
/// The share of a grain that items must cover for it to count as dense.
const DENSE: f32 = 0.4;

#[derive(Clone, Copy)]
struct Grain {
    /// The first item in it, and the one that made it dense.
    since: [u32; 2],
    covered: f32,
}

#[derive(Clone)]
pub struct Detail {
    lens: Lens,
    is_crowded: bool,
    /// About the side of a grain, in pixels.
    grain: f64,
    /// Indices of the pieces to draw.
    pub shown: Vec<u32>,
    grains: Vec<Grain>,
    across: [usize; 2],
    /// An item whose colour the grains take.
    pub sample: Option<usize>,
}

impl Sieve for Detail {
    type View = Lens;
    const EFFORT: usize = 1;

    fn new(lens: &Lens, piece_count: usize) -> Self {
        let grain = if lens.bar { 2.0 } else { (lens.size[0].max(lens.size[1]) / MOST_GRAINS_ACROSS).max(3.0) };
        let count = |axis: usize| if lens.bar && axis == 0 { 1 } else { (lens.size[axis] / grain).max(1.0) as usize };
        let (is_crowded, across) = (piece_count > FEW_PIECES, [0, 1].map(count));
        Self { lens: *lens, is_crowded, grain, shown: Vec::new(), grains: Vec::new(), across, sample: None }
    }

    fn sift(&mut self, lens: &Lens, index: u32, piece: &Piece) {
        let [low, high] = piece.form.pixels(lens);
        let (width, height) = (high[0] - low[0], high[1] - low[1]);
        // A sliver counts as small however long it is, since a bin may hold a million of them.
        let breadth = if lens.bar { height } else { width.max(height).min(2.0 * (width * height).sqrt()) };
        let is_small = |breadth: f64| self.is_crowded && breadth < self.grain;
        let is_shown = match piece.role {
            Role::Kept { .. } => true,
            _ if !lens.sees([low, high]) => false,
            Role::Lattice { parts, .. } => !is_small(breadth / f64::from(parts[0].max(parts[1]))),
            Role::Item if is_small(breadth) => {
                let share = if matches!(piece.form, Form::Triangle(_)) { 0.5 } else { 1.0 };
                self.scatter(piece.item, [low, high], share);
                false
            }
            _ => !is_small(breadth),
        };
        if is_shown {
            self.shown.push(index);
        }
    }
}

impl Detail {
    fn grain_size(&self) -> Xy {
        [0, 1].map(|axis| self.lens.size[axis] / self.across[axis] as f64)
    }

    fn scatter(&mut self, item: u32, [low, high]: [Xy; 2], share: f64) {
        if self.sample.is_none() {
            self.sample = Some(item as usize);
            self.grains = vec![Grain { since: [u32::MAX; 2], covered: 0.0 }; self.across[0] * self.across[1]];
        }
        let size = self.grain_size();
        let span = |axis: usize| {
            let index = |at: f64| ((at / size[axis]) as usize).min(self.across[axis] - 1);
            index(low[axis])..=index(high[axis])
        };
        let cover = |axis: usize, index: usize| {
            (high[axis] / size[axis]).min(index as f64 + 1.0) - (low[axis] / size[axis]).max(index as f64)
        };
        for row in span(1) {
            for column in span(0) {
                let grain = &mut self.grains[row * self.across[0] + column];
                grain.covered += (cover(0, column) * cover(1, row) * share) as f32;
                grain.since[0] = grain.since[0].min(item);
                if grain.covered >= DENSE {
                    grain.since[1] = grain.since[1].min(item);
                }
            }
        }
    }

    /// The grains that hold anything at a step, or only the dense ones, joined along rows.
    pub fn grains(&self, step: usize, dense: bool) -> Path {
        let (mut path, size) = (Path::default(), self.grain_size());
        let holds = |grain: &Grain| (grain.since[usize::from(dense)] as usize) < step;
        for (row, grains) in self.grains.chunks(self.across[0]).enumerate() {
            let mut column = 0;
            for stretch in grains.chunk_by(|a, b| holds(a) == holds(b)) {
                let corner = |column: usize, row: usize| [column as f64 * size[0], row as f64 * size[1]];
                if holds(&stretch[0]) {
                    path.add(&corners(corner(column, row), corner(column + stretch.len(), row + 1)), true);
                }
                column += stretch.len();
            }
        }
        path
    }
}
