//! The spots where a label could lie, and what each costs. A label lies on no point, no title and no line of records.

use std::f64::consts::TAU;

use super::field::Field;
use super::labels::Label;
use super::placing::{Options, Spot, meet, pierces};
use crate::bounds::overview::{Known, Side};
use crate::figure::Xy;
use crate::figure::drawing::{between, box_round};

/// A label is tried at these distances from its point, in so many directions at each.
const DISTANCES: [f64; 9] = [11.0, 18.0, 28.0, 40.0, 54.0, 70.0, 90.0, 115.0, 145.0];
const DIRECTIONS: u32 = 24;
/// The least room between a label and a line of records, or the middle of a point.
const CLEARANCE: f64 = 4.0;
const SIGN_CLEARANCE: f64 = 7.5;
/// Costs are in pixels of a short leader. A leader of this length costs twice as much a pixel.
const LONG_LEADER: f64 = 60.0;
const COST_IN_THE_GAP: f64 = 50.0;
const COST_WITHOUT_NAME: f64 = 45.0;
const COST_WITHOUT_LABEL: f64 = 200_000.0;

/// What is fixed before any label is placed.
pub struct Ground<'a> {
    pub field: &'a Field<'a>,
    pub points: Vec<Xy>,
    pub titles: [[Xy; 2]; 2],
}

impl Ground<'_> {
    fn is_clear(&self, place: [Xy; 2]) -> bool {
        let ([low, high], [[left, top], [right, bottom]]) = (place, self.field.area);
        let is_inside = left + 2.0 <= low[0] && high[0] <= right && top <= low[1] && high[1] <= bottom - 2.0;
        is_inside
            && !self.titles.iter().any(|&title| meet(place, title))
            && !self.points.iter().any(|&point| meet(place, box_round(point, [2.0 * SIGN_CLEARANCE; 2])))
    }

    /// Whether a box is clear of one line, on the side that is away from the gap.
    fn is_beyond(&self, side: Side, [low, high]: [Xy; 2]) -> bool {
        let start = self.field.steps(side)[0][0];
        let [top, bottom] = self.field.span_of(side, [low[0] - CLEARANCE, high[0] + CLEARANCE].map(|x| x.max(start)));
        if side == Side::Upper { high[1] + CLEARANCE <= top } else { low[1] - CLEARANCE >= bottom }
    }

    /// The y of the gap's top and bottom, where it is narrowest in a stretch of x.
    fn gap_over(&self, [from, to]: [f64; 2]) -> [f64; 2] {
        let stretch = [from - CLEARANCE, to + CLEARANCE];
        [
            self.field.span_of(Side::Upper, stretch)[1] + CLEARANCE,
            self.field.span_of(Side::Lower, stretch)[0] - CLEARANCE,
        ]
    }

    fn is_in_gap(&self, [low, high]: [Xy; 2]) -> bool {
        let [top, bottom] = self.gap_over([low[0], high[0]]);
        top <= low[1] && high[1] <= bottom && low[0] >= self.field.steps(Side::Upper)[0][0]
    }

    /// A leader that passed over another point would seem to start there.
    fn lets_pass(&self, leader: [Xy; 2]) -> bool {
        let keeps_off = |&point: &Xy| distance(point, leader) >= SIGN_CLEARANCE.min(0.9 * length([point, leader[0]]));
        self.points.iter().all(keeps_off) && !self.titles.iter().any(|&title| pierces(leader, title))
    }

    /// The line from a point to the nearest part of its label, or if that is barred, to one of the label's ends.
    fn leader(&self, point: Xy, [low, high]: [Xy; 2]) -> Option<[Xy; 2]> {
        let to = |x: f64| [point, [x.clamp(low[0] + 2.0, high[0] - 2.0), point[1].clamp(low[1] + 2.0, high[1] - 2.0)]];
        let is_level = (low[1]..high[1]).contains(&point[1]);
        let ends = [point[0], low[0], high[0]].into_iter().take(if is_level { 1 } else { 3 });
        ends.map(to).filter(|&leader| self.lets_pass(leader)).min_by(|a, b| length(*a).total_cmp(&length(*b)))
    }

    /// The spots for a result's label, with its name and without.
    pub fn spots_round(&self, known: &Known) -> Options {
        let (point, mut spots) = (self.field.pixel(known), Vec::new());
        let matters = if self.field.is_latest_record(known) {
            2.0
        } else if known.is_computed() {
            1.4
        } else {
            1.0
        };
        for (is_full, cost) in [(true, 0.0), (false, COST_WITHOUT_NAME * matters)] {
            for place in places_round(point, Label::of(known, is_full).size()).filter(|&place| self.is_clear(place)) {
                let cost = match (self.is_beyond(known.side, place), known.is_refuted()) {
                    (true, false) => cost,
                    _ if self.is_in_gap(place) => cost + COST_IN_THE_GAP,
                    _ => continue,
                };
                let Some(leader) = self.leader(point, place) else { continue };
                let cost = cost + length(leader) * (1.0 + length(leader) / LONG_LEADER);
                spots.push(Spot { place, leader: Some(leader), is_full, cost });
            }
        }
        Options { spots, cost_of_none: COST_WITHOUT_LABEL * matters.powi(4) }
    }

    /// The spots for the gap's name: halfway between the lines, and best in the middle of the years.
    pub fn spots_in_gap(&self) -> Options {
        let ([[left, _], [right, _]], mut spots) = (self.field.area, Vec::new());
        for (is_full, cost) in [(true, 0.0), (false, COST_WITHOUT_NAME)] {
            let size = Label::of_gap(is_full).size();
            for share in (1..60).map(|step| f64::from(step) / 60.0) {
                let x = left + (right - left) * share;
                let [top, bottom] = self.gap_over([x - size[0] / 2.0, x + size[0] / 2.0]);
                let place = box_round([x, (top + bottom) / 2.0], size);
                let spot = Spot { place, leader: None, is_full, cost: cost + 100.0 * (share - 0.5).abs() };
                spots.extend((self.is_clear(place) && self.is_in_gap(place)).then_some(spot));
            }
        }
        Options { spots, cost_of_none: 20.0 * COST_WITHOUT_LABEL }
    }
}

fn length([from, to]: [Xy; 2]) -> f64 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}

/// How near a segment comes to a point.
fn distance(point: Xy, [from, to]: [Xy; 2]) -> f64 {
    let along: f64 = (0..2).map(|axis| (point[axis] - from[axis]) * (to[axis] - from[axis])).sum();
    length([point, between(from, to, (along / length([from, to]).powi(2)).clamp(0.0, 1.0))])
}

/// Boxes of one size all round a point, each with its nearest edge or corner turned to it.
fn places_round(point: Xy, size: Xy) -> impl Iterator<Item = [Xy; 2]> {
    (0..DIRECTIONS).flat_map(move |direction| {
        let (sin, cos) = (f64::from(direction) * TAU / f64::from(DIRECTIONS)).sin_cos();
        DISTANCES.map(|distance| {
            let offset = |axis: usize, share: f64| distance * share + size[axis] / 2.0 * (1.5 * share).clamp(-1.0, 1.0);
            box_round([point[0] + offset(0, cos), point[1] + offset(1, sin)], size)
        })
    })
}
