//! Extreme Harmonic: its two new ideas on real runs, and the check of the authors' certificate.

use super::close_call::{self, Copies};
use super::runs::{one_bin, run_of};
use super::{endings, rows};
use crate::bounds::upper::Upper;
use crate::catalog::Resolved;
use crate::figure::diagram::{BinArt, Length};
use crate::model::{Item, Result};
use crate::number::{Num, whole};
use crate::packers::Position;
use crate::proof::words::{counted, decimal};
use crate::proof::{Basis, Claim, Fact, Relation, Term};

fn items(sizes: &[&str]) -> Vec<Item> {
    sizes.iter().map(|size| Item::new(Num::literal(size))).collect()
}

fn exact_sizes(resolved: &Resolved, bound: &Num) -> Result<Claim> {
    let sizes = items(&["0.342", "0.657", "0.37", "0.628", "0.391", "0.608"]);
    let row = |packer: &Resolved| -> Result<(String, BinArt)> {
        let art = run_of(packer, sizes.clone())?;
        Ok((format!("{}: {}", packer.algorithm_name(), counted(art.run().bin_count(), "bin")), art))
    };
    let picture = rows::picture(vec![row(&resolved.with_algorithm("super-harmonic")?)?, row(resolved)?]);
    let text = "A red/blue table treats every item as the largest of its type, and no such table gets below 19/12. Extreme \
                Harmonic lets an item above 1/3 join a large one whenever the two really fit. Such a bonus item is not \
                counted, and costs nothing.";
    let claim = Claim::new("First idea: exact sizes", text, picture)
        .with_formula(&format!("[R] = {} < 19/12", decimal_in_full(bound)), &[Term::BOUND]);
    Ok(claim.with_facts([Fact::new(
        "R, against the limit of red/blue tables",
        bound,
        Relation::Less,
        &Num::ratio(19, 12),
    )]))
}

fn decimal_in_full(bound: &Num) -> String {
    bound.to_f64().to_string()
}

/// The rule is the same for both tables, but only the coarser one has a group that is small enough to draw.
fn marks(resolved: &Resolved) -> Result<Claim> {
    let (coarse, sizes) = (
        resolved.with_algorithm("extreme-harmonic")?,
        items(&["0.345", "0.342", "0.348", "0.348", "0.348", "0.348", "0.348"]),
    );
    let row = |heading: &str, count: usize| Result::Ok((heading.to_owned(), run_of(&coarse, sizes[..count].to_vec())?));
    let picture = rows::picture(vec![
        row("Six items wait, undecided", 6)?,
        row("A red is due: the smallest of its group gets it", 7)?,
    ]);
    let text = "A red item that waits in vain is the packer's worst case. So colours are settled late, in groups, and the \
                smallest item of a group with mark N turns red. A large item that does not fit beside it fits beside none of \
                the group's first items, even with hindsight.";
    Ok(Claim::new("Second idea: marks", text, picture.with_footnote("The table is that for 1.583.")))
}

fn long_run(resolved: &Resolved, bound: &Num, by: &str) -> Result<Claim> {
    const COPIES: usize = 1680;
    let sizes = [2, 3, 7, 43].map(|parts| Item::new(Num::just_over(parts)));
    let packing = resolved.pack_items(sizes.iter().rev().flat_map(|item| vec![item.clone(); COPIES]))?;
    let (bins, palette) = (packing.run.bin_count(), run_of(resolved, [])?.palette);
    let best = one_bin(&resolved.space, sizes.map(|item| (item, Position::Stacked)), &palette);
    let run = Copies::of_a_run(best, COPIES, vec![Length::new(bins as f64, Term::ALG, bins.to_string())], bound);
    let ratio = whole(bins) / whole(COPIES);
    let text = format!(
        "Send the items of this one bin {COPIES} times over, smallest first. They drive Harmonic to 1.69. The rule as it is \
         built here opens {bins} bins. That is a test and no proof: the certificate is for the authors' own rule, and so the \
         ratio is cited."
    );
    let formula =
        format!("[ALG]/[OPT] = [{bins}]/[{COPIES}] ≈ {}; [R] = {}", decimal(ratio.to_f64()), decimal_in_full(bound));
    Ok(Claim::new(close_call::TITLE, text, run.picture())
        .with_formula(&formula, &[Term::ALG, Term::OPT, Term::ALG, Term::OPT, Term::BOUND])
        .with_facts([Fact::new("the ratio on this input, against R", &ratio, Relation::AtMost, bound)])
        .resting_on(Basis::Citation(format!("That the weights count the packer's bins is proved by {by}."))))
}

/// The claims, and the index of the certificate.
pub fn claims(resolved: &Resolved, upper: &Upper, by: &str) -> Result<(Vec<Claim>, usize)> {
    let bound = upper.exact.clone().unwrap_or_default();
    let text = format!(
        "Now weigh the items as for any red/blue table. The run can end in {} ways, and for each the authors give a mix of \
         weights. The marks let them move weight off the one bin that would be too heavy. All that is left is to find \
         each ending's heaviest bin, and none passes R.",
        upper.endings.len()
    );
    let remark = "Each heaviest bin is found here, as a knapsack with exact sizes. Its weight is good to nine places.";
    let check = endings::claim("The certificate checks", text, &upper.endings, &bound, 8)
        .resting_on(Basis::Search(remark.into()));
    Ok((vec![exact_sizes(resolved, &bound)?, marks(resolved)?, check, long_run(resolved, &bound, by)?], 2))
}
