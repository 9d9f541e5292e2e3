//! Each fast packer makes the same choices as a slow and obvious one.

use proptest::prelude::*;

use super::*;
use crate::model::testing::seeded;
use crate::model::{Capacity, Class, Colour, Region};

fn chosen_bins(run: &Run) -> Vec<usize> {
    (0..run.len()).map(|item| run.step(item).bin as usize).collect()
}

/// The index of the chosen entry, or of a fresh one.
fn or_new<T>(list: &mut Vec<T>, chosen: Option<usize>, fresh: T) -> usize {
    chosen.unwrap_or_else(|| {
        list.push(fresh);
        list.len() - 1
    })
}

fn greedy(id: &str, rooms: &mut Vec<Num>, size: &Num) -> usize {
    let mut fitting = (0..rooms.len()).filter(|&bin| rooms[bin] >= *size);
    let chosen = match id {
        "next-fit" => fitting.find(|bin| bin + 1 == rooms.len()),
        "first-fit" => fitting.next(),
        "best-fit" => fitting.min_by_key(|&bin| rooms[bin].clone()),
        _ => fitting.min_by_key(|&bin| -&rooms[bin]),
    };
    let bin = or_new(rooms, chosen, Num::ONE);
    rooms[bin] -= size;
    bin
}

fn revised(items: &Items) -> Vec<usize> {
    let (mut bins, mut b2s) = (Vec::<(usize, Vec<Num>)>::new(), 0);
    let place = |Item { size, .. }| {
        let class = ["1/2", "2/5", "1/3"].iter().filter(|cut| size <= Num::literal(cut)).count();
        b2s += usize::from(class == 2);
        let lent = class == 2 && b2s % 6 == 0;
        let group = if lent { 0 } else { class };
        let chosen = bins.iter().position(|(own, sizes)| {
            let partner = !lent || sizes.iter().any(|size| *size > Num::ratio(1, 2));
            *own == group && partner && sizes.iter().cloned().sum::<Num>() + &size <= Num::ONE
        });
        let bin = or_new(&mut bins, chosen, (group, Vec::new()));
        bins[bin].1.push(size);
        bin
    };
    items.iter().map(place).collect()
}

#[derive(Clone, Default)]
struct PlainBin {
    /// The class and count of its blue items, then of its red ones.
    colours: [Option<(usize, u64)>; 2],
    sand_room: Option<Num>,
    small_type: i64,
    /// The side of every empty sub-bin.
    empty: Vec<Num>,
}

/// Harmonic, `rounded` and the red/blue family, by looking at every bin and listing every sub-bin.
struct PlainHarmonic<'a> {
    classes: &'a [Class],
    setup: &'a Setup,
    dims: u32,
    bins: Vec<PlainBin>,
    /// For each class, its items and its red items.
    counts: Vec<(i64, i64)>,
}

impl PlainHarmonic<'_> {
    fn place(&mut self, size: Num) -> (usize, bool) {
        let index = self.classes.iter().position(|class| size > class.above).unwrap();
        match self.classes[index].per_bin {
            Some(_) => self.place_typed(index),
            None if self.setup.problem == Problem::Line => (self.place_sand(&size), false),
            None => (self.place_small(size, &self.classes[index].up_to), false),
        }
    }

    fn place_typed(&mut self, index: usize) -> (usize, bool) {
        let (class, (count, reds)) = (&self.classes[index], &mut self.counts[index]);
        *count += 1;
        let red = class.red.as_ref().filter(|red| *reds < (&red.share * *count).floor());
        *reds += i64::from(red.is_some());
        let (own, fit) = red.map_or((0, class.per_bin.unwrap()), |red| (1, red.fit));
        let slack = |bin: &PlainBin| {
            let other = &self.classes[bin.colours[1 - own].filter(|_| bin.colours[own].is_none())?.0];
            let (blue, red) = if own == 0 { (class, other) } else { (other, class) };
            blue.leaves.checked_sub(red.red.as_ref()?.needs)
        };
        let started =
            self.bins.iter().position(|bin| bin.colours[own].is_some_and(|held| held.0 == index && held.1 < fit));
        let tightest = self.bins.iter().enumerate().filter_map(|(id, bin)| Some((slack(bin)?, id))).min();
        let bin = or_new(&mut self.bins, started.or(tightest.map(|best| best.1)), PlainBin::default());
        self.bins[bin].colours[own].get_or_insert((index, 0)).1 += 1;
        (bin, own == 1)
    }

    fn place_sand(&mut self, size: &Num) -> usize {
        let newest = self.bins.iter().rposition(|bin| bin.sand_room.is_some());
        let chosen = newest.filter(|&bin| self.bins[bin].sand_room.as_ref() >= Some(size));
        let bin = or_new(&mut self.bins, chosen, PlainBin::default());
        *self.bins[bin].sand_room.get_or_insert(Num::ONE) -= size;
        bin
    }

    fn place_small(&mut self, size: Num, top: &Num) -> usize {
        let scale = (0..).map(|k| 1i64 << k).find(|scale| &size * (2 * scale) > *top).unwrap();
        let small_type = (&size * scale).recip().floor();
        let usable = (0..self.bins.len()).rev().filter(|&bin| self.bins[bin].small_type == small_type);
        let usable = usable.take(if self.setup.algorithm == "rounded" { usize::MAX } else { 1 });
        let smallest = |bin: &PlainBin| bin.empty.iter().filter(|side| **side >= size).min().cloned();
        let chosen = usable.filter_map(|bin| Some((smallest(&self.bins[bin])?, bin))).min().map(|best| best.1);
        let empty = vec![Num::ratio(1, small_type); small_type.pow(self.dims) as usize];
        let bin = or_new(&mut self.bins, chosen, PlainBin { small_type, empty, ..PlainBin::default() });
        let mut side = smallest(&self.bins[bin]).unwrap();
        let empty = &mut self.bins[bin].empty;
        empty.remove(empty.iter().position(|other| *other == side).unwrap());
        while &side / 2 >= size {
            side = side / 2;
            empty.extend(vec![side.clone(); (1 << self.dims) - 1]);
        }
        bin
    }
}

