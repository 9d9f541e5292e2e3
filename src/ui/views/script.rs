//! Tune, for a packer of one's own: its bins above, its script below, and a hunt for its worst case.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::run::best_pane;
use super::search::use_request;
use super::{RunProps, SetupProps, story};
use crate::catalog::{Arrivals, SCRIPT_TEXT, Setup};
use crate::explore::{Trouble, WorstCase};
use crate::model::{Error, Problem};
use crate::number::counted;
use crate::sequences::ratio_in_words;
use crate::state::{Action, Edit};
use crate::ui::browser::value_of;
use crate::ui::components::column::{Column, bins_counter, hindsight_counter, paragraph};
use crate::ui::components::stage::{Canvases, Pane};
use crate::ui::components::widgets::{Fold, alert, button, main_button, working};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Hindsight, use_hindsight, use_job};
use crate::ui::worker::{self, tasks};

const ON_THE_LINE: &[(&str, &str)] = &[
    ("size", "the item, as a share of a bin"),
    ("bin.room", "what is left of a bin"),
    ("bin.load", "what is in it"),
    ("bin.items", "the sizes in it"),
    ("return", "a bin’s index, from 0"),
];
const IN_THE_PLANE: &[(&str, &str)] = &[
    ("size", "has a width and a height"),
    ("bin.room", "the area that is left"),
    ("bin.items", "each has x, y, width, height"),
    ("bin.fits", "takes size, x, y"),
    ("return", "[index, x, y]"),
];
const EVERYWHERE: &[(&str, &str)] = &[
    ("bins.len()", "the index of a new bin"),
    ("this.name", "a value of your own, kept from one item to the next"),
    ("print(…)", "shows with the step"),
    ("1/3", "is exactly a third"),
];

#[derive(Properties, PartialEq)]
struct EditorProps {
    script: AttrValue,
    fault: Option<Error>,
}

