//! What is known about each problem: the bounds on the best online ratio, and who proved them when.

use serde::{Deserialize, Serialize};

use crate::model::Problem;
use crate::number::Num;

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
    Computed { link: &'static str },
    /// Not computed here. The packer may be here all the same, and then this is its link fragment.
    Cited { link: Option<&'static str> },
    /// Its proof was later shown to be wrong, so it does not narrow the gap.
    Refuted { by: &'static str },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Known {
    pub side: Side,
    /// The published figure, as text that reads as a number.
    pub figure: &'static str,
    pub by: &'static str,
    /// The year of the publication that gives this figure. An earlier version may have given another.
    pub year: u16,
    /// The packer's name, if it has one.
    pub packer: &'static str,
    /// The packer's idea or the input's, or a remark. It may be empty.
    pub what: &'static str,
    pub standing: Standing,
}

const fn lower(figure: &'static str, year: u16, by: &'static str, what: &'static str) -> Known {
    Known { side: Side::Lower, figure, by, year, packer: "", what, standing: Standing::Cited { link: None } }
}

const fn upper(figure: &'static str, year: u16, by: &'static str, what: &'static str) -> Known {
    Known { side: Side::Upper, ..lower(figure, year, by, what) }
}

const fn packer(figure: &'static str, year: u16, by: &'static str, packer: &'static str) -> Known {
    Known { packer, ..upper(figure, year, by, "") }
}

impl Known {
    const fn at(self, link: &'static str) -> Self {
        Self { standing: Standing::Computed { link }, ..self }
    }

    const fn runs_at(self, link: &'static str) -> Self {
        Self { standing: Standing::Cited { link: Some(link) }, ..self }
    }

    const fn refuted_by(self, by: &'static str) -> Self {
        Self { standing: Standing::Refuted { by }, ..self }
    }

    const fn with(self, what: &'static str) -> Self {
        Self { what, ..self }
    }

    pub fn value(&self) -> f64 {
        Num::literal(self.figure).to_f64()
    }

    pub fn is_computed(&self) -> bool {
        matches!(self.standing, Standing::Computed { .. })
    }

    pub fn is_refuted(&self) -> bool {
        matches!(self.standing, Standing::Refuted { .. })
    }

    /// The packer's name and the remark, as far as there are any.
    pub fn how(&self) -> String {
        [self.packer, self.what].into_iter().filter(|words| !words.is_empty()).collect::<Vec<_>>().join(", ")
    }
}

const BALOGH: &str = "Balogh, Békési, Dósa, Epstein and Levin";
const CSIRIK: &str = "Csirik and van Vliet";
const EPSTEIN_MUALEM: &str = "Epstein and Mualem";
const EPSTEIN_VAN_STEE: &str = "Epstein and van Stee";
const HAN: &str = "Han, Ye and Zhou";
const HEYDRICH: &str = "Heydrich and van Stee";
const KAMALI: &str = "Kamali, López-Ortiz and Rahmati";
const LEE: &str = "Lee and Lee";
const RAGHAVAN: &str = "Coppersmith and Raghavan";
const RAMANAN: &str = "Ramanan, Brown, Lee and Lee";
const SEIDEN_VAN_STEE: &str = "Seiden and van Stee";

static LINE: &[Known] = &[
    lower("3/2", 1980, "Yao", "three sizes").at("problem=line&sequence=sylvester&levels=3"),
    lower("1.53635", 1980, "Brown; Liang", "by weights, rounded up")
        .at("problem=line&sequence=sylvester&levels=5&proof=weights"),
    lower("1.54014", 1992, "van Vliet", "five sizes").at("problem=line&sequence=sylvester&levels=5"),
    lower("248/161", 2012, "Balogh, Békési and Galambos", "powers of seven, as t grows")
        .at("problem=line&sequence=sevens&t=4"),
    lower("1.54278", 2018, BALOGH, "bisection, as t grows").at("problem=line&sequence=bisection&t=3"),
    packer("1.57829", 2018, BALOGH, "Advanced Harmonic"),
    packer("1.5813", 2018, HEYDRICH, "Son of Harmonic")
        .with("improved")
        .runs_at("problem=line&algorithm=extreme-harmonic&table=son-of-harmonic"),
    packer("1.5815", 2016, HEYDRICH, "Son of Harmonic"),
    packer("1.5884", 2018, HEYDRICH, "Super Harmonic")
        .at("problem=line&algorithm=super-harmonic&table=harmonic-1.5884"),
    packer("1.58889", 2002, "Seiden", "Harmonic++").at("problem=line&algorithm=super-harmonic"),
    packer("239091/148304", 1989, RAMANAN, "Modified Harmonic 2")
        .with("run here with our own table")
        .runs_at("problem=line&algorithm=super-harmonic&table=two-spaces"),
    packer("538/333", 1989, RAMANAN, "Modified Harmonic").at("problem=line&algorithm=modified-harmonic"),
    packer("373/228", 1985, LEE, "Refined Harmonic").at("problem=line&algorithm=refined-harmonic"),
    packer("5/3", 1980, "Yao", "Revised First Fit").runs_at("problem=line&algorithm=revised-first-fit"),
    packer("1.69103", 1985, LEE, "Harmonic").with("as m grows").at("problem=line&algorithm=harmonic&m=43"),
    packer("17/10", 1971, "Ullman", "First Fit").runs_at("problem=line&algorithm=first-fit"),
    packer("2", 1974, "Johnson", "Next Fit").runs_at("problem=line&algorithm=next-fit"),
];

static SQUARES: &[Known] = &[
    lower("4/3", 1989, RAGHAVAN, "approached here by two sizes").at("problem=squares&sequence=two-sizes&grid=7&big=5"),
    lower("1.62176", 2003, SEIDEN_VAN_STEE, "Sylvester's sides").at("problem=squares&sequence=sylvester&levels=6"),
    lower("1.6406", 2005, EPSTEIN_VAN_STEE, "halving sides").at("problem=squares&sequence=halving&levels=11"),
    lower("1.68", 2016, "Blitz, Heydrich, van Stee, van Vliet and Woeginger", "ten sizes")
        .at("problem=squares&sequence=ten-sizes&form=full"),
    lower("1.75", 2017, BALOGH, "bisection").at("problem=squares&sequence=bisection"),
    upper("2.0885", 2023, EPSTEIN_MUALEM, "run here with our own table")
        .runs_at("problem=squares&algorithm=extended-harmonic"),
    upper("2.1187", 2010, HAN, "").refuted_by(EPSTEIN_MUALEM),
    packer("2.244361", 2005, EPSTEIN_VAN_STEE, "MH² with m = 6")
        .at("problem=squares&algorithm=modified-harmonic&m=6&delta=0.372137&alpha=0.153297&beta=0.154"),
    packer("2.2697", 2005, EPSTEIN_VAN_STEE, "MH²").at("problem=squares&algorithm=modified-harmonic"),
    packer("2.3722", 2004, EPSTEIN_VAN_STEE, "Harmonic")
        .with("as m grows")
        .runs_at("problem=squares&algorithm=harmonic"),
    upper("395/162", 2003, SEIDEN_VAN_STEE, ""),
    upper("43/16", 1989, RAGHAVAN, "rounded sides").at("problem=squares&algorithm=rounded"),
];

static CUBES: &[Known] = &[
    lower("4/3", 1989, RAGHAVAN, "approached here by two sizes").at("problem=cubes&sequence=two-sizes&grid=5&big=4"),
    lower("1.60185", 2003, SEIDEN_VAN_STEE, "Sylvester's sides").at("problem=cubes&sequence=sylvester&levels=6"),
    lower("1.6680", 2005, EPSTEIN_VAN_STEE, "halving sides").at("problem=cubes&sequence=halving&levels=11"),
    upper("2.5735", 2023, EPSTEIN_MUALEM, "run here with our own table")
        .runs_at("problem=cubes&algorithm=extended-harmonic"),
    upper("2.6161", 2010, HAN, "").refuted_by(EPSTEIN_MUALEM),
    packer("2.9421", 2005, EPSTEIN_VAN_STEE, "MH³").at("problem=cubes&algorithm=modified-harmonic"),
    packer("3.0672", 2004, EPSTEIN_VAN_STEE, "Harmonic").with("as m grows").runs_at("problem=cubes&algorithm=harmonic"),
    upper("3.954", 2003, "Miyazawa and Wakabayashi", "met here by rounded sides").at("problem=cubes&algorithm=rounded"),
    upper("4.836", 1993, CSIRIK, "1.69103 cubed, for any boxes"),
    upper("6.25", 1989, RAGHAVAN, ""),
];

static RECTANGLES: &[Known] = &[
    lower("8/5", 1991, "Galambos", "two widths, two heights").at("problem=rectangles&sequence=two-widths"),
    lower("1.808", 1994, "Galambos and van Vliet", "five heights; also quoted as 1.802")
        .at("problem=rectangles&sequence=two-widths&heights=5"),
    lower("1.85", 1995, "van Vliet", "about this figure"),
    lower("1.859", 1996, "Blitz", "9 types").at("problem=rectangles&sequence=blitz&types=9"),
    lower("1.905", 1996, "Blitz", "12 types").at("problem=rectangles&sequence=blitz&types=12"),
    lower("1.907", 1996, "Blitz", "15 types").at("problem=rectangles&sequence=blitz&types=15"),
    lower("1.91", 2018, "Epstein", "as k grows").at("problem=rectangles&sequence=epstein&k=8"),
    upper("2.5545", 2011, "Han, Chin, Ting, Zhang and Zhang", "a product of Harmonic and Super Harmonic")
        .at("problem=rectangles&algorithm=super-harmonic-product"),
    upper("2.66013", 2003, SEIDEN_VAN_STEE, "a product of Harmonic and Improved Harmonic")
        .runs_at("problem=rectangles&algorithm=super-harmonic-product&table=one-space"),
    upper("2.8596", 1993, CSIRIK, "1.69103 squared").runs_at("problem=rectangles&algorithm=harmonic-product"),
    upper("3.25", 1989, RAGHAVAN, ""),
];

static TRIANGLES: &[Known] = &[
    lower("1.509", 2015, KAMALI, "three sizes").at("problem=triangles&sequence=three-sizes"),
    packer("2.474", 2015, KAMALI, "Harmonic for triangles").at("problem=triangles&algorithm=harmonic"),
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

/// A lower bound that has no place among the records: it is for the classroom, or binds fewer packers, or bounds another
/// ratio. Each is computed here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Special {
    pub figure: &'static str,
    /// Whose ratio it bounds.
    pub binds: &'static str,
    pub by: &'static str,
    pub link: &'static str,
}

const CLASSIC: &str = "a classroom example";

static SPECIAL_ON_THE_LINE: &[Special] = &[
    Special { figure: "4/3", binds: "every packer", by: CLASSIC, link: "problem=line&sequence=two-sizes" },
    Special {
        figure: "19/12",
        binds: "the red and blue packers",
        by: RAMANAN,
        link: "problem=line&sequence=red-blue-limit",
    },
    Special {
        figure: "5/3",
        binds: "every packer's absolute ratio",
        by: CLASSIC,
        link: "problem=line&sequence=eighteen",
    },
    Special {
        figure: "1.69103",
        binds: "packers with bounded space",
        by: LEE,
        link: "problem=line&sequence=sylvester&levels=5&proof=bounded-space",
    },
    Special {
        figure: "17/10",
        binds: "First Fit and Best Fit",
        by: "Johnson, Demers, Ullman, Garey and Graham",
        link: "problem=line&sequence=first-fit-trap",
    },
    Special { figure: "2", binds: "Next Fit", by: "Johnson", link: "problem=line&sequence=next-fit-trap" },
];

pub fn special(problem: Problem) -> &'static [Special] {
    if problem == Problem::Line { SPECIAL_ON_THE_LINE } else { &[] }
}

/// The best result on one side that was published by a year, and that still stands.
pub fn best_by(results: &[Known], side: Side, year: u16) -> Option<&Known> {
    let mut standing = results.iter().filter(|known| known.side == side && known.year <= year && !known.is_refuted());
    if side == Side::Lower { standing.next_back() } else { standing.next() }
}

/// The best result on one side today.
pub fn best(results: &[Known], side: Side) -> Option<&Known> {
    best_by(results, side, u16::MAX)
}
