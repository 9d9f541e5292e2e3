//! What a lecturer takes away: GIFs, slides and marks.

use serde_json::json;

use super::{assert_refused, column, compile_latex, json, run, text};

const HOMEWORK: &str = "tests/fixtures/homework/lesson.json";

#[test]
fn a_gif_plays_the_beats_of_the_chosen_steps() {
    let frames = |steps: &str| {
        let bytes = run(&format!("pack --items 0.6,0.7,0.3 --format gif --steps {steps}"), "").stdout;
        let mut decoder = gif::DecodeOptions::new().read_info(&bytes[..]).unwrap();
        assert_eq!([decoder.width(), decoder.height()], [960, 540]);
        std::iter::from_fn(|| decoder.read_next_frame().unwrap().map(|frame| frame.delay)).collect::<Vec<u16>>()
    };
    // The second item sticks out of a bin, opens another, and lands. Each beat ends with a rest, and so does the film.
    let second = frames("2..2");
    assert!(second.len() > 15 && second.iter().filter(|&&delay| delay >= 70).count() == 4, "{second:?}");
    assert!(frames("2..").len() > second.len());
    assert_refused("pack --items 0.6 --format gif --steps 1..2", "", "--steps: give two steps from 1 to 1");
    assert_refused("pack --items 0.6 --steps 1..1", "", "it needs --format gif");
}

#[test]
fn slides_of_large_runs_compile_as_a_document_and_for_input() {
    let cubes = text("pack -p cubes -s uniform --format beamer --steps 31..40", "");
    assert_eq!(compile_latex("cubes", &cubes).0, 10);
    let frames =
        text("pack -s uniform --param n=120 --param min=0.13 --format beamer --steps 111..120 --frames-only", "");
    let own_document =
        format!("\\documentclass{{beamer}}\\usepackage{{tikz}}\\begin{{document}}\n{frames}\\end{{document}}");
    assert_eq!(compile_latex("line", &own_document).0, 10);
    let crowded =
        text("pack -p cubes -s uniform --param n=5000 --param max=0.4 --format beamer --steps 5000..5000", "");
    assert_eq!(compile_latex("crowded", &crowded).0, 1);
}

#[test]
fn a_large_picture_compiles_and_fits_a_page() {
    for input in ["-p cubes -s uniform --param n=5000 --param max=0.4", "-p squares -s uniform --param n=500"] {
        let picture = text(&format!("pack {input} --format tikz"), "");
        let (pages, log) = compile_latex(
            "picture",
            &format!(
                "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\\noindent\n{picture}\\end{{document}}"
            ),
        );
        assert!(pages == 1 && !log.contains("Overfull \\vbox"), "{input}");
    }
}

#[test]
fn lessons_and_proofs_compile_as_slides_that_hold_their_text() {
    for arguments in
        ["slides squares", "slides open", "prove -a harmonic --format beamer", "prove -s bisection --format beamer"]
    {
        let (pages, log) = compile_latex("slides", &text(arguments, ""));
        assert!(pages >= 8 && !log.contains("Overfull \\vbox"), "{arguments}: {log}");
    }
    let awkward = text(&format!("slides {HOMEWORK}"), "");
    assert!(!awkward.contains("\\input") && !awkward.contains("\\def") && awkward.contains("\\frac{2}{1}"));
    assert_eq!(compile_latex("slides", &awkward).0, 6);
}

#[test]
fn mark_works_the_marks_out_and_keeps_names_as_text() {
    let arguments = format!("mark {HOMEWORK} tests/fixtures/homework/answers.json README.md");
    let students = &json(&arguments, "")["students"];
    assert_eq!(column(students, "marks"), json!([[true, null, false, true], []]));
    assert_eq!(column(students, "score"), json!([2, null]));
    assert!(text(&format!("{arguments} --format csv"), "").contains("\n'=Student A,1,,0,1,2,4,"));
    assert!(text(&arguments, "").contains("no server"));
    assert_refused("mark README.md README.md", "", "README.md: it is not JSON");
    assert_refused(
        "pack -",
        r#"{"version": 1, "title": "T", "pages": [{"text": "", "link": ""}]}"#,
        "add \"format\": \"packlab-lesson\"",
    );
}
