//! Five-Thirds (Balogh, Békési, Dósa, Sgall and van Stee): First Fit, but it does not let bins of two small items pile up.
//!
//! An item is large if it is above 1/2. A regular bin is light if it has at least two items, none large, and its first two
//! sum to less than 3/4. A light bin of exactly two items is critical. A special bin takes only large items, and is matched
//! with a critical one.

use std::collections::BTreeSet;

use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::beats::{Lines, Script};
use crate::packers::room_tree::RoomTree;
use crate::packers::tries::{share_filled, tell_try};
use crate::packers::words::{lines, size_and_bin};
use crate::packers::{Beat, Explanation, Guide, Packer};

/// While fewer bins than this are light, any bin may become critical.
const LIGHT_BINS_ALLOWED: usize = 3;

/// The lines of the pseudocode.
const LARGE: usize = 0;
const FIRST_FIT: usize = 1;
const TEST: usize = 2;
const BESIDE_LARGE: usize = 5;
const NEW_BIN: usize = 6;
const PLAIN: usize = 8;

fn three_quarters() -> Num {
    Num::ratio(3, 4)
}

fn is_large(size: &Num) -> bool {
    *size > Num::ratio(1, 2)
}

#[derive(Clone, Default)]
struct Bin {
    load: Num,
    items: u32,
    has_large: bool,
    /// Set if its second item made it critical: how many bins were light before that.
    light_before: Option<usize>,
    /// The index of the match in which it is the special bin, and of that in which it is the critical one.
    special_in: Option<u32>,
    matched_in: Option<u32>,
}

impl Bin {
    fn is_light(&self) -> bool {
        self.light_before.is_some() && !self.has_large
    }

    fn would_become_critical(&self, size: &Num) -> bool {
        self.items == 1 && !self.has_large && !is_large(size) && &self.load + size < three_quarters()
    }
}

/// The making of a special bin.
#[derive(Clone, Copy)]
struct Match {
    /// The item that was kept out of the bin `spared`, which was First Fit's choice.
    item: usize,
    spared: BinId,
    /// How many bins were light then.
    light: usize,
    special: BinId,
    critical: BinId,
}

#[derive(Clone)]
pub struct FiveThirds {
    bins: Vec<Bin>,
    /// The room in every bin; in the regular ones; and in the regular ones that hold just one item, which is large.
    rooms: RoomTree,
    regular_rooms: RoomTree,
    rooms_beside_large: RoomTree,
    light: usize,
    unmatched: BTreeSet<BinId>,
    /// In the order made.
    matches: Vec<Match>,
}

fn oldest_with_room(rooms: &mut RoomTree, size: &Num) -> Option<BinId> {
    rooms.oldest(size).map(|(bin, _)| bin as BinId)
}

impl FiveThirds {
    pub fn new() -> Self {
        Self {
            bins: Vec::new(),
            rooms: RoomTree::new(),
            regular_rooms: RoomTree::new(),
            rooms_beside_large: RoomTree::new(),
            light: 0,
            unmatched: BTreeSet::new(),
            matches: Vec::new(),
        }
    }

    /// Brings the trees and the set up to date with a bin.
    fn file(&mut self, id: BinId) {
        let (index, bin) = (id as usize, &self.bins[id as usize]);
        let (room, is_regular) = (Num::ONE - &bin.load, bin.special_in.is_none());
        let room_if = |counts: bool| if counts { room.clone() } else { Num::ZERO };
        self.regular_rooms.set(index, room_if(is_regular));
        self.rooms_beside_large.set(index, room_if(is_regular && bin.items == 1 && bin.has_large));
        self.rooms.set(index, room);
        if bin.is_light() && bin.items == 2 {
            self.unmatched.insert(id);
        } else {
            self.unmatched.remove(&id);
        }
    }

    /// Puts the item into a bin, or else into a new one.
    fn put(&mut self, chosen: Option<BinId>, size: &Num, bins: &mut Bins) -> Step {
        let id = chosen.unwrap_or_else(|| {
            self.bins.push(Bin::default());
            bins.open()
        });
        let bin = &mut self.bins[id as usize];
        let was_light = bin.is_light();
        if bin.would_become_critical(size) {
            bin.light_before = Some(self.light);
        }
        bin.load += size;
        bin.items += 1;
        bin.has_large |= is_large(size);
        self.light = self.light + usize::from(bin.is_light()) - usize::from(was_light);
        self.file(id);
        Step::new(id, Site::Stacked, if chosen.is_some() { Reason::Fits } else { Reason::NoRoom })
    }

    /// Keeps the item out of the bin `spared`, and makes a special bin to match a critical one.
    fn make_special(&mut self, size: &Num, spared: BinId, critical: BinId, bins: &mut Bins) -> Step {
        let beside_large = oldest_with_room(&mut self.rooms_beside_large, size);
        let step = self.put(beside_large, size, bins);
        let is_spared_smaller = beside_large.is_none() && self.bins[spared as usize].load < *size;
        let special = if is_spared_smaller { spared } else { step.bin };
        let index = Some(self.matches.len() as u32);
        self.matches.push(Match { item: bins.len(), spared, light: self.light, special, critical });
        self.bins[special as usize].special_in = index;
        self.bins[critical as usize].matched_in = index;
        self.file(special);
        step
    }

    fn match_made_by(&self, item: usize) -> Option<Match> {
        self.matches.binary_search_by_key(&item, |made| made.item).ok().map(|index| self.matches[index])
    }

    /// The match with this index, if it is made by this step.
    fn match_at(&self, index: Option<u32>, step: usize) -> Option<Match> {
        index.map(|index| self.matches[index as usize]).filter(|made| made.item < step)
    }

