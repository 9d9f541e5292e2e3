//! Handing homework in, and marking what a class has handed in.

use std::rc::Rc;

use web_sys::{File, FileList, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::input::MOST_UNPACKED;
use crate::lesson::Lesson;
use crate::lesson::homework::{HONESTY, Marks};
use crate::model::{Error, Progress, Result};
use crate::state::{Action, Paper};
use crate::ui::browser::{address_of, files};
use crate::ui::components::widgets::{CopyBox, alert, button, cells, main_button, note, table, working};
use crate::ui::context::{Dispatch, use_dispatch};
use crate::ui::hooks::{Same, use_job, use_notebook};
use crate::ui::worker::{self, tasks};

#[derive(Properties, PartialEq)]
pub struct HandInProps {
    pub lesson: Same<Lesson>,
}

#[function_component]
pub fn HandingIn(HandInProps { lesson }: &HandInProps) -> Html {
    let hand_in = use_notebook().hand_in(lesson);
    if hand_in.name.is_empty() {
        return alert("Give your name first, under the lesson’s text.");
    }
    let open = lesson.exercise_pages().filter(|page| !hand_in.answers.contains_key(page));
    let open: Vec<String> = open.map(|page| format!("page {}", page + 1)).collect();
    let standing = if open.is_empty() {
        "every exercise has an answer".into()
    } else {
        format!("there is no answer yet on {}", open.join(", "))
    };
    let (name, text) = (format!("{}.answers.json", files::stem_of(&hand_in.name)), hand_in.write());
    html! {
        <>
            <p><b>{ &hand_in.name }</b>{ format!(": {standing}.") }</p>
            <p>{ "Nothing is sent from here. Give your lecturer either the file or the link." }</p>
            <div class="row">{ main_button("Save my answers as a file", Callback::from(move |_| files::download(&name, &text))) }</div>
            if let Some(link) = hand_in.link() { <CopyBox label="The link to your answers" text={address_of(&link)} /> }
            { note(HONESTY) }
        </>
    }
}

pub fn files_in(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

async fn read_file(file: File) -> Result<String> {
    if file.size() > MOST_UNPACKED as f64 {
        return Err(Error::new(format!("it is too large: the limit is {MOST_UNPACKED} bytes")));
    }
    worker::run_with(tasks::ReadText, file.into(), &Progress::default(), drop).await.map(|(text, _)| text)
}

/// Reads files, and adds them to those that are to be marked. One that cannot be read gets a row with the cause.
pub fn collect_files(files: Vec<File>, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    yew::platform::spawn_local(async move {
        let mut papers = Vec::new();
        for file in files {
            let source = file.name();
            papers.push(Paper { source, text: read_file(file).await.map_err(|error| error.to_string()) });
        }
        dispatch.send(Action::Collect(papers));
    });
}

fn results(marks: &Marks) -> Html {
    let all = marks.table();
    let rows = all.rows.iter().map(cells).collect::<Vec<_>>();
    let (name, saved) = (format!("{}.marks.csv", files::stem_of(&marks.title)), all.clone());
    html! {
        <div class="stack marks">
            <h3>{ &marks.title }</h3>
            { table("Marks", &all.header, rows) }
            <div class="row wrap">
                { main_button("Save the marks as CSV", Callback::from(move |_| files::download_table(&name, &saved.header, &saved.rows))) }
                { note("1 is right, 0 is wrong, and a gap is no answer. Each mark is worked out from the answer.") }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct MarkingProps {
    pub papers: Rc<Vec<Paper>>,
    pub own_lesson: Option<Same<Lesson>>,
}

#[function_component]
pub fn Marking(props: &MarkingProps) -> Html {
    let (dispatch, notebook, pasted) = (use_dispatch(), use_notebook(), use_node_ref());
    let task = tasks::MarkClass {
        papers: props.papers.iter().map(|paper| (paper.source.clone(), paper.text.clone())).collect(),
        lessons: props
            .own_lesson
            .iter()
            .map(|lesson| lesson.source.clone())
            .chain([notebook.draft().write()])
            .collect(),
    };
    let job = use_job(Some(task).filter(|task| !task.papers.is_empty()), |task, reporter| async move {
        Some(worker::run(task?, &reporter.progress).await)
    });
    let sender = dispatch.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        collect_files(files_in(input.files()), &sender);
        input.set_value("");
    };
    let area = pasted.clone();
    let add_links = dispatch.with(move |_| {
        let area = area.cast::<HtmlTextAreaElement>();
        let text = area.as_ref().map(HtmlTextAreaElement::value).unwrap_or_default();
        area.iter().for_each(|area| area.set_value(""));
        Action::Collect(
            text.split_whitespace().map(|link| Paper { source: "a link".into(), text: Ok(link.into()) }).collect(),
        )
    });
    html! {
        <>
            <p>{ "Drop the students’ files anywhere on the page, or paste their links. Add the homework’s own file or link too, unless it is open or in the editor." }</p>
            <label class="labelled">{ "Links, one a line" }<textarea ref={pasted} rows="2" /></label>
            <div class="row wrap">
                <label class="button">{ "Choose files…" }<input type="file" multiple=true class="unseen" {onchange} /></label>
                { button("Add the links", add_links) }
                if !props.papers.is_empty() { { button("Clear", dispatch.on(Action::ClearPapers)) } }
            </div>
            { match job.shown().map(Rc::as_ref) {
                Some(Some(Ok(marks))) => results(marks),
                Some(Some(Err(error))) => alert(error),
                _ => Html::default(),
            } }
            { working("Marking", &job.status) }
            { note(HONESTY) }
        </>
    }
}
