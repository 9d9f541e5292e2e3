//! Runs long work, with a progress bar if standard error is a terminal.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::model::Progress;

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);
const STEPS: u64 = 1_000;

pub fn with_bar<T>(label: &'static str, work: impl FnOnce(&Progress) -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work(&Progress::default());
    }
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%").expect("the template is well formed");
    let bar = ProgressBar::new(STEPS).with_style(style).with_message(label).with_finish(ProgressFinish::AndClear);
    let start = Instant::now();
    work(&Progress::to(move |share| {
        if start.elapsed() > PATIENCE {
            bar.set_position((share * STEPS as f64) as u64);
        }
    }))
}
