//! Conditions that the cubes in any real bin meet, and the heaviest pattern that meets them.
//!
//! The grid of step 1/(u + 1) has u^d inner points. A cube of side above `lo` covers at least ⌊(u + 1)·lo⌋^d of them, and
//! no point is covered twice. Also, two cubes whose sides sum to more than 1 cannot share a bin.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::relaxation::Program;
use super::scheme::dot;
use super::{Effort, Found, Scheme, TOLERANCE};
use crate::number::Num;

/// The largest u. Its tenth power fits 64 bits.
const FINEST_GRID: u64 = 40;

/// A branch that can gain less than this is not worth splitting. What it could gain stays in the bound.
const WORTH_SPLITTING: f64 = 2e-8;

pub struct Grid {
    pub points: u64,
    /// How many an item of each class covers.
    pub covers: Vec<u64>,
}

impl Grid {
    /// Whether every pattern that fits this grid fits the other.
    fn implies(&self, other: &Self) -> bool {
        let share = |cover: u64, points: u64| u128::from(cover) * u128::from(points);
        self.covers.iter().zip(&other.covers).all(|(&own, &its)| share(own, other.points) >= share(its, self.points))
    }
}

/// The patterns with between `least` and `most` items of each class.
#[derive(Clone)]
struct Branch {
    least: Vec<u64>,
    most: Vec<u64>,
    /// The most that one of them can gain on sand, as far as is known.
    reach: f64,
}

impl Ord for Branch {
    fn cmp(&self, other: &Self) -> Ordering {
        self.reach.total_cmp(&other.reach)
    }
}

impl PartialOrd for Branch {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Branch {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Branch {}

/// What a pattern leaves: the points of each grid, and volume.
struct Room {
    points: Vec<u64>,
    volume: f64,
}

pub struct Conditions<'a> {
    scheme: &'a Scheme,
    pub grids: Vec<Grid>,
    /// Patterns that are known not to fit. Nor does any pattern that contains one.
    pub impossible: Vec<Vec<u64>>,
}

impl<'a> Conditions<'a> {
    pub fn new(scheme: &'a Scheme) -> Self {
        let power = |base: u64| base.pow(scheme.space.dims as u32);
        let mut grids: Vec<Grid> = Vec::new();
        for u in 1..=FINEST_GRID {
            let covers = scheme.classes.iter().map(|class| power((&class.above * (u as i64 + 1)).floor() as u64));
            let grid = Grid { points: power(u), covers: covers.collect() };
            if !grids.iter().any(|kept| kept.implies(&grid)) {
                grids.retain(|kept| !grid.implies(kept));
                grids.push(grid);
            }
        }
        Self { scheme, grids, impossible: Vec::new() }
    }

    /// One branch for the bins with no item above 1/2, and one for each class of such items.
    fn roots(&self, gains: &[f64]) -> Vec<Branch> {
        let classes = &self.scheme.classes;
        let is_large = |class: usize| classes[class].above >= Num::ratio(1, 2);
        let root = |large: Option<usize>| {
            let least: Vec<u64> = (0..classes.len()).map(|class| u64::from(Some(class) == large)).collect();
            let clashes = |class: usize| large.is_some_and(|it| &classes[it].above + &classes[class].above >= Num::ONE);
            let is_free = |class: usize| gains[class] > 0.0 && !is_large(class) && !clashes(class);
            let most = (0..classes.len()).map(|class| if is_free(class) { u64::MAX } else { least[class] }).collect();
            Branch { least, most, reach: f64::INFINITY }
        };
        let large = (0..classes.len()).filter(|&class| is_large(class) && gains[class] > 0.0);
        large.map(Some).chain([None]).map(root).collect()
    }

    /// How many more items of the class the room takes.
    fn takes(&self, room: &Room, class: usize) -> u64 {
        let by_volume = ((room.volume + 1e-15) / self.scheme.volumes[class]) as u64;
        let by_grids =
            self.grids.iter().zip(&room.points).filter_map(|(grid, left)| left.checked_div(grid.covers[class]));
        by_grids.fold(by_volume, u64::min)
    }

    /// Adds as many of these items as the room takes, and says how many that is.
    fn add(&self, room: &mut Room, class: usize, count: u64) -> u64 {
        let count = if count == 0 { 0 } else { count.min(self.takes(room, class)) };
        room.points.iter_mut().zip(&self.grids).for_each(|(left, grid)| *left -= count * grid.covers[class]);
        room.volume -= count as f64 * self.scheme.volumes[class];
        count
    }

    /// An impossible pattern that this one contains.
    fn obstacle(&self, counts: &[u64]) -> Option<&Vec<u64>> {
        self.impossible.iter().find(|part| part.iter().zip(counts).all(|(part, count)| part <= count))
    }

