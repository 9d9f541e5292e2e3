//! The reducer, without a browser.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::catalog::{Arrivals, SEQUENCES, algorithms};
use crate::explore::Contender;
use crate::figure::{Camera, Window};
use crate::game::Move;
use crate::input::{print_link, read, read_items, save};
use crate::lesson;
use crate::model::testing::seeded;
use crate::model::{Items, Problem, Progress};
use crate::sequences::Forced;

/// Applies an action, and then reports the run as the page would.
fn act(state: &mut State, action: impl Into<Action>) {
    state.apply(action.into());
    let mut resolved = Resolved::clone(&state.resolved);
    resolved.search_time = std::time::Duration::ZERO;
    let quiet = Progress::default();
    if let Some(feed) = state.awaits_run().then(|| resolved.feed(&quiet).ok()).flatten() {
        let packing = match resolved.pack(&feed, &quiet) {
            Err(refusal) if refusal.cause().contains("whole-number") => return,
            packing => Rc::new(packing.unwrap()),
        };
        let stops = feed.batches.iter().map(|batch| batch.end).collect();
        state.apply(Action::Measured(Extent { setup: Rc::clone(&state.setup), packing, stops }));
    }
}

fn opened(link: &str) -> State {
    let mut state = State::new(None);
    act(&mut state, Action::OpenLink(link.into()));
    state.without_history()
}

fn items(text: &str) -> Items {
    Items::clone(&read_items(text).unwrap().items)
}

fn file(text: &str) -> Action {
    Action::Opened("a file".into(), read(text.as_bytes(), Problem::Line, &Progress::default()))
}

fn message(state: &State) -> &str {
    state.notice.as_ref().map_or("", |notice| &notice.text)
}

#[test]
fn a_square_rectangle_does_not_become_a_segment() {
    let mut state = opened("problem=rectangles&items=0.5x0.5");
    act(&mut state, Edit::Problem(Problem::Line));
    assert_eq!(message(&state), "Your items were replaced. Undo brings them back.");
    assert_eq!(opened(&print_link(&state.view.snapshot(&state.setup))).setup, state.setup);
    act(&mut state, Action::Undo);
    assert_eq!(state.setup.source, Arrivals::Items(Rc::new(items("0.5x0.5"))));
}

#[test]
fn undo_leaves_alone_how_the_work_is_shown() {
    let mut state = opened("items=0.5,0.25&step=1");
    act(&mut state, Edit::append(items("0.3")));
    act(&mut state, Show::Present(true));
    act(&mut state, Show::Tab(Tab::Compare));
    act(&mut state, Action::Undo);
    assert_eq!((state.total(), state.step(), state.view.present, state.view.tab), (2, 1, true, Tab::Compare));
    act(&mut state, Action::Redo);
    assert_eq!((state.total(), state.step(), state.view.present), (3, 3, true));
}

#[test]
fn a_packer_that_needs_whole_sizes_gets_them_or_says_how_to_give_them() {
    let choose = |link: &str| {
        let mut state = opened(link);
        act(&mut state, Edit::Algorithm("funsearch-or".into()));
        state
    };
    let expected = |link: &str| opened(&format!("algorithm=funsearch-or&{link}")).setup;
    assert_eq!(choose("names=a,b&items=0.35,1/8").setup, expected("capacity=1000&names=a,b&items=350,125"));
    assert_eq!(choose("sequence=weibull").setup, expected("capacity=100&sequence=weibull"));
    for link in ["items=1/3", "capacity=10&items=2.5"] {
        let state = choose(link);
        assert!(state.setup.algorithm == "first-fit" && message(&state).contains("a capacity of 100"), "{link}");
    }
}

#[test]
fn an_offline_packer_cannot_be_taken_over() {
    let mut state = opened("algorithm=first-fit-decreasing");
    act(&mut state, Edit::TakeOver(3));
    assert!(state.view.takeover == 0 && message(&state).contains("offline"));
}

