//! Writing a lesson. Every change goes straight into the notebook, so the draft outlasts a reload.

mod page;
mod sending;

use std::rc::Rc;

use page::PageEditor;
use sending::Sending;
use yew::prelude::*;

use crate::catalog::Setup;
use crate::input::print_link;
use crate::lesson::{Lesson, LessonFile, MOST_PAGES, PageFile};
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

/// A change to the order or the number of the pages.
#[derive(Clone)]
enum Change {
    /// Adds a page with this link at the end.
    Add(String),
    SwapWith(usize),
    Remove,
    Replace(LessonFile),
}

impl Change {
    /// Gives the index of the page to show next.
    fn apply(self, draft: &mut LessonFile, current: usize) -> usize {
        match self {
            Self::Add(link) => {
                draft.pages.extend((draft.pages.len() < MOST_PAGES).then(|| PageFile { link, ..PageFile::default() }));
                draft.pages.len() - 1
            }
            Self::SwapWith(other) if current.max(other) < draft.pages.len() => {
                draft.pages.swap(current, other);
                other
            }
            Self::Remove if current < draft.pages.len() => {
                draft.pages.remove(current);
                current
            }
            Self::Replace(other) => {
                *draft = other;
                0
            }
            Self::SwapWith(_) | Self::Remove => current,
        }
    }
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
    let (notebook, chosen, earlier) = (use_notebook(), use_state(|| 0), use_state(Vec::<LessonFile>::new));
    let draft = notebook.draft();
    let (count, current) = (draft.pages.len(), (*chosen).min(draft.pages.len().saturating_sub(1)));
    let here = use_memo((Rc::clone(&props.setup), Rc::clone(&props.view)), |(setup, view)| {
        (setup.given_items() <= MOST_ITEMS).then(|| print_link(&view.without_lesson().snapshot(setup)))
    });
    let (choose, undoable) = (chosen.setter(), earlier.clone());
    let make = Callback::from(move |change: Change| {
        let mut draft = notebook.draft();
        undoable.set([&undoable[..], std::slice::from_ref(&draft)].concat());
        choose.set(change.apply(&mut draft, current));
        notebook.set_draft(&draft);
    });
    let first = Option::clone(&here).filter(|_| props.adds_page).map(|link| (link, make.clone()));
    use_effect_with((), move |()| first.into_iter().for_each(|(link, make)| make.emit(Change::Add(link))));

    let offer = |label: &str, change: Change| button(label, make.reform(move |_| change.clone()));
    let edit = |apply: fn(&mut LessonFile, String)| {
        Callback::from(move |event: InputEvent| {
            let mut draft = notebook.draft();
            apply(&mut draft, value_of(&event));
            notebook.set_draft(&draft);
        })
    };
    let change_page = move |page: PageFile| {
        let mut draft = notebook.draft();
        draft.pages.get_mut(current).into_iter().for_each(|place| place.clone_from(&page));
        notebook.set_draft(&draft);
    };
    let can_undo = !earlier.is_empty();
    let undo = move |_| {
        if let Some((last, rest)) = earlier.split_last() {
            notebook.set_draft(last);
            earlier.set(rest.into());
        }
    };
    let copy = props.open.as_ref().filter(|open| open.file != draft).map(|open| Change::Replace(open.file.clone()));
    html! {
        <>
            if !notebook.is_lasting() { { alert("This browser will not store the draft. Save it as a file before you leave.") } }
            <div class="row wrap editor-head">
                <label class="labelled">{ "Title" }<input type="text" value={draft.title.clone()} oninput={edit(|draft, text| draft.title = text)} /></label>
                <label class="labelled">{ "Summary" }<input type="text" value={draft.summary.clone()} oninput={edit(|draft, text| draft.summary = text)} /></label>
                <label class="row"><input type="checkbox" checked={draft.homework} oninput={edit(|draft, _| draft.homework ^= true)} />{ "Homework" }</label>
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
                        if count > 0 { { offer("Remove", Change::Remove) }{ offer("Start afresh", Change::Replace(LessonFile::default())) } }
                        { copy.map(|copy| offer("Start from the open lesson", copy)) }
                        if can_undo { { button("Undo", undo.into()) } }
                    </div>
                    { note("A page shows what is on the stage. Close this, set up the next picture, and add that.") }
                </div>
                if let Some(page) = draft.pages.get(current) { <PageEditor page={page.clone()} here={Option::clone(&here)} change={change_page} /> }
            </div>
            if count > 0 { <Sending source={Rc::<str>::from(draft.write())} page={current} /> }
        </>
    }
}