    /// The linear program of a branch. Its variables are the volumes that the `free` classes add.
    fn relax(&self, branch: &Branch, room: &Room, free: &[usize], gains: &[f64]) -> Program {
        let volumes = &self.scheme.volumes;
        let mut rows = vec![1.0; free.len()];
        rows.push(room.volume.max(0.0));
        for (grid, &left) in self.grids.iter().zip(&room.points) {
            let share = |points: u64| points as f64 / grid.points as f64;
            rows.extend(free.iter().map(|&class| share(grid.covers[class]) / volumes[class]).chain([share(left)]));
        }
        for &class in free {
            let limit = (branch.most[class] - branch.least[class]) as f64 * volumes[class];
            rows.extend(free.iter().map(|&other| f64::from(other == class)).chain([limit]));
        }
        Program { gains: free.iter().map(|&class| gains[class] / volumes[class]).collect(), rows }
    }

    /// Tightens a branch and its reach. Gives a pattern in it, the count of each class that the linear program would
    /// take, and the work done; or nothing if the branch is empty.
    fn examine(&self, branch: &mut Branch, gains: &[f64]) -> Option<(Vec<u64>, Vec<f64>, usize)> {
        let mut room = Room { points: self.grids.iter().map(|grid| grid.points).collect(), volume: 1.0 };
        let fits = branch.least.iter().enumerate().all(|(class, &count)| self.add(&mut room, class, count) == count);
        if !fits || self.obstacle(&branch.least).is_some() {
            return None;
        }
        let mut free = Vec::new();
        for class in 0..gains.len() {
            if branch.most[class] > branch.least[class] {
                let most = branch.least[class].saturating_add(self.takes(&room, class));
                branch.most[class] = branch.most[class].min(most);
                free.extend((branch.most[class] > branch.least[class]).then_some(class));
            }
        }
        let solution = self.relax(branch, &room, &free, gains).solve();
        branch.reach = branch.reach.min(dot(gains, &branch.least) + solution.bound);
        let mut counts = branch.least.clone();
        let mut wanted: Vec<f64> = counts.iter().map(|&count| count as f64).collect();
        for (&class, volume) in free.iter().zip(solution.x) {
            let more = volume / self.scheme.volumes[class];
            wanted[class] += more;
            counts[class] += self.add(&mut room, class, ((more + 1e-7) as u64).min(branch.most[class] - counts[class]));
        }
        for &class in &free {
            counts[class] += self.add(&mut room, class, branch.most[class] - counts[class]);
        }
        Some((counts, wanted, 100 + solution.work / 10 + gains.len() * self.grids.len()))
    }

    /// The heaviest pattern, by branch and bound with the most promising branch first.
    pub fn heaviest(&self, weights: &[f64], effort: &mut Effort) -> Found {
        let gains = self.scheme.gains(weights);
        let mut open = BinaryHeap::from(self.roots(&gains));
        let (mut best, mut heaviest) = (0.0, vec![0; gains.len()]);
        // The most that a branch left unexplored could gain.
        let mut unexplored = 0f64;
        let mut going = true;
        while let Some(mut branch) = open.pop() {
            if branch.reach <= best + WORTH_SPLITTING || (!going && branch.reach.is_finite()) {
                unexplored = unexplored.max(branch.reach);
                break;
            }
            let Some((counts, wanted, work)) = self.examine(&mut branch, &gains) else { continue };
            going = effort.spend(work);
            let obstacle = self.obstacle(&counts);
            if obstacle.is_none() && dot(&gains, &counts) > best + TOLERANCE {
                (best, heaviest) = (dot(&gains, &counts), counts.clone());
            }
            // Split on the largest items first: they move the bound most.
            let split = (0..gains.len()).find_map(|class| {
                let at = match obstacle {
                    Some(part) => part[class],
                    None if (wanted[class] - wanted[class].round()).abs() > 1e-7 => wanted[class].ceil() as u64,
                    None => return None,
                };
                (branch.least[class] < at && at <= branch.most[class]).then_some((class, at))
            });
            match split {
                Some((class, at)) => {
                    let mut more = branch.clone();
                    (branch.most[class], more.least[class]) = (at - 1, at);
                    open.extend([branch, more]);
                }
                None => unexplored = unexplored.max(branch.reach),
            }
        }
        let weight = self.scheme.weight(weights, &heaviest);
        let doubt = Some(unexplored - best).filter(|doubt| *doubt > TOLERANCE).unwrap_or(0.0);
        Found { counts: heaviest, weight, ceiling: weight + doubt }
    }
}
