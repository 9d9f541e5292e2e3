//! The heaviest bin on the line, by branch and bound.

use super::{Effort, Found, Scheme, TOLERANCE};
use crate::number::Num;

/// A class that the current bin holds, and what the bin was before it.
struct Choice {
    /// The class's place in the order of density.
    rank: usize,
    count: u64,
    room: f64,
    gain: f64,
}

struct Search<'a> {
    scheme: &'a Scheme,
    gains: Vec<f64>,
    /// The classes that gain on sand, densest first.
    order: Vec<usize>,
    chosen: Vec<Choice>,
}

impl Search<'_> {
    /// The gain for each unit of room that the classes from this rank on can reach.
    fn rate(&self, rank: usize) -> f64 {
        self.order.get(rank).map_or(0.0, |&class| self.gains[class] / self.scheme.volumes[class])
    }

    /// The next rank to choose from, the room left and the gain so far.
    fn state(&self) -> (usize, f64, f64) {
        self.chosen.last().map_or((0, 1.0, 0.0), |last| {
            let (class, count) = (self.order[last.rank], last.count as f64);
            (last.rank + 1, last.room - count * self.scheme.volumes[class], last.gain + count * self.gains[class])
        })
    }

    /// How many more items of the class fit. Each is above its lower end, so the ends must sum to less than 1.
    fn most(&self, class: usize, room: f64) -> u64 {
        const DOUBT: f64 = 1e-11;
        let size = self.scheme.volumes[class];
        let count = ((room + DOUBT) / size) as u64;
        if count == 0 || room - count as f64 * size > DOUBT {
            return count;
        }
        let length = |class: usize, count: u64| &self.scheme.classes[class].above * count as i64;
        let used: Num = self.chosen.iter().map(|choice| length(self.order[choice.rank], choice.count)).sum();
        count - u64::from(used + length(class, count) >= Num::ONE)
    }

    fn counts(&self) -> Vec<u64> {
        let mut counts = vec![0; self.gains.len()];
        self.chosen.iter().for_each(|choice| counts[self.order[choice.rank]] = choice.count);
        counts
    }
}

pub fn heaviest(scheme: &Scheme, weights: &[f64], effort: &mut Effort) -> Found {
    let gains = scheme.gains(weights);
    let mut order: Vec<usize> = (0..gains.len()).filter(|&class| gains[class] > 0.0).collect();
    order.sort_by(|&a, &b| (gains[b] / scheme.volumes[b]).total_cmp(&(gains[a] / scheme.volumes[a])));
    let mut search = Search { scheme, gains, order, chosen: Vec::new() };
    let (mut best, mut counts) = (0.0, search.counts());
    // The most that a branch left unexplored could gain.
    let mut unexplored = 0f64;
    let mut steps = 10 * weights.len();
    loop {
        let (first, mut room, mut gain) = search.state();
        for rank in first..search.order.len() {
            if gain + room * search.rate(rank) <= best + TOLERANCE {
                break;
            }
            let count = search.most(search.order[rank], room);
            steps += 1;
            if count > 0 {
                search.chosen.push(Choice { rank, count, room, gain });
                (_, room, gain) = search.state();
                steps += 8;
            }
        }
        if gain > best + TOLERANCE {
            (best, counts) = (gain, search.counts());
        }
        let going = effort.spend(std::mem::take(&mut steps) + 4);
        // Take one item out. Taking more of the same class out only lowers the bound, as the later ones are less dense.
        while let Some(last) = search.chosen.last_mut() {
            if last.count > 0 {
                last.count -= 1;
                let (next, room, gain) = search.state();
                let reach = gain + room * search.rate(next);
                if reach > best + TOLERANCE {
                    if going {
                        break;
                    }
                    unexplored = unexplored.max(reach);
                }
            }
            search.chosen.pop();
        }
        if search.chosen.is_empty() {
            let weight = scheme.weight(weights, &counts);
            return Found { counts, weight, ceiling: weight + (unexplored - best).max(0.0) };
        }
    }
}
