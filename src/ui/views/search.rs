//! "Find the best": the search for the parameters with the lowest bound, and its path.

use std::rc::Rc;

use yew::prelude::*;

use crate::catalog::{DIMENSION, Setup};
use crate::explore::Search;
use crate::figure::chart::{Axis, Chart, Series, Stroke, figure};
use crate::state::{Action, Edit};
use crate::ui::components::widgets::{ChartView, Fold, cells, main_button, table, working};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Same, Status, use_job};
use crate::ui::worker::{self, tasks};

/// The search as parts of the screen.
pub struct SearchParts {
    /// The search so far.
    pub search: Option<Same<Search>>,
    /// The button that starts one, or its progress.
    pub controls: Html,
    pub story: Option<Html>,
    pub path: Html,
}

/// The setup for which a person has asked for a search, and the way to ask.
///
/// A request that no longer `applies` is forgotten, so that an undo cannot bring it back and start the search again.
#[hook]
pub fn use_request<F: Fn(&Setup) -> bool>(applies: F) -> (Option<Same<Setup>>, Callback<Setup>) {
    let latest = use_state(|| None::<Same<Setup>>);
    let request = Option::clone(&latest).filter(|request| applies(request));
    let forget = latest.setter();
    use_effect_with(latest.is_some() && request.is_none(), move |&is_outdated| {
        if is_outdated {
            forget.set(None);
        }
    });
    (request, Callback::from(move |setup| latest.set(Some(Same(Rc::new(setup))))))
}

/// The search's result is adopted when it ends.
#[hook]
pub fn use_search(setup: &Setup) -> SearchParts {
    let dispatch = use_dispatch();
    let subject = |setup: &Setup| (setup.problem, setup.algorithm.clone(), setup.params.get(DIMENSION.name).cloned());
    let (start, ask) = use_request(|start| subject(start) == subject(setup));
    let job = use_job(start, |start, reporter| async move {
        let start = Setup::clone(&*start?);
        let plan = Search::new(&start).ok()?;
        let with = |(path, tried)| {
            let mut search = plan.clone();
            (search.path, search.tried) = (path, tried);
            Rc::new(search)
        };
        let so_far = |update| reporter.show(Some(with(update)));
        match worker::run_with(tasks::RunSearch(start), Default::default(), &reporter.progress, so_far).await {
            Ok((output, _)) => {
                let search = with(output);
                let best = search.params.iter().zip(&search.path.last()?.values);
                dispatch.send(Edit::Params(best.map(|(param, value)| (param.name, Some(value.to_string()))).collect()));
                Some(search)
            }
            Err(error) => {
                dispatch.send(Action::refuse(&error));
                None
            }
        }
    });
    let search = job.so_far.as_deref().cloned().flatten();
    let from = setup.algorithm_only();
    let can_search = Search::new(&from).is_ok();
    let begin = ask.reform(move |_| from.clone());
    let controls = match job.status {
        Status::Done if can_search => html! { <div class="row">{ main_button("Find the best", begin) }</div> },
        _ => working("Searching", &job.status),
    };
    // Once a slider moves on, the result is no longer what is on show.
    let is_adopted = |search: &&Rc<Search>| {
        job.status != Status::Done
            || search.path.last().is_some_and(|best| search.setup_with(&best.values) == setup.algorithm_only())
    };
    let story = search.as_ref().filter(is_adopted).and_then(|search| summary(search, job.status == Status::Done));
    let path = search.as_deref().filter(|search| search.path.len() > 1).map(path).unwrap_or_default();
    SearchParts { search: search.map(Same), controls, story: story.map(|words| html! { <p>{ words }</p> }), path }
}

fn summary(search: &Search, is_done: bool) -> Option<String> {
    let (first, best) = (search.path.first()?, search.path.last()?);
    if search.path.len() == 1 && is_done {
        return Some(format!("In {} tries, no setting was better than this one.", search.tried));
    }
    let values: Vec<String> =
        search.params.iter().zip(&best.values).map(|(param, value)| format!("{} = {value}", param.symbol)).collect();
    Some(format!(
        "From {} down to {} in {} tries, at {}.",
        figure(first.bound),
        figure(best.bound),
        search.tried,
        values.join(", ")
    ))
}

fn path(search: &Search) -> Html {
    let mut chart = Chart::new("The search’s path", Axis::counting("improvement"), Axis::new("upper bound"));
    let points = search.path.iter().enumerate().map(|(index, stop)| [index as f64, stop.bound]);
    chart.series.push(Series::new("upper bound", Stroke::Dotted, points.collect()));
    let steps = search.table();
    html! {
        <Fold title="The search’s path">
            <ChartView chart={Rc::new(chart)} />
            { table("The search’s settings", &steps.header, steps.rows.into_iter().map(cells)) }
        </Fold>
    }
}
