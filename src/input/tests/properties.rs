//! Print then parse is the identity, and no bytes panic a reader.

use std::rc::Rc;

use proptest::prelude::*;

use super::open;
use crate::catalog::{Algorithm, Arrivals, Setup, Snapshot};
use crate::input::collect::clean_name;
use crate::input::{Document, parse_items, parse_link, print_items, print_link, save};
use crate::model::testing::seeded;
use crate::model::{Capacity, Item, Items, Problem, Space};
use crate::number::Num;

/// Sizes below 2,000: whole, decimal, fractional, with ε, and too long for machine integers.
fn size() -> impl Strategy<Value = Num> {
    let real = prop_oneof![
        (1..1_999i64).prop_map(Num::int),
        (1..1_999i64, 0..30u32).prop_map(|(digits, places)| Num::decimal(digits, places)),
        (1..1_999i64, 1..999i64).prop_map(|(top, bottom)| Num::ratio(top, bottom)),
    ];
    let epsilons = prop_oneof![3 => Just(Num::ZERO), 1 => (-400..400i64, 1..6i64).prop_map(|(a, b)| Num::ratio(a, b))];
    (real, epsilons).prop_map(|(real, epsilons)| real + epsilons * Num::EPSILON)
}

fn setup() -> impl Strategy<Value = Snapshot> {
    let entry = (size(), size(), 1..4usize, prop::option::weighted(0.2, "\\PC{0,6}|[,*&=#%'\" +]{1,4}"));
    let view = prop::collection::btree_map("_[a-z&=%]{1,3}", "\\PC{0,8}|[a\u{feff}\u{2028}\r]{1,3}", 0..3);
    (any::<bool>(), prop::collection::vec(entry, 0..12), view, any::<bool>()).prop_map(
        |(flat, entries, view, stepped)| {
            let problem = if flat { Problem::Rectangles } else { Problem::Line };
            let mut items = Items::default();
            for (size, height, copies, name) in entries {
                for _ in 0..copies {
                    items.push(Item { size: size.clone(), height: flat.then(|| height.clone()) });
                    items.set_name(items.len() - 1, name.as_deref().and_then(clean_name));
                }
            }
            let step = stepped.then_some(items.len() / 2);
            let setup = Setup {
                capacity: Capacity { width: Num::int(2_000), height: Num::int(if flat { 2_500 } else { 2_000 }) },
                source: Arrivals::Items(Rc::new(items)),
                ..Setup::new(problem, Algorithm::default_id(problem))
            };
            Snapshot { setup, step, view }
        },
    )
}

/// Pieces of every format, so that random text gets past the first check.
fn jumble() -> impl Strategy<Value = String> {
    let pieces = "0|1|2|35|1000|.|,|;|\t| |\n|\r|/|*|x|e|ε|-|+|%|½|\"|#|[|]|{|}|:|size|id|count|width|height|name|\
                  capacity|class|items|=|&|%2|problem|names|\u{a0}|é";
    prop::collection::vec(prop::sample::select(pieces.split('|').collect::<Vec<_>>()), 0..24)
        .prop_map(|all| all.concat())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn sizes_survive_printing(sizes in prop::collection::vec(size(), 0..6)) {
        let items: Items = sizes.into_iter().map(Item::new).collect();
        let space = Space::new(Problem::Line, 1, Capacity::square(Num::int(2_000)));
        prop_assert_eq!(parse_items(&print_items(&items), &space), Ok(items));
    }

    #[test]
    fn links_and_saved_files_survive_printing(setup in setup()) {
        prop_assert_eq!(parse_link(&print_link(&setup)), Ok(setup.clone()));
        prop_assert_eq!(open(save(&setup, &Default::default()), Problem::Cubes), Ok(Document::Setup(setup)));
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn any_bytes_give_items_that_fit_or_a_cause(
        bytes in prop_oneof![1 => any::<Vec<u8>>(), 4 => jumble().prop_map(String::into_bytes)],
        problem in prop::sample::select(&Problem::ALL[..]),
    ) {
        match open(&bytes, problem) {
            Ok(Document::Instances(reading)) => {
                let instance = &reading.instances[0];
                if let Ok(capacity) = instance.fit(problem, None) {
                    let space = Space::new(problem, 3, capacity);
                    prop_assert!(instance.items.iter().take(1_000).all(|item| space.check(&item).is_ok()));
                }
            }
            Ok(_) => {}
            Err(error) => prop_assert!(!error.cause().is_empty()),
        }
    }

    #[test]
    fn any_link_that_opens_prints_as_itself(text in jumble()) {
        if let Ok(setup) = parse_link(&format!("capacity=2000&items={text}")) {
            prop_assert_eq!(parse_link(&print_link(&setup)), Ok(setup));
        }
    }
}
