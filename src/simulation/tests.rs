//! The engine, with packers and sources that try its edges.

use proptest::prelude::*;

use super::*;
use crate::catalog::{Resolved, algorithms};
use crate::figure::{Gallery, Projection};
use crate::input::parse_link;
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::model::{Bins, Colour, Event, Reason, Site, Size, Step};
use crate::number::Num;
use crate::packers::{Beat, Board, Explanation, Placement, Position};

fn resolved(link: &str) -> Resolved {
    parse_link(link).unwrap().setup.resolve().unwrap()
}

fn simulation(link: &str) -> Simulation {
    let resolved = resolved(link);
    let feed = resolved.feed(&Progress::default()).unwrap();
    resolved.simulation(&feed, feed.items.len()).unwrap()
}

fn bins_of_items(run: &Run) -> Vec<u32> {
    (0..run.len()).map(|item| run.step(item).bin).collect()
}

/// Proposes these moves in turn, whether or not the last was accepted.
#[derive(Clone)]
struct Proposals(std::vec::IntoIter<Placement>);

impl Player for Proposals {
    const NAME: &'static str = "The test";

    fn choose(&mut self, _: &Size, _: &Board) -> Result<Placement> {
        self.0.next().ok_or_else(|| Error::new("it gives up"))
    }
}

fn proposing(link: &str, step: usize, moves: Vec<Placement>) -> Simulation {
    let mut simulation = simulation(link);
    simulation.advance(step).unwrap();
    simulation.taken_over(Proposals(moves.into_iter())).unwrap().erased()
}

fn stacked(bin: usize) -> Placement {
    Placement::new(bin, Position::Stacked)
}

fn at(bin: usize, corner: &[&str]) -> Placement {
    Placement::new(bin, Position::At(corner.iter().map(|text| Num::literal(text)).collect()))
}

