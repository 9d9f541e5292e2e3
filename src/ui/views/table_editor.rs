//! A table of types for the line that a person can change: add a cut, drag a red share, and watch the bound.

use std::rc::Rc;

use yew::prelude::*;

use crate::bounds::upper::Upper;
use crate::figure::chart::figure;
use crate::model::{Class, Error};
use crate::number::Num;
use crate::packers::TypeTable;
use crate::state::{Action, Edit};
use crate::ui::browser::value_of;
use crate::ui::components::widgets::{Field, Icon, icon_button, slider};
use crate::ui::context::{Dispatch, use_dispatch};

/// The ratio to beat: that of Modified Harmonic, as published.
const TO_BEAT: (i64, i64) = (538, 333);
/// A slider reaches this share, unless its own is larger. Good shares are well below it.
const USUAL_RANGE: f64 = 0.4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub table: Rc<TypeTable>,
    /// The latest bound, which may be of the table just before.
    pub upper: Option<Rc<Upper>>,
}

fn edit(table: &TypeTable, is_drag: bool) -> Action {
    Edit::Table { json: table.to_json(), is_drag }.into()
}

/// A typed number from 0 to 1.
fn read_share(text: &str, place: &str) -> Result<Num, Error> {
    let refuse = |cause: String| Error::new(format!("{} {cause}", Error::quote(text))).at(place);
    let share: Num = text.trim().replace(',', ".").parse().map_err(|fault| refuse(format!("{fault}")))?;
    if share < Num::ZERO || share > Num::ONE { Err(refuse("must be from 0 to 1".into())) } else { Ok(share) }
}

/// How the table's bound stands to Modified Harmonic's.
pub fn verdict(upper: &Upper) -> String {
    let to_beat = Num::ratio(TO_BEAT.0, TO_BEAT.1);
    let (gap, name) = (upper.value - to_beat.to_f64(), format!("Modified Harmonic's {}", figure(to_beat.to_f64())));
    let heaviest = upper.weightings.iter().find(|heaviest| heaviest.decides);
    let hint = match heaviest.map(|heaviest| heaviest.mix.is_some()) {
        _ if upper.weightings.len() == 1 => "It has no red items yet. Add cuts at 0.62 and 0.38, and turn a share red.",
        Some(true) => {
            "The heaviest bin is one where red items wait alone: try smaller red shares, or more room for them."
        }
        _ => "The heaviest bin is one where all red items have found room: try turning more of its types red.",
    };
    match gap {
        _ if gap.abs() < 1e-9 => format!("This table ties with {name}. Can you beat it? {hint}"),
        _ if gap < 0.0 => format!("This table beats {name}, by {:.6}. No such table can get below 19/12.", -gap),
        _ => format!("This table is {gap:.6} above {name}. {hint}"),
    }
}

fn share_controls(table: &Rc<TypeTable>, row: usize, dispatch: &Dispatch) -> Html {
    let share = table.classes[row].red.as_ref().map_or(Num::ZERO, |red| red.share.clone());
    let name = format!("red share of row {}", row + 1);
    let set = |is_drag: bool| {
        let (table, name) = (Rc::clone(table), name.clone());
        dispatch.with(move |text: String| match read_share(&text, &name) {
            Ok(share) => edit(&TypeTable::clone(&table).with_share(row, share), is_drag),
            Err(error) => Action::refuse(&error),
        })
    };
    let range = [0.0, if share.to_f64() > USUAL_RANGE { 1.0 } else { USUAL_RANGE }, 0.001];
    html! {
        <div class="row">
            <span class="track" onchange={dispatch.on(Action::Release)}>{ slider(&format!("{name} slider"), range, share.to_f64(), set(true)) }</span>
            <Field label={name.clone()} value={share.to_string()} commit={set(false)} />
        </div>
    }
}

/// What a type's blue items leave for red ones, or why it has no red items.
fn remark(table: &TypeTable, class: &Class) -> String {
    match class.leaves {
        0 if class.per_bin > Some(1) => "no gap would hold a red one".into(),
        0 => String::new(),
        space => format!("leaves {} for red items", table.red_spaces[space].brief()),
    }
}

#[function_component]
pub fn TableEditor(Props { table, upper }: &Props) -> Html {
    let (dispatch, cut) = (use_dispatch(), use_state(String::new));
    let upper = upper.as_ref().filter(|upper| upper.classes.len() == table.classes.len());
    let heaviest = upper.and_then(|upper| upper.weightings.iter().find(|heaviest| heaviest.decides));
    let row = |(row, class): (usize, &Class)| {
        let count =
            heaviest.and_then(|bin| bin.contents.iter().find(|(held, _)| *held == row)).map(|(_, count)| *count);
        let (kept, is_last) = (Rc::clone(table), table.classes.len() == 2);
        let remove = dispatch.with(move |_| edit(&TypeTable::clone(&kept).without_cut(row), false));
        html! {
            <tr key={row} class={count.is_some().then_some("heavy")}>
                <th scope="row">{ row + 1 }</th>
                <td>{ format!("{} to {}", class.above.brief(), class.up_to.brief()) }</td>
                <td>{ class.per_bin }</td>
                <td class="share">
                    if table.can_be_red(row) { { share_controls(table, row, &dispatch) } } else { <span class="note">{ remark(table, class) }</span> }
                </td>
                <td>{ count }</td>
                <td>{ icon_button(&format!("Take out the cut at {}", class.above.brief()), Icon::Close, !is_last, remove) }</td>
            </tr>
        }
    };
    let (kept, typed, sender) = (Rc::clone(table), cut.clone(), dispatch.clone());
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        match read_share(&typed, "the new cut").and_then(|at| TypeTable::clone(&kept).with_cut(&at)) {
            Ok(table) => {
                typed.set(String::new());
                sender.send(edit(&table, false));
            }
            Err(error) => sender.send(Action::refuse(&error)),
        }
    };
    let type_in = cut.setter();
    let header = ["type", "sizes", "to a bin", "share that turns red", "in the heaviest bin"];
    html! {
        <div class="table-editor">
            <form class="row" onsubmit={add}>
                <input type="text" aria-label="New cut" placeholder="0.65" value={String::clone(&cut)} autocomplete="off"
                    oninput={move |event: InputEvent| type_in.set(value_of(&event))} />
                <button type="submit">{ "Add a cut" }</button>
                <span class="note">{ "A cut at 0.65 leaves a gap of 0.35; one at 0.35 makes a type to fill it." }</span>
            </form>
            <div class="table" tabindex="0" role="group" aria-label="The table of types">
                <table>
                    <thead><tr>{ for header.map(|name| html! { <th>{ name }</th> }) }<th><span class="unseen">{ "cut" }</span></th></tr></thead>
                    <tbody>{ for table.classes[..table.classes.len() - 1].iter().enumerate().map(row) }</tbody>
                </table>
            </div>
        </div>
    }
}
