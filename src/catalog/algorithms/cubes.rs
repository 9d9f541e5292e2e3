//! The algorithms for squares and cubes.

use super::params::{SHARE, alpha, delta, read_table, table, types};
use crate::catalog::{Algorithm, Family, Guarantee, Kind, Param, Weighting};
use crate::model::{Problem, Space, Values};
use crate::number::Num;
use crate::packers::{CUBE_TABLES, Harmonic, RedBlue, TypeTable, sand_density, tied_alpha};

pub static ALL: &[Algorithm] = &[HARMONIC, ROUNDED, MODIFIED_SQUARES, MODIFIED_CUBES, EXTENDED_SQUARES, EXTENDED_CUBES];

type Preset = &'static [(&'static str, &'static str)];

const SQUARES: Preset = &[("m", "5"), ("delta", "0.3730136"), ("alpha", "0.175175"), ("beta", "31/256")];
const COMPUTER_PROVED: Preset = &[("m", "6"), ("delta", "0.372137"), ("alpha", "0.153299"), ("beta", "0.154")];
const CUBES: Preset = &[("m", "5"), ("delta", "0.360753"), ("alpha", "0.15488"), ("beta", "721/4096")];

/// The paper's value for this dimension and m. It has none beyond squares and cubes, so the cubes' values serve.
fn published(name: &str, space: &Space, values: &Values) -> String {
    let preset = match (space.dims, values.whole("m")) {
        (2, 6) => COMPUTER_PROVED,
        (2, _) => SQUARES,
        _ => CUBES,
    };
    preset.iter().filter(|(known, _)| *known == name).map(|(_, value)| *value).collect()
}

/// α as it follows from Δ, if the two are tied.
fn tied(space: &Space, values: &Values) -> Option<Num> {
    (values.text("tie") == "on").then(|| {
        let density = sand_density(space.dims, values.whole("m"), values.text("sand") == "paper");
        tied_alpha(space.dims, &density, &values.number("delta"))
    })
}

const HARMONIC: Algorithm = Algorithm {
    id: "harmonic",
    name: "Harmonic",
    family: Family::BySize,
    problems: &[Problem::Squares, Problem::Cubes],
    idea: "Each type fills a grid of reserved spots, and small items go into sub-bins that split as needed.",
    params: &[types(2, 40, |_, _| "5".into())],
    presets: &[],
    example: |_| "0.4, 0.3, 0.45, 0.6, 0.28, 0.18, 0.35, 0.09, 0.32, 0.5, 0.095, 0.045, 0.26, 0.19, 0.38, 0.048",
    guarantee: Guarantee::Computed(Weighting::Cubes),
    oblong_bins: false,
    build: |space, values| Ok(Box::new(Harmonic::boxes(space, values.whole("m")))),
};

const ROUNDED: Algorithm = Algorithm {
    id: "rounded",
    name: "Rounded",
    family: Family::BySize,
    idea: "Round each side up to 1/2 or 1/3, halved as often as it allows. After Coppersmith and Raghavan, and Miyazawa and Wakabayashi.",
    params: &[],
    example: |_| "0.45, 0.2, 0.3, 0.6, 0.11, 0.15, 0.4, 0.22, 0.08, 0.28, 0.35, 0.48, 0.12, 0.24, 0.16",
    guarantee: Guarantee::Computed(Weighting::Rounded),
    build: |space, _| Ok(Box::new(Harmonic::rounded(space))),
    ..HARMONIC
};

const MODIFIED_SQUARES: Algorithm = Algorithm {
    id: "modified-harmonic",
    name: "Modified Harmonic (MH²)",
    family: Family::RedAndBlue,
    problems: &[Problem::Squares],
    idea: "A share of the items near 1/3 turn red and line the walls round an item just over 1/2.",
    params: &[
        types(4, 40, |_, _| "5".into()),
        delta(|space, values| published("delta", space, values)),
        Param::choice(
            "sand",
            "weight of small items in the bound: rounded up as in the paper, or exact",
            &["paper", "exact"],
            |_, _| "paper".into(),
        ),
        Param::choice("tie", "whether α follows from Δ, as in the paper", &["off", "on"], |_, _| "off".into()),
        alpha(|space, values| {
            tied(space, values).map_or_else(|| published("alpha", space, values), |alpha| alpha.to_string())
        }),
        Param::new("beta", "share of type 3 that turns red", SHARE, |space, values| published("beta", space, values))
            .written_as("β"),
    ],
    presets: &[("MH², m = 5", SQUARES), ("Computer-proved, m = 6", COMPUTER_PROVED)],
    example: |_| "0.35, 0.36, 0.18, 0.34, 0.37, 0.3, 0.35, 0.36, 0.09, 0.6, 0.28, 0.095, 0.045, 0.55, 0.32, 0.19, 0.34, 0.048",
    build: |space, values| {
        let alpha = tied(space, values).unwrap_or_else(|| values.number("alpha"));
        let table =
            TypeTable::cubes(space.dims, values.whole("m"), &values.number("delta"), &alpha, &values.number("beta"));
        Ok(Box::new(RedBlue::new(space, table)))
    },
    ..HARMONIC
};

const MODIFIED_CUBES: Algorithm = Algorithm {
    name: "Modified Harmonic",
    family: Family::RedAndBlue,
    problems: &[Problem::Cubes],
    presets: &[("MH³, m = 5", CUBES)],
    example: |_| "0.35*7, 0.6, 0.3*6, 0.19, 0.09, 0.62, 0.095, 0.18",
    ..MODIFIED_SQUARES
};

const EXTENDED_SQUARES: Algorithm = Algorithm {
    id: "extended-harmonic",
    name: "Extended Harmonic",
    family: Family::RedAndBlue,
    problems: &[Problem::Squares],
    idea: "Red items of many types form shells, several deep, round blocks of blue ones. Its usual table is our own.",
    params: &[table(Kind::Table(CUBE_TABLES.names), |space, _| {
        if space.dims == 2 { "searched-squares" } else { "searched-cubes" }.into()
    })],
    presets: &[
        ("Our own table", &[("table", "searched-squares")]),
        ("After Han, Ye and Zhou (rebuilt)", &[("table", "han-ye-zhou-squares")]),
    ],
    example: |_| "0.26*9, 0.55, 0.334*7, 0.52, 0.02",
    guarantee: Guarantee::Computed(Weighting::Shells),
    build: |space, values| {
        let table = read_table(values, |text| TypeTable::read_for_cubes(text, space.dims))?;
        Ok(Box::new(RedBlue::with_deep_shells(space, table)))
    },
    ..HARMONIC
};

const EXTENDED_CUBES: Algorithm = Algorithm {
    problems: &[Problem::Cubes],
    presets: &[
        ("Our own table", &[("table", "searched-cubes")]),
        ("After Han, Ye and Zhou (rebuilt)", &[("table", "han-ye-zhou-cubes")]),
    ],
    ..EXTENDED_SQUARES
};
