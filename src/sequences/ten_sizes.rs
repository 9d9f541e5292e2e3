//! The squares of Blitz, Heydrich, van Stee, van Vliet and Woeginger, rebuilt; and four of its sizes for the classroom.
//!
//! The bin is measured in cells. A grain of sand is just under one cell wide, and every other square is just over a
//! whole number of them. So those keep clear of the last row and column, and sand fills every cell that they leave. The
//! optimum's layouts are Packlab's own.

use super::adversary::take_group;
use super::cells::{Cells, free_cells};
use super::words::{fill_or_leave_room, needs_a_corner};
use super::{Adversary, BinGroup, Places, Stage, bins, groups};
use crate::model::Space;
use crate::number::Num;
use crate::packers::Position;

/// Some of the optimum's bins: the index of their layout, and how many there are for each unit of n.
type Mix = Vec<(usize, Num)>;

pub struct TenSizes {
    /// The cells along the bin's side.
    bin: usize,
    /// For each batch, its side in cells and its weight. The sand comes first.
    sides: Vec<usize>,
    weights: Vec<i64>,
    stages: Vec<Stage>,
    /// First each batch's own grid, which for the sand is an empty bin; and then the mixed bins.
    layouts: Vec<Cells>,
    /// For each stop, the optimum's bins but for those of sand alone.
    mixes: Vec<Mix>,
}

impl TenSizes {
    /// `batches` has each one's side, its items for each unit of n, and its weight.
    fn new(bin: usize, batches: &[(usize, i64, i64)]) -> Self {
        let stage = |&(side, count, _): &(usize, i64, i64)| {
            let exact = Num::ratio(side as i64, bin as i64);
            let side = if side == 1 { exact - Num::EPSILON } else { exact * (Num::ONE + Num::EPSILON) };
            Stage::of_side(side, Num::int(count))
        };
        let own_grid =
            |&(side, ..): &(usize, i64, i64)| Cells::grid(if side == 1 { 0 } else { (bin - 1) / side }, side);
        Self {
            bin,
            sides: batches.iter().map(|batch| batch.0).collect(),
            weights: batches.iter().map(|batch| batch.2).collect(),
            stages: batches.iter().map(stage).collect(),
            layouts: batches.iter().map(own_grid).collect(),
            mixes: Vec::new(),
        }
    }

    fn add_layout(&mut self, layout: Cells) -> usize {
        self.layouts.push(layout);
        self.layouts.len() - 1
    }

    pub fn classroom() -> Self {
        let mut input = Self::new(20, &[(1, 63, 1), (4, 7, 16), (5, 5, 16), (10, 1, 64)]);
        let quarters = input.add_layout(Cells::grid(3, 5).shell(4, &[]));
        let half = input.add_layout(Cells::grid(1, 10).shell(5, &[]).shell(4, &[]));
        let (fifths, ratio) = (1, Num::ratio);
        input.mixes = vec![
            vec![],
            vec![(fifths, ratio(7, 16))],
            vec![(quarters, ratio(5, 9)), (fifths, ratio(7, 36))],
            vec![(half, Num::ONE)],
        ];
        input
    }

    pub fn full() -> Self {
        let small = [(1, 839, 1), (4, 10, 16), (5, 8, 25), (10, 4, 100), (20, 39, 400)];
        let large = [(21, 8, 400), (42, 4, 1600), (84, 7, 6400), (105, 5, 6400), (210, 1, 25600)];
        let mut input = Self::new(420, &[small, large].concat());
        let rim = |cells: Cells| cells.shell(20, &[10, 5, 4]);
        let fifths = || Cells::grid(4, 84);
        let [a, b, c, d, e, f, g, h] = [
            Cells::grid(20, 20).shell(10, &[]).shell(5, &[]).shell(4, &[]),
            rim(Cells::grid(19, 21)),
            rim(Cells::grid(9, 42).shell(21, &[])),
            rim(fifths().shell(42, &[]).shell(21, &[])),
            rim(rim(fifths().shell(42, &[]).skip(1))),
            rim(rim(rim(rim(fifths().skip(3))))),
            rim(Cells::grid(3, 105).shell(84, &[42, 21])),
            rim(Cells::grid(1, 210).shell(105, &[]).shell(84, &[42, 21])),
        ]
        .map(|layout| input.add_layout(layout));

        let ratio = Num::ratio;
        let own_grid = |batch: usize| (batch, &input.stages[batch].per_n / input.spots(batch, batch) as i64);
        let mut mixes: Vec<Mix> = (0..4).map(|stop| (1..=stop).map(own_grid).collect()).collect();
        for mut mix in [vec![], vec![(b, ratio(8, 361))], vec![(c, ratio(4, 81)), (b, ratio(500, 29241))]] {
            let so_far: Num = mix.iter().map(|(_, share)| share.clone()).sum();
            mix.push((a, input.area(mixes.len()) - so_far));
            mixes.push(mix);
        }
        let with_fifths = vec![(d, ratio(8, 37)), (e, ratio(12, 629)), (f, ratio(55, 272))];
        let the_rest = with_fifths.iter().map(|(layout, share)| (*layout, share * ratio(4, 9)));
        let with_quarters = [(g, ratio(5, 9))].into_iter().chain(the_rest).collect();
        mixes.extend([with_fifths, with_quarters, vec![(h, Num::ONE)]]);
        input.mixes = mixes;
        input
    }

