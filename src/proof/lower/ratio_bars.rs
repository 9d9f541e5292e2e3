//! The packer's ratio at each stop, as bars that a person tries to push under the bound.

use super::subject::Subject;
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::proof::Term;

/// The title of the claim in which they try.
pub const TRY_TITLE: &str = "Can you stay under it? Try!";

/// The packer's ratio at one stop.
pub struct Bar {
    pub name: String,
    pub ratio: f64,
}

/// A bar for each stop, against the line of the bound. Those that reach it are red.
pub fn draw_bars(canvas: &mut Canvas, area: Area, bars: &[Bar], subject: &Subject) {
    let (bound, bound_name) = (subject.bound.to_f64(), &subject.bound_in_words());
    let (em, theme) = (canvas.em, canvas.theme);
    let area = canvas.heading(area, "ALG ÷ OPT at each stop", None);
    let plot = area.inset([0.0, 1.3 * em, canvas.width_of(bound_name) * 1.08 + 0.6 * em, 1.6 * em]);
    // The bars are cut off a little above the bound.
    let height = |ratio: f64| (ratio / (1.25 * bound)).min(1.0);
    let worst = (0..bars.len()).max_by(|&a, &b| bars[a].ratio.total_cmp(&bars[b].ratio)).unwrap_or(0);
    let [y, right] = [plot.at([0.0, height(bound)])[1], plot.right + 0.3 * em];
    let mut labels = Vec::new();
    for (index, (cell, bar)) in plot.columns(bars.len()).zip(bars).enumerate() {
        let reaches = bar.ratio >= bound - 1e-9;
        let term =
            Term::nth(900 + index, if reaches { theme.refusal } else { Term::ALG.colour.towards(theme.page, 0.35) });
        let block = cell.part([0.12, 0.0], [0.88, height(bar.ratio)]);
        canvas.block(block, &Length::new(1.0, term, ""));
        let figure = format!("{:.2}", bar.ratio);
        if index == worst || canvas.width_of(&figure) * 1.1 <= cell.width() {
            let x = cell.centre()[0].max(plot.left + 1.3 * em);
            labels.push(canvas.text(figure, [x, block.top - 0.65 * em]).bold().haloed(theme.page));
        }
        let every = (canvas.width_of(&bars[bars.len() - 1].name) * 1.1 / cell.width()).ceil() as usize;
        if index % every.max(1) == 0 {
            canvas.add(canvas.note(&bar.name, [cell.centre()[0], plot.bottom + 0.9 * em]));
        }
    }
    canvas.line(&[[plot.left, plot.bottom], [plot.right, plot.bottom]], Paint::line(theme.muted, 1.5));
    canvas.as_term(Term::BOUND, |canvas| {
        canvas.line(&[[plot.left, y], [right, y]], Paint::line(Term::BOUND.colour, 2.5))
    });
    canvas.add_term(Term::BOUND, canvas.text(bound_name, [right + 0.2 * em, y]).anchored(Anchor::Start).bold());
    labels.into_iter().for_each(|label| canvas.add(label));
    canvas.about = format!("The worst stop is {}, with a ratio of {:.3}.", bars[worst].name, bars[worst].ratio);
}
