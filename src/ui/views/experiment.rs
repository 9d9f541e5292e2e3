//! Compare, over many inputs: how the packers do on average.

use std::rc::Rc;

use yew::prelude::*;

use super::contenders::{ContenderEditor, contenders, name};
use super::{SetupProps, compare_switch, page};
use crate::bounds::overview::Side;
use crate::catalog::{Algorithm, Setup};
use crate::explore::{Contender, Experiment, Inputs, Instance, Summary};
use crate::figure::chart::{Axis, Chart, Series, Stroke};
use crate::input::{self, Reading};
use crate::model::{Problem, Result};
use crate::state::{OpenFile, Over, Show, Tab};
use crate::ui::browser::files::download_table;
use crate::ui::components::column::{Column, paragraph};
use crate::ui::components::widgets::{ChartView, Field, Fold, alert, button, cells, note, table, toggle, working};
use crate::ui::context::{Dispatch, use_dispatch, use_viewing};
use crate::ui::hooks::{Reporter, Same, use_job};
use crate::ui::worker::{self, tasks};

const USUAL_SIZES: [usize; 5] = [10, 30, 100, 300, 1000];
const USUAL_TRIALS: usize = 10;

/// Every instance of a file, or so many random inputs of each size in a list.
#[derive(Clone, PartialEq)]
enum Trials {
    File(Same<Reading>),
    Random { sizes: Vec<usize>, trials: usize },
}

/// An experiment as far as it has come; and at its end, each contender's upper bound, where it has one.
struct Results {
    problem: Problem,
    experiment: Experiment,
    bounds: Option<Vec<Option<f64>>>,
}

async fn run(
    setup: Rc<Setup>,
    chosen: Vec<Contender>,
    trials: Trials,
    reporter: Reporter<Result<Results>>,
) -> Result<Results> {
    let inputs = match trials {
        Trials::Random { sizes, trials } => Inputs::Random { sizes, trials },
        Trials::File(reading) => {
            let instance = |read: &input::Instance| {
                let capacity = read.fit(setup.problem, read.capacity.is_none().then_some(&setup.capacity))?;
                Ok(Instance { name: read.name.clone(), items: Rc::clone(&read.items), capacity })
            };
            Inputs::Instances(reading.instances.iter().map(instance).collect::<Result<_>>()?)
        }
    };
    let plan = Experiment::new(&setup, &chosen, inputs)?;
    let with = |summaries, bounds| {
        let mut experiment = plan.clone();
        experiment.summaries = summaries;
        Results { problem: setup.problem, experiment, bounds }
    };
    let so_far = |summaries| reporter.show(Ok(with(summaries, None)));
    let (summaries, _) =
        worker::run_with(tasks::RunExperiment(plan.clone()), Default::default(), &reporter.progress, so_far).await?;
    let wanted = chosen.iter().map(|contender| Some((contender.apply(&setup).algorithm_only(), Side::Upper))).collect();
    Ok(with(summaries, Some(worker::run(tasks::Ratios(wanted), &reporter.progress).await?)))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub of: SetupProps,
    pub file: Option<OpenFile>,
}

#[function_component]
pub fn ExperimentView(props: &Props) -> Html {
    let (dispatch, viewing, SetupProps { setup, view, .. }) = (use_dispatch(), use_viewing(), &props.of);
    let chosen = contenders(setup, view);
    let trials = match props.file.as_ref().filter(|_| view.over != Some(Over::Random)) {
        Some(file) => Trials::File(Same::of(&file.reading)),
        None => {
            let sizes = if view.sizes.is_empty() { USUAL_SIZES.into() } else { view.sizes.clone() };
            Trials::Random { sizes, trials: view.trials.unwrap_or(USUAL_TRIALS) }
        }
    };
    let inputs = (Rc::clone(setup), chosen.clone(), trials.clone());
    let job = use_job(inputs, |(setup, chosen, trials), reporter| run(setup, chosen, trials, reporter));

    // A link cannot carry a file, so it records that there was one.
    let record_file = dispatch.on(Show::Over(Some(Over::File)));
    use_effect_with(matches!(trials, Trials::File(_)) && view.over.is_none(), move |&is_unrecorded| {
        if is_unrecorded {
            record_file.emit(());
        }
    });
    let head = compare_switch(Tab::Experiment, &dispatch);
    if view.over == Some(Over::File) && props.file.is_none() {
        let story =
            paragraph("This experiment runs over a file’s instances, which a link does not hold. Open the file again.");
        let random = html! { <div class="row">{ button("Use random inputs", dispatch.on(Show::Over(None))) }</div> };
        return html! { <>{ page(Html::default()) }<Column {head} {story}>{ random }</Column></> };
    }
    let (stage, story) = match job.shown().map(Rc::as_ref) {
        Some(Ok(Results { problem, experiment, bounds })) => {
            let story = bounds
                .as_ref()
                .map_or("The experiment is running.".into(), |bounds| verdict(*problem, experiment, bounds));
            (results(*problem, experiment, viewing.present), paragraph(story))
        }
        Some(Err(error)) => (alert(error), Html::default()),
        None => Default::default(),
    };
    html! {
        <>
            { page(html! { <>{ working("Running", &job.status) }{ stage }</> }) }
            <Column {head} {story}>
                <div class="folds">
                    <Fold title="The contenders and the inputs" open={!viewing.present && !viewing.in_lesson}>
                        <ContenderEditor setup={Rc::clone(setup)} {chosen} />
                        { settings(props, &trials, &dispatch) }
                    </Fold>
                </div>
            </Column>
        </>
    }
}

