//! Undo and redo. They cover what is packed, and leave alone how it is shown.

use std::collections::HashSet;
use std::rc::Rc;

use super::Draft;
use super::view::Scope;
use crate::catalog::{Arrivals, DIMENSION};

const MOST_UNDOS: usize = 200;
/// Undo forgets its oldest states once their lists together hold this many items. Shared blocks count once.
const MOST_ITEMS_KEPT: usize = 6_000_000;

#[derive(Clone, Default)]
pub struct History {
    past: Vec<Rc<Draft>>,
    future: Vec<Rc<Draft>>,
    /// The parameter being dragged. A whole drag is one step of undo.
    dragging: Option<&'static str>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn is_dragging(&self) -> bool {
        self.dragging.is_some()
    }

    /// Notes the state before a change, which may be one move in the drag of a parameter.
    pub(super) fn record(&mut self, before: Draft, dragging: Option<&'static str>) {
        if dragging.is_none() || dragging != self.dragging {
            self.past.push(Rc::new(before));
            let kept = self.affordable();
            self.past.drain(..self.past.len() - kept);
        }
        self.future.clear();
        self.dragging = dragging;
    }

    pub(super) fn end_drag(&mut self) {
        self.dragging = None;
    }

    /// How many of the latest states can be kept.
    fn affordable(&self) -> usize {
        let (mut seen, mut items_kept) = (HashSet::new(), 0);
        let is_affordable = |draft: &&Rc<Draft>| {
            let had_room = items_kept < MOST_ITEMS_KEPT;
            if let Arrivals::Items(items) = &draft.setup.source {
                let new_blocks = items.blocks().filter(|block| seen.insert(Rc::as_ptr(block)));
                items_kept += new_blocks.map(|block| block.len()).sum::<usize>();
            }
            had_room
        };
        self.past.iter().rev().take(MOST_UNDOS).take_while(is_affordable).count()
    }

    /// The state one step back or forward from `now`, if there is one.
    pub(super) fn travel(&mut self, now: Draft, back: bool) -> Option<Draft> {
        let (from, to) = if back { (&mut self.past, &mut self.future) } else { (&mut self.future, &mut self.past) };
        let restored = restore(&*from.pop()?, &now);
        to.push(Rc::new(now));
        self.dragging = None;
        Some(restored)
    }
}

/// An earlier setup under the present view. Only those parts of the view go back with it that are about what changes.
fn restore(then: &Draft, now: &Draft) -> Draft {
    let (setup, mut view) = (then.setup.clone(), now.view.clone());
    if then.view.lesson != now.view.lesson {
        // A lesson's text is about its page's setup and view, so the three stay together.
        return Draft { setup, view: then.view.clone().shown_like(&now.view) };
    }
    if setup.problem != now.setup.problem || setup.params.get(DIMENSION.name) != now.setup.params.get(DIMENSION.name) {
        view.adopt(&then.view, Scope::Problem);
    }
    if setup.algorithm != now.setup.algorithm {
        view.adopt(&then.view, Scope::Algorithm);
    }
    if setup.items_only() != now.setup.items_only() {
        view.adopt(&then.view, Scope::Items);
    }
    // A game's moves are work, and mean nothing without the step that they start from.
    view.moves.clone_from(&then.view.moves);
    view.takeover = then.view.takeover;
    Draft { setup, view }
}
