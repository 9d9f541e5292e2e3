//! A good packing of equilateral triangles. Nothing here raises the low end, since so little is proved about them.
//!
//! Bins are filled one at a time. A bin is laid out in spots that suit the largest item left, each spot gets the
//! largest item that fits, and what that leaves of the spot is cut into smaller spots. Sides are whole numbers of
//! steps, rounded up for items and down for spots, so floats decide no fit.

use std::cmp::Reverse;

use super::ruler::in_steps;
use crate::model::{Items, Space, Triangle};
use crate::number::Num;
use crate::packers::{Position, TriangleLayout, equal_triangles, mixed_triangles};

const BILLION: i64 = 1_000_000_000;

/// The steps in the bin's side. They measure nine decimal places exactly, and fractions with denominators up to 22.
const SIDE: i64 = BILLION * 9 * 7 * 11 * 13 * 17 * 19;

/// A triangle's height over its side, √3/2, rounded up, in billionths.
const HEIGHT: i128 = 866_025_404;

/// How far a triangle's edge leans over the bin's height, 1/√3, rounded down and up.
const LEAN: [i64; 2] = [SIDE / BILLION * 577_350_269, SIDE / BILLION * 577_350_270];

/// A spot is cut into at most this many cells along an edge, which makes more cells than there can be items.
const MOST_CELLS_ALONG_AN_EDGE: i64 = 2048;

#[derive(Clone, Copy)]
struct Spot {
    side: i64,
    triangle: Triangle,
}

/// How the layout of a bin is chosen, when its largest item is too large for strips.
#[derive(Clone, Copy, PartialEq)]
enum Choice {
    /// Whichever takes the greatest area of the items left.
    GreatestArea,
    /// The one with the most spots for that item. This never needs more bins for large items than Harmonic does.
    MostSpots,
}

/// Gives each item's bin and position. It stops trying once it has reached `floor` bins.
pub fn pack(space: &Space, items: &Items, floor: usize) -> Vec<(usize, Position)> {
    let measure = |item: usize| {
        let share = items.sides(item)[0] / &space.capacity.width;
        Waiting { steps: steps_up(&share), side: share.to_f64(), item }
    };
    let mut sorted: Vec<Waiting> = (0..items.len()).map(measure).collect();
    sorted.sort_unstable_by_key(|waiting| (Reverse(waiting.steps), waiting.item));

    let first = Packing::of(&sorted, Choice::GreatestArea);
    if first.bins == floor {
        return first.plan;
    }
    let second = Packing::of(&sorted, Choice::MostSpots);
    if second.bins < first.bins { second.plan } else { first.plan }
}

fn steps_up(share: &Num) -> i64 {
    let [down, up] = in_steps(&share.real(), SIDE);
    up + i64::from(down == up && *share > share.real())
}

fn as_share(steps: i64) -> f64 {
    steps as f64 / SIDE as f64
}

/// The spots of a known layout, largest first.
fn spots_of(layout: &TriangleLayout) -> Vec<Spot> {
    let spot = |(side, &triangle)| Spot { side: in_steps(side, SIDE)[0], triangle };
    let mut spots: Vec<Spot> = layout.sides.iter().zip(&layout.triangles).map(spot).collect();
    spots.sort_by_key(|spot| Reverse(spot.side));
    spots
}

/// A triangle that stands on the level `base`, or hangs from it, from `left` to the right.
fn level_spot(left: f64, base: f64, side: i64, points_up: bool) -> Spot {
    let length = as_share(side);
    let rise = length * 3f64.sqrt() / 2.0;
    let apex = [left + length / 2.0, if points_up { base + rise } else { base - rise }];
    Spot { side, triangle: Triangle([[left, base], [left + length, base], apex]) }
}

/// A large triangle on the floor, and two that hang from the ceiling, one on each side of it.
fn leaning_layout(side: i64) -> Option<Vec<Spot>> {
    (LEAN[1] < side && side <= SIDE).then(|| {
        let right = side.min(SIDE + LEAN[0] - side);
        vec![
            level_spot(0.0, 0.0, side, true),
            level_spot(1.0 - as_share(right), 1.0, right, false),
            level_spot(0.0, 1.0, side - LEAN[1], false),
        ]
    })
}

struct Waiting {
    steps: i64,
    side: f64,
    item: usize,
}

struct Packing<'a> {
    /// All the items, largest first.
    sorted: &'a [Waiting],
    /// For each place in `sorted`, itself if its item is still waiting, and otherwise a later place to look at.
    skip: Vec<usize>,
    /// The bins that are finished. It is also the number of the one being filled.
    bins: usize,
    plan: Vec<(usize, Position)>,
}