/// Sends items of this size until the packer has opened so many bins.
#[derive(Clone)]
struct UntilBins(&'static str, usize);

impl Source for UntilBins {
    fn next(&mut self, run: &Run) -> Next {
        if run.bin_count() < self.1 { Next::Item(Item::new(Num::literal(self.0))) } else { Next::End }
    }
}

#[test]
fn a_source_sees_what_the_packer_did() {
    // Both fit three items of 0.26 into the second bin, but only First Fit also puts one beside the 0.6.
    for (algorithm, sent) in [("first-fit", 5), ("harmonic", 4)] {
        let mut simulation = simulation(&format!("algorithm={algorithm}&items=0.6,0.9"));
        simulation.advance(1).unwrap();
        simulation.switch_source(Box::new(UntilBins("0.26", 3)));
        assert_eq!(simulation.advance(usize::MAX), Ok(sent), "{algorithm}");
        assert_eq!(simulation.run().items.len(), 1 + sent, "the 0.9 never comes");
        assert_eq!(simulation.fork(3).unwrap().advance(usize::MAX), Ok(sent - 2));
        validate(simulation.run()).unwrap();
    }
}

#[test]
fn an_item_that_fits_no_bin_stops_the_simulation() {
    let mut simulation = simulation("items=");
    simulation.switch_source(Box::new(UntilBins("1.5", 1)));
    for _ in 0..2 {
        assert!(simulation.advance(1).unwrap_err().to_string().starts_with("item 1: 1.5 is too large"));
    }
    assert!(simulation.run().items.is_empty());
}

#[test]
fn a_wrong_move_is_refused_and_leaves_no_trace() {
    let mut simulation =
        proposing("items=0.6,0.5", 0, vec![stacked(0), stacked(0), stacked(2), at(1, &["0"]), stacked(1)]);
    for cause in [
        "0.5 does not fit bin 1, which has 0.4 left",
        "0.5 cannot go into bin 3, which is not open",
        "it has the wrong number of coordinates for this problem",
    ] {
        assert_eq!(simulation.advance(2).unwrap_err().to_string(), format!("item 2: {cause}"));
        assert_eq!((simulation.run().len(), simulation.run().bin_count()), (1, 1));
    }
    assert_eq!(simulation.advance(2), Ok(1));
    validate(simulation.run()).unwrap();
}

#[test]
fn a_player_who_takes_over_may_use_space_that_was_reserved() {
    let mut simulation = proposing("algorithm=harmonic&items=0.6,0.26,0.4,0.7", 2, vec![stacked(0), stacked(1)]);
    simulation.advance(2).unwrap();
    assert_eq!(bins_of_items(simulation.run()), [0, 1, 0, 1]);
    validate(simulation.run()).unwrap();
    assert_eq!(bins_of_items(simulation.fork(3).unwrap().run()), [0, 1, 0]);
}

#[test]
fn a_rectangle_can_be_turned_in_an_oblong_bin() {
    let turned = |bin, corner| Placement { turned: true, ..at(bin, corner) };
    let link = "problem=rectangles&capacity=10x6&items=6x2,6x2,8x1";
    let moves = vec![turned(0, &["0", "0"]), at(0, &["0.1", "0"]), at(0, &["0.2", "0"]), turned(1, &["0", "0"])];
    let mut simulation = proposing(link, 0, moves);
    assert_eq!(simulation.advance(3).unwrap_err().to_string(), "item 2: 6 × 2 would overlap item 1 (6 × 2)");
    assert_eq!(simulation.advance(3).unwrap_err().to_string(), "item 3: 8 × 1 would stick out of the bin");
    assert_eq!(simulation.run().extent(0), Size { width: Num::literal("0.2"), height: Num::ONE });
    validate(simulation.run()).unwrap();

    let refusal = proposing("problem=squares&items=0.5", 0, vec![turned(0, &["0", "0"])]).advance(1).unwrap_err();
    assert_eq!(refusal.cause(), "only a rectangle can be laid on its side");
}

/// Gives each item a bin, and turns the first item red when the third comes.
#[derive(Clone)]
struct SecondThoughts;

impl Packer for SecondThoughts {
    fn place(&mut self, _: &Size, bins: &mut Bins) -> Result<Step> {
        if bins.len() == 2 {
            bins.recolour(0, Colour::Red);
        }
        Ok(Step { colour: Some(Colour::Blue), ..Step::new(bins.open(), Site::Stacked, Reason::NoRoom) })
    }

    fn explain(&self, _: &Run, _: usize) -> Explanation {
        Explanation { text: String::new(), line: 0 }
    }

    fn beats(&self, _: &Run, _: usize) -> Vec<Beat> {
        Vec::new()
    }

    fn pseudocode(&self) -> Vec<String> {
        Vec::new()
    }
}

#[test]
fn a_change_of_colour_shows_from_its_step_on() {
    let Run { space, items, .. } = simulation("items=0.5*4").run().clone();
    let simulation = Simulation::of_list(space, items, 4, Box::new(SecondThoughts));
    let packing = Rc::new(simulation.finish(&Progress::default()).unwrap());
    let colours = [1, 2, 3, 4].map(|step| packing.run.colour_at(0, step).unwrap());
    assert_eq!(colours, [Colour::Blue, Colour::Blue, Colour::Red, Colour::Red]);
    assert!(matches!(packing.run.events(2)[..], [Event::Open(2), Event::Place(2), Event::Recolour(_)]));

    let gallery = Gallery::new(packing, Projection::default());
    assert_eq!([2, 4, 2].map(|step| gallery.roster(step, true).len()), [1, 2, 1], "a red bin folds apart");
}

#[test]
fn a_fork_past_the_end_is_refused() {
    let refusal = simulation("items=0.5").fork(1).err().unwrap();
    assert_eq!(refusal.to_string(), "step: 1 is past the end, which is step 0");
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn slices_and_forks_give_the_same_run_as_one_go(
        entry in 0..algorithms().count(),
        seed in 0..1000u32,
        slice in 1..40usize,
        fork_at in 0..=90usize,
    ) {
        let entry = algorithms().nth(entry).unwrap();
        let (problem, capacity) = (entry.problems[0].id(), entry.usual_capacity());
        let link = format!("problem={problem}&algorithm={}&capacity={capacity}&sequence=uniform&n=90&seed={seed}", entry.id);
        let whole = simulation(&link).finish(&Progress::default()).unwrap().run;

        let mut sliced = simulation(&link);
        while sliced.advance(slice).unwrap() == slice {}
        let fork = sliced.fork(fork_at).unwrap();
        prop_assert_eq!(fork.run().len(), fork_at);

        for run in [sliced.run(), &fork.finish(&Progress::default()).unwrap().run] {
            prop_assert!(run.len() == 90 && run.is_start_of(&whole));
        }
    }
}
