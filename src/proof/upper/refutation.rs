//! One bin of squares whose copies cost more than was claimed for Han, Ye and Zhou's table.

use super::Subject;
use super::close_call::Copies;
use crate::bounds::upper::Piece;
use crate::model::{Class, Value};
use crate::number::Num;
use crate::packers::Position;
use crate::proof::{Basis, Claim, Fact, Relation, Term};

const CLAIMED: &str = "2.1187";

/// Each square is just over the first length, and has its low corner at the other two.
const BIN: [[&str; 3]; 8] = [
    ["1/2", "0", "0"],
    ["0.35", "0.64", "0.64"],
    ["0.35", "0.64", "0.26"],
    ["0.35", "0.26", "0.64"],
    ["1/4", "0.51", "0"],
    ["1/4", "0", "0.51"],
    ["1/5", "0.77", "0"],
    ["1/5", "0", "0.77"],
];

/// Nothing for any other table.
pub fn claim(subject: &Subject) -> Option<Claim> {
    if subject.resolved.values.get("table") != Some(&Value::Text("han-ye-zhou-squares".into())) || subject.dims() != 2 {
        return None;
    }
    let (classes, claimed) = (&subject.scheme.classes, Num::literal(CLAIMED));
    let pieces = BIN.map(|lengths| {
        let [side, x, y] = lengths.map(Num::literal);
        let size = side + Num::EPSILON;
        Piece { class: Class::find(classes, &size), size, position: Position::At(vec![x, y]) }
    });
    let mut counts = vec![0; classes.len()];
    pieces.iter().for_each(|piece| counts[piece.class] += 1);
    let cost = subject.scheme.limit(&counts);
    let ratio = format!("{:.6}", cost.ratio().to_f64());
    let text = format!(
        "Han, Ye and Zhou claimed {CLAIMED}, by a list of cases. But send this one bin n times over, with sand in its \
         gaps. Every red square finds a large one, and still the ratio tends to {ratio}. One missed bin is enough to \
         break such a proof, which is why they are now run by machine."
    );
    let remark = "This table is rebuilt, so the bin refutes the figure for it alone. The published refutation is Epstein and Mualem's.";
    let picture =
        Copies::in_the_limit(subject, &pieces, &cost, (claimed.to_f64(), format!("claimed: {CLAIMED} n"))).picture();
    let claim = Claim::new(format!("One bin refutes {CLAIMED}"), text, picture)
        .with_formula(&format!("[ALG]/[OPT] ≥ {ratio} > [{CLAIMED}]"), &[Term::ALG, Term::OPT, Term::BOUND])
        .with_facts([Fact::new(
            "the ratio on many copies, against the claim",
            &cost.ratio(),
            Relation::Greater,
            &claimed,
        )]);
    Some(claim.resting_on(Basis::Citation(remark.into())))
}