impl<'a> Packing<'a> {
    fn of(sorted: &'a [Waiting], choice: Choice) -> Self {
        let plan = vec![(0, Position::Stacked); sorted.len()];
        let mut packing = Self { sorted, skip: (0..=sorted.len()).collect(), bins: 0, plan };
        let equal: Vec<Vec<Spot>> = equal_triangles().iter().map(spots_of).collect();
        let mixed: Vec<Vec<Spot>> = mixed_triangles().iter().map(spots_of).collect();
        while let Some(largest) = packing.first_waiting(0) {
            let side = sorted[largest].steps;
            if 3 * side <= SIDE {
                packing.fill_with_strips();
            } else {
                let takes_it = |spots: &&Vec<Spot>| spots[0].side >= side;
                let mut layout = equal.iter().rfind(takes_it).unwrap_or(&equal[0]);
                let leaning = leaning_layout(side);
                if choice == Choice::GreatestArea {
                    layout = packing.fullest(layout, mixed.iter().filter(takes_it).chain(&leaning));
                }
                for &spot in layout {
                    packing.fill(spot);
                }
            }
            packing.bins += 1;
        }
        packing
    }

    /// The place of the first waiting item from `place` on.
    fn first_waiting(&mut self, mut place: usize) -> Option<usize> {
        while self.skip[place] != place {
            self.skip[place] = self.skip[self.skip[place]];
            place = self.skip[place];
        }
        (place < self.sorted.len()).then_some(place)
    }

    /// The place of the largest waiting item from `from` on, of a side up to `most`.
    fn largest_within(&mut self, most: i64, from: usize) -> Option<usize> {
        let first = self.first_waiting(from)?;
        if self.sorted[first].steps <= most {
            return Some(first);
        }
        self.first_waiting(self.sorted.partition_point(|waiting| waiting.steps > most))
    }

    /// The layout that takes the greatest area, with one item in each spot.
    fn fullest<'s>(&mut self, usual: &'s Vec<Spot>, others: impl Iterator<Item = &'s Vec<Spot>>) -> &'s Vec<Spot> {
        let mut best = (self.area_taken(usual), usual);
        for layout in others {
            let area = self.area_taken(layout);
            if area > best.0 {
                best = (area, layout);
            }
        }
        best.1
    }

    fn area_taken(&mut self, layout: &[Spot]) -> f64 {
        let (mut area, mut from) = (0.0, 0);
        for spot in layout {
            let Some(place) = self.largest_within(spot.side, from) else { break };
            area += self.sorted[place].side.powi(2);
            from = place + 1;
        }
        area
    }

    /// Fills the bin with strips of triangles that point up and down in turn. Each is as high as its first item.
    fn fill_with_strips(&mut self) {
        let mut level = 0;
        loop {
            let most = i128::from(SIDE - level) * i128::from(BILLION) / HEIGHT;
            let Some(place) = self.largest_within(most as i64, 0) else { return };
            let side = self.sorted[place].steps;
            let top = level + ((i128::from(side) * HEIGHT - 1) / i128::from(BILLION) + 1) as i64;
            for index in 0..2 * SIDE / side - 1 {
                let points_up = index % 2 == 0;
                let base = as_share(if points_up { level } else { top });
                if !self.fill(level_spot(as_share(index * side) / 2.0, base, side, points_up)) {
                    break;
                }
            }
            level = top;
        }
    }

    /// Fills a spot, and says whether any item fitted it.
    fn fill(&mut self, spot: Spot) -> bool {
        let Some(place) = self.largest_within(spot.side, 0) else { return false };
        let Waiting { steps, side, item } = self.sorted[place];
        let along_an_edge = (spot.side / steps).min(MOST_CELLS_ALONG_AN_EDGE);
        if along_an_edge > 1 {
            for index in 0..along_an_edge.pow(2) {
                let triangle = spot.triangle.cell(along_an_edge as u32, index as u32);
                if !self.fill(Spot { side: spot.side / along_an_edge, triangle }) {
                    break;
                }
            }
        } else {
            self.skip[place] = place + 1;
            self.plan[item] = (self.bins, Position::Triangle(spot.triangle.shrunk_to(side)));
            self.fill_far_edge(spot, spot.side - steps);
        }
        true
    }

    /// An item in a spot's first corner leaves a strip along the far edge, for triangles of this side.
    fn fill_far_edge(&mut self, spot: Spot, side: i64) {
        if side == 0 {
            return;
        }
        let unit = side as f64 / spot.side as f64;
        let outer = |place: i64| spot.triangle.point(1.0 - place as f64 * unit, place as f64 * unit);
        let inner = |place: i64| spot.triangle.point(1.0 - (place + 1) as f64 * unit, place as f64 * unit);
        for index in 0..2 * (spot.side / side) - 1 {
            let place = index / 2;
            let third = if index % 2 == 0 { outer(place) } else { inner(place + 1) };
            if !self.fill(Spot { side, triangle: Triangle([inner(place), outer(place + 1), third]) }) {
                break;
            }
        }
    }
}
