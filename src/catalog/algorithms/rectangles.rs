//! The algorithms for rectangles, which also take squares.

use super::params::{read_table, table, types};
use crate::catalog::{Algorithm, Family, Guarantee, Kind, Param, Weighting};
use crate::model::Problem;
use crate::packers::{
    Fit, FreeFit, HarmonicGrid, HarmonicProduct, Method, PRODUCT_TABLES, Shelves, SuperProduct, TypeTable,
};

pub static ALL: &[Algorithm] = &[
    SHELF_NEXT_FIT,
    SHELF_FIRST_FIT,
    HARMONIC_PRODUCT,
    HARMONIC_GRID,
    SUPER_HARMONIC_PRODUCT,
    MAX_RECTS,
    SKYLINE,
    GUILLOTINE,
];

const UNPROVED: Guarantee =
    Guarantee::None("It does well in practice, but Packlab knows no proof of a worst-case ratio for it.");

const SHELF_NEXT_FIT: Algorithm = Algorithm {
    id: "shelf-next-fit",
    name: "Next Fit Shelves",
    family: Family::Shelves,
    problems: &[Problem::Squares, Problem::Rectangles],
    idea: "Round heights up, and fill one shelf of each height at a time.",
    params: &[Param::new(
        "ratio",
        "each shelf height is this share of the one before",
        Kind::Real { min: "0.1", max: "0.9", open: [false; 2] },
        |_, _| "1/2".into(),
    )
    .written_as("r")],
    presets: &[],
    example: |problem| match problem {
        Problem::Squares => "0.4, 0.2, 0.45, 0.12, 0.25, 0.3, 0.22, 0.1, 0.6, 0.18, 0.35, 0.24, 0.15, 0.09, 0.38, 0.2",
        _ => {
            "0.5x0.4, 0.3x0.2, 0.6x0.45, 0.4x0.22, 0.35x0.1, 0.3x0.35, 0.5x0.25, 0.45x0.3, 0.2x0.7, 0.25x0.18, \
             0.55x0.12, 0.4x0.6, 0.15x0.42, 0.3x0.15"
        }
    },
    guarantee: Guarantee::None(
        "Shelves were analysed for a strip of unbounded height. No ratio is claimed here for bins.",
    ),
    oblong_bins: true,
    build: |_, values| Ok(Box::new(Shelves::new(Fit::Next, &values.number("ratio")))),
};

const SHELF_FIRST_FIT: Algorithm = Algorithm {
    id: "shelf-first-fit",
    name: "First Fit Shelves",
    idea: "Round heights up, and use the oldest shelf of that height that has room.",
    build: |_, values| Ok(Box::new(Shelves::new(Fit::First, &values.number("ratio")))),
    ..SHELF_NEXT_FIT
};

const HARMONIC_PRODUCT: Algorithm = Algorithm {
    id: "harmonic-product",
    name: "Harmonic × Harmonic",
    family: Family::BySize,
    idea: "The width's type picks a column, and Harmonic fills the column by height.",
    params: &[types(2, 40, |_, _| "5".into())],
    example: |problem| match problem {
        Problem::Squares => "0.4, 0.3, 0.45, 0.28, 0.18, 0.35, 0.32, 0.09, 0.6, 0.26, 0.19, 0.5, 0.095, 0.3",
        _ => {
            "0.45x0.4, 0.3x0.3, 0.4x0.48, 0.48x0.3, 0.28x0.7, 0.42x0.28, 0.32x0.26, 0.19x0.45, 0.09x0.6, 0.3x0.15, \
             0.38x0.32, 0.18x0.4, 0.27x0.12, 0.095x0.8, 0.33x0.33"
        }
    },
    guarantee: Guarantee::Computed(Weighting::Product),
    build: |_, values| Ok(Box::new(HarmonicProduct::new(values.whole("m")))),
    ..SHELF_NEXT_FIT
};

const HARMONIC_GRID: Algorithm = Algorithm {
    id: "harmonic-grid",
    name: "Harmonic Grid",
    idea: "Each pair of types has one open bin, cut into a grid whose cells halve. Rebuilt after Epstein and van Stee.",
    example: |problem| match problem {
        Problem::Squares => "0.4, 0.3, 0.45, 0.19, 0.09, 0.35, 0.095, 0.045, 0.6, 0.5, 0.18, 0.048, 0.42, 0.28",
        _ => {
            "0.45x0.4, 0.19x0.45, 0.09x0.4, 0.4x0.48, 0.095x0.42, 0.18x0.19, 0.09x0.19, 0.19x0.09, 0.095x0.095, \
             0.045x0.35, 0.48x0.35, 0.42x0.45, 0.6x0.3, 0.35x0.4"
        }
    },
    build: |_, values| Ok(Box::new(HarmonicGrid::new(values.whole("m")))),
    ..HARMONIC_PRODUCT
};

const SUPER_HARMONIC_PRODUCT: Algorithm = Algorithm {
    id: "super-harmonic-product",
    name: "Harmonic × Super Harmonic",
    family: Family::RedAndBlue,
    idea: "Whole columns turn red or blue, and half of each class goes into rows. Rebuilt after Han and others.",
    params: &[
        table(Kind::Table(PRODUCT_TABLES.names), |_, _| "sh+".into()),
        Param::choice(
            "rotate",
            "whether half of each class is turned into the columns, in place of going into rows",
            &["off", "on"],
            |_, _| "off".into(),
        ),
    ],
    presets: &[
        ("SH+ (rebuilt)", &[("table", "sh+")]),
        ("One red space (our own table)", &[("table", "one-space")]),
        ("Items may turn (our own rule)", &[("rotate", "on")]),
    ],
    example: |problem| match problem {
        Problem::Squares => "0.34*14, 0.62*2",
        _ => "0.34x0.6*8, 0.62x0.6*2, 0.45x0.3*4",
    },
    build: |space, values| {
        let table = read_table(values, TypeTable::read_for_products)?;
        Ok(Box::new(SuperProduct::new(space, table, values.text("rotate") == "on")?))
    },
    ..HARMONIC_PRODUCT
};

const MAX_RECTS: Algorithm = Algorithm {
    id: "max-rects",
    name: "MaxRects",
    family: Family::FreeSpace,
    idea: "Track every largest free rectangle, and take the one that the item fits most tightly.",
    params: &[],
    guarantee: UNPROVED,
    build: |space, _| Ok(Box::new(FreeFit::new(space, Method::MaxRects))),
    ..SHELF_NEXT_FIT
};

const SKYLINE: Algorithm = Algorithm {
    id: "skyline",
    name: "Skyline",
    idea: "Track only the top outline of each bin, and put the item as low on it as it can go.",
    build: |space, _| Ok(Box::new(FreeFit::new(space, Method::Skyline))),
    ..MAX_RECTS
};

const GUILLOTINE: Algorithm = Algorithm {
    id: "guillotine",
    name: "Guillotine",
    idea: "Take the smallest free rectangle that holds the item, and cut the rest in two from edge to edge.",
    build: |space, _| Ok(Box::new(FreeFit::new(space, Method::Guillotine))),
    ..MAX_RECTS
};
