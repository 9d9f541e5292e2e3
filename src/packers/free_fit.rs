//! MaxRects, Skyline and Guillotine: the oldest bin with room, and the best free rectangle in it.

use super::beats::{Lines, Outcome, Script, no_room_in};
use super::free_space::{Choice, FreeSpace, Method, Pair, Rectangle, Rule};
use super::staircases::Staircases;
use super::words::{closing, height, lines, size_and_bin};
use super::{Beat, Explanation, Guide, Packer};
use crate::model::{BinId, Bins, Reason, Result, Run, Size, Space, Step};

/// The working of a bin is found by packing it again. With more items than this it is slow, and too dense to read.
const MAX_REPLAY: usize = 200;

#[derive(Clone)]
pub struct FreeFit {
    rule: Rule,
    bins: Vec<FreeSpace>,
    index: Staircases,
}

fn pair(size: Size) -> Pair {
    [size.width, size.height]
}

impl FreeFit {
    pub fn new(space: &Space, method: Method) -> Self {
        let aspect = (&space.capacity.height / &space.capacity.width).reduced();
        Self { rule: Rule { method, aspect }, bins: Vec::new(), index: Staircases::default() }
    }

    /// A bin at a step, and the choices that led there.
    fn replay(&self, run: &Run, bin: BinId, step: usize) -> Option<(FreeSpace, Vec<Choice>)> {
        let items = || run.items_in(bin).take_while(|&item| item < step);
        items().nth(MAX_REPLAY).is_none().then(|| {
            let mut space = FreeSpace::empty_bin();
            let choices = items().map(|item| space.place(&self.rule, &pair(run.size(item)))).collect();
            (space, choices)
        })
    }

    /// The rule for choosing within a bin, and this item's numbers for it.
    fn choice_in_words(&self, run: &Run, item: usize) -> String {
        let rule = match self.rule.method {
            Method::MaxRects => "It takes the free rectangle that it fits most tightly along one side",
            Method::Skyline => "It takes the lowest place on the skyline, as far left as it can",
            Method::Guillotine => "It takes the smallest free rectangle that holds it",
        };
        let chosen = self.replay(run, run.step(item).bin, item + 1).and_then(|(_, mut choices)| choices.pop());
        let Some(Choice { room, .. }) = chosen else { return rule.into() };
        if self.rule.method == Method::Skyline {
            return format!("{rule}: at height {}", height(run, &room.low[1]));
        }
        let [across, up] = room.size();
        format!("{rule}: the one of {} × {}", run.space.show(&across), height(run, &up))
    }

    /// The beat of a bin that has no room, with the free rectangle that comes nearest to holding the item.
    fn tell_misfit(&self, script: &mut Script, bin: BinId) {
        let (run, size) = (script.run, pair(script.run.size(script.item)));
        let share_held = |room: &Pair| (room[0].to_f64() / size[0].to_f64()).min(room[1].to_f64() / size[1].to_f64());
        let rooms = self.replay(run, bin, script.item).map_or(Vec::new(), |(space, _)| space.rooms);
        let nearest = rooms.iter().map(Rectangle::size).max_by(|a, b| share_held(a).total_cmp(&share_held(b)));
        let fault = format!("No free rectangle of bin {} holds {}", bin + 1, script.size);
        let text = match nearest {
            Some([across, up]) => {
                format!("{fault}: the nearest is {} × {}.", run.space.show(&across), height(run, &up))
            }
            None => format!("{fault}."),
        };
        script.try_bin(bin, None, Outcome::SticksOut, 0, text);
    }
}

impl Packer for FreeFit {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let size = pair(size.clone());
        let found = self.index.oldest_with_room(&self.bins, &size);
        let bin = found.unwrap_or_else(|| {
            self.bins.push(FreeSpace::empty_bin());
            bins.open() as usize
        });
        let site = bins.site_at(self.bins[bin].place(&self.rule, &size).room.low);
        if self.bins[bin].rooms.is_empty() {
            bins.close(bin as BinId);
        }
        Ok(Step::new(bin as BinId, site, if found.is_some() { Reason::Fits } else { Reason::NoRoom }))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (size, bin) = size_and_bin(run, item);
        let (text, line) = match run.step(item).reason {
            Reason::Fits => {
                (format!("Bin {bin} is the oldest with room for {size}. {}", self.choice_in_words(run, item)), 2)
            }
            _ => (format!("No bin has room for {size}, so it opens bin {bin} and takes the bottom left corner"), 1),
        };
        Explanation { text: format!("{text}.{}", closing(run, item)), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        script.try_each(0..step.bin, 0, |script, bin| self.tell_misfit(script, bin), |count| no_room_in(count, "bins"));
        if step.reason == Reason::Fits {
            script.try_bin(step.bin, None, Outcome::Chosen, 0, format!("Bin {} has room.", step.bin + 1));
            script.look(2, format!("{}.", self.choice_in_words(run, item)));
        }
        script.finish(Lines { open: 1, close: 4, ..Lines::all(2) })
    }

    fn pseudocode(&self) -> Vec<String> {
        let own = match self.rule.method {
            Method::MaxRects => [
                "take the free rectangle that leaves",
                "  the least along one side",
                "trim all free rectangles it overlaps",
            ],
            Method::Skyline => [
                "take the lowest place on the skyline,",
                "  and the leftmost of those",
                "raise the skyline over the item",
            ],
            Method::Guillotine => {
                ["take the smallest free rectangle", "  that holds the item", "cut what is left of it in two"]
            }
        };
        lines(&[&["find the oldest bin with room,", "  or else open a new bin"], &own])
    }

    fn guides(&self, run: &Run, bin: BinId, step: usize) -> Vec<Guide> {
        let Some((space, choices)) = self.replay(run, bin, step) else { return Vec::new() };
        match self.rule.method {
            Method::Skyline => space.skyline(),
            _ => space.free_rectangles().chain(choices.iter().flat_map(Choice::cuts)).collect(),
        }
    }
}
