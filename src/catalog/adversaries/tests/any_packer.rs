//! The adversaries that bind every packer, against random legal ones.

use std::collections::BTreeMap;
use std::rc::Rc;

use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use super::{feed, resolve};
use crate::bounds::{Binds, Omit};
use crate::catalog::{SEQUENCES, Sequence};
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::model::{Error, Progress, Result, Size};
use crate::number::Num;
use crate::packers::{Board, Given, Packer, Placement, Player, Position, Referee};
use crate::simulation::{Simulation, Watching};

/// A First Fit that holds back: each bin draws a limit on its items of each kind. In a square it keeps to the far walls.
#[derive(Clone)]
struct Hedger {
    random: Pcg64,
    /// The chance that a bin is filled as far as it will go.
    greed: f64,
    limits: BTreeMap<(usize, Num), usize>,
}

impl Player for Hedger {
    const NAME: &'static str = "The hedger";

    fn choose(&mut self, size: &Size, board: &Board) -> Result<Placement> {
        let (quarter, third) = (Num::literal("1/4+e"), Num::literal("1/3+e"));
        let places = [Num::ONE - &size.width, Num::ZERO, quarter.clone(), third, quarter * 2];
        let corners = places.iter().flat_map(|x| places.iter().map(move |y| Position::At(vec![x.clone(), y.clone()])));
        let positions: Vec<Position> = if board.space.dims == 1 { vec![Position::Stacked] } else { corners.collect() };
        let kind = size.width.real();
        for bin in 0..=board.bin_count() {
            let most = kind.recip().pow(board.space.dims as u32).ceil() as usize;
            let draw = || if self.random.random_bool(self.greed) { most } else { self.random.random_range(1..=most) };
            let limit = *self.limits.entry((bin, kind.clone())).or_insert_with(draw);
            let mut moves = positions.iter().map(|position| Placement::new(bin, position.clone()));
            let has_room = board.occupants(bin).iter().filter(|other| other.size.width.real() == kind).count() < limit;
            if let Some(placement) = moves.find(|placement| has_room && board.check(size, placement).is_ok()) {
                return Ok(placement);
            }
        }
        Err(Error::new("an empty bin takes any item"))
    }
}

fn hedger(link: &str, seed: u64) -> Box<dyn Packer> {
    let mut random = Pcg64::seed_from_u64(seed);
    let player = Hedger { greed: random.random(), random, limits: BTreeMap::new() };
    Box::new(Referee::new(&resolve(link).unwrap().space, player))
}

/// A packer that bets on the stops. It splits each batch at the same few random shares, and packs each part as the
/// optimum would for the stop that it has bet on. When that stop has passed, it bets on the present one.
fn gambler(link: &str, seed: u64) -> Box<dyn Packer> {
    let link = format!("{link}&react=off");
    let (setup, whole, mut random) = (resolve(&link).unwrap(), feed(&link).unwrap(), Pcg64::seed_from_u64(seed));
    let plan_at = |end| setup.adversary_plan(&whole, end).unwrap().0.finish(&Progress::default()).unwrap().run;
    let plans: Vec<_> = whole.batches.iter().map(|batch| Placement::all_of(&plan_at(batch.end))).collect();
    let bets: Vec<(f64, usize)> = (0..3).map(|_| (random.random(), random.random_range(0..plans.len()))).collect();
    let (mut bins, mut places, mut start) = (BTreeMap::new(), Vec::new(), 0);
    for (stop, batch) in whole.batches.iter().enumerate() {
        for (nth, item) in (start..batch.end).enumerate() {
            let share = nth as f64 / (batch.end - start) as f64;
            let bet = bets.iter().find(|bet| share < bet.0).map_or(0, |bet| bet.1).max(stop);
            let (Placement { bin, position, .. }, opened) = (plans[bet][item].clone(), bins.len());
            places.push((*bins.entry((bet, bin)).or_insert(opened), position));
        }
        start = batch.end;
    }
    let places = Rc::new(places);
    Box::new(Given::new("The gambler", move |item| places[item].clone()))
}

