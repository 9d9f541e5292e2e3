//! The red/blue engine: a share of each type turns red, and fills the space that blue items of other types leave.

use std::collections::VecDeque;

use super::beats::{BeatKind, Lines, Outcome, Script};
use super::small::Small;
use super::spots::{Claims, SharedLayout, Spots};
use super::sub_bins::Supply;
use super::words::{closing, counted, ordinal, size_and_bin};
use super::{Beat, Explanation, Packer, TypeTable};
use crate::model::{BinId, Bins, Class, Colour, CutKind, Layout, Reason, Result, Run, Site, Size, Space, Step};
use crate::number::Num;

/// The items of one type and colour.
#[derive(Clone)]
struct Side {
    spots: Spots,
    /// The red space that they need or leave; 0 for none.
    space: usize,
    /// The part of a new bin that waits for the other colour.
    kept: SharedLayout,
}

#[derive(Clone)]
struct Type {
    blue: Side,
    red: Option<Side>,
    count: u32,
    reds: i64,
    /// The count at which the next item turns red.
    next_red: i64,
}

/// The least count at which floor(share × count) reaches `nth`.
fn count_at_red(class: &Class, nth: i64) -> i64 {
    class.red.as_ref().map_or(i64::MAX, |red| (Num::int(nth) / &red.share).ceil())
}

/// Why the `nth` item of a class has its colour, unless the class has no red items.
fn colouring(class: &Class, nth: u32, colour: Colour) -> Option<String> {
    let reds_so_far = (&class.red.as_ref()?.share * i64::from(nth)).floor();
    let fate = match (colour, count_at_red(class, reds_so_far + 1)) {
        (Colour::Red, _) => "turns red".into(),
        (Colour::Blue, i64::MAX) => "stays blue".into(),
        (Colour::Blue, next) => format!("stays blue (the {} turns red)", ordinal(next as u64)),
    };
    Some(format!("It is the {}, so it {fate}", ordinal(nth.into())))
}

/// The only class whose blue items leave this much red space, if just one does.
fn sole_partner(classes: &[Class], needs: usize) -> Option<&str> {
    let mut partners = classes.iter().filter(|class| class.leaves >= needs);
    partners.next().filter(|_| partners.next().is_none()).map(|class| class.name.as_str())
}

impl Type {
    fn new(table: &TypeTable, index: usize, dims: usize) -> Option<Self> {
        let class = &table.classes[index];
        let (per_bin, side) = (class.per_bin?, &class.up_to);
        let per_axis = |fit: u64| if dims == 1 { fit as u32 } else { side.recip().floor() as u32 };
        let colour = |layout, fit, space: usize, inside, label| {
            let kept = Layout::Kept { corner: Num::ONE - &table.red_spaces[space], inside, label };
            Side { spots: Spots::new(layout, fit, index), space, kept: SharedLayout::new(kept) }
        };
        let grid = Layout::Grid { per_axis: per_axis(per_bin), side: side.clone() };
        let red = class.red.as_ref().map(|red| {
            let layers = if dims == 1 { red.fit as u32 } else { 1 };
            let shell = Layout::Shell { per_axis: per_axis(red.fit), layers, side: side.clone() };
            let label = format!("for {}", sole_partner(&table.classes, red.needs).unwrap_or("blue"));
            colour(shell, red.fit, red.needs, true, label)
        });
        let blue = colour(grid, per_bin, class.leaves, false, "for red".into());
        Some(Self { blue, red, count: 0, reds: 0, next_red: count_at_red(class, 1) })
    }

    /// Counts an item, and gives its colour and its number.
    fn admit(&mut self, class: &Class) -> (Colour, u32, &mut Side) {
        self.count += 1;
        match &mut self.red {
            Some(red) if i64::from(self.count) >= self.next_red => {
                self.reds += 1;
                self.next_red = count_at_red(class, self.reds + 1);
                (Colour::Red, self.count, red)
            }
            _ => (Colour::Blue, self.count, &mut self.blue),
        }
    }
}

/// Bins that hold one colour and wait for the other: by red space, oldest first.
#[derive(Clone)]
struct Waiting {
    red: Vec<VecDeque<BinId>>,
    blue: Vec<VecDeque<BinId>>,
}

impl Waiting {
    fn add(&mut self, colour: Colour, space: usize, bin: BinId) {
        let queues = if colour == Colour::Red { &mut self.red } else { &mut self.blue };
        queues[space].push_back(bin);
    }

    /// The tightest match for items of this colour.
    fn take_partner(&mut self, colour: Colour, space: usize) -> Option<BinId> {
        match colour {
            Colour::Red => self.blue[space..].iter_mut().find_map(VecDeque::pop_front),
            Colour::Blue => self.red[..=space].iter_mut().rev().find_map(VecDeque::pop_front),
        }
    }
}

#[derive(Clone)]
pub struct RedBlue {
    classes: Vec<Class>,
    /// One for each class but the last.
    types: Vec<Type>,
    small: Small,
    waiting: Waiting,
    claims: Claims,
}

impl RedBlue {
    pub fn new(space: &Space, table: TypeTable) -> Self {
        let queues = vec![VecDeque::new(); table.red_spaces.len()];
        Self {
            types: (0..table.classes.len()).map_while(|index| Type::new(&table, index, space.dims)).collect(),
            small: Small::new(space, &table.classes, Supply::Bins),
            classes: table.classes,
            waiting: Waiting { red: queues.clone(), blue: queues },
            claims: Claims::default(),
        }
    }

