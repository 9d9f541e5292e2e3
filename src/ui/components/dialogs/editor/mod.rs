//! Writing a lesson. Every change goes straight into the notebook, so the draft outlasts a reload.

mod changes;
mod page;
mod sending;

use std::rc::Rc;

use changes::{Change, History, TextBox, Version};
use page::PageEditor;
use sending::Sending;
use yew::prelude::*;

use crate::catalog::Setup;
use crate::input::print_link;
use crate::lesson::{Lesson, LessonFile, PageFile};
use crate::state::ViewState;
use crate::ui::browser::value_of;
use crate::ui::components::widgets::{alert, button, main_button, note, toggle};
use crate::ui::hooks::{Same, use_notebook};

/// A page's link lists its items, and the draft must fit the browser's storage.
const MOST_ITEMS: usize = 5_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub view: Rc<ViewState>,
    /// The lesson that is open, to start from.
    pub open: Option<Same<Lesson>>,
    /// Whether to begin by adding what is on the stage as a page.
    pub adds_page: bool,
}

enum Command {
    Make(Change),
    Undo,
    Redo,
}

fn page_list(draft: &LessonFile, current: usize, choose: &Callback<usize>) -> Html {
    let entry = |(index, page): (usize, &PageFile)| {
        let start: String = page.text.chars().take(40).collect();
        let label = format!("{}. {}{start}", index + 1, if page.exercise.is_some() { "Exercise: " } else { "" });
        html! { <li>{ toggle(&label, index == current, choose.reform(move |_| index)) }</li> }
    };
    html! { <ol class="editor-pages" aria-label="Pages">{ for draft.pages.iter().enumerate().map(entry) }</ol> }
}

#[function_component]
pub fn Editor(props: &Props) -> Html {
    let (notebook, chosen, history) = (use_notebook(), use_state(|| 0), use_mut_ref(History::default));
    let draft = notebook.draft();
    let (count, current) = (draft.pages.len(), (*chosen).min(draft.pages.len().saturating_sub(1)));
    let here = use_memo((Rc::clone(&props.setup), Rc::clone(&props.view)), |(setup, view)| {
        (setup.given_items() <= MOST_ITEMS).then(|| print_link(&view.without_lesson().snapshot(setup)))
    });
    let (can_undo, can_redo) = (history.borrow().can_undo(), history.borrow().can_redo());
    let choose = chosen.setter();
    let obey = Callback::from(move |command: Command| {
        let mut now = Version { draft: notebook.draft(), page: current };
        match command {
            Command::Make(change) => history.borrow_mut().make(change, &mut now),
            Command::Undo => history.borrow_mut().undo(&mut now),
            Command::Redo => history.borrow_mut().redo(&mut now),
        }
        choose.set(now.page);
        notebook.set_draft(&now.draft);
    });
    let make = obey.reform(Command::Make);
    let first = Option::clone(&here).filter(|_| props.adds_page).map(|link| (link, make.clone()));
    use_effect_with((), move |()| first.into_iter().for_each(|(link, make)| make.emit(Change::Add(link))));

    let offer = |label: &str, change: Change| button(label, make.reform(move |_| change.clone()));
    let type_into = |text_box| make.reform(move |event: InputEvent| Change::Type(text_box, value_of(&event)));
    let copy = props.open.as_ref().filter(|open| open.file != draft).map(|open| Change::ReplaceAll(open.file.clone()));
    html! {
        <>
            if !notebook.is_lasting() { { alert("This browser will not store the draft. Save it as a file before you leave.") } }
            <div class="row wrap editor-head">
                <label class="labelled">{ "Title" }<input type="text" value={draft.title.clone()} oninput={type_into(TextBox::Title)} /></label>
                <label class="labelled">{ "Summary" }<input type="text" value={draft.summary.clone()} oninput={type_into(TextBox::Summary)} /></label>
                <label class="row"><input type="checkbox" checked={draft.homework} oninput={make.reform(|_| Change::SwitchHomework)} />{ "Homework" }</label>
            </div>
            if draft.homework { { note("Each exercise is worth one mark. Its numbers come from the student’s name, and its solution is hidden.") } }
            <div class="editor">
                <div class="stack">
                    { page_list(&draft, current, &Callback::from(move |index| chosen.set(index))) }
                    { match Option::clone(&here) {
                        Some(link) => main_button("Add this as a page", make.reform(move |_| Change::Add(link.clone()))),
                        None => note(format!("A page can show at most {MOST_ITEMS} listed items.")),
                    } }
                    <div class="row wrap small">
                        if current > 0 { { offer("Move up", Change::SwapWith(current - 1)) } }
                        if current + 1 < count { { offer("Move down", Change::SwapWith(current + 1)) } }
                        if count > 0 { { offer("Remove", Change::Remove) }{ offer("Start afresh", Change::ReplaceAll(LessonFile::default())) } }
                        { copy.map(|copy| offer("Start from the open lesson", copy)) }
                        if can_undo { { button("Undo", obey.reform(|_| Command::Undo)) } }
                        if can_redo { { button("Redo", obey.reform(|_| Command::Redo)) } }
                    </div>
                    { note("A page shows what is on the stage. Close this, set up the next picture, and add that.") }
                </div>
                if let Some(page) = draft.pages.get(current) { <PageEditor page={page.clone()} here={Option::clone(&here)} make={make.clone()} /> }
            </div>
            if count > 0 { <Sending source={Rc::<str>::from(draft.write())} page={current} /> }
        </>
    }
}
