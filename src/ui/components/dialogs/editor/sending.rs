//! The ways in which a finished lesson leaves the editor.

use std::rc::Rc;

use yew::prelude::*;

use crate::input::{Document, MAX_LINK};
use crate::lesson::homework::HONESTY;
use crate::lesson::{CONTENT, Lesson};
use crate::model::Error;
use crate::state::{Action, Dialog, LessonPlace, OWN_LESSON};
use crate::ui::browser::{address_of, files};
use crate::ui::components::dialogs::export::SlideButtons;
use crate::ui::components::widgets::{CopyBox, alert, button, main_button, note};
use crate::ui::context::use_dispatch;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The lesson's file.
    pub source: Rc<str>,
    /// The index of the page that is being written.
    pub page: usize,
}

#[function_component]
pub fn Sending(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let lesson = use_memo(Rc::clone(&props.source), |source| Lesson::parse(source));
    let lesson: &Lesson = match &*lesson {
        Ok(lesson) => lesson,
        Err(error) => return alert(Error::clone(error)),
    };
    let (source, page, sender) = (Rc::clone(&props.source), props.page, dispatch.clone());
    let preview = move |_| {
        sender.send(Action::Opened("your lesson".into(), Ok(Document::Lesson(source.to_string()))));
        sender.send(Action::OpenLesson(LessonPlace { id: OWN_LESSON.into(), page }));
    };
    let (source, name) = (Rc::clone(&props.source), files::stem_of(&lesson.file.title));
    let save = move |_| files::download(&format!("{name}.lesson.json"), &source);
    let link = lesson.content().map(|content| address_of(&format!("lesson={OWN_LESSON}&{CONTENT}={content}")));
    html! {
        <div class="sending stack">
            <div class="row wrap">
                { main_button("Preview", preview.into()) }
                { button("Save as a file", save.into()) }
                <SlideButtons source={Rc::clone(&props.source)} title={lesson.file.title.clone()} />
                if lesson.file.homework { { button("Mark answers", dispatch.on(Action::Dialog(Some(Dialog::Marking)))) } }
            </div>
            if let Some(link) = link {
                <CopyBox label="The lesson’s link" text={link.clone()} />
                if link.len() > MAX_LINK { { note("Some mail programs cut a link of this length. The file is safer.") } }
            } else {
                { note("This lesson is too long for a link. Send the file.") }
            }
            if lesson.file.homework { { note(HONESTY) } }
        </div>
    }
}
