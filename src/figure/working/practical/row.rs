//! The scores along a row of bins, as bars up and down from 0.

use super::parts::{Columns, bin_name, block, pill, title};
use crate::figure::Paint;
use crate::figure::diagram::Canvas;
use crate::packers::practical::working::Scored;

pub fn draw(scored: &Scored, canvas: &mut Canvas) {
    let Scored { size, candidates, count, .. } = scored;
    if candidates.is_empty() {
        let wordings =
            ["Each bin with room will get a score, and so will the empty bins", "Each bin with room will get a score"];
        title(canvas, canvas.area(), &wordings.map(String::from));
        return;
    }
    let [heading, rest] = canvas.area().split_top(1.6 * canvas.em);
    let labels = candidates.iter().flat_map(|candidate| [bin_name(candidate.bin), candidate.brief_score()]);
    let columns = Columns::new(canvas, rest, ["score", "", ""], labels);
    let shown = columns.visible(candidates, 0, |candidate| candidate.is_chosen);
    let some = if shown.len() < *count { format!(" ({} of {count})", shown.len()) } else { String::new() };
    let wordings = [
        format!("The bins with room for {size}, in their row{some}. The highest score wins"),
        format!("Bins with room for {size}{some}"),
    ];
    title(canvas, heading, &wordings);

    let scores = || shown.iter().map(|candidate| candidate.score);
    let (low, high) = (scores().fold(0.0, f64::min), scores().fold(f64::MIN_POSITIVE, f64::max));
    let height = |score: f64| (score - low) / (high - low);
    for (candidate, column) in shown.iter().zip(columns.lay_out(shown.len(), canvas.em)) {
        let (zero, end, room) = (height(0.0), height(candidate.score), column.picture);
        canvas.add(
            room.part([0.3, zero.min(end)], [0.7, zero.max(end)]).path().painted(block(canvas, candidate.is_chosen)),
        );
        canvas.line(&[room.at([0.0, zero]), room.at([1.0, zero])], Paint::line(canvas.theme.muted, 1.2));
        pill(canvas, &candidate.brief_score(), column.over, candidate.is_chosen);
        canvas.add(canvas.text(bin_name(candidate.bin), column.under));
    }
}