#[test]
fn a_whole_drag_is_one_step_of_undo() {
    let mut state = opened("algorithm=harmonic");
    for m in ["5", "6", "7"] {
        act(&mut state, Edit::Drag("m", m.into()));
    }
    act(&mut state, Action::Undo);
    assert!(state.setup.params.is_empty() && !state.history.can_undo());
}

#[test]
fn a_refused_edit_loses_nothing() {
    let mut state = opened("capacity=10&items=7,3");
    let before = state.view.snapshot(&state.setup);
    act(&mut state, Action::Capacity("5".into()));
    assert!(message(&state).starts_with("item 1: 7 is too large"), "{}", message(&state));
    act(&mut state, Action::OpenLink("problem=circles".into()));
    assert!(message(&state).starts_with("link, problem:"), "{}", message(&state));
    assert_eq!((state.view.snapshot(&state.setup), state.history.can_undo()), (before, false));
}

#[test]
fn a_link_is_told_of_each_value_out_of_range() {
    for (link, complaint) in [
        ("items=0.5&bin=9", "link, bin: there is no bin 9 at this step, only 1, so all are shown."),
        ("items=0.6*2&bin=2&step=1", "link, bin: there is no bin 2 at this step, only 1, so all are shown."),
        ("bin=0", "link, bin: there is no bin 0; bins count from 1, so it was left out."),
        ("lesson=online&page=99", "link, page: 99 is out of range"),
        ("problem=cubes&d=4&axes=1,7", "link, axes: 7 is out of range, so 4 is used; it must be from 1 to 4."),
        ("problem=cubes&d=4&axes=2,2", "link, axes: the two axes must differ"),
        ("problem=cubes&tilt=120", "link, tilt: 120 is out of range, so 89 is used"),
        ("sequence=uniform&n=5&step=8", "link, step: 8 is past the end, so step 5 is shown."),
        ("view=games&mode=chess", "link, mode: it must be one of algorithm, adversary, predict"),
        ("lesson=cooking", "link, lesson: there is no lesson “cooking” here"),
        (
            "colour=red&items=0.5&bin=2",
            "link, colour: it is no key or parameter that Packlab knows, so it was left out. Also bin",
        ),
    ] {
        let state = opened(link);
        assert!(message(&state).starts_with(complaint), "{link} gave “{}”", message(&state));
    }
}

#[test]
fn a_run_of_an_earlier_setup_is_not_taken_for_this_one() {
    let mut state = opened("sequence=uniform&n=5");
    let earlier = Extent::clone(state.extent.as_ref().unwrap());
    state.apply(Edit::param("n", 9).into());
    state.apply(Action::Measured(earlier));
    state.apply(Edit::append(items("0.5")).into());
    assert!(message(&state).contains("not there to change") && state.total() == 0);
}

#[test]
fn a_clicker_walks_every_lesson_to_its_end_and_back() {
    for (id, lesson) in lesson::all() {
        let mut state = opened(&format!("lesson={id}&present=on"));
        for (forward, goal) in [(true, lesson.pages.len() - 1), (false, 0)] {
            let reached = (0..20_000).any(|_| {
                act(&mut state, if forward { Go::Forward } else { Go::Back });
                assert!(state.notice.is_none() && state.view.present, "{id}: {}", message(&state));
                state.lesson().unwrap().1 == goal
            });
            assert!(reached, "{id}");
        }
    }
}

#[test]
fn a_clicker_shows_the_arrivals_and_end_stays_on_the_page() {
    let mut state = opened("lesson=three-halves");
    act(&mut state, Go::Forward);
    assert_eq!((state.step(), state.lesson().unwrap().1), (1, 0));
    act(&mut state, Go::End);
    assert_eq!(state.step(), 12);

    // A long batch comes at one press, item by item.
    let mut state = opened("lesson=rectangles");
    act(&mut state, Go::Forward);
    act(&mut state, Action::Tick(1));
    assert_eq!((state.step(), state.playhead().playing), (1, true));
    act(&mut state, Action::Tick(100));
    assert_eq!((state.step(), state.playhead().playing, state.lesson().unwrap().1), (24, false, 0));
}

