//! The parameters of the sequences.

use crate::catalog::param::{DefaultText, Mention};
use crate::catalog::{Kind, Param};
use crate::model::{MAX_ITEMS, Problem};
use crate::number::Num;
use crate::sequences::random::share_of_bin;
use crate::sequences::{Adversary, Halving};

/// A default n keeps a sequence within this many items, where any n can.
const WATCHABLE: i64 = 3000;

pub const COUNT: Param = Param::whole("n", "number of items", [1, MAX_ITEMS as i64], |_, _| "40".into());

pub const SEED: Param =
    Param::whole("seed", "the same seed gives the same items", [0, u32::MAX as i64], |_, _| "1".into());

pub const MIN: Param = Param::new("min", "smallest size; no item is 0 itself", Kind::Length, |_, _| "0".into());

pub const MAX: Param = Param::new("max", "largest size", Kind::Length, |space, values| {
    let usual = share_of_bin(space, if space.problem == Problem::Triangles { 80 } else { 70 });
    if values.number("min") < usual { usual } else { space.largest() }.to_string()
});

pub const SHAPE: Param = Param::new(
    "shape",
    "the higher it is, the closer the sizes keep to the scale",
    Kind::Real { min: "0.1", max: "20", open: [false; 2] },
    |_, _| "3".into(),
);

pub const SCALE: Param = Param::new("scale", "the size that 63% of the items are below", Kind::Length, |space, _| {
    share_of_bin(space, 45).to_string()
});

/// An adversary's n.
pub const fn scale(about: &'static str, default: DefaultText) -> Param {
    Param { about, default, ..COUNT }
}

pub const EACH_BATCH: &str = "items in each batch";
pub const LAST_OPTIMUM: &str = "bins of the optimum at the last stop";

pub const SYLVESTER_LEVELS: Param = Param::whole("levels", "number of sizes", [2, 5], |_, _| "4".into());

pub const HALVING_LEVELS: Param =
    Param::whole("levels", "number of batches after the first", [1, 12], |_, _| "3".into()).written_as("ℓ");

/// A power of two, because the optimum's counts are whole for a large enough one.
pub const HALVING_SCALE: Param = scale(LAST_OPTIMUM, |space, values| {
    let adversary: &dyn Adversary = &Halving::new(values.whole("levels"), space.dims);
    let watchable = |&n: &i64| adversary.items_per_n() * n <= Num::int(WATCHABLE);
    [16, 8, 4, 2].into_iter().find(watchable).unwrap_or(1).to_string()
});

pub const EPSTEIN_K: Param = Param::whole("k", "number of batches in the lowest group", [4, 12], |_, _| "4".into());

pub const BLITZ_TYPES: Param = Param::choice("types", "number of batches", &["9", "12", "15"], |_, _| "9".into());

const REACT_ABOUT: &str = "on: it watches the packer, and stops when it has won; off: it sends every batch";

pub const REACT: Param =
    Param::choice("react", REACT_ABOUT, &["on", "off"], |_, _| "on".into()).mentioned(Mention::IfChanged);

/// Off by default, because the released links of these adversaries mean every batch.
pub const REACT_IF_ASKED: Param = Param { default: |_, _| "off".into(), ..REACT };

pub const STOP: Param =
    Param::whole("stop", "makes it stop after so many batches; 0 leaves that to it", [0, 30], |_, _| "0".into())
        .mentioned(Mention::IfChanged);

const ENDING_ABOUT: &str = "makes it play one ending to its end";
pub const TWO_ENDINGS: Param =
    Param::choice("ending", ENDING_ABOUT, &["auto", "1", "2"], |_, _| "auto".into()).mentioned(Mention::IfChanged);
pub const THREE_ENDINGS: Param = Param { kind: Kind::Choice(&["auto", "1", "2", "3"]), ..TWO_ENDINGS };

const PROOF_ABOUT: &str = "the argument that gives its bound";
pub const SYLVESTER_PROOF: Param =
    Param::choice("proof", PROOF_ABOUT, &["program", "weights", "bounded-space"], |_, _| "program".into())
        .mentioned(Mention::IfChanged);
pub const CUBES_PROOF: Param =
    Param::choice("proof", PROOF_ABOUT, &["weights", "bounded-space"], |_, _| "weights".into())
        .mentioned(Mention::IfChanged);

pub const CUBES_LEVELS: Param = Param::whole("levels", "number of sizes", [3, 6], |_, _| "3".into());

pub const TRAP_FORM: Param = Param::choice(
    "form",
    "small: 37 items; classic: 17n bins against 10n + 1; tight: 17n against 10n",
    &["small", "classic", "tight"],
    |_, _| "small".into(),
);

pub const SEVENS_T: Param = Param::whole("t", "number of sizes below 1/3", [2, 12], |_, _| "3".into());
pub const BISECTION_T: Param = Param::whole("t", "number of batches before the endings", [2, 12], |_, _| "2".into());

/// The least n that divides evenly at every stop, while that is small enough to watch.
pub const SEVENS_SCALE: Param =
    scale(EACH_BATCH, |_, values| if values.whole("t") <= 3 { "294" } else { "2058" }.into());
pub const BISECTION_SCALE: Param = scale("items in each batch before the endings", |_, values| {
    (6 * 7u32.pow(values.whole("t").min(4) as u32 - 1)).to_string()
});

pub const GRID: Param = Param::whole("grid", "the bin's side, in small items", [3, 100], |_, _| "3".into());

/// By default the big item takes as near to half of the bin as it can, where the bound is greatest.
pub const BIG: Param = Param::whole("big", "the big item's side, in small items", [2, 99], |space, values| {
    let grid = values.whole("grid");
    let best = (grid as f64 * 0.5f64.powf((space.dims as f64).recip())).round() as usize;
    best.clamp(grid / 2 + 1, grid - 1).to_string()
});

pub const TEN_SIZES_FORM: Param =
    Param::choice("form", "classroom: four sizes; full: all ten", &["classroom", "full"], |_, _| "classroom".into());

pub const HEIGHTS: Param = Param::whole("heights", "number of heights", [2, 5], |_, _| "2".into());
