use proptest::prelude::*;

use super::homework::{HandIn, Marks};
use super::{Lesson, LessonFile, all, number_of, prose, text};
use crate::exercise::KINDS;
use crate::input::{MOST_UNPACKED, pack_text, parse_link, unpack_text};
use crate::model::Error;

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
    for (id, lesson) in all() {
        for (written, page) in lesson.file.pages.iter().zip(&lesson.pages) {
            let text = format!("{} {}", written.text, written.then);
            let prose: String =
                text.split('{').map(|part| part.split_once('}').map_or(part, |(_, after)| after)).collect();
            assert!(
                !prose.replace("W1", "").replace("W2", "").contains(|letter: char| letter.is_ascii_digit()),
                "{id}: {prose}"
            );
            assert_eq!(text.matches('{').count(), page.claims.len(), "{id}: {text}");
        }
    }
}

#[test]
fn a_chapter_starts_with_something_to_try_and_ends_with_what_to_remember() {
    for (id, lesson) in all() {
        let (first, last, file) = (&lesson.pages[0], lesson.pages.last().unwrap(), &lesson.file);
        assert!(first.text.contains("**Try it.**") && first.text.contains('?') && !first.then.is_empty(), "{id}");
        assert!(last.text.starts_with("**To remember**") && !file.reading.is_empty() && file.minutes.is_some(), "{id}");
        assert!(lesson.pages.iter().any(|page| page.puzzle().is_some()), "{id}");
        assert!(file.needs.iter().all(|needed| number_of(needed).unwrap() < number_of(id).unwrap()), "{id}");
        assert_eq!(file.needs.is_empty(), id == "online");
    }
    let used: Vec<&str> =
        all().iter().flat_map(|(_, lesson)| &lesson.pages).filter_map(|page| Some(page.puzzle()?.id())).collect();
    assert!(KINDS.iter().all(|(id, _)| used.contains(id)));
}

#[test]
fn every_released_page_opens_on_the_same_state() {
    for line in include_str!("../../tests/fixtures/released/lesson-pages.txt").lines() {
        let [id, number, link] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let page = &super::built_in(id).unwrap().pages[number.parse::<usize>().unwrap() - 1];
        assert_eq!(page.state.setup, parse_link(link).unwrap().setup, "{line}");
    }
}

#[test]
fn every_goal_can_be_reached_and_missed() {
    for (id, lesson) in all() {
        for (page, goal) in lesson.pages.iter().filter_map(|page| Some((page, page.goal()?))) {
            let answer = goal.fact.of(&goal.solution).unwrap()[0].to_f64();
            assert!(goal.check(&format!("{answer:.4}"), &goal.solution).unwrap().0, "{id}");
            assert!(!goal.check("77", &page.state).unwrap().0, "{id}");
        }
    }
}

