//! Harmonic Match (Kamali and López-Ortiz): Harmonic, but an item first tries the bins that Harmonic has done with.
//!
//! An item that joins such a mature bin opens none. The others are packed just as Harmonic would pack them alone, so it
//! never uses more bins than Harmonic.

use std::collections::BTreeSet;

use crate::model::{BinId, Bins, Class, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::beats::{Lines, Script};
use crate::packers::harmonic::harmonic_classes;
use crate::packers::rooms::take_tightest;
use crate::packers::tries::{room_before, share_filled, tell_search, tell_try};
use crate::packers::words::{lines, size_and_bin};
use crate::packers::{Beat, Explanation, Guide, Packer};

/// The lines of the pseudocode.
const LARGE: usize = 2;
const SEARCH: usize = 3;
const MATCH: usize = 4;
const HARMONIC: usize = 6;

#[derive(Clone)]
pub struct HarmonicMatch {
    classes: Vec<Class>,
    /// The bin that each class is filling as Harmonic would.
    active: Vec<Option<Active>>,
    /// The mature bins that are not full, with their rooms: from the fullest, and then from the oldest.
    mature: BTreeSet<(Num, BinId)>,
    /// For each bin, the item whose arrival made it mature.
    matured_by: Vec<Option<u32>>,
}

#[derive(Clone)]
struct Active {
    bin: BinId,
    room: Num,
    items: u64,
}

impl HarmonicMatch {
    pub fn new(m: usize) -> Self {
        Self { classes: harmonic_classes(m, 1), active: vec![None; m], mature: BTreeSet::new(), matured_by: Vec::new() }
    }

    fn offer(&mut self, bin: BinId, room: Num) {
        if room.is_positive() {
            self.mature.insert((room, bin));
        }
    }

    fn join_mature(&mut self, size: &Num) -> Option<(BinId, Reason)> {
        let (room, bin) = take_tightest(&mut self.mature, size)?;
        self.offer(bin, room - size);
        Some((bin, Reason::Joins))
    }

    fn make_mature(&mut self, Active { bin, room, .. }: Active, bins: &Bins) {
        self.matured_by[bin as usize] = Some(bins.len() as u32);
        self.offer(bin, room);
    }

    fn place_as_harmonic(&mut self, class: usize, size: &Num, bins: &mut Bins) -> (BinId, Reason) {
        // Only a bin of small items can lack room.
        if let Some(spent) = self.active[class].take_if(|active| active.room < *size) {
            self.make_mature(spent, bins);
        }
        let active = self.active[class].get_or_insert_with(|| {
            self.matured_by.push(None);
            Active { bin: bins.open(), room: Num::ONE, items: 0 }
        });
        active.room -= size;
        active.items += 1;
        let (bin, per_bin) = (active.bin, self.classes[class].per_bin);
        let reason = match (per_bin, active.items) {
            (Some(_), 1) => Reason::NoSpot,
            (Some(_), _) => Reason::FreeSpot,
            (None, 1) => Reason::NoRoom,
            (None, _) => Reason::Fits,
        };
        if let Some(filled) = self.active[class].take_if(|active| Some(active.items) == per_bin) {
            self.make_mature(filled, bins);
        }
        (bin, reason)
    }

    fn is_mature(&self, bin: BinId, step: usize) -> bool {
        self.matured_by[bin as usize].is_some_and(|item| (item as usize) < step)
    }

    fn class_of(&self, run: &Run, item: usize) -> &Class {
        &self.classes[usize::from(run.step(item).class)]
    }

    /// The bin of small items that had no room for this one.
    fn spent_by(&self, run: &Run, item: usize) -> Option<BinId> {
        let earlier = 0..if run.step(item).reason == Reason::NoRoom { run.step(item).bin } else { 0 };
        earlier.rev().find(|&bin| self.matured_by[bin as usize] == Some(item as u32))
    }

    /// A sentence about the bin that this item made mature, if there is one.
    fn maturing(&self, run: &Run, item: usize) -> Option<String> {
        let own = run.step(item).bin;
        if self.matured_by[own as usize] == Some(item as u32) {
            return Some(format!("Bin {} has no spot left, so it is now mature: any item may use its room.", own + 1));
        }
        self.spent_by(run, item).map(|bin| format!("Bin {} is now mature: any item may use its room.", bin + 1))
    }
}

fn kind(class: &Class) -> String {
    format!("is {}", class.title())
}

impl Packer for HarmonicMatch {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let class = Class::find(&self.classes, &size.width);
        let joined = if class > 0 { self.join_mature(&size.width) } else { None };
        let (bin, reason) = joined.unwrap_or_else(|| self.place_as_harmonic(class, &size.width, bins));
        Ok(Step { class: class as u16, ..Step::new(bin, Site::Stacked, reason) })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let ((size, bin), step) = (size_and_bin(run, item), run.step(item));
        if step.class == 0 {
            let text = format!(
                "{size} is above half a bin, so it opens bin {bin}, which is mature at once: any item may use its room."
            );
            return Explanation { text, line: LARGE };
        }
        let outcome = match step.reason {
            Reason::Joins => {
                let room = room_before(run, step.bin, item).brief();
                let text =
                    format!("Bin {bin}, with {room} free, is the fullest mature bin with room, so {size} goes there.");
                return Explanation { text, line: MATCH };
            }
            Reason::FreeSpot | Reason::Fits => format!("joins its type in bin {bin}"),
            _ => format!("opens bin {bin} for its type"),
        };
        let first = format!("{size} {} and fits no mature bin, so it {outcome}.", kind(self.class_of(run, item)));
        Explanation {
            text: Vec::from_iter([first].into_iter().chain(self.maturing(run, item))).join(" "),
            line: HARMONIC,
        }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        if step.class == 0 {
            script.measure("is type 1, so it gets a new bin, which is mature at once");
            return script.finish(Lines::all(LARGE));
        }
        script.measure(&kind(self.class_of(run, item)));
        let mature = (0..run.bins_at(item) as BinId).filter(|&bin| self.is_mature(bin, item));
        tell_search(&mut script, SEARCH, mature, "the fullest mature bin with room");
        if step.reason == Reason::Joins {
            return script.finish(Lines::all(MATCH));
        }
        script.look(HARMONIC, "No mature bin has room, so it goes where Harmonic would put it.");
        let is_joining = matches!(step.reason, Reason::FreeSpot | Reason::Fits);
        if let Some(active) = self.spent_by(run, item).or(is_joining.then_some(step.bin)) {
            tell_try(&mut script, active, HARMONIC, || "and is the bin of its type".into());
        }
        let mut beats = script.finish(Lines::all(HARMONIC));
        if let (Some(landing), Some(maturing)) = (beats.last_mut(), self.maturing(run, item)) {
            landing.text = format!("{} {maturing}", landing.text);
        }
        beats
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "find the item's type",
            "if it is above 1/2:",
            "  open a bin, which is mature",
            "else if a mature bin has room:",
            "  use the fullest such bin",
            "else:",
            "  place it as Harmonic does; a bin",
            "  that Harmonic would close matures",
        ]])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        let step = item + usize::from(has_landed);
        if self.is_mature(bin, step) {
            return vec![Guide::Lit];
        }
        let Class { per_bin, up_to, .. } = self.class_of(run, run.opened_by(bin));
        let Some(per_bin) = *per_bin else { return Vec::new() };
        let (held, level) = (run.items_in(bin).take_while(|&held| held < step).count(), share_filled(run, bin, step));
        (0..per_bin as i64 - held as i64)
            .map(|below| Guide::Spot { from: &level + up_to * below, size: up_to.clone() })
            .collect()
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(Guide::Spot { from: Num::ZERO, size: Num::ZERO }, "reserved"), (Guide::Lit, "mature: takes any item")]
    }
}
