//! A short tree of cases, each with a bar that stays short of one line.

use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::number::Num;
use crate::proof::words::figure;
use crate::proof::{Fact, Picture, Relation, Term};

/// The room that a line of words and a bar take, and the most that all the cases may, in heights of the text.
const WORDS: f64 = 1.35;
const BAR: f64 = 1.55;
const MOST: f64 = 19.6;

pub struct Case {
    pub depth: usize,
    /// What stands in for the words where they are too wide.
    pub brief: Option<String>,
    pub words: String,
    /// The most that a bin in this case can weigh, in parts and in all. A case that is split further has none.
    pub bar: Option<(Vec<Length>, Num)>,
}

impl Case {
    /// A case that is split further.
    pub fn branch(depth: usize, words: impl Into<String>) -> Self {
        Self { depth, brief: None, words: words.into(), bar: None }
    }

    /// A case in which a bin weighs at most `total`, which is made of these parts.
    pub fn leaf(depth: usize, words: impl Into<String>, parts: Vec<Length>, total: Num) -> Self {
        Self { bar: Some((parts, total)), ..Self::branch(depth, words) }
    }
}

fn height(cases: &[Case]) -> f64 {
    cases.iter().map(|case| WORDS + if case.bar.is_some() { BAR } else { 0.0 }).sum()
}

/// Whether they fit on one slide.
pub fn are_few(cases: &[Case]) -> bool {
    height(cases) <= MOST
}

/// That no case passes the limit.
pub fn facts(cases: &[Case], limit: &Num) -> Vec<Fact> {
    let fact = |case: &Case| Some(Fact::new(case.words.clone(), &case.bar.as_ref()?.1, Relation::AtMost, limit));
    cases.iter().filter_map(fact).collect()
}

/// The fewest decimal places, from three to six, that tell every case below the limit from it.
pub fn places(cases: &[Case], limit: &Num) -> usize {
    let totals = || cases.iter().filter_map(|case| Some(case.bar.as_ref()?.1.to_f64()));
    let limit = limit.to_f64();
    let tells = |&places: &usize| {
        totals().all(|total| limit - total < 1e-7 || format!("{total:.places$}") != format!("{limit:.places$}"))
    };
    (3..6).find(tells).unwrap_or(6)
}

/// A total as a decimal, after its fraction if that is short: "71/42 ≈ 1.690".
fn in_figures(total: &Num, places: usize) -> String {
    let digits = format!("{:.places$}", total.to_f64());
    match figure(total) {
        fraction if fraction.contains('/') => {
            format!("{fraction} {} {digits}", if digits.parse() == Ok(total.real()) { "=" } else { "≈" })
        }
        _ => digits,
    }
}

/// `label` names the line at `limit`.
pub fn picture(cases: Vec<Case>, limit: &Num, label: String) -> Picture {
    let places = places(&cases, limit);
    picture_to(places, cases, limit, label)
}

/// The same, with its totals to so many decimal places.
pub fn picture_to(places: usize, cases: Vec<Case>, limit: &Num, label: String) -> Picture {
    let (limit, about) = (limit.to_f64(), format!("Every case, with a bar that does not pass {label}."));
    Picture::new(about, move |canvas| draw(canvas, &cases, limit, &label, places))
}

fn draw(canvas: &mut Canvas, cases: &[Case], limit: f64, label: &str, places: usize) {
    let em = canvas.em;
    let [head, area] = canvas.area().split_top(1.5 * em);
    let unit = (area.height() / height(cases)).min(1.6 * em);
    let indent = |depth: usize| area.left + (1.0 + 1.1 * depth as f64) * em;
    let deepest = cases.iter().map(|case| case.depth).max().unwrap_or(0);
    let width = |case: &Case| Some(canvas.width_of(&in_figures(&case.bar.as_ref()?.1, places)));
    let widest = cases.iter().filter_map(width).fold(0.0, f64::max);
    let (left, right) = (indent(deepest), area.right - 1.1 * widest - 0.7 * em);
    canvas.add_term(Term::BOUND, canvas.text(label, [area.right, head.centre()[1]]).anchored(Anchor::End).bold());

    // Where the line down to the next case at each depth starts.
    let mut stems = vec![area.top; deepest + 2];
    let mut top = area.top;
    for case in cases {
        let (x, y) = (indent(case.depth), top + WORDS * unit / 2.0 + (unit - em) * 0.4);
        let branch = [[x - 0.8 * em, stems[case.depth]], [x - 0.8 * em, y], [x - 0.25 * em, y]];
        canvas.line(&branch, Paint::line(canvas.theme.muted, 1.5));
        stems[case.depth + 1] = y + 0.6 * em;
        let brief = case.brief.as_ref().filter(|_| x + canvas.width_of(&case.words) > area.right);
        canvas.add(canvas.text(brief.unwrap_or(&case.words), [x, y]).anchored(Anchor::Start));
        top += WORDS * unit;
        let Some((lengths, total)) = &case.bar else { continue };
        let bar = Area { left, right, top, bottom: top + 0.85 * BAR * unit };
        canvas.add(bar.path().painted(Paint::solid(canvas.theme.faint)));
        canvas.bar(bar, limit.max(total.to_f64()).max(1e-9), lengths);
        canvas.as_term(Term::BOUND, |canvas| {
            canvas.line(&[[right, bar.top - 3.0], [right, bar.bottom + 3.0]], Paint::line(Term::BOUND.colour, 3.0));
        });
        let mut words = canvas.text(in_figures(total, places), [area.right, bar.centre()[1]]).anchored(Anchor::End);
        words.bold = total.to_f64() > limit - 1e-6;
        canvas.add(words);
        top += BAR * unit;
    }
}
