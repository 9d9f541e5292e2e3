//! A lesson as slides.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::beamer::Wrapping;
use crate::ui::browser::files;
use crate::ui::components::widgets::{alert, button, working};
use crate::ui::hooks::{Same, use_job};
use crate::ui::worker::{self, tasks};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The lesson's file.
    pub source: Rc<str>,
    pub title: AttrValue,
}

#[function_component]
pub fn SlideButtons(props: &Props) -> Html {
    let (order, source, stem) =
        (use_state(|| None::<Same<Wrapping>>), props.source.to_string(), files::stem_of(&props.title));
    let job = use_job(Option::clone(&order), |wrapping, reporter| async move {
        let wrapping = *wrapping?;
        let written = worker::run(tasks::LessonSlides(source, wrapping), &reporter.progress).await;
        written.map(|text| files::download(&wrapping.file_name(&stem), &text)).err()
    });
    let offer = |wrapping: Wrapping| {
        let order = order.setter();
        button(wrapping.label(), Callback::from(move |_| order.set(Some(Same(Rc::new(wrapping))))))
    };
    html! {
        <>
            { for Wrapping::BOTH.map(offer) }
            { working("Drawing the slides", &job.status) }
            if let Some(Some(error)) = job.result().map(Rc::as_ref) { { alert(error) } }
        </>
    }
}
