//! A step as a row of beats: what the packer looked at, and then what it did.

use super::words::counted;
use crate::model::{BinId, Colour, CutId, Event, Layout, Region, Run, Site};

/// Of a long search, only so many bins get a beat of their own.
const MOST_TRIES: usize = 8;

/// One moment of a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Beat {
    pub kind: BeatKind,
    /// One sentence, in the capacity's units.
    pub text: String,
    /// The line of the pseudocode that it belongs to, from 0.
    pub line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BeatKind {
    /// The item is measured. This is the index of its class.
    Measure(u16),
    /// The item is the `nth` of its class, which can decide its colour.
    Count { nth: u32, colour: Option<Colour> },
    /// It tries a bin, or a shelf or column in one.
    Try { bin: BinId, within: Option<CutId>, outcome: Outcome },
    /// It tries so many more places in vain.
    TryMore(usize),
    /// The packer looks for something that is in no one bin, such as a free spot, or settles what it needs.
    Look,
    /// Something changes in the bins.
    Event(Event),
}

/// What comes of trying a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    SticksOut,
    /// It fits, but the rule prefers another place.
    PassedOver,
    Chosen,
}

/// The lines of a pseudocode that do each kind of thing to the bins.
#[derive(Clone, Copy)]
pub struct Lines {
    pub open: usize,
    /// For a reservation, a shelf or the first grid of sub-bins.
    pub reserve: usize,
    /// For the split of one sub-bin.
    pub split: usize,
    pub land: usize,
    pub close: usize,
}

impl Lines {
    /// One line does it all.
    pub fn all(line: usize) -> Self {
        Self { open: line, reserve: line, split: line, land: line, close: line }
    }
}

/// Collects the beats of one item's step. It is a script as a play has one, and no person's code.
pub struct Script<'a> {
    pub run: &'a Run,
    pub item: usize,
    /// The item as it was written.
    pub size: String,
    /// What the packer calls a box that items share.
    pub strip: &'static str,
    beats: Vec<Beat>,
}

impl<'a> Script<'a> {
    pub fn new(run: &'a Run, item: usize) -> Self {
        Self { run, item, size: run.items.get(item).brief(), strip: "shelf", beats: Vec::new() }
    }

    pub fn add(&mut self, kind: BeatKind, line: usize, text: String) {
        self.beats.push(Beat { kind, text, line });
    }

    /// The first beat of a packer with classes. `finding` follows the size, as in "is type 2".
    pub fn measure(&mut self, finding: &str) {
        let text = format!("{} {finding}.", self.size);
        self.add(BeatKind::Measure(self.run.step(self.item).class), 0, text);
    }

    pub fn look(&mut self, line: usize, text: impl Into<String>) {
        self.add(BeatKind::Look, line, text.into());
    }

    pub fn try_bin(&mut self, bin: BinId, within: Option<CutId>, outcome: Outcome, line: usize, text: String) {
        self.add(BeatKind::Try { bin, within, outcome }, line, text);
    }

    /// Has `try_one` tell of each place that was tried in vain. After the first few, one beat sums up the rest as
    /// `rest` says, given their number.
    pub fn try_each<T>(
        &mut self,
        mut places: impl ExactSizeIterator<Item = T>,
        line: usize,
        mut try_one: impl FnMut(&mut Self, T),
        rest: impl FnOnce(usize) -> String,
    ) {
        // Summing up a single place would save nothing.
        let told = if places.len() <= MOST_TRIES + 1 { places.len() } else { MOST_TRIES };
        places.by_ref().take(told).for_each(|place| try_one(self, place));
        if places.len() > 0 {
            self.add(BeatKind::TryMore(places.len()), line, rest(places.len()));
        }
    }

    /// Ends with a beat for each thing that the step did to the bins.
    pub fn finish(mut self, lines: Lines) -> Vec<Beat> {
        let own_bin = self.run.step(self.item).bin;
        for event in self.run.events(self.item) {
            let (line, text) = match event {
                Event::Open(bin) => (lines.open, format!("Bin {} opens.", bin + 1)),
                Event::Reserve(cut) => (lines.reserve, self.reservation(cut)),
                Event::Split(cut) if self.splits_a_sub_bin(cut) => (lines.split, self.split(cut)),
                Event::Split(cut) => (lines.reserve, self.split(cut)),
                Event::Recolour(change) => {
                    (lines.land, format!("Item {} turns {}.", change.item + 1, change.colour.name()))
                }
                Event::Place(_) => (lines.land, self.landing()),
                Event::Close(bin) if bin == own_bin => {
                    (lines.close, format!("Bin {} can take no more, so it closes.", bin + 1))
                }
                Event::Close(bin) => (lines.open, format!("Bin {} closes.", bin + 1)),
            };
            self.add(BeatKind::Event(event), line, text);
        }
        self.beats
    }

