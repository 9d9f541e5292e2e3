//! Every algorithm of the catalog, held to its theory.

mod beats;
mod examples;
mod guards;
mod practical;
mod records;
mod tables;
mod theory;
mod twins;
mod validity;

use std::rc::Rc;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use super::{Algorithm, Arrivals, Setup, algorithms};
use crate::input::parse_items;
use crate::model::Progress;
use crate::model::{BinId, Item, Items, Problem, Run};
use crate::number::Num;
use crate::packers::Packing;

/// Each algorithm on each of its problems, with the default parameters.
fn every_setup() -> impl Iterator<Item = (&'static Algorithm, Setup)> {
    let setup =
        |entry: &Algorithm, problem| Setup { capacity: entry.usual_capacity(), ..Setup::new(problem, entry.id) };
    algorithms().flat_map(move |entry| entry.problems.iter().map(move |&problem| (entry, setup(entry, problem))))
}

/// Those that take any size.
fn every_setup_for_fractions() -> impl Iterator<Item = (&'static Algorithm, Setup)> {
    every_setup().filter(|(entry, _)| !entry.needs_whole_sizes())
}

fn cubes(id: &str, dims: usize) -> Setup {
    Setup::new(Problem::Cubes, id).with_param("d", dims)
}

fn pack(setup: &Setup, items: impl IntoIterator<Item = Item>) -> Packing {
    let source = Arrivals::Items(Rc::new(items.into_iter().collect()));
    let (resolved, progress) = (Setup { source, ..setup.clone() }.resolve().unwrap(), Progress::default());
    let feed = resolved.feed(&progress).unwrap();
    resolved.pack(&feed, &progress).unwrap()
}

fn pack_text(setup: &Setup, text: &str) -> Packing {
    pack(setup, parse_items(text, &setup.resolve().unwrap().space).unwrap().iter())
}

fn bins(run: &Run) -> std::ops::Range<BinId> {
    0..run.bin_count() as BinId
}

/// `count` seeded items for a setup. Each draws from a few of the classes, so that bins fill: a size on a boundary,
/// just under or just over it, or anywhere in the class. Without classes, the boundaries are the unit fractions.
fn awkward_items(setup: &Setup, seed: u64, count: usize) -> Items {
    let (resolved, mut random) = (setup.resolve().unwrap(), Pcg64::seed_from_u64(seed));
    let (space, packer) = (&resolved.space, resolved.packer().unwrap());
    let mut cuts: Vec<Num> = packer.classes().iter().map(|class| class.up_to.clone()).collect();
    if cuts.is_empty() {
        cuts.extend((1..8).map(|i| Num::ratio(1, i)));
    }
    let small = cuts[cuts.len() - 1].clone();
    cuts.extend([2, 3, 4, 16].map(|divisor| &small / divisor));
    // Half of the picks are among the largest classes, where red meets blue.
    let picks: Vec<usize> =
        (0..12).map(|pick| random.random_range(0..(cuts.len() - 1).min([20, 999][pick % 2]))).collect();
    let mut share = || {
        let class = picks[random.random_range(0..picks.len())];
        let (high, low) = (&cuts[class], &cuts[class + 1]);
        match random.random_range(0..5) {
            0 => high.clone(),
            1 => high - Num::EPSILON,
            2 => low + Num::EPSILON,
            _ => Num::rounded(random.random_range(low.to_f64()..=high.to_f64()), 6).clamp(low.clone(), high.clone()),
        }
    };
    let (width, height) = (&space.capacity.width, &space.capacity.height);
    let mut item = || match space.problem {
        Problem::Rectangles => Item::rectangle(share() * width, share() * height),
        _ if resolved.algorithm.is_some_and(Algorithm::needs_whole_sizes) => {
            Item::new(Num::int((share() * width).ceil()))
        }
        _ => Item::new(share() * width.min(height)),
    };
    (0..count).map(|_| item()).collect()
}

/// `count` seeded sizes of nine decimal places, spread evenly over the orders of magnitude from `low` to `high`.
fn spread_sizes(seed: u64, count: usize, low: f64, high: f64) -> Vec<Num> {
    let mut random = Pcg64::seed_from_u64(seed);
    (0..count).map(|_| Num::rounded(random.random_range(low.ln()..high.ln()).exp(), 9)).collect()
}
