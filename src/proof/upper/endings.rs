//! Every way in which a run can end, each with its heaviest bin hanging below the line at R.

use super::Subject;
use crate::bounds::upper::Ending;
use crate::figure::diagram::Canvas;
use crate::figure::{Anchor, Paint, Path};
use crate::number::Num;
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// Of more endings than this, only the heaviest is listed as a fact.
const MOST_LISTED: usize = 30;

/// An ending is named by the least red space for which a bin waits.
pub fn name(ending: &Ending) -> String {
    if ending.space == 0 { "none".into() } else { ending.space.to_string() }
}

fn draw(endings: &[Ending], bound: f64, canvas: &mut Canvas) {
    let (em, theme) = (canvas.em, canvas.theme);
    let area = canvas.heading(canvas.area(), "The heaviest bin of each ending", None);
    let area = canvas.footnote(area, "An ending is named by the least red space for which a bin still waits.");
    let plot = area.inset([0.0, 1.6 * em, 0.0, 3.2 * em]);
    let depth = endings.iter().map(|ending| bound - ending.weight).fold(1e-3, f64::max);
    canvas.add_term(
        Term::BOUND,
        canvas.text(format!("R ≈ {bound:.6}"), [plot.right, plot.top - em]).anchored(Anchor::End).bold(),
    );
    let width = plot.width() / endings.len() as f64;
    let (mut stems, mut dots, mut named) = (Path::default(), Path::default(), f64::MIN);
    for (ending, column) in endings.iter().zip(plot.columns(endings.len())) {
        let [x, y] = column.at([0.5, 1.0 - (bound - ending.weight) / depth]);
        stems.add(&[[x, plot.top], [x, y]], false);
        dots.append(&Path::circle([x, y], (0.35 * width).min(0.45 * em).max(1.5)));
        let figures = [format!("{:.4}", ending.weight), format!("{:.3}", ending.weight)];
        let is_lowest = bound - ending.weight >= depth;
        if let Some(figure) = figures.into_iter().find(|figure| is_lowest || 0.95 * canvas.width_of(figure) <= width) {
            let reach = canvas.width_of(&figure) / 2.0;
            canvas.add(canvas.text(figure, [x.min(plot.right - reach).max(plot.left + reach), y + 1.1 * em]));
        }
        let name = name(ending);
        let reach = canvas.width_of(&name) / 2.0;
        let x = x.max(plot.left + reach);
        if x - reach > named + 0.6 * em && x + reach <= plot.right {
            named = x + reach;
            canvas.add(canvas.note(name, [x, area.bottom - 0.5 * em]));
        }
    }
    canvas.add(stems.painted(Paint::line(theme.faint, (0.3 * width).min(3.0))));
    canvas.as_term(Term::BOUND, |canvas| {
        canvas.line(&[plot.corner(), plot.at([1.0; 2])], Paint::line(Term::BOUND.colour, 3.0))
    });
    canvas.as_term(Term::WEIGHT, |canvas| canvas.add(dots.painted(Paint::solid(Term::WEIGHT.colour))));
}

/// That no ending passes the bound. The weights are compared to so many decimal places.
pub fn claim(title: &str, text: String, endings: &[Ending], bound: &Num, places: u32) -> Claim {
    let heaviest = endings.iter().map(|ending| ending.weight).fold(0.0, f64::max);
    let fact = |about: String, weight: f64| Fact::new(about, &Num::rounded(weight, places), Relation::AtMost, bound);
    let of_ending = |ending: &Ending| match ending.space {
        0 => fact("the heaviest bin if no red bin waits, against R".into(), ending.weight),
        space => fact(format!("the heaviest bin for red space {space}, against R"), ending.weight),
    };
    let facts: Vec<Fact> = match endings.len() {
        ..=MOST_LISTED => endings.iter().map(of_ending).collect(),
        count => vec![fact(format!("the heaviest bin of all {count} endings, against R"), heaviest)],
    };
    let (kept, limit) = (endings.to_vec(), bound.to_f64());
    let picture = Picture::new(format!("{} endings, none of them above R.", endings.len()), move |canvas| {
        draw(&kept, limit, canvas)
    });
    Claim::new(title, text, picture)
        .with_formula(&format!("[\"the heaviest\"] ≈ {heaviest:.6} ≤ [R]"), &[Term::WEIGHT, Term::BOUND])
        .with_facts(facts)
}

/// For squares and cubes with many red spaces.
pub fn searched(subject: &Subject) -> Claim {
    let endings = &subject.evidence.upper.endings;
    let text = format!(
        "There are too many types for cases by hand. So a search takes each of the {} endings, with its own weights, and \
         covers every pattern that 40 such grids allow. A well-tuned table brings many endings close to R, since lowering \
         one would raise another.",
        endings.len()
    );
    let remark = "The search closes each branch in whole numbers, rounded to the safe side. Types up to 1/12 count in fractions.";
    claim("No ending beats R", text, endings, &subject.bound, 12).resting_on(Basis::Search(remark.into()))
}
