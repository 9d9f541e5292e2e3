//! Where a canvas is scrolled to. The picture follows this, and the scroll bar catches up: asking the browser, or
//! telling it, in the middle of an update would force a layout.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use crate::figure::Grid;

/// In Firefox a sticky picture stops following beyond 8.95 million pixels. Rows that are taller than this in all are
/// scrolled by a box of this height, so the picture moves faster than the bar.
const TALLEST_BOX: f64 = 8_000_000.0;

/// Moving the scroll bar paints the whole canvas again, so it waits until the picture has rested for this long.
const REST_MS: u32 = 100;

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

    /// The browser also reports the bar where it was put, and when a box that has shrunk pushes it up.
    fn is_moved_by_hand(&self, bar: f64) -> bool {
        let is_pushed_up = self.bar_lags() && bar < self.bar && bar + 2.0 >= self.travel[1];
        let slack = if self.bar_lags() { 2.0 } else { 0.0 };
        (bar - self.bar).abs() > slack && !is_pushed_up
    }

    fn bar_lags(&self) -> bool {
        (self.bar_for_picture() - self.bar).abs() >= 2.0
    }
}

/// The key of the first tile in view; the others count on from it. A tile that stays in view keeps its key, and so its
/// elements. After a jump the new tiles take over the old keys, since redrawing elements is quicker than making them.
#[hook]
pub fn use_first_key(in_view: &Range<usize>) -> usize {
    let last = use_mut_ref(|| (0..0, 0usize));
    let (before, key) = last.borrow().clone();
    let overlaps = in_view.start < before.end && before.start < in_view.end;
    let key = if overlaps { key.wrapping_add(in_view.start).wrapping_sub(before.start) } else { key };
    last.replace((in_view.clone(), key));
    key
}

/// Keeps the scroll bar and the picture together. Gives the handler of the canvas's scroll events.
#[hook]
pub fn use_scrollbar(node: &NodeRef, scroll: &Rc<RefCell<Scroll>>, redraw: UseForceUpdateHandle) -> Callback<Event> {
    let (node, state, scroll) = (node.clone(), Rc::clone(scroll), Rc::clone(scroll));
    let wanted = Some(state.borrow().bar_for_picture()).filter(|_| state.borrow().bar_lags());
    use_effect_with(wanted, move |&wanted| {
        let catch_up = |bar: f64| {
            Timeout::new(REST_MS, move || {
                state.borrow_mut().bar = bar;
                node.cast::<Element>().iter().for_each(|canvas| canvas.set_scroll_top(bar as i32));
            })
        };
        let timer = wanted.map(catch_up);
        move || drop(timer)
    });
    Callback::from(move |event: Event| {
        let (now, mut state) = (f64::from(event.target_unchecked_into::<Element>().scroll_top()), scroll.borrow_mut());
        if state.is_moved_by_hand(now) {
            (state.top, state.bar) = (now * state.gearing(), now);
            drop(state);
            redraw.force_update();
        }
    })
}
