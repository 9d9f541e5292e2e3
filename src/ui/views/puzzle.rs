//! A lesson's puzzle on the stage: its question, its picture, the blanks, and the reason for the verdict.

use std::rc::Rc;

use yew::prelude::*;

use crate::exercise::{Blank, Kind};
use crate::figure::Xy;
use crate::figure::diagram::{Canvas, Setting};
use crate::lesson::Lesson;
use crate::state::LessonPlace;
use crate::ui::annex::lessons::{ShowPuzzle, ShownPuzzle, SolvePuzzle};
use crate::ui::browser::{number_under, value_of};
use crate::ui::components::widgets::{Select, button, picture, toggle};
use crate::ui::context::{Viewing, use_viewing};
use crate::ui::hooks::{Deed, Same, use_annex, use_figure, use_notebook, use_size};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lesson: Same<Lesson>,
    pub place: LessonPlace,
    pub kind: Kind,
}

/// How far a person has come with one puzzle.
#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Answering,
    Submitted,
    /// They have asked for the solution, which earns them nothing.
    Told,
}

#[derive(Clone, Default, PartialEq)]
struct Attempt {
    /// How many times they have asked for another.
    round: u64,
    answer: Vec<String>,
    phase: Phase,
}

fn setting(size: Xy, viewing: &Viewing) -> Setting {
    let em = if viewing.present { 18.0 * viewing.text_scale / 1.4 } else { (size[0] / 44.0).clamp(14.0, 20.0) };
    Setting { size, em: (em + 0.01).floor(), present: viewing.present, ..Setting::still(viewing.theme) }
}

/// Whether one press gives the whole answer.
fn is_one_choice(blanks: &[Blank]) -> bool {
    matches!(blanks, [only] if !only.options.is_empty())
}

/// `fill` takes a blank's index and its new entry.
fn controls(blanks: &[Blank], answer: &[String], fill: &Callback<(usize, String)>) -> Html {
    let control = |(index, blank): (usize, &Blank)| {
        let (entry, fill) = (answer.get(index).cloned().unwrap_or_default(), fill.reform(move |entry| (index, entry)));
        if blank.options.is_empty() {
            let oninput = fill.reform(|event: InputEvent| value_of(&event));
            let class = classes!(blank.is_list.then_some("list"));
            return html! { <label {class}>{ &blank.label }<input type="text" value={entry} autocomplete="off" maxlength="200" {oninput} /></label> };
        }
        if is_one_choice(blanks) {
            let option = |option: &String| {
                let chosen = option.clone();
                toggle(option, *option == entry, fill.reform(move |_| chosen.clone()))
            };
            return blank.options.iter().map(option).collect();
        }
        let options = blank.options.iter().map(|option| (option.clone(), option.clone()));
        let options: Vec<_> = [(String::new(), "…".into())].into_iter().chain(options).collect();
        html! { <label>{ &blank.label }<Select label={format!("Where {} goes", blank.label)} {options} value={entry} choose={fill} /></label> }
    };
    blanks.iter().enumerate().map(control).collect()
}

/// The words under the blanks, and their class.
fn response(shown: &ShownPuzzle, phase: Phase) -> (&'static str, String) {
    match (&shown.fault, &shown.verdict) {
        _ if phase == Phase::Answering => ("", String::new()),
        (Some(fault), _) => ("wrong", format!("{fault}.")),
        (_, Some((_, reason))) if phase == Phase::Told => ("", format!("This is a solution. {reason}")),
        (_, Some((true, reason))) => ("right", format!("Right. {reason}")),
        (_, Some((false, reason))) => ("wrong", format!("No. {reason}")),
        _ => ("", "Your answer is saved. You can change it until you hand in.".into()),
    }
}

