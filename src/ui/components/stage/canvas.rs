//! The bins of one packing. Only those in view are drawn, and the view follows what is happening.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::aim::{rim, spare_bin};
use super::gestures::{Surface, use_gestures};
use super::pane::Weights;
use super::scroll::{Scroll, use_first_key, use_scrollbar};
use super::{Pane, Pointing};
use crate::figure::{Entry, Exhibit, Frame, Gallery, Grid, Look, Moment, Roster, Window, Xy, motion, svg};
use crate::number::counted;
use crate::state::CloseUp;
use crate::ui::browser::pointer_in;
use crate::ui::components::widgets::Raw;
use crate::ui::context::use_viewing;
use crate::ui::hooks::{Same, use_exhibits, use_size};

/// What canvases that stand side by side agree on.
#[derive(Clone, Copy, PartialEq)]
pub struct Scale {
    /// How many bins, or stacks of them, to make room for.
    pub places: usize,
    /// The largest stack, if any bins are folded.
    pub most_copies: Option<usize>,
    /// How many canvases share the page's budget of marks.
    pub canvases: usize,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub pane: Pane,
    pub gallery: Same<Gallery>,
    pub roster: Same<Roster>,
    pub scale: Scale,
    pub fold: bool,
    pub pointing: Pointing,
    pub weigh: Option<Weights>,
    /// Asks to be drawn again, because the picture is not complete yet.
    pub again: Callback<()>,
}

impl Props {
    fn close_up(&self) -> Option<CloseUp> {
        self.pointing.close_up.filter(|_| self.pane.is_main)
    }

    /// How many tiles there are. Before the first item there is one, so that the stage is not blank.
    fn count(&self) -> usize {
        if self.close_up().is_some() { 1 } else { (self.roster.len() + usize::from(self.pane.aim.is_some())).max(1) }
    }

    fn grid(&self, size: Xy, look: &Look) -> Grid {
        let (space, places) = (&self.pane.packing.run.space, self.count().max(self.scale.places));
        match self.scale.most_copies {
            _ if self.close_up().is_some() => Grid::new(space, 1, size, look),
            Some(most_copies) => Grid::stacked(space, places, size, look, most_copies),
            None => Grid::new(space, places, size, look),
        }
    }

    /// The tile in which something is happening, and the tile that a person has picked out.
    fn tiles_to_follow(&self, is_pointed_at: bool) -> [Option<usize>; 2] {
        let (pane, run) = (&self.pane, &self.pane.packing.run);
        let active = match pane.moment.as_ref().and_then(motion::bin_in_focus) {
            Some(bin) => self.roster.place_of(bin),
            None => self.roster.newest,
        };
        // The canvas under the pointer must keep still.
        let marked =
            self.pointing.item().filter(|&item| item < pane.step && !is_pointed_at).map(|item| run.step(item).bin);
        let chosen = marked.or(self.pointing.selection.filter(|_| pane.is_main).map(|chosen| chosen.bin));
        let picked = pane.aim.as_ref().and_then(|aim| aim.bin).or(chosen.and_then(|bin| self.roster.place_of(bin)));
        [active, picked].map(|index| index.filter(|&index| index < self.count()))
    }
}

/// The markup of the tiles that stand still, by their index. It lasts while nothing changes but the time within a beat.
#[hook]
fn use_still_tiles(props: &Props, frame: Frame) -> Rc<RefCell<HashMap<usize, AttrValue>>> {
    let moment = props.pane.moment.clone().map(|moment| Moment { time: moment.time.floor(), ..moment });
    let pane = Pane { moment, ..props.pane.clone() };
    let rest = (props.gallery.clone(), props.weigh.clone(), props.pointing, props.fold, props.roster.len());
    let viewing = use_viewing();
    use_memo((pane, rest, frame, viewing), |_| RefCell::default())
}