#[test]
fn a_faulty_lesson_is_refused_with_its_place() {
    let fault = |version: u8, page: &str| {
        let file = format!(r#"{{"version": {version}, "title": "T", "pages": [{{"text": "", "link": ""}}, {page}]}}"#);
        Lesson::parse(&file).and_then(|lesson| lesson.pages[1].check_claims()).err().unwrap().to_string()
    };
    assert!(fault(1, r#"{"text": "{bins", "link": ""}"#).starts_with("page 2, text: a claim is written like"));
    assert!(fault(2, r#"{"text": "", "exercise": {"kind": "x"}}"#).starts_with("page 2, exercise: there is no kind"));
    for version in [1, 2] {
        assert!(fault(version, r#"{"text": "", "link": "algorithm=nope"}"#).starts_with("page 2, link"));
        assert_eq!(fault(version, r#"{"link": ""}"#), "page 2: it has no text");
        let miscounted = fault(version, r#"{"text": "{bins=3}", "link": "items=0.6,0.6"}"#);
        assert_eq!(miscounted, "the text says 3 for bins, but Packlab finds 2");
    }
    assert!(Lesson::parse(r#"{"version": 3}"#).is_err_and(|error| error.place() == "version"));
}

#[test]
fn a_lesson_of_the_first_version_is_written_as_the_second_with_nothing_lost() {
    let old = Lesson::parse(include_str!("../../tests/fixtures/released/lesson.json")).unwrap();
    assert_eq!(LessonFile::read(&old.file.write()).unwrap(), old.file);
    assert!(old.file.write().contains("\"version\": 2") && old.pages.iter().any(|page| !page.claims.is_empty()));
}

proptest! {
    #[test]
    fn plain_text_shows_as_it_is(plain in "[-+*_`$<>#&~!=|.)a1\\[\\]\\\\][-+*_`$<>#&~!=|.) a1\\[\\]\\\\]{0,12}x") {
        let words = plain.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        let expected = prose::Node::Element(prose::Role::Paragraph, vec![prose::Node::Text(words)]);
        prop_assert_eq!(prose::read(&text::as_markdown(&plain)), vec![expected]);
    }

    #[test]
    fn no_formula_panics_or_lets_markup_through(formula in r"([a1<>^_{}()'&% ]|\\(frac|sqrt|text|left|right|mathbb|hat|sum|input|,)|\[|\]){1,10}") {
        let [prose::Node::Element(_, inside)] = &prose::read(&format!("${formula}$"))[..] else { panic!("{formula}") };
        for node in inside {
            if let prose::Node::Formula { latex, mathml } = node {
                let only_mathml = mathml.split('<').skip(1).all(|tag| tag.trim_start_matches('/').starts_with('m'));
                prop_assert!(only_mathml && !latex.contains("input"), "{}", mathml);
            }
        }
    }
}

#[test]
fn markdown_keeps_html_and_strange_commands_as_text() {
    let nodes = prose::read("<script>x</script>\n\n[a](javascript:b) $\\frac{1}{ε}$ $\\input{x}$ $^^5cinput$ **100%**");
    let latex = prose::latex(&nodes);
    assert!(
        latex.contains("$<$script$>$") && latex.contains("\\(\\frac{1}{\\varepsilon }\\)") && latex.contains("100\\%"),
        "{latex}"
    );
    assert!(!latex.contains("\\input") && !latex.contains("^^") && !format!("{nodes:?}").contains("Link"));
    assert_eq!(prose::faults(&nodes).len(), 2);
    assert_eq!(prose::faults(&prose::read(r"$\sqrt[3]x_\alpha \frac12$ $x^\sum$ $\frac{1}\sqrt 2$")).len(), 2);
    assert!(prose::latex(&prose::read(&(">".repeat(50_000) + " deep"))).contains("deep"));
}

#[test]
fn a_link_unpacks_only_up_to_its_limit() {
    let (largest, packed) = ("é".repeat(MOST_UNPACKED / 2), pack_text("some text").unwrap());
    assert_eq!(unpack_text(&pack_text(&largest).unwrap()), Ok(largest.clone()));
    assert!(unpack_text(&packed[..packed.len() - 4]).unwrap_err().cause().contains("cut off"));
    let bomb = miniz_oxide::deflate::compress_to_vec_zlib((largest + "!").as_bytes(), 9);
    let bomb = base64::Engine::encode(&base64::engine::general_purpose::URL_SAFE_NO_PAD, bomb);
    assert!(unpack_text(&bomb).unwrap_err().cause().contains("1000000 bytes"));
}

fn homework() -> Lesson {
    Lesson::parse(include_str!("../../tests/fixtures/homework/lesson.json")).unwrap()
}

fn solved_by(name: &str) -> HandIn {
    let (lesson, mut hand_in) = (homework(), HandIn::blank(&homework(), name));
    let solution =
        |page: usize| Some((page, lesson.pages[page].puzzle()?.puzzle(lesson.seed_for(name, page)).solution()));
    hand_in.answers = lesson.exercise_pages().filter_map(solution).collect();
    hand_in
}

#[test]
fn marks_come_from_the_answers_and_the_name_alone() {
    let honest = solved_by("Student A");
    let copied = HandIn { name: "Student B".into(), ..honest.clone() };
    let boastful = HandIn::blank(&homework(), "Student C").write().replace("\"name\"", "\"score\":4,\"name\"");
    let elsewhere = HandIn { fingerprint: "0".into(), ..solved_by("Student D") }.write();
    let respelled =
        format!("https://example.org/#{}", HandIn { name: "student   a".into(), ..honest.clone() }.link().unwrap());
    let papers = [honest.write(), respelled, copied.write(), boastful, elsewhere, "[1]".into(), homework().source];
    let marks = Marks::of_pile(papers.map(|text| (String::new(), Ok(text))), &[]).unwrap();
    let scores: Vec<_> = marks.students.iter().map(|student| student.score()).collect();
    assert_eq!(scores, [Some(3), Some(3), Some(0), Some(0), None, None]);
    assert!(marks.students[0].remark.contains("more than once") && marks.students[5].remark.contains("another lesson"));
}

#[test]
fn a_paper_that_could_not_be_read_keeps_its_cause() {
    let marks = Marks::of_pile([("a.pdf".into(), Err(Error::new("it is a PDF")))], &[homework().source]).unwrap();
    assert_eq!((&*marks.students[0].source, &*marks.students[0].remark), ("a.pdf", "it is a PDF"));
}
