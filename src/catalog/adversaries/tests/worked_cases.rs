//! The worked cases and the figures of the adversaries that watch.

use std::rc::Rc;

use super::{assert_optimum_packs, feed, optima, resolve, run_of};
use crate::bounds::{Binds, Lower, Omit};
use crate::model::{BinId, Progress};
use crate::number::Num;
use crate::sequences::Rising;

fn lower(link: &str) -> Lower {
    resolve(link).unwrap().lower_bound(&Omit::default(), &Progress::default()).unwrap()
}

fn exact(link: &str) -> String {
    lower(link).exact.unwrap().fraction()
}

/// The bound to as many places as the expected figure has.
fn assert_value(link: &str, expected: &str) {
    assert_eq!(format!("{:.*}", expected.len() - 2, lower(link).value), expected, "{link}");
}

fn heaviest(link: &str) -> Vec<String> {
    lower(link).stops.iter().map(|stop| stop.weighed.as_ref().unwrap().heaviest.fraction()).collect()
}

/// The packer's bins at each stop of its game.
fn bins(link: &str) -> Vec<usize> {
    let run = run_of(link);
    feed(link).unwrap().batches.iter().map(|batch| run.bins_at(batch.end)).collect()
}

fn assert_bins(link: &str, algorithms: &[&str], expected: &[usize]) {
    for algorithm in algorithms {
        assert_eq!(bins(&format!("{link}&algorithm={algorithm}")), expected, "{algorithm} on {link}");
    }
}

/// A packer's bins, each as its sizes.
fn contents(link: &str) -> Vec<String> {
    let run = run_of(link);
    let sizes = |bin| run.items_in(bin).map(|item| run.items.get(item).to_string()).collect::<Vec<_>>().join(" ");
    (0..run.bin_count() as BinId).map(sizes).collect()
}

/// How many items of a bisected batch are small, and how many large.
fn verdicts(link: &str, batch: usize) -> [usize; 2] {
    let large = feed(link).unwrap().batches[batch].bisection.as_ref().unwrap().large.clone();
    [false, true].map(|wanted| large.iter().filter(|&&is_large| is_large == wanted).count())
}

const GREEDY: [&str; 2] = ["first-fit", "best-fit"];
const WITH_HARMONIC: [&str; 3] = ["first-fit", "best-fit", "harmonic"];
const WITH_NEXT_FIT: [&str; 4] = ["next-fit", "first-fit", "best-fit", "harmonic"];

#[test]
fn two_sizes_force_four_thirds() {
    assert_eq!((exact("sequence=two-sizes"), optima("sequence=two-sizes")), ("4/3".into(), vec![6, 12]));
    assert_bins("sequence=two-sizes", &WITH_HARMONIC, &[6, 18]);
    assert_eq!(contents("sequence=two-sizes&n=2&capacity=100&algorithm=first-fit"), ["49 49", "51", "51"]);
}

#[test]
fn a_search_of_all_plays_gives_four_thirds_and_five_thirds() {
    let space = resolve("").unwrap().space;
    let value = |input: Rising, n| Lower::of_all_plays(Rc::new(input), n, &space, &Omit::default()).unwrap();
    for (n, expected) in [(2, "3/2"), (4, "3/2"), (6, "4/3"), (12, "4/3")] {
        assert_eq!(value(Rising::two_sizes(&space), n).exact.unwrap().fraction(), expected);
    }
    let best = value(Rising::two_sizes(&space), 12);
    assert_eq!(best.stops.iter().map(|stop| stop.ratio).collect::<Vec<_>>(), [8.0 / 6.0, 16.0 / 12.0]);
    let eighteen = lower("sequence=eighteen");
    assert_eq!((eighteen.exact.unwrap().fraction().as_str(), eighteen.is_absolute), ("5/3", true));
}

