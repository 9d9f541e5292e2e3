//! The two halves of each computed bound, held to real packings: a packer's bins are at most their weight plus the
//! stated constant, and no bin of any packing outweighs the bound.

use proptest::prelude::*;

use super::*;
use crate::bounds::upper::{Ending, Factors, Product, Scheme, Upper};
use crate::input::parse_link;
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::model::{Class, Colour, Size};

/// A packer with its bound, which is found once for all the inputs.
struct Guarded {
    setup: Setup,
    upper: Upper,
}

fn guarded(links: &[&str]) -> Vec<Guarded> {
    let one = |link: &&str| {
        let setup = parse_link(link).unwrap().setup.algorithm_only();
        Guarded { upper: setup.resolve().unwrap().upper_bound(&Progress::default()).unwrap(), setup }
    };
    links.iter().map(one).collect()
}

/// The weight of one side, or of a whole cube, with sand by its volume.
fn weigher(scheme: &Scheme, weights: &[Num], sand_density: &Num, dims: usize) -> impl Fn(&Num) -> f64 + use<> {
    let (classes, density) = (scheme.classes.clone(), sand_density.to_f64());
    let weights: Vec<f64> = weights.iter().map(Num::to_f64).collect();
    move |side| match Class::find(&classes, side) {
        class if class + 1 == classes.len() => density * side.to_f64().powi(dims as i32),
        class => weights[class],
    }
}

/// The least red space that a waiting red bin needs, among the bins that `row_of` gives a row for; 0 if there is none.
fn ending_of(run: &Run, classes: &[Class], row_of: impl Fn(usize) -> Option<usize>) -> usize {
    let is_red = |item| run.step(item).colour == Some(Colour::Red);
    let waiting = bins(run).filter(|&bin| run.items_in(bin).all(is_red)).filter_map(|bin| row_of(run.opened_by(bin)));
    waiting.map(|row| classes[row].red.as_ref().unwrap().needs).min().unwrap_or(0)
}

fn weight(run: &Run, items: impl Iterator<Item = usize>, weigh: &dyn Fn(&Size) -> f64) -> f64 {
    items.map(|item| weigh(&run.size(item))).sum()
}

fn heaviest_bin(run: &Run, weigh: &dyn Fn(&Size) -> f64) -> f64 {
    bins(run).map(|bin| weight(run, run.items_in(bin), weigh)).fold(0.0, f64::max)
}

/// A dense packing of items that lie just above the lower ends of a few types, largest first. Such bins are the heavy ones.
fn dense_packing(setup: &Setup, classes: &[Class], seed: u64) -> Run {
    let mut random = Pcg64::seed_from_u64(seed);
    let mut side = |below: i64| {
        let able: Vec<&Class> =
            classes.iter().filter(|class| class.above.is_positive() && &class.above * below < Num::ONE).collect();
        let class = able.get(random.random_range(0..3)).or(able.last());
        class.map_or(Num::just_over(below + 1), |class| &class.above + Num::EPSILON)
    };
    let mut items = Vec::new();
    for (below, count) in [(1, 2), (2, 4), (2, 4), (3, 4), (4, 8), (6, 20), (12, 40)] {
        let item = match setup.problem {
            Problem::Rectangles => Item::rectangle(side(below), side(1 + (seed % below as u64) as i64)),
            _ => Item::new(side(below)),
        };
        items.extend(vec![item; count]);
    }
    let id = match setup.problem {
        Problem::Line => "first-fit",
        Problem::Cubes => "opt",
        _ => "max-rects",
    };
    let source = Arrivals::Items(Rc::new(items.into_iter().collect()));
    let mut resolved = Setup { source, ..Setup::new(setup.problem, id) }.resolve().unwrap();
    resolved.search_time = std::time::Duration::ZERO;
    let run = resolved.pack(&resolved.feed(&Progress::default()).unwrap(), &Progress::default()).unwrap().run;
    assert_eq!(validate(&run), Ok(()));
    run
}

