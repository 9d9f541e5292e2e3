//! Pictures, animations, slides, data and the saved file.

mod film;
mod lesson;

use std::rc::Rc;

pub use lesson::SlideButtons;
use wasm_bindgen::{JsCast, JsValue};
use yew::prelude::*;

use crate::catalog::Setup;
use crate::figure::beamer::Wrapping;
use crate::figure::film::{Film, read_steps};
use crate::figure::{Drawing, Exhibit, Look, Theme, Window, poster, poster_for_tex, tikz};
use crate::lesson::Lesson;
use crate::model::{Error, Progress, Result};
use crate::state::{Selection, ViewState};
use crate::ui::browser::files::{download, download_drawing, offer};
use crate::ui::browser::{pause, raster};
use crate::ui::components::widgets::{Field, alert, button, note, working};
use crate::ui::context::{Viewing, use_viewing};
use crate::ui::hooks::{Model, Same, exhibits, shown_figure, use_job};
use crate::ui::worker::tasks::RunFormat;
use crate::ui::worker::{self, tasks};

#[derive(Clone, Copy)]
enum FilmFormat {
    Gif,
    Video,
    Slides(Wrapping),
}

#[derive(Clone, Copy)]
enum PictureFormat {
    Svg,
    Png,
    Tikz,
}

#[derive(Clone)]
enum Wanted {
    Picture {
        format: PictureFormat,
        one_bin: bool,
    },
    /// The first and the last step, as typed.
    Steps([String; 2], FilmFormat),
    Run(RunFormat),
    Everything,
}

#[derive(Properties, Clone, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub view: Rc<ViewState>,
    /// The run of that setup, if it is ready.
    pub model: Option<Same<Model>>,
    pub step: usize,
    pub selection: Option<Selection>,
    /// The lesson that is open.
    pub lesson: Option<Same<Lesson>>,
}

/// Draws exhibits for a file, once every bin in them is worked out.
async fn draw(mut exhibits: Vec<Exhibit>, theme: Theme, format: PictureFormat) -> Drawing {
    for exhibit in &mut exhibits {
        exhibit.look = Look { theme, text_scale: 1.0, moment: None, ..exhibit.look.clone() };
        while !exhibit.prepare() {
            pause().await;
        }
    }
    if matches!(format, PictureFormat::Tikz) { poster_for_tex(&exhibits) } else { poster(&exhibits) }
}

fn offer_attachment(name: &str, attachment: JsValue) {
    offer(name, attachment.unchecked_into::<web_sys::Blob>().into());
}

/// One export, with all that it needs as it was when the person asked.
struct Order {
    wanted: Wanted,
    props: Props,
    viewing: Viewing,
}

impl Order {
    fn model(&self) -> Result<&Model> {
        self.props
            .model
            .as_deref()
            .ok_or_else(|| Error::new("the run is not packed, so there is nothing to export yet"))
    }

    /// A run's files are named for the setup that made it.
    fn stem(&self) -> String {
        let setup = self.props.model.as_ref().map_or(&self.props.setup, |model| &model.setup);
        format!("packlab-{}-step-{}", setup.algorithm, self.props.step)
    }

    /// The run itself, whatever the view: all its bins, or the chosen one.
    fn own_run(&self, one_bin: bool) -> Result<Exhibit> {
        let (model, Props { view, step, selection, .. }) = (self.model()?, &self.props);
        let run = &model.packing.run;
        let exists = |bin: &u32| (*bin as usize) < run.bins_at(*step);
        let newest = step.checked_sub(1).map(|item| run.step(item).bin);
        let chosen = selection.map(|chosen| chosen.bin).filter(exists).or(newest).map(|bin| (bin, Window::WHOLE));
        let close_up = view.close_up.filter(|close_up| exists(&close_up.bin)).map(|it| (it.bin, it.window()));
        let weigh = view.weights.as_ref().and_then(|name| model.weigh(name));
        let look = Look { weigh, ..self.viewing.look(&model.palette) };
        let all = Exhibit::new(Rc::clone(&model.packing), view.projection, look, *step);
        let fold = view.fold.unwrap_or(model.has_adversary());
        Ok(Exhibit { fold, only: close_up.or(chosen).filter(|_| one_bin), ..all })
    }

    async fn steps(&self, range: &[String; 2], format: FilmFormat, progress: &Progress) -> Result<()> {
        let (model, mut run) = (self.model()?, self.own_run(false)?);
        let steps = read_steps(range.each_ref().map(String::as_str), model.packing.run.len())
            .map_err(|error| error.at("Steps"))?;
        let stem = format!("packlab-{}-steps-{}-{}", model.setup.algorithm, steps.start(), steps.end());
        let theme = if matches!(format, FilmFormat::Slides(_)) { Theme::LIGHT } else { self.viewing.theme };
        (run.title, run.look.theme, run.look.text_scale) = (model.name().into(), theme, 1.0);
        let steps = Film { run, steps };
        match format {
            FilmFormat::Gif => offer(&format!("{stem}.gif"), film::gif(&steps, progress).await?),
            FilmFormat::Video => {
                let file = film::video(&steps, progress).await?;
                offer(&format!("{stem}.{}", if file.raw_mime_type().contains("mp4") { "mp4" } else { "webm" }), file);
            }
            FilmFormat::Slides(wrapping) => {
                download(&wrapping.file_name(&stem), &film::slides(&steps, wrapping, progress).await)
            }
        }
        Ok(())
    }

