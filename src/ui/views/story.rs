//! What the column says about a run. It says one thing at a time.

use yew::prelude::*;

use super::RunProps;
use crate::catalog::TURNING;
use crate::figure::Palette;
use crate::game::judge;
use crate::model::{Event, Run};
use crate::number::counted;
use crate::packers::{Beat, BeatKind, Packing};
use crate::sequences::{Batch, ratio_in_words};
use crate::state::{Go, Guess, Playhead};
use crate::ui::components::column::{Prose, paragraph};
use crate::ui::components::widgets::{main_button, note};
use crate::ui::context::Dispatch;
use crate::ui::hooks::{Hindsight, Model};

/// With one press a beat, so many beats stay in view.
const BEATS_IN_VIEW: usize = 3;

/// The bins in use at the playhead. A step's new bin counts from the beat that opens it.
pub fn bins_so_far(packing: &Packing, Playhead { step, beat, .. }: Playhead) -> usize {
    let (Some(beat), Some(item)) = (beat, step.checked_sub(1)) else { return packing.run.bins_at(step) };
    let beats = packing.beats(item);
    let opened = beats.iter().take(beat + 1).filter(|beat| matches!(beat.kind, BeatKind::Event(Event::Open(_))));
    packing.run.bins_at(item) + opened.count()
}

/// An item's size, in its colour.
pub fn size_chip(run: &Run, item: usize, palette: &Palette) -> Html {
    let colour = palette.waiting_tone(run, item).colour;
    let style = format!("border-color:#{:06x}", colour.0);
    html! { <b class="size" {style}>{ run.items.get(item).brief() }</b> }
}

/// The sentence of an item's step, after its name if it has one.
pub fn sentence(packing: &Packing, item: usize) -> String {
    let name = packing.run.items.name(item).map_or(String::new(), |name| format!("{name}: "));
    name + &packing.explain(item).text
}

/// What a bisecting adversary makes of an item. Its "small" is not the glossary's, so no term is marked.
pub fn verdict_paragraph(verdict: String) -> Html {
    html! { <p>{ verdict }</p> }
}

fn step_story(model: &Model, item: usize) -> Html {
    let (run, text) = (&model.packing.run, sentence(&model.packing, item));
    let placing = match text.strip_prefix(&format!("{} ", run.items.get(item).brief())) {
        Some(rest) => html! { <p>{ size_chip(run, item, &model.palette) }<Prose text={format!(" {rest}")} /></p> },
        None => paragraph(text),
    };
    let bisection = model.input.feed.bisection_of(item).filter(|_| model.resolved.is_online());
    html! { <>{ placing }{ bisection.and_then(|batch| batch.verdict(item)).map(verdict_paragraph) }</> }
}

fn beats_story(packing: &Packing, item: usize, beat: usize) -> Html {
    let so_far =
        packing.beats(item).into_iter().enumerate().take(beat + 1).skip((beat + 1).saturating_sub(BEATS_IN_VIEW));
    let told = |(index, told): (usize, Beat)| {
        html! { <p key={index} class={(index < beat).then_some("earlier")}><Prose text={told.text} terms={usize::from(index == beat)} /></p> }
    };
    so_far.map(told).collect()
}

fn welcome(hindsight: &Hindsight, dispatch: &Dispatch) -> Html {
    let hindsight =
        if hindsight.is_proved() { format!("these would fit into {}", hindsight.low) } else { "fewer would do".into() };
    html! {
        <>
            <p>{ "Squares arrive one at a time, marked with their sides, and each must go at once, for good, into a bin of side 1." }</p>
            <p>{ format!("The aim is to use few bins, but nobody knows what comes next: with hindsight, {hindsight}.") }</p>
            <p>{ "Harmonic, the rule on show, sorts them by size, keeps each dashed spot for one more of that size, and puts a lid on a bin with no spot left." }</p>
            <p>{ main_button("Place the next square", dispatch.on(Go::Forward)) }</p>
        </>
    }
}

fn question(model: &Model, item: usize, guess: Option<Guess>) -> Html {
    let (run, name) = (&model.packing.run, model.name());
    let prompt = match guess.filter(|guess| guess.item == item).map(|guess| guess.bin as usize) {
        Some(bin) if bin >= run.bins_at(item) => "The room says: into a new bin. Step forward to see.".into(),
        Some(bin) => format!("The room says: into bin {}. Step forward to see.", bin + 1),
        None => "Ask the room, and click on the bin that it chooses.".into(),
    };
    html! { <><h2>{ format!("Where will {name} put ") }{ size_chip(run, item, &model.palette) }{ "?" }</h2><p>{ prompt }</p></> }
}

