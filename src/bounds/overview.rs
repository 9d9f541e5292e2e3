//! What is known about each problem: the bounds on the best online ratio, and who proved them.

use serde::{Deserialize, Serialize};

use crate::model::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    /// No online packer does better.
    Lower,
    /// Some online packer does this well.
    Upper,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The link fragment whose bound is this result: its sequence's for a lower bound, its algorithm's for an upper.
    Computed {
        link: &'static str,
    },
    Cited,
    /// Its proof was later shown to be wrong, so it does not narrow the gap.
    Refuted {
        by: &'static str,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Known {
    pub side: Side,
    /// The published figure, as text that reads as a number.
    pub figure: &'static str,
    pub by: &'static str,
    /// The packer or the input, or a remark. It may be empty.
    pub what: &'static str,
    pub standing: Standing,
}

const fn lower(figure: &'static str, by: &'static str, what: &'static str) -> Known {
    Known { side: Side::Lower, figure, by, what, standing: Standing::Cited }
}

const fn upper(figure: &'static str, by: &'static str, what: &'static str) -> Known {
    Known { side: Side::Upper, ..lower(figure, by, what) }
}

impl Known {
    const fn at(self, link: &'static str) -> Self {
        Self { standing: Standing::Computed { link }, ..self }
    }
}

const BALOGH: &str = "Balogh, Békési, Dósa, Epstein and Levin";
const EPSTEIN_MUALEM: &str = "Epstein and Mualem";
const EPSTEIN_VAN_STEE: &str = "Epstein and van Stee";
const KAMALI: &str = "Kamali, López-Ortiz and Rahmati";
const RAGHAVAN: &str = "Coppersmith and Raghavan";
const RAMANAN: &str = "Ramanan, Brown, Lee and Lee";
const SEIDEN_VAN_STEE: &str = "Seiden and van Stee";

static LINE: &[Known] = &[
    lower("3/2", "Yao", "three sizes").at("problem=line&sequence=sylvester&levels=3"),
    lower("1.53635", "Brown; Liang", ""),
    lower("1.54014", "van Vliet", "five sizes").at("problem=line&sequence=sylvester&levels=5"),
    lower("1.54278", BALOGH, ""),
    upper("1.57829", BALOGH, "Advanced Harmonic"),
    upper("1.5813", "Heydrich and van Stee", "beyond Super Harmonic"),
    upper("1.5884", "Heydrich and van Stee", "Super Harmonic")
        .at("problem=line&algorithm=super-harmonic&table=harmonic-1.5884"),
    upper("1.58889", "Seiden", "Harmonic++").at("problem=line&algorithm=super-harmonic"),
    upper("239091/148304", RAMANAN, "Modified Harmonic 2"),
    upper("538/333", RAMANAN, "Modified Harmonic").at("problem=line&algorithm=modified-harmonic"),
    upper("373/228", "Lee and Lee", "Refined Harmonic").at("problem=line&algorithm=refined-harmonic"),
    upper("5/3", "Yao", "Revised First Fit"),
    upper("1.69103", "Lee and Lee", "Harmonic, as m grows").at("problem=line&algorithm=harmonic&m=43"),
    upper("17/10", "Ullman", "First Fit"),
    upper("2", "Johnson", "Next Fit"),
];

static SQUARES: &[Known] = &[
    lower("4/3", RAGHAVAN, ""),
    lower("1.6217", SEIDEN_VAN_STEE, ""),
    lower("1.6406", EPSTEIN_VAN_STEE, "halving sides").at("problem=squares&sequence=halving&levels=11"),
    lower("1.75", BALOGH, "about this figure"),
    upper("2.0885", EPSTEIN_MUALEM, ""),
    Known { standing: Standing::Refuted { by: EPSTEIN_MUALEM }, ..upper("2.1187", "Han, Ye and Zhou", "") },
    upper("2.244361", EPSTEIN_VAN_STEE, "MH² with m = 6")
        .at("problem=squares&algorithm=modified-harmonic&m=6&delta=0.372137&alpha=0.153297&beta=0.154"),
    upper("2.2697", EPSTEIN_VAN_STEE, "MH²").at("problem=squares&algorithm=modified-harmonic"),
    upper("2.3722", EPSTEIN_VAN_STEE, "Harmonic, as m grows"),
    upper("395/162", SEIDEN_VAN_STEE, ""),
    upper("43/16", RAGHAVAN, "rounded sides").at("problem=squares&algorithm=rounded"),
];

static CUBES: &[Known] = &[
    lower("4/3", RAGHAVAN, ""),
    lower("1.60185", SEIDEN_VAN_STEE, ""),
    lower("1.6680", EPSTEIN_VAN_STEE, "halving sides").at("problem=cubes&sequence=halving&levels=11"),
    upper("2.5735", EPSTEIN_MUALEM, ""),
    upper("2.9421", EPSTEIN_VAN_STEE, "MH³").at("problem=cubes&algorithm=modified-harmonic"),
    upper("3.0672", EPSTEIN_VAN_STEE, "Harmonic, as m grows"),
    upper("3.954", "Miyazawa and Wakabayashi", "met here by rounded sides").at("problem=cubes&algorithm=rounded"),
    upper("6.25", RAGHAVAN, ""),
];

static RECTANGLES: &[Known] = &[
    lower("1.859", "Blitz", "9 types").at("problem=rectangles&sequence=blitz&types=9"),
    lower("1.905", "Blitz", "12 types").at("problem=rectangles&sequence=blitz&types=12"),
    lower("1.907", "Blitz", "15 types").at("problem=rectangles&sequence=blitz&types=15"),
    lower("1.91", "Epstein", "as k grows").at("problem=rectangles&sequence=epstein&k=8"),
    upper("2.5545", "Han, Chin, Ting, Zhang and Zhang", "a product of Harmonic packers"),
];

static TRIANGLES: &[Known] = &[
    lower("1.509", KAMALI, "three sizes").at("problem=triangles&sequence=three-sizes"),
    upper("2.474", KAMALI, "Harmonic for triangles").at("problem=triangles&algorithm=harmonic"),
];

/// A problem's results, in rising order of their figures. Those for cubes are for three dimensions.
pub fn known(problem: Problem) -> &'static [Known] {
    match problem {
        Problem::Line => LINE,
        Problem::Squares => SQUARES,
        Problem::Cubes => CUBES,
        Problem::Rectangles => RECTANGLES,
        Problem::Triangles => TRIANGLES,
    }
}
