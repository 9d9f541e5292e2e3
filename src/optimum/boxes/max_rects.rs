//! MaxRects in any dimension: each item goes to the oldest bin that takes it, and there to a maximal free room.

use std::cmp::Reverse;

use super::shapes::{Arrangement, Boxes, Room, Sides, Span, fits, side_along};
use crate::optimum::clock::Clock;

/// How an item chooses among the rooms of a bin.
#[derive(Clone, Copy)]
pub enum Rule {
    /// The room that it fits most tightly along one side.
    ShortSide,
    /// The lowest room, and of those the leftmost.
    BottomLeft,
}

pub const RULES: [Rule; 2] = [Rule::ShortSide, Rule::BottomLeft];

/// A bin keeps this many rooms, divided by the dimension, so that tiny items cannot make each step ever slower.
const MOST_SPANS: usize = 256;

/// Packs the items in this order. Gives nothing if time runs out.
pub fn pack(boxes: &Boxes, order: &[usize], rule: Rule, clock: &Clock) -> Option<Arrangement> {
    let mut packing = Arrangement::new(boxes);
    let mut open: Vec<Bin> = Vec::new();
    let mut budget = clock.budget(usize::MAX);
    let least = boxes.least_sides();
    for &item in order {
        let sides = boxes.sides[item];
        let place = open.iter().position(|bin| bin.takes(sides)).unwrap_or_else(|| {
            open.push(Bin {
                number: packing.bins,
                reach: boxes.capacity,
                rooms: vec![(boxes.capacity, boxes.empty_bin())],
            });
            open.len() - 1
        });
        let bin = &mut open[place];
        let used = bin.choose(boxes, sides, rule)?;
        packing.put(item, bin.number, &used);
        bin.carve(&used, least);
        if !budget.spend(place + boxes.dims * (1 + bin.rooms.len())) {
            return None;
        }
        if bin.rooms.is_empty() {
            open.remove(place);
        }
    }
    Some(packing)
}

struct Bin {
    number: usize,
    /// The greatest width and the greatest height that any room takes, which rule most bins out at a glance.
    reach: Sides,
    /// Each free room, after its reach.
    rooms: Vec<(Sides, Room)>,
}

impl Bin {
    fn takes(&self, sides: Sides) -> bool {
        fits(sides, self.reach) && self.rooms.iter().any(|(reach, _)| fits(sides, *reach))
    }

    /// The space that an item would take up, in the low corner of the best room.
    fn choose(&self, boxes: &Boxes, sides: Sides, rule: Rule) -> Option<Room> {
        let leftovers = |reach: Sides| {
            let [across, up] = [0, 1].map(|side| (reach[side] - sides[side]) as f64 / boxes.capacity[side] as f64);
            match rule {
                Rule::ShortSide => [across.min(up), across.max(up)],
                Rule::BottomLeft => [0.0; 2],
            }
        };
        let fitting = self.rooms.iter().filter(|(reach, _)| fits(sides, *reach));
        // Floats that are not negative are in the same order as their bits.
        let scored = fitting.map(|(reach, room)| (leftovers(*reach).map(f64::to_bits), room));
        let (_, room) = scored.min_by(|a, b| a.0.cmp(&b.0).then_with(|| height_first(a.1).cmp(height_first(b.1))))?;
        let taken = |(axis, span): (usize, &Span)| Span { low: span.low, high: span.low + sides[side_along(axis)] };
        Some(Room(room.0.iter().enumerate().map(taken).collect()))
    }

    /// Replaces each room that `used` meets by its parts on every side, and keeps the maximal ones that take `least`.
    fn carve(&mut self, used: &Room, least: Sides) {
        let mut parts: Vec<Room> = Vec::new();
        for (_, room) in self.rooms.extract_if(.., |(_, room)| room.meets(used)) {
            for (axis, (free, taken)) in room.0.iter().zip(&used.0).enumerate() {
                let either_side = [Span { low: free.low, high: taken.low }, Span { low: taken.high, high: free.high }];
                for span in either_side.into_iter().filter(|span| span.length() >= least[side_along(axis)]) {
                    let part = room.with_span(axis, span);
                    if !parts.iter().any(|other| other.contains(&part)) {
                        parts.retain(|other| !part.contains(other));
                        parts.push(part);
                    }
                }
            }
        }
        parts.retain(|part| !self.rooms.iter().any(|(_, room)| room.contains(part)));
        self.rooms.extend(parts.into_iter().map(|part| (part.reach(), part)));

        let most_rooms = MOST_SPANS / used.0.len();
        if self.rooms.len() > most_rooms {
            self.rooms.sort_by_key(|([width, height], _)| Reverse(i128::from(*width) * i128::from(*height)));
            self.rooms.truncate(most_rooms);
        }
        self.reach = [0, 1].map(|side| self.rooms.iter().map(|(reach, _)| reach[side]).max().unwrap_or(-1));
    }
}

/// A room's low corner, from the last axis to the first.
fn height_first(room: &Room) -> impl Iterator<Item = i64> + '_ {
    room.0.iter().rev().map(|span| span.low)
}
