//! The packer's rule, with the line that is at work lit.

use yew::prelude::*;

use crate::packers::Packing;
use crate::state::Playhead;

pub fn rule(packing: &Packing, playhead: Playhead) -> Html {
    let lit = playhead.step.checked_sub(1).map(|item| {
        let beat = playhead.beat.and_then(|beat| packing.beats(item).into_iter().nth(beat));
        beat.map_or_else(|| packing.explain(item).line, |beat| beat.line)
    });
    let line = |(index, line): (usize, String)| {
        let style = format!("margin-left:{}ch", (line.len() - line.trim_start().len()) as f64 / 1.5);
        html! { <li aria-current={(lit == Some(index)).then_some("step")}><span {style}>{ line.trim_start() }</span></li> }
    };
    html! { <ol class="code">{ for packing.packer.pseudocode().into_iter().enumerate().map(line) }</ol> }
}
