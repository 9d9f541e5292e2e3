//! A pattern as a real packing of one bin.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Lower, Pattern};
use crate::model::{Item, Items, Size, Space};
use crate::number::Num;
use crate::packers::{Given, Packing, Position};
use crate::sequences::{Adversary, Stage, fit};
use crate::simulation::follow_plan;

/// A pattern with more items than this is not drawn.
const MOST_DRAWN: i64 = 3000;

/// How a bound's patterns are laid out.
#[derive(Clone)]
pub enum Drawing {
    /// As the adversary lays out the optimum's bins.
    Arranged(Rc<dyn Adversary>),
    /// Rectangles, dropped in one by one.
    Dropped,
    /// On the line, one after another.
    Stacked,
    /// A bin for each pattern in turn, where there is one.
    Given(Vec<Option<PatternBin>>),
}

/// The top edge of what has been dropped: where each stretch starts, and its height.
struct Skyline(Vec<(Num, Num)>);

impl Skyline {
    fn height(&self, from: &Num, to: &Num) -> Num {
        let first = self.0.partition_point(|(start, _)| start <= from) - 1;
        let under = self.0[first..].iter().take_while(|(start, _)| start < to);
        under.map(|(_, height)| height).max().cloned().unwrap_or_default()
    }

    /// Drops an item at the lowest place, and gives its corner. Among equals it takes the leftmost, or else a wall.
    fn drop(&mut self, size: &Size, to_wall: bool) -> Option<Position> {
        let last = Num::ONE - &size.width;
        let walls = [&Num::ZERO, &last];
        let steps = self.0.iter().map(|(start, _)| start).filter(|start| **start <= last);
        let places = walls.into_iter().filter(|_| to_wall).chain(steps);
        let (y, x) = places.map(|x| (self.height(x, &(x + &size.width)), x.clone())).min_by(|a, b| a.0.cmp(&b.0))?;
        let (right, top) = (&x + &size.width, &y + &size.height);
        if top > Num::ONE {
            return None;
        }
        let covered =
            self.0.partition_point(|(start, _)| *start < x)..self.0.partition_point(|(start, _)| *start <= right);
        let beyond = self.0[covered.end - 1].1.clone();
        self.0.splice(covered, [(x.clone(), top), (right, beyond)]);
        self.0.dedup_by(|next, before| next.1 == before.1);
        Some(Position::At(vec![x, y]))
    }
}

/// Each item's batch and place. The first `in_rows` items, tallest first, go in plain rows. The rest are evenly mixed
/// and keep to the walls, so that tall and wide items change sides as they rise, like a pinwheel.
fn drop_all(sizes: &[Size], counts: &[usize], in_rows: usize) -> Option<Vec<(usize, Position)>> {
    let mut left = counts.to_vec();
    let mut order: Vec<usize> = (0..counts.len()).rev().flat_map(|batch| vec![batch; counts[batch]]).collect();
    order[..in_rows].iter().for_each(|&batch| left[batch] -= 1);
    let mut placed = vec![0; counts.len()];
    for next in &mut order[in_rows..] {
        let waiting = (0..counts.len()).rev().filter(|&batch| placed[batch] < left[batch]);
        *next = waiting.min_by(|&a, &b| (placed[a] * left[b]).cmp(&(placed[b] * left[a])))?;
        placed[*next] += 1;
    }
    let (mut skyline, mut places) = (Skyline(vec![(Num::ZERO, Num::ZERO)]), Vec::new());
    for (index, batch) in order.into_iter().enumerate() {
        places.push((batch, skyline.drop(&sizes[batch], index >= in_rows)?));
    }
    Some(places)
}

/// Each item of a pattern, as its batch and its place in that batch.
fn each_item(counts: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    counts.iter().enumerate().flat_map(|(batch, &count)| (0..count).map(move |nth| (batch, nth)))
}

impl Lower {
    fn places(&self, counts: &[usize]) -> Option<Vec<(usize, Position)>> {
        let places = match self.drawing.as_ref()? {
            Drawing::Arranged(adversary) => adversary.arrange(counts),
            Drawing::Dropped => return self.dropped(counts),
            Drawing::Stacked | Drawing::Given(_) => Box::new(|_, _| Position::Stacked),
        };
        Some(each_item(counts).map(|(batch, nth)| (batch, places(batch, nth))).collect())
    }

    fn dropped(&self, counts: &[usize]) -> Option<Vec<(usize, Position)>> {
        let sizes: Vec<Size> = self.stops.iter().map(|stop| self.space.normalise(&stop.size)).collect();
        let tallest = counts.iter().rposition(|&count| count > 0)?;
        let row = fit(&Num::ONE, &sizes[tallest].width) as usize;
        for in_rows in std::iter::once(counts.iter().sum()).chain((0..=counts[tallest]).step_by(row)) {
            if let Some(places) = drop_all(&sizes, counts, in_rows) {
                return Some(places);
            }
        }
        None
    }

    /// One bin that holds the pattern. `None` if it has too many items to draw, or if no packing of it is found.
    pub fn lay_out(&self, pattern: &Pattern) -> Option<PatternBin> {
        if pattern.counts.iter().cloned().sum::<Num>() > Num::int(MOST_DRAWN) {
            return None;
        }
        if let Some(Drawing::Given(bins)) = &self.drawing {
            return bins[self.patterns.iter().position(|known| known == pattern)?].clone();
        }
        let counts: Vec<usize> = pattern.counts.iter().map(|count| count.floor() as usize).collect();
        let places = self.places(&counts)?;
        let items = places.iter().map(|&(batch, _)| self.stops[batch].size.clone()).collect();
        let positions = places.into_iter().map(|(_, position)| position).collect();
        Some(PatternBin { space: self.space.clone(), items, positions })
    }
}

/// One bin that holds a pattern.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PatternBin {
    space: Space,
    items: Items,
    positions: Vec<Position>,
}

impl PatternBin {
    /// These counts of each batch, as the adversary lays them out. `None` if they are too many to draw.
    pub fn arranged(adversary: &dyn Adversary, space: &Space, counts: &[usize]) -> Option<Self> {
        if counts.iter().sum::<usize>() > MOST_DRAWN as usize {
            return None;
        }
        let (places, stages) = (adversary.arrange(counts), adversary.stages());
        let (items, positions): (Vec<_>, _) =
            each_item(counts).map(|(batch, nth)| (stages[batch].item(space), places(batch, nth))).unzip();
        Some(Self { space: space.clone(), items: items.into_iter().collect(), positions })
    }

    /// Items on the line.
    pub fn stacked(space: &Space, items: impl IntoIterator<Item = Item>) -> Self {
        let items: Items = items.into_iter().collect();
        Self { space: space.clone(), positions: vec![Position::Stacked; items.len()], items }
    }

    /// Squares or cubes, each as its share of the bin's side and its place.
    pub fn of_cubes(space: &Space, cubes: Vec<(Num, Position)>) -> Self {
        let items = cubes.iter().map(|(side, _)| Stage::of_side(side.clone(), Num::ONE).item(space)).collect();
        Self { space: space.clone(), items, positions: cubes.into_iter().map(|(_, place)| place).collect() }
    }

    pub fn into_packing(self) -> Packing {
        let Self { space, items, positions } = self;
        follow_plan(&space, items, Given::new("The pattern", move |item| (0, positions[item].clone())))
    }
}
