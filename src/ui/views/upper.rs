//! Proof, for one packer: why it is never worse than its bound. The weights, and the heaviest bin.

use std::rc::Rc;

use yew::prelude::*;

use super::{SetupProps, proof_switch, scroller};
use crate::bounds::upper::{ClassRow, CutOff, Origin, Published, Upper};
use crate::catalog::{HEAVIEST_BIN, Sequence};
use crate::figure::chart::figure;
use crate::figure::{Exhibit, Palette, Xy, weight_in_words};
use crate::model::{Problem, Space};
use crate::state::{Edit, Show, Tab};
use crate::ui::components::column::{Column, bound_in_words, paragraph};
use crate::ui::components::sliders::{Owner, SliderStrip};
use crate::ui::components::stage::{Ruler, one_bin, specimen};
use crate::ui::components::widgets::{Fold, button, cells, note, table, working};
use crate::ui::context::{Dispatch, Viewing, use_dispatch, use_viewing};
use crate::ui::hooks::{Model, Proof, Same, use_exhibits, use_size, use_upper};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub of: SetupProps,
    /// For its ruler.
    pub model: Option<Same<Model>>,
}

/// The bound that a proof is about, large, over what it means.
pub fn headline(stat: &'static str, figure: String, meaning: &str) -> Html {
    html! { <p class="counter bound"><span>{ meaning }</span><b data-stat={stat}>{ figure }</b></p> }
}

/// Says that a bound is computed, beside the published figure if there is one.
pub fn provenance(published: Option<Published>) -> String {
    let published = published.map_or(String::new(), |Published { text, by }| format!(" Published: {text} ({by})."));
    format!("Computed from these parameters.{published}")
}

fn heaviest_bin(viewing: &Viewing, proof: &Proof, index: usize) -> Exhibit {
    let (packing, heaviest) = (&proof.bins[index].0, &proof.upper.weightings[index]);
    let title = format!("Heaviest bin under {}: {}", heaviest.name, figure(heaviest.weight));
    specimen(viewing, title, packing, Palette::new(packing.packer.as_ref(), &[]), true)
}

#[function_component]
pub fn UpperView(Props { of, model }: &Props) -> Html {
    let (dispatch, viewing, node) = (use_dispatch(), use_viewing(), use_node_ref());
    let (job, exhibits, room) = (use_upper(&of.setup), use_exhibits(None), use_size(&node));
    let (figure, story, stage) = match job.shown().map(Rc::as_ref) {
        Some(Ok(proof)) => {
            let (upper, name) = (&proof.upper, proof.resolved.algorithm_name());
            exhibits.borrow_mut().extend((0..proof.bins.len()).map(|index| heaviest_bin(&viewing, proof, index)));
            let meaning = format!("On long inputs, {name} has a ratio of at most");
            let figure = headline("bound", bound_in_words(upper.value, upper.exact.as_ref()), &meaning);
            (figure, story(upper, &viewing), witness(proof, &exhibits.borrow(), room, &viewing, &dispatch))
        }
        Some(Err(error)) => (
            Html::default(),
            html! { <><h2>{ "No upper bound is claimed" }</h2>{ paragraph(error.cause().to_owned()) }</> },
            elsewhere("There is no proof to show.", of.setup.problem, &dispatch),
        ),
        None => Default::default(),
    };
    html! {
        <>
            <div class="stage">
                if let Some(model) = model { <Ruler model={model.clone()} step={0} has_handles=true /> }
                <div class="room" ref={node}>{ scroller(stage) }</div>
                { working("Finding the heaviest bin", &job.status) }
                <SliderStrip resolved={of.resolved.clone()} owner={Owner::Packer} />
            </div>
            <Column head={html! { <>if !viewing.in_lesson { { proof_switch(Tab::Upper, &dispatch) } }{ figure }</> }} {story} />
        </>
    }
}

/// In place of a proof: the way to those that the page does have.
fn elsewhere(why: &str, problem: Problem, dispatch: &Dispatch) -> Html {
    html! {
        <div class="stack pending">
            <h2>{ why }</h2>
            if problem != Problem::Rectangles {
                { button("See the proof for Harmonic", dispatch.on(Edit::Algorithm("harmonic".into()))) }
            }
            { button("See why no packer can be perfect", dispatch.on(Show::Tab(Tab::Lower))) }
        </div>
    }
}

fn story(upper: &Upper, viewing: &Viewing) -> Html {
    let idea = match upper.weightings.len() {
        0 => "The ratio is the bins used, over the fewest that would do with hindsight.",
        1 => {
            "Give each item a weight: the share of a bin that it costs this packer. The packer then uses about one bin for \
              each unit of weight. With hindsight, no bin can weigh more than the one shown."
        }
        _ => {
            "Give each item a weight: the share of a bin that it costs this packer. That depends on whether red or blue \
              items are left waiting at the end. With hindsight, no bin can weigh more than those shown."
        }
    };
    let source = match upper.source {
        Origin::Cited { by } => format!("Cited from {by}, not computed."),
        Origin::Computed => provenance(upper.published),
    };
    html! { <>{ paragraph(idea) }{ note(source) }{ upper.caveat.as_ref().filter(|_| !viewing.present).map(note) }</> }
}

