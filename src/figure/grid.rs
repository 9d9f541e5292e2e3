//! Lays bins out in rows, as large as the room allows.

use std::ops::Range;

use super::caption::Surround;
use super::{Frame, Look, Xy};
use crate::model::Space;

const MARGIN: f64 = 6.0;
/// However small the room, so many bins are always in view together.
const ALWAYS_IN_VIEW: usize = 12;
/// Stacks are few and meant to be seen together, so they may be smaller.
const STACKS_IN_VIEW: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    /// The size of one bin, without its caption.
    pub bin: Xy,
    /// The size of the canvas.
    pub room: Xy,
    surround: Surround,
    columns: usize,
    count: usize,
    pitch: Xy,
    origin: Xy,
}

/// One way to caption the bins, with the room that it takes round each.
#[derive(Clone, Copy)]
struct Spacing {
    /// The room for a number to the left of the bin, or 0 if captions go under it.
    gutter: f64,
    /// The room to the right of the bin and under it.
    gap: Xy,
    /// If the bins are folded, the least room for a stack. It also gets about as much room as its bin.
    stack: Option<f64>,
}

/// What is to be laid out.
struct Plan {
    count: usize,
    /// The room without its margins, and without what is left free above the bins.
    inner: Xy,
    /// The least and the greatest width of a bin, over its height.
    aspect: [f64; 2],
}

impl Plan {
    /// The largest bin that fits a column, if it is at most so high.
    fn bin_in(&self, columns: usize, spacing: Spacing, most_height: f64) -> Xy {
        let [slim, stout] = self.aspect;
        let (stack_share, least_stack) = spacing.stack.map_or((0.0, 0.0), |least| (stout.min(1.0), least));
        let width = (self.inner[0] + spacing.gap[0]) / columns as f64 - spacing.gap[0] - spacing.gutter;
        let height = most_height.min(width / (slim + stack_share)).min((width - least_stack) / slim);
        let stack = (height * stack_share).max(least_stack);
        [(height * stout).min(width - stack), height].map(|length| length.floor().max(4.0))
    }

    /// The number of columns that makes the bins largest with all of them in view, and their size.
    fn all_in_view(&self, spacing: Spacing) -> (usize, Xy) {
        let layout = |columns: usize| {
            let row_height = self.inner[1] / self.count.div_ceil(columns) as f64;
            (columns, self.bin_in(columns, spacing, row_height - spacing.gap[1]))
        };
        // A stack gains from all the width of its column, so stacks tend to lie one under another, like bars.
        let score = |&(columns, bin): &(usize, Xy)| match spacing.stack {
            Some(_) => merit([self.inner[0] / columns as f64, bin[1]]),
            None => merit(bin),
        };
        // Of equally good layouts the last is taken, which has the fewest columns.
        let layouts = (1..=self.count.min(100)).rev().map(layout);
        layouts.max_by(|a, b| score(a).total_cmp(&score(b))).unwrap_or_else(|| layout(1))
    }

    /// As many columns as hold bins of this height, with rows that run on below the room.
    fn running_on(&self, spacing: Spacing, height: f64) -> (usize, Xy) {
        let stack = spacing.stack.map_or(0.0, |least| height.max(least));
        let width = height * (self.aspect[0] * 1.7).min(self.aspect[1]) + stack + spacing.gutter + spacing.gap[0];
        let columns = (((self.inner[0] + spacing.gap[0]) / width) as usize).clamp(1, self.count);
        (columns, self.bin_in(columns, spacing, height * 1.15))
    }
}

/// Height counts for more than width, because on the line only the height means anything.
fn merit([width, height]: Xy) -> f64 {
    width * height * height
}

impl Grid {
    /// Fits `count` bins into `room`. When they would be too small to read, the rows run on below it.
    pub fn new(space: &Space, count: usize, room: Xy, look: &Look) -> Self {
        Self::lay_out(space, count, room, look, None)
    }

    /// The same for folded bins, with room beside each for a stack of up to `most_copies`. Give two canvases of one
    /// size the same `count` and `most_copies`, and their stacks are to one scale.
    pub fn stacked(space: &Space, count: usize, room: Xy, look: &Look, most_copies: usize) -> Self {
        Self::lay_out(space, count, room, look, Some(most_copies))
    }

