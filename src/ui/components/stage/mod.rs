//! The stage: the bins, and what stands round them.

mod aim;
mod bin_keys;
mod bisection;
mod canvas;
mod canvases;
mod game_tree;
mod gestures;
mod live;
mod pane;
mod ruler;
mod scroll;
mod tools;
mod working;

pub use aim::Aim;
pub use bin_keys::use_bin_keys;
pub use bisection::BisectionStrip;
pub use canvases::Canvases;
pub use game_tree::GameTree;
pub use live::LiveStage;
pub use pane::{Pane, Pointing};
pub use ruler::{Queue, Ruler};
pub use tools::{SpaceTools, zoom_bar};
