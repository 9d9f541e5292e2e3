//! Sub-bins for small items: Epstein and van Stee's AssignSmall, for squares, cubes and triangles.

use super::beats::{Outcome, Script};
use super::spots::{Claims, SharedLayout, Spots};
use super::words::{closing, other_closed, size_and_bin};
use crate::model::{BinId, Bins, CutId, CutKind, Layout, Reason, Run, Site, Spot, Step};
use crate::number::Num;

/// The sub-bin that a size needs: 1/`per_axis` of the whole, halved `level` times.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Grade {
    pub per_axis: usize,
    pub level: usize,
}

impl Grade {
    /// `per_axis` is below 2m, and at least m if `size` is at most 1/m of `whole`.
    pub fn of(size: &Num, whole: &Num, m: usize) -> Self {
        const LEAP: usize = 32;
        let (mut size, mut level) = (size.clone(), 0);
        let mut times = (whole / size.real()).floor();
        while times == i64::MAX {
            size = size * (1 << LEAP);
            level += LEAP;
            times = (whole / size.real()).floor();
        }
        // Dividing by the real part alone is fast, and an ε can cost only the last of the copies.
        if size.has_epsilon() && size * times > *whole {
            times -= 1;
        }
        let halvings = (times / m as i64).max(1).ilog2();
        Self { per_axis: (times >> halvings) as usize, level: level + halvings as usize }
    }

    /// The sub-bin's side, as a share of the whole.
    pub fn side(self) -> Num {
        (Num::int(2).pow(self.level as u32) * self.per_axis as i64).recip().as_fraction()
    }
}

/// The empty parts of a cell of type `T` that has been cut up.
#[derive(Clone)]
struct Parts<T> {
    whole: T,
    next: u32,
    count: u64,
}

/// The empty sub-bins of one type, by level. A sub-bin is split only when no smaller one would do, so those of one
/// level are all parts of the same cell.
#[derive(Clone)]
pub struct Vacancies<T> {
    levels: Vec<Option<Parts<T>>>,
    /// The bin that the type gives up when it needs another.
    pub active: Option<BinId>,
}

impl<T: Clone> Vacancies<T> {
    pub fn new() -> Self {
        Self { levels: Vec::new(), active: None }
    }

    pub fn is_empty(&self) -> bool {
        self.levels.iter().all(Option::is_none)
    }

    /// Gives up the active bin, with its empty sub-bins.
    pub fn retire(&mut self, claims: &mut Claims, bins: &mut Bins) {
        if let Some(bin) = self.active.take() {
            self.levels.clear();
            claims.release(bin, bins);
        }
    }

    /// Adds the `count` parts of a cell, as sub-bins of this level.
    pub fn add(&mut self, level: usize, whole: T, count: u64) {
        if self.levels.len() <= level {
            self.levels.resize_with(level + 1, || None);
        }
        self.levels[level] = Some(Parts { whole, next: 0, count });
    }

    /// The level of the smallest empty sub-bin that is large enough for `level`.
    pub fn smallest_for(&self, level: usize) -> Option<usize> {
        self.levels.iter().take(level + 1).rposition(Option::is_some)
    }

    /// Takes an empty sub-bin of level `from`, and has `split` cut it into `count` parts, and one of those again, down
    /// to level `to`. Gives the cell that was cut last, and the index of the part taken.
    pub fn take(&mut self, from: usize, to: usize, count: u64, mut split: impl FnMut(T, u32) -> T) -> (T, u32) {
        for level in from..to {
            let (whole, index) = self.take_one(level);
            self.add(level + 1, split(whole, index), count);
        }
        self.take_one(to)
    }

    fn take_one(&mut self, level: usize) -> (T, u32) {
        let parts = self.levels[level].as_mut().expect("the level has an empty sub-bin");
        let taken = (parts.whole.clone(), parts.next);
        parts.next += 1;
        if u64::from(parts.next) == parts.count {
            self.levels[level] = None;
        }
        taken
    }
}

/// A rectangle cut into so many parts along one axis.
pub fn strips_layout(axis: usize, count: u32) -> Layout {
    Layout::Table(if axis == 0 { [count, 1] } else { [1, count] })
}

/// What a type cuts up when it has no sub-bin large enough.
#[derive(Clone)]
pub enum Supply {
    /// A new bin, in place of its last.
    Bins,
    /// A new bin, while its earlier bins stay open.
    OpenBins,
    /// The next of these spots, whose side is given, in place of its last.
    Spots(Spots, Num),
}

#[derive(Clone)]
struct SmallType {
    grid: SharedLayout,
    vacancies: Vacancies<CutId>,
}

#[derive(Clone)]
pub struct SubBins {
    m: usize,
    dims: u32,
    class: u16,
    supply: Supply,
    halves: SharedLayout,
    /// Types m to 2m − 1.
    types: Vec<SmallType>,
}

impl SubBins {
    /// `class` is the index of the small items' class.
    pub fn new(m: usize, dims: usize, class: usize, supply: Supply) -> Self {
        let cells = |per_axis: usize| SharedLayout::new(Layout::Cells(per_axis as u32));
        let types = (m..2 * m).map(|i| SmallType { grid: cells(i), vacancies: Vacancies::new() });
        Self { m, dims: dims as u32, class: class as u16, supply, halves: cells(2), types: types.collect() }
    }

    /// Thin columns (`axis` 0) or rows (1), which halve in width alone. An unused one is never given up.
    pub fn strips(m: usize, axis: usize, class: usize) -> Self {
        let side_by_side = |count: usize| SharedLayout::new(strips_layout(axis, count as u32));
        let types = (m..2 * m).map(|i| SmallType { grid: side_by_side(i), vacancies: Vacancies::new() });
        Self { halves: side_by_side(2), types: types.collect(), ..Self::new(m, 1, class, Supply::OpenBins) }
    }

