//! What the product packer says and shows of a step.

use super::SuperProduct;
use super::way::Width;
use crate::model::{BinId, Class, Colour, CutKind, Reason, Region, Run, Step};
use crate::packers::beats::{BeatKind, Lines, Outcome, Script};
use crate::packers::engine::colouring;
use crate::packers::words::{closing, lines, size_and_bin};
use crate::packers::working::{Group, Shadow, Ways};
use crate::packers::{Beat, Explanation};

/// The lines of the pseudocode.
const BALANCE: usize = 1;
const OPEN_COLUMN: usize = 2;
const THIN: usize = 4;
const COLOUR: usize = 5;
const FREE: usize = 6;
const JOIN: usize = 7;
const OPEN_BIN: usize = 8;

/// So many bins of each way have their shadows drawn, with at most so many columns each.
const SHADOWS: usize = 4;
const MOST_COLUMNS: usize = 200;

pub fn pseudocode(turns: bool) -> Vec<String> {
    lines(&[&[
        "find the types of its two sides",
        if turns { "turn every other item of that class" } else { "columns and rows take turns at it" },
        "use the open column of its kind,",
        "or else start a column:",
        "  a thin one among the sub-columns",
        "  any other is coloured red or blue:",
        "    take a free place of its kind,",
        "    or else join the other colour,",
        "    or else open a bin, keep width",
    ]])
}

fn class_in_words(packer: &SuperProduct, run: &Run, item: usize) -> String {
    let [width, height] = packer.class_of(&run.size(item)).map(|row| packer.types.across[row].title());
    format!("{width} × {height}")
}

/// The side of its balance that an item went to.
fn side_of(packer: &SuperProduct, step: &Step) -> usize {
    if step.turned { 1 } else { packer.axis_of(step.bin) }
}

/// One step, with the words for its way.
pub struct Told<'a> {
    packer: &'a SuperProduct,
    run: &'a Run,
    item: usize,
    step: &'a Step,
    /// "column" or "row".
    strip: &'static str,
    /// The row of the table that its strip belongs to.
    class: &'a Class,
    /// The strip that the item needs, to follow "a".
    need: String,
}

impl<'a> Told<'a> {
    pub fn new(packer: &'a SuperProduct, run: &'a Run, item: usize) -> Self {
        let (step, size, types) = (run.step(item), run.extent(item), &packer.types);
        let axis = packer.axis_of(step.bin);
        let [across, along] = if axis == 0 { [size.width, size.height] } else { [size.height, size.width] };
        let row = Class::find(&types.across, &across);
        let width = match types.width(row, &across) {
            Width::Row(row) => types.across[row].up_to.clone(),
            Width::Thin(grade) => grade.side(),
        };
        let (strip, measure, sides) = [("column", "width", "heights"), ("row", "height", "widths")][axis];
        let holds = match types.along[Class::find(&types.along, &along)].per_bin {
            Some(1) => "with one spot".into(),
            Some(spots) => format!("with {spots} spots"),
            None => format!("for small {sides}"),
        };
        let need = format!("{strip} of {measure} {} {holds}", run.space.in_units(&width, axis).brief());
        Self { packer, run, item, step, strip, class: &types.across[row], need }
    }

    /// What the balance did.
    fn sending(&self) -> String {
        match (self.packer.turns, self.step.turned) {
            (true, true) => "It is its class's turn to lie on its side".into(),
            (true, false) => "It stays upright".into(),
            (false, _) => format!("For its class it is the {}s' turn", self.strip),
        }
    }

    /// Where the strip was found or put, and the line that did it.
    fn outcome(&self) -> (String, usize) {
        let (strip, bin) = (self.strip, self.step.bin + 1);
        let colour = self.step.colour.map_or("thin", Colour::name);
        let other = if self.step.colour == Some(Colour::Red) { "blue" } else { "red" };
        match self.step.reason {
            Reason::OnShelf => (format!("Bin {bin} has such a {strip} with room"), OPEN_COLUMN),
            Reason::FreeSpot => (format!("Bin {bin} has a free place for a new {colour} {strip} of that type"), FREE),
            Reason::Joins => {
                (format!("Bin {bin} has kept space for a new {colour} {strip} beside its {other} ones"), JOIN)
            }
            Reason::NoSpot => (format!("No bin has a place for a new {colour} {strip}, so bin {bin} opens"), OPEN_BIN),
            Reason::FreeSubBin => (format!("Bin {bin} has an unused thin {strip} of that size"), THIN),
            Reason::SplitSubBin => (format!("Bin {bin} has a larger thin {strip} to halve"), THIN),
            _ => (format!("No thin {strip} is unused, so bin {bin} opens"), THIN),
        }
    }

