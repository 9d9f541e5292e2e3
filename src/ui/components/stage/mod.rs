//! The stage: the bins, and what stands round them.

mod aim;
mod bin_keys;
mod canvas;
mod canvases;
mod gestures;
mod live;
mod ruler;
mod scroll;
mod specimen;
mod tools;

pub use aim::Aim;
pub use bin_keys::use_bin_keys;
pub use canvases::{Canvases, Pane, Pointing};
pub use live::LiveStage;
pub use ruler::{Queue, Ruler};
pub use specimen::{one_bin, specimen};
pub use tools::{SpaceTools, zoom_bar};
