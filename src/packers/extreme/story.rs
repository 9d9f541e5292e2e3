//! What Extreme Harmonic says and shows of a step.

use super::ExtremeHarmonic;
use super::kinds::{Mark, Size};
use super::marking::Marking;
use crate::model::{BinId, Colour, Event, Reason, Run, Standing};
use crate::packers::beats::{BeatKind, Lines, Outcome, Script};
use crate::packers::words::{lines, ordinal, size_and_bin};
use crate::packers::working::{Token, Undecided};
use crate::packers::{Beat, Explanation, Packer};

/// The lines of the pseudocode.
const SAND: usize = 0;
const LARGE: usize = 1;
const BONUS: usize = 3;
const COLOUR: usize = 4;
const SPOT: usize = 5;
const OPEN: usize = 6;
const MARK: usize = 7;

/// The strip looks so many items back for a medium one, and shows at most so many of its type.
const LOOK_BACK: usize = 200;
const MOST_TOKENS: usize = 80;

pub fn pseudocode() -> Vec<String> {
    lines(&[&[
        "tiny: use Next Fit, in bins of sand",
        "above 1/2: join an item above 1/3 that",
        "  fits, or small reds, or open a bin",
        "above 1/3: join a large one, as bonus",
        "else count it, colour it red or blue:",
        "  take a spot, or join the other",
        "  or open a bin; above 1/3, undecided",
        "settle and mark a full group;",
        "  in group N, the smallest turns red",
    ]])
}

fn markings_by(packer: &ExtremeHarmonic, item: usize) -> &[Marking] {
    let before = |item: usize| packer.markings.partition_point(|marking| marking.by < item);
    &packer.markings[before(item)..before(item + 1)]
}

/// "Bins 1, 2, 3 and 7", or their number if they are many.
fn bins_in_words(bins: &[BinId]) -> String {
    let mut numbers: Vec<BinId> = bins.iter().map(|bin| bin + 1).collect();
    numbers.sort();
    let numbers: Vec<String> = numbers.iter().map(BinId::to_string).collect();
    match &numbers[..] {
        [only] => format!("Bin {only} gets"),
        [first @ .., last] if numbers.len() <= 6 => format!("Bins {} and {last} get", first.join(", ")),
        _ => format!("{} bins get", numbers.len()),
    }
}

fn marking_in_words(marking: &Marking) -> String {
    let why = match marking.mark {
        Mark::R => "the group's red item is beside a large one",
        Mark::B => "the group's blue items are beside small red ones",
        Mark::N => "the group's smallest item is to be its red one",
    };
    format!("{} mark {}: {why}.", bins_in_words(&marking.bins), marking.mark.letter())
}

/// The item's type, to follow its size.
fn finding(packer: &ExtremeHarmonic, row: usize) -> String {
    match packer.rows[row].size {
        Size::Large => "is large".into(),
        Size::Sand => "is small".into(),
        Size::Medium | Size::Small => format!("is type {}", packer.classes[row].name),
    }
}

/// Why an item that was counted has its colour, unless its type has no red items.
fn colouring(packer: &ExtremeHarmonic, run: &Run, item: usize) -> Option<String> {
    let step = run.step(item);
    packer.classes[usize::from(step.class)].red.as_ref()?;
    let mut changed = run.recolourings_of(item).iter().map(|change| change.item as usize);
    let stand_in = changed.find(|&earlier| run.standing_at(earlier, item) == Standing::Bonus);
    let fate = match (step.colour?, stand_in) {
        (Colour::Red, _) => "so it turns red".into(),
        (Colour::Blue, None) => "so it is blue".into(),
        (Colour::Blue, Some(bonus)) => {
            format!("so a red is due; the bonus item in bin {} stands in, and it stays blue", run.step(bonus).bin + 1)
        }
    };
    Some(format!("It is the {}, {fate}.", ordinal(step.nth.into())))
}

/// Why an item that is not sand went to its bin, and the line that sent it there.
fn outcome(packer: &ExtremeHarmonic, run: &Run, item: usize) -> (String, usize) {
    let step = run.step(item);
    let (row, bin, first) = (&packer.rows[usize::from(step.class)], step.bin + 1, run.opened_by(step.bin));
    let (neighbour, other) = (run.items.get(first).brief(), packer.rows[usize::from(run.step(first).class)].size);
    match (row.size, step.reason, step.colour) {
        (Size::Large, Reason::NoSpot, _) => {
            (format!("Nothing that waits fits beside it, so bin {bin} opens."), LARGE + 1)
        }
        (Size::Large, ..) if other == Size::Small => (format!("It joins the small red items in bin {bin}."), LARGE + 1),
        (Size::Large, ..) => {
            let is_red = run.colour_at(first, item) == Some(Colour::Red);
            let fate = if is_red { "is now red for good" } else { "becomes a bonus item, and is no longer counted" };
            (format!("By exact size it fits beside {neighbour} in bin {bin}, which {fate}."), LARGE)
        }
        (_, _, None) => {
            (format!("By exact size it fits beside {neighbour} in bin {bin}, as a bonus item with no colour."), BONUS)
        }
        (_, Reason::FreeSpot, Some(colour)) => (format!("Bin {bin} has room for another {} one.", colour.name()), SPOT),
        (_, Reason::Joins, _) => (format!("Bin {bin} has room for it beside {neighbour}."), SPOT),
        _ if row.has_marks => (format!("It opens bin {bin}, and waits there undecided: its colour may change."), OPEN),
        _ => (format!("No bin has a place for it, so bin {bin} opens."), OPEN),
    }
}

