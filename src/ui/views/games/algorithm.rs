//! You are the algorithm: place each item yourself, while an adversary watches.

use std::rc::Rc;

use yew::prelude::*;

use super::GameSwitch;
use super::hand::{Hand, Played};
use crate::bounds::Omit;
use crate::catalog::sequences_for;
use crate::figure::Palette;
use crate::game::{Game, Move, Verdict};
use crate::input::counted;
use crate::model::Result;
use crate::state::{Edit, GameMode};
use crate::ui::browser::pause;
use crate::ui::components::column::{Column, bins_counter, hindsight_counter, paragraph, ratio_in_words};
use crate::ui::components::details::stop_chart;
use crate::ui::components::stage::{Canvases, Pane};
use crate::ui::components::widgets::{ChartView, Fold, alert, button, working};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Model, Same, use_hindsight, use_job, use_lower};
use crate::ui::views::RunProps;
use crate::ui::views::run::best_pane;

async fn replay(model: &Model, moves: &[Move], bound: Option<f64>) -> Result<Rc<Played>> {
    let feed = &model.input.feed;
    let mut game = Game::new(&model.resolved.space, feed, bound.unwrap_or(f64::MAX))?;
    for (index, next) in moves.iter().enumerate() {
        game.play(next).map_err(|error| error.at(Move::place_of(index)))?;
        pause().await;
    }
    Ok(Rc::new(Played {
        packing: Rc::new(game.packing()),
        game,
        palette: Rc::new(Palette::plain(&feed.batches)),
        bound,
    }))
}

fn progress_story(model: &Model, step: usize) -> String {
    let batches = &model.input.feed.batches;
    match batches.iter().find(|batch| batch.end > step) {
        Some(batch) => format!(
            "This batch has {} to go. Then the adversary may stop, or send others.",
            counted(batch.end - step, "item")
        ),
        None if step == 0 => format!("Place the items one at a time, and try to use fewer bins than {}.", model.name()),
        None => format!("{} to go.", counted(model.input.feed.items.len() - step, "item")),
    }
}

#[function_component]
pub fn YouAreTheAlgorithm(props: &RunProps) -> Html {
    let (dispatch, model, moves) = (use_dispatch(), &props.model, &props.view.moves);
    // The adversary needs its bound to know when to stop, so the game waits for that.
    let lower = use_lower(&model.setup, &Omit::default(), false);
    let binds_all = lower.success().map(|(lower, _)| lower).filter(|lower| lower.restriction.is_none());
    let bound = lower.result().map(|_| binds_all.map(|lower| lower.value));
    let job = use_job((model.clone(), moves.clone(), bound), |(model, moves, bound), _| async move {
        Some(replay(&model, &moves, bound?).await)
    });

    let adversary =
        sequences_for(model.setup.problem).find(|entry| entry.has_lower_bound()).filter(|_| !model.has_adversary());
    let tools = html! {
        <div class="row wrap">
            if let Some((_, earlier)) = moves.split_last() {
                { button("Take back", dispatch.on(Edit::Moves(earlier.to_vec()))) }
                { button("Start again", dispatch.on(Edit::Moves(Vec::new()))) }
            } else if let Some(entry) = adversary {
                { button("Face an adversary", dispatch.on(Edit::Sequence(entry.id))) }
            }
        </div>
    };
    let (stage, counter, story) = match job.shown().and_then(|shown| shown.as_ref().as_ref()) {
        Some(Ok(played)) => {
            if let Some(verdict) = played.game.verdict.filter(|_| job.result().is_some()) {
                return html! { <Ending model={model.clone()} played={Same::of(played)} {verdict} {tools} /> };
            }
            let so_far = moves.clone();
            let make = job.result().map(|_| dispatch.with(move |next| Edit::Moves([&so_far[..], &[next]].concat())));
            let run = played.game.run();
            let hand = html! { if played.game.verdict.is_none() { <Hand played={Same::of(played)} {make} /> } };
            (
                hand,
                bins_counter(run.bin_count()),
                paragraph(progress_story(model, run.len().min(model.input.feed.items.len()))),
            )
        }
        Some(Err(error)) => (alert(error), Html::default(), Html::default()),
        None => (
            html! { <>{ working("Starting the game", &lower.status) }{ working("Replaying your moves", &job.status) }</> },
            Html::default(),
            Html::default(),
        ),
    };
    let head = html! { <><GameSwitch current={GameMode::Algorithm} /><div class="counters">{ counter }</div></> };
    html! { <><div class="stage">{ stage }</div><Column {head} {story}>{ tools }</Column></> }
}

#[derive(Properties, PartialEq)]
struct EndingProps {
    model: Same<Model>,
    played: Same<Played>,
    verdict: Verdict,
    tools: Html,
}

#[function_component]
fn Ending(EndingProps { model, played, verdict, tools }: &EndingProps) -> Html {
    let (viewing, step, batches) = (use_viewing(), verdict.step, &model.input.feed.batches);
    let (bins, mut hindsight) = (played.packing.run.bins_at(step), use_hindsight(model, step, verdict.stop.is_some()));
    let pane = |name, packing| Pane { spotlight: false, ..Pane::new(name, packing, &played.palette, step) };
    let mut panes = vec![pane("You", &played.packing)];
    let (title, words) = match verdict.stop.map(|stop| &batches[stop]) {
        Some(batch) => {
            panes.extend(best_pane(model, &hindsight).map(|best| Pane { palette: Same::of(&played.palette), ..best }));
            let forced = played
                .bound
                .map_or(String::new(), |bound| format!(" With enough items it can force {bound:.4} on anyone."));
            let ratio = ratio_in_words(bins, batch.optimum);
            let words = format!(
                "That is where it hurts most: {bins} bins against {}, a ratio of {ratio}.{forced}",
                batch.optimum
            );
            (format!("The adversary stops after the {}", batch.label), words)
        }
        None => {
            panes.push(pane(model.name(), &model.packing));
            (
                "All items are placed".into(),
                format!(
                    "You used {}, and {} used {}.",
                    counted(bins, "bin"),
                    model.name(),
                    model.packing.run.bins_at(step)
                ),
            )
        }
    };
    hindsight.high = hindsight.high.min(bins);
    let head = html! {
        <><GameSwitch current={GameMode::Algorithm} /><div class="counters">{ bins_counter(bins) }{ hindsight_counter(&hindsight, None) }</div></>
    };
    html! {
        <>
            <div class="stage"><div class="row prompt"><h2>{ &title }</h2></div><Canvases {panes} fold={verdict.stop.is_some()} /></div>
            <Column {head} story={paragraph(format!("{title}. {words}"))}>
                { tools.clone() }
                if verdict.stop.is_some() && !viewing.present {
                    <div class="folds">
                        <Fold title="Ratio at each stop" open={!viewing.in_lesson}><ChartView chart={stop_chart(&played.packing.run, batches, played.bound)} /></Fold>
                    </div>
                }
            </Column>
        </>
    }
}
