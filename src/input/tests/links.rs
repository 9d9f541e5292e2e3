//! Links and saved files.

use std::rc::Rc;

use super::{assert_refused, open};
use crate::catalog::{Arrivals, Setup, Snapshot, algorithms_for};
use crate::input::{Document, link_fits, parse_link, print_items, print_link, save};
use crate::model::{Item, Items, Problem};
use crate::number::Num;

fn items_of(state: &Snapshot) -> Rc<Items> {
    match &state.setup.source {
        Arrivals::Items(items) => Rc::clone(items),
        Arrivals::Sequence(id) => panic!("the sequence {id} in place of items"),
    }
}

#[test]
fn a_link_written_by_hand_is_read() {
    let link = "problem=squares&algorithm=modified-harmonic&delta=0.37&items=0.6,1/3+e,35%,0.35*6&step=3&zoom=2";
    let state = parse_link(link).unwrap();
    assert_eq!((state.setup.problem, state.step), (Problem::Squares, Some(3)));
    assert_eq!((state.setup.params["delta"].as_str(), state.view["zoom"].as_str()), ("0.37", "2"));
    assert_eq!(print_items(&items_of(&state)), "0.6,1/3+e,0.35*7");
    let escaped = link.replace('%', "%25").replace(',', "%2C").replace("+e", "%2B%CE%B5");
    for form in [format!("#{link}"), format!("https://example.org/a?b=c#{link}"), link.replace('&', "&amp;"), escaped] {
        assert_eq!(parse_link(&form), Ok(state.clone()), "{form}");
    }
    assert_eq!(open(format!("#{link}\n"), Problem::Line), Ok(Document::Setup(state)));
}

#[test]
fn with_no_items_a_link_opens_the_example_at_any_capacity() {
    assert_eq!(parse_link("").unwrap().setup.algorithm, "first-fit");
    assert!(items_of(&parse_link("items=").unwrap()).is_empty());
    for problem in Problem::ALL {
        for algorithm in algorithms_for(problem) {
            for capacity in ["1", "150"] {
                let link = format!("problem={}&algorithm={}&capacity={capacity}", problem.id(), algorithm.id);
                let state = parse_link(&link).unwrap();
                assert!(!items_of(&state).is_empty());
                assert_eq!(parse_link(&print_link(&state)), Ok(state));
            }
        }
    }
}

#[test]
fn a_mangled_link_names_its_key() {
    for (link, cause) in [
        ("problem=squa", "problem: there is no problem"),
        ("algorithm=firs", "no algorithm “firs”"),
        ("problem=line&ite", "“ite” has no value"),
        ("items=0.5,", "items: the list ends with a comma"),
        ("items=0.5%2", "items: a % escape"),
        ("items=0.5,2", "items: 2 is too large"),
        ("items=0.5&items=0.6", "twice"),
        ("items=0.5&sequence=uniform", "not both"),
        ("items=0.5&step=2", "step: 2 is past the end"),
        ("step=-1", "step: "),
        ("capacity=0", "capacity: "),
        ("names=a,b&items=0.5", "names: "),
        ("problem=squares&algorithm=harmonic&sequence=halving&levels=60", "parameter levels"),
    ] {
        assert_refused(parse_link(link), link, cause);
    }
}

#[test]
fn a_long_link_shows_when_it_has_lost_items() {
    let mut state = Snapshot::from(Setup::new(Problem::Line, "first-fit"));
    let sizes = |count: i64| (1..=count).map(|size| Item::new(Num::decimal(size, 5))).collect();
    state.setup.source = Arrivals::Items(Rc::new(sizes(50)));
    let link = print_link(&state);
    assert!(link_fits(&state));
    for end in link.find("count=").unwrap() + "count=5".len()..link.rfind(',').unwrap() {
        assert!(parse_link(&link[..end]).is_err(), "{}", &link[..end]);
    }
    state.setup.source = Arrivals::Items(Rc::new(sizes(2_000)));
    assert!(!link_fits(&state));
}

#[test]
fn the_fixtures_of_version_1_open() {
    let state = parse_link(include_str!("../../../tests/fixtures/released/link.txt")).unwrap();
    let items = items_of(&state);
    assert_eq!(
        (state.setup.problem, state.setup.algorithm.as_str(), state.step),
        (Problem::Squares, "modified-harmonic", Some(3))
    );
    assert_eq!((state.setup.capacity.to_string(), print_items(&items)), ("150".into(), "90,52.5*3,50+e".into()));
    assert_eq!((items.name(0), items.name(1), items.name(4)), (Some("lid, large"), None, Some("é")));
    assert_eq!(state.setup.params["delta"], "265/684");
    let saved = include_str!("../../../tests/fixtures/released/saved.json");
    assert_eq!(open(saved, Problem::Line), Ok(Document::Setup(state.clone())));
    assert_eq!(save(&state, &Default::default()), saved);
}
