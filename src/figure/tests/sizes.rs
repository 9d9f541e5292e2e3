//! Bins and text are large enough for the back row.

use super::*;

#[test]
fn bins_fill_the_canvas() {
    for (link, count) in [("problem=squares", 6), ("problem=line", 8)] {
        let stage = Stage::new(link);
        let grid = Grid::new(&stage.run().space, count, CANVAS, &stage.look);
        let area = grid.bin[0] * grid.bin[1] * count as f64;
        assert!(area >= 380_000.0 && grid.bottom() <= CANVAS[1], "{link}: {area}");
    }
}

#[test]
fn a_phone_shows_a_dozen_bins() {
    for problem in ["line", "squares", "cubes", "rectangles", "triangles"] {
        let stage = Stage::new(&format!("problem={problem}"));
        let grid = Grid::new(&stage.run().space, 12, [370.0, 200.0], &stage.look);
        assert!(grid.bottom() <= 200.0 && grid.bin[1] >= 50.0, "{problem}: {grid:?}");
    }
}

#[test]
fn when_presenting_only_labels_are_under_18_pixels() {
    for link in examples() {
        let mut stage = Stage::new(&link);
        stage.look.text_scale = 1.05;
        let (run, look) = (stage.run(), &stage.look);
        let (last, scale) = (run.len() - 1, ruler::Scale::new(&run.space, CANVAS[0]));
        let mut marks = stage.tiles(run.len(), None);
        marks.extend(ruler::classes(&run.space, look, scale, &[]));
        marks.extend(ruler::pointer(run, last, look, scale));
        marks.extend(ruler::queue(run, 0, look, 300.0));
        marks
            .extend((0..run.len()).flat_map(|item| stage.moments(item, 1.0)).flat_map(|moment| stage.overlay(&moment)));
        for text in texts(&marks) {
            assert!(text.is_label || text.size >= 18.0, "{link}: {text:?}");
        }
    }
}

#[test]
fn the_ruler_names_its_cuts_as_fractions_and_its_marker_stays_in_view() {
    let stage = Stage::new("algorithm=harmonic&m=4&items=1,0.001");
    let (run, look, scale) = (stage.run(), &stage.look, ruler::Scale::new(&stage.run().space, 370.0));
    let classes = ruler::classes(&run.space, look, scale, &[]);
    let names: Vec<&str> = texts(&classes).iter().map(|text| text.text.as_str()).collect();
    assert!(["type 1", "small", "1/2", "1/3"].iter().all(|name| names.contains(name)), "{names:?}");
    let anchors = [0, 1].map(|item| texts(&ruler::pointer(run, item, look, scale))[0].anchor);
    assert_eq!(anchors, [Anchor::End, Anchor::Start]);
    assert!((50.0..=54.0).contains(&ruler::height(look)));
}
