//! The figures of Table 1 in FunSearch's paper (Romera-Paredes and others, 2023), to be shown beside those found here.

use serde::{Deserialize, Serialize};

use super::Instance;
use crate::explore::Contender;
use crate::number::Num;

/// One column of that table.
struct Column {
    name: &'static str,
    /// The files are not ours to ship, and may have any name, so they are known by their [`fingerprint`].
    fingerprint: u64,
    /// The rule that was bred for this kind of input.
    funsearch: &'static str,
    /// The excess of First Fit, Best Fit and that rule over the volume bound, in per cent.
    excess: [f64; 3],
}

static TABLE: [Column; 5] = [
    Column { name: "OR1", fingerprint: 0xc2d4_72e9_82d7_affd, funsearch: "funsearch-or", excess: [6.42, 5.81, 5.30] },
    Column { name: "OR2", fingerprint: 0x6d4e_bd7b_664a_2402, funsearch: "funsearch-or", excess: [6.45, 6.06, 4.19] },
    Column { name: "OR3", fingerprint: 0xe41f_ba80_730c_d20d, funsearch: "funsearch-or", excess: [5.74, 5.37, 3.11] },
    Column { name: "OR4", fingerprint: 0x8a00_541f_765e_bd4e, funsearch: "funsearch-or", excess: [5.23, 4.94, 2.47] },
    Column {
        name: "Weibull 5k",
        fingerprint: 0x5baa_df38_3c86_bd1b,
        funsearch: "funsearch-weibull",
        excess: [4.23, 3.98, 0.68],
    },
];

/// FNV-1a over each instance's capacity and sizes, if all are whole numbers.
fn fingerprint(instances: &[Instance]) -> Option<u64> {
    let mix = |hash: u64, number: &Num| Some((hash ^ number.to_integer()? as u64).wrapping_mul(0x0100_0000_01b3));
    instances.iter().try_fold(0xcbf2_9ce4_8422_2325, |hash, Instance { items, capacity, .. }| {
        (0..items.len()).try_fold(mix(hash, &capacity.width)?, |hash, item| mix(hash, items.sides(item)[0]))
    })
}

/// What the paper has for the instances of an experiment.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Published {
    /// The paper's name for them.
    pub name: String,
    /// For each contender, its excess in per cent.
    pub excess: Vec<Option<f64>>,
}

impl Published {
    /// `None` unless these are just the instances of one column, and it has a figure for some contender.
    pub fn find(instances: &[Instance], contenders: &[Contender]) -> Option<Self> {
        let fingerprint = fingerprint(instances)?;
        let column = TABLE.iter().find(|column| column.fingerprint == fingerprint)?;
        let row = |contender: &Contender| {
            ["first-fit", "best-fit", column.funsearch].iter().position(|id| *id == contender.algorithm)
        };
        let excess: Vec<_> = contenders.iter().map(|contender| row(contender).map(|row| column.excess[row])).collect();
        excess.iter().any(Option::is_some).then(|| Self { name: column.name.into(), excess })
    }
}