/// The heaviest bins, as large as the room allows; and under them, but not before a room, the working.
fn witness(proof: &Proof, bins: &[Exhibit], room: Xy, viewing: &Viewing, dispatch: &Dispatch) -> Html {
    let upper = &proof.upper;
    if bins.is_empty() {
        return elsewhere("This bound is cited, so there is no proof to show.", proof.resolved.space.problem, dispatch);
    }
    let line = if viewing.present { 18.0 * viewing.text_scale } else { 22.0 };
    let terms = upper.weightings.iter().map(|bin| bin.contents.len()).max().unwrap_or(0) as f64;
    let is_bar = proof.resolved.space.dims == 1;
    let is_beside = bins.len() == 1 || is_bar;
    let width = room[0] / bins.len() as f64 - 2.5 * line;
    let side = match is_beside {
        true => (room[1] - if viewing.present { 4.0 } else { 5.5 } * line)
            .min((width - 10.0 * line) * if is_bar { 2.0 } else { 1.0 }),
        false => (room[1] - (terms + if viewing.present { 6.0 } else { 7.5 }) * line).min(width),
    };
    let card = |(index, bin)| card(proof, index, one_bin(bin, side.clamp(130.0, 900.0)), is_beside, viewing);
    let (feed, show_run) = (dispatch.on(Edit::Sequence(HEAVIEST_BIN)), dispatch.on(Show::Tab(Tab::Pack)));
    let feed_it = Callback::from(move |_| [&feed, &show_run].into_iter().for_each(|act| act.emit(())));
    html! {
        <>
            <div class="cards">{ for bins.iter().enumerate().map(card) }</div>
            if !viewing.present {
                <p>{ &upper.method }</p>
                if Sequence::find(proof.resolved.space.problem, HEAVIEST_BIN).is_ok() {
                    <div class="row">{ button("Feed it copies of its heaviest bin", feed_it) }</div>
                }
                if !upper.cut_off.is_empty() { <Fold title="Heavier patterns that no bin can hold">{ cut_off_table(upper) }</Fold> }
                <h3>{ "The types. Density is weight over the least volume of the type." }</h3>
                { class_table(upper, &proof.resolved.space) }
            }
        </>
    }
}

fn cut_off_table(upper: &Upper) -> Html {
    let row = |cut: &CutOff| {
        cells([upper.weightings[cut.weighting].name.into(), upper.describe(&cut.contents), figure(cut.weight)])
    };
    html! {
        <>
            <p>{ format!("Without this test the bound is {}.", figure(upper.by_conditions)) }</p>
            { table("Patterns cut off", &["weighting", "contents", "weight"], upper.cut_off.iter().take(40).map(row)) }
        </>
    }
}

fn card(proof: &Proof, index: usize, picture: Html, is_beside: bool, viewing: &Viewing) -> Html {
    let (upper, heaviest) = (&proof.upper, &proof.upper.weightings[index]);
    let term = |&(class, count): &(usize, u64)| {
        let row = &upper.classes[class];
        let each = row.weights.get(index).copied().flatten().unwrap_or(0.0);
        // With red items, a weight is more than a share of one bin.
        let per_bin = row.class.per_bin.filter(|_| upper.weightings.len() == 1);
        let why = per_bin.map_or(String::new(), |per_bin| format!(", {per_bin} to a bin"));
        html! { <><dt>{ format!("{count} of {}{why}", row.class.title()) }</dt><dd>{ weight_in_words(each * count as f64) }</dd></> }
    };
    let rest = if proof.resolved.space.problem == Problem::Triangles { "the rest" } else { "tiny items" };
    let title = match upper.weightings.len() {
        1 => "The heaviest bin".into(),
        _ if heaviest.decides => format!("Heaviest under {}: the bound", heaviest.name),
        _ => format!("Heaviest under {}", heaviest.name),
    };
    html! {
        <section class={classes!("card", heaviest.decides.then_some("chosen"))}>
            <h3>{ title }</h3>
            <div class={if is_beside { "beside" } else { "above" }}>
                { picture }
                <dl class="sum">
                    { for heaviest.contents.iter().map(term) }
                    <dt>{ format!("{rest}, {:.1}%", heaviest.sand_volume * 100.0) }</dt><dd>{ weight_in_words(heaviest.sand_weight) }</dd>
                    <dt class="total">{ "weight" }</dt><dd class="total">{ figure(heaviest.weight) }</dd>
                </dl>
            </div>
            if !viewing.present { { note(&heaviest.about) }{ proof.bins[index].1.as_ref().map(note) } }
        </section>
    }
}

fn class_table(upper: &Upper, space: &Space) -> Html {
    let mut header = ["type", "sizes", "per bin"].map(String::from).to_vec();
    header.extend(
        upper.weightings.iter().flat_map(|bin| [format!("weight {}", bin.name), format!("density {}", bin.name)]),
    );
    let row = |ClassRow { class, weights, densities }: &ClassRow| {
        let red = class.red.as_ref().map_or(String::new(), |red| format!(" blue, {} red", red.fit));
        let start = [
            class.name.clone(),
            format!("({}, {}]", space.show(&class.above), space.show(&class.up_to)),
            class.per_bin.map_or("–".into(), |count| format!("{count}{red}")),
        ];
        let columns = weights
            .iter()
            .zip(densities)
            .flat_map(|(weight, &density)| [weight.map_or("by volume".into(), precise), figure(density)]);
        cells(start.into_iter().chain(columns))
    };
    table("Classes", &header, upper.classes.iter().map(row))
}

/// Six places, or six digits of a weight too small for that.
fn precise(weight: f64) -> String {
    if weight > 0.0 && weight < 1e-4 { format!("{weight:.5e}") } else { figure(weight) }
}
