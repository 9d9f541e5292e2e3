//! Harmonic for rectangles in bounded space, after Epstein and van Stee: each pair of types has one open bin, cut into
//! a grid whose cells halve along either axis.

use std::collections::BTreeMap;

use super::beats::{Lines, Outcome, Script};
use super::product::side_classes;
use super::spots::SharedLayout;
use super::sub_bins::{Grade, strips_layout};
use super::words::{closing, lines, other_closed, size_and_bin};
use super::working::{ClassChart, Working};
use super::{Beat, Explanation, Packer};
use crate::model::{BinId, Bins, Class, CutId, CutKind, Layout, Reason, Result, Run, Site, Size, Spot, Step};
use crate::number::Num;

/// An empty cell.
#[derive(Clone)]
struct Cell {
    spot: Spot,
    /// How often it has been halved in width, and in height.
    halvings: [usize; 2],
    corner: [Num; 2],
}

/// The open bin of a class.
#[derive(Clone)]
struct OpenBin {
    grid: CutId,
    /// How many cells of the grid are no longer whole and empty.
    used: u32,
    halves: Vec<Cell>,
}

#[derive(Clone)]
struct GridClass {
    /// The cells across, and up.
    parts: [u32; 2],
    grid: SharedLayout,
    open: Option<OpenBin>,
    /// All its bins, oldest first.
    bins: Vec<BinId>,
}

impl GridClass {
    fn has_whole_cell(&self, open: &OpenBin) -> bool {
        open.used < self.parts[0] * self.parts[1]
    }

    /// Takes the smallest empty cell that is large enough; of equals, the lowest, and then the leftmost.
    fn take_cell(&mut self, wanted: [usize; 2]) -> Option<Cell> {
        let has_whole_cell = self.has_whole_cell(self.open.as_ref()?);
        let open = self.open.as_mut()?;
        let is_enough = |(_, cell): &(usize, &Cell)| cell.halvings[0] <= wanted[0] && cell.halvings[1] <= wanted[1];
        let best = open.halves.iter().enumerate().filter(is_enough).min_by_key(|(_, Cell { halvings, corner, .. })| {
            (std::cmp::Reverse(halvings[0] + halvings[1]), &corner[1], &corner[0])
        });
        if let Some((index, _)) = best {
            return Some(open.halves.swap_remove(index));
        }
        let (index, [across, up]) = (has_whole_cell.then_some(open.used)?, self.parts.map(i64::from));
        open.used += 1;
        let corner = [Num::ratio(i64::from(index) % across, across), Num::ratio(i64::from(index) / across, up)];
        Some(Cell { spot: Spot { cut: open.grid, index }, halvings: [0, 0], corner })
    }

    fn close(&mut self, bins: &mut Bins) {
        if let Some(open) = self.open.take() {
            bins.close(bins.cut(open.grid).bin);
        }
    }

    fn open_another(&mut self, class: u16, bins: &mut Bins) {
        self.close(bins);
        let bin = bins.open();
        self.bins.push(bin);
        self.open =
            Some(OpenBin { grid: self.grid.cut(CutKind::Split, bin, None, class, bins), used: 0, halves: vec![] });
    }
}

#[derive(Clone)]
pub struct HarmonicGrid {
    /// The same for widths and heights.
    classes: Vec<Class>,
    /// By the types of the width and of the height.
    grids: BTreeMap<[usize; 2], GridClass>,
    /// A cell halved in width, and in height.
    halves: [SharedLayout; 2],
}

impl HarmonicGrid {
    pub fn new(m: usize) -> Self {
        let halves = [0, 1].map(|axis| SharedLayout::new(strips_layout(axis, 2)));
        Self { classes: side_classes(m), grids: BTreeMap::new(), halves }
    }

    fn grades(&self, size: &Size) -> [Grade; 2] {
        [&size.width, &size.height].map(|side| Grade::of(side, &Num::ONE, self.classes.len()))
    }

    /// The item's class and cell, to follow its size in a sentence.
    fn need(&self, run: &Run, item: usize) -> String {
        let grades = self.grades(&run.size(item));
        let [width, height] = [0, 1].map(|axis| run.space.in_units(&grades[axis].side(), axis).brief());
        format!("is of class {} × {}, and needs a cell of {width} × {height}", grades[0].per_axis, grades[1].per_axis)
    }