#[test]
fn beats_follow_by_themselves_or_a_press_each() {
    let place = |state: &State| (state.step(), state.playhead().beat);
    let mut state = opened("items=0.6,0.5,0.1&step=1");
    act(&mut state, Go::Forward);
    act(&mut state, Action::BeatEnded(3));
    assert_eq!(place(&state), (2, Some(1)));
    act(&mut state, Go::Forward);
    assert_eq!(place(&state), (3, Some(0)), "a second press does not wait");

    let mut state = opened("items=0.6,0.5,0.1&step=1&beats=on");
    act(&mut state, Action::ReducedMotion(true));
    let presses = [Go::Forward, Go::Forward, Go::Back, Go::Forward, Go::Forward, Go::Forward].map(|press| {
        act(&mut state, press);
        act(&mut state, Action::BeatEnded(3));
        place(&state)
    });
    assert_eq!(presses, [(2, 0), (2, 1), (2, 0), (2, 1), (2, 2), (3, 0)].map(|(step, beat)| (step, Some(beat))));

    act(&mut state, Show::Beats(false));
    act(&mut state, Edit::append(items("0.2")));
    assert_eq!(place(&state), (4, None), "with reduced motion only the result shows");
}

#[test]
fn a_held_item_waits_for_the_guess_and_the_next_press() {
    let mut state = opened("items=0.6,0.7&step=1");
    act(&mut state, Action::Hold(Rc::new(items("0.35"))));
    act(&mut state, Action::Guess(1));
    assert_eq!((state.step(), state.held, state.guess), (2, true, Some(Guess { item: 2, bin: 1 })));
    act(&mut state, Go::Forward);
    assert_eq!((state.step(), state.held, state.guess.is_some()), (3, false, true));

    let mut state = opened("view=games&mode=predict&items=");
    act(&mut state, Edit::append(items("0.5")));
    assert_eq!((state.step(), state.total()), (0, 1));
}

#[test]
fn released_links_and_files_open_whole() {
    let without_zeros = |link: String| link.replace("4.00,0.3000,0.2000", "4,0.3,0.2");
    for link in include_str!("../../tests/fixtures/released/links.txt").lines() {
        let state = opened(link);
        assert_eq!(message(&state), "", "{link}");
        assert_eq!(
            print_link(&state.view.snapshot(&state.setup)),
            without_zeros(print_link(&parse_link(link).unwrap())).replace("&mode=algorithm", "")
        );
    }
    for saved in [
        include_str!("../../tests/fixtures/released/saved.json"),
        include_str!("../../tests/fixtures/released/saved-rectangles.json"),
        include_str!("../../tests/fixtures/released/saved-sequence.json"),
    ] {
        let mut state = State::new(None);
        act(&mut state, file(saved));
        assert_eq!(save(&state.view.snapshot(&state.setup), &Progress::default()), saved);
    }
    let mut state = State::new(None);
    act(&mut state, file(include_str!("../../tests/fixtures/released/lesson.json")));
    let (lesson, _) = state.lesson().unwrap();
    lesson.pages.iter().for_each(|page| page.check_claims().unwrap());
}

#[test]
fn an_adversary_that_is_chosen_reacts_and_can_be_sent_down_a_branch() {
    let mut state = opened("problem=rectangles&algorithm=shelf-first-fit");
    act(&mut state, Edit::Sequence("blitz"));
    assert_eq!(state.stops(), [24]);
    act(&mut state, Edit::Branch(Forced { ending: None, stop: Some(3) }));
    assert_eq!((state.stops(), state.step()), (&[24, 48, 72][..], 72));
    act(&mut state, Edit::Branch(Forced::default()));
    assert_eq!(state.stops(), [24]);
}

