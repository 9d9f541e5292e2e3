//! The two heaviest bins of the line, as the edges of a grid of rectangles.

use super::{Subject, TALL, WIDE};
use crate::figure::Anchor;
use crate::figure::diagram::{Area, Canvas, Length};
use crate::number::{Num, whole};
use crate::proof::upper::close_call::{Copies, LongRun};
use crate::proof::upper::evidence::grid_of;
use crate::proof::upper::runs::one_bin;
use crate::proof::words::{decimal, equals, equals_in_full, figure};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// Some equal sides along an edge, or its sand.
struct Stretch {
    length: f64,
    weight: Num,
    term: Term,
    words: String,
}

fn edge(subject: &Subject, axis: usize) -> Vec<Stretch> {
    let (line, sand) = (&subject.evidence.upper.weightings[axis], subject.classes().len() - 1);
    let typed = |&(class, count): &(usize, u64)| {
        let (side, weight) = (&subject.classes()[class].above, &line.weights[class] * whole(count));
        let times = if count > 1 { format!("{count} of ") } else { String::new() };
        let words = format!("{times}{}+ε: {}", figure(side), figure(&weight));
        Stretch { length: side.to_f64() * count as f64, weight, term: subject.term(class), words }
    };
    let (room, weight) = (subject.sand_room(axis), subject.sand_room(axis) * &subject.witness.sand_densities[axis]);
    let rest = Stretch {
        length: room.to_f64(),
        words: format!("small: {}", figure(&weight)),
        weight,
        term: subject.term(sand),
    };
    line.contents.iter().map(typed).chain([rest]).collect()
}

fn draw(edges: &[Vec<Stretch>; 2], totals: &[Num; 2], canvas: &mut Canvas) {
    let (em, area) = (canvas.em, canvas.area());
    let [left, key] = area.split_left(area.height().min(area.width() - 14.5 * em));
    let whole = left.fitted(1.0);
    let bin = whole.inset([2.2 * em, 0.0, 0.0, 2.2 * em]);
    let lengths = |axis: usize| edges[axis].iter().map(|it| Length::new(it.length, it.term, "")).collect::<Vec<_>>();
    let columns = canvas.bar(whole.inset([2.2 * em, whole.height() - 1.5 * em, 0.0, 0.0]), 1.0, &lengths(0));
    let rows = canvas.column(whole.inset([0.0, 0.0, whole.width() - 1.5 * em, 2.2 * em]), 1.0, &lengths(1));
    for (width, column) in edges[0].iter().zip(&columns) {
        for (height, row) in edges[1].iter().zip(&rows) {
            let cell = Area { top: row.top, bottom: row.bottom, ..*column };
            canvas.block(cell, &Length::new(1.0, width.term, figure(&(&width.weight * &height.weight))).pale());
        }
    }
    canvas.walls(bin);
    for (axis, place) in key.inset([em, 0.0, 0.0, 0.0]).rows(2).enumerate() {
        let heading = format!("{} {}", ["Widths: P(g)", "Heights: P(f)"][axis], equals(&totals[axis]));
        let list = canvas.heading(place, &heading, Some([WIDE, TALL][axis]));
        for (row, stretch) in edges[axis].iter().take((list.height() / canvas.line_height()) as usize).enumerate() {
            let at = [list.left, list.top + (row as f64 + 0.5) * canvas.line_height()];
            canvas.add_term(stretch.term, canvas.text(&stretch.words, at).anchored(Anchor::Start));
        }
    }
}

pub fn heaviest(subject: &Subject) -> Claim {
    let (edges, totals) = ([0, 1].map(|axis| edge(subject, axis)), [0, 1].map(|axis| subject.heaviest(axis)));
    let text = "So R comes from two bins of the line, one of widths and one of heights. Each item in them is just over its \
                type's lower limit, and small ones fill the rest. Lay them along two edges, and every width meets every \
                height: the weights in this grid add up to R.";
    let formula =
        format!("[R] = [{}] × [{}] {}", figure(&totals[0]), figure(&totals[1]), equals_in_full(&subject.bound));
    let fact =
        Fact::new("the weight of the grid, against R", &(&totals[0] * &totals[1]), Relation::AtMost, &subject.bound);
    let remark = "Each of the two is found as a knapsack. The proof for Harmonic on the line shows such cases by hand.";
    let picture =
        Picture::new("A grid of rectangles whose edges are the two heaviest bins of the line.", move |canvas| {
            draw(&edges, &totals, canvas)
        });
    Claim::new("The heaviest bin is a grid", text, picture)
        .with_formula(&formula, &[Term::BOUND, WIDE, TALL])
        .with_facts([fact])
        .resting_on(Basis::Search(remark.into()))
}

pub fn close_call(subject: &Subject) -> Claim {
    let (evidence, bound) = (&subject.evidence, &subject.bound);
    let (bins, copies) = (evidence.bins_by_class[0], evidence.copies);
    let cells = grid_of(&evidence.heaviest[0].pieces, &evidence.heaviest[1].pieces);
    let art = one_bin(&subject.resolved.space, cells, &subject.palette);
    let long_run =
        LongRun { name: subject.resolved.algorithm_name(), bins, copies, bound, constant: subject.constant() };
    let verdict = match long_run.shortfall() {
        short if short < 0.0 => {
            "That is over R only because the part-filled bins, the c, still show at this length.".into()
        }
        short if short < 0.03 => format!("That is within {} of R, so R cannot be much lower.", decimal(short)),
        short if subject.has_colours() => format!("That is {} short of R: g × f overrates some items.", decimal(short)),
        short => format!("That is {} short of R: these small sides waste less than the proof allows.", decimal(short)),
    };
    let lengths = vec![Length::new(bins as f64, Term::ALG, bins.to_string())];
    long_run.claim(&verdict, Copies::of_a_run(art, copies, lengths, bound))
}