    fn whole(&self) -> Num {
        if let Supply::Spots(_, side) = &self.supply { side.clone() } else { Num::ONE }
    }

    fn cut_fresh_grid(&mut self, per_axis: usize, claims: &mut Claims, bins: &mut Bins) {
        let own = &mut self.types[per_axis - self.m];
        own.vacancies.retire(claims, bins);
        let (bin, parent) = if let Supply::Spots(spots, _) = &mut self.supply {
            let spot = spots.free_or_open(claims, bins);
            claims.add(bins.cut(spot.cut).bin);
            (spots.fill(spot, claims, bins), Some(spot))
        } else {
            let bin = bins.open();
            claims.add(bin);
            (bin, None)
        };
        own.vacancies.active = Some(bin).filter(|_| !matches!(self.supply, Supply::OpenBins));
        let grid = own.grid.cut(CutKind::Split, bin, parent, self.class, bins);
        own.vacancies.add(0, grid, (per_axis as u64).saturating_pow(self.dims));
    }

    pub fn place(&mut self, size: &Num, claims: &mut Claims, bins: &mut Bins) -> Step {
        let Grade { per_axis, level } = Grade::of(size, &self.whole(), self.m);
        let (from, reason) = match self.types[per_axis - self.m].vacancies.smallest_for(level) {
            Some(from) => (from, if from == level { Reason::FreeSubBin } else { Reason::SplitSubBin }),
            None => {
                self.cut_fresh_grid(per_axis, claims, bins);
                (0, Reason::NoSubBin)
            }
        };
        let own = &mut self.types[per_axis - self.m];
        let (cut, index) = own.vacancies.take(from, level, 1 << self.dims, |cut, index| {
            self.halves.cut(CutKind::Split, bins.cut(cut).bin, Some(Spot { cut, index }), self.class, bins)
        });
        if own.vacancies.is_empty() {
            own.vacancies.retire(claims, bins);
        }
        Step::new(bins.cut(cut).bin, Site::Spot(Spot { cut, index }), reason)
    }

    fn side_in_words(&self, run: &Run, grade: Grade) -> String {
        match &self.supply {
            Supply::Spots(_, whole) => run.space.show(&(grade.side() * whole)),
            Supply::Bins | Supply::OpenBins => run.space.show(&grade.side()),
        }
    }

    /// The beats of the search for a sub-bin, on the lines of the pseudocode that take one and split one.
    pub fn tell_search(&self, script: &mut Script, take: usize, split: usize) {
        let (run, item, step) = (script.run, script.item, script.run.step(script.item));
        let grade = Grade::of(&run.size(item).width, &self.whole(), self.m);
        script.look(take, format!("It needs a sub-bin of side {}.", self.side_in_words(run, grade)));
        let bin = step.bin + 1;
        match step.reason {
            Reason::FreeSubBin => {
                script.try_bin(step.bin, None, Outcome::Chosen, take, format!("Bin {bin} has an empty one."));
            }
            Reason::SplitSubBin => {
                let larger = self.side_in_words(run, Grade { level: grade.level - run.cuts_of(item).len(), ..grade });
                let text = format!("None is empty, but bin {bin} has a larger one, of side {larger}.");
                script.try_bin(step.bin, None, Outcome::Chosen, split, text);
            }
            _ => script.look(split, "None is empty, and there is no larger one to split."),
        }
    }

    pub fn explain(&self, run: &Run, item: usize) -> String {
        let (size, bin) = size_and_bin(run, item);
        let grade = Grade::of(&run.size(item).width, &self.whole(), self.m);
        let side = |level| self.side_in_words(run, Grade { level, ..grade });
        let split = |times: usize| match (times, 1u32 << self.dims) {
            (1, parts) => format!("split into {parts}"),
            (_, parts) => format!("split into {parts}, and a part again, {times} times in all"),
        };
        let outcome = match run.step(item).reason {
            Reason::FreeSubBin => format!("Bin {bin} has an empty one, so it goes there"),
            Reason::SplitSubBin => {
                let times = run.cuts_of(item).len();
                format!("None is empty, so one of side {} in bin {bin} is {}", side(grade.level - times), split(times))
            }
            _ => {
                let closed = other_closed(run, item).map(|old| format!("bin {} closes and ", old + 1));
                let fresh = match self.supply {
                    Supply::Spots(..) if run.opened_by(bin - 1) == item => {
                        format!("bin {bin} opens and its first spot is")
                    }
                    Supply::Spots(..) => format!("the next spot of bin {bin} is"),
                    _ => format!("bin {bin} opens and is"),
                };
                let cells = (grade.per_axis as u64).saturating_pow(self.dims);
                let then = if grade.level > 0 { format!("; one is {}", split(grade.level)) } else { String::new() };
                format!(
                    "Its type has none to use or split, so {}{fresh} cut into {cells}{then}",
                    closed.unwrap_or_default()
                )
            }
        };
        format!("{size} is small and needs a sub-bin of side {}. {outcome}.{}", side(grade.level), closing(run, item))
    }

    pub fn pseudocode(&self) -> Vec<&'static str> {
        let fresh = match self.supply {
            Supply::Bins => "  or else close its bin, cut a new one",
            Supply::OpenBins => "  or else cut up a new bin",
            Supply::Spots(..) => "  or else cut up the next unused spot",
        };
        vec!["if it is small:", "  take an empty sub-bin of its size,", "  or else split a larger one,", fresh]
    }
}
