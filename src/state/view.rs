//! How the work is shown.

use std::rc::Rc;

use crate::bounds::Omit;
use crate::explore::{Contender, Span};
use crate::figure::{Camera, Projection, Window};
use crate::game::Move;
use crate::model::BinId;

/// The id under which a lesson from a file or a link is open.
pub const OWN_LESSON: &str = "own";

/// A closed set of choices, each with the id that it has in a link.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str)];

    fn id(self) -> &'static str {
        Self::ALL.iter().find(|(choice, _)| *choice == self).map_or("", |(_, id)| id)
    }
}

/// What fills the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Pack,
    Upper,
    Lower,
    Overview,
    Explore,
    Compare,
    Experiment,
    Games,
    /// The puzzle on a lesson's page.
    Exercise,
}

impl Named for Tab {
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Pack, "pack"),
        (Self::Upper, "upper"),
        (Self::Lower, "lower"),
        (Self::Overview, "overview"),
        (Self::Explore, "explore"),
        (Self::Compare, "compare"),
        (Self::Experiment, "experiment"),
        (Self::Games, "games"),
        (Self::Exercise, "exercise"),
    ];
}

/// The part that a person takes in a game.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum GameMode {
    #[default]
    Algorithm,
    Adversary,
    Predict,
}

impl Named for GameMode {
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::Algorithm, "algorithm"), (Self::Adversary, "adversary"), (Self::Predict, "predict")];
}

/// What an experiment runs over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Over {
    Random,
    File,
}

impl Named for Over {
    const ALL: &'static [(Self, &'static str)] = &[(Self::Random, "random"), (Self::File, "file")];
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonPlace {
    pub id: String,
    /// From 0.
    pub page: usize,
}

/// One bin that fills the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CloseUp {
    pub bin: BinId,
    /// The magnification, and the x and y of the point in the middle. They are rounded, so that a link is short.
    pub(super) zoom: [f64; 3],
}

impl CloseUp {
    pub fn whole(bin: BinId) -> Self {
        Self { bin, zoom: [1.0, 0.5, 0.5] }
    }

    pub fn new(bin: BinId, Window { centre: [x, y], zoom }: Window) -> Self {
        let rounded = |value: f64, places: usize| format!("{value:.places$}").parse().unwrap_or(value);
        let (zoom, places) = (rounded(zoom, 2), zoom.log10() as usize + 4);
        if zoom > 1.0 { Self { bin, zoom: [zoom, rounded(x, places), rounded(y, places)] } } else { Self::whole(bin) }
    }

    /// The part of the bin that is in view.
    pub fn window(self) -> Window {
        let [zoom, x, y] = self.zoom;
        Window::new([x, y], zoom)
    }
}

/// All that a link says beside the setup. The fields are grouped by their [`Scope`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ViewState {
    pub present: bool,
    pub embed: bool,
    /// Whether each beat of a step is a press of its own.
    pub beats: bool,
    pub tab: Tab,
    pub lesson: Option<LessonPlace>,
    /// If that lesson is a person's own, the whole of it as a link carries it.
    pub content: Option<Rc<str>>,
    pub game: GameMode,
    /// An experiment's number of random inputs, and their numbers of items.
    pub trials: Option<usize>,
    pub sizes: Vec<usize>,

    /// The algorithms to compare; none leaves the choice to the page.
    pub contenders: Vec<Contender>,
    pub camera: Camera,
    pub projection: Projection,

    /// The parameters to sweep, and the first one's range.
    pub sweep: Option<String>,
    pub against: Option<String>,
    pub range: Span,
    /// The weighting to lay over the run.
    pub weights: Option<String>,
    /// The claim of a proof that is on show, from 0. An adversary's proof goes with the items, and not the algorithm.
    pub claim: Option<usize>,

    /// How many items are placed; all of them if `None`.
    pub step: Option<usize>,
    pub over: Option<Over>,
    pub close_up: Option<CloseUp>,
    /// Whether equal bins are drawn once. If `None`, they are with an adversary.
    pub fold: Option<bool>,
    /// Whether the best packing stands beside the packer's. If `None`, it does with an adversary.
    pub hindsight: Option<bool>,

    pub omit: Omit,
    pub moves: Vec<Move>,
    /// How many items the packer had placed when a person took over its run. The moves follow those.
    pub takeover: usize,
}