/// Each item's bin and low corner.
fn corners(run: &Run) -> Vec<(usize, Vec<Num>)> {
    let mut corners = vec![(0, Vec::new()); run.len()];
    for (bin, placed) in bins(run).flat_map(|bin| run.placed_in(bin).map(move |placed| (bin, placed))) {
        let Region::Cuboid(cuboid) = placed.region else { panic!("not a box") };
        corners[placed.item] = (bin as usize, cuboid.at);
    }
    corners
}

fn shelves(fit: &str, items: &Items) -> Vec<(usize, Vec<Num>)> {
    let (mut bins, mut rooms, mut places) = (Vec::new(), vec![Vec::new(); 64], vec![Vec::new(); 64]);
    let place = |Item { size, height }| {
        let rung = (0..).find(|k| Some(Num::ratio(1, 2 << k)) < height).unwrap();
        let shelf = greedy(fit, &mut rooms[rung], &size);
        if shelf == places[rung].len() {
            let rounded = Num::ratio(1, 1 << rung);
            let bin = greedy(fit, &mut bins, &rounded);
            places[rung].push((bin, Num::ONE - &bins[bin] - rounded));
        }
        let (bin, y) = places[rung][shelf].clone();
        (bin, vec![Num::ONE - &rooms[rung][shelf] - size, y])
    };
    items.iter().map(place).collect()
}

/// x, y, width and height, in a bin of `WIDTH` × `HEIGHT` cells.
type Block = [i64; 4];
const WIDTH: i64 = 12;
const HEIGHT: i64 = 7;

fn is_free(placed: &[Block], [x, y, w, h]: Block) -> bool {
    let inside = x >= 0 && y >= 0 && x + w <= WIDTH && y + h <= HEIGHT;
    inside && placed.iter().all(|&[a, b, c, d]| a >= x + w || x >= a + c || b >= y + h || y >= b + d)
}

/// Where in a bin the method puts a w × h item, by trying every place. For the guillotine, `blocks` are the free ones.
fn best_block(id: &str, blocks: &[Block], w: i64, h: i64) -> Option<Block> {
    let cells =
        (0..HEIGHT).flat_map(|y| (0..WIDTH).map(move |x| (x, y))).filter(|&(x, y)| is_free(blocks, [x, y, w, h]));
    match id {
        "skyline" => cells.map(|(x, y)| [x, y, w, h]).find(|&[x, y, ..]| is_free(blocks, [x, y, w, HEIGHT - y])),
        "guillotine" => {
            blocks.iter().copied().filter(|b| b[2] >= w && b[3] >= h).min_by_key(|b| (b[2] * b[3], b[1], b[0]))
        }
        _ => {
            let all = cells.flat_map(|(x, y)| (w..=WIDTH).flat_map(move |a| (h..=HEIGHT).map(move |b| [x, y, a, b])));
            let grown =
                |[x, y, a, b]: Block| [[x - 1, y, a + 1, b], [x, y - 1, a, b + 1], [x, y, a + 1, b], [x, y, a, b + 1]];
            let maximal =
                all.filter(|&block| is_free(blocks, block) && !grown(block).iter().any(|&more| is_free(blocks, more)));
            maximal.min_by_key(|&[x, y, a, b]| ((a - w).min(b - h), (a - w).max(b - h), y, x))
        }
    }
}