    /// What the search for a cell found, and its line.
    fn outcome(run: &Run, item: usize) -> (String, usize) {
        let bin = run.step(item).bin + 1;
        match (run.step(item).reason, other_closed(run, item)) {
            (Reason::FreeSubBin, _) => (format!("Its class's bin, bin {bin}, has an empty one"), 2),
            (Reason::SplitSubBin, _) => (format!("Its class's bin, bin {bin}, has a larger one to halve"), 2),
            (_, Some(old)) => (format!("Its class's bin, bin {}, has none that large", old + 1), 3),
            (_, None) => ("Its class has no open bin".into(), 3),
        }
    }
}

impl Packer for HarmonicGrid {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let grades = self.grades(size);
        let (types, wanted) = (grades.map(|grade| grade.per_axis), grades.map(|grade| grade.level));
        let class = (types[0] - 1).min(self.classes.len() - 1) as u16;
        let own = self.grids.entry(types).or_insert_with(|| {
            let parts = types.map(|count| count as u32);
            GridClass { parts, grid: SharedLayout::new(Layout::Table(parts)), open: None, bins: Vec::new() }
        });
        let (mut cell, reason) = match own.take_cell(wanted) {
            Some(cell) if cell.halvings == wanted => (cell, Reason::FreeSubBin),
            Some(cell) => (cell, Reason::SplitSubBin),
            None => {
                own.open_another(class, bins);
                (own.take_cell(wanted).expect("a new bin has a whole cell"), Reason::NoSubBin)
            }
        };
        let (bin, open) = (bins.cut(cell.spot.cut).bin, own.open.as_mut().expect("the cell is in the open bin"));
        for axis in [0, 1] {
            while cell.halvings[axis] < wanted[axis] {
                let cut = self.halves[axis].cut(CutKind::Split, bin, Some(cell.spot), class, bins);
                cell.spot = Spot { cut, index: 0 };
                cell.halvings[axis] += 1;
                let mut other_half = Cell { spot: Spot { cut, index: 1 }, ..cell.clone() };
                other_half.corner[axis] += &Grade { level: cell.halvings[axis], ..grades[axis] }.side();
                open.halves.push(other_half);
            }
        }
        if own.open.as_ref().is_some_and(|open| open.halves.is_empty() && !own.has_whole_cell(open)) {
            own.close(bins);
        }
        Ok(Step { class, ..Step::new(bin, Site::Spot(cell.spot), reason) })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let ((size, bin), (outcome, line)) = (size_and_bin(run, item), Self::outcome(run, item));
        let sequel = match (run.step(item).reason, other_closed(run, item)) {
            (Reason::NoSubBin, Some(_)) => format!(", so it closes and bin {bin} opens"),
            (Reason::NoSubBin, None) => format!(", so bin {bin} opens"),
            _ => String::new(),
        };
        Explanation { text: format!("{size} {}. {outcome}{sequel}.{}", self.need(run, item), closing(run, item)), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, (outcome, line)) = (Script::new(run, item), Self::outcome(run, item));
        script.strip = "cell";
        script.measure(&self.need(run, item));
        match run.step(item).reason {
            Reason::NoSubBin => script.look(2, format!("{outcome}.")),
            _ => script.try_bin(run.step(item).bin, None, Outcome::Chosen, line, format!("{outcome}.")),
        }
        script.finish(Lines { split: 4, land: 5, close: 5, ..Lines::all(3) })
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "the types of its sides are its class",
            "in the open bin of that class:",
            "  take the smallest cell that holds it",
            "or else close it, and cut a new bin",
            "halve the cell while the item fits",
            "put the item in the cell's corner",
        ]])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }

    fn working(&self, run: &Run, item: Option<usize>, has_landed: bool) -> Option<Working> {
        let step = item.map_or(0, |item| item + usize::from(has_landed));
        let open_bin = |(types, class): (&[usize; 2], &GridClass)| {
            let latest = *class.bins[..class.bins.partition_point(|&bin| run.opened_by(bin) < step)].last()?;
            (!run.is_closed(latest, step)).then_some((*types, latest))
        };
        let grades = item.map(|item| self.grades(&run.size(item)));
        Some(Working::ClassChart(ClassChart {
            types: 2 * self.classes.len() - 1,
            open: self.grids.iter().filter_map(open_bin).collect(),
            current: grades.map(|grades| grades.map(|grade| grade.per_axis)),
        }))
    }
}