#[function_component]
pub fn Canvas(props: &Props) -> Html {
    let (viewing, node, redraw) = (use_viewing(), use_node_ref(), use_force_update());
    let (size, scroll) = (use_size(&node), use_mut_ref(Scroll::default));
    let Props { pane, gallery, roster, .. } = props;
    let (run, step, close_up) = (&pane.packing.run, pane.step, props.close_up());
    let weigh = props.weigh.as_ref().map(|weigh| Rc::clone(&weigh.0));
    let look = Look {
        weigh,
        sand: pane.has_sand,
        spotlight: pane.spotlight,
        moment: pane.moment.clone(),
        ..viewing.look(&pane.palette.0)
    };

    let grid = props.grid(size, &look);
    let is_pointed_at = node
        .cast::<Element>()
        .is_some_and(|canvas| props.pointing.hover.is_some() && canvas.matches(":hover") == Ok(true));
    scroll.borrow_mut().follow(step, props.tiles_to_follow(is_pointed_at), &grid, size[1]);
    let (top, box_height) = (scroll.borrow().top, scroll.borrow().box_height);
    let in_view = if size[0] > 0.0 { grid.between(top, top + size[1]) } else { 0..0 };
    let first_key = use_first_key(&in_view);
    let window = close_up.map_or(Window::WHOLE, CloseUp::window);
    let frame = Frame { window, chosen: props.pointing.item(), ..grid.frame(in_view.len() * props.scale.canvases) };
    let lens = gallery.lens(&frame);

    let chosen_bin = props.pointing.selection.filter(|_| pane.is_main && close_up.is_none()).map(|chosen| chosen.bin);
    let draw_tile = |index: usize, entry: Option<Entry>| {
        let mut marks = vec![match entry {
            Some(entry) => gallery.tile(entry, step, &frame, &look),
            None if pane.aim.is_none() => spare_bin(index, grid.bin, &look).anonymous(),
            None => spare_bin(index, grid.bin, &look),
        }];
        if let Some(aim) = pane.aim.as_ref().filter(|aim| aim.bin == Some(index)) {
            marks.extend(aim.marks(&lens, &look));
        }
        if chosen_bin.is_some() && chosen_bin == entry.map(|entry| entry.bin) {
            marks.push(rim(grid.bin, &look.theme));
        }
        AttrValue::from(svg::fragment(&marks))
    };
    let still_tiles = use_still_tiles(props, frame);
    let tile = |index: usize| {
        let entry =
            close_up.map(|close_up| Entry::single(close_up.bin)).or((index < roster.len()).then(|| roster.get(index)));
        let is_still = pane.moment.as_ref().zip(entry).is_some_and(|(moment, entry)| !motion::stirs(moment, entry.bin));
        let markup = match is_still {
            true => still_tiles.borrow_mut().entry(index).or_insert_with(|| draw_tile(index, entry)).clone(),
            false => draw_tile(index, entry),
        };
        let [x, y] = grid.corner(index);
        html! { <Raw key={first_key.wrapping_add(index - in_view.start)} at={[x, y - top]} {markup} /> }
    };
    let tiles: Html = in_view.clone().take_while(|&index| index < props.count()).map(tile).collect();
    let listed = in_view.clone().take_while(|&index| index < roster.len() && close_up.is_none());
    let ties =
        gallery.ties(listed.map(|index| (roster.get(index), grid.scrolled(top).corner(index))), step, &frame, &look);
    let in_flight = pane.moment.as_ref().filter(|_| window == Window::WHOLE && !in_view.is_empty()).map(|moment| {
        let place_of =
            |bin| close_up.map_or_else(|| roster.place_of(bin), |close_up| (close_up.bin == bin).then_some(0));
        motion::overlay(gallery, moment, &grid.scrolled(top), &place_of, &look)
    });

    let bins = counted(run.bins_at(step), "bin");
    use_exhibits(Some(node.clone())).borrow_mut().push(Exhibit {
        title: format!("{}: {bins}", pane.name),
        gallery: Rc::clone(&gallery.0),
        look: look.clone(),
        step,
        until: step,
        fold: props.fold,
        only: close_up.map(|close_up| (close_up.bin, window)),
    });
    let (is_complete, again) = (gallery.finish_picture(), props.again.clone());
    if !is_complete {
        still_tiles.take();
    }
    use_effect(move || {
        let timer = (!is_complete).then(|| Timeout::new(0, move || again.emit(())));
        move || drop(timer)
    });

    let onscroll = use_scrollbar(&node, &scroll, redraw);
    let (is_main, is_solid, hover) = (pane.is_main, run.space.dims == 3, props.pointing.hover);
    let mut gestures =
        use_gestures(&node, Surface { is_main, is_solid, close_up, hover, lens, corner: grid.corner(0) });
    if let Some(aim) = &pane.aim {
        let (canvas, point, count) = (node.clone(), aim.point.clone(), props.count());
        gestures.mouse = Callback::from(move |event: MouseEvent| {
            let Some([x, y]) = canvas.cast::<Element>().map(|canvas| pointer_in(&canvas, &event)) else { return };
            let (index, pixel) = grid.locate([x, y + top]);
            if ["click", "mousemove"].contains(&event.type_().as_str()) {
                point.emit((index.min(count - 1), lens.point(pixel), event.type_() == "click"));
            }
        });
    }
    let [width, height] = size.map(|length| (length as i64).to_string());
    html! {
        <div class={classes!("canvas", gestures.class)} ref={node} tabindex="0" role="group" aria-label={format!("{}: bins", pane.name)}
            aria-busy={(!is_complete).then_some("true")}
            {onscroll} onpointerdown={&gestures.pointer} onpointermove={&gestures.pointer} onpointerup={&gestures.pointer}
            onclick={&gestures.mouse} ondblclick={&gestures.mouse} onmousemove={&gestures.mouse} onmouseleave={&gestures.mouse}
            onwheel={gestures.wheel}>
            <div style={format!("height:{}px", box_height as i64)}>
                <svg {width} {height} role="img" aria-label={format!("{bins} after {}", counted(step, "item"))}>
                    <g>{ tiles }</g>
                    <g><Raw markup={svg::fragment(&ties)} /></g>
                    <g class="in-flight"><Raw markup={svg::fragment(&in_flight.unwrap_or_default())} /></g>
                </svg>
            </div>
        </div>
    }
}
