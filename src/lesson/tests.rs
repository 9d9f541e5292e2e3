use super::{BUILT_IN, Lesson, all};

#[test]
fn every_figure_in_every_page_is_what_the_core_finds() {
    let mut faults = Vec::new();
    for (id, lesson) in all() {
        for (index, page) in lesson.pages.iter().enumerate() {
            faults.extend(page.check_claims().err().map(|error| format!("{id}, page {}: {error}", index + 1)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_figure_in_a_page_escapes_the_check() {
    for (id, source) in BUILT_IN {
        let file: serde_json::Value = serde_json::from_str(source).unwrap();
        for text in file["pages"].as_array().unwrap().iter().map(|page| page["text"].as_str().unwrap()) {
            let prose: String =
                text.split('{').map(|part| part.split_once('}').map_or(part, |(_, after)| after)).collect();
            let prose = prose.replace("W1", "").replace("W2", "");
            assert!(!prose.contains(|letter: char| letter.is_ascii_digit()), "{id}: {prose}");
        }
    }
}

#[test]
fn every_lesson_ends_with_an_exercise_that_can_be_passed_and_failed() {
    for (id, lesson) in all() {
        let page = lesson.pages.last().unwrap();
        let exercise = page.exercise.as_ref().unwrap();
        let answer = exercise.fact.of(&exercise.solution).unwrap()[0].to_f64();
        assert!(exercise.check(&format!("{answer:.4}"), &exercise.solution).unwrap().0, "{id}");
        assert!(!exercise.check("77", &page.state).unwrap().0, "{id}");
    }
}

#[test]
fn a_faulty_lesson_is_refused_with_its_place() {
    let fault = |page: &str| {
        let file = format!(r#"{{"version": 1, "title": "T", "pages": [{{"text": "", "link": ""}}, {page}]}}"#);
        Lesson::parse(&file).and_then(|lesson| lesson.pages[1].check_claims()).err().unwrap().to_string()
    };
    assert!(fault(r#"{"text": "", "link": "algorithm=nope"}"#).starts_with("page 2, link"));
    assert!(fault(r#"{"text": "{bins", "link": ""}"#).starts_with("page 2, text: a claim is written like"));
    assert_eq!(fault(r#"{"link": ""}"#), "page 2: it has no text");
    assert_eq!(
        fault(r#"{"text": "{bins=3}", "link": "items=0.6,0.6"}"#),
        "the text says 3 for bins, but Packlab finds 2"
    );
    assert!(Lesson::parse(r#"{"version": 2}"#).is_err_and(|error| error.place() == "version"));
}