#[test]
fn moves_after_a_takeover_go_with_the_packer_that_was_taken_over() {
    let mut state = opened("sequence=eighteen&view=games&takeover=8&moves=3");
    act(&mut state, Edit::Algorithm("harmonic".into()));
    assert_eq!((state.view.takeover, state.view.moves.len()), (0, 0));
    act(&mut state, Action::Undo);
    assert_eq!((state.view.takeover, state.view.moves.len()), (8, 1));
}

#[test]
fn undo_keeps_a_takeover_and_its_moves_together() {
    for edit in [Edit::TakeOver(0), Edit::TakeOver(1), Edit::Algorithm("next-fit".into()), Edit::param("m", 3)] {
        let mut state = opened("algorithm=harmonic&items=0.6,0.7,0.3,0.2&view=games&takeover=2&moves=1");
        let before = Rc::clone(&state.view);
        act(&mut state, edit.clone());
        let after = Rc::clone(&state.view);
        act(&mut state, Action::Undo);
        assert_eq!(state.view, before, "{edit:?}");
        act(&mut state, Action::Redo);
        assert_eq!(state.view, after, "{edit:?}");
    }
}

#[test]
fn sizes_that_no_link_could_hold_are_not_made_into_a_list() {
    let mut state = opened("sequence=bisection&n=420");
    act(&mut state, Edit::append(items("0.5")));
    assert!(message(&state).contains("more than 120 digits"), "{}", message(&state));
}

fn edits() -> impl Strategy<Value = Edit> {
    let texts = select(vec!["0.5", "0.5x0.5", "1/3+e*3", "0.3x0.8", "e", "1.02", "40,7/3", "0.1*70"]);
    let names = select(vec!["m", "d", "delta", "n", "seed", "levels", "table", "tie", "min"]);
    let values = prop::option::of(select(vec!["1", "2", " 4 ", "6", "0.37", "0,4", "on", "harmonic-1.5884", "x&y=%"]));
    prop_oneof![
        select(Problem::ALL.to_vec()).prop_map(Edit::Problem),
        select(algorithms().map(|entry| entry.id).chain(["opt"]).collect::<Vec<_>>())
            .prop_map(|id| Edit::Algorithm(id.into())),
        select(SEQUENCES.iter().map(|entry| entry.id).collect::<Vec<_>>()).prop_map(Edit::Sequence),
        (names, values).prop_map(|(name, value)| Edit::Params(vec![(name, value.map(String::from))])),
        (prop::option::of(0..4usize), texts).prop_map(|(at, text)| Edit::Splice { at, with: Rc::new(items(text)) }),
        (0..4usize).prop_map(|at| Edit::Splice { at: Some(at), with: Rc::default() }),
        (prop::option::of(1..4usize), prop::option::of(1..4usize))
            .prop_map(|(ending, stop)| Edit::Branch(Forced { ending, stop })),
        select(vec![
            Edit::Example,
            Edit::Clear,
            Edit::TakeOver(3),
            Edit::Moves(Move::parse_list("1;2@1/3+e,0;rest").unwrap())
        ]),
    ]
}

fn shows() -> impl Strategy<Value = Show> {
    let typed =
        select(vec![("range", "0.35,"), ("range", ",1/3"), ("range", "x"), ("sizes", "10 20"), ("trials", "4")]);
    prop_oneof![
        select(Tab::ALL).prop_map(|(tab, _)| Show::Tab(tab)),
        select(GameMode::ALL).prop_map(|(game, _)| Show::Game(game)),
        any::<bool>().prop_map(Show::Present),
        any::<bool>().prop_map(Show::Fold),
        any::<bool>().prop_map(Show::Beats),
        any::<bool>().prop_map(Show::Hindsight),
        (-180.0..180.0, -89.0..89.0, 0.0..1.0).prop_map(|(turn, tilt, explode)| Show::Camera(Camera {
            turn,
            tilt,
            explode,
            layer: 0.5
        })),
        (1..6usize, 0.0..0.99).prop_map(|(axis, depth)| Show::Projection(Projection {
            axes: [axis, 0],
            depth,
            exaggerate: true
        })),
        (0.0..1.0, 0.0..9.0).prop_map(|(at, digits)| Show::CloseUp(Some(CloseUp::new(
            0,
            Window::new([at, 1.0 - at], 10f64.powf(digits))
        )))),
        typed.prop_map(|(key, text)| Show::Typed(key, text.into())),
        select(vec![
            Show::Contenders(Contender::parse_list("opt;harmonic:m=5").unwrap()),
            Show::Omit("2,a2b2".parse().unwrap()),
            Show::Sweep("delta".into()),
            Show::Weights(Some("W1".into())),
            Show::Over(Some(Over::Random)),
            Show::NoLesson,
        ]),
    ]
}