    async fn picture(&self, format: PictureFormat, one_bin: bool) -> Result<()> {
        let theme = if matches!(format, PictureFormat::Tikz) { Theme::LIGHT } else { self.viewing.theme };
        let drawing = match (one_bin, shown_figure(), exhibits()) {
            (true, ..) => draw(vec![self.own_run(true)?], theme, format).await,
            (false, Some(figure), _) => figure(theme),
            (false, None, shown) if !shown.is_empty() => draw(shown, theme, format).await,
            _ => return Err(Error::new("there are no bins on the stage to export")),
        };
        match format {
            PictureFormat::Tikz => download(&format!("{}.tikz.tex", self.stem()), &tikz::picture(&drawing)),
            PictureFormat::Svg => download_drawing(&self.stem(), &drawing, &theme, false).await?,
            PictureFormat::Png => download_drawing(&self.stem(), &drawing, &theme, true).await?,
        }
        Ok(())
    }

    async fn fulfil(&self, progress: &Progress) -> Result<()> {
        match &self.wanted {
            Wanted::Picture { format, one_bin } => self.picture(*format, *one_bin).await?,
            Wanted::Steps(range, format) => self.steps(range, *format, progress).await?,
            Wanted::Run(format) => {
                let model = self.model()?;
                let (setup, found) = (Setup::clone(&model.setup), model.found.as_deref().cloned());
                let task = tasks::ExportRun { setup, step: self.props.step, format: *format, found };
                let ((), file) = worker::run_with(task, JsValue::NULL, progress, drop).await?;
                offer_attachment(
                    &format!("{}.{}", self.stem(), if *format == RunFormat::Csv { "csv" } else { "json" }),
                    file,
                );
            }
            Wanted::Everything => {
                let task = tasks::Save { snapshot: self.props.view.snapshot(&self.props.setup) };
                offer_attachment("packlab.json", worker::run_with(task, JsValue::NULL, progress, drop).await?.1);
            }
        }
        Ok(())
    }
}

fn group(title: &'static str, about: &str, parts: impl IntoIterator<Item = Html>) -> Html {
    html! {
        <div class="offer" role="group" aria-label={title}>
            <h3>{ title }</h3>
            { note(about) }
            <div class="row wrap">{ for parts }</div>
        </div>
    }
}

#[function_component]
pub fn Export(props: &Props) -> Html {
    let (viewing, order) = (use_viewing(), use_state(|| None::<Same<Order>>));
    let range = use_state(|| [props.step.saturating_sub(9).max(1), props.step.max(1)].map(|step| step.to_string()));
    let job =
        use_job(Option::clone(&order), |order, reporter| async move { order?.fulfil(&reporter.progress).await.err() });
    let offer = |label: &str, wanted: Wanted| {
        let (order, props) = (order.setter(), props.clone());
        let place_order =
            move |_| order.set(Some(Same(Rc::new(Order { wanted: wanted.clone(), props: props.clone(), viewing }))));
        button(label, place_order.into())
    };
    let pictures = |one_bin| {
        let formats = [("SVG", PictureFormat::Svg), ("PNG", PictureFormat::Png), ("TikZ", PictureFormat::Tikz)];
        formats.map(|(label, format)| offer(label, Wanted::Picture { format, one_bin }))
    };
    let end = |which: usize| {
        let state = range.clone();
        let commit = move |typed: String| {
            state.set([0, 1].map(|end| if end == which { typed.clone() } else { state[end].clone() }))
        };
        html! { <Field label={["From step", "To step"][which]} value={range[which].clone()} {commit} /> }
    };
    let of_the_run = |name: &str| {
        let of_steps = |label: &str, format| offer(label, Wanted::Steps((*range).clone(), format));
        let video = raster::can_record().then(|| of_steps("Video", FilmFormat::Video));
        let steps =
            ["Steps".into(), end(0), "to".into(), end(1), of_steps("GIF", FilmFormat::Gif)].into_iter().chain(video);
        let steps =
            steps.chain(Wrapping::BOTH.map(|wrapping| of_steps(wrapping.label(), FilmFormat::Slides(wrapping))));
        let data = [offer("JSON", Wanted::Run(RunFormat::Json)), offer("CSV", Wanted::Run(RunFormat::Csv))];
        html! {
            <>
                { group("One bin", &format!("{name}: the chosen bin, or else that of the newest item."), pictures(true)) }
                { group("Slides and animations", &format!("{name}: a slide for each step, or a film of their beats. A video takes as long to make as to watch."), steps) }
                { group("The run", &format!("{name}: each item so far, with its bin and its place."), data) }
            </>
        }
    };
    html! {
        <>
            if let Some(Some(error)) = job.result().map(Rc::as_ref) { { alert(error) } }
            if exhibits().is_empty() && shown_figure().is_none() {
                { group("The picture", "The stage shows no bins. Each chart has its own buttons.", []) }
            } else {
                { group("The picture", "The bins on the stage, with a legend. Each chart has its own buttons.", pictures(false)) }
            }
            if let Some(model) = &props.model {
                { of_the_run(model.name()) }
            } else {
                { group("The run", "It is not packed, so there is nothing of it to export.", []) }
            }
            if let Some(lesson) = &props.lesson {
                { group("The lesson", "A slide for each page, with its text and its picture.",
                    [html! { <SlideButtons source={Rc::<str>::from(lesson.source.as_str())} title={lesson.file.title.clone()} /> }]) }
            }
            { group("Everything", "The whole state, however many items. Open it again like any file.", [offer("Save", Wanted::Everything)]) }
            { working("Exporting", &job.status) }
        </>
    }
}
