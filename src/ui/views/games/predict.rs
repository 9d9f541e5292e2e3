//! Predict: guess the bin of the next item.

use yew::prelude::*;

use super::{GameSwitch, game_keys};
use crate::game::judge;
use crate::model::BinId;
use crate::state::{Action, GameMode, Go};
use crate::ui::components::column::{Column, counter, paragraph};
use crate::ui::components::details::rule;
use crate::ui::components::stage::{Aim, LiveStage, Pane};
use crate::ui::components::widgets::{Fold, main_button};
use crate::ui::context::use_dispatch;
use crate::ui::views::{RunProps, story};

/// How many guesses were right, and how many there were.
#[derive(Clone, Copy, Default)]
struct Score {
    right: usize,
    all: usize,
}

#[function_component]
pub fn Predict(props: &RunProps) -> Html {
    let (dispatch, cursor, score) = (use_dispatch(), use_state_eq(|| None::<usize>), use_state(Score::default));
    let (model, run, step) = (&props.model, &props.model.packing.run, props.playhead.step);
    let (spare, has_next) = (run.bins_at(step), step < run.len());
    let bin = cursor.map(|bin| bin.min(spare));

    let (shared, tally, sender) = (model.clone(), score.clone(), dispatch.clone());
    let guess = Callback::from(move |bin: usize| {
        let (is_right, _) = judge(&shared.packing, step, bin as BinId);
        tally.set(Score { right: tally.right + usize::from(is_right), all: tally.all + 1 });
        sender.send(Action::Guess(bin as BinId));
    });
    let (moved, clicked) = (cursor.setter(), guess.clone());
    let point =
        Callback::from(move |(bin, _, is_click)| if is_click { clicked.emit(bin) } else { moved.set(Some(bin)) });
    let onkeydown = game_keys(move |key| {
        match key {
            "ArrowLeft" if has_next => cursor.set(Some(bin.unwrap_or(0).saturating_sub(1))),
            "ArrowRight" if has_next => cursor.set(Some(bin.map_or(0, |bin| spare.min(bin + 1)))),
            "Enter" if has_next => guess.emit(bin.unwrap_or(0)),
            _ => return false,
        }
        true
    });
    let aim = has_next.then_some(Aim { bin, flag: None, ghost: None, point });
    let panes = vec![Pane { aim, ..Pane::new(model.name(), &model.packing, &model.palette, step) }];

    let story = match story::verdict(props) {
        Some(verdict) => verdict,
        None if has_next => paragraph(
            "Click on a bin. Or give the bins the focus, choose with the left and right arrows, and press Enter.",
        ),
        None if step == 0 => paragraph("There are no items yet. Type a size below, and then guess where it goes."),
        None => paragraph("All items are placed. Type another size, or start again."),
    };
    let label = format!("right, out of {}", score.all);
    let head = html! { <><GameSwitch current={GameMode::Predict} />if score.all > 0 { <div class="counters">{ counter("score", score.right, &label) }</div> }</> };
    html! {
        <>
            <div class="stage">
                <div class="row prompt">
                    if has_next {
                        <h2>{ format!("Where does {} put ", model.name()) }{ story::size_chip(run, step, &model.palette) }{ "?" }</h2>
                    } else if step > 0 {
                        { main_button("Start from the first item", dispatch.on(Go::To(0))) }
                    }
                </div>
                <div class="upper-half" {onkeydown}><LiveStage model={model.clone()} playhead={props.playhead} {panes} /></div>
            </div>
            <Column {head} {story}><div class="folds"><Fold title="The rule">{ rule(&model.packing, props.playhead) }</Fold></div></Column>
        </>
    }
}