    /// If the item made its bin critical, why it was allowed to.
    fn why_critical(&self, run: &Run, item: usize) -> Option<String> {
        let bin = run.step(item).bin;
        let light = self.bins[bin as usize].light_before.filter(|_| run.items_in(bin).nth(1) == Some(item))?;
        let excuse = if light < LIGHT_BINS_ALLOWED {
            "fewer than three bins were light"
        } else {
            "no critical bin lacked a match"
        };
        Some(format!("Bin {} becomes critical, with two items under 3/4. That is allowed, since {excuse}.", bin + 1))
    }

    /// The item tries the bins before First Fit's choice, and that one.
    fn tell_first_fit(&self, script: &mut Script, choice: BinId, line: usize) {
        let tell = |script: &mut Script, bin| {
            tell_try(script, bin, line, || "but it is special, and takes only a large item".into())
        };
        script.try_each(0..choice, line, tell, |count| format!("{count} more bins cannot take it either."));
        let (run, item) = (script.run, script.item);
        if run.opened_by(choice) < item {
            let verdict = if choice == run.step(item).bin {
                "and is First Fit's choice"
            } else {
                "but it would become critical, with two items under 3/4"
            };
            tell_try(script, choice, line, || verdict.into());
        }
    }
}

/// Which bin became special, and why that one.
fn outcome_of(made: Match, run: &Run) -> (String, usize) {
    let (special, critical) = (made.special + 1, made.critical + 1);
    match run.step(made.item).reason {
        Reason::Fits => (format!("Bin {special} becomes special, as the match of bin {critical}."), BESIDE_LARGE),
        _ => (
            format!("Bin {special} becomes special: it waits for a large item, as the match of bin {critical}."),
            NEW_BIN,
        ),
    }
}

impl Packer for FiveThirds {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let size = &size.width;
        let choice = oldest_with_room(if is_large(size) { &mut self.rooms } else { &mut self.regular_rooms }, size);
        if let Some(spared) = choice
            && self.light >= LIGHT_BINS_ALLOWED
            && self.bins[spared as usize].would_become_critical(size)
            && let Some(critical) = self.unmatched.pop_last()
        {
            return Ok(self.make_special(size, spared, critical, bins));
        }
        Ok(self.put(choice, size, bins))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let ((size, bin), fits) = (size_and_bin(run, item), run.step(item).reason == Reason::Fits);
        if let Some(made) = self.match_made_by(item) {
            let (outcome, line) = outcome_of(made, run);
            let instead = if fits { "joins the large item in" } else { "opens" };
            let text = format!(
                "{size} would make bin {} one critical bin too many, so it {instead} bin {bin}. {outcome}",
                made.spared + 1
            );
            return Explanation { text, line };
        }
        let (subject, which, line) = match is_large(&run.size(item).width) {
            true => (format!("{size} is large. It"), "bin", LARGE),
            false => (size, "regular bin", PLAIN),
        };
        let placing = match fits {
            true => format!("{subject} goes into the oldest {which} with room, bin {bin}."),
            false => format!("{subject} fits no {which}, so it opens bin {bin}."),
        };
        Explanation { text: Vec::from_iter([placing].into_iter().chain(self.why_critical(run, item))).join(" "), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        if is_large(&run.size(item).width) {
            script.look(LARGE, format!("{} is large, so it may go into any bin.", script.size));
            self.tell_first_fit(&mut script, step.bin, LARGE);
            return script.finish(Lines::all(LARGE));
        }
        let Some(made) = self.match_made_by(item) else {
            self.tell_first_fit(&mut script, step.bin, FIRST_FIT);
            self.why_critical(run, item).into_iter().for_each(|why| script.look(TEST, why));
            return script.finish(Lines::all(PLAIN));
        };
        self.tell_first_fit(&mut script, made.spared, FIRST_FIT);
        script.look(
            TEST,
            format!("{} bins are light already, and critical bin {} has no match.", made.light, made.critical + 1),
        );
        match step.reason {
            Reason::Fits => tell_try(&mut script, step.bin, BESIDE_LARGE, || "and holds just one large item".into()),
            _ => script.look(NEW_BIN, "No lone large item has room beside it, so the item gets a new bin."),
        }
        let (outcome, line) = outcome_of(made, run);
        script.look(line, outcome);
        script.finish(Lines::all(line))
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "if above 1/2: First Fit, in any bin",
            "else B = First Fit, in regular bins",
            "if B would turn critical, 3 are light,",
            "    and a critical bin has no match:",
            "  match it with a special bin:",
            "  join a lone large item, or else",
            "  open a bin; of it and B, the one",
            "    with the smaller item is special",
            "else use B, or open a bin if no B",
        ]])
    }

    fn signs(&self, run: &Run, id: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        let (bin, step) = (&self.bins[id as usize], item + usize::from(has_landed));
        let held = run.items_in(id).take_while(|&held| held < step).take(3).count();
        let badge = |text: &str| Guide::Badge { text: text.into(), is_chosen: false };
        let mut signs = Vec::new();
        if bin.light_before.is_some() && held == 2 {
            signs.push(Guide::Level(three_quarters()));
        }
        if let Some(made) = self.match_at(bin.special_in, step) {
            signs.extend(
                (held == 1).then(|| Guide::Kept { from: share_filled(run, id, step), label: "for a large item" }),
            );
            signs.extend([badge("special"), Guide::Tie(made.critical)]);
        }
        signs.extend(self.match_at(bin.matched_in, step).map(|_| badge("match")));
        signs
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![
            (Guide::Level(three_quarters()), "critical: two items, under 3/4"),
            (Guide::Kept { from: Num::ZERO, label: "" }, "kept for a large item"),
            (Guide::Tie(0), "a special bin and its match"),
        ]
    }
}
