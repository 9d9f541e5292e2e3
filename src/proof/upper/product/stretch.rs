//! The lemma behind every product: stretch a bin's heights to their weights, and then sweep a line through it.

use super::{Subject, TALL, WIDE};
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::model::Class;
use crate::number::Num;
use crate::proof::words::{equals, figure};
use crate::proof::{Claim, Control, Fact, Picture, Relation, Term};

/// A bin that no straight cut divides: each item's left edge, width and height in hundredths, from the bottom up.
const PINWHEEL: [[i64; 3]; 5] = [[0, 60, 35], [62, 36, 55], [0, 36, 60], [38, 22, 21], [40, 58, 40]];

#[derive(Clone)]
struct Block {
    left: f64,
    /// Its width and its height, and their weights.
    sides: [Num; 2],
    weights: [Num; 2],
    term: Term,
}

#[derive(Clone)]
struct Sample {
    blocks: Vec<Block>,
    /// P(g) and P(f).
    heaviest: [f64; 2],
}

impl Sample {
    fn new(subject: &Subject) -> Self {
        let block = |lengths: [i64; 3]| {
            let [left, width, height] = lengths.map(|hundredths| Num::decimal(hundredths, 2));
            let weights = [subject.factor(0, &width), subject.factor(1, &height)];
            Block {
                left: left.to_f64(),
                term: subject.term(Class::find(subject.classes(), &width)),
                sides: [width, height],
                weights,
            }
        };
        Self { blocks: PINWHEEL.map(block).into(), heaviest: [0, 1].map(|axis| subject.heaviest(axis).to_f64()) }
    }

    /// Each block's low and high corner, when the heights have come this far towards their weights. Each rests on those below.
    fn stacked(&self, stretched: f64) -> Vec<[[f64; 2]; 2]> {
        let mut boxes: Vec<[[f64; 2]; 2]> = Vec::new();
        for Block { left, sides, weights, .. } in &self.blocks {
            let (right, height) = (left + sides[0].to_f64(), sides[1].to_f64());
            let under = boxes.iter().filter(|[low, high]| low[0] < right && *left < high[0]);
            let bottom = under.map(|[_, high]| high[1]).fold(0.0, f64::max);
            boxes.push([[*left, bottom], [right, bottom + height + (weights[1].to_f64() - height) * stretched]]);
        }
        boxes
    }

    /// Draws the blocks in a bin of width 1 that stands on the floor of an area, whose height stands for P(f).
    fn draw(&self, canvas: &mut Canvas, area: Area, stretched: f64, label: impl Fn(&Block) -> String) -> Area {
        let (tall, frame) = (self.heaviest[1], area.fitted(1.0 / self.heaviest[1]));
        let bin = frame.part([0.0; 2], [1.0, (1.0 + (tall - 1.0) * stretched) / tall]);
        canvas.add(bin.path().painted(Paint::solid(canvas.theme.bin)));
        for (block, corners) in self.blocks.iter().zip(self.stacked(stretched)) {
            let [low, high] = corners.map(|[x, y]| [x, y / tall]);
            canvas.block(frame.part(low, high), &Length::new(1.0, block.term, label(block)));
        }
        canvas.walls(bin);
        bin
    }
}

pub fn stretching(subject: &Subject) -> Claim {
    let (sample, tall) = (Sample::new(subject), subject.heaviest(1));
    let top = sample.stacked(1.0).iter().map(|[_, high]| high[1]).fold(0.0, f64::max);
    let text = "Take any bin at all. Stretch each height to its weight f, and let each item ride up on those below it. Items \
                that rest on each other had heights that add up to at most 1, like one bin of the line. So no pile passes \
                P(f), the heaviest bin of the line under f.";
    let fact =
        Fact::new("the highest pile in the picture, against P(f)", &Num::rounded(top, 9), Relation::AtMost, &tall);
    let picture = Picture::new(
        "A bin of five rectangles, and the same with their heights stretched to their weights.",
        move |canvas| {
            let (em, stretched) = (canvas.em, canvas.progress(0.2, 0.9));
            let halves: Vec<Area> = canvas.area().columns(2).collect();
            let before = canvas.heading(halves[0], "A bin, with heights", None);
            let bin =
                sample.draw(canvas, before.inset([0.0, 0.3 * em, 4.0 * em, 0.0]), 0.0, |block| block.sides[1].brief());
            canvas.add(canvas.text("1", [bin.right + 0.5 * em, bin.top]).anchored(Anchor::Start));
            let after = canvas.heading(halves[1], "Stretched to their weights f", None);
            let label = |block: &Block| if stretched < 1.0 { String::new() } else { figure(&block.weights[1]) };
            let bin = sample.draw(canvas, after.inset([0.0, 0.3 * em, 4.0 * em, 0.0]), stretched, label);
            canvas.faded(canvas.progress(0.85, 1.0), |canvas| {
                canvas.add_term(
                    TALL,
                    canvas.text("P(f)", [bin.right + 0.5 * em, bin.top + 0.3 * em]).anchored(Anchor::Start).bold(),
                );
            });
        },
    );
    Claim::new("Stretch the heights", text, picture.moving(3.5))
        .with_formula(&format!("\"any pile\" ≤ [P(f)] {}", equals(&tall)), &[TALL])
        .with_facts([fact])
}

