//! The working of the packers that people use.

mod forecast;
mod parts;
mod row;
mod sorted;
mod squares;
mod steps;

use crate::figure::diagram::Canvas;
use crate::packers::practical::Working;

/// In heights of its text.
pub fn height(working: &Working, is_narrow: bool) -> f64 {
    match working {
        Working::Forecast(_) if is_narrow => 15.0,
        Working::Squares(_) | Working::Steps(_) | Working::Forecast(_) => 9.5,
        Working::Row(_) | Working::Sorted(_) => 8.0,
    }
}

pub fn draw(working: &Working, canvas: &mut Canvas) {
    match working {
        Working::Squares(squares) => squares::draw(squares, canvas),
        Working::Steps(scored) => steps::draw(scored, canvas),
        Working::Row(scored) => row::draw(scored, canvas),
        Working::Forecast(forecast) => forecast::draw(forecast, canvas),
        Working::Sorted(sorted) => sorted::draw(sorted, canvas),
    }
}