    pub fn weights(&self) -> Vec<Num> {
        self.weights.iter().copied().map(Num::int).collect()
    }

    /// The area of the items up to a stop, in bins, for each unit of n. The optimum wastes none.
    fn area(&self, stop: usize) -> Num {
        let cells = |batch: usize| &self.stages[batch].per_n * self.sides[batch].pow(2) as i64;
        ((0..=stop).map(cells).sum::<Num>() / self.bin.pow(2) as i64).reduced()
    }

    fn spots(&self, layout: usize, batch: usize) -> usize {
        self.layouts[layout].corners(self.sides[batch]).len()
    }

    /// The cells that so many items of each batch cover.
    fn covered(&self, counts: &[usize]) -> usize {
        counts.iter().zip(&self.sides).map(|(count, side)| count * side * side).sum()
    }

    /// What a bin of this layout takes of the items that are left. Spare spots go to the sand.
    fn fill_layout(&self, layout: usize, left: &[usize]) -> Vec<usize> {
        let mut counts: Vec<usize> = (0..left.len()).map(|batch| left[batch].min(self.spots(layout, batch))).collect();
        counts[0] = left[0].min(self.bin.pow(2) - self.covered(&counts));
        counts
    }

    /// Fills so many bins of each layout, and then packs what is left. A bin that would stay empty is dropped.
    fn follow_mix(&self, mix: &Mix, n: usize, mut left: Vec<usize>) -> Vec<BinGroup> {
        let mut plan = Vec::new();
        for (layout, share) in mix {
            let mut bins_left = (share * n as i64).ceil() as usize;
            while bins_left > 0 {
                let counts = self.fill_layout(*layout, &left);
                let Some(group) = take_group(&mut left, counts, bins_left) else { break };
                bins_left -= group.copies;
                plan.push(group);
            }
        }
        plan.extend(groups(left, &|left| self.fill(left)));
        plan
    }
}

impl Adversary for TenSizes {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let side = self.stages[batch].label(space);
        let full = if batch == 0 { self.bin.pow(2) } else { self.spots(batch, batch) };
        match self.stages.get(batch + 1) {
            Some(next) => fill_or_leave_room(full, &side, &next.label(space)),
            None => needs_a_corner(&side, "wraps each in shells of the smaller sizes, and wastes nothing"),
        }
    }

    fn optimum(&self, batches: &[usize]) -> Num {
        batches.last().map_or(Num::ZERO, |&stop| self.area(stop))
    }

    /// The layout that takes the most area.
    fn fill(&self, left: &[usize]) -> Vec<usize> {
        let fillings = (0..self.layouts.len()).map(|layout| self.fill_layout(layout, left));
        fillings.max_by_key(|counts| self.covered(counts)).unwrap_or_default()
    }

    /// The stop's own mix rounds each kind of bin up. For a small n, filling one bin at a time may need fewer.
    fn plan(&self, counts: Vec<usize>) -> Vec<BinGroup> {
        let stop = counts.iter().rposition(|&count| count > 0).unwrap_or(0);
        let n = counts[0] / self.stages[0].per_n.floor() as usize;
        let by_mix = self.follow_mix(&self.mixes[stop], n, counts.clone());
        std::cmp::min_by_key(by_mix, groups(counts, &|left| self.fill(left)), |plan| bins(plan))
    }

    fn arrange(&self, counts: &[usize]) -> Places {
        let has_spots = |&layout: &usize| (1..counts.len()).all(|batch| counts[batch] <= self.spots(layout, batch));
        let layout = &self.layouts[(0..self.layouts.len()).find(has_spots).expect("the counts come from some layout")];
        let of_batch = |(&side, &count): (&usize, &usize)| layout.corners(side).iter().copied().take(count).collect();
        let mut corners: Vec<Vec<[usize; 2]>> = self.sides.iter().zip(counts).map(of_batch).collect();
        let squares = self.sides.iter().zip(&corners).flat_map(|(&side, all)| all.iter().map(move |&at| (side, at)));
        corners[0] = free_cells(self.bin, squares).take(counts[0]).collect();
        let step = (Num::ONE + Num::EPSILON) / self.bin as i64;
        Box::new(move |batch, nth| Position::At(corners[batch][nth].map(|cell| &step * cell as i64).into()))
    }

    fn proved(&self, stop: usize, items: usize, bins: usize) -> bool {
        let n = Num::int(items as i64) / &self.stages[stop].per_n;
        bins as i64 <= (self.area(stop) * n).ceil()
    }
}
