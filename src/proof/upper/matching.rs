//! Harmonic Match never uses more bins than Harmonic, so Harmonic's proof does for both.

use super::rows;
use super::runs::run_of;
use crate::catalog::Resolved;
use crate::model::{Item, Result};
use crate::number::{Num, whole};
use crate::proof::words::counted;
use crate::proof::{Claim, Fact, Relation};

pub fn claim(own: &Resolved, harmonic: &Resolved) -> Result<Claim> {
    let items = [70, 28, 55, 42, 40, 38, 20, 30, 60, 35].map(|hundredths| Item::new(Num::decimal(hundredths, 2)));
    let runs = [run_of(own, items.clone())?, run_of(harmonic, items)?];
    let [fewer, more] = runs.each_ref().map(|art| art.run().bin_count());
    let headings =
        [format!("Harmonic Match: {}", counted(fewer, "bin")), format!("Harmonic: {}", counted(more, "bin"))];
    let text = "Harmonic Match slips some items into bins that Harmonic would have closed, and those cost nothing. It packs \
                the rest just as Harmonic would pack them alone. Their weight is at most that of all the items, so the \
                proof for Harmonic, which follows, covers both.";
    let fact = Fact::new("the bins of the two packers, in the picture", &whole(fewer), Relation::AtMost, &whole(more));
    Ok(Claim::new("No worse than Harmonic", text, rows::picture(headings.into_iter().zip(runs).collect()))
        .with_facts([fact]))
}
