//! The algorithms for the line.

use super::params::{alpha, delta, read_table, table, types};
use crate::catalog::{Algorithm, Family, Guarantee, Kind, Param, Weighting};
use crate::model::Problem;
use crate::packers::{
    EXTREME_TABLES, ExtremeHarmonic, ExtremeTable, Fit, Greedy, Harmonic, LINE_TABLES, RedBlue, RevisedFirstFit,
    TypeTable,
};

pub static ALL: &[Algorithm] = &[
    NEXT_FIT,
    FIRST_FIT,
    BEST_FIT,
    WORST_FIT,
    REVISED_FIRST_FIT,
    HARMONIC,
    REFINED_HARMONIC,
    MODIFIED_HARMONIC,
    SUPER_HARMONIC,
    EXTREME_HARMONIC,
];

/// The four greedy rules share an example, on which each makes choices of its own.
const NEXT_FIT: Algorithm = Algorithm {
    id: "next-fit",
    name: "Next Fit",
    family: Family::Greedy,
    problems: &[Problem::Line],
    idea: "Keep one bin open. When an item does not fit, close it and open another.",
    params: &[],
    presets: &[],
    example: |_| "0.5, 0.7, 0.3, 0.5, 0.6, 0.2, 0.4, 0.8, 0.1, 0.35, 0.55, 0.25, 0.45, 0.15",
    guarantee: Guarantee::Cited { ratio: "2", by: "Johnson" },
    oblong_bins: false,
    build: |_, _| Ok(Box::new(Greedy::new(Fit::Next))),
};

const FIRST_FIT: Algorithm = Algorithm {
    id: "first-fit",
    name: "First Fit",
    idea: "Put each item into the oldest bin that has room.",
    guarantee: Guarantee::Cited { ratio: "17/10", by: "Johnson, Demers, Ullman, Garey and Graham" },
    build: |_, _| Ok(Box::new(Greedy::new(Fit::First))),
    ..NEXT_FIT
};

const BEST_FIT: Algorithm = Algorithm {
    id: "best-fit",
    name: "Best Fit",
    idea: "Put each item into the fullest bin that has room.",
    build: |_, _| Ok(Box::new(Greedy::new(Fit::Best))),
    ..FIRST_FIT
};

const WORST_FIT: Algorithm = Algorithm {
    id: "worst-fit",
    name: "Worst Fit",
    idea: "Put each item into the emptiest bin, if it has room.",
    build: |_, _| Ok(Box::new(Greedy::new(Fit::Worst))),
    ..NEXT_FIT
};

const REVISED_FIRST_FIT: Algorithm = Algorithm {
    id: "revised-first-fit",
    name: "Revised First Fit",
    family: Family::BySize,
    idea: "First Fit within four groups of sizes, with a few items just over 1/3 set beside those over 1/2.",
    params: &[Param::whole("m", "every m-th item of (1/3, 2/5] joins the items above 1/2", [6, 9], |_, _| "6".into())],
    example: |_| "0.35, 0.45, 0.38, 0.2, 0.36, 0.7, 0.4, 0.3, 0.48, 0.34, 0.37, 0.25, 0.6, 0.15",
    guarantee: Guarantee::Cited { ratio: "5/3", by: "Yao" },
    build: |_, values| Ok(Box::new(RevisedFirstFit::new(values.whole("m") as u32))),
    ..NEXT_FIT
};

const HARMONIC: Algorithm = Algorithm {
    id: "harmonic",
    name: "Harmonic",
    family: Family::BySize,
    idea: "Sort items into types by how many fit a bin, and give each type bins of its own.",
    params: &[types(2, 50, |_, _| "12".into())],
    example: |_| "0.4, 0.3, 0.55, 0.22, 0.05, 0.45, 0.28, 0.24, 0.07, 0.33, 0.51, 0.21, 0.35, 0.08, 0.25, 0.26",
    guarantee: Guarantee::Computed(Weighting::Line),
    build: |space, values| Ok(Box::new(Harmonic::boxes(space, values.whole("m")))),
    ..NEXT_FIT
};

const REFINED_HARMONIC: Algorithm = Algorithm {
    id: "refined-harmonic",
    name: "Refined Harmonic",
    family: Family::RedAndBlue,
    idea: "Harmonic, but a share of the items just over 1/3 turn red and go beside items just over 1/2.",
    params: &[delta(|_, _| "37/96".into()), alpha(|_, _| "1/7".into())],
    example: |_| "0.35, 0.36, 0.45, 0.34, 0.38, 0.7, 0.35, 0.37, 0.36, 0.42, 0.6, 0.04, 0.55, 0.03",
    build: |space, values| {
        Ok(Box::new(RedBlue::new(space, TypeTable::refined(&values.number("delta"), &values.number("alpha")))))
    },
    ..HARMONIC
};

const MODIFIED_HARMONIC: Algorithm = Algorithm {
    id: "modified-harmonic",
    name: "Modified Harmonic",
    family: Family::RedAndBlue,
    idea: "Many types have red items, and any of them can fill the space beside an item just over 1/2.",
    params: &[delta(|_, _| "265/684".into())],
    example: |_| "0.55, 0.15*9, 0.35*9, 0.6, 0.58, 0.02",
    build: |space, values| Ok(Box::new(RedBlue::new(space, TypeTable::modified(&values.number("delta"))))),
    ..HARMONIC
};

const SUPER_HARMONIC: Algorithm = Algorithm {
    id: "super-harmonic",
    name: "Super Harmonic",
    family: Family::RedAndBlue,
    idea: "Red and blue items with many sizes of red space, all set by a table.",
    params: &[table(Kind::Table(LINE_TABLES.names), |_, _| "harmonic++".into())],
    presets: &[
        ("Harmonic++ (Seiden)", &[("table", "harmonic++")]),
        ("1.5884 (Heydrich and van Stee)", &[("table", "harmonic-1.5884")]),
        ("Two red spaces (our own table)", &[("table", "two-spaces")]),
    ],
    example: |_| "0.34*7, 0.65, 0.205*11, 0.55, 0.01",
    build: |space, values| Ok(Box::new(RedBlue::new(space, read_table(values, TypeTable::read)?))),
    ..HARMONIC
};

const EXTREME_HARMONIC: Algorithm = Algorithm {
    id: "extreme-harmonic",
    name: "Extreme Harmonic",
    family: Family::RedAndBlue,
    idea: "Items above 1/3 meet large ones by exact size, and change colour late. Rebuilt after Heydrich and van Stee.",
    params: &[table(Kind::Choice(EXTREME_TABLES.names), |_, _| "extreme-1.583".into())],
    presets: &[("1.583", &[("table", "extreme-1.583")]), ("Son of Harmonic, 1.5813", &[("table", "son-of-harmonic")])],
    example: |_| "0.345, 0.342, 0.348*5, 0.349, 0.657, 0.655, 0.65, 0.344",
    guarantee: Guarantee::Certified { by: "Heydrich and van Stee" },
    build: |_, values| Ok(Box::new(ExtremeHarmonic::new(read_table(values, ExtremeTable::read)?))),
    ..HARMONIC
};
