//! From a sequence's id and parameters to what stands behind it: its items, and the argument that gives its bound.

use std::rc::Rc;

use crate::bounds::Patterns;
use crate::bounds::upper::Specimen;
use crate::catalog::{HEAVIEST_BIN, Resolved, Sequence, TRAP, sequences_for};
use crate::model::{Error, Problem, Progress, Result};
use crate::number::Num;
use crate::sequences::first_fit_trap::{self, Form};
use crate::sequences::random::Law;
use crate::sequences::{
    Adversary, Copies, ExactSand, Generator, Halving, Rectangles, Rising, SylvesterCubes, TenSizes, ThreeSizes,
    TwoCubes, trap,
};

/// The items in each batch of `eighteen`.
pub(super) const BATCH_OF_EIGHTEEN: usize = 6;

/// An adversary that proves a bound, by the argument that gives it.
pub enum Construction {
    Program(Rc<dyn Patterns>),
    Weights(Rc<dyn Adversary>, Vec<Num>),
    LevelLines(Rc<Rectangles>),
    BoundedSpace(Rc<dyn Adversary>),
    AllPlays(Rc<Rising>),
    NextFitTrap,
    FirstFitTrap(Form),
    RedBlueLimit,
    LineBisection,
    SquareBisection,
}

impl Resolved {
    pub(super) fn sequence_id(&self) -> &'static str {
        self.sequence.map_or("a list of items", |entry| entry.id)
    }

    pub fn construction(&self) -> Result<Construction> {
        let (space, values, id) = (&self.space, &self.values, self.sequence_id());
        if !self.sequence.is_some_and(Sequence::has_lower_bound) {
            let known = sequences_for(space.problem).filter(|entry| entry.has_lower_bound()).map(|entry| entry.id);
            let known = known.collect::<Vec<_>>().join(" or ");
            return Err(Error::new(format!("{id} proves no lower bound on every packer; choose {known}")));
        }
        if space.problem == Problem::Squares && !space.capacity.is_square() {
            return Err(Error::new(format!("{id} needs a bin with equal sides, not {}", space.capacity)).at("capacity"));
        }
        Ok(match space.problem {
            Problem::Line => self.on_the_line(),
            Problem::Squares | Problem::Cubes => self.of_cubes()?,
            Problem::Rectangles => Construction::LevelLines(Rc::new(match id {
                "two-widths" => Rectangles::two_widths(values.whole("heights")),
                "epstein" => Rectangles::epstein(values.whole("k")),
                _ => Rectangles::blitz(values.text("types").parse().expect("each choice is a number")),
            })),
            Problem::Triangles => Construction::Program(Rc::new(ThreeSizes::new())),
        })
    }

    fn on_the_line(&self) -> Construction {
        let values = &self.values;
        match self.sequence_id() {
            "two-sizes" => Construction::Program(Rc::new(Rising::two_sizes(&self.space))),
            "eighteen" => Construction::AllPlays(Rc::new(Rising::eighteen(&self.space))),
            "sylvester" => {
                let input = Rc::new(Rising::sylvester(values.whole("levels")));
                match values.text("proof") {
                    "program" => Construction::Program(input),
                    "weights" => Construction::Weights(input.clone(), input.rank_weights()),
                    _ => Construction::BoundedSpace(input),
                }
            }
            "sevens" => {
                let input = Rc::new(Rising::sevens(values.whole("t")));
                Construction::Weights(input.clone(), input.sevens_weights())
            }
            "bisection" => Construction::LineBisection,
            "red-blue-limit" => Construction::RedBlueLimit,
            TRAP => Construction::NextFitTrap,
            _ => Construction::FirstFitTrap(match values.text("form") {
                "small" => Form::Small,
                "classic" => Form::Classic,
                _ => Form::Tight,
            }),
        }
    }

    fn of_cubes(&self) -> Result<Construction> {
        let (values, dims) = (&self.values, self.space.dims);
        Ok(match self.sequence_id() {
            "two-sizes" => {
                let input = Rc::new(TwoCubes::new(values.whole("big"), values.whole("grid"), dims)?);
                Construction::Weights(input.clone(), input.weights())
            }
            "sylvester" => {
                let input = Rc::new(SylvesterCubes::new(values.whole("levels"), dims));
                match values.text("proof") {
                    "weights" => Construction::Weights(input.clone(), input.weights()),
                    _ => Construction::BoundedSpace(input),
                }
            }
            "ten-sizes" => {
                let input =
                    Rc::new(if values.text("form") == "full" { TenSizes::full() } else { TenSizes::classroom() });
                Construction::Weights(input.clone(), input.weights())
            }
            "bisection" => Construction::SquareBisection,
            _ => Construction::Program(Rc::new(Halving::new(values.whole("levels"), dims))),
        })
    }

    /// The maker of a sequence's whole list. An adversary with several endings has none.
    pub fn generator(&self, progress: &Progress) -> Result<Option<Generator>> {
        let (space, values) = (&self.space, &self.values);
        let random = |law: Law| law.generator(space, values.whole("n"), values.number("seed").floor() as u64).map(Some);
        let input: Rc<dyn Adversary> = match self.sequence_id() {
            "uniform" => return random(Law::Uniform { min: values.number("min"), max: values.number("max") }),
            "weibull" => return random(Law::Weibull { shape: values.number("shape"), scale: values.number("scale") }),
            HEAVIEST_BIN => return self.copies_of(self.bin_to_copy(progress)?).map(Some),
            _ => match self.construction()? {
                Construction::Program(input) => input,
                Construction::Weights(input, _) | Construction::BoundedSpace(input) => input,
                Construction::LevelLines(input) => input,
                Construction::AllPlays(input) => {
                    return (input as Rc<dyn Adversary>).generator(space, BATCH_OF_EIGHTEEN).map(Some);
                }
                Construction::NextFitTrap => return trap::generator(space, values.whole("n")).map(Some),
                Construction::FirstFitTrap(form) => {
                    return first_fit_trap::generator(space, form, values.whole("n")).map(Some);
                }
                Construction::RedBlueLimit | Construction::LineBisection | Construction::SquareBisection => {
                    return Ok(None);
                }
            },
        };
        input.generator(space, values.whole("n")).map(Some)
    }

    /// The bin that [`HEAVIEST_BIN`] copies. Finding it is a search.
    pub fn bin_to_copy(&self, progress: &Progress) -> Result<Specimen> {
        if self.algorithm.is_some() {
            return self.heaviest_packable(progress);
        }
        // The optimum has no weighting, so it is shown Harmonic's bin.
        self.with_algorithm("harmonic")?.heaviest_packable(progress)
    }

    /// The items of [`HEAVIEST_BIN`], once its bin is found.
    pub fn copies_of(&self, bin: Specimen) -> Result<Generator> {
        let pieces = bin.pieces.into_iter().map(|piece| (piece.size, piece.position)).collect();
        let adversary: Rc<dyn Adversary> = Rc::new(Copies::new(self.space.dims, pieces));
        let sand = bin.limit.filter(|_| self.is_online()).map(|(limit, bound)| ExactSand {
            room: limit.room.to_f64(),
            sand_bins: limit.sand_bins().to_f64(),
            ratio: limit.ratio().to_f64(),
            bound,
        });
        Ok(adversary.generator(&self.space, self.values.whole("n"))?.with_sand(sand))
    }
}

impl Sequence {
    /// Whether [`Resolved::lower_bound`] has an answer for it.
    pub fn has_lower_bound(&self) -> bool {
        self.adversary && self.id != HEAVIEST_BIN
    }
}
