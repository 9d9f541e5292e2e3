//! The two things that any component can reach: the way to act, and how pictures are to look. All else comes as props.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::{Camera, Look, Palette, Projection, Theme};
use crate::state::{Action, State};

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

/// Sends actions to the reducer.
#[derive(Clone, PartialEq)]
pub struct Dispatch(pub UseReducerDispatcher<State>);

impl Dispatch {
    pub fn send(&self, action: impl Into<Action>) {
        self.0.dispatch(action.into());
    }

    /// A handler that sends one action, whatever its event.
    pub fn on<E: 'static>(&self, action: impl Into<Action>) -> Callback<E> {
        let action = action.into();
        self.with(move |_| action.clone())
    }

    /// A handler that makes an action of its event.
    pub fn with<E: 'static, A: Into<Action>>(&self, action_for: impl Fn(E) -> A + 'static) -> Callback<E> {
        let dispatch = self.clone();
        Callback::from(move |event| dispatch.send(action_for(event)))
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().expect("every component is inside the root")
}

/// How the person, or the room, sees the screen.
#[derive(Clone, Copy, PartialEq)]
pub struct Viewing {
    pub theme: Theme,
    pub camera: Camera,
    pub projection: Projection,
    pub present: bool,
    /// Multiplies the size of the text in pictures. It is above 1 when presenting.
    pub text_scale: f64,
    /// Whether a lesson does the narrating.
    pub in_lesson: bool,
    pub reduced_motion: bool,
}

impl Viewing {
    /// How much to enlarge a chart or a diagram, whose least text is 12 pixels high.
    pub fn diagram_scale(&self) -> f64 {
        if self.present { self.text_scale * 1.08 } else { 1.0 }
    }

    pub fn look(&self, palette: &Rc<Palette>) -> Look {
        Look { camera: self.camera, text_scale: self.text_scale, ..Look::new(self.theme, Rc::clone(palette)) }
    }
}

#[hook]
pub fn use_viewing() -> Viewing {
    use_context().expect("every component is inside the root")
}
