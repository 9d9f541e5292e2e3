//! From an adversary's construction to its lower bound, beside the published figure.

use super::construction::{BATCH_OF_EIGHTEEN, Construction};
use crate::bounds::{Lower, Omit, Published};
use crate::catalog::Resolved;
use crate::model::{Progress, Result};

/// The figures in the literature: a sequence, its number of dimensions, the parameters that matter, and the figure.
/// Those of the linear programs stand with their patterns.
type Publication = (&'static str, usize, &'static [(&'static str, &'static str)], &'static str, &'static str);

const BALOGH_AND_OTHERS: &str = "Balogh, Békési, Dósa, Epstein and Levin";

static PUBLICATIONS: &[Publication] = &[
    ("first-fit-trap", 1, &[("form", "tight")], "17/10", "Dósa and Sgall"),
    ("first-fit-trap", 1, &[], "17/10", "Johnson, Demers, Ullman, Garey and Graham"),
    ("sylvester", 1, &[("proof", "weights"), ("levels", "5")], "1.53635", "Brown and Liang, rounded up"),
    ("sylvester", 1, &[("proof", "bounded-space"), ("levels", "5")], "1.69103", "Lee and Lee"),
    ("sevens", 1, &[], "248/161", "Balogh, Békési and Galambos, as t grows"),
    ("red-blue-limit", 1, &[], "19/12", "Ramanan, Brown, Lee and Lee"),
    ("bisection", 1, &[], "1.54278", "Balogh, Békési, Dósa, Epstein and Levin, as t grows"),
    ("bisection", 2, &[], "1.75", BALOGH_AND_OTHERS),
    ("two-sizes", 2, &[], "4/3", "Coppersmith and Raghavan, by another input"),
    ("two-sizes", 3, &[], "4/3", "Coppersmith and Raghavan, by another input"),
    ("sylvester", 2, &[("proof", "weights"), ("levels", "6")], "1.62176", "Seiden and van Stee"),
    ("sylvester", 3, &[("proof", "weights"), ("levels", "6")], "1.60185", "Seiden and van Stee"),
    ("ten-sizes", 2, &[("form", "full")], "1.68", "Blitz, Heydrich, van Stee, van Vliet and Woeginger"),
    ("two-widths", 2, &[("heights", "2")], "1.6", "Galambos"),
    ("two-widths", 2, &[("heights", "5")], "1.808", "Galambos and van Vliet"),
    ("epstein", 2, &[], "1.91", "Epstein, as k grows"),
    ("blitz", 2, &[("types", "9")], "1.859", "Blitz"),
    ("blitz", 2, &[("types", "12")], "1.905", "Blitz"),
    ("blitz", 2, &[("types", "15")], "1.907", "Blitz"),
];

impl Resolved {
    fn published_lower_bound(&self) -> Option<Published> {
        let has = |(name, value): &(&str, &str)| self.values.get(name).is_some_and(|own| own.to_string() == *value);
        let is_this = |(id, dims, params, ..): &&Publication| {
            (*id, *dims) == (self.sequence_id(), self.space.dims) && params.iter().all(has)
        };
        PUBLICATIONS.iter().find(is_this).map(|&(.., text, by)| Published { text, by })
    }

    /// The sequence's lower bound. It does not depend on n or on the algorithm.
    pub fn lower_bound(&self, omit: &Omit, progress: &Progress) -> Result<Lower> {
        let space = &self.space;
        let mut lower = match self.construction()? {
            Construction::Program(input) => Lower::of_program(input, space, omit, progress),
            Construction::Weights(input, weights) => Lower::of_cubes(input, &weights, space, omit),
            Construction::LevelLines(input) => Lower::of_rectangles(&input, space, omit, progress),
            Construction::BoundedSpace(input) => Lower::of_bounded_space(input, space, omit),
            Construction::AllPlays(input) => Lower::of_all_plays(input, BATCH_OF_EIGHTEEN, space, omit),
            Construction::NextFitTrap => Lower::of_next_fit_trap(space, omit),
            Construction::FirstFitTrap(form) => {
                let packers = [self.with_algorithm("first-fit")?.packer()?, self.with_algorithm("best-fit")?.packer()?];
                Lower::of_first_fit_trap(form, packers, space, omit)
            }
            Construction::RedBlueLimit => Lower::of_red_blue_limit(space, omit),
            Construction::LineBisection => Lower::of_line_bisection(self.values.whole("t"), space, omit),
            Construction::SquareBisection => Lower::of_square_bisection(space, omit),
        }?;
        lower.published = lower.published.or(self.published_lower_bound()).filter(|_| omit.is_empty());
        Ok(lower)
    }
}
