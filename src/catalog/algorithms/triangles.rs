//! The algorithm for triangles.

use crate::catalog::{Algorithm, Family, Guarantee, Kind, Param, Weighting};
use crate::model::Problem;
use crate::number::Num;
use crate::packers::Harmonic;

pub static ALL: &[Algorithm] = &[HARMONIC];

const HARMONIC: Algorithm = Algorithm {
    id: "harmonic",
    name: "Harmonic",
    family: Family::BySize,
    problems: &[Problem::Triangles],
    idea: "Large triangles take the best known layouts, medium ones fill strips, and small ones go into sub-bins.",
    params: &[Param::new(
        "small",
        "largest small side, rounded to the nearest 1/k",
        Kind::Real { min: "1/40", max: "1/4", open: [false; 2] },
        |_, _| "1/20".into(),
    )],
    presets: &[],
    example: |_| "0.6, 0.3, 0.75, 0.62, 0.54, 0.32, 0.05, 0.8, 0.58, 0.29, 0.025, 0.55, 0.9, 0.63, 0.04, 0.31, 0.026, 0.53",
    guarantee: Guarantee::Computed(Weighting::Triangles),
    oblong_bins: false,
    build: |_, values| Ok(Box::new(Harmonic::triangles((values.number("small").recip() + Num::ratio(1, 2)).floor()))),
};
