//! Turns a bin's exact cuts and items into its [`Shapes`]: sliced above three dimensions, and with ε enlarged if asked.

use std::rc::Rc;

use super::Projection;
use super::piece::{Block, Form, Piece, Role, block};
use super::shapes::Shapes;
use crate::model::{BinId, BinWalk, Cuboid, CutId, CutKind, Layout, Placed, Region, Spot};
use crate::number::Num;
use crate::packers::Packing;

/// A reservation with more spots than this is drawn as the lines between them.
const MOST_SPOTS: u64 = 3200;
const MOST_SOLID_SPOTS: u64 = 64;
/// In a bin with more pieces, ε is not enlarged: its edges lie too close to leave room for that.
const MOST_EXAGGERATED: usize = 10_000;
/// How much of the picture's allowance it takes to work out an item's shape, and a cut's.
const ITEM_EFFORT: usize = 8;
const CUT_EFFORT: usize = 64;

/// Works out a bin's shapes a share at a time, so that a crowded bin never holds up a frame.
pub struct Builder {
    packing: Rc<Packing>,
    projection: Projection,
    shapes: Shapes,
    /// When ε is exaggerated, its coefficients in the corners of each piece.
    epsilons: Vec<Block>,
    /// The next item to be listed. The list comes first, so that memory is set aside for all the pieces at once.
    unlisted: Option<usize>,
    cuts_left: std::vec::IntoIter<CutId>,
    items_left: BinWalk,
    /// Each cut that is drawn spot by spot, in the order made, with the index of its first piece.
    first_spots: Vec<(CutId, usize)>,
    /// The indices of the pieces of kept space that no reservation has claimed yet.
    unclaimed: Vec<usize>,
}

impl Builder {
    pub fn new(packing: Rc<Packing>, bin: BinId, projection: Projection) -> Self {
        let unlisted = packing.run.items_in(bin).next();
        Self {
            unlisted,
            cuts_left: packing.run.cuts_in(bin).collect::<Vec<_>>().into_iter(),
            items_left: BinWalk::new(&packing.run, bin),
            packing,
            projection,
            shapes: Shapes::default(),
            epsilons: Vec::new(),
            first_spots: Vec::new(),
            unclaimed: Vec::new(),
        }
    }

    /// Goes on until the shapes are complete, or the allowance is spent.
    pub fn advance(&mut self, allowance: &mut usize) -> Option<Shapes> {
        while *allowance > 0 {
            if let Some(item) = self.unlisted {
                self.list_item(item);
                *allowance -= 1;
            } else if let Some(cut) = self.cuts_left.next() {
                self.take_cut(cut);
                *allowance = allowance.saturating_sub(CUT_EFFORT);
            } else if let Some(placed) = self.items_left.next_item(&self.packing.run) {
                self.take_item(placed);
                *allowance = allowance.saturating_sub(ITEM_EFFORT);
            } else {
                self.exaggerate();
                return Some(std::mem::take(&mut self.shapes));
            }
        }
        None
    }

    fn list_item(&mut self, item: usize) {
        self.shapes.items.push(item as u32);
        self.unlisted = self.packing.run.next_in_bin(item);
        if self.unlisted.is_none() {
            // Most cuts make one piece. The spare eighth is for those that make more.
            self.shapes.pieces.reserve((self.shapes.items.len() + self.cuts_left.len()) * 9 / 8);
        }
    }

    fn take_cut(&mut self, id: CutId) {
        let run = &self.packing.run;
        let cuts_above = std::iter::successors(run.cut(id).parent(), |spot| run.cut(spot.cut).parent());
        let depth = cuts_above.take_while(|spot| run.cut(spot.cut).kind == CutKind::Split).count();
        let (parent, item) = (run.cut(id).parent(), run.cut(id).item);
        if let Some(strip) = parent.filter(|spot| matches!(run.layout_of(spot.cut), Layout::Strips { .. })) {
            self.fill(strip, item);
        }
        if let Some(first) = self.add_cut(id, depth as u16) {
            self.first_spots.push((id, first));
        }
    }

    /// Notes that a spot is taken from this item on.
    fn fill(&mut self, spot: Spot, item: u32) {
        if let Ok(found) = self.first_spots.binary_search_by_key(&spot.cut, |&(cut, _)| cut) {
            self.shapes.pieces[self.first_spots[found].1 + spot.index as usize].until = item;
        }
    }

