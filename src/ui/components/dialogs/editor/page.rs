//! One page in the editor: what is written for it, and beside that how it will look.

use std::rc::Rc;

use serde_json::{Value, json};
use yew::prelude::*;

use super::changes::{Change, TextBox};
use crate::catalog::Snapshot;
use crate::exercise::KINDS;
use crate::input::{parse_link, print_link};
use crate::lesson::{LessonFile, Page, PageFile};
use crate::state::Action;
use crate::ui::browser::value_of;
use crate::ui::components::lesson::Markdown;
use crate::ui::components::pickers::Thumbnail;
use crate::ui::components::widgets::{Select, alert, button, note};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::use_job;
use crate::ui::worker::{self, tasks};

/// The figures that an author's own question can ask for, each with the question that it starts as.
const FIGURES: [(&str, &str); 4] = [
    ("bins", "How many bins are used in the end?"),
    ("optimum", "How many bins would do with hindsight?"),
    ("ratio", "What is the ratio in the end?"),
    ("upper", "What is this packer's bound, to two places?"),
];
/// Stands in the menu for an exercise that was written in a file, and that the menu has no entry for.
const AS_WRITTEN: &str = "as written";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: PageFile,
    /// The link of what is on the stage, unless it has too many items.
    pub here: Option<String>,
    pub make: Callback<Change>,
}

/// The menu's entry for a page's exercise.
fn choice_of(page: &PageFile) -> &str {
    let Some(exercise) = &page.exercise else { return "" };
    let is_range = exercise.get("at_least").or(exercise.get("at_most")).is_some();
    let figure = exercise["fact"].as_str().filter(|fact| !is_range && FIGURES.iter().any(|(known, _)| known == fact));
    exercise["kind"].as_str().or(figure).unwrap_or(AS_WRITTEN)
}

/// The exercise for an entry of the menu. A figure is asked of the link's last step.
fn exercise_for(choice: &str, link: &str, ask: Option<&str>) -> Option<Value> {
    match FIGURES.iter().find(|(fact, _)| *fact == choice) {
        Some((fact, usual)) => {
            let at_the_end = parse_link(link).map(|state| print_link(&Snapshot { step: None, ..state }));
            Some(json!({"ask": ask.unwrap_or(usual), "fact": fact, "solution": at_the_end.unwrap_or_default()}))
        }
        None => (!choice.is_empty()).then(|| json!({"kind": choice})),
    }
}

fn ask_of(page: &PageFile) -> Option<&str> {
    page.exercise.as_ref()?["ask"].as_str()
}

fn with_link(page: &PageFile, link: &str) -> PageFile {
    let exercise = match choice_of(page) {
        AS_WRITTEN => page.exercise.clone(),
        choice => exercise_for(choice, link, ask_of(page)),
    };
    PageFile { link: link.into(), until: None, exercise, ..page.clone() }
}

#[derive(Properties, PartialEq)]
struct PreviewProps {
    page: PageFile,
}

#[function_component]
fn Preview(PreviewProps { page }: &PreviewProps) -> Html {
    let source = LessonFile { pages: vec![page.clone()], ..LessonFile::default() }.write();
    let check = use_job(source, |source, reporter| async move {
        worker::run(tasks::CheckLesson { source, page: 0, attempt: None }, &reporter.progress).await.err()
    });
    let parsed = Page::parse(page).ok();
    html! {
        <div class="editor-preview stack" role="group" aria-label="How the page will look">
            if let Some(parsed) = parsed {
                if parsed.puzzle().is_some() { { note("The exercise takes the stage.") } } else { <Thumbnail link={page.link.clone()} size={[240.0, 100.0]} /> }
                <Markdown text={parsed.text} />
                if !parsed.then.is_empty() { <div class="then"><Markdown text={parsed.then} /></div> }
            }
            if let Some(Some(fault)) = check.shown().map(Rc::as_ref) { { alert(format!("Check this page: {}.", fault.cause())) } }
        </div>
    }
}

#[function_component]
pub fn PageEditor(Props { page, here, make }: &Props) -> Html {
    let dispatch = use_dispatch();
    let type_into = |text_box| make.reform(move |event: InputEvent| Change::Type(text_box, value_of(&event)));
    let kinds = KINDS.iter().map(|(id, asks)| (id.to_string(), asks.to_string()));
    let figures = FIGURES.iter().map(|(fact, _)| {
        (fact.to_string(), format!("Your own question on this picture: its {}", fact.replace("upper", "bound")))
    });
    let written = (choice_of(page) == AS_WRITTEN).then(|| (AS_WRITTEN.into(), "As the file has it".into()));
    let options: Vec<_> =
        [(String::new(), "None".into())].into_iter().chain(kinds).chain(figures).chain(written).collect();
    let shown = page.clone();
    let choose = make.reform(move |choice: String| {
        Change::ReplacePage(PageFile { exercise: exercise_for(&choice, &shown.link, None), ..shown.clone() })
    });
    let take_picture = here.clone().map(|link| {
        let shown = page.clone();
        make.reform(move |_| Change::ReplacePage(with_link(&shown, &link)))
    });
    html! {
        <>
            <div class="stack">
                <label class="labelled">{ "Text" }<textarea rows="5" value={page.text.clone()} oninput={type_into(TextBox::Text)} /></label>
                { note("Markdown, with formulas between $ signs. Write {bins=7} for a figure that Packlab is to check.") }
                <label class="labelled">
                    { "Held back until the reader has guessed" }
                    <textarea rows="2" value={page.then.clone()} oninput={type_into(TextBox::Then)} />
                </label>
                <label class="labelled">{ "Exercise" }<Select label="Exercise" {options} value={choice_of(page).to_owned()} {choose} /></label>
                if let Some(ask) = ask_of(page) {
                    <label class="labelled">{ "Question" }<input type="text" value={ask.to_owned()} oninput={type_into(TextBox::Question)} /></label>
                }
                <div class="row wrap small">
                    { button("Go to its picture", dispatch.on(Action::OpenLink(page.link.clone()))) }
                    { take_picture.map(|take| button("Give it the present picture", take)) }
                </div>
            </div>
            <Preview page={page.clone()} />
        </>
    }
}