    pub fn explanation(&self) -> Explanation {
        let ((size, _), (outcome, line)) = (size_and_bin(self.run, self.item), self.outcome());
        let class = class_in_words(self.packer, self.run, self.item);
        let closing = closing(self.run, self.item);
        let text = format!("{size} is {class}. {}, so it needs a {}. {outcome}.{closing}", self.sending(), self.need);
        Explanation { text, line }
    }

    pub fn beats(&self) -> Vec<Beat> {
        let (mut script, step, strip) = (Script::new(self.run, self.item), self.step, self.strip);
        script.strip = strip;
        script.measure(&format!("is {}", class_in_words(self.packer, self.run, self.item)));
        script.look(BALANCE, format!("{}, so it needs a {}.", self.sending(), self.need));
        if step.reason != Reason::OnShelf {
            script.look(OPEN_COLUMN, format!("No such {strip} has room, so it starts one."));
            if let Some(why) = step.colour.and_then(|colour| colouring(self.class, step.nth, colour)) {
                let text = format!("The {strip}s of {} are counted. {why}.", self.class.title());
                script.add(BeatKind::Count { nth: step.nth, colour: step.colour }, COLOUR, text);
            }
        }
        let (outcome, line) = self.outcome();
        match step.reason {
            Reason::NoSpot | Reason::NoSubBin => script.look(line, format!("No bin has a place for that {strip}.")),
            _ => script.try_bin(step.bin, None, Outcome::Chosen, line, format!("{outcome}.")),
        }
        script.finish(Lines::all(line))
    }
}

/// A bin's strips at a step, as lengths.
fn shadow(run: &Run, bin: BinId, axis: usize, step: usize) -> Vec<([f64; 2], usize, bool)> {
    let made = run.cuts_in(bin).take_while(|&cut| (run.cut(cut).item as usize) < step);
    let strip = |id| {
        let cut = run.cut(id);
        let parent = cut.parent().filter(|_| cut.kind == CutKind::Reserve)?;
        let Region::Cuboid(room) = run.region_under(id) else { return None };
        let ends = [room.at[axis].to_f64(), room.end(axis).to_f64()];
        Some((ends, usize::from(cut.class), run.layout_of(parent.cut).is_red()))
    };
    made.take(MOST_COLUMNS).filter_map(strip).collect()
}

pub fn ways(packer: &SuperProduct, run: &Run, item: Option<usize>, has_landed: bool) -> Ways {
    let step = item.map_or(0, |item| item + usize::from(has_landed));
    let current = item.map(|item| run.step(item).bin).filter(|&bin| run.opened_by(bin) < step);
    let group = |axis: usize| {
        let all = &packer.ways[axis].bins;
        let opened = &all[..all.partition_point(|&bin| run.opened_by(bin) < step)];
        let mut shown = opened[opened.len().saturating_sub(SHADOWS * (1 + usize::from(packer.turns)))..].to_vec();
        // The newest item's bin is always among them.
        if let Some(bin) = current.filter(|bin| packer.axis_of(*bin) == axis && !shown.contains(bin)) {
            shown[0] = bin;
        }
        let of_bin = |bin| Shadow { bin, is_current: Some(bin) == current, columns: shadow(run, bin, axis, step) };
        Group { bin_count: opened.len(), shadows: shown.into_iter().map(of_bin).collect() }
    };
    let sent = item.map(|item| (class_in_words(packer, run, item), side_of(packer, run.step(item))));
    Ways { groups: [0, 1].map(group), turns: packer.turns, sent }
}