    /// What a step did after colouring the item, and its line among the rules for typed items.
    fn outcome(&self, run: &Run, item: usize, colour: Colour) -> (String, usize) {
        let step = run.step(item);
        let (class, bin) = (&self.classes[usize::from(step.class)], step.bin + 1);
        let red = class.red.as_ref().filter(|_| colour == Colour::Red);
        let fit = red.map_or(class.per_bin.unwrap_or(1), |red| red.fit);
        let spots = counted(fit, &format!("{} spot", colour.name()));
        match (step.reason, step.site) {
            (Reason::FreeSpot, Site::Spot(spot)) => {
                (format!("It takes {} spot {} of {fit} in bin {bin}", colour.name(), spot.index + 1), 1)
            }
            (Reason::Joins, _) => {
                let first = &self.classes[usize::from(run.step(run.opened_by(step.bin)).class)].name;
                let other = if red.is_some() { Colour::Blue } else { Colour::Red }.name();
                let what = if fit == 1 { "it goes there".into() } else { format!("it reserves {spots} there") };
                (format!("Bin {bin} has kept space beside its {other} type {first}, so {what}"), 2)
            }
            _ if fit == 1 && red.is_none() && class.leaves == 0 => {
                (format!("It needs a bin to itself, so bin {bin} opens"), 3)
            }
            _ => {
                let kept = match red.map(|red| sole_partner(&self.classes, red.needs)) {
                    Some(Some(partner)) => format!(", and keeps the rest for a type {partner}"),
                    Some(None) => ", and keeps the rest for blue items".into(),
                    None if class.leaves > 0 => ", and keeps the rest for red items".into(),
                    None => String::new(),
                };
                (format!("No bin has a place for it, so bin {bin} opens with {spots}{kept}"), 3)
            }
        }
    }
}

impl Packer for RedBlue {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let (index, claims) = (Class::find(&self.classes, &size.width), &mut self.claims);
        let class = index as u16;
        let Some(own) = self.types.get_mut(index) else {
            return Ok(Step { class, ..self.small.place(size, claims, bins) });
        };
        let (colour, nth, side) = own.admit(&self.classes[index]);
        let (spot, reason) = if let Some(spot) = side.spots.free() {
            (spot, Reason::FreeSpot)
        } else if let Some(bin) = self.waiting.take_partner(colour, side.space) {
            let spot = side.spots.reserve(bin, claims, bins);
            claims.release(bin, bins);
            (spot, Reason::Joins)
        } else {
            let bin = bins.open();
            let spot = side.spots.reserve(bin, claims, bins);
            if side.space > 0 {
                side.kept.cut(CutKind::Keep, bin, None, class, bins);
                claims.add(bin);
                self.waiting.add(colour, side.space, bin);
            }
            (spot, Reason::NoSpot)
        };
        let bin = side.spots.fill(spot, claims, bins);
        Ok(Step { class, colour: Some(colour), nth, ..Step::new(bin, Site::Spot(spot), reason) })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let step = run.step(item);
        let Some(colour) = step.colour else { return self.small.explain(run, item) };
        let class = &self.classes[usize::from(step.class)];
        let colouring =
            colouring(class, step.nth, colour).map_or(", which is always blue".into(), |why| format!(". {why}"));
        let (size, (outcome, line)) = (size_and_bin(run, item).0, self.outcome(run, item, colour));
        let text = format!("{size} is type {}{colouring}. {outcome}.{}", class.name, closing(run, item));
        Explanation { text, line: self.small.line_of_rest(line) }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        let Some(colour) = step.colour else { return self.small.beats(script) };
        let class = &self.classes[usize::from(step.class)];
        let [count, take, join, open] = [0, 1, 2, 3].map(|line| self.small.line_of_rest(line));
        match colouring(class, step.nth, colour) {
            Some(why) => {
                script.measure(&format!("is type {}", class.name));
                script.add(BeatKind::Count { nth: step.nth, colour: Some(colour) }, count, format!("{why}."));
            }
            None => script.measure(&format!("is type {}, which is always blue", class.name)),
        }

        let (bin, spot) = (step.bin + 1, format!("{} spot of that type", colour.name()));
        if step.reason == Reason::FreeSpot {
            script.try_bin(step.bin, None, Outcome::Chosen, take, format!("Bin {bin} has a free {spot}."));
            return script.finish(Lines::all(take));
        }
        script.look(take, format!("No {spot} is free."));
        let other = if colour == Colour::Red { Colour::Blue } else { Colour::Red }.name();
        if step.reason == Reason::Joins {
            let text = format!("Bin {bin} has kept space beside its {other} items.");
            script.try_bin(step.bin, None, Outcome::Chosen, join, text);
            return script.finish(Lines::all(join));
        }
        if colour == Colour::Red || class.leaves > 0 {
            script.look(join, format!("No bin of {other} items has kept space that suits it."));
        }
        script.finish(Lines::all(open))
    }

    fn pseudocode(&self) -> Vec<String> {
        self.small.pseudocode(&[
            "else count it, colour it red or blue:",
            "  take a free spot of its kind,",
            "  or else join the other colour,",
            "  or else open a bin and keep space",
        ])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }
}