fn results(problem: Problem, experiment: &Experiment, present: bool) -> Html {
    let is_practical =
        |contender: &Contender| Algorithm::find(problem, &contender.algorithm).is_ok_and(Algorithm::is_practical);
    let shows_excess = experiment.published.is_some() || experiment.contenders.iter().any(is_practical);
    let results = if shows_excess { experiment.table_with_excess() } else { experiment.table() };
    let saved = results.clone();
    let save = Callback::from(move |_| download_table("packlab-experiment.csv", &saved.header, &saved.rows));
    html! {
        <>
            <div class="charts tall"><ChartView chart={Rc::new(chart(problem, experiment))} /></div>
            if !present {
                { note("A ratio here is bins over the lower bound on the optimum. Each band is one standard deviation either side of the mean.") }
                { table("Results of the experiment", &results.header, results.rows.into_iter().map(cells)) }
                if shows_excess { { note(experiment.excess_in_words()) } }
                <div class="row">{ button("Download the results as CSV", save) }</div>
            }
        </>
    }
}

fn settings(props: &Props, trials: &Trials, dispatch: &Dispatch) -> Html {
    let field = |label: &'static str, key: &'static str, value: String| {
        html! { <Field {label} {value} commit={dispatch.with(move |typed| Show::Typed(key, typed))} /> }
    };
    let is_on_file = matches!(trials, Trials::File(_));
    let kind = props.of.resolved.sequence.filter(|entry| !entry.adversary).map_or("uniform", |entry| entry.id);
    html! {
        <>
            if let Some(file) = &props.file {
                <div class="row wrap small">
                    { toggle(&format!("All of {}", file.name), is_on_file, dispatch.on(Show::Over(None))) }
                    { toggle("Random inputs", !is_on_file, dispatch.on(Show::Over(Some(Over::Random)))) }
                </div>
            }
            if let Trials::Random { sizes, trials } = trials {
                <label class="row">{ format!("Seeded {kind} inputs of each size") }{ field("Trials", "trials", trials.to_string()) }</label>
                <label class="row">{ "Sizes" }{ field("Sizes", "sizes", sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",")) }</label>
            }
        </>
    }
}

fn chart(problem: Problem, experiment: &Experiment) -> Chart {
    let spans_decades = experiment
        .summaries
        .first()
        .zip(experiment.summaries.last())
        .is_some_and(|(low, high)| high.n >= 20 * low.n.max(1));
    let items = Axis { logarithmic: spans_decades, ..Axis::counting("items, n") };
    let mut chart = Chart::new("Mean ratio", items, Axis::new("bins ÷ lower bound").reaching(&[1.0]));
    for (index, contender) in experiment.contenders.iter().enumerate() {
        let own = || experiment.summaries.iter().filter(|summary| summary.contender == index && summary.runs > 0);
        let points = own().map(|summary| [summary.n as f64, summary.mean_ratio]).collect();
        let spread =
            own().map(|summary| [-1.0, 1.0].map(|side| summary.mean_ratio + side * summary.deviation())).collect();
        match own().collect::<Vec<_>>()[..] {
            // It is no rival, but a mark to measure the online packers by.
            [only] if contender.is_offline() => chart.add_rule(1, only.mean_ratio, name(problem, contender)),
            _ if contender.is_offline() => {
                chart.series.push(Series::new(name(problem, contender), Stroke::Broad, points))
            }
            _ => chart.series.push(Series { spread, ..Series::new(name(problem, contender), Stroke::Dotted, points) }),
        }
    }
    if experiment.contenders.iter().any(Contender::is_offline) {
        chart.add_rule(1, 1.0, "the optimum’s lower bound");
    }
    chart
}

/// Who is best on average, and who has the best guarantee.
fn verdict(problem: Problem, experiment: &Experiment, bounds: &[Option<f64>]) -> String {
    let named = |index: usize| name(problem, &experiment.contenders[index]);
    let largest = experiment.summaries.last().map_or(0, |summary| summary.n);
    let last: Vec<&Summary> = experiment.summaries.iter().filter(|summary| summary.n == largest).collect();
    let Some(best) = last.iter().min_by(|a, b| a.mean_ratio.total_cmp(&b.mean_ratio)) else { return String::new() };
    let average = format!(
        "At n = {largest}, {} is best on average, with {:.1} bins and a ratio of {:.3}.",
        named(best.contender),
        best.mean_bins,
        best.mean_ratio
    );
    let safest = last
        .iter()
        .filter_map(|summary| Some((summary, bounds[summary.contender]?)))
        .min_by(|a, b| a.1.total_cmp(&b.1));
    match (safest, bounds[best.contender]) {
        (Some((other, bound)), own) if own.is_none_or(|own| own > bound) => {
            let against = own.map_or(String::new(), |own| format!(" against {own:.4}"));
            format!(
                "{average} {} averages {:.3}, although it has the better guarantee: {bound:.4}{against}.",
                named(other.contender),
                other.mean_ratio
            )
        }
        _ => average,
    }
}
