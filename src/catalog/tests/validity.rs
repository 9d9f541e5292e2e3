//! Whatever the items and parameters, a packing is valid, final and explained.

use proptest::prelude::*;

use super::*;
use crate::catalog::Kind;
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::model::{Capacity, Class, Event};
use crate::packers::{BeatKind, Outcome};

/// The setup with each parameter drawn from its range, often from an end of it.
fn with_random_params(entry: &Algorithm, mut setup: Setup, seed: u64) -> Setup {
    let mut random = Pcg64::seed_from_u64(seed);
    for param in setup.resolve().unwrap().params() {
        let thousandths =
            [0, 1000, random.random_range(0..=1000), random.random_range(0..=300)][random.random_range(0..4)];
        let value = match param.kind {
            Kind::Whole { min, max } => (min + (max - min) * thousandths / 1000).to_string(),
            Kind::Real { min, max, open } => {
                let inside = thousandths.clamp(i64::from(open[0]), 1000 - i64::from(open[1]));
                (Num::literal(min) + (Num::literal(max) - Num::literal(min)) * inside / 1000).to_string()
            }
            Kind::Choice(names) | Kind::Table(names) => names[random.random_range(0..names.len())].into(),
            Kind::Length | Kind::Items | Kind::Script => continue,
        };
        setup = setup.with_param(param.name, value);
    }
    setup.capacity = match random.random_range(0..3) {
        0 => entry.usual_capacity(),
        1 if entry.oblong_bins && setup.params.get("rotate").is_none_or(|rotate| rotate != "on") => {
            Capacity { width: Num::int(100), height: Num::int(80) }
        }
        _ => Capacity::square(Num::int(150)),
    };
    setup
}

fn assert_sound(setup: &Setup, packing: &Packing) {
    let (run, packer) = (&packing.run, &packing.packer);
    assert_eq!(validate(run), Ok(()), "{setup:?}");
    let lines = packer.pseudocode();
    assert!(lines.len() <= 9 && lines.iter().all(|line| line.chars().count() <= 38), "{lines:?}");
    for item in 0..run.len() {
        if let Some(Class { above, up_to, .. }) = packing.class_of(item) {
            let size = run.size(item);
            let side = if packer.class_axis() == 1 { size.height } else { size.width };
            assert!(*above < side && side <= *up_to, "{side} is not in ({above}, {up_to}]: {setup:?}");
        }
    }
    for item in (0..run.len()).step_by(run.len().div_ceil(12)) {
        let said = packing.explain(item);
        let names_bin = said.text.to_lowercase().contains(&format!("bin {}", run.step(item).bin + 1));
        assert!(names_bin && said.text.contains(&run.items.get(item).brief()) && said.line < lines.len(), "{said:?}");
        assert_beats_tell_the_truth(packing, item);
    }
}