/// Plays a game, and holds its last stop to the bound, if the optimum there is taken to be `rounding` bins less.
fn assert_bound_holds(link: &str, packer: Box<dyn Packer>, rounding: i64) {
    let link = format!("{link}&react=on");
    let (setup, quiet) = (resolve(&link).unwrap(), Progress::default());
    let bound = setup.lower_bound(&Omit::default(), &quiet).unwrap();
    let mut game =
        Simulation::new(setup.space.clone(), Watching::new(&*feed(&link).unwrap().opponent.unwrap()), packer);
    game.advance(usize::MAX).unwrap();
    let (record, run) = (game.record().unwrap(), game.run());
    assert_eq!((validate(run), bound.binds), (Ok(()), Binds::EveryPacker));
    for stop in &record.batches {
        let best = setup.adversary_plan(&record, stop.end).unwrap().0.finish(&quiet).unwrap().run;
        assert_eq!((validate(&best), best.len(), best.bin_count()), (Ok(()), stop.end, stop.optimum), "{link}");
        assert!(stop.reaction.is_some() && (!stop.proved || stop.optimum <= run.bins_at(stop.end)), "{link}");
    }
    let last = record.batches.last().unwrap();
    let (bins, least) = (run.bin_count(), bound.target() * (last.optimum as i64 - rounding));
    assert!(last.end == run.len() && Num::int(bins as i64) >= least, "{link}: {bins} bins against {}", last.optimum);
}

/// Each n gives the optimum a whole number of bins at every stop, so there is no rounding.
const FIXED_BATCHES: [&str; 14] = [
    "sequence=two-sizes",
    "sequence=eighteen",
    "sequence=sylvester",
    "sequence=sylvester&proof=weights",
    "sequence=sevens",
    "sequence=halving&problem=squares&levels=2&n=16",
    "sequence=two-sizes&problem=squares",
    "sequence=two-sizes&problem=cubes&n=27",
    "sequence=sylvester&problem=squares",
    "sequence=ten-sizes&problem=squares&n=36",
    "sequence=two-widths&problem=rectangles&heights=3&n=12",
    "sequence=blitz&problem=rectangles",
    "sequence=epstein&problem=rectangles&n=840",
    "sequence=three-sizes&problem=triangles",
];

fn with_packer(link: &str) -> String {
    format!("{link}&algorithm={}", if link.contains("rectangles") { "shelf-first-fit" } else { "harmonic" })
}

#[test]
fn every_adversary_that_binds_all_is_among_those_played() {
    let is_played =
        |entry: &Sequence| FIXED_BATCHES.iter().any(|link| link.starts_with(&format!("sequence={}", entry.id)));
    let mut others: Vec<&str> =
        SEQUENCES.iter().filter(|entry| entry.has_lower_bound() && !is_played(entry)).map(|entry| entry.id).collect();
    others.sort();
    assert_eq!(others, ["bisection", "bisection", "first-fit-trap", "next-fit-trap", "red-blue-limit"]);
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn no_packer_that_bets_on_the_stops_escapes(seed: u64) {
        for link in FIXED_BATCHES.map(with_packer) {
            // At the first two stops of ten-sizes, 5.67 and 15.75 bins are rounded up. The weights turn that into 1.1.
            assert_bound_holds(&link, gambler(&link, seed), if link.contains("ten-sizes") { 2 } else { 0 });
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_packer_that_holds_back_escapes(seed: u64) {
        for link in FIXED_BATCHES[..4].iter().copied().map(with_packer) {
            assert_bound_holds(&link, hedger(&link, seed), 0);
        }
        // The optimum's packing of an ending rounds up by two bins at most.
        for link in ["sequence=bisection&n=84", "problem=squares&sequence=bisection"].map(with_packer) {
            assert_bound_holds(&link, hedger(&link, seed), 2);
        }
    }
}
