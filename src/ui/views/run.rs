//! Run: what does the packer do? One run, step by step.

use std::rc::Rc;

use yew::prelude::*;

use super::{RunProps, story};
use crate::model::BinId;
use crate::sequences::ratio_in_words;
use crate::state::{Action, Playhead, Show, Tab};
use crate::ui::components::column::{Column, bins_counter, hindsight_counter};
use crate::ui::components::details::{AdversaryTools, Inspector, PictureOptions, RatioSoFar, rule};
use crate::ui::components::sliders::{Owner, SliderStrip};
use crate::ui::components::stage::{Aim, GameTree, LiveStage, Pane, Pointing, SpaceTools, use_bin_keys, zoom_bar};
use crate::ui::components::widgets::{Fold, button, note};
use crate::ui::context::{Dispatch, use_dispatch, use_viewing};
use crate::ui::hooks::{Hindsight, Model, Same, use_hindsight};

/// The best packing as a pane; or until it is found, the title of that pane.
pub fn best_pane(model: &Model, hindsight: &Hindsight) -> Result<Pane, AttrValue> {
    let name = if hindsight.is_proved() { "With hindsight" } else { "The best found" };
    let (packing, step) = hindsight.packing.as_ref().ok_or(AttrValue::from("With hindsight"))?;
    let feed = &model.input.feed;
    let sand = feed.sand.filter(|_| *step == feed.items.len());
    let footer = sand.map(|sand| {
        format!("With the dotted room full of sand: ratio {:.3}, bound {:.3}", sand.ratio, sand.bound).into()
    });
    Ok(Pane {
        spotlight: false,
        has_sand: sand.is_some(),
        footer,
        ..Pane::new(name, &packing.0, &model.palette, *step)
    })
}

/// While an item is held, a click on a bin records the room's guess.
fn room_aim(props: &RunProps, dispatch: &Dispatch) -> Option<Aim> {
    let guess = props.guess.filter(|guess| guess.item == props.playhead.step);
    let dispatch = dispatch.clone();
    let point = Callback::from(move |(bin, _, is_click): (usize, _, bool)| {
        if is_click {
            dispatch.send(Action::Guess(bin as BinId));
        }
    });
    props.held.then(|| Aim { bin: guess.map(|guess| guess.bin as usize), flag: Some("guess"), ghost: None, point })
}

/// While an item is held, the keys that otherwise choose a bin move the guess.
fn move_guess(props: &RunProps, dispatch: &Dispatch) -> Callback<KeyboardEvent> {
    let (spare, held) = (props.model.packing.run.bins_at(props.playhead.step) as BinId, props.held);
    let (guess, dispatch) = (props.guess.filter(|guess| guess.item == props.playhead.step), dispatch.clone());
    Callback::from(move |event: KeyboardEvent| {
        let bin = match (event.key().as_str(), guess) {
            ("]", Some(guess)) => spare.min(guess.bin + 1),
            ("[", Some(guess)) => guess.bin.saturating_sub(1),
            ("[" | "]", None) => 0,
            _ => return,
        };
        if held {
            event.prevent_default();
            dispatch.send(Action::Guess(bin));
        }
    })
}

fn ratio_title(bins: usize, hindsight: &Hindsight, is_unfinished: bool) -> String {
    match hindsight.low {
        low if low == 0 || is_unfinished => "Ratio so far".into(),
        low if hindsight.is_proved() => format!("Ratio so far: {bins} ÷ {low} = {}", ratio_in_words(bins, low)),
        low => format!("Ratio so far: at most {:.3}", (1e3 * bins as f64 / low as f64).ceil() / 1e3),
    }
}

