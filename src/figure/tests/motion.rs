//! A step in motion shows the decision, and ends in the finished picture.

use super::*;
use crate::model::Event;
use crate::packers::{BeatKind, Outcome};

fn length(path: &Path) -> f64 {
    path.parts().map(|(ends, _)| (ends[0][0] - ends[1][0]).hypot(ends[0][1] - ends[1][1])).sum()
}

#[test]
fn a_sub_bin_splits_one_level_a_beat_under_a_magnifier() {
    let stage = Stage::new("problem=squares&algorithm=harmonic&items=0.19,0.024");
    let is_split = |moment: &Moment| matches!(moment.kind(), BeatKind::Event(Event::Split(_)));
    let splits: Vec<Moment> = stage.moments(1, 1.0).into_iter().filter(is_split).collect();
    assert_eq!(splits.len(), 3);
    for (level, still) in splits.iter().enumerate() {
        let [midway, done] = [0.65, 1.0].map(|time| stage.tiles(2, Some(&Moment { time, ..still.clone() })));
        let (growing, whole) = (paths(&midway, Tag::Cutting), paths(&done, Tag::Fresh));
        assert!((length(growing[0]) / length(whole.last().unwrap()) - 0.5).abs() < 0.01);
        assert!(paths(&done, Tag::Cutting).is_empty() && paths(&done, Tag::Item(1)).is_empty());
        assert_eq!(paths(&done, Tag::SubBin).len(), 25 + 4 * (level + 1));
        assert!(!paths(&done, Tag::Magnifier).is_empty());
    }
    assert!(!paths(&stage.tiles(2, None), Tag::Magnifier).is_empty());
    assert!(paths(&stage.tiles(1, None), Tag::Magnifier).is_empty());
}

#[test]
fn a_step_ends_in_the_finished_picture_and_leaves_other_bins_alone() {
    for link in examples() {
        let stage = Stage::new(&link);
        for item in 0..stage.run().len() {
            let (finished, end) = (stage.tiles(item + 1, None), stage.moments(item, 1.0).pop().unwrap());
            assert!(stage.tiles(item + 1, Some(&end)) == finished && stage.overlay(&end).is_empty(), "{link}: {item}");

            let start = stage.moments(item, 0.0).remove(0);
            let tiles = stage.tiles(item + 1, Some(&start));
            assert!(paths(&tiles, Tag::Item(item)).is_empty(), "{link}: {item}");
            for bin in (0..tiles.len()).filter(|&bin| !changes(&stage.gallery.packing, start.item, bin as u32)) {
                assert!(tiles[bin] == finished[bin], "{link}: {item}");
            }
        }
    }
}

#[test]
fn a_beat_changes_only_the_tiles_that_it_stirs() {
    for link in examples() {
        let stage = Stage::new(&link);
        for early in (0..stage.run().len()).flat_map(|item| stage.moments(item, 0.0)) {
            let late = Moment { time: 0.99, ..early.clone() };
            let [before, after] = [&early, &late].map(|moment| stage.tiles(early.item + 1, Some(moment)));
            for bin in (0..before.len()).filter(|&bin| !crate::figure::motion::stirs(&early, bin as u32)) {
                assert!(before[bin] == after[bin], "{link}: item {}, beat {}", early.item, early.beat);
            }
        }
    }
}

#[test]
fn an_item_lands_exactly_on_its_place() {
    let extent = |paths: Vec<&Path>| drawing::extent(&paths.iter().flat_map(|path| path.extent()).collect::<Vec<_>>());
    for link in examples() {
        let stage = Stage::new(&link);
        for item in 0..stage.run().len() {
            let is_landing = |moment: &Moment| matches!(moment.kind(), BeatKind::Event(Event::Place(_)));
            let landing = stage.moments(item, 0.9999).into_iter().find(is_landing).unwrap();
            let flying = extent(paths(&stage.overlay(&landing), Tag::Flying));
            let placed = extent(paths(&stage.tiles(item + 1, None), Tag::Item(item)));
            let corner = stage.grid(item + 1).corner(stage.run().step(item).bin as usize);
            for (end, axis) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                assert!((flying[end][axis] - placed[end][axis] - corner[axis]).abs() < 0.01, "{link}: {item}");
            }
        }
    }
}

#[test]
fn a_try_that_fails_overhangs_inside_the_canvas_and_no_other_does() {
    for link in examples().chain(["items=1/2%2Be,1/2".into()]) {
        let stage = Stage::new(&link);
        for moment in (0..stage.run().len()).flat_map(|item| stage.moments(item, 1.0)) {
            let marks = stage.overlay(&moment);
            let fails = matches!(moment.kind(), BeatKind::Try { outcome: Outcome::SticksOut, .. });
            let overhangs = paths(&marks, Tag::Overhang);
            assert_eq!(!overhangs.is_empty(), fails, "{link}: {moment:?}");
            for [low, high] in overhangs.iter().map(|path| path.extent()) {
                let is_seen =
                    (0..2).all(|axis| low[axis] >= 0.0 && low[axis] < high[axis] && high[axis] <= CANVAS[axis]);
                assert!(is_seen, "{link}: {low:?} to {high:?}");
            }
        }
    }
}

#[test]
fn an_item_turns_red_when_the_counter_reaches_it() {
    let stage = Stage::new("algorithm=refined-harmonic&items=0.35*7");
    let count_at = |time| {
        let is_count = |moment: &Moment| matches!(moment.kind(), BeatKind::Count { .. });
        stage.overlay(&stage.moments(6, time).into_iter().find(is_count).unwrap())
    };
    let is_red = |time| svg::fragment(&count_at(time)).contains("url(#dots");
    assert_eq!([is_red(0.2), is_red(1.0)], [false, true]);
    assert_eq!(texts(&count_at(1.0)).last().unwrap().text, "7");
}

#[test]
fn slices_and_crowded_bins_can_be_drawn_at_any_moment() {
    for link in ["problem=cubes&d=5&algorithm=harmonic&items=0.4*6,0.19,0.01", "problem=squares&items=0.002*400,1e-30"]
    {
        let stage = Stage::new(link);
        let step = stage.run().len();
        for moment in (step - 3..step).flat_map(|item| stage.moments(item, 0.6)) {
            let marks = [stage.tiles(moment.item + 1, Some(&moment)), stage.overlay(&moment)].concat();
            for [low, high] in paths(&marks, Tag::Flying).iter().map(|path| path.extent()) {
                assert!(low.iter().chain(&high).all(|at| at.is_finite()), "{link}");
            }
        }
    }
}

/// Whether an item's step changes a bin.
fn changes(Packing { run, packer }: &Packing, item: usize, bin: u32) -> bool {
    let has_new_signs = packer.signs(run, bin, item, false) != packer.signs(run, bin, item, true);
    has_new_signs
        || run.changed_by(item).into_iter().chain([item]).any(|item| run.step(item).bin == bin)
        || run.closings_of(item).contains(&bin)
}
