//! One row of a bin: its widths added up, and a magnifier at the right wall, where ε decides whether it fits.

use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Fill, Paint, Path};
use crate::number::Num;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// An item in a row.
#[derive(Clone)]
pub struct Piece {
    pub width: Num,
    /// As a share of the row's tallest.
    pub height: f64,
    pub term: Term,
    /// What is written in it, and its width as it is to be shown.
    pub name: String,
    pub shown_width: String,
}

fn total(pieces: &[Piece]) -> Num {
    pieces.iter().map(|piece| piece.width.clone()).sum::<Num>().reduced()
}

/// The stretch round the wall, so much enlarged that ε shows. `end` is the last piece, and `over` says where the row ends.
fn draw_magnifier(canvas: &mut Canvas, glass: Area, end: &Piece, over: std::cmp::Ordering, words: &str) {
    let (em, theme) = (canvas.em, canvas.theme);
    canvas.add(glass.path().painted(Paint::line(theme.focus, 2.5).filled(Fill::Solid(theme.page))));
    let (wall, row_end) = (0.5, [0.32, 0.5, 0.74][(over as i8 + 1) as usize]);
    let band = glass.inset([2.0, 1.8 * em, 2.0, 1.8 * em]);
    canvas.block(band.part([0.0, 0.0], [f64::min(row_end, wall), 1.0]), &Length::new(1.0, end.term, ""));
    if over.is_gt() {
        canvas.add(
            band.part([wall, 0.0], [row_end, 1.0])
                .path()
                .painted(Paint::line(theme.refusal, 2.0).filled(Fill::Hatched(theme.refusal))),
        );
    }
    let x = band.at([wall, 0.0])[0];
    canvas.line(&[[x, band.top - 0.3 * em], [x, band.bottom + 0.3 * em]], Paint::line(theme.ink, 4.0));
    canvas.add(canvas.text("the wall, magnified", [x, glass.top + 0.85 * em]));
    let colour = if over.is_gt() { theme.strong(theme.refusal) } else { theme.consent };
    canvas.add(canvas.text(words, [x, glass.bottom - 0.85 * em]).coloured(colour).bold());
}

fn draw(pieces: &[Piece], totals: &[String], verdict: &str, canvas: &mut Canvas) {
    let (em, theme, area) = (canvas.em, canvas.theme, canvas.area());
    let [upper, lower] = area.split_top(0.5 * area.height());
    let row = upper.inset([0.3 * em, 0.6 * em, 1.2 * em, 2.0 * em]);
    let (mut reached, turn) = (0.0, 0.7 / pieces.len() as f64);
    for (index, piece) in pieces.iter().enumerate() {
        let place = row.part([reached, 0.0], [reached + piece.width.to_f64(), piece.height]);
        reached += piece.width.to_f64();
        canvas.faded(canvas.progress(index as f64 * turn, (index + 1) as f64 * turn), |canvas| {
            canvas.block(place, &Length::new(1.0, piece.term, &piece.name));
            if let Some(so_far) = totals.get(index) {
                let at = [lower.left + 0.3 * em, lower.top + (1.2 + 1.7 * index as f64) * em];
                canvas.add_term(
                    piece.term,
                    canvas.text(format!("after item {}: {so_far}", index + 1), at).anchored(Anchor::Start),
                );
            }
            canvas.add_term(piece.term, canvas.text(&piece.shown_width, [place.centre()[0], row.bottom + em]));
        });
    }
    let walls = [
        [row.left, row.top - 0.4 * em],
        [row.left, row.bottom],
        [row.right, row.bottom],
        [row.right, row.top - 0.4 * em],
    ];
    canvas.line(&walls, Paint::line(theme.ink, 3.0));

    let (last, over) = (&pieces[pieces.len() - 1], total(pieces).cmp(&Num::ONE));
    let glass = Area { left: lower.right - (17.0 * em).min(0.5 * lower.width()), top: lower.top + 0.4 * em, ..lower };
    let spot = [row.right, row.at([0.0, 0.5 * last.height])[1]];
    canvas.faded(canvas.progress(0.7, 1.0), |canvas| {
        canvas.add(Path::circle(spot, 0.9 * em).painted(Paint::line(theme.focus, 2.5)));
        canvas.line(
            &[[spot[0] + 0.64 * em, spot[1] + 0.64 * em], [spot[0] + 0.64 * em, glass.top]],
            Paint::line(theme.focus, 2.5),
        );
        draw_magnifier(canvas, glass, last, over, verdict);
    });
}

/// The claim that a row fits, or that it does not. `verdict` stands in the magnifier, and any `totals` beside that.
pub fn claim(title: &str, text: String, pieces: Vec<Piece>, totals: Vec<String>, fits: bool, verdict: String) -> Claim {
    // The sizes are 1 in all but for their ε, so that decides.
    let (sum, relation) = (total(&pieces), if fits { Relation::AtMost } else { Relation::Greater });
    let facts = [
        Fact::new("the widths, but for their ε", &sum, Relation::Equal, &Num::ONE),
        Fact::new("their multiples of ε", &sum.epsilons(), relation, &Num::ZERO),
    ];
    let about = format!("A row of {} items, which {verdict}.", pieces.len());
    Claim::new(title, text, Picture::new(about, move |canvas| draw(&pieces, &totals, &verdict, canvas)).moving(2.5))
        .with_facts(facts)
}

/// The same for sizes that can be written out, with their sum as the formula.
pub fn with_sum(title: &str, text: String, pieces: Vec<Piece>, fits: bool) -> Claim {
    let sum = total(&pieces);
    let verdict = if fits { "fits exactly".into() } else { format!("sticks out by {}", (&sum - 1).reduced().brief()) };
    let equal = pieces.chunk_by(|a, b| a.width == b.width);
    let part = |same: &[Piece]| match (
        same.len(),
        same[0].shown_width.replace('ε', " ε").replace('−', " − ").replace('+', " + "),
    ) {
        (1, width) => format!("[({width})]"),
        (count, width) => format!("{count} · [({width})]"),
    };
    let notation =
        format!("{} = {}", equal.clone().map(part).collect::<Vec<_>>().join(" + "), sum.brief().replace('ε', " ε"));
    let terms: Vec<Term> = equal.map(|same| same[0].term).collect();
    let totals = (1..=pieces.len()).map(|count| total(&pieces[..count]).brief()).collect();
    claim(title, text, pieces, totals, fits, verdict).with_formula(&notation, &terms)
}