#[function_component]
pub fn RunView(props: &RunProps) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let RunProps { model, view, playhead, .. } = props;
    let pointing = if props.held { Pointing::default() } else { props.pointing };
    let (step, is_optimum) = (playhead.step, model.resolved.algorithm.is_none());
    let wants_best = view.hindsight.unwrap_or(model.has_adversary() && !is_optimum);
    let shows_best = wants_best && pointing.close_up.is_none();
    // Until a step has opened its bin, hindsight must not count its item, or the packer would seem to do better.
    let bins = story::bins_so_far(&model.packing, *playhead);
    let hindsight = use_hindsight(model, step - usize::from(bins < model.packing.run.bins_at(step)), shows_best);
    use_bin_keys(model, step, pointing);

    let own = Pane {
        is_main: true,
        spotlight: !props.held,
        aim: room_aim(props, &dispatch),
        ..Pane::new(model.name(), &model.packing, &model.palette, step)
    };
    let best = shows_best.then(|| best_pane(model, &hindsight));
    let pending = best.clone().and_then(Result::err);
    let panes: Vec<Pane> = [own].into_iter().chain(best.and_then(Result::ok)).collect();
    // The same function at every step, so that a crowded bin keeps its running totals.
    let weigh = use_memo((model.clone(), view.weights.clone()), |(model, name)| model.weigh(name.as_ref()?).map(Same));
    let weigh = Option::clone(&weigh);

    let switch_best = dispatch.on(Show::Hindsight(!wants_best));
    let head = html! {
        <div class="counters">
            { bins_counter(bins) }
            { hindsight_counter(&hindsight, Some((wants_best, switch_best))) }
        </div>
    };
    // An offline packer has opened bins for items that are yet to come, so they make no ratio.
    let is_unfinished = model.resolved.is_offline() && step < model.packing.run.len();
    // No line is lit while the room guesses.
    let in_rule = if props.held { Playhead { step: 0, ..*playhead } } else { *playhead };
    let standing = model.resolved.standing().filter(|_| !viewing.present).map(note);
    let has_room_for_rule = !viewing.in_lesson && !model.has_adversary() && pointing.selection.is_none() && !view.embed;
    html! {
        <>
            <div class="stage" onkeydown={move_guess(props, &dispatch)}>
                <LiveStage model={model.clone()} playhead={*playhead} {panes} {pending} fold={props.folds()} {pointing} {weigh}
                    has_handles={viewing.present} />
                if let Some(tree) = model.tree().filter(|_| pointing.close_up.is_none()) {
                    <GameTree {tree} batches={model.input.feed.batches.clone()} packing={Same::of(&model.packing)}
                        step={step - usize::from(playhead.beat.is_some())} can_choose=true />
                }
                { zoom_bar(model, step, pointing, viewing, &dispatch) }
                <SpaceTools dims={model.resolved.space.dims} />
                if viewing.present { <SliderStrip resolved={Same(Rc::clone(&model.resolved))} owner={Owner::Packer} /> }
            </div>
            <Column {head} story={story::of_run(props, &hindsight, &dispatch)} hurried={playhead.playing && playhead.speed > 1.0}>
                if let Some(chosen) = pointing.selection.filter(|_| !viewing.present) { <Inspector model={model.clone()} {step} {chosen} /> }
                if !props.is_first_visit {
                    <div class="folds">
                        if model.resolved.has_own_game() { <AdversaryTools model={model.clone()} {step} /> }
                        if model.resolved.is_script() {
                            <div class="row small adversary-tools">{ button("Edit the script", dispatch.on(Show::Tab(Tab::Explore))) }</div>
                        }
                        <Fold title="The rule" open={has_room_for_rule}>{ rule(&model.packing, in_rule) }{ standing }</Fold>
                        if !viewing.present {
                            <Fold title={ratio_title(bins, &hindsight, is_unfinished)}><RatioSoFar model={model.clone()} {step} /></Fold>
                            <Fold title="The picture">
                                <PictureOptions model={model.clone()} {step} fold={props.folds()} weights={view.weights.clone()} />
                            </Fold>
                        }
                    </div>
                }
            </Column>
        </>
    }
}