#[function_component]
pub fn PuzzleView(props: &Props) -> Html {
    let (viewing, annex, notebook, node) = (use_viewing(), use_annex(true), use_notebook(), use_node_ref());
    let (size, attempt) = (use_size(&node), use_state(Attempt::default));
    let (kind, page, is_homework) = (props.kind, props.place.page, props.lesson.file.homework);
    let (seed, answer) = match is_homework {
        true => (
            props.lesson.seed_for(&notebook.name(), page),
            notebook.hand_in(&props.lesson).answers.remove(&page).unwrap_or_default(),
        ),
        false => (props.lesson.seed_for(&attempt.round.to_string(), page), attempt.answer.clone()),
    };
    let (judges, needs_name) =
        (!is_homework && attempt.phase != Phase::Answering, is_homework && notebook.name().is_empty());
    let call = ShowPuzzle {
        kind,
        seed,
        answer: answer.clone(),
        judges,
        setting: setting(size.map(|length| length.max(100.0)), &viewing),
    };
    let annex = annex.filter(|_| !needs_name);
    let shown = use_memo((call.clone(), annex), |(call, annex)| annex.map(|annex| annex.call(call.clone())));
    let shown: Option<&ShownPuzzle> = Option::as_ref(&shown);
    use_figure(Rc::new(move |theme| {
        let drawing =
            annex.map(|annex| annex.call(ShowPuzzle { setting: Setting::still(theme), ..call.clone() }).drawing);
        drawing.unwrap_or_else(|| Canvas::new(Setting::still(theme), &[], "").into_drawing())
    }));
    let is_right = shown.and_then(|shown| shown.verdict.as_ref()).is_some_and(|(is_right, _)| *is_right);
    let place = props.place.clone();
    use_effect_with(is_right && attempt.phase == Phase::Submitted, move |&is_solved| {
        if is_solved {
            notebook.record(Deed::Solved, &place.id, place.page);
        }
    });

    let blanks = shown.map_or(&[][..], |shown| &shown.blanks);
    let (round, is_one_choice, count) = (attempt.round, is_one_choice(blanks), blanks.len());
    let (set, lesson, entered) = (attempt.setter(), props.lesson.clone(), answer.clone());
    let fill = Callback::from(move |(index, entry): (usize, String)| {
        let mut answer = entered.clone();
        answer.resize(count, String::new());
        answer[index] = entry;
        if is_homework {
            notebook.set_answer(&lesson, page, answer.clone());
        }
        set.set(Attempt { round, answer, phase: if is_one_choice { Phase::Submitted } else { Phase::Answering } });
    });
    // Where the choices are the bins, the picture of a bin does for its button.
    let (choose, options) = (fill.clone(), blanks.first().filter(|_| is_one_choice).map(|only| only.options.clone()));
    let onclick = move |event: MouseEvent| {
        let option = number_under(&event, "data-bin").and_then(|bin| options.as_ref()?.get(bin).cloned());
        option.into_iter().for_each(|option| choose.emit((0, option)));
    };
    let (set, entered) = (attempt.setter(), answer.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        set.set(Attempt { round, answer: entered.clone(), phase: Phase::Submitted });
    };
    let [teller, renewer] = [attempt.setter(), attempt.setter()];
    let tell = move |_| {
        annex.iter().for_each(|annex| {
            teller.set(Attempt { round, answer: annex.call(SolvePuzzle(kind, seed)), phase: Phase::Told })
        })
    };
    let renew = move |_| renewer.set(Attempt { round: round + 1, ..Attempt::default() });
    let waiting = if needs_name {
        "Give your name under the lesson’s text. Your numbers come from it."
    } else {
        "Loading the exercise…"
    };
    let (class, words) = shown.map(|shown| response(shown, attempt.phase)).unwrap_or_default();
    html! {
        <div class="stage puzzle" role="group" aria-label="Exercise">
            <h2>{ shown.map_or(waiting, |shown| &shown.ask) }</h2>
            <div class="room" ref={node} {onclick}>
                if let Some(shown) = shown.filter(|_| size[0] > 0.0) { { picture(&shown.drawing.title, size, &shown.drawing.marks) } }
            </div>
            if shown.is_some() {
                <form class="row wrap" {onsubmit}>
                    { controls(blanks, &answer, &fill) }
                    if !is_one_choice { <button class="primary">{ if is_homework { "Save answer" } else { "Check" } }</button> }
                    if !is_homework { { button("Show a solution", tell.into()) }{ button("Another", renew.into()) } }
                </form>
            }
            <p class={classes!("verdict", class)} aria-live="polite">{ words }</p>
        </div>
    }
}
