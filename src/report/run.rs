//! A run at a step, item by item. Both forms carry the exact sizes, so the reader takes them back unchanged.

use std::fmt::Write;

use serde::Serialize;

use super::table::{BYTE_ORDER_MARK, csv_cell};
use crate::input::{RUN_FORMAT, Streamed, VERSION, print_item, write_json};
use crate::model::{BinId, Colour, Problem, Progress, Region, Run};
use crate::number::Num;
use crate::packers::Packing;
use crate::sequences::{ExactSand, Feed};

/// How many items are handled between two reports of progress.
const ITEMS_A_REPORT: usize = 256;

/// Where the first items of a run lie in the unit bin: a box's low corner, or a triangle's three vertices.
struct Places {
    coordinates: Vec<f64>,
    stride: usize,
}

impl Places {
    fn of(run: &Run, step: usize, progress: &Progress) -> Self {
        let stride = if run.space.problem == Problem::Triangles { 6 } else { run.space.dims };
        let mut coordinates = vec![0.0; stride * step];
        let bins = 0..run.bins_at(step) as BinId;
        for (done, placed) in bins.flat_map(|bin| run.placed_in(bin).take_while(|it| it.item < step)).enumerate() {
            let own = &mut coordinates[stride * placed.item..][..stride];
            match placed.region {
                Region::Cuboid(cuboid) => own.iter_mut().zip(&cuboid.at).for_each(|(to, at)| *to = at.to_f64()),
                Region::Triangle(triangle) => own.copy_from_slice(triangle.0.as_flattened()),
            }
            report(done, 2 * step, progress);
        }
        Self { coordinates, stride }
    }

    fn get(&self, item: usize) -> &[f64] {
        &self.coordinates[self.stride * item..][..self.stride]
    }
}

fn report(done: usize, total: usize, progress: &Progress) {
    if done.is_multiple_of(ITEMS_A_REPORT) {
        progress.set(done, total);
    }
}

/// The packer's bins against the optimum's, at the end of an adversary's batch.
#[derive(Serialize)]
pub struct Stop<'a> {
    pub items: usize,
    pub bins: usize,
    #[serde(rename = "opt")]
    pub optimum: usize,
    /// If not, `optimum` is only what the adversary's own packing uses.
    pub proved: bool,
    #[serde(rename = "batch")]
    pub label: &'a str,
    /// What an adversary that watches saw here, and what it did about that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reaction: Option<&'a str>,
}

/// What is known of the optimum: it lies from `low` to `high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Interval {
    pub low: usize,
    pub high: usize,
}

#[derive(Serialize)]
struct RunFile<'a, I> {
    format: &'static str,
    version: usize,
    problem: &'static str,
    capacity: String,
    bins: usize,
    lower_bound: usize,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    offline: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    optimum: Option<Interval>,
    #[serde(skip_serializing_if = "Option::is_none")]
    d: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stops: Option<Vec<Stop<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    exact_sand: Option<ExactSand>,
    items: I,
}

#[derive(Serialize)]
struct PlacedItem<'a> {
    bin: BinId,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    class: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    colour: Option<&'static str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    turned: bool,
    exact: String,
    size: Vec<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vertices: Option<&'a [[f64; 2]]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at: Option<&'a [f64]>,
}

/// A run at a step, with what is known about its items.
pub struct Export<'a> {
    pub packing: &'a Packing,
    pub feed: &'a Feed,
    pub step: usize,
    pub lower_bound: usize,
    /// Set if the packing is the optimum's: the least bins that are proved for the whole of its run.
    pub low: Option<usize>,
}

impl Export<'_> {
    /// Whether an adversary could watch this packing being made.
    pub fn is_online(&self) -> bool {
        self.low.is_none() && !self.packing.packer.is_offline()
    }

    /// The stops reached so far.
    pub fn stops(&self) -> Vec<Stop<'_>> {
        let Packing { run, packer } = self.packing;
        let reached = self.feed.batches.iter().take_while(|batch| batch.end <= self.step);
        reached
            .map(|batch| {
                let bins = if self.low.is_some() { batch.optimum } else { packer.bins_if_stopped(run, batch.end) };
                let (label, reaction) = (&batch.label, batch.reaction.as_deref().filter(|_| self.is_online()));
                Stop { label, items: batch.end, bins, optimum: batch.optimum, proved: batch.proved, reaction }
            })
            .collect()
    }

    /// The optimum at this step, if the packing is the optimum's.
    pub fn optimum(&self) -> Option<Interval> {
        let (run, low) = (&self.packing.run, self.low?);
        let proved = if self.step == run.len() { low } else { 0 };
        Some(Interval { low: proved.max(self.lower_bound), high: run.bins_at(self.step) })
    }

    fn placed_item<'a>(&'a self, item: usize, place: &'a [f64]) -> PlacedItem<'a> {
        let run = &self.packing.run;
        let is_triangle = run.space.problem == Problem::Triangles;
        let sides = run.extent(item).sides(if is_triangle { 1 } else { run.space.dims });
        PlacedItem {
            bin: run.step(item).bin,
            name: run.items.name(item),
            class: self.packing.class_of(item).map(|class| class.name.as_str()),
            colour: run.colour_at(item, self.step).map(Colour::name),
            turned: run.step(item).turned,
            exact: print_item(&run.items, item),
            size: sides.iter().map(Num::to_f64).collect(),
            vertices: is_triangle.then_some(place.as_chunks().0),
            at: (!is_triangle).then_some(place),
        }
    }

    /// Lengths are in a unit bin; `exact` is in the capacity's units.
    pub fn json(&self, progress: &Progress) -> String {
        let (run, step) = (&self.packing.run, self.step.min(self.packing.run.len()));
        let places = Places::of(run, step, progress);
        let placed_item = |item: usize| {
            report(step + item, 2 * step, progress);
            self.placed_item(item, places.get(item))
        };
        write_json(&RunFile {
            format: RUN_FORMAT,
            version: VERSION,
            problem: run.space.problem.id(),
            capacity: run.space.capacity.to_string(),
            bins: run.bins_at(step),
            lower_bound: self.lower_bound,
            offline: self.packing.packer.is_offline(),
            optimum: self.optimum(),
            d: (run.space.problem == Problem::Cubes).then_some(run.space.dims),
            exact_sand: self.feed.sand,
            stops: (!self.feed.batches.is_empty()).then(|| self.stops()),
            items: Streamed(|| (0..step).map(placed_item)),
        })
    }
}

