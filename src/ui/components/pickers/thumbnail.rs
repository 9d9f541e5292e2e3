//! A miniature of the run that a link describes.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::{Look, Xy, thumbnail};
use crate::input::parse_link;
use crate::model::{Progress, Result};
use crate::ui::components::widgets::picture;
use crate::ui::context::use_viewing;
use crate::ui::hooks::{Input, Model, use_job};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub link: AttrValue,
    #[prop_or([96.0, 56.0])]
    pub size: Xy,
}

async fn run_of(link: &str) -> Result<Model> {
    let (setup, quiet) = (Rc::new(parse_link(link)?.setup), Progress::default());
    let input = Input::of(&setup, &setup.resolve()?, &quiet).await?;
    Model::of(setup, Rc::new(input), usize::MAX, &quiet).await
}

#[function_component]
pub fn Thumbnail(props: &Props) -> Html {
    let theme = use_viewing().theme;
    let job = use_job(props.link.clone(), |link, _| async move { run_of(&link).await });
    let draw = |model: &Model| thumbnail(&model.packing, &Look::new(theme, Rc::clone(&model.palette)), props.size);
    picture("", props.size, &job.success().map(draw).unwrap_or_default())
}