pub fn explain(packer: &ExtremeHarmonic, run: &Run, item: usize) -> Explanation {
    let (size, row) = (size_and_bin(run, item).0, usize::from(run.step(item).class));
    if packer.rows[row].size == Size::Sand {
        let choice = packer.sand.explain(run, item).text;
        return Explanation { text: format!("{size} is small, so it goes by Next Fit. {choice}"), line: SAND };
    }
    let ((outcome, line), marking) = (outcome(packer, run, item), markings_by(packer, item).last());
    let sentences = [Some(format!("{size} {}.", finding(packer, row))), colouring(packer, run, item), Some(outcome)];
    let sentences: Vec<String> = sentences.into_iter().flatten().chain(marking.map(marking_in_words)).collect();
    Explanation { text: sentences.join(" "), line: if marking.is_some() { MARK } else { line } }
}

pub fn beats(packer: &ExtremeHarmonic, run: &Run, item: usize) -> Vec<Beat> {
    let (mut script, step) = (Script::new(run, item), run.step(item));
    let row = usize::from(step.class);
    script.measure(&finding(packer, row));
    if packer.rows[row].size == Size::Sand {
        packer.sand.tell_tries(&mut script, SAND);
        return script.finish(Lines::all(SAND));
    }
    if let Some(why) = colouring(packer, run, item) {
        script.add(BeatKind::Count { nth: step.nth, colour: step.colour }, COLOUR, why);
    }
    let (outcome, line) = outcome(packer, run, item);
    match step.reason {
        Reason::NoSpot => script.look(line, outcome),
        _ => script.try_bin(step.bin, None, Outcome::Chosen, line, outcome),
    }
    let mut beats = script.finish(Lines::all(line));
    // Marking comes after the landing, and any change of colour that it makes comes after that.
    let landing = beats.iter().position(|beat| matches!(beat.kind, BeatKind::Event(Event::Place(_)))).unwrap_or(0);
    let markings = markings_by(packer, item);
    let marks =
        markings.iter().map(|marking| Beat { kind: BeatKind::Look, text: marking_in_words(marking), line: MARK });
    beats.splice(landing + 1..landing + 1, marks);
    if markings.iter().any(|marking| marking.mark == Mark::N) {
        let changes = beats.iter_mut().filter(|beat| matches!(beat.kind, BeatKind::Event(Event::Recolour(_))));
        changes.for_each(|beat| beat.line = MARK + 1);
    }
    beats
}

pub fn undecided(packer: &ExtremeHarmonic, run: &Run, item: Option<usize>, has_landed: bool) -> Undecided {
    let step = item.map_or(0, |item| item + usize::from(has_landed));
    let marking = item.filter(|_| has_landed).and_then(|item| markings_by(packer, item).last());
    let mut latest_rows =
        (0..item.map_or(0, |item| item + 1)).rev().take(LOOK_BACK).map(|item| usize::from(run.step(item).class));
    let row = marking.map(|marking| marking.row).or_else(|| latest_rows.find(|&row| packer.rows[row].has_marks));
    let Some(row) = row else { return Undecided { class: None, red_period: 0, tokens: Vec::new(), marked: None } };

    let (class, openers) = (&packer.classes[row], &packer.openers[row]);
    let so_far = &openers[..openers.partition_point(|&opener| (opener as usize) < step)];
    let waiting = so_far[so_far.len().saturating_sub(MOST_TOKENS)..].iter().map(|&opener| opener as usize);
    let waiting = waiting.filter(|&opener| run.standing_at(opener, step) == Standing::Undecided);
    let group = marking.iter().flat_map(|marking| &marking.bins).filter_map(|&bin| packer.lists.get(bin));
    let token = |item: usize| Token {
        bin: run.step(item).bin,
        size: run.items.get(item).label(),
        is_red: run.colour_at(item, step) == Some(Colour::Red),
    };
    Undecided {
        class: Some((row, format!("{} to {}", run.space.show(&class.above), run.space.show(&class.up_to)))),
        red_period: class.red.as_ref().map_or(0, |red| red.share.recip().ceil()),
        tokens: group.map(|contents| contents.medium as usize).chain(waiting).map(token).collect(),
        marked: marking.map(|marking| (marking.mark.letter(), marking.bins.len())),
    }
}
