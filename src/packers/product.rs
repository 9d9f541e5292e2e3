//! Harmonic in both directions: the width picks a column, and one-dimensional Harmonic fills it by height.

use std::collections::BTreeMap;

use super::beats::{Lines, Outcome, Script};
use super::harmonic::harmonic_classes;
use super::spots::Claims;
use super::sub_bins::{Grade, Vacancies};
use super::words::{closing, height, lines, size_and_bin};
use super::{Beat, Explanation, Packer};
use crate::model::{BinId, Bins, Class, Cuboid, CutId, CutKind, Layout, Reason, Result, Run, Size, Step};
use crate::number::Num;

/// Harmonic's types for one side of a rectangle. How many items go to a bin depends on the other side too.
pub fn side_classes(m: usize) -> Vec<Class> {
    harmonic_classes(m, 1).into_iter().map(|class| Class { per_bin: None, ..class }).collect()
}

/// Equal columns side by side, from `x` on.
#[derive(Clone)]
struct Columns {
    bin: BinId,
    x: Num,
    width: Num,
}

impl Columns {
    fn left_edge(&self, index: u32) -> Num {
        &self.x + &self.width * i64::from(index)
    }
}

/// A column that still takes items, filled up to `top`.
#[derive(Clone)]
struct Column {
    cut: CutId,
    x: Num,
    top: Num,
}

#[derive(Clone)]
pub struct HarmonicProduct {
    /// The same for widths and heights.
    classes: Vec<Class>,
    /// The unused columns of each width type, from 1 to 2m − 1.
    unused: Vec<Vacancies<Columns>>,
    /// By width, and class of height.
    active: BTreeMap<(Grade, usize), Column>,
    claims: Claims,
}

impl HarmonicProduct {
    pub fn new(m: usize) -> Self {
        Self {
            classes: side_classes(m),
            unused: (1..2 * m).map(|_| Vacancies::new()).collect(),
            active: BTreeMap::new(),
            claims: Claims::default(),
        }
    }

    fn kind(&self, size: &Size) -> (Grade, usize) {
        (Grade::of(&size.width, &Num::ONE, self.classes.len()), Class::find(&self.classes, &size.height))
    }

    fn start_column(&mut self, grade: Grade, class: u16, bins: &mut Bins) -> (Column, Reason) {
        let (unused, claims) = (&mut self.unused[grade.per_axis - 1], &mut self.claims);
        let found = unused.smallest_for(grade.level);
        if found.is_none() {
            unused.retire(claims, bins);
            let (bin, width) = (bins.open(), Num::ratio(1, grade.per_axis as i64));
            claims.add(bin);
            unused.active = Some(bin);
            unused.add(0, Columns { bin, x: Num::ZERO, width }, grade.per_axis as u64);
        }
        let halve = |wide: Columns, index| Columns { bin: wide.bin, x: wide.left_edge(index), width: wide.width / 2 };
        let (columns, index) = unused.take(found.unwrap_or(0), grade.level, 2, halve);
        claims.add(columns.bin);
        if unused.is_empty() {
            unused.retire(claims, bins);
        }
        let x = columns.left_edge(index);
        let layout = bins.add_layout(Layout::Box(Cuboid::rectangle(x.clone(), Num::ZERO, columns.width, Num::ONE)));
        let cut = bins.add_cut(CutKind::Reserve, columns.bin, None, layout, class);
        (Column { cut, x, top: Num::ZERO }, if found.is_some() { Reason::NewShelf } else { Reason::NoRoom })
    }

    /// How much of a column an item takes: a small one its own height, and any other the most of its class.
    fn height_taken<'a>(&'a self, size: &'a Size, class: usize) -> &'a Num {
        if class + 1 == self.classes.len() { &size.height } else { &self.classes[class].up_to }
    }

