//! Every sequence, and the way from an adversary's entry to its lower bound.

mod params;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use params::*;

use super::{DIMENSION, Resolved, Sequence, Setup, sequences_for};
use crate::bounds::upper::Specimen;
use crate::bounds::{Lower, Omit, Patterns, Published};
use crate::model::Progress;
use crate::model::{Error, Problem, Result};
use crate::sequences::random::Law;
use crate::sequences::{Adversary, Copies, Generator, Halving, Rectangles, Sylvester, ThreeSizes, trap};

pub const TRAP: &str = "next-fit-trap";
pub const HEAVIEST_BIN: &str = "heaviest-bin";

fn random(setup: &Resolved, law: &Law) -> Result<Generator> {
    let seed = setup.values.number("seed").floor() as u64;
    law.generator(&setup.space, setup.values.whole("n"), seed)
}

pub static SEQUENCES: &[Sequence] = &[
    Sequence {
        id: "uniform",
        name: "Uniform",
        problems: &Problem::ALL,
        idea: "Random sizes, all equally likely from min to max.",
        params: &[COUNT, SEED, MIN, MAX],
        adversary: false,
        generate: |setup, _| {
            random(setup, &Law::Uniform { min: setup.values.number("min"), max: setup.values.number("max") })
        },
    },
    Sequence {
        id: "weibull",
        name: "Weibull",
        problems: &Problem::ALL,
        idea: "Random sizes that gather round one value, as real loads often do.",
        params: &[COUNT, SEED, SHAPE, SCALE],
        adversary: false,
        generate: |setup, _| {
            random(setup, &Law::Weibull { shape: setup.values.number("shape"), scale: setup.values.number("scale") })
        },
    },
    Sequence {
        id: "sylvester",
        name: "Sylvester's sizes",
        problems: &[Problem::Line],
        idea: "Batches just over 1/43, 1/7, 1/3 and 1/2: pack one tightly, and the next has no room.",
        params: &[
            SYLVESTER_LEVELS,
            scale(EACH_BATCH, |_, values| if values.whole("levels") < 4 { "12" } else { "42" }.into()),
        ],
        adversary: true,
        generate: batches,
    },
    Sequence {
        id: TRAP,
        name: "Next Fit trap",
        problems: &[Problem::Line],
        idea: "A half and a speck in turn, so that Next Fit leaves every bin half empty.",
        params: &[scale("number of pairs", |_, _| "10".into())],
        adversary: true,
        generate: |setup, _| trap::generator(&setup.space, setup.values.whole("n")),
    },
    Sequence {
        id: "halving",
        name: "Halving sides",
        problems: &[Problem::Squares, Problem::Cubes],
        idea: "Sides just over 1/8, 1/4 and 1/2, which the optimum packs as nested shells.",
        params: &[HALVING_LEVELS, HALVING_SCALE],
        adversary: true,
        generate: batches,
    },
    Sequence {
        id: "epstein",
        name: "Epstein's rectangles",
        problems: &[Problem::Rectangles],
        idea: "Four heights, each in ever wider batches, starting from very narrow items.",
        params: &[EPSTEIN_K, scale(EACH_BATCH, |_, _| "168".into())],
        adversary: true,
        generate: batches,
    },
    Sequence {
        id: "blitz",
        name: "Blitz's rectangles",
        problems: &[Problem::Rectangles],
        idea: "Three widths at each height: just under 1/4, just over it, and just over 1/2.",
        params: &[
            BLITZ_TYPES,
            scale(EACH_BATCH, |_, values| if values.text("types") == "9" { "24" } else { "168" }.into()),
        ],
        adversary: true,
        generate: batches,
    },
    Sequence {
        id: "three-sizes",
        name: "Three sizes",
        problems: &[Problem::Triangles],
        idea: "Triangles that go five, two and one to a square, or one of each.",
        params: &[scale(EACH_BATCH, |_, _| "20".into())],
        adversary: true,
        generate: batches,
    },
    Sequence {
        id: HEAVIEST_BIN,
        name: "Heaviest bin",
        problems: &[Problem::Line, Problem::Squares, Problem::Cubes],
        idea: "Copies of what the packer's own heaviest bin holds, smallest items first.",
        params: &[scale("copies of the bin", |space, _| if space.dims == 1 { "12" } else { "8" }.into())],
        adversary: true,
        generate: |setup, progress| setup.copies_of(setup.bin_to_copy(progress)?),
    },
];