/// The beats name each thing that happened, once and in order, and what they say of each try is so.
fn assert_beats_tell_the_truth(packing: &Packing, item: usize) {
    let (run, beats, lines) = (&packing.run, packing.beats(item), packing.packer.pseudocode().len());
    assert!(beats.iter().all(|beat| beat.line < lines && beat.text.ends_with('.')), "{beats:?}");
    let events =
        beats.iter().filter_map(|beat| if let BeatKind::Event(event) = beat.kind { Some(event) } else { None });
    // An offline packer may open any number of bins for later items, and those get no beats.
    let mut happened = run.events(item);
    happened.retain(|event| {
        !packing.packer.is_offline() || !matches!(event, Event::Open(bin) if *bin != run.step(item).bin)
    });
    assert_eq!(events.collect::<Vec<_>>(), happened);
    assert_eq!(beats[0].kind == BeatKind::Measure(run.step(item).class), packing.class_of(item).is_some(), "{beats:?}");

    let width = |item: usize| run.size(item).width;
    for beat in &beats {
        let BeatKind::Try { bin, within, outcome } = beat.kind else { continue };
        assert!(
            run.opened_by(bin) < item && beat.text.to_lowercase().contains(&format!("bin {}", bin + 1)),
            "{beats:?}"
        );
        let neighbours: Vec<usize> = match within {
            _ if outcome == Outcome::Chosen => {
                assert_eq!(bin, run.step(item).bin, "{beats:?}");
                continue;
            }
            Some(shelf) if packing.packer.class_axis() == 1 => run.items_within(shelf, item).collect(),
            None if run.space.dims == 1 => run.items_in(bin).take_while(|&earlier| earlier < item).collect(),
            _ => continue,
        };
        let sticks_out = neighbours.into_iter().map(width).sum::<Num>() + width(item) > Num::ONE;
        assert_eq!(outcome == Outcome::SticksOut, sticks_out, "{beats:?}");
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn boundary_sizes_pack_validly_with_the_published_parameters(seed: u64) {
        for (_, setup) in every_setup() {
            assert_sound(&setup, &pack(&setup, awkward_items(&setup, seed, 150).iter()));
        }
    }

    #[test]
    fn boundary_sizes_pack_validly_with_any_parameters(seed: u64) {
        for (index, (entry, setup)) in (0..).zip(every_setup()) {
            let setup = with_random_params(entry, setup, seed ^ index);
            assert_sound(&setup, &pack(&setup, awkward_items(&setup, seed, 120).iter()));
        }
    }

    #[test]
    fn no_placed_item_moves(seed: u64, prefix in 1..60usize) {
        for (_, setup) in every_setup().filter(|(entry, _)| !entry.is_offline()) {
            let items = awkward_items(&setup, seed, 60);
            let (whole, part) = (pack(&setup, items.iter()).run, pack(&setup, items.iter().take(prefix)).run);
            prop_assert_eq!(whole.bins_at(prefix), part.bin_count());
            for bin in bins(&part) {
                prop_assert!(whole.placed_in(bin).take_while(|placed| placed.item < prefix).eq(part.placed_in(bin)));
                prop_assert_eq!(whole.is_closed(bin, prefix), part.is_closed(bin, prefix));
            }
        }
    }
}

#[test]
fn cubes_pack_validly_in_every_dimension() {
    for dims in 1..=10 {
        for id in ["harmonic", "rounded", "modified-harmonic", "extended-harmonic"] {
            let setup = cubes(id, dims);
            assert_sound(&setup, &pack(&setup, awkward_items(&setup, dims as u64, 300).iter()));
        }
    }
}

#[test]
fn classes_cover_every_size_from_the_largest_down() {
    for (seed, (entry, setup)) in (0..).zip(every_setup()) {
        for setup in [setup.clone(), with_random_params(entry, setup, seed)] {
            let resolved = setup.resolve().unwrap();
            let mut top = resolved.space.largest() / &setup.capacity.width;
            let packer = resolved.packer().unwrap();
            for class in packer.classes() {
                assert!(class.up_to == top && class.above < top, "{class:?}: {setup:?}");
                top = class.above.clone();
            }
            assert!(packer.classes().is_empty() || top == Num::ZERO);
        }
    }
}

#[test]
fn tiny_items_take_few_bins_and_cuts() {
    for (_, setup) in every_setup_for_fractions().chain([(algorithms().next().unwrap(), cubes("harmonic", 10))]) {
        let packing = pack_text(&setup, "1e-9*40, 1e-50*10");
        assert_sound(&setup, &packing);
        // 1e-50 is 166 halvings down. A product halves two axes, or has two halves with bins of their own.
        let factor =
            if ["harmonic-grid", "super-harmonic-product"].contains(&setup.algorithm.as_str()) { 2 } else { 1 };
        assert!(
            packing.run.bin_count() <= 2 * factor && packing.run.cuts_of(49).end < 300 * factor as u32,
            "{setup:?}"
        );
    }
}

#[test]
fn a_bin_can_hold_thousands_of_items() {
    let sizes = spread_sizes(1, 4000, 1e-5, 2e-4);
    for (_, setup) in
        every_setup_for_fractions().filter(|(entry, setup)| !entry.oblong_bins || setup.problem == Problem::Rectangles)
    {
        let item = |pair: &[Num]| Item {
            size: pair[0].clone(),
            height: (setup.problem == Problem::Rectangles).then(|| pair[1].clone()),
        };
        let run = pack(&setup, sizes.windows(2).map(item)).run;
        assert_eq!(validate(&run), Ok(()), "{setup:?}");
        // Sand has a bin for each of its m grids, and the grid packer has one for each pair of them.
        let most = match setup.algorithm.as_str() {
            "extended-harmonic" => 40,
            "super-harmonic-product" => 2 * 38,
            "harmonic-grid" => 5 * 5,
            _ => 5,
        };
        assert!(run.bin_count() <= most, "{setup:?}");
    }
}

#[test]
fn a_parameter_out_of_range_is_told_its_range() {
    let refusal =
        |name, value| Setup::new(Problem::Squares, "modified-harmonic").with_param(name, value).resolve().err();
    assert!(refusal("delta", "1/3").unwrap().cause().contains("above 1/3 and below 1/2"));
    assert!(refusal("m", "3").unwrap().cause().contains("from 4 to 40"));
}

#[test]
fn a_heading_leaves_out_a_script_and_an_adversarys_usual_play() {
    let source = Arrivals::Sequence("sylvester".into());
    let usual = Setup { source, ..Setup::new(Problem::Line, "script") };
    let stated = |setup: &Setup| -> Vec<&str> {
        setup.resolve().unwrap().stated_values().into_iter().map(|(name, _)| name).collect()
    };
    assert_eq!(stated(&usual), ["levels", "n"]);
    assert_eq!(stated(&usual.with_param("react", "on").with_param("stop", 0)), ["levels", "n", "react"]);
}