#[test]
fn eighteen_items_lead_every_classic_packer_to_ten_bins() {
    assert_eq!(optima("sequence=eighteen"), [1, 3, 6]);
    assert_bins("sequence=eighteen", &WITH_NEXT_FIT, &[1, 4, 10]);
    let link = "sequence=eighteen&capacity=100&algorithm=first-fit";
    assert_eq!(contents(link)[..5], ["15 15 15 15 15 15", "34 34", "34 34", "34 34", "51"]);
    let game = feed(link).unwrap();
    let exits: Vec<_> = game.tree.unwrap().nodes[..2].iter().map(|node| node.exit.clone().unwrap().when).collect();
    assert_eq!(exits, ["2 bins or more", "5 bins or more"]);
    assert_eq!(
        game.batches[1].reaction.as_deref().unwrap(),
        "It sees 4 bins where 3 would do, a ratio of 4/3. That is short of its goal of 5/3. No bin has room for a 51. \
         It sends 6 items of 51."
    );
}

#[test]
fn the_small_trap_takes_seventeen_bins() {
    let link = "sequence=first-fit-trap&capacity=101";
    assert_eq!((optima(link), feed(link).unwrap().items.len()), (vec![10], 37));
    assert_bins(link, &GREEDY, &[17]);
    assert_bins(link, &["harmonic"], &[18]);
    let bins = contents(&format!("{link}&algorithm=first-fit"));
    assert_eq!(bins[..3], ["6 6 6 6 6 6 6 10 10 10 10 10", "10 10 16 16 16", "34 34"]);
    for form in ["small", "classic", "tight"] {
        let bound = lower(&format!("{link}&form={form}"));
        assert_eq!((bound.value, bound.binds, bound.is_absolute), (1.7, Binds::FirstAndBestFit, form == "small"));
    }
}

#[test]
fn the_larger_traps_keep_the_ratio() {
    for (k, harmonic) in [(1, 20), (2, 36), (3, 51), (6, 101)] {
        let link = format!("sequence=first-fit-trap&form=classic&n={k}");
        assert_eq!(optima(&link), [10 * k + 1]);
        assert_bins(&link, &GREEDY, &[17 * k]);
        // Harmonic's count depends on ε, because plain sizes stray into other types.
        let plain = format!("{link}&capacity={}", 360 * 18u32.pow(k as u32 - 1));
        assert_bins(&plain, &GREEDY, &[17 * k]);
        assert_bins(&plain, &["harmonic"], &[harmonic]);
    }
    for (k, algorithm) in (1..=12).flat_map(|k| GREEDY.map(|algorithm| (k, algorithm))) {
        let link = format!("sequence=first-fit-trap&form=tight&n={k}&algorithm={algorithm}");
        let run = run_of(&link);
        assert_eq!([10, 20, 30].map(|tens| run.bins_at(tens * k)), [2 * k, 7 * k, 17 * k]);
        assert_eq!(optima(&link), [10 * k]);
    }
    let link = "sequence=first-fit-trap&form=tight&capacity=49152";
    let expected = ["7167 7935 8127 8175 8187 8193", "8703 8319 8223 8199", "17408 15872", "16640 16256"];
    let bins = contents(&format!("{link}&algorithm=first-fit"));
    assert_eq!(bins[..4], expected);
    assert_eq!(bins[4..8], ["16448 16352", "16400 16376", "16388 16382", "24577"]);
    assert_bins(link, &["harmonic"], &[17]);
}

#[test]
fn sylvesters_sizes_have_three_proofs() {
    let by = |proof| [2, 3, 4, 5].map(|levels| exact(&format!("sequence=sylvester&proof={proof}&levels={levels}")));
    assert_eq!(by("bounded-space"), ["3/2", "5/3", "71/42", "509/301"]);
    assert_eq!(by("weights"), ["4/3", "3/2", "109/71", "782/509"]);
    assert_eq!(heaviest("sequence=sylvester&proof=weights&levels=5"), ["5", "4", "3", "2", "1"]);
    assert_eq!(lower("sequence=sylvester&proof=bounded-space").binds, Binds::BoundedSpace);
    assert_bins("sequence=sylvester&proof=bounded-space&react=on", &WITH_NEXT_FIT, &[1, 8, 29, 71]);
    assert_eq!(optima("sequence=sylvester"), [1, 7, 21, 42]);
}

