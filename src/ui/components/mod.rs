//! The parts of the screen.

mod bottom_bar;
pub mod column;
pub mod details;
pub mod dialogs;
pub mod lesson;
mod outage;
mod pickers;
pub mod results_map;
pub mod sliders;
pub mod stage;
mod top_line;
pub mod widgets;

pub use bottom_bar::BottomBar;
pub use lesson::LessonCard;
pub use outage::OutageNotice;
pub use top_line::{Tabs, TopLine};
