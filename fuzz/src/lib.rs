//! What the fuzz targets check of a setup that was read.

use packlab::{Items, Problem, ReadOptions, Setup};

/// More items than this are read but not packed, to keep the fuzzer quick.
pub const SMALL: usize = 100;

const PACKERS: [(Problem, &str); 8] = [
    (Problem::Line, "best-fit"),
    (Problem::Line, "modified-harmonic"),
    (Problem::Squares, "modified-harmonic"),
    (Problem::Cubes, "rounded"),
    (Problem::Rectangles, "max-rects"),
    (Problem::Rectangles, "shelf-first-fit"),
    (Problem::Rectangles, "harmonic-product"),
    (Problem::Triangles, "harmonic"),
];

/// A problem and an algorithm, chosen by the input's length so that every seed stays a real file or link.
pub fn packer_for(input: &[u8]) -> (Problem, &'static str) {
    PACKERS[input.len() % PACKERS.len()]
}

/// A person's choices, picked by the sum of the input's bytes.
fn options_for(input: &[u8]) -> ReadOptions {
    const COLUMNS: [&str; 7] =
        ["size", "size,count", "count,size", "name,size,unit", "-,width,height", "height,width,depth", "size,size"];
    const CAPACITIES: [&str; 5] = ["100", "2.4 m", "8'", "2440x1220mm", "5 kg"];
    let sum: usize = input.iter().map(|&byte| usize::from(byte)).sum();
    let mut options = ReadOptions::default().skip(sum.is_multiple_of(3).then_some(sum % 4));
    if let Some(columns) = COLUMNS.get(sum % 11) {
        options = options.columns(columns);
    }
    if let Some(capacity) = CAPACITIES.get(sum % 7) {
        options = options.capacity(capacity);
    }
    match sum % 13 {
        0 => options.unit("cm"),
        1 => options.sheet("2"),
        _ => options,
    }
}

/// Reads a file with no choices and with some, and exercises what comes of it.
pub fn exercise_file(bytes: &[u8]) {
    let (problem, algorithm) = packer_for(bytes);
    let (plainly, by_choice) = (Items::read(bytes, problem), Items::read_with(bytes, problem, &options_for(bytes)));
    if plainly.is_err() {
        Setup::open(bytes).iter().for_each(exercise);
    }
    for instances in [plainly, by_choice].into_iter().flatten() {
        for items in instances.into_iter().take(2).filter(|items| items.len() <= SMALL) {
            let setup = Setup::new(problem, algorithm).items(items);
            exercise(&setup);
            exercise(&setup.capacity("1000 mm"));
        }
    }
}

/// A small valid setup survives as a link and as a saved file, packs soundly, and has exports that read back.
pub fn exercise(setup: &Setup) {
    let Some(prepared) = setup.prepare().ok().filter(|prepared| prepared.len() <= SMALL) else { return };
    let link = setup.link().unwrap();
    assert_eq!(Setup::from_link(&link).unwrap().link().unwrap(), link);
    assert_eq!(Setup::open(setup.save().unwrap().as_bytes()).unwrap().link().unwrap(), link);

    let Ok(packing) = prepared.pack() else { return };
    packing.validate().unwrap();
    assert!(packing.least_bins() <= packing.bins());
    if !prepared.is_empty() {
        assert!(packing.explain(prepared.len() - 1).is_some());
        for export in [packing.to_json(), packing.to_csv()] {
            assert_eq!(Items::read(export.as_bytes(), Problem::Line).unwrap()[0].len(), prepared.len());
        }
    }
}