fn draw_sweep(sample: &Sample, canvas: &mut Canvas) {
    let (em, [wide, tall]) = (canvas.em, sample.heaviest);
    let level = canvas.inputs.first().map_or(0.0, |share| share * tall);
    let [left, right] = canvas.area().split_left(0.42 * canvas.area().width());
    let room = canvas.heading(left, "Each width's weight g", None).inset([0.0, 0.3 * em, em, 0.0]);
    let bin = sample.draw(canvas, room, 1.0, |block| figure(&block.weights[0]));
    let y = bin.at([0.0, level / tall])[1];
    canvas.as_term(WIDE, |canvas| {
        canvas.line(&[[bin.left - 0.5 * em, y], [right.left, y]], Paint::line(WIDE.colour, 3.0))
    });

    // Beside it, what each level weighs. The area of that shape is the bin's weight.
    let boxes = sample.stacked(1.0);
    let met = |level: f64| {
        let crossed =
            sample.blocks.iter().zip(&boxes).filter(move |(_, [low, high])| low[1] <= level && level < high[1]);
        crossed.map(|(block, _)| Length::new(block.weights[0].to_f64(), block.term, "")).collect::<Vec<_>>()
    };
    let total = met(level).iter().fold(0.0, |sum, length| sum + length.value);
    canvas.heading(right, &format!("This level weighs {total:.3}"), Some(WIDE));
    let frame = Area { left: right.left, right: right.right - 3.2 * em, ..bin };
    let mut edges: Vec<f64> = boxes.iter().flat_map(|[low, high]| [low[1], high[1]]).collect();
    edges.sort_by(f64::total_cmp);
    for band in edges.windows(2).filter(|band| band[0] < band[1]) {
        canvas.bar(frame.part([0.0, band[0] / tall], [1.0, band[1] / tall]), wide, &met((band[0] + band[1]) / 2.0));
    }
    canvas.as_term(Term::BOUND, |canvas| canvas.add(frame.path().painted(Paint::line(Term::BOUND.colour, 3.0))));
    canvas.as_term(WIDE, |canvas| {
        canvas.line(&[[frame.left, y], [frame.at([total / wide, 0.0])[0], y]], Paint::line(WIDE.colour, 3.0))
    });
    canvas
        .add_term(WIDE, canvas.text("P(g) wide", [frame.centre()[0], frame.top + 0.9 * em]).haloed(canvas.theme.page));
    canvas.add_term(
        TALL,
        canvas.text("P(f)", [frame.right + 0.4 * em, frame.centre()[1] - 0.7 * em]).anchored(Anchor::Start),
    );
    canvas.add_term(
        TALL,
        canvas.text("high", [frame.right + 0.4 * em, frame.centre()[1] + 0.7 * em]).anchored(Anchor::Start),
    );
    canvas.about = format!("A level line through the stretched bin. The widths that it meets weigh {total:.3}.");
}

pub fn sweeping(subject: &Subject) -> Claim {
    let sample = Sample::new(subject);
    let weight: Num = sample.blocks.iter().map(|block| &block.weights[0] * &block.weights[1]).sum();
    let text = "Now move a level line up through it. The widths that it meets lie side by side, so they weigh at most P(g). \
                Each item adds g to the line for a height of f, so the shape on the right has the bin's weight as its \
                area. And it fits in a box of P(g) by P(f).";
    let tall = sample.heaviest[1];
    let slider = move |inputs: &[f64]| {
        let reading = format!("{:.2}", inputs.first().map_or(0.0, |share| share * tall));
        vec![Control::Slider { label: "level".into(), input: 0, range: [0.0, 1.0], step: 0.01, reading }]
    };
    let picture = Picture::new("A level line through the stretched bin.", move |canvas| draw_sweep(&sample, canvas));
    Claim::new("Sweep a line through it", text, picture.interactive(vec![0.4], slider))
        .with_formula("\"a bin's weight\" ≤ [P(g)] × [P(f)] = [R]", &[WIDE, TALL, Term::BOUND])
        .with_facts([Fact::new(
            "the weight of the bin in the picture, against R",
            &weight,
            Relation::AtMost,
            &subject.bound,
        )])
}
