//! The algorithms for the line that people use.

use super::params::{SHARE, types};
use crate::catalog::{Algorithm, Family, Guarantee, Kind, Param, Weighting};
use crate::model::{MAX_ITEMS, Problem};
use crate::packers::practical::{
    AlmostWorstFit, BoundedBestFit, FirstFitDecreasing, FiveThirds, FunSearchOr, FunSearchWeibull, HarmonicMatch,
    NextKFit, Profile, SumOfSquares,
};

pub static ALL: &[Algorithm] = &[
    ALMOST_WORST_FIT,
    NEXT_K_FIT,
    BOUNDED_BEST_FIT,
    SUM_OF_SQUARES,
    HARMONIC_MATCH,
    FIVE_THIRDS,
    FUNSEARCH_OR,
    FUNSEARCH_WEIBULL,
    PROFILE,
    FIRST_FIT_DECREASING,
];

/// The most items that a plan is made for. It is made in one go, whenever a parameter changes.
const MOST_PLANNED: u64 = 100_000;

const ALMOST_WORST_FIT: Algorithm = Algorithm {
    id: "almost-worst-fit",
    name: "Almost Worst Fit",
    family: Family::Practical,
    problems: &[Problem::Line],
    idea: "Put each item into the second emptiest bin with room. That small change mends Worst Fit.",
    params: &[],
    presets: &[],
    example: |_| "0.5, 0.7, 0.6, 0.2, 0.4, 0.3, 0.1, 0.65, 0.55, 0.75, 0.25, 0.15",
    guarantee: Guarantee::Cited { ratio: "17/10", by: "Johnson" },
    oblong_bins: false,
    build: |_, _| Ok(Box::new(AlmostWorstFit::default())),
};

const NEXT_K_FIT: Algorithm = Algorithm {
    id: "next-k-fit",
    name: "Next-k-Fit",
    idea: "First Fit among k open bins. To open another, close the oldest.",
    params: &[Param::whole("k", "number of bins that may be open", [1, MAX_ITEMS as i64], |_, _| "2".into())],
    example: |_| "0.5, 0.7, 0.6, 0.2, 0.4, 0.3, 0.1, 0.2, 0.8, 0.55, 0.35, 0.15, 0.45, 0.25",
    guarantee: Guarantee::CitedForK { limit: "17/10", excess: "3/10", by: "Mao" },
    build: |_, values| Ok(Box::new(NextKFit::new(values.whole("k")))),
    ..ALMOST_WORST_FIT
};

const BOUNDED_BEST_FIT: Algorithm = Algorithm {
    id: "bounded-best-fit",
    name: "Bounded Best Fit",
    idea: "Best Fit among k open bins. To open another, close the fullest.",
    guarantee: Guarantee::CitedForK { limit: "17/10", excess: "0", by: "Csirik and Johnson" },
    build: |_, values| Ok(Box::new(BoundedBestFit::new(values.whole("k")))),
    ..NEXT_K_FIT
};

const SUM_OF_SQUARES: Algorithm = Algorithm {
    id: "sum-of-squares",
    name: "Sum of Squares",
    idea: "Keep few bins of each load, so that some bin suits whatever comes. It is made for sizes that repeat.",
    example: |_| "0.6, 0.3, 0.3, 0.6, 0.6, 0.6, 0.7, 0.7, 0.1, 0.4, 0.6, 0.6, 0.2, 0.3",
    guarantee: Guarantee::Cited { ratio: "25/9", by: "Csirik, Johnson and Kenyon" },
    build: |_, _| Ok(Box::new(SumOfSquares::default())),
    ..ALMOST_WORST_FIT
};

const HARMONIC_MATCH: Algorithm = Algorithm {
    id: "harmonic-match",
    name: "Harmonic Match",
    idea: "Harmonic, but each item first tries Best Fit in the bins that Harmonic would have closed.",
    params: &[types(2, 50, |_, _| "12".into())],
    example: |_| "0.4, 0.3, 0.7, 0.28, 0.38, 0.2, 0.27, 0.55, 0.42, 0.22, 0.05, 0.35, 0.24",
    guarantee: Guarantee::Computed(Weighting::Line),
    build: |_, values| Ok(Box::new(HarmonicMatch::new(values.whole("m")))),
    ..ALMOST_WORST_FIT
};

