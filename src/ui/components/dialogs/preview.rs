//! What a file was read as, with the means to correct it: a role for each column, the capacity and the unit.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::figure::{Palette, ruler};
use crate::input::{Choices, Document, LENGTH_UNITS, Preview, PreviewRow, Role};
use crate::model::{Error, Problem, Run, Space};
use crate::ui::browser::focus_once_open;
use crate::ui::components::widgets::{Field, Modal, Select, alert, button, note, picture};
use crate::ui::context::{Viewing, use_viewing};
use crate::ui::hooks::Same;

const ITEMS_DRAWN: usize = 40;
const PICTURE_WIDTH: f64 = 640.0;

/// What a file was read as. Without a document, the preview says what is wrong.
pub struct Examined {
    pub preview: Preview,
    pub document: Option<Document>,
}

impl Examined {
    /// Whether a person should check it before it is used.
    pub fn needs_a_look(&self) -> bool {
        let is_state = matches!(self.document, Some(Document::Setup(_) | Document::Lesson(_) | Document::Answers(_)));
        !is_state && (!self.preview.plain || self.preview.fault.is_some())
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: String,
    pub examined: Same<Examined>,
    /// Whether that reading follows these choices. If not, the next is on its way, and `bar` shows its progress.
    pub is_current: bool,
    pub bar: Html,
    /// Why the latest reading gave no preview at all.
    pub failure: Option<Error>,
    pub problem: Problem,
    pub choices: Choices,
    pub choose: Callback<Choices>,
    pub accept: Callback<Document>,
    pub close: Callback<()>,
}

impl Props {
    /// A handler that changes one of the choices.
    fn change<E: 'static>(&self, change: impl Fn(&mut Choices, E) + 'static) -> Callback<E> {
        let choices = self.choices.clone();
        self.choose.reform(move |event| {
            let mut choices = choices.clone();
            change(&mut choices, event);
            choices
        })
    }

    /// The role of each column: as chosen, or else as read.
    fn roles(&self) -> Vec<Role> {
        let preview = &self.examined.preview;
        let mut roles = if self.choices.columns.is_empty() { &preview.roles } else { &self.choices.columns }.clone();
        roles.resize(preview.headings.len(), Role::Ignored);
        roles
    }
}

fn role_name(role: Role) -> &'static str {
    if role == Role::Ignored { "leave out" } else { role.id() }
}

fn grid(props: &Props) -> Html {
    let (preview, roles) = (&props.examined.preview, props.roles());
    let has_roles = !preview.roles.is_empty() || !props.choices.columns.is_empty();
    let heading = |(column, heading): (usize, &String)| {
        let unset = (!has_roles)
            .then(|| (String::new(), if preview.fault.is_some() { "choose…" } else { "as laid out" }.into()));
        let options: Vec<_> =
            unset.into_iter().chain(Role::ALL.map(|role| (role.id().into(), role_name(role).into()))).collect();
        let (value, roles) = (if has_roles { roles[column].id() } else { "" }, roles.clone());
        let choose = props.change(move |choices, id: String| {
            choices.columns.clone_from(&roles);
            choices.columns[column] = Role::ALL.into_iter().find(|role| role.id() == id).unwrap_or(Role::Ignored);
        });
        html! { <th><Select label={format!("Role of column {}", column + 1)} {options} {value} {choose} /><span>{ heading }</span></th> }
    };
    let row = |row: &PreviewRow| {
        let fault = preview.fault.as_ref().filter(|fault| fault.row == Some(row.number));
        let cell = |(column, text): (usize, &String)| {
            let is_at_fault = fault.is_some_and(|fault| fault.column.is_none_or(|at| at == column));
            let is_ignored = has_roles && roles.get(column) == Some(&Role::Ignored);
            html! { <td class={classes!(is_at_fault.then_some("at-fault"), is_ignored.then_some("ignored"))}>{ text }</td> }
        };
        html! { <tr><th scope="row">{ row.number }</th>{ for row.cells.iter().enumerate().map(cell) }</tr> }
    };
    html! {
        <div class="table" tabindex="0" role="group" aria-label="Rows of the file">
            <table>
                <thead><tr><th>{ "row" }</th>{ for preview.headings.iter().enumerate().map(heading) }</tr></thead>
                <tbody>{ for preview.rows.iter().map(row) }</tbody>
            </table>
        </div>
    }
}