#[test]
fn a_bound_by_types_holds_for_the_ending_that_happens() {
    let packers = guarded(&[
        "algorithm=harmonic-match",
        "algorithm=super-harmonic&table=two-spaces",
        "problem=squares&algorithm=extended-harmonic",
        "problem=squares&algorithm=extended-harmonic&table=han-ye-zhou-squares",
        "problem=cubes&algorithm=extended-harmonic",
        "problem=cubes&algorithm=extended-harmonic&table=han-ye-zhou-cubes",
    ]);
    proptest!(seeded(12), |(seed: u64)| {
        for Guarded { setup, upper } in &packers {
            let (scheme, dims) = (setup.resolve().unwrap().scheme().unwrap(), setup.resolve().unwrap().space.dims);
            let weigh_for = |ending: &Ending| weigher(&scheme, &scheme.weights_of(ending), &scheme.sand_density, dims);
            let run = pack(setup, awkward_items(setup, seed, 3000).iter()).run;
            let space = ending_of(&run, &scheme.classes, |item| Some(run.step(item).class.into()));
            let weigh = weigh_for(upper.endings.iter().find(|ending| ending.space == space).unwrap());
            let allowed = weight(&run, 0..run.len(), &|size| weigh(&size.width)) + scheme.spare_bins() as f64;
            prop_assert!(run.bin_count() as f64 <= allowed, "{setup:?}");

            let dense = dense_packing(setup, &scheme.classes, seed);
            for weigh in upper.endings.iter().map(weigh_for) {
                let heaviest = heaviest_bin(&dense, &|size| weigh(&size.width));
                prop_assert!(heaviest <= upper.value + 1e-9 && heaviest > 0.0, "{heaviest}: {:?}", setup.params);
            }
        }
    });
}

/// An item's weight when the columns and the rows end in these ways.
fn product_weigher(product: &Product, upper: &Upper, endings: [&Ending; 2]) -> Box<dyn Fn(&Size) -> f64> {
    let (line, densities) = (&product.line, &upper.product.as_ref().unwrap().sand_densities);
    if !matches!(product.factors, Factors::RedAndBlue { .. }) {
        let [g, f] = [0, 1].map(|axis| weigher(line, &upper.weightings[axis].weights, &densities[axis], 1));
        return Box::new(move |size| g(&size.width) * f(&size.height));
    }
    let along = weigher(line, &product.harmonic(), &line.sand_density, 1);
    let [in_columns, in_rows] = endings.map(|ending| weigher(line, &line.weights_of(ending), &line.sand_density, 1));
    Box::new(move |Size { width, height }| (in_columns(width) * along(height) + along(width) * in_rows(height)) / 2.0)
}

#[test]
fn a_product_bound_holds_for_the_endings_that_happen() {
    let links = [
        "harmonic-product",
        "harmonic-product&m=2",
        "harmonic-grid",
        "harmonic-grid&m=2",
        "super-harmonic-product",
        "super-harmonic-product&table=one-space",
        "super-harmonic-product&rotate=on",
    ];
    let links = links.map(|link| format!("problem=rectangles&algorithm={link}"));
    let packers = guarded(&links.each_ref().map(String::as_str));
    proptest!(seeded(8), |(seed: u64)| {
        for Guarded { setup, upper } in &packers {
            let resolved = setup.resolve().unwrap();
            let (product, turns) = (resolved.product().unwrap(), resolved.turns_items());
            let (classes, endings) = (&product.line.classes, product.endings());
            // The constant is large, so the input is long.
            let Packing { run, packer } = pack(setup, awkward_items(setup, seed, 40_000).iter());
            let ending = |axis: usize| {
                let row_of = |item: usize| {
                    let badge = packer.signs(&run, run.step(item).bin, item, true).pop();
                    let is_of_rows = matches!(badge, Some(crate::packers::Guide::Badge { text, .. }) if text == "rows");
                    let Size { width, height } = run.extent(item);
                    (turns || usize::from(is_of_rows) == axis).then(|| Class::find(classes, if is_of_rows { &height } else { &width }))
                };
                let space = ending_of(&run, classes, row_of);
                endings.iter().find(|ending| ending.space == space).unwrap()
            };
            let constant: usize = product.spare_bins().iter().map(|(_, count)| count).sum();
            let total = weight(&run, 0..run.len(), &product_weigher(&product, upper, [0, 1].map(ending)));
            prop_assert!(run.bin_count() as f64 <= total + constant as f64, "{setup:?}");

            let dense = dense_packing(setup, classes, seed);
            for pair in endings.iter().flat_map(|i| endings.iter().map(move |j| [i, j])).filter(|[i, j]| !turns || i == j) {
                let heaviest = heaviest_bin(&dense, &product_weigher(&product, upper, pair));
                prop_assert!(heaviest <= upper.value + 1e-9 && heaviest > 0.0, "{heaviest}: {:?}", setup.params);
            }
        }
    });
}
