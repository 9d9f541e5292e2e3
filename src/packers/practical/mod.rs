//! The packers of the line that people use.

mod almost_worst_fit;
mod bounded_best_fit;
mod first_fit_decreasing;
mod five_thirds;
mod funsearch;
mod funsearch_or;
mod funsearch_weibull;
mod harmonic_match;
mod next_k_fit;
mod open_bins;
mod profile;
mod recall;
mod scores;
mod sum_of_squares;
mod whole;

pub use almost_worst_fit::AlmostWorstFit;
pub use bounded_best_fit::BoundedBestFit;
pub use first_fit_decreasing::{FirstFitDecreasing, Planner};
pub use five_thirds::FiveThirds;
pub use funsearch_or::{BANDS, FunSearchOr};
pub use funsearch_weibull::FunSearchWeibull;
pub use harmonic_match::HarmonicMatch;
pub use next_k_fit::NextKFit;
pub use profile::Profile;
pub use sum_of_squares::{SumOfSquares, signed};
pub use whole::whole_size;

pub use super::working::practical::{self as working, Working};
