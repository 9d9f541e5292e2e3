//! The heaviest bin under each weighting.

use super::Subject;
use super::ledger::{self, Entry};
use crate::bounds::upper::TRIANGLE_CASES;
use crate::figure::diagram::BinArt;
use crate::number::{Num, whole};
use crate::proof::words::equals_in_full;
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// So many items of each class, each as small as it can be, and the rest of the bin filled with `filler`.
pub fn entries(subject: &Subject, weighting: usize, contents: &[(usize, u64)], filler: usize) -> Vec<Entry> {
    let entry = |class: usize, amount: Num, each: Num, is_filling: bool| Entry {
        name: subject.title(class),
        term: subject.term(class),
        amount,
        each,
        is_filling,
        room: subject.least_volume(class),
    };
    let used: Num = contents.iter().map(|&(class, count)| subject.least_volume(class) * whole(count)).sum();
    let items = contents
        .iter()
        .map(|&(class, count)| entry(class, whole(count), subject.weight(weighting, class).clone(), false));
    items.chain([entry(filler, Num::ONE - used, subject.density(weighting, filler), true)]).collect()
}

/// The densest class that can join these triangles of L1 and L2.
pub fn triangle_filler(subject: &Subject, contents: &[(usize, u64)]) -> usize {
    let held = [0, 1].map(|class| contents.iter().find(|entry| entry.0 == class).map_or(0, |entry| entry.1));
    let first = TRIANGLE_CASES.iter().find(|(large, _)| *large == held).map_or(2, |(_, first)| *first);
    (first..=subject.sand()).rev().max_by_key(|&class| subject.density(0, class)).unwrap_or(subject.sand())
}

pub fn entries_of_heaviest(subject: &Subject, weighting: usize) -> Vec<Entry> {
    let contents = &subject.weightings()[weighting].contents;
    let filler = if subject.is_triangles() { triangle_filler(subject, contents) } else { subject.sand() };
    entries(subject, weighting, contents, filler)
}

/// Coarse sand is so dense that the heaviest bin has fewer large triangles, or none.
fn triangles_in_words(contents: &[(usize, u64)]) -> String {
    let counted = match contents {
        [] => "Count the whole area of a bin",
        [(0, 1), (1, 1)] => {
            "Take a triangle just over the lower limit of each of the two largest types. Count all the area that they leave"
        }
        _ => "Take what is shown, just over its type's lower limit. Count all the area that is left",
    };
    format!(
        "{counted} as if the type with the most weight for its area filled it with no gaps. No real bin manages that, so \
         R is generous."
    )
}

pub fn claim(subject: &Subject) -> Claim {
    let weightings = 0..subject.weightings().len();
    let sums: Vec<Vec<Entry>> = weightings.clone().map(|weighting| entries_of_heaviest(subject, weighting)).collect();
    let specimens = &subject.evidence.heaviest[weightings.clone()];
    let bins = weightings.clone().map(|weighting| BinArt {
        sand: !subject.is_triangles(),
        ..subject.weighed(&BinArt::new(specimens[weighting].packing(), &subject.palette), weighting)
    });
    let bins: Vec<BinArt> = bins.collect();

    let how = "Each item, marked with its weight, is just over its type's lower limit, and sand fills the rest.";
    let (title, text) = match (subject.has_reds(), subject.is_triangles()) {
        (true, _) => (
            "The heavier ending counts",
            format!(
                "These are the heaviest bins under W1 and W2. {how} The input, not the packer, decides how a run ends, \
                 so R must cover both. Good red shares balance the two."
            ),
        ),
        (_, true) => ("The heaviest bin", triangles_in_words(&subject.weightings()[0].contents)),
        _ => (
            "The heaviest bin",
            format!(
                "This is the heaviest bin, and R is its weight. {how} A larger item of the same type would weigh no \
                 more, and leave less room. It remains to see why nothing beats this bin."
            ),
        ),
    };
    let (formula, mut terms) = match &sums[..] {
        [only] if only.len() <= 5 => ledger::sum(only),
        [_] => ("\"its weight\"".into(), Vec::new()),
        _ => {
            let [first, second] = [0, 1].map(|weighting| format!("{:.6}", ledger::total(&sums[weighting]).to_f64()));
            (format!("max({first}, {second})"), Vec::new())
        }
    };
    terms.insert(0, Term::BOUND);
    let formula = format!("[R] = {formula} {}", equals_in_full(&subject.bound));
    let facts = weightings.map(|weighting| {
        let about = format!("the heaviest bin under {}, against R", subject.weighting_name(weighting));
        Fact::new(about, &ledger::total(&sums[weighting]), Relation::AtMost, &subject.bound)
    });
    let facts: Vec<Fact> = facts.collect();
    let shortfall = specimens.iter().find_map(|bin| bin.shortfall.clone()).filter(|_| !subject.is_triangles());
    let basis = match (&subject.evidence.upper.caveat, shortfall) {
        (Some(_), _) => Basis::Search("The search was cut short: R is a true bound, but may not be the lowest.".into()),
        (None, Some(shortfall)) => Basis::Search(shortfall),
        (None, None) => Basis::Argument,
    };

    let kept = subject.clone();
    let picture = Picture::new("The heaviest bin, with its weight as a length.", move |canvas| {
        for (weighting, row) in canvas.area().rows(bins.len()).enumerate() {
            let row = row.inset([0.0, 0.2 * canvas.em, 0.0, 0.4 * canvas.em]);
            let [place, rest] = ledger::beside_a_bin(canvas, row, bins[weighting].aspect());
            bins[weighting].draw(canvas, 0, place);
            let title = if bins.len() > 1 {
                format!("Heaviest under {}:", kept.weighting_name(weighting))
            } else {
                "It weighs".into()
            };
            ledger::draw(canvas, rest, &title, kept.volume_word(), &sums[weighting], &kept.bound);
        }
    });
    Claim::new(title, text, picture).with_formula(&formula, &terms).with_facts(facts).resting_on(basis)
}
