//! The two clocks: one sends the next item while a run plays, and one moves a beat along.

use std::time::Duration;

use futures::FutureExt;
use futures::future::abortable;
use gloo::render::request_animation_frame;
use yew::prelude::*;

use crate::state::{Action, Playhead};
use crate::ui::browser::{after_next_frame, now, sleep};
use crate::ui::context::Dispatch;

/// Faster play places several items a tick.
const MOST_TICKS_A_SECOND: f64 = 20.0;
/// After a step that was played as beats, the rest is this share of the usual time between two steps.
const REST_AFTER_BEATS: f64 = 0.5;
/// A tick comes just after a frame, so its timer rings this much early.
const EARLY_MS: f64 = 14.0;

#[hook]
pub fn use_player(playhead: Playhead, dispatch: &Dispatch) {
    let (dispatch, had_beats) = (dispatch.clone(), use_mut_ref(|| false));
    use_effect_with(playhead, move |&Playhead { playing, beat, speed, .. }| {
        let ticks = speed.min(MOST_TICKS_A_SECOND);
        let wait = if had_beats.replace(beat.is_some()) { REST_AFTER_BEATS } else { 1.0 } * 1000.0 / ticks;
        let (tick, handle) = abortable(async move {
            sleep(Duration::from_millis((wait - EARLY_MS) as u64)).await;
            after_next_frame().await;
            dispatch.send(Action::Tick((speed / ticks).round() as usize));
        });
        if playing && beat.is_none() {
            yew::platform::spawn_local(tick.map(drop));
        }
        move || handle.abort()
    });
}

/// How far a beat has come, from 0 to 1. It redraws at each frame until then, and then calls `ended`. `beat` tells one
/// beat from the next, and has its length in milliseconds.
#[hook]
pub fn use_beat_clock<K: Copy + PartialEq + 'static>(beat: Option<(K, f64)>, ended: Callback<()>) -> f64 {
    let (started, redraw) = (use_memo(beat.map(|(key, _)| key), |_| now()), use_force_update());
    let time = beat.map_or(1.0, |(_, length)| ((now() - *started) / length.max(1e-9)).min(1.0));
    let time = if beat.is_some_and(|(_, length)| length == 0.0) { 1.0 } else { time };
    use_effect(move || {
        let frame = (time < 1.0).then(|| request_animation_frame(move |_| redraw.force_update()));
        move || drop(frame)
    });
    use_effect_with(beat.map(|(key, _)| key).filter(|_| time == 1.0), move |finished| {
        if finished.is_some() {
            ended.emit(());
        }
    });
    time
}
