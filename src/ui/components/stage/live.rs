//! The ruler and the bins of a run, in motion. Only this part of the screen is drawn at every frame of a beat.

use std::rc::Rc;

use yew::prelude::*;

use super::pane::Weights;
use super::working::WorkingStrip;
use super::{BisectionStrip, Canvases, Pane, Pointing, Ruler};
use crate::figure::{Moment, motion};
use crate::packers::{Beat, Packing};
use crate::state::{Action, Playhead};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Model, Same, use_beat_clock};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub model: Same<Model>,
    pub playhead: Playhead,
    /// The first is the model's own run.
    pub panes: Vec<Pane>,
    #[prop_or_default]
    pub pending: Option<AttrValue>,
    #[prop_or_default]
    pub fold: bool,
    #[prop_or_default]
    pub pointing: Pointing,
    #[prop_or_default]
    pub weigh: Option<Weights>,
    /// Whether the ruler's cuts can be dragged.
    #[prop_or_default]
    pub has_handles: bool,
}

#[function_component]
pub fn LiveStage(props: &Props) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let Playhead { step, beat, speed, .. } = props.playhead;
    let item = step.checked_sub(1).filter(|_| beat.is_some());
    let beats = use_memo((props.model.clone(), item), |(model, item)| {
        item.map(|item| Rc::<[Beat]>::from(model.packing.beats(item)))
    });
    let current = item.zip(beat).zip(Option::clone(&beats)).map(|((item, beat), beats)| Moment {
        item,
        beat: beat.min(beats.len() - 1),
        beats,
        time: 0.0,
    });
    let length = |moment: &Moment| {
        if viewing.reduced_motion { 0.0 } else { motion::duration_ms(&moment.beats[moment.beat]) / speed }
    };
    let ended = dispatch.on(Action::BeatEnded(current.as_ref().map_or(0, |moment| moment.beats.len())));
    let time = use_beat_clock(current.as_ref().map(|moment| ((moment.item, moment.beat), length(moment))), ended);
    let moment = current.map(|moment| Moment { time, ..moment });

    let mut panes = props.panes.clone();
    panes[0].moment.clone_from(&moment);
    // While a person guesses, the ruler measures the item in question.
    let is_guessing = moment.is_none() && panes[0].aim.is_some() && step < props.model.packing.run.len();
    let has_landed = moment.as_ref().is_none_or(Moment::has_landed);
    let working = use_memo((props.model.clone(), step, has_landed), |(model, step, has_landed)| {
        let Packing { run, packer } = &*model.packing;
        packer.working(run, step.checked_sub(1), *has_landed).map(|working| Same(Rc::new(working)))
    });
    let step = step + usize::from(is_guessing);
    // A ruler with no types on it gives way to the packer's working.
    let has_ruler = working.is_none() || !props.model.packing.packer.classes().is_empty();
    html! {
        <>
            if props.model.palette.bisections.is_empty() {
                if has_ruler { <Ruler model={props.model.clone()} {step} {moment} has_handles={props.has_handles} /> }
                if let Some(working) = Option::clone(&working) { <WorkingStrip model={props.model.clone()} {working} /> }
            } else {
                <BisectionStrip palette={Same::of(&props.model.palette)} batches={props.model.input.feed.batches.clone()}
                    space={props.model.resolved.space.clone()} step={props.playhead.step - usize::from(moment.is_some())} />
            }
            <Canvases {panes} pending={props.pending.clone()} fold={props.fold} pointing={props.pointing} weigh={props.weigh.clone()} />
        </>
    }
}