    /// What an item of this kind needs, to follow its size in a sentence.
    fn need(&self, run: &Run, (grade, class): (Grade, usize)) -> String {
        let heights = match self.classes[class].name.as_str() {
            "small" => "small heights".into(),
            name => format!("heights of type {name}"),
        };
        format!("needs a column of width {} for {heights}", run.space.show(&grade.side()))
    }

    /// The column of the item's kind that was open when it came, with the height that was free in it.
    fn open_column(&self, run: &Run, item: usize) -> Option<(CutId, Num)> {
        let (kind, step) = (self.kind(&run.size(item)), run.step(item));
        let is_of_kind =
            |&cut: &CutId| run.cut(cut).class == step.class && self.kind(&run.size(run.cut(cut).item as usize)) == kind;
        let column = match step.reason {
            Reason::OnShelf => step.site.within()?,
            _ => (0..run.cuts_of(item).start).rfind(is_of_kind)?,
        };
        let taken = |earlier| self.height_taken(&run.size(earlier), kind.1).clone();
        let free = Num::ONE - run.items_within(column, item).map(taken).sum::<Num>();
        free.is_positive().then_some((column, free))
    }
}

impl Packer for HarmonicProduct {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let (kind, small) = (self.kind(size), self.classes.len() - 1);
        let class = (kind.0.per_axis - 1).min(small) as u16;
        let height = self.height_taken(size, kind.1).clone();
        let (column, reason) = match self.active.remove(&kind) {
            Some(column) if &column.top + &height <= Num::ONE => (column, Reason::OnShelf),
            spent => {
                if let Some(spent) = spent {
                    self.claims.release(bins.cut(spent.cut).bin, bins);
                }
                self.start_column(kind.0, class, bins)
            }
        };
        let (bin, top) = (bins.cut(column.cut).bin, &column.top + height);
        let site = bins.site_within(column.cut, [column.x.clone(), column.top]);
        if top < Num::ONE {
            self.active.insert(kind, Column { top, ..column });
        } else {
            self.claims.release(bin, bins);
        }
        Ok(Step { class, ..Step::new(bin, site, reason) })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let ((size, bin), kind) = (size_and_bin(run, item), self.kind(&run.size(item)));
        let (outcome, line) = match run.step(item).reason {
            Reason::OnShelf => (format!("The open one, in bin {bin}, has room, so it goes there"), 2),
            Reason::NewShelf => (format!("No open one has room, so it starts one in bin {bin}"), 4),
            _ => (format!("No open one has room and none is unused, so bin {bin} opens"), 5),
        };
        let text = format!("{size} {}. {outcome}.{}", self.need(run, kind), closing(run, item));
        Explanation { text, line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        script.strip = "column";
        script.measure(&self.need(run, self.kind(&run.size(item))));
        if let Some((column, free)) = self.open_column(run, item) {
            let (outcome, verdict) = match step.reason {
                Reason::OnShelf => (Outcome::Chosen, "which is enough"),
                _ => (Outcome::SticksOut, "so the item sticks out"),
            };
            let (bin, free) = (run.cut(column).bin, height(run, &free));
            let text = format!("The open one, in bin {}, has a height of {free} free, {verdict}.", bin + 1);
            script.try_bin(bin, Some(column), outcome, 2, text);
        } else {
            script.look(2, "No such column is open.");
        }
        match step.reason {
            Reason::OnShelf => script.finish(Lines::all(2)),
            Reason::NewShelf => {
                let text = format!("Bin {} has unused width of that type.", step.bin + 1);
                script.try_bin(step.bin, None, Outcome::Chosen, 4, text);
                script.finish(Lines::all(4))
            }
            _ => {
                script.look(4, "No bin has unused width of that type.");
                script.finish(Lines::all(5))
            }
        }
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "round the width up to a column width",
            "find the height's type",
            "use the open column for that pair,",
            "or else start a column:",
            "  in the open bin of its width type,",
            "  or else in a new bin",
        ]])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }
}
