//! One or more packings side by side. Their bins and their stacks are to one scale.

use std::rc::Rc;

use yew::prelude::*;

use super::canvas::{Canvas, Scale};
use super::pane::{Pane, Pointing, Weights};
use crate::figure::{Gallery, Projection, Roster};
use crate::number::counted;
use crate::ui::context::use_viewing;
use crate::ui::hooks::Same;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub panes: Vec<Pane>,
    /// The title of one more, whose packing is still being worked out.
    #[prop_or_default]
    pub pending: Option<AttrValue>,
    /// Whether equal bins are drawn once.
    #[prop_or_default]
    pub fold: bool,
    #[prop_or_default]
    pub pointing: Pointing,
    /// Labels each item with its weight.
    #[prop_or_default]
    pub weigh: Option<Weights>,
}

/// A gallery for each pane. One that was on show already is kept, with all that it has worked out.
#[hook]
fn use_galleries(panes: &[Pane], projection: Projection) -> Vec<Rc<Gallery>> {
    let kept = use_mut_ref(|| (projection, Vec::<Rc<Gallery>>::new()));
    let (kept_projection, mut earlier) = kept.replace((projection, Vec::new()));
    earlier.retain(|_| kept_projection == projection);
    let gallery_of =
        |pane: &Pane| match earlier.iter().position(|gallery| Rc::ptr_eq(&gallery.packing, &pane.packing.0)) {
            Some(index) => earlier.swap_remove(index),
            None => Rc::new(Gallery::new(Rc::clone(&pane.packing.0), projection).folding_by(&pane.palette)),
        };
    let galleries: Vec<_> = panes.iter().map(gallery_of).collect();
    kept.borrow_mut().1.clone_from(&galleries);
    galleries
}

#[function_component]
pub fn Canvases(props: &Props) -> Html {
    let (viewing, redraw) = (use_viewing(), use_force_update());
    let galleries = use_galleries(&props.panes, viewing.projection);
    let fold = props.fold && props.pointing.close_up.is_none() && props.panes.iter().all(|pane| pane.aim.is_none());
    let rosters: Vec<Rc<Roster>> =
        props.panes.iter().zip(&galleries).map(|(pane, gallery)| gallery.roster(pane.step, fold)).collect();
    let scale = Scale {
        places: rosters.iter().map(|roster| roster.len()).max().unwrap_or(0),
        most_copies: rosters.iter().filter_map(|roster| roster.most_copies()).max(),
        canvases: props.panes.len(),
    };
    let has_titles = props.panes.len() > 1 || props.pending.is_some();
    let again = Callback::from(move |()| redraw.force_update());
    let show = |((pane, gallery), roster): ((&Pane, &Rc<Gallery>), &Rc<Roster>)| {
        let bins = counted(pane.packing.run.bins_at(pane.step), "bin");
        html! {
            <section class="pane">
                if has_titles { <h2><span>{ &pane.name }{ ": " }</span><b>{ bins }</b></h2> }
                <Canvas pane={pane.clone()} gallery={Same::of(gallery)} roster={Same::of(roster)} {scale} {fold}
                    pointing={props.pointing} weigh={props.weigh.clone()} again={again.clone()} />
                if let Some(footer) = &pane.footer { <p class="reason">{ footer }</p> }
            </section>
        }
    };
    html! {
        <div class="canvases" data-panes={(props.panes.len() + usize::from(props.pending.is_some())).to_string()}>
            { for props.panes.iter().zip(&galleries).zip(&rosters).map(show) }
            if let Some(title) = &props.pending { <section class="pane"><h2>{ title }</h2><p class="note pending">{ "Searching…" }</p></section> }
        </div>
    }
}