    fn take_item(&mut self, placed: Placed) {
        let item = placed.item as u32;
        if let Some((spot, _)) = placed.spot {
            self.fill(spot, item);
        }
        if let Some(region) = self.sliced(placed.region) {
            self.add(Role::Item, &region, item, CutId::MAX);
        }
    }

    fn add(&mut self, role: Role, region: &Region, item: u32, cut: CutId) {
        let form = Form::of(region);
        if matches!(role, Role::Kept { .. }) {
            self.unclaimed.push(self.shapes.pieces.len());
        }
        if self.projection.exaggerate && self.epsilons.len() < MOST_EXAGGERATED {
            self.epsilons.push(match region {
                Region::Cuboid(cuboid) => block(cuboid, Num::epsilons_f64, [0.0, 0.0]),
                Region::Triangle(_) => Block::default(),
            });
        }
        self.shapes.pieces.push(Piece { role, form, item, cut, until: u32::MAX });
    }

    /// Above three dimensions, the part of a box that lies in the slice.
    fn sliced(&self, region: Region) -> Option<Region> {
        let Projection { axes, depth, .. } = self.projection;
        match &region {
            Region::Cuboid(cuboid) if cuboid.at.len() > 3 => {
                let crosses = |axis: usize| (cuboid.at[axis].to_f64()..cuboid.end(axis).to_f64()).contains(&depth);
                let pick = |values: &[Num]| axes.map(|axis| values[axis].clone()).to_vec();
                let seen = (0..cuboid.at.len()).all(|axis| axes.contains(&axis) || crosses(axis));
                seen.then(|| Region::Cuboid(Cuboid { at: pick(&cuboid.at), size: pick(&cuboid.size) }))
            }
            _ => Some(region),
        }
    }

    /// The two-dimensional layouts that the slice shows of a higher-dimensional one.
    fn sliced_layout(&self, layout: &Layout) -> Vec<Layout> {
        let reaches = |count: u32, side: &Num| self.projection.depth < side.to_f64() * f64::from(count);
        match layout {
            Layout::Grid { per_axis, side } if !reaches(*per_axis, side) => vec![],
            Layout::Shell { per_axis, layers, side } if !reaches(per_axis - layers, side) => {
                let in_shell = self.projection.depth >= 1.0 - side.to_f64() * f64::from(*layers);
                let inner = Layout::Grid { per_axis: per_axis - layers, side: side.clone() };
                if in_shell { vec![layout.clone(), inner] } else { vec![] }
            }
            Layout::FarShell { per_axis, layers, side } => {
                let rank = ((1.0 - self.projection.depth) / side.to_f64()).ceil() as u32;
                let layers = if rank <= *layers { *per_axis } else { *layers };
                Vec::from_iter((rank <= *per_axis).then(|| Layout::FarShell {
                    per_axis: *per_axis,
                    layers,
                    side: side.clone(),
                }))
            }
            Layout::Kept { corner, inside: true, .. } if !reaches(1, corner) => vec![],
            Layout::Kept { corner, label, .. } if !reaches(1, corner) => {
                vec![Layout::Kept { corner: Num::ZERO, axis: None, inside: false, label: label.clone() }]
            }
            _ => vec![layout.clone()],
        }
    }

    /// Gives the index of the cut's first spot, if its spots are pieces in the layout's order.
    fn add_cut(&mut self, id: CutId, depth: u16) -> Option<usize> {
        let packing = Rc::clone(&self.packing);
        let (cut, layout) = (packing.run.cut(id), packing.run.layout_of(id));
        if cut.claims_kept_space() {
            for kept in self.unclaimed.drain(..) {
                self.shapes.pieces[kept].until = cut.item;
            }
        }
        let parent = self.sliced(self.packing.run.region_under(id))?;
        if self.packing.run.space.dims > 3 {
            for part in self.sliced_layout(layout) {
                self.add_layout(id, &part, &parent, depth);
            }
            return None;
        }
        let first = self.shapes.pieces.len();
        self.add_layout(id, layout, &parent, depth).then_some(first)
    }

    /// Whether a cut's spots are for red items, as those in a red column are.
    fn is_red(&self, id: CutId) -> bool {
        let run = &self.packing.run;
        run.layout_of(id).is_red() || run.cut(id).parent().is_some_and(|spot| run.layout_of(spot.cut).is_red())
    }

