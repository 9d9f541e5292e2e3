//! The free rectangles of one bin, as MaxRects, Skyline and Guillotine each keep them.

use super::Guide;
use crate::model::Cuboid;
use crate::number::Num;

/// A bin forgets its smallest free rectangles beyond this many, so that tiny items cannot make each step ever slower.
const MAX_FREE: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Every maximal free rectangle; the best short side.
    MaxRects,
    /// The maximal rectangles above the skyline; bottom left.
    Skyline,
    /// Disjoint rectangles made by edge-to-edge cuts; the best area.
    Guillotine,
}

/// A width and a height, or an x and a y.
pub type Pair = [Num; 2];

#[derive(Clone)]
pub struct Rectangle {
    pub low: Pair,
    high: Pair,
}

impl Rectangle {
    pub fn size(&self) -> Pair {
        [0, 1].map(|axis| &self.high[axis] - &self.low[axis])
    }

    fn takes(&self, size: &Pair) -> bool {
        (0..2).all(|axis| &self.low[axis] + &size[axis] <= self.high[axis])
    }

    fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }

    fn contains(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.low[axis] && other.high[axis] <= self.high[axis])
    }

    /// The part before a line across `axis`.
    fn before(&self, axis: usize, line: &Num) -> Self {
        let mut part = self.clone();
        part.high[axis] = line.clone();
        part
    }

    fn after(&self, axis: usize, line: &Num) -> Self {
        let mut part = self.clone();
        part.low[axis] = line.clone();
        part
    }

    fn has_area(&self) -> bool {
        (0..2).all(|axis| self.low[axis] < self.high[axis])
    }

    fn cuboid(&self) -> Cuboid {
        Cuboid { at: self.low.to_vec(), size: self.size().into() }
    }
}

/// A method, in a bin that is `aspect` times as high as it is wide.
#[derive(Clone)]
pub struct Rule {
    pub method: Method,
    pub aspect: Num,
}

impl Rule {
    /// The room that an item leaves along each axis, in one unit for both.
    fn leftover(&self, room: &Rectangle, size: &Pair) -> Pair {
        let [width, height] = room.size();
        [width - &size[0], (height - &size[1]) * &self.aspect]
    }

    /// The least is best.
    fn score(&self, room: &Rectangle, size: &Pair) -> Pair {
        match self.method {
            Method::MaxRects => {
                let [across, up] = self.leftover(room, size);
                if across <= up { [across, up] } else { [up, across] }
            }
            Method::Skyline => [Num::ZERO, Num::ZERO],
            Method::Guillotine => {
                let [width, height] = room.size();
                [width * height, Num::ZERO]
            }
        }
    }
}

#[derive(Clone)]
pub struct FreeSpace {
    pub rooms: Vec<Rectangle>,
}

/// Where an item went.
#[derive(Clone)]
pub struct Choice {
    pub room: Rectangle,
    /// The guillotine's cuts, as rectangles with no width or no height.
    cuts: [Option<Rectangle>; 2],
}

impl Choice {
    pub fn cuts(&self) -> impl Iterator<Item = Guide> + '_ {
        self.cuts.iter().flatten().map(|cut| Guide::Cut(cut.cuboid()))
    }
}

impl FreeSpace {
    pub fn empty_bin() -> Self {
        Self { rooms: vec![Rectangle { low: [Num::ZERO, Num::ZERO], high: [Num::ONE, Num::ONE] }] }
    }

    pub fn takes(&self, size: &Pair) -> bool {
        self.rooms.iter().any(|room| room.takes(size))
    }