/// What is typed becomes the script when it is run, and when the box is left.
#[function_component]
fn Editor(props: &EditorProps) -> Html {
    let (dispatch, node, lines) = (use_dispatch(), use_node_ref(), use_state_eq(|| 1));
    let count_lines = Callback::from({
        let lines = lines.setter();
        move |text: String| lines.set(text.split('\n').count().min(2_000))
    });
    let (area, count) = (node.clone(), count_lines.clone());
    use_effect_with(props.script.clone(), move |script| {
        area.cast::<HtmlTextAreaElement>()
            .filter(|area| area.value() != *script)
            .iter()
            .for_each(|area| area.set_value(script));
        count.emit(script.to_string());
    });
    let (area, script, sender) = (node.clone(), props.script.clone(), dispatch.clone());
    let run = Callback::from(move |()| {
        let typed =
            area.cast::<HtmlTextAreaElement>().map(|area| area.value()).filter(|typed| *typed != script.as_str());
        typed.into_iter().for_each(|typed| sender.send(Edit::param(SCRIPT_TEXT.name, typed)));
    });
    let runner = run.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            runner.emit(());
        }
    };
    let faulty = props.fault.as_ref().and_then(|fault| fault.place().rsplit_once("line ")?.1.parse().ok());
    let number =
        |line: usize| html! { <li class={classes!((faulty == Some(line)).then_some("at-fault"))}>{ line }</li> };
    html! {
        <div class="script">
            <div class="sheet">
                <ol aria-hidden="true">{ for (1..=*lines).map(number) }</ol>
                <textarea ref={node} aria-label="Script" rows={(*lines + 1).to_string()} wrap="off" spellcheck="false" autocapitalize="off"
                    oninput={count_lines.reform(|event: InputEvent| value_of(&event))} onchange={run.reform(drop)} {onkeydown} />
            </div>
            if let Some(fault) = &props.fault { { alert(fault) } }
            <div class="row wrap small">
                { main_button("Run the script", run.reform(drop)) }
                { button("Start again from First Fit", dispatch.on(Edit::Params(vec![(SCRIPT_TEXT.name, None)]))) }
                <span class="note roomy">{ "Ctrl+Enter runs it too." }</span>
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BinsProps {
    run: RunProps,
    /// Passes the optimum on to the column's counter, so that it is searched for only once.
    report: UseStateSetter<Option<Hindsight>>,
}

#[function_component]
fn Bins(BinsProps { run, report }: &BinsProps) -> Html {
    let (model, step) = (&run.model, run.playhead.step);
    let (hindsight, report) = (use_hindsight(model, step, true), report.clone());
    use_effect_with(hindsight.clone(), move |hindsight| report.set(Some(hindsight.clone())));
    let best = best_pane(model, &hindsight);
    let panes: Vec<Pane> =
        [Pane::new(model.name(), &model.packing, &model.palette, step)].into_iter().chain(best.clone()).collect();
    html! { <Canvases {panes} pending={best.err()} fold={run.folds()} /> }
}

fn counters(run: &RunProps, hindsight: Option<&Hindsight>) -> Html {
    let bins = bins_counter(run.model.packing.run.bins_at(run.playhead.step));
    html! { <div class="counters">{ bins }{ hindsight.map(|hindsight| hindsight_counter(hindsight, None)) }</div> }
}

fn finding(found: &WorstCase) -> String {
    let items = counted(found.items.len(), "item");
    match &found.trouble {
        Trouble::Fault(_) => format!("Your script fails on these {items}. Undo brings back the earlier ones."),
        Trouble::Waste { bins, enough } => format!(
            "On these {items} your script uses {} where {enough} would do: a ratio of {}. That is the worst short input \
             that a search found, and a longer one may be worse. Undo brings back the earlier items.",
            counted(*bins, "bin"),
            ratio_in_words(*bins, *enough)
        ),
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub of: SetupProps,
    pub run: Option<RunProps>,
    /// Why there is no run.
    pub fault: Option<Error>,
}

#[function_component]
pub fn ScriptView(Props { of, run, fault }: &Props) -> Html {
    let (dispatch, viewing, hindsight) = (use_dispatch(), use_viewing(), use_state_eq(|| None::<Hindsight>));
    let packer = of.setup.algorithm_only();
    let (hunted, ask) = use_request(|hunted| *hunted == packer);
    let hunt = use_job(hunted, |hunted, reporter| async move {
        let found = worker::run(tasks::FindWorstCase(Setup::clone(&*hunted?)), &reporter.progress).await;
        dispatch.send(found.as_ref().map_or_else(Action::refuse, |found| Edit::Items(Rc::clone(&found.items)).into()));
        found.ok()
    });
    let found = hunt.result().and_then(|found| found.as_ref().as_ref());
    let newest =
        run.as_ref().and_then(|run| Some(story::sentence(&run.model.packing, run.playhead.step.checked_sub(1)?)));
    let told = match found.filter(|found| of.setup.source == Arrivals::Items(Rc::clone(&found.items))) {
        Some(found) => finding(found),
        None if fault.is_some() => "Your script has failed. Mend it, and run it again.".into(),
        None => format!("Change the script, and run it. {}", newest.unwrap_or_default()),
    };
    let start_hunt = ask.reform(move |_| packer.clone());
    let head = run.as_ref().map(|run| counters(run, hindsight.as_ref())).unwrap_or_default();
    let names = if of.setup.problem == Problem::Line { ON_THE_LINE } else { IN_THE_PLANE };
    let entry = |(name, meaning): &(&str, &str)| html! { <><dt><code>{ *name }</code></dt><dd>{ *meaning }</dd></> };
    html! {
        <>
            <div class="stage">
                <div class="upper-half">if let Some(run) = run.clone() { <Bins {run} report={hindsight.setter()} /> }</div>
                <Editor script={of.resolved.values.text(SCRIPT_TEXT.name).to_owned()} fault={fault.clone()} />
            </div>
            <Column {head} story={paragraph(told)}>
                <div class="row">{ button("Find my worst case", start_hunt) }</div>
                { working("Hunting", &hunt.status) }
                <div class="folds">
                    <Fold title="What a script can use" open={!viewing.present && !viewing.in_lesson}>
                        <dl class="reference">{ for names.iter().chain(EVERYWHERE).map(entry) }</dl>
                    </Fold>
                </div>
            </Column>
        </>
    }
}