#[test]
fn powers_of_seven_tend_to_248_over_161() {
    let bounds = [2, 3, 4].map(|t| exact(&format!("sequence=sevens&t={t}")));
    assert_eq!(bounds, ["217/141", "10633/6903", "16807/10911"]);
    assert!((lower("sequence=sevens&t=12").value - 248.0 / 161.0).abs() < 1e-12);
    assert_eq!(heaviest("sequence=sevens"), ["7", "48/7", "6", "4", "2"]);
    assert_eq!(optima("sequence=sevens"), [1, 7, 49, 147, 294]);
    assert_bins("sequence=sevens", &GREEDY, &[1, 8, 56, 203, 497]);
    assert_bins("sequence=sevens", &["harmonic"], &[1, 8, 57, 204, 498]);
}

#[test]
fn the_red_and_blue_packers_stop_at_19_over_12() {
    let bound = lower("sequence=red-blue-limit");
    assert_eq!((bound.exact.unwrap().fraction().as_str(), bound.binds), ("19/12", Binds::RedAndBlue));
    let costs = |alone| crate::sequences::RedBlueLimit::costs(&Num::ratio(alone, 72)).map(|cost| (cost * 72).floor());
    assert_eq!([0, 8, 12, 24].map(costs), [[108, 120], [112, 116], [114, 114], [120, 108]]);
    assert_bins("sequence=red-blue-limit", &["harmonic"], &[36, 108, 120]);
    assert_bins("sequence=red-blue-limit&ending=1", &GREEDY, &[36, 108]);
    assert_bins("sequence=red-blue-limit&ending=2", &GREEDY, &[36, 108, 108]);
    for algorithm in ["refined-harmonic", "modified-harmonic", "super-harmonic"] {
        let used = bins(&format!("sequence=red-blue-limit&algorithm={algorithm}")).pop().unwrap();
        assert!(used >= 114, "{algorithm} uses {used}");
    }
}

#[test]
fn bisection_on_the_line_reaches_the_record() {
    for (t, bound, w) in [(2, "1.541472", "1.07316"), (3, "1.542754", "1.071557"), (4, "1.542780", "1.071525")] {
        let link = format!("sequence=bisection&t={t}");
        assert_value(&link, bound);
        assert_eq!(lower(&link).stops[t - 1].weighed.as_ref().unwrap().weight, Num::literal(w));
    }
    assert!((lower("sequence=bisection&t=12").value - (1363.0 - 1_387_369f64.sqrt()) / 120.0).abs() < 1e-9);
    let all = heaviest("sequence=bisection&t=4");
    assert_eq!([&all[..3], &all[4..]].concat(), ["7", "342/49", "48/7", "1", "2", "1", "2", "1"]);

    for algorithm in WITH_HARMONIC {
        let link = |ending| format!("sequence=bisection&algorithm={algorithm}&ending={ending}");
        let last = if algorithm == "harmonic" { 73 } else { 72 };
        assert_eq!((bins(&link("1")), optima(&link("1"))), (vec![1, 8, 22], vec![1, 7, 14]));
        assert_eq!((bins(&link("auto")), optima(&link("auto"))), (vec![1, 8, 29, 71], vec![1, 7, 21, 42]));
        assert_eq!((bins(&link("3")), optima(&link("3"))), (vec![1, 8, 29, last], vec![1, 7, 22, 44]));
        assert_eq!(verdicts(&link("3"), 1), [35, 7]);
        assert!(feed(&link("3")).unwrap().batches.iter().all(|batch| batch.proved));
    }
}