    /// Puts an item that the bin [takes](Self::takes) in the low corner of the best room. Ties go bottom left.
    pub fn place(&mut self, rule: &Rule, size: &Pair) -> Choice {
        let fitting = self.rooms.iter().enumerate().filter(|(_, room)| room.takes(size));
        let scored = fitting.map(|(index, room)| (rule.score(room, size), &room.low[1], &room.low[0], index));
        let index = scored.min().expect("the bin takes the item").3;
        let room = self.rooms[index].clone();
        let mut used = Rectangle { low: room.low.clone(), high: [0, 1].map(|axis| &room.low[axis] + &size[axis]) };
        let mut cuts = [None, None];
        if rule.method == Method::Guillotine {
            // The first cut runs along the axis with less left over, which keeps the larger leftover whole.
            let [across, up] = rule.leftover(&room, size);
            let mut rest = self.rooms.swap_remove(index);
            for axis in if across <= up { [1, 0] } else { [0, 1] } {
                let offcut = rest.after(axis, &used.high[axis]);
                rest = rest.before(axis, &used.high[axis]);
                if offcut.has_area() {
                    cuts[axis] = Some(offcut.before(axis, &used.high[axis]));
                    self.rooms.push(offcut);
                }
            }
        } else {
            if rule.method == Method::Skyline {
                // A skyline gives up all that lies under an item.
                used.low[1] = Num::ZERO;
            }
            self.carve(&used);
        }
        self.forget_smallest();
        Choice { room, cuts }
    }

    /// Replaces each room that `used` meets by its parts on the four sides, and keeps the maximal ones.
    fn carve(&mut self, used: &Rectangle) {
        let mut parts: Vec<Rectangle> = Vec::new();
        let mut offer = |part: Rectangle| {
            if part.has_area() && !parts.iter().any(|other| other.contains(&part)) {
                parts.retain(|other| !part.contains(other));
                parts.push(part);
            }
        };
        self.rooms.retain(|room| {
            let met = room.meets(used);
            for axis in (0..2).filter(|_| met) {
                offer(room.before(axis, &used.low[axis]));
                offer(room.after(axis, &used.high[axis]));
            }
            !met
        });
        parts.retain(|part| !self.rooms.iter().any(|room| room.contains(part)));
        self.rooms.append(&mut parts);
    }

    fn forget_smallest(&mut self) {
        if self.rooms.len() > MAX_FREE {
            let area = |room: &Rectangle| room.size().iter().map(Num::to_f64).product::<f64>();
            let mut areas: Vec<f64> = self.rooms.iter().map(area).collect();
            while areas.len() > MAX_FREE {
                let smallest = (0..areas.len()).min_by(|&a, &b| areas[a].total_cmp(&areas[b])).unwrap_or(0);
                areas.swap_remove(smallest);
                self.rooms.swap_remove(smallest);
            }
        }
    }

    pub fn free_rectangles(&self) -> impl Iterator<Item = Guide> + '_ {
        self.rooms.iter().map(|room| Guide::FreeRectangle(room.cuboid()))
    }

    /// The lower edge of the free space, from left to right: level stretches, and the steps between them.
    pub fn skyline(&self) -> Vec<Guide> {
        let mut guides = Vec::new();
        let level_at = |x: &Num| {
            let above = self.rooms.iter().filter(|room| room.low[0] <= *x && *x < room.high[0]);
            above.map(|room| room.low[1].clone()).min().unwrap_or(Num::ONE)
        };
        let edges = || self.rooms.iter().flat_map(|room| [&room.low[0], &room.high[0]]);
        let (mut x, mut y) = (Num::ZERO, level_at(&Num::ZERO));
        let mut from = x.clone();
        while x < Num::ONE {
            x = edges().filter(|edge| **edge > x).min().cloned().unwrap_or(Num::ONE);
            let next = level_at(&x);
            if next != y || x == Num::ONE {
                let (low, high) = ([from, y.clone()], [x.clone(), y.clone()]);
                guides.push(Rectangle { low, high });
                if x < Num::ONE {
                    let (low, high) = ([x.clone(), next.clone().min(y.clone())], [x.clone(), next.clone().max(y)]);
                    guides.push(Rectangle { low, high });
                }
                (from, y) = (x.clone(), next);
            }
        }
        guides.iter().map(|stretch| Guide::Skyline(stretch.cuboid())).collect()
    }
}