fn free_fit(id: &str, sizes: &[(i64, i64)]) -> Vec<(usize, Vec<Num>)> {
    let mut bins: Vec<Vec<Block>> = Vec::new();
    let place = |&(w, h): &(i64, i64)| {
        let chosen = bins.iter().position(|blocks| best_block(id, blocks, w, h).is_some());
        let bin = or_new(&mut bins, chosen, if id == "guillotine" { vec![[0, 0, WIDTH, HEIGHT]] } else { Vec::new() });
        let room @ [x, y, a, b] = best_block(id, &bins[bin], w, h).unwrap();
        if id == "guillotine" {
            let (top, right) = if a - w <= b - h { (a, h) } else { (w, b) };
            bins[bin].retain(|block| *block != room);
            bins[bin].extend([[x, y + h, top, b - h], [x + w, y, a - w, right]]);
        } else {
            bins[bin].push([x, y, w, h]);
        }
        (bin, vec![Num::ratio(x, WIDTH), Num::ratio(y, HEIGHT)])
    };
    sizes.iter().map(place).collect()
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn greedy_fits_match_a_scan_of_the_bins(seed: u64) {
        for id in ["next-fit", "first-fit", "best-fit", "worst-fit"] {
            let (setup, mut rooms) = (Setup::new(Problem::Line, id), Vec::new());
            let items = awkward_items(&setup, seed, 400);
            let plain: Vec<usize> = items.iter().map(|item| greedy(id, &mut rooms, &item.size)).collect();
            prop_assert_eq!(chosen_bins(&pack(&setup, items.iter()).run), plain);
        }
        let setup = Setup::new(Problem::Line, "revised-first-fit");
        let items = awkward_items(&setup, seed, 400);
        prop_assert_eq!(chosen_bins(&pack(&setup, items.iter()).run), revised(&items));
    }

    #[test]
    fn harmonic_packers_match_the_rules_as_written(seed: u64) {
        let has_plain_rule = |id: &str| (id.ends_with("harmonic") && id != "extreme-harmonic") || id == "rounded";
        let weighted = every_setup().filter(|(entry, _)| has_plain_rule(entry.id));
        for (_, setup) in weighted.filter(|(_, setup)| setup.problem != Problem::Triangles) {
            let Packing { run, packer } = pack(&setup, awkward_items(&setup, seed, 600).iter());
            let (classes, dims) = (packer.classes(), run.space.dims as u32);
            let mut plain = PlainHarmonic { classes, setup: &setup, dims, bins: Vec::new(), counts: vec![(0, 0); classes.len()] };
            for (index, item) in run.items.iter().enumerate() {
                let step = run.step(index);
                prop_assert_eq!((step.bin as usize, step.colour == Some(Colour::Red)), plain.place(item.size), "{:?}", setup);
            }
        }
    }

    #[test]
    fn shelf_packers_match_a_scan_of_the_shelves(seed: u64) {
        for fit in ["next-fit", "first-fit"] {
            let setup = Setup::new(Problem::Rectangles, &format!("shelf-{fit}"));
            let items = awkward_items(&setup, seed, 400);
            prop_assert_eq!(corners(&pack(&setup, items.iter()).run), shelves(fit, &items));
        }
    }

    #[test]
    fn free_rectangles_match_a_search_of_every_cell(sizes in prop::collection::vec((1..=WIDTH - 2, 1..=HEIGHT - 1), 300)) {
        for id in ["max-rects", "skyline", "guillotine"] {
            let capacity = Capacity { width: Num::int(WIDTH), height: Num::int(HEIGHT) };
            let setup = Setup { capacity, ..Setup::new(Problem::Rectangles, id) };
            let items = sizes.iter().map(|&(w, h)| Item::rectangle(Num::int(w), Num::int(h)));
            prop_assert_eq!(corners(&pack(&setup, items).run), free_fit(id, &sizes), "{}", id);
        }
    }

    /// With full heights each item is a column, and with full widths each bin is.
    #[test]
    fn the_product_matches_harmonic_along_each_axis(seed: u64) {
        let product = Setup::new(Problem::Rectangles, "harmonic-product");
        for (wide, plain) in [(false, cubes("harmonic", 1)), (true, Setup::new(Problem::Line, "harmonic").with_param("m", 5))] {
            let items = awkward_items(&plain, seed, 400);
            let stretched = |Item { size, .. }| if wide { Item::rectangle(Num::ONE, size) } else { Item::rectangle(size, Num::ONE) };
            let run = pack(&product, items.iter().map(stretched)).run;
            prop_assert_eq!(chosen_bins(&run), chosen_bins(&pack(&plain, items.iter()).run));
        }
    }
}