/// An adversary whose batches depend on its parameters alone, by the argument that gives its bound.
enum Construction {
    Program(Rc<dyn Patterns>),
    Weights(Rc<Rectangles>, Published),
}

fn batches(setup: &Resolved, _: &Progress) -> Result<Generator> {
    let adversary: Rc<dyn Adversary> = match setup.construction()? {
        Construction::Program(adversary) => adversary,
        Construction::Weights(adversary, _) => adversary,
    };
    adversary.generator(&setup.space, setup.values.whole("n"))
}

impl Resolved {
    /// The bin that [`HEAVIEST_BIN`] copies. Finding it is a search.
    pub fn bin_to_copy(&self, progress: &Progress) -> Result<Specimen> {
        if self.algorithm.is_some() {
            return self.heaviest_packable(progress);
        }
        // The optimum has no weighting, so it is shown Harmonic's bin.
        let harmonic = Setup { capacity: self.space.capacity.clone(), ..Setup::new(self.space.problem, "harmonic") };
        harmonic.with_param(DIMENSION.name, self.space.dims).resolve()?.heaviest_packable(progress)
    }

    /// The items of [`HEAVIEST_BIN`], once its bin is found.
    pub fn copies_of(&self, bin: Specimen) -> Result<Generator> {
        let pieces = bin.pieces.into_iter().map(|piece| (piece.size, piece.position)).collect();
        let adversary: Rc<dyn Adversary> = Rc::new(Copies::new(self.space.dims, pieces));
        adversary.generator(&self.space, self.values.whole("n"))
    }

    fn construction(&self) -> Result<Construction> {
        let (space, values) = (&self.space, &self.values);
        let weights = |input, text, by| Construction::Weights(Rc::new(input), Published { text, by });
        Ok(match self.sequence.map(|entry| entry.id) {
            Some("sylvester") => Construction::Program(Rc::new(Sylvester::new(values.whole("levels")))),
            Some("halving") if !space.capacity.is_square() => {
                let cause = format!("halving needs a bin with equal sides, not {}", space.capacity);
                return Err(Error::new(cause).at("capacity"));
            }
            Some("halving") => Construction::Program(Rc::new(Halving::new(values.whole("levels"), space.dims))),
            Some("three-sizes") => Construction::Program(Rc::new(ThreeSizes::new())),
            Some("epstein") => weights(Rectangles::epstein(values.whole("k")), "1.91", "Epstein, as k grows"),
            Some("blitz") => match values.text("types") {
                "9" => weights(Rectangles::blitz(9), "1.859", "Blitz"),
                "12" => weights(Rectangles::blitz(12), "1.905", "Blitz"),
                _ => weights(Rectangles::blitz(15), "1.907", "Blitz"),
            },
            other => {
                let known = sequences_for(space.problem).filter(|entry| entry.has_lower_bound()).map(|entry| entry.id);
                let (what, known) = (other.unwrap_or("a list of items"), known.collect::<Vec<_>>().join(" or "));
                return Err(Error::new(format!("{what} proves no lower bound on every packer; choose {known}")));
            }
        })
    }

    /// The sequence's lower bound. It does not depend on n or on the algorithm, and no item is generated.
    pub fn lower_bound(&self, omit: &Omit, progress: &Progress) -> Result<Lower> {
        if self.sequence.is_some_and(|entry| entry.id == TRAP) {
            return Lower::of_trap(&self.space, omit);
        }
        match self.construction()? {
            Construction::Program(adversary) => Lower::of_program(adversary, &self.space, omit, progress),
            Construction::Weights(input, published) => {
                Lower::of_weights(&input, published, &self.space, omit, progress)
            }
        }
    }
}

impl Sequence {
    /// Whether [`Resolved::lower_bound`] has an answer for it.
    pub fn has_lower_bound(&self) -> bool {
        self.adversary && self.id != HEAVIEST_BIN
    }
}
