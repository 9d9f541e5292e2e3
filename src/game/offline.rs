//! The optimum of a person's own items: exact where a search can settle it, and otherwise a range.

use std::rc::Rc;

use crate::bounds::Floor;
use crate::catalog::{Setup, Source, algorithms_for};
use crate::model::Progress;
use crate::model::{Error, Items, Result, Space};
use crate::number::Num;
use crate::packers::{Given, Packing, Position};

const MOST_ITEMS: usize = 20_000;
const MOST_ITEMS_SEARCHED: usize = 200;
/// The search's budget, about a second. It counts steps, so the answer is the same on every machine.
const STEPS: usize = 1_500_000;

pub struct Offline {
    /// No packing has fewer bins.
    pub at_least: usize,
    /// The best packing found. Its items may be in another order.
    pub best: Rc<Packing>,
}

impl Offline {
    pub fn at_most(&self) -> usize {
        self.best.run.bin_count()
    }

    /// The optimum, if the two ends meet.
    pub fn exact(&self) -> Option<usize> {
        (self.at_least == self.at_most()).then_some(self.at_least)
    }

    /// For the first `count` items. Every packer of the problem gets them in order of size and as they came.
    pub fn of(space: &Space, items: &Items, count: usize, progress: &Progress) -> Result<Self> {
        if count > MOST_ITEMS {
            return Err(Error::new(format!("the optimum is sought for at most {MOST_ITEMS} items")));
        }
        let mut sorted: Vec<_> = items.iter().take(count).collect();
        let given = Rc::new(Items::from_iter(sorted.clone()));
        sorted.sort_by(|a, b| (&b.height, &b.size).cmp(&(&a.height, &a.size)));
        let (sorted, quiet) = (Rc::new(Items::from_iter(sorted)), Progress::default());
        let mut at_least = Floor::of(space, &sorted).at(count);
        let mut best: Option<Packing> = None;
        for (entry, items) in algorithms_for(space.problem).flat_map(|entry| [(entry, &sorted), (entry, &given)]) {
            let setup = Setup {
                source: Source::Items(Rc::clone(items)),
                capacity: space.capacity.clone(),
                ..Setup::new(space.problem, entry.id)
            };
            let Ok(packer) = setup.with_param("d", space.dims).resolve().and_then(|resolved| resolved.packer()) else {
                continue;
            };
            let packing = Packing::of(packer, space.clone(), Rc::clone(items), count, &quiet);
            // On a tie, a packer that reserves nothing gives the plainer picture.
            let rank = |packing: &Packing| (packing.run.bin_count(), !packing.packer.classes().is_empty());
            if best.as_ref().is_none_or(|best| rank(&packing) < rank(best)) {
                best = Some(packing);
            }
        }
        let mut best = best.ok_or_else(|| Error::new("no packer takes these items"))?;
        if space.dims == 1 && count <= MOST_ITEMS_SEARCHED {
            let (sizes, mut steps) = (sorted.iter().map(|item| space.normalise(&item).width).collect::<Vec<_>>(), 0);
            while at_least < best.run.bin_count() {
                match search(&sizes, best.run.bin_count() - 1, &mut steps, progress) {
                    Outcome::Packed(bins) => {
                        let packer = Given::new("The optimum", move |item| (bins[item], Position::Stacked));
                        best = Packing::of(Box::new(packer), space.clone(), Rc::clone(&sorted), count, &quiet);
                    }
                    Outcome::Impossible => at_least = best.run.bin_count(),
                    Outcome::Unsettled => break,
                }
            }
        }
        Ok(Self { at_least, best: Rc::new(best) })
    }
}

enum Outcome {
    /// Each item's bin.
    Packed(Vec<usize>),
    Impossible,
    Unsettled,
}

/// Backtracks over the bin of each item, largest first. Of bins with equal room it tries one, and it turns back once
/// more room is lost for good than there is to spare.
fn search(sizes: &[Num], bins: usize, steps: &mut usize, progress: &Progress) -> Outcome {
    let (smallest, mut rooms) = (&sizes[sizes.len() - 1], vec![Num::ONE; bins]);
    let lost = |room: &Num| if room < smallest { room.clone() } else { Num::ZERO };
    let mut spare = Num::int(bins as i64) - sizes.iter().cloned().sum::<Num>();
    let (mut chosen, mut from) = (Vec::new(), 0);
    while let Some(size) = sizes.get(chosen.len()) {
        let worth_trying = |&bin: &usize| rooms[bin] >= *size && !rooms[..bin].contains(&rooms[bin]);
        if let Some(bin) = (from..bins).find(worth_trying).filter(|_| spare >= Num::ZERO) {
            rooms[bin] -= size;
            spare -= &lost(&rooms[bin]);
            chosen.push(bin);
            from = 0;
        } else {
            let Some(bin) = chosen.pop() else { return Outcome::Impossible };
            spare += &lost(&rooms[bin]);
            rooms[bin] += &sizes[chosen.len()];
            from = bin + 1;
        }
        *steps += 1;
        if steps.is_multiple_of(256) {
            progress.set(*steps, STEPS);
            if *steps >= STEPS {
                return Outcome::Unsettled;
            }
        }
    }
    Outcome::Packed(chosen)
}