fn csv_header(run: &Run, has_turns: bool) -> String {
    let sizes = if run.space.problem == Problem::Rectangles { "width,height" } else { "size" };
    let place = match (run.space.problem, run.space.dims) {
        (Problem::Triangles, _) => "x1,y1,x2,y2,x3,y3".into(),
        (_, dims @ 1..=3) => "x,y,z"[..2 * dims - 1].into(),
        (_, dims) => (1..=dims).map(|axis| format!("x{axis}")).collect::<Vec<_>>().join(","),
    };
    let d = if run.space.problem == Problem::Cubes { ",d" } else { "" };
    let turned = if has_turns { ",turned" } else { "" };
    format!("item,name,{sizes},bin,class,colour,{place},capacity,problem{d}{turned}")
}

/// A run as CSV, a row an item. Lengths are in the capacity's units. A run with a turned item has one more column.
pub fn run_csv(packing: &Packing, step: usize, progress: &Progress) -> String {
    write_csv(packing, step, false, progress)
}

/// The same with a byte-order mark, and with each size once more as a decimal, since Excel takes 1/3 for a date.
pub fn run_for_spreadsheets(packing: &Packing, step: usize, progress: &Progress) -> String {
    BYTE_ORDER_MARK.to_owned() + &write_csv(packing, step, true, progress)
}

fn write_csv(packing: &Packing, step: usize, has_decimals: bool, progress: &Progress) -> String {
    let (run, step) = (&packing.run, step.min(packing.run.len()));
    let capacity = &run.space.capacity;
    let units = [capacity.width.to_f64(), capacity.height.to_f64()];
    let d = if run.space.problem == Problem::Cubes { format!(",{}", run.space.dims) } else { String::new() };
    let ending = format!(",{capacity},{}{d}", run.space.problem.id());
    let has_turns = run.has_turned_items();
    let (mut out, places) = (csv_header(run, has_turns), Places::of(run, step, progress));
    let decimal_columns: &[&str] = match run.space.problem {
        _ if !has_decimals => &[],
        Problem::Rectangles => &[",decimal_1", ",decimal_2"],
        _ => &[",decimal"],
    };
    out.extend(decimal_columns.iter().copied().chain(["\n"]));
    for index in 0..step {
        let (item, placing) = (run.items.get(index), run.step(index));
        let mut sides = item.size.to_string();
        if run.space.problem == Problem::Rectangles {
            let _ = write!(sides, ",{}", item.height.as_ref().unwrap_or(&item.size));
        }
        let name = csv_cell(run.items.name(index).unwrap_or(""));
        let class = csv_cell(packing.class_of(index).map_or("", |class| &class.name));
        let colour = run.colour_at(index, step).map_or("", Colour::name);
        let _ = write!(out, "{},{name},{},{},{class},{colour}", index + 1, sides.replace('ε', "e"), placing.bin);
        for (axis, share) in places.get(index).iter().enumerate() {
            let _ = write!(out, ",{}", in_units(*share, units[axis % 2]));
        }
        out.push_str(&ending);
        if has_turns {
            out.push_str(if placing.turned { ",yes" } else { ",no" });
        }
        for side in &run.items.sides(index)[..decimal_columns.len()] {
            let _ = write!(out, ",{}", side.to_f64());
        }
        out.push('\n');
        report(step + index, 2 * step, progress);
    }
    out
}

/// The product, without the last digits' noise, so that 42/150 of 150 is 42.
fn in_units(share: f64, unit: f64) -> f64 {
    if unit == 1.0 { share } else { format!("{:.13e}", share * unit).parse().unwrap_or(share * unit) }
}
