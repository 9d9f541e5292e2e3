//! Times one piece of work for benches/native.mjs, and prints the result as JSON.
//!
//! - `packlab-native RUNS link LINK` packs what a link describes.
//! - `packlab-native RUNS ours ALGORITHM CAPACITY` packs the sizes on standard input.
//! - `packlab-native RUNS peer ALGORITHM CAPACITY` packs them with a peer crate.
//! - `packlab-native RUNS optimum CAPACITY` seeks their optimum, and also prints whether it is proved.
//!
//! This is built against the last release too, so it may use only what both libraries offer.

mod memory;
mod whole;

use std::error::Error;
use std::ffi::c_long;
use std::hint::black_box;
use std::num::NonZeroUsize;
use std::time::Duration;

use binpack2d::{Dimension, maxrects};
use pack_it_up::Pack;
use pack_it_up::online::OnlinePacker;
use pack_it_up::online::first_fit::first_fit;
use pack_it_up::online::next_k_fit::NextKFitPacker;
use packlab::{Prepared, Setup};

const USAGE: &str = "usage: packlab-native RUNS (link LINK | (ours | peer) ALGORITHM CAPACITY | optimum CAPACITY)";

#[derive(Clone, Copy, Debug)]
struct Length(u32);

impl Pack for Length {
    fn size(&self) -> usize {
        self.0 as usize
    }
}

/// Packs with the peer, and counts the bins.
fn peer(algorithm: &str, capacity: u32, sizes: &[u32]) -> Result<Box<dyn Fn() -> usize>, Box<dyn Error>> {
    let (lengths, room): (Vec<_>, _) = (sizes.iter().copied().map(Length).collect(), capacity as usize);
    Ok(match algorithm {
        "first-fit" => Box::new(move || black_box(first_fit(room, lengths.iter().copied())).len()),
        "next-fit" => Box::new(move || {
            let bins = NextKFitPacker::new(1, room).pack_all(lengths.iter().copied());
            black_box(bins.map_err(|(fault, ..)| fault).expect("each item fits a bin")).len()
        }),
        "max-rects" => {
            let (side, rule) = (capacity as i32, maxrects::Heuristic::BestShortSideFit);
            let items: Vec<_> = sizes.chunks(2).map(|pair| Dimension::new(pair[0] as i32, pair[1] as i32)).collect();
            // Its optimised mode reorders the items, so is not online.
            Box::new(move || maxrects::pack_bins(&items, side, side, rule, false).expect("each item fits a bin").len())
        }
        _ => return Err(format!("no peer has {algorithm}").into()),
    })
}

/// The processor time used so far. Unlike the wall clock, it stands still while another program has the core.
fn processor_time() -> Duration {
    unsafe extern "C" {
        /// POSIX has this count microseconds.
        safe fn clock() -> c_long;
    }
    Duration::from_micros(clock() as u64)
}

/// The milliseconds and the result of the fastest of several runs.
fn fastest<T>(runs: NonZeroUsize, work: impl Fn() -> T) -> (f64, T) {
    let timed = |_| {
        let start = processor_time();
        let result = work();
        (processor_time() - start, result)
    };
    let (time, result) = (0..runs.get()).map(timed).min_by_key(|&(time, _)| time).expect("there is a run");
    (time.as_secs_f64() * 1e3, result)
}

fn time_packer(runs: NonZeroUsize, pack: &dyn Fn() -> usize) -> String {
    let (ms, bins) = fastest(runs, pack);
    format!(r#"{{"ms": {ms}, "value": {bins}, "bytes": {}}}"#, memory::peak())
}

fn time_optimum(runs: NonZeroUsize, prepared: &Prepared) -> Result<String, Box<dyn Error>> {
    let (ms, packing) = fastest(runs, || prepared.pack());
    let packing = packing?;
    packing.validate()?;
    let (bins, proved) = (packing.bins(), packing.least_bins() == packing.bins());
    Ok(format!(r#"{{"ms": {ms}, "value": {bins}, "proved": {proved}}}"#))
}

fn read_sizes() -> Result<Vec<u32>, Box<dyn Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    Ok(text.split_whitespace().map(str::parse).collect::<Result<_, _>>()?)
}

fn ours(prepared: Prepared) -> Box<dyn Fn() -> usize> {
    Box::new(move || prepared.pack().expect("a built-in packer does not fail").bins())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let json = match arguments[..] {
        [runs, "link", link] => time_packer(runs.parse()?, &ours(Setup::from_link(link)?.prepare()?)),
        [runs, "ours", algorithm, capacity] => {
            let prepared = whole::prepare(algorithm, capacity.parse()?, &read_sizes()?)?;
            prepared.pack()?.validate()?;
            time_packer(runs.parse()?, &ours(prepared))
        }
        [runs, "peer", algorithm, capacity] => {
            time_packer(runs.parse()?, &peer(algorithm, capacity.parse()?, &read_sizes()?)?)
        }
        [runs, "optimum", capacity] => {
            time_optimum(runs.parse()?, &whole::prepare("opt", capacity.parse()?, &read_sizes()?)?)?
        }
        _ => return Err(USAGE.into()),
    };
    println!("{json}");
    Ok(())
}