    /// Whether it added a piece for each spot.
    fn add_layout(&mut self, id: CutId, layout: &Layout, parent: &Region, depth: u16) -> bool {
        let (cut, dims) = (*self.packing.run.cut(id), self.packing.run.space.dims);
        let drawn_dims = if dims > 3 { 2 } else { dims };
        let count = layout.count(parent);
        let many = count > if dims == 3 { MOST_SOLID_SPOTS } else { MOST_SPOTS };
        let (is_split, red) = (cut.kind == CutKind::Split, self.is_red(id));
        let (role, region) = match layout {
            Layout::Kept { inside, .. } => {
                (Role::Kept { inside: *inside }, layout.kept_corner(drawn_dims).map_or(parent.clone(), Region::Cuboid))
            }
            Layout::Cells(parts) if many || is_split => {
                (Role::Lattice { parts: [*parts; 2], depth: is_split.then_some(depth) }, parent.clone())
            }
            Layout::Table(parts) if is_split => (Role::Lattice { parts: *parts, depth: Some(depth) }, parent.clone()),
            Layout::Grid { per_axis, side } if many => {
                let block = Cuboid::corner(drawn_dims, &(side * i64::from(*per_axis)));
                (Role::Lattice { parts: [*per_axis; 2], depth: None }, Region::Cuboid(block))
            }
            Layout::FarShell { per_axis, layers, side } if many => {
                for slab in slabs(drawn_dims, side * i64::from(*per_axis), side * i64::from(*layers)) {
                    self.add(Role::Spot { class: cut.class, red }, &Region::Cuboid(slab), cut.item, id);
                    // A solid slab would hide the items in it, so it shows only until the first of them lands.
                    self.shapes.pieces.last_mut().into_iter().for_each(|slab| slab.until = cut.item);
                }
                return false;
            }
            _ => {
                let class = cut.class;
                let is_strip = matches!(layout, Layout::Strips { .. });
                let role = if is_strip { Role::Strip { class, red } } else { Role::Spot { class, red } };
                (0..count).for_each(|index| self.add(role, &layout.spot(parent, index), cut.item, id));
                return true;
            }
        };
        self.add(role, &region, cut.item, id);
        false
    }

    /// Gives ε, along each axis, the largest value that keeps all edges in their true order and items near their size.
    /// The picture is then a valid packing for that ε.
    fn exaggerate(&mut self) {
        if self.shapes.pieces.len() > MOST_EXAGGERATED {
            return;
        }
        for axis in 0..3 {
            let mut edges = vec![(0.0, 0.0), (1.0, 0.0)];
            let mut epsilon = f64::MAX;
            for (piece, factors) in self.shapes.pieces.iter().zip(&self.epsilons) {
                let Form::Block(block) = piece.form else { continue };
                edges.extend([0, 1].map(|end| (block[end][axis], factors[end][axis])));
                let (length, growth) = (block[1][axis] - block[0][axis], (factors[1][axis] - factors[0][axis]).abs());
                if growth > 0.0 {
                    epsilon = epsilon.min(if length > 0.0 { (0.15 * length).min(0.035) } else { 0.035 } / growth);
                }
            }
            if epsilon == f64::MAX {
                continue;
            }
            edges.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
            for pair in edges.windows(2).filter(|pair| pair[0].1 > pair[1].1) {
                epsilon = epsilon.min(0.7 * (pair[1].0 - pair[0].0) / (pair[0].1 - pair[1].1));
            }
            for (piece, factors) in self.shapes.pieces.iter_mut().zip(&self.epsilons) {
                if let Form::Block(block) = &mut piece.form {
                    (0..2).for_each(|end| block[end][axis] += epsilon * factors[end][axis]);
                }
            }
        }
    }
}

/// A shell of this depth along the far walls, as one box for each axis. It runs `length` from the far corner.
fn slabs(dims: usize, length: Num, depth: Num) -> impl Iterator<Item = Cuboid> {
    (0..dims).map(move |thin| {
        let side = |axis: usize| match axis.cmp(&thin) {
            std::cmp::Ordering::Less => &length - &depth,
            std::cmp::Ordering::Equal => depth.clone(),
            std::cmp::Ordering::Greater => length.clone(),
        };
        let start = |axis: usize| Num::ONE - if axis == thin { &depth } else { &length };
        Cuboid { at: (0..dims).map(start).collect(), size: (0..dims).map(side).collect() }
    })
}
