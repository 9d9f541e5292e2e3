//! One half of the product. It speaks of columns; its mirror image is the same with the axes swapped.

use std::collections::BTreeMap;

use crate::model::{BinId, Bins, Class, Colour, CutId, CutKind, Reason, Region, Site, Spot, Step};
use crate::number::Num;
use crate::packers::TypeTable;
use crate::packers::engine::{Engine, Geometry};
use crate::packers::spots::{Claims, SharedLayout};
use crate::packers::sub_bins::{Grade, SubBins, strips_layout};

/// How an item's two sides are classed.
#[derive(Clone)]
pub struct Types {
    /// The table's rows, for the side across a column.
    pub across: Vec<Class>,
    /// Harmonic's types, for the side along it.
    pub along: Vec<Class>,
}

/// A column's width: the upper end of a row of the table, or that of a sub-column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    Row(usize),
    Thin(Grade),
}

impl Types {
    pub fn width(&self, row: usize, side: &Num) -> Width {
        if row + 1 < self.across.len() {
            Width::Row(row)
        } else {
            Width::Thin(Grade::of(side, &Num::ONE, self.along.len()))
        }
    }
}

/// A column that still takes items.
#[derive(Clone)]
struct Column {
    cut: CutId,
    colour: Option<Colour>,
    /// How many of its spots are taken.
    taken: u32,
    /// In a column for small heights, where the next item goes.
    corner: [Num; 2],
}

#[derive(Clone)]
pub struct Way {
    axis: usize,
    engine: Engine,
    thin: SubBins,
    /// The spots of a column, for each type of height. A column for small heights is one spot, which they share.
    spots: Vec<SharedLayout>,
    /// By width, and type of height.
    active: BTreeMap<(Width, usize), Column>,
    /// Its bins, oldest first.
    pub bins: Vec<BinId>,
}

impl Way {
    pub fn new(table: &TypeTable, axis: usize) -> Self {
        let m = table.small_parts();
        let spots = (1..m as u32).chain([1]).map(|count| SharedLayout::new(strips_layout(1 - axis, count)));
        Self {
            axis,
            engine: Engine::new(table, Geometry::Strips(axis)),
            thin: SubBins::strips(m, axis, table.classes.len() - 1),
            spots: spots.collect(),
            active: BTreeMap::new(),
            bins: Vec::new(),
        }
    }

    /// Has a new column placed, as an item of the line. Gives it with the step that placed it.
    fn start_column(
        &mut self,
        types: &Types,
        (row, height_type): (usize, usize),
        width: &Num,
        claims: &mut Claims,
        bins: &mut Bins,
    ) -> (Column, Step) {
        let step = self.engine.place(&types.across, row, claims, bins).unwrap_or_else(|| {
            let step = self.thin.place(width, claims, bins);
            claims.add(step.bin);
            step
        });
        if self.bins.last().is_none_or(|&newest| newest < step.bin) {
            self.bins.push(step.bin);
        }
        let Site::Spot(strip) = step.site else { unreachable!("the engine and the sub-columns give spots") };
        let cut = self.spots[height_type].cut(CutKind::Reserve, step.bin, Some(strip), row as u16, bins);
        let mut corner = [Num::ZERO, Num::ZERO];
        if height_type + 1 == types.along.len()
            && let Region::Cuboid(room) = bins.region_cut_by(cut, 2)
        {
            corner.clone_from_slice(&room.at);
        }
        (Column { cut, colour: step.colour, taken: 0, corner }, step)
    }

    /// Places an item whose width is of this row.
    pub fn place(
        &mut self,
        types: &Types,
        row: usize,
        [width, height]: [&Num; 2],
        claims: &mut Claims,
        bins: &mut Bins,
    ) -> Step {
        let (height_type, along) = (Class::find(&types.along, height), 1 - self.axis);
        let (kind, spots) = ((types.width(row, width), height_type), types.along[height_type].per_bin);
        let (mut column, step) = match self.active.remove(&kind) {
            Some(column) if spots.is_some() || &column.corner[along] + height <= Num::ONE => {
                let step = Step::new(bins.cut(column.cut).bin, Site::Stacked, Reason::OnShelf);
                (column, step)
            }
            spent => {
                if let Some(spent) = spent {
                    claims.release(bins.cut(spent.cut).bin, bins);
                }
                self.start_column(types, (row, height_type), width, claims, bins)
            }
        };
        let (site, is_full) = match spots {
            Some(spots) => {
                column.taken += 1;
                (Site::Spot(Spot { cut: column.cut, index: column.taken - 1 }), u64::from(column.taken) == spots)
            }
            None => {
                let site = bins.site_within(column.cut, column.corner.clone());
                column.corner[along] += height;
                (site, column.corner[along] == Num::ONE)
            }
        };
        let step = Step { site, colour: column.colour, ..step };
        if is_full {
            claims.release(step.bin, bins);
        } else {
            self.active.insert(kind, column);
        }
        step
    }
}
