//! Where a canvas is scrolled to. The picture follows this, and the scroll bar catches up: asking the browser, or
//! telling it, in the middle of an update would force a layout.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::render::request_animation_frame;
use web_sys::Element;
use yew::prelude::*;

use crate::figure::Grid;

/// In Firefox a sticky picture stops following beyond 8.95 million pixels. Rows that are taller than this in all are
/// scrolled by a box of this height, so the picture moves faster than the bar.
const TALLEST_BOX: f64 = 8_000_000.0;

#[derive(Default)]
pub struct Scroll {
    pub top: f64,
    /// The height of the box that the browser scrolls.
    pub box_height: f64,
    /// How far the picture can move, and how far the scroll bar can.
    travel: [f64; 2],
    /// Where the scroll bar was last seen or put.
    bar: f64,
    /// What the canvas showed when it was last drawn.
    action: Option<(usize, Option<usize>, Grid)>,
    chosen: Option<usize>,
}

impl Scroll {
    /// Brings the newest item's bin into view when the step or the layout changes, and a bin that was just chosen.
    pub fn follow(&mut self, step: usize, [newest, chosen]: [Option<usize>; 2], grid: &Grid, height: f64) {
        let moved_on = self.action.replace((step, newest, *grid)) != Some((step, newest, *grid));
        let newly_chosen = std::mem::replace(&mut self.chosen, chosen) != chosen;
        if let Some(index) = chosen.filter(|_| newly_chosen).or(newest.filter(|_| moved_on)) {
            let top = grid.corner(index)[1];
            self.top = self.top.max(top + grid.row_height() - height).min(top - 10.0);
        }
        self.top = self.top.min(grid.bottom() - height).max(0.0).floor();
        self.box_height = grid.bottom().min(TALLEST_BOX).max(height).floor();
        self.travel = [grid.bottom().floor(), self.box_height].map(|whole| (whole - height).max(1.0));
    }

    /// The picture's pixels for each of the scroll bar's.
    fn gearing(&self) -> f64 {
        self.travel[0] / self.travel[1]
    }

    fn bar_for_picture(&self) -> f64 {
        (self.top / self.gearing()).round()
    }

    fn bar_lags(&self) -> bool {
        (self.bar_for_picture() - self.bar).abs() >= 2.0
    }
}

/// Keeps the scroll bar and the picture together. Gives the handler of the canvas's scroll events.
#[hook]
pub fn use_scrollbar(node: &NodeRef, scroll: &Rc<RefCell<Scroll>>, redraw: UseForceUpdateHandle) -> Callback<Event> {
    let (node, state, scroll) = (node.clone(), Rc::clone(scroll), Rc::clone(scroll));
    use_effect(move || {
        let lags = state.borrow().bar_lags();
        let frame = lags.then(|| {
            request_animation_frame(move |_| {
                let mut state = state.borrow_mut();
                state.bar = state.bar_for_picture();
                node.cast::<Element>().iter().for_each(|canvas| canvas.set_scroll_top(state.bar as i32));
            })
        });
        move || drop(frame)
    });
    Callback::from(move |event: Event| {
        let (now, mut state) = (f64::from(event.target_unchecked_into::<Element>().scroll_top()), scroll.borrow_mut());
        // While the bar lags, or is where it was put, the event is an echo and not a person's doing.
        if !state.bar_lags() && now != state.bar {
            (state.top, state.bar) = (now * state.gearing(), now);
            drop(state);
            redraw.force_update();
        }
    })
}