const FIVE_THIRDS: Algorithm = Algorithm {
    id: "five-thirds",
    name: "Five-Thirds",
    idea: "First Fit, but when bins of two small items pile up, it keeps one item alone for a large one to join.",
    example: |_| "0.35*12, 0.6*2",
    guarantee: Guarantee::Cited { ratio: "5/3", by: "Balogh, Békési, Dósa, Sgall and van Stee" },
    build: |_, _| Ok(Box::new(FiveThirds::new())),
    ..ALMOST_WORST_FIT
};

const FUNSEARCH_OR: Algorithm = Algorithm {
    id: "funsearch-or",
    name: "FunSearch for OR",
    family: Family::Tuned,
    idea: "Found by a language model: take a nearly perfect fit, or else leave plenty of room. It needs whole-number sizes.",
    example: |_| "0.6, 0.3, 0.3, 0.6, 0.38, 0.55, 0.35, 0.72, 0.45, 0.26, 0.48, 0.24, 0.32",
    guarantee: Guarantee::None(
        "FunSearch's rules were bred on typical inputs, and no worst-case ratio comes with them",
    ),
    build: |space, _| Ok(Box::new(FunSearchOr::new(space)?)),
    ..ALMOST_WORST_FIT
};

const FUNSEARCH_WEIBULL: Algorithm = Algorithm {
    id: "funsearch-weibull",
    name: "FunSearch for Weibull",
    idea: "Found by a language model: it opens bins freely, and waits for exact fits. It needs whole-number sizes, and \
        looks at every bin, so it takes at most 100,000 items.",
    example: |_| "0.6, 0.3, 0.3, 0.6, 0.38, 0.4, 0.55, 0.62, 0.45, 0.25, 0.35, 0.4",
    build: |space, _| Ok(Box::new(FunSearchWeibull::new(space)?)),
    ..FUNSEARCH_OR
};

const PROFILE: Algorithm = Algorithm {
    id: "profile",
    name: "Profile Packing",
    idea: "Pack a forecast in advance, and let the real items take its spots. It needs whole-number sizes.",
    params: &[
        Param::new("forecast", "items like those that are expected", Kind::Items, |_, _| {
            "60%*2, 50%, 40%*2, 30%, 20%".into()
        }),
        Param::whole("m", "number of items that the plan is made for", [1, MOST_PLANNED as i64], |space, values| {
            Profile::length_of(space, values.text("forecast")).unwrap_or(1).min(MOST_PLANNED).to_string()
        }),
        Param::new("trust", "trust in the forecast: 0 is First Fit, and 1 follows the plan", SHARE, |_, _| "1".into())
            .written_as("λ"),
    ],
    example: |_| "0.4, 0.4, 0.3, 0.6, 0.35, 0.5, 0.6, 0.4, 0.45, 0.2, 0.3, 0.4, 0.6",
    guarantee: Guarantee::None("its ratio depends on how good the forecast is, so none is claimed for every input"),
    build: |space, values| {
        Ok(Box::new(Profile::new(space, values.text("forecast"), values.whole("m") as u64, values.number("trust"))?))
    },
    ..FUNSEARCH_OR
};

const FIRST_FIT_DECREASING: Algorithm = Algorithm {
    id: "first-fit-decreasing",
    name: "First Fit Decreasing (offline)",
    family: Family::Offline,
    idea: "Sort all the items, largest first, and then use First Fit. No online packer may do that.",
    example: |_| "0.7, 0.2, 0.15, 0.6, 0.3, 0.45, 0.1, 0.55, 0.35, 0.8, 0.25, 0.4",
    guarantee: Guarantee::Cited { ratio: "11/9", by: "Johnson and Dósa" },
    build: |_, _| Ok(Box::new(FirstFitDecreasing::default())),
    ..ALMOST_WORST_FIT
};