    fn reservation(&self, cut: CutId) -> String {
        let (run, bin) = (self.run, self.run.cut(cut).bin + 1);
        match run.layout_of(cut) {
            Layout::Kept { label, .. } => format!("Bin {bin} keeps the rest of its space {label}."),
            Layout::Box(room) => {
                let [width, height] = [0, 1].map(|axis| run.space.in_units(&room.size[axis], axis).brief());
                format!("A {} of {width} × {height} is cut in bin {bin}.", self.strip)
            }
            Layout::Strips { count, .. } => {
                format!("Bin {bin} reserves room for {}.", counted(u64::from(*count), self.strip))
            }
            layout @ Layout::Table(_) => {
                format!("The {} starts, with {}.", self.strip, counted(layout.count(&run.region_under(cut)), "spot"))
            }
            layout => format!("Bin {bin} reserves {}.", counted(layout.count(&run.region_under(cut)), "spot")),
        }
    }

    fn splits_a_sub_bin(&self, cut: CutId) -> bool {
        let parent = self.run.cut(cut).parent();
        parent.is_some_and(|spot| matches!(self.run.layout_of(spot.cut), Layout::Cells(_) | Layout::Table(_)))
    }

    fn split(&self, cut: CutId) -> String {
        let (run, bin) = (self.run, self.run.cut(cut).bin + 1);
        let (whole, layout) = (run.region_under(cut), run.layout_of(cut));
        if let Layout::Table([across, up]) = layout {
            return match (self.splits_a_sub_bin(cut), across.min(up)) {
                (true, _) => format!("A {} is halved in {}.", self.strip, if *across > 1 { "width" } else { "height" }),
                (false, 1) => format!("Bin {bin} is cut into {}.", counted(u64::from(across * up), self.strip)),
                (false, _) => format!("Bin {bin} is cut into {across} × {up} cells."),
            };
        }
        let (count, side) = (layout.count(&whole), self.side_of(&layout.spot(&whole, 0)));
        if self.splits_a_sub_bin(cut) {
            format!("A sub-bin of side {} splits into {count} of side {side}.", self.side_of(&whole))
        } else if run.cut(cut).parent().is_some() {
            format!("A spot of bin {bin} is cut into {count} sub-bins of side {side}.")
        } else {
            format!("Bin {bin} is cut into {count} sub-bins of side {side}.")
        }
    }

    fn side_of(&self, region: &Region) -> String {
        match region {
            Region::Cuboid(cuboid) => self.run.space.show(&cuboid.size[0].reduced().as_fraction()),
            Region::Triangle(triangle) => {
                let side = triangle.side() * self.run.space.capacity.width.to_f64();
                if side < 0.001 { format!("≈{side:.2e}") } else { format!("≈{side:.4}") }
            }
        }
    }

    fn landing(&self) -> String {
        let (step, size) = (self.run.step(self.item), &self.size);
        let place = match step.site {
            Site::Spot(spot) if matches!(self.run.layout_of(spot.cut), Layout::Cells(_)) => "a sub-bin of ".into(),
            Site::Spot(spot) if matches!(self.run.layout_of(spot.cut), Layout::Table(_)) => {
                format!("its {} in ", self.strip)
            }
            Site::Spot(spot) => format!("spot {} of ", spot.index + 1),
            Site::Free { within: Some(_), .. } => format!("its {} in ", self.strip),
            Site::Stacked | Site::Free { .. } | Site::Triangle(_) => String::new(),
        };
        let turn = if step.turned { ", on its side," } else { "" };
        format!("{size}{turn} lands in {place}bin {}.", step.bin + 1)
    }
}

/// The usual words for the places that [`Script::try_each`] sums up.
pub fn no_room_in(count: usize, places: &str) -> String {
    format!("{count} more {places} have no room either.")
}