/// What a stop costs the packer, to follow its name.
fn cost(run: &Run, stop: &Batch) -> String {
    let (bins, at_least) = (run.bins_at(stop.end), if stop.proved { "" } else { "at least " });
    let ratio = ratio_in_words(bins, stop.optimum.min(bins));
    format!("uses {} where {} would do: a ratio of {at_least}{ratio}", counted(bins, "bin"), stop.optimum.min(bins))
}

/// Between two batches, and at the end. Before a room it `is_brief`.
fn adversary_story(model: &Model, step: usize, is_brief: bool) -> Option<Html> {
    let (run, batches, name) = (&model.packing.run, &model.input.feed.batches, model.name());
    let next = batches.partition_point(|batch| batch.end <= step);
    let stop = next.checked_sub(1).map(|index| &batches[index]);
    if batches.is_empty() || step != stop.map_or(0, |stop| stop.end) || !model.resolved.is_online() {
        return None;
    }
    if let Some(reaction) = stop.and_then(|stop| stop.reaction.clone()) {
        let coming = batches.get(next);
        let title = if coming.is_some() { "The adversary looks at the bins" } else { "The adversary stops" };
        let dilemma = coming.filter(|_| !is_brief).map(|batch| note(format!("What comes: {}", batch.dilemma)));
        return Some(html! { <><h2>{ title }</h2>{ paragraph(reaction) }{ dilemma }</> });
    }
    let Some(coming) = batches.get(next) else {
        let worst = &batches[Batch::worst(batches, run)?];
        let ending = if worst.end == step {
            "It has sent everything.".into()
        } else {
            format!("It would have stopped after the {}.", worst.label)
        };
        return Some(
            html! { <><h2>{ "The adversary stops" }</h2>{ paragraph(format!("{ending} There {name} {}.", cost(run, worst))) }</> },
        );
    };
    Some(html! {
        <>
            if let Some(stop) = stop { { paragraph(format!("If the items stop here, {name} {}.", cost(run, stop))) } }
            <h2>{ format!("Next: {} of {}", coming.end - step, coming.label) }</h2>
            if coming.label.contains('ε') { { note("ε stands for a tiny bit.") } }
            { paragraph(coming.dilemma.clone()) }
        </>
    })
}

/// What has just happened, with no regard to the room.
pub fn latest(props: &RunProps) -> Html {
    let (model, Playhead { step, total, beat, playing, .. }) = (&props.model, props.playhead);
    match (step.checked_sub(1), beat) {
        (Some(item), Some(beat)) if props.view.beats && !playing => beats_story(&model.packing, item, beat),
        _ if total == 0 => paragraph("There are no items yet. Type a size below, or click on the ruler."),
        (item, _) => match (adversary_story(model, step, props.view.present).filter(|_| beat.is_none()), item) {
            (Some(story), _) => story,
            (None, Some(item)) => step_story(model, item),
            (None, None) => paragraph("No item has come yet. Step forward, or press the right arrow."),
        },
    }
}

/// Whether the latest guess was right, once its item has been placed.
pub fn verdict(props: &RunProps) -> Option<Html> {
    let is_told_by_beats = props.view.beats && props.playhead.beat.is_some();
    let guess = props.guess.filter(|guess| guess.item + 1 == props.playhead.step && !is_told_by_beats)?;
    Some(paragraph(judge(&props.model.packing, guess.item, guess.bin).1))
}

pub fn of_run(props: &RunProps, hindsight: &Hindsight, dispatch: &Dispatch) -> Html {
    if props.is_first_visit {
        return welcome(hindsight, dispatch);
    }
    if props.held {
        return question(&props.model, props.playhead.step, props.guess);
    }
    let is_asked_for = props.view.hindsight == Some(true) && !props.model.has_adversary() && !props.view.present;
    html! {
        <>
            { verdict(props).unwrap_or_else(|| latest(props)) }
            if let Some(sand) = props.model.input.feed.sand.filter(|_| props.playhead.step == props.playhead.total) {
                { paragraph(sand.in_words()) }
            }
            if props.model.resolved.turns_items() && !props.view.present { { note(TURNING) } }
            if is_asked_for { { note("With hindsight: the same items, packed by someone who saw them all in advance.") } }
        </>
    }
}