#[test]
fn bisected_sizes_are_exact_and_are_printed_briefly() {
    let link = "sequence=bisection&t=3&algorithm=first-fit&ending=3";
    assert_optimum_packs(link);
    let game = feed(link).unwrap();
    let (sevenths, size) = (game.batches[2].bisection.clone().unwrap(), |item: usize| game.items.get(item).size);
    let (x, y) = (size(game.batches[3].end - 1), size(game.batches[4].end - 1));
    for item in sevenths.first..game.batches[2].end {
        assert_eq!(size(item) + &x + &y > Num::ONE, sevenths.is_large(item).unwrap());
        assert!(size(item).brief().chars().count() <= 16, "{}", size(item).brief());
    }
    assert!(x.denominator_bits() > 294 && x.brief().starts_with("≈5/14−0."), "{}", x.brief());
}

#[test]
fn bisection_of_squares_reaches_the_record() {
    let link = |rest| format!("problem=squares&sequence=bisection&algorithm=harmonic&{rest}");
    assert_value(&link(""), "1.7515446");
    let bound = lower(&link(""));
    let shares: Vec<f64> = bound.patterns.iter().map(|pattern| pattern.share / bound.patterns[0].share).collect();
    for (share, expected) in shares.iter().zip([0.053403, 0.103874, 0.289354, 0.023071]) {
        assert!((share * 0.053403 - expected).abs() < 1e-5, "{shares:?}");
    }
    let result = |rest| (bins(&link(rest)).pop().unwrap(), optima(&link(rest)).pop().unwrap());
    assert_eq!(["ending=1", "ending=auto", "ending=3"].map(result), [(13, 9), (38, 20), (33, 18)]);
    assert_eq!(["n=180&ending=1", "n=180", "n=180&ending=3"].map(result), [(52, 35), (150, 78), (131, 69)]);
    // Ending 2 is sure of 149/78. Harmonic uses one more, as it puts no big square beside its last third.
    assert!(feed(&link("n=180")).unwrap().batches[1].reaction.as_ref().unwrap().contains("at least 1.91 and 1.89"));
    assert_eq!((bins(&link("")), verdicts(&link(""), 0), verdicts(&link(""), 1)), (vec![5, 19, 38], [40, 5], [42, 14]));
}

#[test]
fn two_sizes_of_square_tend_to_four_thirds() {
    let link = |rest| format!("problem=squares&sequence=two-sizes&{rest}");
    assert_eq!([exact(&link("")), exact(&link("big=5&grid=7"))], ["81/61", "2401/1801"]);
    assert_value(&link("grid=17"), "1.333328");
    assert_eq!((optima(&link("")), bins(&link("algorithm=harmonic"))), (vec![5, 9], vec![5, 14]));
    assert_eq!(feed(&link("big=3&grid=7")).err().unwrap().place(), "parameter big");
}

#[test]
fn sylvesters_sides_give_the_figures_of_seiden_and_van_stee() {
    let link = |problem, levels| format!("problem={problem}&sequence=sylvester&levels={levels}");
    assert_eq!([3, 4].map(|levels| exact(&link("squares", levels))), ["144/97", "24353/15104"]);
    let figures = [
        (3, "1.484536", "1.368011", "2.166667"),
        (4, "1.612354", "1.574539", "2.277211"),
        (5, "1.621758", "1.601809", "2.282293"),
        (6, "1.621769", "1.601860", "2.282298"),
    ];
    for (levels, squares, cubes, own_grids) in figures {
        assert_value(&link("squares", levels), squares);
        assert_value(&link("cubes", levels), cubes);
        assert_value(&(link("squares", levels) + "&proof=bounded-space"), own_grids);
    }
    assert_eq!(heaviest(&link("squares", 5)), ["1849/324", "49/9", "4", "7/3", "1"]);
    let counts: Vec<String> = lower(&link("squares", 5)).stops.iter().map(|stop| stop.items.fraction()).collect();
    assert_eq!(counts, ["16575", "195", "15", "3", "1"]);
    let game = link("squares", 3) + "&algorithm=harmonic&react=off";
    assert_eq!((optima(&game), bins(&game)), (vec![5, 9, 12], vec![5, 14, 26]));
}

