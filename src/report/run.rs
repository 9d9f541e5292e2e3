//! A run at a step, item by item. Both forms carry the exact sizes, so the reader takes them back unchanged.

use std::fmt::Write;

use super::table::csv_cell;
use crate::input::{RUN_FORMAT, VERSION, json_string, print_item};
use crate::model::Progress;
use crate::model::{BinId, Problem, Region, Run};
use crate::packers::Packing;
use crate::sequences::Feed;

/// Items handled between pauses.
const PACE: usize = 256;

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
    if done % PACE == PACE - 1 {
        progress.set(done, total);
    }
}

/// Appends `[a, b, …]`.
fn write_array(out: &mut String, values: impl IntoIterator<Item = f64>) {
    for (index, value) in values.into_iter().enumerate() {
        let _ = write!(out, "{}{value:?}", if index == 0 { "[" } else { ", " });
    }
    out.push(']');
}

/// The standing when an adversary's batch has ended.
pub struct Stop<'a> {
    pub label: &'a str,
    pub items: usize,
    pub bins: usize,
    pub optimum: usize,
    /// If not, `optimum` is only what the adversary's own packing uses.
    pub proved: bool,
}

/// A run at a step, with what is known about its items.
pub struct Export<'a> {
    pub packing: &'a Packing,
    pub feed: &'a Feed,
    pub step: usize,
    pub lower_bound: usize,
    /// Whether the packing is the adversary's optimum, which packs afresh for each stop.
    pub optimum: bool,
}

impl Export<'_> {
    /// The stops reached so far.
    pub fn stops(&self) -> Vec<Stop<'_>> {
        let reached = self.feed.batches.iter().take_while(|batch| batch.end <= self.step);
        reached
            .map(|batch| {
                let bins = if self.optimum { batch.optimum } else { self.packing.run.bins_at(batch.end) };
                Stop { label: &batch.label, items: batch.end, bins, optimum: batch.optimum, proved: batch.proved }
            })
            .collect()
    }

    fn write_item(&self, out: &mut String, item: usize, place: &[f64]) {
        let run = &self.packing.run;
        let (step, size) = (run.step(item), run.size(item));
        let _ = write!(out, "{{\"bin\": {}", step.bin);
        let class = self.packing.class_of(item).map(|class| class.name.as_str());
        let colour = step.colour.map(|colour| colour.name());
        for (key, text) in [("name", run.items.name(item)), ("class", class), ("colour", colour)] {
            if let Some(text) = text {
                out.extend([", \"", key, "\": ", &json_string(text)]);
            }
        }
        let _ = write!(out, ", \"exact\": \"{}\", \"size\": ", print_item(&run.items, item));
        let (width, height) = (size.width.to_f64(), size.height.to_f64());
        if run.space.problem == Problem::Triangles {
            write_array(out, [width]);
            for (index, vertex) in place.chunks(2).enumerate() {
                out.push_str(if index == 0 { ", \"vertices\": [" } else { ", " });
                write_array(out, vertex.iter().copied());
            }
            out.push(']');
        } else {
            write_array(out, (0..place.len()).map(|axis| if axis == 1 { height } else { width }));
            out.push_str(", \"at\": ");
            write_array(out, place.iter().copied());
        }
        out.push('}');
    }

    /// Lengths are in a unit bin; `exact` is in the capacity's units.
    pub fn json(&self, progress: &Progress) -> String {
        let (run, step) = (&self.packing.run, self.step.min(self.packing.run.len()));
        let mut out = format!(
            "{{\n  \"format\": \"{RUN_FORMAT}\",\n  \"version\": {VERSION},\n  \"problem\": \"{}\",\n  \"capacity\": \"{}\",\n  \
             \"bins\": {},\n  \"lower_bound\": {},\n",
            run.space.problem.id(),
            run.space.capacity,
            run.bins_at(step),
            self.lower_bound
        );
        if run.space.problem == Problem::Cubes {
            let _ = writeln!(out, "  \"d\": {},", run.space.dims);
        }
        let opening = |index: usize| if index == 0 { "\n    " } else { ",\n    " };
        if !self.feed.batches.is_empty() {
            out.push_str("  \"stops\": [");
            for (index, Stop { label, items, bins, optimum, proved }) in self.stops().into_iter().enumerate() {
                let (opening, label) = (opening(index), json_string(label));
                let _ = write!(
                    out,
                    "{opening}{{\"items\": {items}, \"bins\": {bins}, \"opt\": {optimum}, \"proved\": {proved}, \"batch\": {label}}}"
                );
            }
            out.push_str("\n  ],\n");
        }
        out.push_str("  \"items\": [");
        let places = Places::of(run, step, progress);
        for item in 0..step {
            out.push_str(opening(item));
            self.write_item(&mut out, item, places.get(item));
            report(step + item, 2 * step, progress);
        }
        out + "\n  ]\n}\n"
    }
}

fn csv_header(run: &Run) -> String {
    let sizes = if run.space.problem == Problem::Rectangles { "width,height" } else { "size" };
    let place = match (run.space.problem, run.space.dims) {
        (Problem::Triangles, _) => "x1,y1,x2,y2,x3,y3".into(),
        (_, dims @ 1..=3) => "x,y,z"[..2 * dims - 1].into(),
        (_, dims) => (1..=dims).map(|axis| format!("x{axis}")).collect::<Vec<_>>().join(","),
    };
    let d = if run.space.problem == Problem::Cubes { ",d" } else { "" };
    format!("item,name,{sizes},bin,class,colour,{place},capacity,problem{d}\n")
}

/// [`run_csv`], as work that can be sliced.
pub fn run_csv_sliced(packing: &Packing, step: usize, progress: &Progress) -> String {
    let (run, step) = (&packing.run, step.min(packing.run.len()));
    let capacity = &run.space.capacity;
    let units = [capacity.width.to_f64(), capacity.height.to_f64()];
    let d = if run.space.problem == Problem::Cubes { format!(",{}", run.space.dims) } else { String::new() };
    let ending = format!(",{capacity},{}{d}\n", run.space.problem.id());
    let (mut out, places) = (csv_header(run), Places::of(run, step, progress));
    for index in 0..step {
        let (item, placing) = (run.items.get(index), run.step(index));
        let mut sides = item.size.to_string();
        if run.space.problem == Problem::Rectangles {
            let _ = write!(sides, ",{}", item.height.as_ref().unwrap_or(&item.size));
        }
        let name = csv_cell(run.items.name(index).unwrap_or(""));
        let class = csv_cell(packing.class_of(index).map_or("", |class| &class.name));
        let colour = placing.colour.map_or("", |colour| colour.name());
        let _ = write!(out, "{},{name},{},{},{class},{colour}", index + 1, sides.replace('ε', "e"), placing.bin);
        for (axis, share) in places.get(index).iter().enumerate() {
            let _ = write!(out, ",{}", in_units(*share, units[axis % 2]));
        }
        out.push_str(&ending);
        report(step + index, 2 * step, progress);
    }
    out
}

/// The product, without the last digits' noise, so that 42/150 of 150 is 42.
fn in_units(share: f64, unit: f64) -> f64 {
    if unit == 1.0 { share } else { format!("{:.13e}", share * unit).parse().unwrap_or(share * unit) }
}

/// A run as CSV, a row an item. Lengths are in the capacity's units.
pub fn run_csv(packing: &Packing, step: usize) -> String {
    run_csv_sliced(packing, step, &Progress::default())
}
