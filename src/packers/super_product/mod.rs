//! Harmonic ⊗ Super Harmonic, for rectangles: Harmonic fills columns by height, and the red/blue engine places the
//! columns. Half of each class goes to a mirror image of this, with rows.

mod story;
mod way;

use std::collections::BTreeMap;

use super::harmonic::harmonic_classes;
use super::spots::Claims;
use super::{Beat, Explanation, Guide, Packer, TypeTable, Working};
use crate::model::{BinId, Bins, Class, Error, Problem, Result, Run, Size, Space, Step};
use crate::number::Num;
use way::{Types, Way};

#[derive(Clone)]
pub struct SuperProduct {
    types: Types,
    /// The packer of columns, and that of rows.
    ways: [Way; 2],
    /// For each pair of a width's row and a height's, how much more of it has gone to the columns than to the rows.
    balances: BTreeMap<[usize; 2], Num>,
    /// Whether an item is turned and sent to the columns, in place of the rows.
    turns: bool,
    /// A square that is turned is the same square.
    shows_turns: bool,
    claims: Claims,
}

impl SuperProduct {
    pub fn new(space: &Space, table: TypeTable, turns: bool) -> Result<Self> {
        if turns && !space.capacity.is_square() {
            let cause = format!("items can turn only in a bin with equal sides, not {}", space.capacity);
            return Err(Error::new(cause).at("parameter rotate"));
        }
        Ok(Self {
            ways: [0, 1].map(|axis| Way::new(&table, axis)),
            types: Types { along: harmonic_classes(table.small_parts(), 1), across: table.classes },
            balances: BTreeMap::new(),
            turns,
            shows_turns: space.problem == Problem::Rectangles,
            claims: Claims::default(),
        })
    }

    /// The rows of the item's width and of its height.
    fn class_of(&self, size: &Size) -> [usize; 2] {
        [&size.width, &size.height].map(|side| Class::find(&self.types.across, side))
    }

    /// Puts the item on the lighter side of its class's balance: 0 for the columns, 1 for the rows.
    fn weigh(&mut self, size: &Size, class: [usize; 2]) -> usize {
        let sand = self.types.across.len() - 1;
        let amount = match class.map(|row| row == sand) {
            [false, false] => Num::ONE,
            [true, false] => size.width.clone(),
            [false, true] => size.height.clone(),
            [true, true] => &size.width * &size.height,
        };
        let balance = self.balances.entry(class).or_default();
        let side = usize::from(balance.is_positive());
        *balance = if side == 0 { &*balance + amount } else { &*balance - amount };
        side
    }

    /// The way that a bin belongs to.
    fn axis_of(&self, bin: BinId) -> usize {
        usize::from(self.ways[1].bins.binary_search(&bin).is_ok())
    }
}

impl Packer for SuperProduct {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let class = self.class_of(size);
        let side = self.weigh(size, class);
        let sides = [&size.width, &size.height];
        let way = &mut self.ways[if self.turns { 0 } else { side }];
        let step = way.place(&self.types, class[side], [sides[side], sides[1 - side]], &mut self.claims, bins);
        Ok(Step { class: class[0] as u16, turned: side == 1 && self.turns && self.shows_turns, ..step })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        story::Told::new(self, run, item).explanation()
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        story::Told::new(self, run, item).beats()
    }

    fn pseudocode(&self) -> Vec<String> {
        story::pseudocode(self.turns)
    }

    fn classes(&self) -> &[Class] {
        &self.types.across
    }

    fn signs(&self, _run: &Run, bin: BinId, _item: usize, _has_landed: bool) -> Vec<Guide> {
        let badge = Guide::Badge { text: ["columns", "rows"][self.axis_of(bin)].into(), is_chosen: false };
        if self.turns { Vec::new() } else { vec![badge] }
    }

    fn working(&self, run: &Run, item: Option<usize>, has_landed: bool) -> Option<Working> {
        Some(Working::Ways(story::ways(self, run, item, has_landed)))
    }
}
