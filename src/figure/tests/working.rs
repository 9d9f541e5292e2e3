//! A packer's working, over the bins and on them.

use super::*;
use crate::figure::working::draw;

#[test]
fn every_strip_keeps_its_height_and_its_text_in_view() {
    let long = ["sum-of-squares", "funsearch-or", "funsearch-weibull", "profile", "first-fit-decreasing"]
        .map(|id| format!("algorithm={id}&capacity=150&sequence=uniform&n=300"));
    for link in examples().chain(long) {
        let Stage { gallery, look } = Stage::new(&link);
        let Packing { run, packer } = &*gallery.packing;
        for (width, text_scale) in [(374.0, 1.0), (880.0, 1.0), (880.0, 1.4)] {
            let look = Look { text_scale, ..look.clone() };
            let items = [None].into_iter().chain((0..run.len()).step_by(run.len().div_ceil(20)).map(Some));
            let strips: Vec<_> =
                items.filter_map(|item| Some(draw(&packer.working(run, item, true)?, &look, width))).collect();
            for strip in &strips {
                assert!(strip.size == strips[0].size && !strip.title.is_empty(), "{link}");
                for text in texts(&strip.marks) {
                    let length = if text.upright { 1.0 } else { Text::width_of(&text.text) } * text.size;
                    let start = text.at[0] - length * [0.0, 0.5, 1.0][text.anchor as usize];
                    let is_inside =
                        start >= 0.0 && start + length <= width && (0.0..strip.size[1]).contains(&text.at[1]);
                    assert!(is_inside, "{link} at {width}: {text:?}");
                }
            }
        }
    }
}

#[test]
fn a_file_has_the_signs_and_their_key() {
    let picture = |link: &str| {
        let packing = packing(link);
        run_svg(&packing, packing.run.len())
    };
    let special = picture("algorithm=five-thirds&items=0.35*8");
    assert!([">3/4<", ">for a large item<", ">special<", ">match<"].iter().all(|words| special.contains(words)));
    let scored = picture("algorithm=funsearch-or&capacity=100&items=60,30");
    assert!(scored.contains(">0.95<") && scored.contains(">0.99<"));
    assert!(picture("algorithm=first-fit-decreasing").contains("offline"));
}

#[test]
fn an_arc_joins_a_special_bin_to_its_match() {
    let Stage { gallery, look } = Stage::new("algorithm=five-thirds&items=0.35*8");
    let tiles = || (0..5).map(|bin| (Entry::single(bin), [f64::from(bin) * 100.0, 80.0]));
    let ties = |step| gallery.ties(tiles(), step, &Frame::among(5, [50.0, 200.0]), &look);
    let (before, after) = (ties(7), ties(8));
    let [[left, _], [right, _]] = paths(&after, Tag::Guide)[0].extent();
    assert_eq!((before.len(), after.len(), left, right), (0, 1, 225.0, 425.0));
}