    fn lay_out(space: &Space, count: usize, room: Xy, look: &Look, most_copies: Option<usize>) -> Self {
        let oblong = (space.capacity.width.to_f64() / space.capacity.height.to_f64()).clamp(0.05, 20.0);
        let (aspect, readable_height) = match space.dims {
            1 if most_copies.is_some() => ([0.3, 0.45], 110.0_f64.min(room[1] * 0.3)),
            1 => ([0.14, 0.36], 150.0_f64.min(room[1] * 0.4)),
            3 => ([1.0; 2], 130.0_f64.min(room[1] * 0.3)),
            _ => ([oblong; 2], 92.0_f64.min(room[1] * 0.24) / oblong.sqrt()),
        };
        // An item that sticks out, and a lid, need room above the bins.
        let headroom = (room[1] * if space.dims == 1 { 0.085 } else { 0.03 }).clamp(8.0, 70.0);
        let inner = [(room[0] - 2.0 * MARGIN).max(40.0), (room[1] - headroom).max(60.0)];
        let plan = Plan { count: count.max(1), inner, aspect };

        let options = spacings(space, count, room, look, most_copies.is_some());
        let layouts = options.iter().map(|&spacing| (spacing, plan.all_in_view(spacing)));
        let best = layouts.max_by(|(_, a), (_, b)| merit(a.1).total_cmp(&merit(b.1)));
        let always_in_view = if most_copies.is_some() { STACKS_IN_VIEW } else { ALWAYS_IN_VIEW };
        let readable = |bin: Xy| bin[1] >= readable_height || (count <= always_in_view && bin[1] >= 30.0);
        let (spacing, (columns, bin)) = best
            .filter(|(_, (_, bin))| readable(*bin))
            .unwrap_or_else(|| (options[0], plan.running_on(options[0], readable_height.max(30.0))));

        let column_width = (inner[0] + spacing.gap[0]) / columns as f64 - spacing.gap[0];
        let spines = most_copies.map_or(0, |most| most.max(2) - 1) as f64;
        let per_copy = if spines > 0.0 { ((column_width - bin[0]) / spines).clamp(0.0, bin[0]) } else { 0.0 };
        let width = (bin[0] + per_copy * spines).max(bin[0] + spacing.stack.unwrap_or(0.0));
        let pitch = [spacing.gutter + width + spacing.gap[0], bin[1] + spacing.gap[1]];
        let used = [columns as f64 * pitch[0] - spacing.gap[0], count.div_ceil(columns) as f64 * pitch[1]];
        let spare = [0, 1].map(|axis| (inner[axis] - used[axis]).max(0.0) / 2.0);
        let origin = [MARGIN + spacing.gutter + spare[0], headroom + spare[1]].map(f64::floor);
        let surround =
            Surround { number_beside: spacing.gutter > 0.0, per_copy, caption_width: width + spacing.gap[0] - 3.0 };
        Self { bin, room, surround, columns, count, pitch, origin }
    }

    /// The frame of each bin, when `drawn` bins share the page's budget of marks.
    pub fn frame(&self, drawn: usize) -> Frame {
        Frame { surround: self.surround, ..Frame::among(drawn, self.bin) }
    }

    /// The same grid as it is seen when the canvas is scrolled down to `top`.
    pub fn scrolled(self, top: f64) -> Self {
        Self { origin: [self.origin[0], self.origin[1] - top], ..self }
    }

    /// The top left corner of a bin.
    pub fn corner(&self, index: usize) -> Xy {
        let place = [index % self.columns, index / self.columns];
        [0, 1].map(|axis| self.origin[axis] + place[axis] as f64 * self.pitch[axis])
    }

    /// The bin nearest to a pixel, and the pixel's place from that bin's corner.
    pub fn locate(&self, pixel: Xy) -> (usize, Xy) {
        let gap = |axis: usize| ((self.pitch[axis] - self.bin[axis]) / 2.0).min(20.0);
        let [column, row] =
            [0, 1].map(|axis| ((pixel[axis] - self.origin[axis] + gap(axis)) / self.pitch[axis]) as usize);
        let index = (row * self.columns + column.min(self.columns - 1)).min(self.count.saturating_sub(1));
        (index, [0, 1].map(|axis| pixel[axis] - self.corner(index)[axis]))
    }

    pub fn row_height(&self) -> f64 {
        self.pitch[1]
    }

    /// Where the last row ends.
    pub fn bottom(&self) -> f64 {
        self.origin[1] + self.count.div_ceil(self.columns) as f64 * self.pitch[1]
    }

    /// The bins that show between two heights.
    pub fn between(&self, top: f64, bottom: f64) -> Range<usize> {
        let row = |y: f64| ((y - self.origin[1]) / self.pitch[1]).max(0.0) as usize;
        (row(top) * self.columns).min(self.count)..((row(bottom) + 1) * self.columns).min(self.count)
    }
}

/// The ways in which these bins can be captioned. The first has the captions under the bins.
fn spacings(space: &Space, count: usize, room: Xy, look: &Look, stacked: bool) -> Vec<Spacing> {
    let gap = (room[0] / 80.0).clamp(5.0, 10.0).round();
    // The gap under a caption is for the lid of the bin below.
    let under = Spacing { gutter: 0.0, gap: [gap, look.caption_height() + gap * 0.7], stack: None };
    if stacked {
        let gap = [gap * 2.0, look.caption_height() + gap];
        return vec![Spacing { gap, stack: Some(look.text_size(14.0) * 3.0), ..under }];
    }
    // A bin on its own may be a close-up, whose caption says so.
    let has_only_a_number = count > 1 && matches!(space.dims, 2 | 3) && look.weigh.is_none() && look.captions;
    let digits = count.max(1).ilog10() + 1;
    let gutter = f64::from(digits) * look.text_size(14.0) * 0.65 + 5.0;
    let beside = Spacing { gutter, gap: [gap * 0.6, gap * 1.6], ..under };
    if has_only_a_number { vec![under, beside] } else { vec![under] }
}