/// What a part of the view is about. It is forgotten when that changes. Each scope takes in those that depend on it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Problem,
    Algorithm,
    /// Where the items come from.
    Items,
    /// The very sizes, which any change to the items upsets.
    Sizes,
}

impl ViewState {
    pub fn forget(&mut self, scope: Scope) {
        self.adopt(&Self::default(), scope);
    }

    /// Takes over the part of another view that is about a scope.
    pub fn adopt(&mut self, other: &Self, scope: Scope) {
        match scope {
            Scope::Problem => {
                self.contenders.clone_from(&other.contenders);
                (self.camera, self.projection) = (other.camera, other.projection);
                self.adopt(other, Scope::Algorithm);
                self.adopt(other, Scope::Items);
            }
            Scope::Algorithm => {
                self.sweep.clone_from(&other.sweep);
                self.against.clone_from(&other.against);
                self.range.clone_from(&other.range);
                self.weights.clone_from(&other.weights);
                self.claim = if self.tab == Tab::Lower { self.claim } else { other.claim };
            }
            Scope::Items => {
                (self.step, self.over, self.close_up, self.fold) = (other.step, other.over, other.close_up, other.fold);
                self.hindsight = other.hindsight;
                self.claim = if self.tab == Tab::Lower { other.claim } else { self.claim };
                self.adopt(other, Scope::Sizes);
            }
            Scope::Sizes => {
                self.omit.clone_from(&other.omit);
                self.moves.clone_from(&other.moves);
                self.takeover = other.takeover;
            }
        }
    }

    /// This view with the other's present mode and embedding. Beats are by hand if either says so.
    pub fn shown_like(self, other: &Self) -> Self {
        Self { present: other.present, embed: other.embed, beats: self.beats || other.beats, ..self }
    }

    /// The picture alone, as a page of another lesson or an answer keeps it.
    pub fn without_lesson(&self) -> Self {
        let tab = if self.tab == Tab::Exercise { Tab::Pack } else { self.tab };
        Self { lesson: None, content: None, present: false, embed: false, tab, ..self.clone() }
    }

    /// Whether what is on show has items to step through.
    pub fn has_steps(&self) -> bool {
        match self.tab {
            Tab::Pack | Tab::Explore | Tab::Compare => true,
            Tab::Games => self.game != GameMode::Algorithm,
            Tab::Upper | Tab::Lower | Tab::Overview | Tab::Experiment | Tab::Exercise => false,
        }
    }

    /// Whether a person is guessing where each item goes.
    pub fn is_predicting(&self) -> bool {
        self.tab == Tab::Games && self.game == GameMode::Predict
    }

    /// Whether a step is played as its beats.
    pub fn has_beats(&self) -> bool {
        self.tab == Tab::Pack || self.is_predicting()
    }
}

/// A change to how the work is shown. Undo does not cover it.
#[derive(Clone, Debug, PartialEq)]
pub enum Show {
    Tab(Tab),
    Present(bool),
    Game(GameMode),
    Contenders(Vec<Contender>),
    Camera(Camera),
    Projection(Projection),
    Sweep(String),
    Against(Option<String>),
    Weights(Option<String>),
    Over(Option<Over>),
    CloseUp(Option<CloseUp>),
    Fold(bool),
    Hindsight(bool),
    Beats(bool),
    Omit(Omit),
    Claim(usize),
    NoLesson,
    /// What a person typed for a key of the link. It is read as it would be there.
    Typed(&'static str, String),
}
