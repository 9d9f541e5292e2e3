//! Predict: a guess at the bin of the next item, and why it was right or wrong.

use crate::model::{BinId, CutKind};
use crate::number::Num;
use crate::packers::Packing;

/// Whether the guess is right, and what to say. The index after the last open bin stands for a new one.
pub fn judge(packing: &Packing, item: usize, guess: BinId) -> (bool, String) {
    let explanation = packing.explain(item).text;
    // An offline packer's new bin need not be the next in number.
    let new_bin = packing.run.bins_at(item) as BinId;
    match packing.run.step(item).bin.min(new_bin) == guess {
        true => (true, format!("Right. {explanation}")),
        false => (false, format!("No: {}. {explanation}", objection(packing, item, guess))),
    }
}

/// Why the item did not go into the guessed bin, in words that start in lower case.
pub fn objection(packing: &Packing, item: usize, guess: BinId) -> String {
    let (run, bin) = (&packing.run, format!("bin {}", guess + 1));
    if guess as usize >= run.bins_at(item) {
        return "a new bin was not needed".into();
    }
    let held = || run.items_in(guess).take_while(|&earlier| earlier < item);
    let room = (run.space.dims == 1).then(|| Num::ONE - held().map(|earlier| run.size(earlier).width).sum::<Num>());
    let cuts = || run.cuts_in(guess).map(|cut| run.cut(cut)).filter(|cut| (cut.item as usize) < item);
    let other_class =
        cuts().next().filter(|_| cuts().all(|cut| cut.class != run.step(item).class && cut.kind != CutKind::Keep));
    match (room, other_class.and_then(|cut| packing.packer.classes().get(usize::from(cut.class)))) {
        (Some(room), _) if room < run.size(item).width => format!("{bin} has only {} left", run.space.show(&room)),
        _ if run.is_closed(guess, item) => format!("{bin} is closed"),
        (_, Some(class)) if packing.packer.class_axis() == 0 => format!("{bin} is reserved for class {}", class.name),
        (Some(_), _) => format!("it would fit {bin}, but the rule chooses otherwise"),
        (None, _) => format!("the rule does not choose {bin}"),
    }
}