#[test]
fn ten_sizes_of_square_waste_nothing() {
    let (classroom, full) = ("problem=squares&sequence=ten-sizes", "problem=squares&sequence=ten-sizes&form=full");
    assert_eq!([exact(classroom), exact(full)], ["7975/4892", "11627910/6918151"]);
    assert_eq!(heaviest(classroom), ["400", "256", "144", "64"]);
    let expected = [176400, 175561, 172225, 168100, 160000, 144400, 129600, 102400, 57600, 25600];
    assert_eq!(heaviest(full), expected.map(|weight| weight.to_string()));
    let game = format!("{classroom}&n=144&algorithm=harmonic&m=21&react=off");
    assert_eq!((optima(&game), bins(&game)), (vec![23, 63, 108, 144], vec![23, 86, 166, 310]));

    let (setup, quiet) = (resolve(&format!("{full}&n=2000")).unwrap(), Progress::default());
    let own_grids =
        Lower::of_bounded_space(Rc::new(crate::sequences::TenSizes::full()), &setup.space, &Omit::default());
    assert_eq!(format!("{:.6}", own_grids.unwrap().value), "2.171321");
    let areas = setup.lower_bound(&Omit::default(), &quiet).unwrap().stops;
    for (optimum, stop) in optima(&format!("{full}&n=200&react=off")).into_iter().zip(areas) {
        assert!((0..=4).contains(&(optimum as i64 - (stop.optimum * 200).ceil())), "{}", stop.label);
    }
}

#[test]
fn two_widths_give_the_bounds_of_galambos_and_van_vliet() {
    let link = |heights| format!("problem=rectangles&sequence=two-widths&heights={heights}");
    assert_eq!([2, 3, 4, 5].map(|heights| exact(&link(heights))), ["8/5", "30/17", "56/31", "28982/16029"]);
    assert_eq!(heaviest(&link(2)), ["4", "3", "2", "1"]);
    assert_eq!(heaviest(&link(5)), [3612, 1806, 1764, 882, 756, 630, 504, 378, 252, 126].map(|v| v.to_string()));
    let game = link(2) + "&algorithm=harmonic-product&react=off";
    assert_eq!(optima(&game), [1, 2, 3, 4]);
    assert_eq!(bins(&game)[..2], [1, 3]);
}

#[test]
fn an_adversary_stops_as_soon_as_it_has_won_unless_it_is_told_otherwise() {
    let link = "problem=squares&sequence=sylvester&algorithm=harmonic";
    assert_eq!(bins(link), [5, 14]);
    assert_eq!(bins(&format!("{link}&stop=1")), [5]);
    assert_eq!(bins(&format!("{link}&stop=3")), [5, 14, 26]);
    assert_eq!(bins("problem=rectangles&sequence=blitz&algorithm=shelf-first-fit").len(), 9);
    assert_eq!(bins("problem=rectangles&sequence=blitz&algorithm=shelf-first-fit&react=on"), [2]);
    assert_eq!(bins("sequence=bisection&algorithm=first-fit&ending=3&stop=3"), [1, 8, 29]);
}

#[test]
fn too_many_items_are_refused_with_their_count() {
    let refusals = [
        ("sequence=two-sizes&n=1000001", "2000002 items"),
        ("sequence=first-fit-trap&form=tight&n=100000", "3000000 items"),
        ("sequence=first-fit-trap&form=tight&n=101", "the limit is 100"),
        ("sequence=red-blue-limit&n=600000", "2400000 items"),
        ("sequence=bisection&n=600000", "2600000 items"),
        ("sequence=bisection&n=5001", "the limit is 5000"),
        ("problem=squares&sequence=bisection&n=1000000", "3000000 items"),
        ("problem=squares&sequence=sylvester&levels=5&n=200", "3357800 items"),
        ("problem=cubes&sequence=two-sizes&d=10&grid=100", "the limit is 2000000"),
        ("problem=squares&sequence=ten-sizes&form=full&n=3000", "2775000 items"),
    ];
    for (link, expected) in refusals {
        let refusal = feed(link).err().unwrap().to_string();
        assert!(refusal.contains(expected), "{link}: {refusal}");
    }
}