fn actions() -> impl Strategy<Value = Action> {
    let moves = [Go::To(3), Go::End, Go::Start, Go::NextStop, Go::Forward, Go::Back];
    let files =
        ["name,size\n\"a, b&c\",0.5\n,0.25\né%,0.25", "3\n100\n40\n50\n60", "width,height\n0.5,0.5\n0.2,0.7", "70 20"];
    let lessons = select(lesson::all().into_iter().map(|(id, _)| id).collect::<Vec<_>>());
    prop_oneof![
        6 => edits().prop_map(Action::Edit),
        3 => shows().prop_map(Action::Show),
        2 => select(moves.to_vec()).prop_map(Action::Go),
        2 => select(vec![Action::Undo, Action::Undo, Action::Redo, Action::TogglePlay, Action::Tick(2), Action::Hold(Rc::new(items("0.3")))]),
        1 => select(vec!["", "150", "100x80", "1/3", "0"]).prop_map(|text| Action::Capacity(text.into())),
        1 => select(files.to_vec()).prop_map(file),
        1 => (lessons, 0..3usize).prop_map(|(id, page)| Action::OpenLesson(LessonPlace { id: id.into(), page })),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn after_any_actions_the_states_own_link_and_file_open_to_the_same_state(actions in prop::collection::vec(actions(), 1..25)) {
        let mut state = State::new(None);
        for action in actions {
            act(&mut state, action);
            let snapshot = state.view.snapshot(&state.setup);
            for opening in [Action::OpenLink(print_link(&snapshot)), file(&save(&snapshot, &Progress::default()))] {
                let mut again = State::new(None);
                again.apply(opening);
                prop_assert!(again.notice.is_none(), "{}: {}", print_link(&snapshot), message(&again));
                prop_assert_eq!((&again.setup, &again.view), (&state.setup, &state.view));
            }
        }
    }
}

#[test]
fn the_clicker_steps_through_a_proof_and_leaves_the_run_alone() {
    let mut state = opened("algorithm=harmonic&items=0.5*4&step=2&view=upper&claim=2");
    act(&mut state, Action::Claims(3));
    for (go, claim) in [(Go::Forward, 2), (Go::Forward, 2), (Go::Back, 1), (Go::Start, 0), (Go::Back, 0), (Go::End, 2)]
    {
        act(&mut state, go);
        assert_eq!((state.claim_in_turn(), state.step()), (Some([claim, 3]), 2));
    }
    assert_eq!(state.view.snapshot(&state.setup).view["claim"], "3");
    act(&mut state, Edit::Drag("m", "7".into()));
    assert_eq!(state.view.claim, Some(2));
    act(&mut state, Edit::Algorithm("first-fit".into()));
    assert_eq!(state.view.claim, None);
}

#[test]
fn a_claim_past_the_end_shows_the_last_and_says_so() {
    let mut state = opened("algorithm=harmonic&view=upper&claim=40");
    act(&mut state, Action::Claims(13));
    assert_eq!(state.view.claim, Some(12));
    assert!(message(&state).contains("no step 40"), "{}", message(&state));
}