/// The buttons that settle a refusal, or take back an earlier choice.
fn remedies(props: &Props, preview: &Preview) -> Vec<Html> {
    let mut remedies = Vec::new();
    if let Some(suggestion) = preview.fault.as_ref().map(|fault| fault.suggestion.clone()).filter(|it| !it.is_empty()) {
        let names: Vec<&str> = suggestion.iter().map(|role| role_name(*role)).collect();
        let label = format!("Read the columns as {}", names.join(", "));
        remedies.push(button(&label, props.change(move |choices, _| choices.columns.clone_from(&suggestion))));
    }
    if let Some(row) = preview.fault.as_ref().filter(|fault| !fault.needs_capacity).and_then(|fault| fault.row) {
        remedies.push(button(&format!("Leave out row {row}"), props.change(move |choices, _| choices.skip.push(row))));
    }
    if props.choices != Choices::default() {
        remedies.push(button("Take back my choices", props.choose.reform(|_| Choices::default())));
    }
    remedies
}

/// The first items, drawn to scale.
fn first_items(document: &Document, problem: Problem, viewing: &Viewing) -> Option<Html> {
    let Document::Instances(reading) = document else { return None };
    let instance = &reading.instances[0];
    let problem = instance.problem.unwrap_or(problem);
    let space = Space::new(problem, 3, instance.fit(problem, None).ok()?);
    let run = Run::new(space, Rc::new(instance.items.first(ITEMS_DRAWN.min(instance.items.len()))));
    let look = viewing.look(&Rc::new(Palette::plain(&[])));
    let marks = ruler::queue(&run, 0, &look, PICTURE_WIDTH);
    Some(
        html! { <div class="first-items">{ picture("The first items", [PICTURE_WIDTH, ruler::queue_height(&look)], &marks) }</div> },
    )
}

#[function_component]
pub fn PreviewDialog(props: &Props) -> Html {
    let (viewing, form, wants_to_accept) = (use_viewing(), use_node_ref(), use_state(|| false));
    let Examined { preview, document } = &*props.examined;
    let fault =
        props.failure.as_ref().map(Error::to_string).or(preview.fault.as_ref().map(|fault| fault.message.clone()));
    let needs_capacity = preview.fault.as_ref().is_some_and(|fault| fault.needs_capacity);
    use_effect_with(form.clone(), move |form| {
        let selector = if needs_capacity { "input[type=text]" } else { "button.primary" };
        focus_once_open(form.cast::<HtmlElement>().and_then(|form| form.query_selector(selector).ok()?));
    });
    // Enter in the capacity's box first starts a new reading. So it accepts once that has come, if all is well then.
    let (accept, sound, set_wish) =
        (props.accept.clone(), document.clone().filter(|_| fault.is_none()), wants_to_accept.setter());
    use_effect_with(*wants_to_accept && props.is_current, move |&is_time| {
        if is_time {
            set_wish.set(false);
            sound.into_iter().for_each(|document| accept.emit(document));
        }
    });
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        wants_to_accept.set(true);
    };

    let typed = |text: String| Some(text).filter(|text| !text.trim().is_empty());
    let units = [(String::new(), preview.unit.as_ref().map_or("none".into(), |unit| format!("as read: {unit}")))];
    let units: Vec<_> = units.into_iter().chain(LENGTH_UNITS.map(|unit| (unit.into(), unit.into()))).collect();
    let sheets: Vec<_> = preview.sheets.iter().map(|name| (name.clone(), name.clone())).collect();
    let choose_sheet = props.choose.reform(|sheet| Choices { sheet: Some(sheet), ..Choices::default() });
    html! {
        <Modal title={format!("How to read {}", props.name)} class="wide preview" close={props.close.clone()}>
            <form class="stack" ref={form} {onsubmit}>
                if let Some(fault) = &fault { { alert(fault) } } else { <p class="message" aria-live="polite">{ &preview.summary }</p> }
                <div class="row wrap">{ for remedies(props, preview) }</div>
                if !preview.rows.is_empty() { { grid(props) } }
                <div class="row wrap">
                    if sheets.len() > 1 {
                        <label class="row">{ "Sheet" }
                            <Select label="Sheet" options={sheets} value={preview.sheets[preview.sheet].clone()} choose={choose_sheet} />
                        </label>
                    }
                    <label class="row capacity">{ "Size of a bin" }
                        <Field label="Size of a bin" value={props.choices.capacity.clone().unwrap_or_default()}
                            placeholder={preview.capacity.clone().unwrap_or("1".into())}
                            commit={props.change(move |choices, text| choices.capacity = typed(text))} />
                    </label>
                    <label class="row">{ "Unit" }
                        <Select label="Unit" options={units} value={props.choices.unit.clone().unwrap_or_default()}
                            choose={props.change(move |choices, unit| choices.unit = typed(unit))} />
                    </label>
                </div>
                { document.as_ref().and_then(|document| first_items(document, props.problem, &viewing)) }
                <div class="row">
                    <button class="primary">{ "Use these items" }</button>
                    { note("They replace the current items. Undo brings those back.") }
                </div>
                { props.bar.clone() }
            </form>
        </Modal>
    }
}
