//! The red/blue engine: a share of each type turns red, and fills the space that blue items of other types leave.
//!
//! It gives each item a colour and a spot. The items may be lengths, cubes, or whole columns of rectangles.

use std::collections::VecDeque;

use super::TypeTable;
use super::shells::shell_layers;
use super::spots::{Claims, SharedLayout, Spots};
use super::words::ordinal;
use crate::model::{BinId, Bins, Class, Colour, CutKind, Layout, Reason, Site, Spot, Step};
use crate::number::Num;

/// How the spots of a bin lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Geometry {
    /// Lengths, or cubes of this many axes whose red ones stand one deep along the far walls.
    Boxes(usize),
    /// Cubes of this many axes whose red ones may stand several deep.
    DeepShells(usize),
    /// Columns (0) or rows (1).
    Strips(usize),
}

impl Geometry {
    /// The spots for `fit` items of a class, all of one colour.
    fn spots(self, class: &Class, colour: Colour, fit: u64) -> Layout {
        let (side, is_red) = (class.up_to.clone(), colour == Colour::Red);
        let per_axis = if self == Self::Boxes(1) { fit as u32 } else { side.recip().floor() as u32 };
        match self {
            Self::Strips(axis) => Layout::Strips { count: fit as u32, width: side, axis, is_red },
            _ if !is_red => Layout::Grid { per_axis, side },
            Self::Boxes(dims) => Layout::Shell { per_axis, layers: if dims == 1 { per_axis } else { 1 }, side },
            Self::DeepShells(dims) => Layout::FarShell { per_axis, layers: shell_layers(class, dims), side },
        }
    }
}

/// The items of one type and colour.
#[derive(Clone)]
struct Side {
    spots: Spots,
    /// The red space that they need or leave; 0 for none.
    space: usize,
    /// The part of a new bin that waits for the other colour.
    kept: SharedLayout,
}

#[derive(Clone)]
struct Type {
    blue: Side,
    red: Option<Side>,
    count: u32,
    reds: i64,
    /// The count at which the next item turns red.
    next_red: i64,
}

/// The least count at which floor(share × count) reaches `nth`.
pub fn count_at_red(class: &Class, nth: i64) -> i64 {
    class.red.as_ref().map_or(i64::MAX, |red| (Num::int(nth) / &red.share).ceil())
}

/// Why the `nth` item of a class has its colour, unless the class has no red items.
pub fn colouring(class: &Class, nth: u32, colour: Colour) -> Option<String> {
    let reds_so_far = (&class.red.as_ref()?.share * i64::from(nth)).floor();
    let fate = match (colour, count_at_red(class, reds_so_far + 1)) {
        (Colour::Red, _) => "turns red".into(),
        (Colour::Blue, i64::MAX) => "stays blue".into(),
        (Colour::Blue, next) => format!("stays blue (the {} turns red)", ordinal(next as u64)),
    };
    Some(format!("It is the {}, so it {fate}", ordinal(nth.into())))
}

/// The only class whose blue items leave this much red space, if just one does.
pub fn sole_partner(classes: &[Class], needs: usize) -> Option<&str> {
    let mut partners = classes.iter().filter(|class| class.leaves >= needs);
    partners.next().filter(|_| partners.next().is_none()).map(|class| class.name.as_str())
}

impl Type {
    fn new(table: &TypeTable, index: usize, geometry: Geometry) -> Option<Self> {
        let class = &table.classes[index];
        let axis = if let Geometry::Strips(axis) = geometry { Some(axis) } else { None };
        let side = |colour, fit, space: usize, label| {
            let (corner, inside) = (Num::ONE - &table.red_spaces[space], colour == Colour::Red);
            let kept = SharedLayout::new(Layout::Kept { corner, axis, inside, label });
            Side { spots: Spots::new(geometry.spots(class, colour, fit), fit, index), space, kept }
        };
        let blue = side(Colour::Blue, class.per_bin?, class.leaves, "for red".into());
        let red = class.red.as_ref().map(|red| {
            let label = format!("for {}", sole_partner(&table.classes, red.needs).unwrap_or("blue"));
            side(Colour::Red, red.fit, red.needs, label)
        });
        Some(Self { blue, red, count: 0, reds: 0, next_red: count_at_red(class, 1) })
    }

    /// Counts an item, and gives its colour and its number.
    fn admit(&mut self, class: &Class) -> (Colour, u32, &mut Side) {
        self.count += 1;
        match &mut self.red {
            Some(red) if i64::from(self.count) >= self.next_red => {
                self.reds += 1;
                self.next_red = count_at_red(class, self.reds + 1);
                (Colour::Red, self.count, red)
            }
            _ => (Colour::Blue, self.count, &mut self.blue),
        }
    }
}

/// Bins that hold one colour and wait for the other: by red space, oldest first.
#[derive(Clone)]
struct Waiting {
    red: Vec<VecDeque<BinId>>,
    blue: Vec<VecDeque<BinId>>,
}

impl Waiting {
    fn add(&mut self, colour: Colour, space: usize, bin: BinId) {
        let queues = if colour == Colour::Red { &mut self.red } else { &mut self.blue };
        queues[space].push_back(bin);
    }

    /// The tightest match for items of this colour.
    fn take_partner(&mut self, colour: Colour, space: usize) -> Option<BinId> {
        match colour {
            Colour::Red => self.blue[space..].iter_mut().find_map(VecDeque::pop_front),
            Colour::Blue => self.red[..=space].iter_mut().rev().find_map(VecDeque::pop_front),
        }
    }
}

#[derive(Clone)]
pub struct Engine {
    /// One for each class but the last.
    types: Vec<Type>,
    waiting: Waiting,
    /// A strip goes on taking items, so it keeps its bin open until its own claim is released.
    spots_claim_their_bin: bool,
}

impl Engine {
    pub fn new(table: &TypeTable, geometry: Geometry) -> Self {
        let queues = vec![VecDeque::new(); table.red_spaces.len()];
        Self {
            types: (0..table.classes.len()).map_while(|index| Type::new(table, index, geometry)).collect(),
            waiting: Waiting { red: queues.clone(), blue: queues },
            spots_claim_their_bin: matches!(geometry, Geometry::Strips(_)),
        }
    }

    /// Colours the next item of the class with this index, and finds its spot. The last class has none.
    #[inline(always)]
    pub fn place(&mut self, classes: &[Class], index: usize, claims: &mut Claims, bins: &mut Bins) -> Option<Step> {
        let class = index as u16;
        let (colour, nth, side) = self.types.get_mut(index)?.admit(&classes[index]);
        let (spot, reason): (Spot, Reason) = if let Some(spot) = side.spots.free() {
            (spot, Reason::FreeSpot)
        } else if let Some(bin) = self.waiting.take_partner(colour, side.space) {
            let spot = side.spots.reserve(bin, claims, bins);
            claims.release(bin, bins);
            (spot, Reason::Joins)
        } else {
            let bin = bins.open();
            let spot = side.spots.reserve(bin, claims, bins);
            if side.space > 0 {
                side.kept.cut(CutKind::Keep, bin, None, class, bins);
                claims.add(bin);
                self.waiting.add(colour, side.space, bin);
            }
            (spot, Reason::NoSpot)
        };
        if self.spots_claim_their_bin {
            claims.add(bins.cut(spot.cut).bin);
        }
        let bin = side.spots.fill(spot, claims, bins);
        Some(Step { class, colour: Some(colour), nth, ..Step::new(bin, Site::Spot(spot), reason) })
    }
}
